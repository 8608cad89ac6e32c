'use client';
import { compact, rewordError } from '@filterform/core/internal';
import type { UseQueryResult } from '@tanstack/react-query';
import { toQueryJson } from 'filterform';
import { useMemo } from 'react';
import type { Filter } from '../controller/filter';
import { errorsOf } from '../controller/source-errors';
import { useSourceQuery } from '../form/source-query';
import { useRequest } from '../form/use-applied-query';
import { useFilterSettings } from '../form/use-filter-state';
import { requestFacet, type Need, type Replies, type Stages } from './batch';

/** How a request to the source stands. */
export interface LoadState {
  /** `loading` only until the first reply: later ones replace it without a gap. */
  readonly status: 'loading' | 'ready' | 'failed';
  /** Whether a request is under way. */
  readonly fetching: boolean;
  /** Why the request failed. */
  readonly error?: string;
  readonly retry: () => void;
}

export interface Loaded<T> {
  readonly reply: T | undefined;
  /** Whether `reply` is for the request as it stands, rather than for an earlier one. */
  readonly current: boolean;
  readonly state: LoadState;
}

/** A result that nothing was `wanted` of is ready, and empty. */
export function useLoaded<T>(filter: Filter, result: UseQueryResult<T>, wanted: boolean): Loaded<T> {
  const { messages } = useFilterSettings(filter);
  const { data, error: failure, isError, isFetching, isPlaceholderData, refetch } = result;
  const [error] = wanted && isError ? errorsOf(failure) : [];
  const reply = wanted && !error ? data : undefined;
  return {
    reply,
    current: reply !== undefined && !isPlaceholderData,
    state: {
      status: error ? 'failed' : wanted && reply === undefined ? 'loading' : 'ready',
      fetching: isFetching,
      error: error && rewordError(error, messages?.errors).message,
      retry() {
        if (wanted) void refetch();
      },
    },
  };
}

/** One need, cached by itself and sent together with those of other hooks. Without `need` it asks for nothing. */
export function useFacetRequest<N extends Need>(
  filter: Filter,
  query: Stages | undefined,
  need: N | undefined,
): Loaded<Replies[N['kind']]> {
  const { source } = useFilterSettings(filter);
  const json = useMemo(() => query && toQueryJson(query), [query]);
  const wanted = !!source?.facets && !!need;
  const { field = '', ...rest } = (need ?? {}) as { readonly field?: string };
  const result = useSourceQuery(filter, {
    key: wanted && json ? ['facet', field, compact(rest), json] : undefined,
    // The field comes with the reply, so that one field's counts never stand in for another's.
    run: async (from, context) => ({ field, reply: await requestFacet(from, query ?? {}, need as N, context) }),
  });
  const { reply, current, state } = useLoaded(filter, result, wanted);
  return reply && reply.field !== field
    ? { reply: undefined, current: false, state: { ...state, status: 'loading' } }
    : { reply: reply?.reply, current, state };
}

/** What a facet counts among: the rows under the other conditions, or the search results alone. */
export type Counts = 'filter' | 'search';

/**
 * The applied query up to a stage, without sort and page. Undefined until the URL has been read.
 * A filter that was loaded invalid has no results to count, so its facets list what the search finds.
 */
export function useStages(filter: Filter, upTo: Counts | 'base'): Stages | undefined {
  const { query, errors } = useRequest(filter);
  const { base } = useFilterSettings(filter);
  const known = !!query || errors.length > 0;
  const search = upTo === 'base' ? undefined : query?.search;
  const conditions = upTo === 'filter' ? query?.filter : undefined;
  return useMemo(
    () => (known ? compact({ base, search, filter: conditions }) : undefined),
    [known, base, search, conditions],
  );
}

/** False for a filter that was loaded invalid: counts under the rest of it would be counts of other rows. */
export function useHasResults(filter: Filter): boolean {
  const { query, errors } = useRequest(filter);
  return !!query || !errors.length;
}
