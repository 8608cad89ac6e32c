'use client';
// The rows of the filter's source.
import { cacheKey, rewordError } from '@filterform/core/internal';
import type { UseQueryResult } from '@tanstack/react-query';
import {
  toQueryJson,
  type ErrorMessages,
  type FieldName,
  type FilterError,
  type Query,
  type ReadResult,
  type Resource,
  type RowOf,
} from 'filterform';
import { useEffect, useMemo, useRef, useState } from 'react';
import { controllerOf } from '../controller/controller';
import type { Filter } from '../controller/filter';
import { pageInPlaceOf } from '../controller/last-page';
import { errorsOf } from '../controller/source-errors';
import { useFilterQueryClient } from './query-client';
import { useSourceQuery } from './source-query';
import { useRequest } from './use-applied-query';
import { useCell, useSlice } from './use-cell';

/** What `useFilterResults` loads, and when. */
export interface ResultsOptions {
  /** Relationships, calculations and aggregates to add to each row, dotted for nested ones. */
  readonly load?: readonly string[];
  readonly enabled?: boolean;
}

/** TanStack Query's result, and what is wrong with the filter or went wrong in the source. */
export type FilterResults<T, Data = ReadResult<T>> = UseQueryResult<Data> & { readonly errors: readonly FilterError[] };

/** Grids ask for a plain array, though they do not change it. */
interface Rows<T> extends ReadResult<T> {
  readonly rows: T[];
}

/** Shows a source's errors on the components that they name. */
function markRefused(filter: Filter, errors: readonly FilterError[]): () => void {
  const { refusals } = controllerOf(filter);
  const named = errors.flatMap((error) => {
    const component = error.id === undefined ? undefined : filter.getComponent(error.id);
    return component ? [[component, error] as const] : [];
  });
  if (named.length) refusals.set(new Map(named));
  return () => {
    if (named.length) refusals.set(new Map());
  };
}

/** Turns back from a page whose rows have gone. `query` is absent while the result is not to be acted on. */
function useLastPage(filter: Filter, query: Query | undefined, result: UseQueryResult<ReadResult<unknown>>): void {
  const justTurnedBack = useRef(false);
  const { data } = result;
  const hasRows = !!data?.rows.length;
  // The flags are read only for an empty page, because reading one makes the caller render whenever it changes.
  const isEmptyPage = !!data && !hasRows && !!(query?.page?.offset || query?.page?.after);
  const isLost = isEmptyPage && !result.isPlaceholderData && !result.isFetching && !result.isError;
  const count = data?.count;
  useEffect(() => {
    if (hasRows) justTurnedBack.current = false;
    const page = isLost && query && pageInPlaceOf(query, count, justTurnedBack.current);
    if (!page) return;
    justTurnedBack.current = true;
    controllerOf(filter).turnBackTo(page);
  }, [filter, query, count, hasRows, isLost]);
}

/** Like spreading, but reads no member until the caller does. TanStack Query renders only for those that were read. */
function extendLazily<T extends object, More extends object>(result: T, more: More): T & More {
  const extended = {};
  for (const key of Object.keys(result))
    Object.defineProperty(extended, key, { get: () => result[key as keyof T], enumerable: true, configurable: true });
  return Object.defineProperties(extended, Object.getOwnPropertyDescriptors(more)) as T & More;
}

function useRows<T>(filter: Filter, { load, enabled }: ResultsOptions): FilterResults<T, Rows<T>> {
  const { settings } = controllerOf(filter);
  const wording: ErrorMessages | undefined = useSlice(settings, (value) => value.messages?.errors);
  const hasSource = useSlice(settings, (value) => !!value.source);
  const { query, errors: invalid } = useRequest(filter);
  const json = useMemo(() => query && toQueryJson(query), [query]);
  const extra = load?.length ? { load } : undefined;
  const result = useSourceQuery(filter, {
    key: json && ['read', { ...json, ...extra }],
    run: (source, context) => source.read({ ...query, ...extra }, context) as Promise<Rows<T>>,
    enabled,
  });
  useLastPage(filter, enabled === false || invalid.length ? undefined : query, result);
  const { error, isError } = result;
  const failed = useMemo(() => (isError ? errorsOf(error) : undefined), [error, isError]);
  useEffect(() => failed && markRefused(filter, failed), [filter, failed]);
  const errors = useMemo(
    () => (failed && !invalid.length ? failed.map((each) => rewordError(each, wording)) : invalid),
    [failed, invalid, wording],
  );
  // TanStack Query would fail the idle entry that every hook with nothing to ask shares.
  const refetch = query && hasSource ? result.refetch : () => Promise.resolve(result);
  return extendLazily(result, { refetch, errors });
}

/**
 * The rows of the filter's source. While the filter is invalid, `data` stays that of the last valid one and
 * `errors` says why; a filter that was loaded invalid has no `data` and requests nothing.
 *
 * @example
 * const { data, errors } = useFilterResults(filter, { load: ['customer'] });
 * return <p>{errors[0]?.message ?? `${data?.count ?? '…'} orders`}</p>;
 */
export function useFilterResults<R extends Resource, T = RowOf<R>, Name extends string = string>(
  filter: Filter<R>,
  options: ResultsOptions & { readonly load?: readonly FieldName<R, Name>[] } = {},
): FilterResults<T, Rows<T>> {
  const load = JSON.stringify(options.load ?? []);
  useEffect(() => {
    const { loads } = controllerOf(filter);
    const mine = JSON.parse(load) as string[];
    loads.set([...loads.get(), mine]);
    return () => loads.set(loads.get().filter((other) => other !== mine));
  }, [filter, load]);
  return useRows(filter, options);
}

/** What the rows that are already in the cache were loaded with, as after a server's prefetch. */
function useCachedLoad(filter: Filter): ResultsOptions['load'] {
  const client = useFilterQueryClient(filter);
  const { source, context } = useCell(controllerOf(filter).settings);
  const { query } = useRequest(filter);
  const [load] = useState(() => {
    if (!source || !query) return undefined;
    const queryKey = cacheKey(source, context, 'read', toQueryJson(query));
    const cached = client.getQueryCache().find({ queryKey, exact: false });
    return (cached?.queryKey.at(-1) as ResultsOptions | undefined)?.load;
  });
  return load;
}

/** For showing a count: shares the request of a mounted `useFilterResults`, whatever that one loads. */
export function useResultCount(filter: Filter): FilterResults<unknown> {
  const [load] = useCell(controllerOf(filter).loads);
  const cachedLoad = useCachedLoad(filter);
  // Hooks that mount together with this one have not said yet what they load.
  const [enabled, setEnabled] = useState(false);
  useEffect(() => setEnabled(true), []);
  return useRows(filter, { load: enabled ? load : cachedLoad, enabled });
}
