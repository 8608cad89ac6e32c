'use client';
import { compact } from '@filterform/core/internal';
import { chosenValues, predicatePlace } from '@filterform/headless/internal';
import type { Json } from 'filterform';
import type { FacetField } from 'filterform/headless';
import { useMemo } from 'react';
import type { Filter } from '../controller/filter';
import { useComponent, useFilterSettings, useFilterState } from '../form/use-filter-state';
import type { Stages } from './batch';
import { useStages } from './use-facet-request';

/** The options that a predicate's value names. */
export function useChosenValues(filter: Filter, id: string, field: FacetField | undefined): Json[] {
  const predicate = useComponent(filter, id);
  return field && predicate?.kind === 'predicate' ? chosenValues(filter.resource, predicate, field.type) : [];
}

/** A predicate's field, and the query that counts its options. Its own value is no part of that query. */
export function usePredicatePlace(
  filter: Filter,
  id: string,
): { readonly field?: FacetField; readonly query?: Stages; readonly counted: boolean } {
  const { capabilities } = useFilterSettings(filter);
  const root = useFilterState(filter, (form) => form.root);
  const stages = useStages(filter, 'search');
  return useMemo(() => {
    const place = predicatePlace({ resource: filter.resource, root }, id, capabilities);
    const query = stages && compact({ ...stages, filter: place?.filter });
    return { field: place?.field, query, counted: !!place?.counted };
  }, [filter, root, id, capabilities, stages]);
}
