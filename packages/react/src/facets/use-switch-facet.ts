'use client';
import { fail } from '@filterform/core/internal';
import type { FieldName } from 'filterform';
import { readFacetSelection, writeFacetSelection } from 'filterform/headless';
import type { Filter } from '../controller/filter';
import { useFacet } from './use-facet';
import { editNow, useFacetField } from './use-facet-field';
import type { Counts, LoadState } from './use-facet-request';

/** A facet that is on or off. */
export interface SwitchFacetState extends LoadState {
  readonly label: string;
  readonly on: boolean;
  /** Off is no condition at all, not "is false". */
  readonly setOn: (on: boolean) => void;
  /** The rows that switching it on leaves. Undefined while it is unknown. */
  readonly count: number | undefined;
  /** The source could not count exactly, so the count may be too low. */
  readonly approximate: boolean;
  readonly locked: boolean;
  /** Whether a condition on this field applies that the switch cannot show. */
  readonly hasOthers: boolean;
}

/** "Only rows where this is true", for a boolean attribute or calculation such as "only mine". */
export function useSwitchFacet<F extends Filter, Name extends string = string>(
  filter: F,
  name: FieldName<F['resource'], Name>,
  { counts }: { readonly counts?: Counts } = {},
): SwitchFacetState {
  const [field] = useFacetField(filter, name, readFacetSelection);
  if (field.type.type !== 'boolean')
    fail('not_filterable', `"${name}" is not a boolean. Use a list facet for it.`, { culprit: name });
  const { status, fetching, error, retry, label, options, chosen, hasOthers, approximate } = useFacet(filter, name, {
    counts,
    keepZero: true,
  });
  const option = options.find(({ value }) => value === true);
  const on = option?.state === 'included' && chosen.length === 1;
  return {
    status,
    fetching,
    error,
    retry,
    label,
    on,
    setOn: (next) =>
      editNow(filter, (form) =>
        writeFacetSelection(form, field, () => ({ included: next ? [true] : [], excluded: [] })),
      ),
    count: option?.count,
    approximate,
    locked: !!option?.locked,
    hasOthers: hasOthers || (!on && chosen.length > 0),
  };
}
