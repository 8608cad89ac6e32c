'use client';
// The one way in which the data hooks ask a source: through TanStack Query, keyed by source, identity and request.
import { cacheKey, callerOf } from '@filterform/core/internal';
import { hashKey, skipToken, useQuery, type QueryClient, type UseQueryResult } from '@tanstack/react-query';
import type { Context, Source } from 'filterform';
import { useCallback, useState, useSyncExternalStore } from 'react';
import { controllerOf, type Controller } from '../controller/controller';
import type { Filter } from '../controller/filter';
import { isOutage } from '../controller/source-errors';
import { rulesFor, useFilterQueryClient } from './query-client';
import { useSlice } from './use-cell';

/** A source may take a new key when its data changes. These are the keys that one hook has seen each source have. */
type SeenKeys = WeakMap<Source<unknown>, Set<string>>;

const keyOf = (source: Source<unknown> | undefined): string => hashKey([source?.key]);

/** Whether a cached reply came from this source, for this actor and tenant. */
function isOwn(
  [, key, stated]: readonly unknown[],
  source: Source<unknown>,
  context: Context,
  seen: SeenKeys,
): boolean {
  const who = (of: Context = {}): string => hashKey([callerOf(of)]);
  return !!seen.get(source)?.has(hashKey([key])) && who(stated as Context | undefined) === who(context);
}

export interface SourceQuery<T> {
  /** Defaults to the filter's source. */
  readonly source?: Source<unknown>;
  /** What is asked, as JSON. The source, actor, tenant and zone are added. Without it, nothing is requested. */
  readonly key: readonly unknown[] | undefined;
  /** The context has the shared `now` and a signal. */
  readonly run: (source: Source<unknown>, context: Context) => Promise<T>;
  readonly enabled?: boolean;
}

/**
 * One request to a source through TanStack Query. It runs again when the source says that its data changed.
 * The previous reply stays while the next loads, but never across sources, actors or tenants.
 */
export function useSourceQuery<T>(filter: Filter, request: SourceQuery<T>): UseQueryResult<T> {
  const { key, run, enabled = true } = request;
  const { settings, settled, sharedNow, staleCaches } = controllerOf(filter);
  const { source, context } = useSlice(settings, (all) => ({
    source: request.source ?? all.source,
    context: all.context,
  }));
  const live = useSlice(settled, (value) => value.live);
  const client = useFilterQueryClient(filter);
  const watch = useCallback(
    (changed: () => void) => watchSource(client, source, staleCaches, changed),
    [client, source, staleCaches],
  );
  const [seen] = useState((): SeenKeys => new WeakMap());
  function keyNow(): string {
    const current = keyOf(source);
    if (source) seen.set(source, (seen.get(source) ?? new Set<string>()).add(current));
    return current;
  }
  useSyncExternalStore(watch, keyNow, keyNow);
  const queryKey = source && key ? cacheKey(source, context, ...key) : ['filterform'];

  async function ask(from: Source<unknown>, signal: AbortSignal): Promise<T> {
    const before = client.getQueryState(queryKey);
    const reply = await run(from, { ...context, now: context.now ?? sharedNow(), signal });
    if (before && before.errorUpdatedAt > before.dataUpdatedAt) retryOthers(client, from);
    return reply;
  }

  return useQuery<T>(
    {
      queryKey,
      queryFn: source && key ? ({ signal }) => ask(source, signal) : skipToken,
      enabled: enabled && live && !!source && !!key,
      ...rulesFor<T>(client, queryKey),
      placeholderData: (previous, from) =>
        from && source && key && isOwn(from.queryKey, source, context, seen) ? previous : undefined,
    },
    client,
  );
}

/** A source that answers again is asked all that it failed to answer, so that any one Retry mends the whole page. */
function retryOthers(client: QueryClient, source: Source<unknown>): void {
  void client.refetchQueries({
    queryKey: ['filterform', source.key],
    type: 'active',
    fetchStatus: 'idle',
    predicate: ({ state }) => state.status === 'error' && isOutage(state.error),
  });
}

/** A new key is a new query. Under the same key, all the hooks on a source make one invalidation of its change. */
function watchSource(
  client: QueryClient,
  source: Source<unknown> | undefined,
  staleCaches: Controller['staleCaches'],
  rekeyed: () => void,
): () => void {
  const due = staleCaches.get(client) ?? new Set();
  staleCaches.set(client, due);
  let key = keyOf(source);
  const stop = source?.subscribe?.(() => {
    const before = key;
    key = keyOf(source);
    if (key !== before) return rekeyed();
    due.add(source);
    queueMicrotask(() => {
      if (!due.delete(source)) return;
      const filters = { queryKey: ['filterform', source.key] };
      // A first request that is still under way would otherwise be kept, with the old data.
      void client.cancelQueries(filters).then(() => client.invalidateQueries(filters));
    });
  });
  return () => stop?.();
}
