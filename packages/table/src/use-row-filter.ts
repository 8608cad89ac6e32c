'use client';
// A filter over rows that the app holds, answered while rendering.
import { isList, isSameResource } from '@filterform/core/internal';
import { createFollowingSource, type OwnRows } from '@filterform/memory/internal';
import { errorsOf, pageInPlaceOf, useInstantQuery, useTurnBack, wordError } from '@filterform/react/internal';
import type { Context, FilterError, FilterForm, Query, Resource } from 'filterform';
import { useFilterForm, useFilterSettings, type Filter, type FilterOptions } from 'filterform/react';
import { useEffect, useMemo, useState } from 'react';

/** The options of `useFilterForm` without a source, and those for rows in the browser. */
export interface RowFilterOptions<R extends Resource = Resource> extends Omit<FilterOptions<R>, 'source'> {
  /** Lets `sao` find `São Paulo`. */
  readonly ignoreAccents?: boolean;
  /** Milliseconds for which the rows wait for more typing. Without it they follow each key, except in a date or a phrase. */
  readonly debounce?: number;
}

/** A filter, and the app's rows under it. */
export interface RowFilter<R extends Resource, T> {
  readonly filter: Filter<R>;
  /** The objects that were given, with conditions, search, sort and page applied. */
  readonly rows: T[];
  /** How many rows match, on all pages. */
  readonly count: number;
  /** What is wrong with the filter, or with a row that it had to read. */
  readonly errors: readonly FilterError[];
}

interface Found<T> {
  readonly rows: T[];
  readonly count: number;
  readonly failures?: readonly FilterError[];
  /** Set when the query's page lies past the last row. The rows are then those of this page. */
  readonly earlierPage?: FilterForm['page'];
}

function find<T>(opened: OwnRows<T>, query: Query, context: Context): Found<T> {
  try {
    const { rows, count } = opened.read(query, context);
    // With no rows at all, they may be yet to come, and the page of a link must wait for them.
    const earlierPage = count && !rows.length ? pageInPlaceOf(query, count, false) : undefined;
    if (!earlierPage || !query.page) return { rows: rows as T[], count };
    const page = { ...earlierPage, limit: query.page.limit };
    return { rows: opened.read({ ...query, page }, context).rows as T[], count, earlierPage };
  } catch (error) {
    return { rows: [], count: 0, failures: errorsOf(error) };
  }
}

/** A schema may be written inline, and so be made anew on every render. */
function useFollowingSource(resource: Resource): ReturnType<typeof createFollowingSource> {
  const [held, setHeld] = useState(() => ({ resource, following: createFollowingSource(resource) }));
  if (isSameResource(held.resource, resource)) return held.following;
  const following = createFollowingSource(resource);
  setHeld({ resource, following });
  return following;
}

const NO_ROWS: readonly never[] = [];

/**
 * Filters, searches, sorts and pages the app's own rows, in the first render and on a server too. `data` may be a
 * new array on every render, or absent while it loads. After changing a row in place, pass a new array.
 *
 * @example
 * const { filter, rows, count } = useRowFilter(order, orders, { url: true });
 */
export function useRowFilter<R extends Resource, T extends object>(
  resource: R,
  data: readonly (T | null | undefined)[] | null | undefined,
  options: RowFilterOptions<R> = {},
): RowFilter<R, T> {
  const { ignoreAccents, ...formOptions } = options;
  const given = data ?? NO_ROWS;
  if (!isList(given)) throw new TypeError('useRowFilter needs an array of rows, or undefined while they load.');
  const { source, open, follow } = useFollowingSource(resource);
  const filter = useFilterForm(resource, { ...formOptions, source });
  const { base, context, locale, messages } = useFilterSettings(filter);

  const opened = useMemo(
    () => open(given as readonly T[], { locale, ignoreAccents }),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- An array that was pushed to holds other rows.
    [open, given, given.length, locale, ignoreAccents],
  );
  useEffect(() => follow(opened), [follow, opened]);

  const { form, query, errors: invalid } = useInstantQuery(filter, !!options.debounce);
  const { rows, count, failures, earlierPage } = useMemo(
    (): Found<T> => (query ? find(opened, base ? { ...query, base } : query, context) : { rows: [], count: 0 }),
    [opened, query, base, context],
  );
  useTurnBack(filter, invalid.length ? undefined : earlierPage);

  const faulty = invalid.length || failures ? form : undefined;
  const errors = useMemo(
    () =>
      faulty ? [...invalid, ...(failures ?? [])].map((error) => wordError(error, faulty, { locale, messages })) : [],
    [invalid, failures, faulty, locale, messages],
  );
  return useMemo(() => ({ filter, rows, count, errors }), [filter, rows, count, errors]);
}
