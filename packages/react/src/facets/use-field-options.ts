'use client';
import { compact, isScalar } from '@filterform/core/internal';
import { listOptions } from '@filterform/headless/internal';
import { declaredValues, optionMatchesSearch, valueKey, type FieldOption } from 'filterform/headless';
import type { Filter } from '../controller/filter';
import { useFilterSettings } from '../form/use-filter-state';
import { useSettledText } from '../form/use-settled-text';
import type { LoadState } from './use-facet-request';
import { useLabels } from './use-labels';
import { useChosenValues, usePredicatePlace } from './use-predicate-facet';
import { recordSource, useRecords } from './use-records';
import { useValueList } from './use-value-list';

/** What to ask the source for. */
export interface FieldOptionsInput {
  /** As typed. Requests wait for a pause. */
  readonly search?: string;
  /** How many values to ask the source for. Defaults to 100. */
  readonly limit?: number;
  readonly enabled?: boolean;
}

/** What a predicate's value can be chosen from. */
export interface FieldOptions extends LoadState {
  /** Those that match the search, and the chosen ones. The most frequent come first and "(Empty)" last. */
  readonly options: readonly FieldOption[];
  /** Whether the limit left some out. */
  readonly more: boolean;
  /** The source could not count exactly: a count may be too low, and a frequent value may be missing. */
  readonly approximate: boolean;
  /** False when neither the schema nor a source can list this field's values. */
  readonly available: boolean;
}

/**
 * What a predicate's value can be chosen from. A count is the number of rows with that value among those that the
 * conditions required along with the predicate leave; where that cannot be known, options have no counts.
 */
export function useFieldOptions(filter: Filter, id: string, input: FieldOptionsInput = {}): FieldOptions {
  const { search = '', limit = 100, enabled = true } = input;
  const settings = useFilterSettings(filter);
  const place = usePredicatePlace(filter, id);
  const field = place.field && isScalar(place.field.type) ? place.field : undefined;
  const selected = useChosenValues(filter, id, field);
  const hasFacets = !!settings.source?.facets;
  const isDeclared = !!field && !!declaredValues(field.type);
  const readsRecords = !hasFacets && !!recordSource(settings, field);

  const list = useValueList(filter, {
    field: enabled ? field : undefined,
    query: place.query,
    limit,
    search,
    selected,
    selectedInQuery: false,
  });
  const settled = useSettledText(filter, readsRecords ? search.trim() : '');
  const records = useRecords(filter, field, enabled && readsRecords ? { search: settled, limit } : undefined);
  const { labelOf } = useLabels(filter, readsRecords ? field : undefined, selected);

  const chosen = new Set(field && selected.map((value) => valueKey(field.type, value)));
  const options = !field
    ? []
    : readsRecords
      ? listOptions(field.type, {
          counted: records.reply?.values ?? [],
          complete: false,
          also: selected.map((value) => ({ value, label: labelOf(value) })),
        })
      : list.options
          .filter((option) => optionMatchesSearch(option, search) || chosen.has(valueKey(field.type, option.value)))
          .map((option) => (place.counted ? option : compact({ ...option, count: undefined })));
  return {
    ...(readsRecords
      ? { ...records.state, fetching: records.state.fetching || settled !== search.trim() }
      : list.state),
    options,
    more: readsRecords ? !!records.reply?.more : list.more,
    approximate: list.approximate,
    available: !!field && (isDeclared || hasFacets || readsRecords),
  };
}
