'use client';
import { rewordError, type ErrorMessages } from '@filterform/core/internal';
import type { Expression, Query, Result } from 'filterform';
import { useMemo } from 'react';
import { controllerOf } from '../controller/controller';
import type { Filter } from '../controller/filter';
import type { Request } from '../controller/request';
import { useSlice } from './use-cell';

function withBase(query: Query | undefined, base: Expression | undefined): Query | undefined {
  return query && base ? { ...query, base } : query;
}

/** What data hooks ask the source for, with the filter's `base`. It changes once edits have paused. */
export function useRequest(filter: Filter): Request {
  const { settled, settings, requestOf } = controllerOf(filter);
  const { query: bare, errors: found } = useSlice(settled, requestOf);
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
