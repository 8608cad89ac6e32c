'use client';
import { rewordError, type ErrorMessages } from '@filterform/core/describe/messages';
import { jsonEquals } from '@filterform/core/json';
import { toQuery, toQueryJson, type Expression, type FilterError, type Query, type Result } from 'filterform';
import { useMemo } from 'react';
import { useSlice } from './cell';
import type { Filter } from './filter';
import { runtimeOf, type Settled } from './runtime';

export interface Request {
  /** The last valid query, with the filter's `base`. Absent when there has been none: then request nothing. */
  readonly query: Query | undefined;
  /** Why the applied form is not that query. */
  readonly errors: readonly FilterError[];
}

const NO_ERRORS: readonly FilterError[] = [];
const requests = new WeakMap<Settled, Request>();
const latest = new WeakMap<Filter, { readonly request: Request; readonly visit: number }>();

/** An edit that leaves the meaning alone, such as adding a blank condition, leaves the query's identity alone. */
function requestOf(filter: Filter, settled: Settled): Request {
  const known = requests.get(settled);
  if (known) return known;
  const { form, visit } = settled;
  const last = latest.get(filter);
  const before = last?.request.query;
  const result = form && toQuery(form);
  let request: Request = { query: undefined, errors: NO_ERRORS };
  if (result?.ok) {
    const isSame = before && jsonEquals(toQueryJson(before), toQueryJson(result.value));
    request = { ...request, query: isSame ? before : result.value };
  } else if (result) {
    const errors = last && jsonEquals(last.request.errors, result.errors) ? last.request.errors : result.errors;
    request = { query: last?.visit === visit ? before : undefined, errors };
  }
  requests.set(settled, request);
  // A boundary that hydrates late asks about the first form again.
  if (settled === runtimeOf(filter).settled.get()) latest.set(filter, { request, visit });
  return request;
}

function withBase(query: Query | undefined, base: Expression | undefined): Query | undefined {
  return query && base ? { ...query, base } : query;
}

/** What data hooks ask the source for. It changes once edits have paused. */
export function useRequest(filter: Filter): Request {
  const { settled, settings } = runtimeOf(filter);
  const { query: bare, errors: found } = useSlice(settled, (value) => requestOf(filter, value));
  const base = useSlice(settings, (value) => value.base);
  const wording: ErrorMessages | undefined = useSlice(settings, (value) => value.messages?.errors);
  const query = useMemo(() => withBase(bare, base), [bare, base]);
  const errors = useMemo(() => found.map((error) => rewordError(error, wording)), [found, wording]);
  return { query, errors };
}

/**
 * The debounced query, `base` included, for your own backend. It keeps its identity while its meaning stays.
 * Until `window.location` has been read (on a server, and in the first render) it fails with no errors.
 */
export function useAppliedQuery(filter: Filter): Result<Query> {
  const { query, errors } = useRequest(filter);
  return useMemo(() => (query && !errors.length ? { ok: true, value: query } : { ok: false, errors }), [query, errors]);
}
