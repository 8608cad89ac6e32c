'use client';
// Which TanStack Query client the data hooks use, and the rules under which it retries and throws.
import { isRecord } from '@filterform/core/internal';
import { QueryClient, QueryClientContext, type QueryKey, type UseQueryOptions } from '@tanstack/react-query';
import { useContext, useEffect } from 'react';
import { controllerOf } from '../controller/controller';
import type { Filter } from '../controller/filter';
import { isOutage } from '../controller/source-errors';

/** Each filter gets its own, so that no two requests to a server share a cache. */
const createFallback = (): QueryClient =>
  new QueryClient({ defaultOptions: { queries: { retry: false, networkMode: 'always' } } });

/** The app's client, or else the filter's own. */
export function useFilterQueryClient(filter: Filter): QueryClient {
  const client = useContext(QueryClientContext) ?? controllerOf(filter).ownQueryClient(createFallback);
  useEffect(() => {
    client.mount();
    return () => client.unmount();
  }, [client]);
  return client;
}

type Rules<T> = Pick<UseQueryOptions<T>, 'retry' | 'retryDelay' | 'throwOnError' | 'networkMode'>;

/** Unauthorized, Forbidden and Not Found: the same request would get the same answer. */
const FINAL_STATUSES = new Set<unknown>([401, 403, 404]);

/** TanStack Query's own default, which it does not export. */
const defaultDelay = (failures: number): number => Math.min(1000 * 2 ** failures, 30_000);

/** What a source may say of its failure, besides the errors. */
function membersOf(failure: unknown): Readonly<Record<string, unknown>> {
  return isRecord(failure) ? failure : {};
}

/** A source sets `retryable: false` when it has retried already, or knows that it would be no use. */
function isWorthRetrying(failure: unknown): boolean {
  const { retryable, status } = membersOf(failure);
  return isOutage(failure) && retryable !== false && !FINAL_STATUSES.has(status);
}

/** The app's own rules, except that a refused query is the user's to correct: it is neither sent again nor thrown. */
export function rulesFor<T>(client: QueryClient, queryKey: QueryKey): Rules<T> {
  const given = { ...client.getDefaultOptions().queries, ...client.getQueryDefaults(queryKey) } as Rules<T>;
  // TanStack Query's default waits for a network, which a source in memory does not need.
  const { retry = 3, retryDelay = defaultDelay, throwOnError = false, networkMode = 'offlineFirst' } = given;
  return {
    networkMode,
    retry(failures, failure) {
      if (!isWorthRetrying(failure)) return false;
      return typeof retry === 'function' ? retry(failures, failure) : retry === true || failures < Number(retry);
    },
    retryDelay(failures, failure) {
      const { retryAfter } = membersOf(failure);
      const delay = typeof retryDelay === 'function' ? retryDelay(failures, failure) : retryDelay;
      return typeof retryAfter === 'number' ? Math.max(delay, retryAfter) : delay;
    },
    throwOnError:
      throwOnError &&
      ((failure, query) => isOutage(failure) && (throwOnError === true || throwOnError(failure, query))),
  };
}
