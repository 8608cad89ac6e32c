'use client';
// What a field picker asks its source: the names of related records, values that contain the text, and counts.
import { cacheKey, compact, conditionsBeside, findTrail, logic } from '@filterform/core/internal';
import { namesOf } from '@filterform/headless/internal';
import { toQueryJson, type Component, type FilterForm, type Target } from 'filterform';
import { targetKey, type FoundValues, type OfferPlace } from 'filterform/headless';
import { useMemo } from 'react';
import type { Filter } from '../controller/filter';
import { requestFacet, type Stages } from '../facets/batch';
import { useStages } from '../facets/use-facet-request';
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

interface Answers {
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

/** Some fields' values, in one request. A field that the source cannot list has none, since the picker works without. */
function useListed(
  filter: Filter,
  { query, scopePath, counts }: Among,
  targets: readonly Target[],
  search?: string,
): Omit<Answers, 'mayHaveMore'> {
  const client = useFilterQueryClient(filter);
  const { source, context: stated } = useFilterSettings(filter);
  const fields = targets.map((target) => [scopePath, ...namesOf(target)].filter((name) => name !== '').join('.'));
  const wanted = !!source?.facets && !!query && fields.length > 0;
  const { data, isError, isPlaceholderData } = useSourceQuery(filter, {
    key: wanted ? ['picker', scopePath, fields, search ?? '', counts, toQueryJson(query)] : undefined,
    async run(from, context): Promise<FoundValues[]> {
      const limit = search ? MOST.searched : MOST.listed;
      const replies = await Promise.allSettled(
        fields.map(async (field, index): Promise<FoundValues> => {
          const reply = await requestFacet(from, query ?? {}, { kind: 'values', field, limit, search }, context);
          // Chips look for a record's name here, and so need not ask for it again.
          client.setQueryData(cacheKey(from, stated, 'facet', field, 'picker', search ?? ''), reply);
          const values = counts ? reply.values : reply.values.map(({ value, label }) => ({ value, label }));
          return { target: targets[index] as Target, values, complete: !search && !reply.more };
        }),
      );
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
  const { source } = useFilterSettings(filter);
  const among = useAmong(filter, place);
  const listed = useListed(filter, among, records);
  const cut = listed.found.filter(({ complete }) => !complete).map(({ target }) => target);
  const searches = !listed.loading && text.length >= SHORTEST_SEARCH;
  const searched = useListed(filter, among, searches ? [...cut, ...texts] : [], text);
  const distinct = [...new Map(counted.map((target) => [targetKey(target), target])).values()];
  const counts = useListed(filter, among, among.counts ? distinct.slice(0, MOST.counted) : []);
  const found = useMemo(() => {
    const all = [...listed.found, ...searched.found, ...counts.found];
    return among.counts ? all : all.map((list) => ({ ...list, complete: false }));
  }, [listed.found, searched.found, counts.found, among.counts]);
  const isExhausted = !!questions && !listed.loading && !cut.length && !texts.length;
  return { found, mayHaveMore: !!source?.facets && !isExhausted, loading: listed.loading || searched.loading };
}
