// Cache keys for a source's replies.
import { nowOf } from '../values/calendar';
import type { Context } from '../base/context';
import { compact } from '../base/json';
import { callerOf } from './identity';
import type { Query } from './query';
import { toQueryJson } from './query-json';
import type { ReadResult, Source } from './source';

/** A key and a function for TanStack Query, as `filterQueryOptions` gives them. */
export interface FilterQueryOptions<T> {
  readonly queryKey: readonly unknown[];
  readonly queryFn: (request?: { readonly signal?: AbortSignal }) => Promise<T>;
}

/** Replies differ by source, actor, tenant and zone, and by `now` where the app fixes it. */
export function cacheKey(source: Source<unknown>, context: Context, ...request: unknown[]): readonly unknown[] {
  const { timeZone = 'UTC', now } = context;
  return [
    'filterform',
    source.key,
    compact({ ...callerOf(context), timeZone, now: now === undefined ? now : nowOf({ now }) }),
    ...request,
  ];
}

/** The TanStack Query key and function that `useFilterResults` uses, for prefetching on a server. */
export function filterQueryOptions<T>(
  source: Source<T>,
  query: Query,
  context: Context = {},
): FilterQueryOptions<ReadResult<T>> {
  return {
    queryKey: cacheKey(source, context, 'read', toQueryJson(query)),
    queryFn: (request) => source.read(query, { ...context, signal: request?.signal ?? context.signal }),
  };
}
