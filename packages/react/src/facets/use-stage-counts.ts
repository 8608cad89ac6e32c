'use client';
import { compact } from '@filterform/core/internal';
import { toQueryJson } from 'filterform';
import type { Filter } from '../controller/filter';
import { useSourceQuery } from '../form/source-query';
import { useRequest } from '../form/use-applied-query';
import { useResultCount } from '../form/use-filter-results';
import { useFilterSettings } from '../form/use-filter-state';
import type { Stages } from './batch';
import { useFacetRequest, useStages } from './use-facet-request';

/** How many rows each stage leaves. A count that is not known is undefined. */
export interface StageCounts {
  /** Under `base` alone. */
  readonly baseCount: number | undefined;
  /** Under `base` and the search. */
  readonly searchCount: number | undefined;
  /** Under those and the conditions. */
  readonly count: number | undefined;
  /** The search that was counted. */
  readonly search: string;
  /** Whether a count is still that of an earlier filter. */
  readonly fetching: boolean;
}

/** For a source without facets: the count that comes with a page of one row. */
function useRowCount(filter: Filter, stages: Stages | undefined): number | undefined {
  const query = stages && compact({ ...stages, page: { limit: 1 } });
  return useSourceQuery(filter, {
    key: query && ['read', toQueryJson(query)],
    run: (source, context) => source.read(query ?? {}, context),
  }).data?.count;
}

/** The last count comes with the rows and the others with the facets, so it seldom makes a request of its own. */
export function useStageCounts(filter: Filter): StageCounts {
  const { query } = useRequest(filter);
  const { data, isFetching, isPlaceholderData } = useResultCount(filter);
  const hasFacets = !!useFilterSettings(filter).source?.facets;
  const [base, searched] = [useStages(filter, 'base'), useStages(filter, 'search')];
  const { reply, state } = useFacetRequest(filter, searched, { kind: 'stages' });
  const [hasSearch, hasConditions] = [!!query?.search, !!query?.filter];
  const baseRows = useRowCount(filter, !hasFacets && (hasSearch || hasConditions) ? base : undefined);
  const searchRows = useRowCount(filter, !hasFacets && hasSearch && hasConditions ? searched : undefined);
  const count = data?.count;
  const settled = isPlaceholderData ? undefined : count;
  const baseCount = reply?.baseCount ?? (hasSearch || hasConditions ? baseRows : settled);
  return {
    baseCount,
    searchCount: reply?.searchCount ?? (!hasSearch ? baseCount : hasConditions ? searchRows : settled),
    count,
    search: query?.search?.trim() ?? '',
    fetching: isFetching || state.fetching,
  };
}
