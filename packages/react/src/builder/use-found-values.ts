'use client';
// What a field picker asks its source: the names of related records, values that contain the text, and counts.
import { attempt, cacheKey, compact, conditionsBeside, findTrail, logic } from '@filterform/core/internal';
import { namesOf } from '@filterform/headless/internal';
import {
  toQueryJson,
  type Component,
  type Context,
  type Facet,
  type FilterForm,
  type Source,
  type Target,
} from 'filterform';
import { facetField, targetKey, type FacetField, type FoundValues, type OfferPlace } from 'filterform/headless';
import { useMemo } from 'react';
import type { Filter, FilterSettings } from '../controller/filter';
import { requestFacet, type Stages } from '../facets/batch';
import { useStages } from '../facets/use-facet-request';
import { readRecords, recordSource, type Records } from '../facets/use-records';
import { useFilterQueryClient } from '../form/query-client';
import { useSourceQuery } from '../form/source-query';
import { useFilterSettings, useFilterState } from '../form/use-filter-state';

/** What is worth asking about, once typing has paused. */
export interface Questions {
  /** Their most frequent are listed once, and searched only if there are more. */
  readonly records: readonly Target[];
  /** Only ever searched. */
  readonly texts: readonly Target[];
  /** Fields with declared values, whose counts are wanted. */
  readonly counted: readonly Target[];
  readonly text: string;
}

export interface Answers {
  readonly found: readonly FoundValues[];
  /** Whether other text could bring other values: the source can answer, and has not yet listed all that there are. */
  readonly mayHaveMore: boolean;
  /** More values may come. Counts are not waited for. */
  readonly loading: boolean;
}

/** The rows among which values are counted, and the way from them to the picker's own resource. */
interface Among {
  readonly query: Stages | undefined;
  readonly scopePath: string;
  readonly counts: boolean;
}

const MOST = { listed: 200, searched: 8, counted: 4 };
const SHORTEST_SEARCH = 2;
const NONE: readonly FoundValues[] = [];

/** The groups around the place, and last what stands there. A new condition is not in the form yet. */
function trailOf({ root }: Pick<FilterForm, 'root'>, { id, add }: OfferPlace): Component[] {
  const trail = findTrail(root, id) ?? [root];
  return add ? [...trail, { ...root, components: [] }] : [...trail];
}

function useAmong(filter: Filter, { id, add }: OfferPlace): Among {
  const root = useFilterState(filter, (form) => form.root);
  const stages = useStages(filter, 'search');
  return useMemo(() => {
    const { resource } = filter;
    const trail = trailOf({ root }, { id, add });
    const groups = trail.slice(0, -1).filter((part) => part.kind === 'group');
    const beside = groups.some(({ negated, scope }) => negated || scope?.quantifier === 'none')
      ? undefined
      : conditionsBeside(resource, trail);
    const conditions = beside?.length ? { resource, root: logic('and', beside) } : undefined;
    return {
      query: stages && compact({ ...stages, filter: conditions }),
      scopePath: groups.flatMap(({ scope }) => scope?.path ?? []).join('.'),
      counts: beside !== undefined,
    };
  }, [filter, root, id, add, stages]);
}

/** A field whose values can be had: from the filter's source with counts, or else from its records' own source. */
interface Listable {
  readonly target: Target;
  readonly field: FacetField;
  readonly records: Source<unknown> | undefined;
}

function listable(filter: Filter, settings: FilterSettings, scopePath: string, target: Target): Listable[] {
  const name = [scopePath, ...namesOf(target)].filter((part) => part !== '').join('.');
  const found = attempt(() => facetField(filter.resource, name));
  if (!found.ok) return [];
  const records = settings.source?.facets ? undefined : recordSource(settings, found.value);
  return records || settings.source?.facets ? [{ target, field: found.value, records }] : [];
}

/** Some fields' values. One that fails to be listed has none, since the picker works without. */
function useListed(
  filter: Filter,
  { query, scopePath, counts }: Among,
  targets: readonly Target[],
  search?: string,
): Omit<Answers, 'mayHaveMore'> {
  const client = useFilterQueryClient(filter);
  const settings = useFilterSettings(filter);
  const lists = targets.flatMap((target) => listable(filter, settings, scopePath, target));
  const wanted = !!query && lists.length > 0;
  const limit = search ? MOST.searched : MOST.listed;

  async function ask(
    { target, field, records }: Listable,
    source: Source<unknown>,
    context: Context,
  ): Promise<FoundValues> {
    const reply: Records | Facet = records
      ? await readRecords(records, field, { search: search ?? '', limit }, context)
      : await requestFacet(source, query ?? {}, { kind: 'values', field: field.name, limit, search }, context);
    // Chips look for a record's name here, and so need not ask for it again.
    const place = records ? ['records'] : ['facet', field.name];
    client.setQueryData(cacheKey(records ?? source, settings.context, ...place, 'picker', search ?? ''), reply);
    // A picker has no room to say that a count is approximate, so it shows none.
    const isCounted = counts && !records && !('approximate' in reply && reply.approximate);
    const values = isCounted ? reply.values : reply.values.map(({ value, label }) => ({ value, label }));
    return { target, values, more: !!reply.more, complete: isCounted && !search && !reply.more };
  }

  const asked = lists.map(({ field, records }) => [field.name, records?.key ?? null]);
  const { data, isError, isPlaceholderData } = useSourceQuery(filter, {
    source: lists[0]?.records,
    key: wanted ? ['picker', scopePath, asked, search ?? '', counts, toQueryJson(query)] : undefined,
    async run(source, context): Promise<FoundValues[]> {
      const replies = await Promise.allSettled(lists.map((list) => ask(list, source, context)));
      const answered = replies.flatMap((reply) => (reply.status === 'fulfilled' ? [reply.value] : []));
      const [failure] = replies.filter((reply) => reply.status === 'rejected');
      if (failure && !answered.length) throw failure.reason;
      return answered;
    },
  });
  return { found: (wanted && data) || NONE, loading: wanted && !isError && (!data || isPlaceholderData) };
}

/** A request that is no longer wanted is aborted. Without `questions` it asks for nothing. */
export function useFoundValues(filter: Filter, place: OfferPlace, questions: Questions | undefined): Answers {
  const { records = [], texts = [], counted = [], text = '' } = questions ?? {};
  const { source, sources } = useFilterSettings(filter);
  const among = useAmong(filter, place);
  const listed = useListed(filter, among, records);
  const cut = listed.found.filter(({ more }) => more).map(({ target }) => target);
  const searches = !listed.loading && text.length >= SHORTEST_SEARCH;
  const searched = useListed(filter, among, searches ? [...cut, ...texts] : [], text);
  const distinct = [...new Map(counted.map((target) => [targetKey(target), target])).values()];
  const counts = useListed(filter, among, among.counts ? distinct.slice(0, MOST.counted) : []);
  const found = useMemo(
    () => [...listed.found, ...searched.found, ...counts.found],
    [listed.found, searched.found, counts.found],
  );
  const canAsk = !!source?.facets || Object.keys(sources).length > 0;
  const isExhausted = !!questions && !listed.loading && !cut.length && !texts.length;
  return { found, mayHaveMore: canAsk && !isExhausted, loading: listed.loading || searched.loading };
}
