'use client';
import { rewordError } from '@filterform/core/internal';
import { labelError } from '@filterform/headless/internal';
import type { ErrorMessages, Expression, FilterForm, Query, Resource, Result } from 'filterform';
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
  const locale = useSlice(settings, (value) => value.locale);
  const errors = useMemo(
    () => found.map((error) => rewordError(labelError(error, settled.get().form, locale), wording)),
    [found, settled, locale, wording],
  );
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

/** The applied form once typing has paused, for showing it elsewhere. Half-typed text never reaches it. */
export function useSettledForm<R extends Resource>(filter: Filter<R>): FilterForm<R> {
  const { settled, state } = controllerOf(filter);
  return useSlice(settled, ({ form }) => form ?? state.initial.applied) as FilterForm<R>;
}
