'use client';
// What to change when a filter finds nothing. Each way out is counted by the source before it is offered.
import { compact, logic, topLevelConditions, topLevelParts } from '@filterform/core/internal';
import { respell } from '@filterform/headless/internal';
import { toQueryJson, type Context, type Query, type Resource, type Source } from 'filterform';
import { takeOffer, type Offer } from 'filterform/headless';
import { useMemo } from 'react';
import type { Filter } from '../controller/filter';
import { useSourceQuery } from '../form/source-query';
import { useRequest } from '../form/use-applied-query';
import { useResultCount } from '../form/use-filter-results';
import { useFilterSettings, useFilterState } from '../form/use-filter-state';
import { useActiveFilters, type ActiveFilter } from './use-active-filters';

type Change =
  | { readonly kind: 'condition'; readonly active: ActiveFilter }
  /** `spelling` replaces the search with this one, and `search` clears this one. */
  | { readonly kind: 'spelling' | 'search'; readonly search: string }
  /** Conditions that the search's words stand for, in its place. */
  | { readonly kind: 'reading'; readonly label: string; readonly offer: Offer }
  /** Every condition that is not locked; and those with the search. */
  | { readonly kind: 'conditions' | 'everything' };

/** One change that gives results. */
export type WayOut = Change & { readonly count: number; readonly apply: () => void };

/** Whether a filter finds nothing, and what would mend that. */
export interface WaysOutState {
  readonly empty: boolean;
  /** Those that keep what was searched for come first, and conditions by their counts. */
  readonly ways: readonly WayOut[];
  /** Whether they are still being counted. */
  readonly fetching: boolean;
}

/** Each costs a request. The latest conditions are the likeliest to have emptied the list. */
const MOST_CONDITIONS = 10;

type Parts = ReturnType<typeof topLevelParts>;
type Counted = { readonly count: number } & (
  { readonly kind: 'condition'; readonly index: number } | Exclude<Change, { kind: 'condition' }>
);

async function countWays(
  resource: Resource,
  parts: Parts,
  query: Query,
  source: Source<unknown>,
  context: Context,
): Promise<Counted[]> {
  const { base, search } = query;
  async function countOf(kept: Parts, keptSearch: string | undefined): Promise<number> {
    const conditions = kept.flatMap(({ node }) => topLevelConditions(node));
    const filter = conditions.length ? { resource, root: logic('and', conditions) } : undefined;
    return (await source.read(compact({ base, search: keptSearch, filter, page: { limit: 1 } }), context)).count ?? 0;
  }
  const removable = parts.filter(({ locked }) => !locked);
  const counting = removable.slice(-MOST_CONDITIONS).map(async (part): Promise<Counted> => {
    const others = parts.filter((other) => other !== part);
    return { kind: 'condition', index: parts.indexOf(part), count: await countOf(others, search) };
  });
  const fixed = parts.filter(({ locked }) => locked);
  const [each, withoutConditions, withoutSearch] = await Promise.all([
    Promise.all(counting),
    removable.length ? countOf(fixed, search) : 0,
    search ? countOf(parts, undefined) : 0,
  ]);
  const ways = each.filter(({ count }) => count > 0).sort((left, right) => right.count - left.count);
  if (!ways.length && withoutConditions) ways.push({ kind: 'conditions', count: withoutConditions });
  // A search that finds rows by itself is not misspelt.
  const spelling =
    search && !withoutConditions && (await respell(resource, query, (asked) => source.read(asked, context)));
  if (spelling) ways.push({ kind: 'spelling', ...spelling });
  if (search && withoutSearch) ways.push({ kind: 'search', search, count: withoutSearch });
  if (ways.length) return ways;
  const count = search && removable.length ? await countOf(fixed, undefined) : 0;
  return count ? [{ kind: 'everything', count }] : [];
}

/** Asks the source nothing while the filter has results, or while a draft differs from what was applied. */
export function useWaysOut(filter: Filter): WaysOutState {
  const { resource } = filter;
  const { query, errors } = useRequest(filter);
  const settings = useFilterSettings(filter);
  const results = useResultCount(filter);
  const empty = !errors.length && !!results.data && (results.data.count ?? results.data.rows.length) === 0;
  const { filters } = useActiveFilters(filter);
  const { root, dirty } = useFilterState(filter, (form, state) => ({ root: form.root, dirty: state.dirty }));
  const parts = useMemo(() => topLevelParts({ resource, root }).filter(({ node }) => node), [resource, root]);
  // The form runs ahead of the query while edits have not paused.
  const isSettled = useFilterState(filter, (form) => form.search.trim() === (query?.search?.trim() ?? ''));
  const asks = empty && !results.isPlaceholderData && !dirty && isSettled;
  const conditions = parts.map(({ node, locked }) => [
    toQueryJson({ filter: node && { resource, root: node } }),
    locked,
  ]);
  const { data, isPlaceholderData, isFetching } = useSourceQuery(filter, {
    key: asks && query ? ['ways out', toQueryJson(query), conditions] : undefined,
    async run(source, context): Promise<Counted[]> {
      const form = filter.getForm();
      const ways = await countWays(resource, parts, query ?? {}, source, context);
      // Where the search alone is to blame, it may have been a question.
      if (ways[0]?.kind !== 'search') return ways;
      const countOf = async (asked: Query): Promise<number> =>
        (await source.read({ ...asked, page: { limit: 1 } }, context)).count ?? 0;
      const reading = await import('./search-as-conditions')
        .then(({ readSearch }) => readSearch(form, settings, countOf))
        .catch(() => undefined);
      return reading ? [{ kind: 'reading', ...reading }, ...ways] : ways;
    },
  });

  function change(way: Exclude<Change, { kind: 'condition' }>): void {
    filter.batch(() => {
      if (way.kind === 'conditions' || way.kind === 'everything') filter.clear();
      if (way.kind !== 'conditions') filter.setSearch(way.kind === 'spelling' ? way.search : '');
      if (way.kind === 'reading')
        takeOffer({ filter, capabilities: settings.capabilities }, { id: root.id, add: true }, way.offer);
    });
    filter.flush();
  }
  const ways = (asks && data && !isPlaceholderData ? data : []).flatMap((way): WayOut[] => {
    if (way.kind !== 'condition') return [{ ...way, apply: () => change(way) }];
    const active = filters.find(({ component }) => component.id === parts[way.index]?.component.id);
    return active ? [{ kind: 'condition', active, count: way.count, apply: active.remove }] : [];
  });
  return { empty, ways, fetching: isFetching };
}
