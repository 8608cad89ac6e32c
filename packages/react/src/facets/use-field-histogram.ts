'use client';
import { isDated, isNumeric } from '@filterform/core/internal';
import type { Histogram, RangeRequest } from 'filterform';
import type { Filter } from '../controller/filter';
import { useFilterSettings } from '../form/use-filter-state';
import type { LoadState } from './use-facet-request';
import { useHistogram } from './use-histogram';
import { usePredicatePlace } from './use-predicate-facet';

/** How the values of a predicate's field are spread. */
export interface FieldHistogram extends LoadState {
  readonly histogram: Histogram | undefined;
  /** False when the source has no facets, the field has no range, or its counts would mislead here. */
  readonly available: boolean;
}

/** The spread of a predicate's number or date field, over the rows that `useFieldOptions` counts. */
export function useFieldHistogram(
  filter: Filter,
  id: string,
  options: Omit<RangeRequest, 'field'> = {},
): FieldHistogram {
  const { field, query, counted } = usePredicatePlace(filter, id);
  const hasFacets = !!useFilterSettings(filter).source?.facets;
  const available = hasFacets && counted && !!field && (isNumeric(field.ref.type) || isDated(field.ref.type));
  const { reply, state } = useHistogram(filter, query, available ? field : undefined, options);
  return { ...state, histogram: reply, available };
}
