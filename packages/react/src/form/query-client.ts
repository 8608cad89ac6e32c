'use client';
import { QueryClient, QueryClientContext, type QueryKey, type UseQueryOptions } from '@tanstack/react-query';
import { useContext, useEffect } from 'react';
import type { Filter } from './filter';
import { isOutage } from './source-errors';

/** One for each filter, so that no two requests to a server share a cache. */
const fallbacks = new WeakMap<Filter, QueryClient>();

function fallbackClient(filter: Filter): QueryClient {
  const client =
    fallbacks.get(filter) ?? new QueryClient({ defaultOptions: { queries: { retry: false, networkMode: 'always' } } });
  fallbacks.set(filter, client);
  return client;
}

/** The app's client, or else the filter's own. */
export function useFilterQueryClient(filter: Filter): QueryClient {
  const client = useContext(QueryClientContext) ?? fallbackClient(filter);
  useEffect(() => {
    client.mount();
    return () => client.unmount();
  }, [client]);
  return client;
}

type Rules<T> = Pick<UseQueryOptions<T>, 'retry' | 'throwOnError' | 'networkMode'>;

/** The app's own rules, except that a refused query is the user's to correct: it is neither sent again nor thrown. */
export function rulesFor<T>(client: QueryClient, queryKey: QueryKey): Rules<T> {
  const given = { ...client.getDefaultOptions().queries, ...client.getQueryDefaults(queryKey) } as Rules<T>;
  // TanStack Query's default waits for a network, which a source in memory does not need.
  const { retry = 3, throwOnError = false, networkMode = 'offlineFirst' } = given;
  return {
    networkMode,
    retry: (failures, failure) =>
      isOutage(failure) &&
      (typeof retry === 'function' ? retry(failures, failure) : retry === true || failures < Number(retry)),
    throwOnError:
      throwOnError &&
      ((failure, query) => isOutage(failure) && (throwOnError === true || throwOnError(failure, query))),
  };
}
