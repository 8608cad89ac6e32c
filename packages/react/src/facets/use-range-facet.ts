'use client';
import { attempt, buildCondition, fail, isDated, isNumeric, rewordError } from '@filterform/core/internal';
import { labelValueError } from '@filterform/headless/internal';
import type { FilterError, Histogram, RangeRequest, ValueType, FieldName } from 'filterform';
import { readFacetRange, writeFacetRange, type RangeEnds } from 'filterform/headless';
import type { Filter } from '../controller/filter';
import { useFilterSettings } from '../form/use-filter-state';
import { editNow, useFacetField } from './use-facet-field';
import { useHasResults, useStages, type Counts, type LoadState } from './use-facet-request';
import { useHistogram } from './use-histogram';

/** How a range facet counts its values. */
export interface RangeFacetOptions extends Omit<RangeRequest, 'field'> {
  /** With `search`, values are counted over the search results, before any condition. Defaults to `filter`. */
  readonly counts?: Counts;
}

/** A range facet's ends and counts, and the way to set them. */
export interface RangeFacetState extends LoadState {
  readonly label: string;
  readonly type: ValueType;
  /** Both ends are included. Nil leaves an end open. */
  readonly range: RangeEnds;
  /** A range that is not valid, such as one with its ends swapped, changes nothing, and its errors are returned. */
  readonly setRange: (range: RangeEnds) => readonly FilterError[];
  readonly canClear: boolean;
  readonly clear: () => void;
  /** Users cannot change the range: it is the app's, or the field does not allow `between`. */
  readonly locked: boolean;
  /** Whether a condition on this field applies that the range does not show. */
  readonly hasOthers: boolean;
  /** It ignores the range itself, so it stands still while the range moves. */
  readonly histogram: Histogram | undefined;
}

/** A number or date field's range and histogram, as a view of the form's top-level conditions on that field. */
export function useRangeFacet<F extends Filter, Name extends string = string>(
  filter: F,
  name: FieldName<F['resource'], Name>,
  options: RangeFacetOptions = {},
): RangeFacetState {
  const { counts = 'filter' } = options;
  const [field, { range, locked, hasOthers }] = useFacetField(filter, name, readFacetRange);
  const { messages, locale } = useFilterSettings(filter);
  const { type } = field.ref;
  if (!isNumeric(type) && !isDated(type))
    fail('not_filterable', `"${name}" has no range. Use a number or a date.`, { culprit: name });
  const counted = useHasResults(filter) ? field : undefined;
  const { reply, state } = useHistogram(filter, useStages(filter, counts), counted, options);
  return {
    ...state,
    label: field.label,
    type,
    range,
    setRange(next) {
      const checked = attempt(() => buildCondition({ resource: filter.resource }, field.ref, 'between', next));
      const operator = filter.resource.operators.get('between');
      const inWords = (error: FilterError): FilterError =>
        operator ? labelValueError(error, { label: field.label, operator, type, value: next }, locale) : error;
      if (!checked.ok) return checked.errors.map((error) => rewordError(inWords(error), messages?.errors));
      filter.update((form) => writeFacetRange(form, field, next), { reason: 'update', merge: `range ${field.name}` });
      return [];
    },
    canClear: !locked && range.some((end) => end !== null),
    clear: () => editNow(filter, (form) => writeFacetRange(form, field, [null, null])),
    locked: locked || !field.operators.has('between'),
    hasOthers,
    histogram: reply,
  };
}
