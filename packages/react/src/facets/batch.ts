// Gathers what many facet hooks need into few requests, and hands each hook its part of the reply.
import { compact, fail, callerOf, isRecord, jsonEquals, own, toJsonText } from '@filterform/core/internal';
import {
  toQueryJson,
  type Context,
  type Facet,
  type FacetQuery,
  type FacetResult,
  type Histogram,
  type Query,
  type RangeRequest,
  type Source,
} from 'filterform';
import { errorsOf } from '../controller/source-errors';

/** What one hook needs from a source's `facets`. */
export type Need =
  | { readonly kind: 'values'; readonly field: string; readonly limit: number; readonly search?: string }
  | ({ readonly kind: 'range' } & RangeRequest)
  | { readonly kind: 'stages' };

export interface Replies {
  readonly values: Facet;
  readonly range: Histogram;
  readonly stages: Pick<FacetResult, 'baseCount' | 'searchCount'>;
}

/** The most values that one need asks for, which is what `createHandler` allows by default. */
export const MOST_VALUES = 1000;

export type Stages = Pick<Query, 'base' | 'search' | 'filter'>;

interface PendingNeed {
  readonly query: Stages;
  readonly need: Need;
  readonly context: Context;
  readonly resolve: (reply: Replies[Need['kind']]) => void;
  readonly reject: (error: unknown) => void;
}

interface Batcher {
  readonly waiting: PendingNeed[];
  /** Fields that failed while others did not. They are asked for alone until they work. */
  readonly faulty: Set<string>;
}

const batchers = new WeakMap<Source<unknown>, Batcher>();

const fieldOf = (need: Need): string => (need.kind === 'stages' ? '' : need.field);

/** A request has room for one search and one histogram of each field. */
function collide(left: Need, right: Need): boolean {
  if (left.kind !== right.kind || fieldOf(left) !== fieldOf(right)) return false;
  return !jsonEquals({ ...left, limit: 0 }, { ...right, limit: 0 });
}

/** Needs that can go in one request. */
interface Batch {
  /** The query without its filter, and who asks when, as text to compare. */
  readonly stagesKey: string;
  readonly filterKey: string;
  readonly alone: boolean;
  readonly members: PendingNeed[];
}

function batchOfOne(pending: PendingNeed, faulty: ReadonlySet<string>): Batch {
  const { query, need, context } = pending;
  const { filter, ...stages } = toQueryJson(query);
  return {
    stagesKey: toJsonText([stages, callerOf(context), context.timeZone, context.now]),
    filterKey: toJsonText(filter),
    alone: faulty.has(fieldOf(need)),
    members: [pending],
  };
}

function canJoin(batch: Batch, newcomer: Batch, need: Need): boolean {
  if (batch.alone || newcomer.alone || batch.stagesKey !== newcomer.stagesKey) return false;
  const fitsFilter = batch.filterKey === newcomer.filterKey || need.kind === 'stages';
  return fitsFilter && !batch.members.some((member) => collide(member.need, need));
}

function partition(waiting: readonly PendingNeed[], faulty: ReadonlySet<string>): PendingNeed[][] {
  const batches: Batch[] = [];
  // Stage counts do not depend on the filter, so they go last and ride with any request.
  const isStages = ({ need }: PendingNeed): boolean => need.kind === 'stages';
  for (const pending of [...waiting.filter((other) => !isStages(other)), ...waiting.filter(isStages)]) {
    const single = batchOfOne(pending, faulty);
    const batch = batches.find((other) => canJoin(other, single, pending.need));
    if (batch) batch.members.push(pending);
    else batches.push(single);
  }
  return batches.map(({ members }) => members);
}

function toFacetQuery(query: Stages, needs: readonly Need[]): FacetQuery {
  const values = needs.filter((need) => need.kind === 'values');
  const searches = values.flatMap(({ field, search }) => (search ? [[field, search] as const] : []));
  const ranges = new Map(
    needs
      .filter((need) => need.kind === 'range')
      .map(({ field, buckets, scale }) => [field, compact({ field, buckets, scale })]),
  );
  return compact({
    ...query,
    fields: [...new Set(values.map(({ field }) => field))],
    limit: values.length ? Math.max(...values.map(({ limit }) => limit)) : undefined,
    valueSearch: searches.length ? Object.fromEntries(searches) : undefined,
    ranges: ranges.size ? [...ranges.values()] : undefined,
    stages: needs.some(({ kind }) => kind === 'stages') || undefined,
  });
}

function replyTo(need: Need, { facets, ranges, baseCount, searchCount }: FacetResult): Replies[Need['kind']] {
  if (need.kind === 'stages') return { baseCount, searchCount };
  const reply = need.kind === 'values' ? own(facets, need.field) : own(ranges, need.field);
  return (
    reply ??
    fail('unsupported', `The source sent no ${need.kind} for "${need.field}". Use a source that counts it.`, {
      culprit: need.field,
    })
  );
}

/** Aborts once every member has. */
function sharedSignal(members: readonly PendingNeed[]): AbortSignal {
  const controller = new AbortController();
  const check = (): void => {
    if (members.every(({ context }) => context.signal?.aborted)) controller.abort();
  };
  for (const { context } of members) context.signal?.addEventListener('abort', check, { once: true });
  check();
  return controller.signal;
}

/** An error that names no condition and is not the connection's may be the fault of a single field. */
function mayBeOneField(error: unknown): boolean {
  // Finding the slow field would cost a database that is struggling already one more timeout for each.
  if (isRecord(error) && error.timedOut === true) return false;
  return errorsOf(error).every(({ code, id }) => code !== 'source_failed' && id === undefined);
}

/** Resolves to whether the request worked. */
async function send(source: Source<unknown>, faulty: Set<string>, members: readonly PendingNeed[]): Promise<boolean> {
  const [{ query, context }] = members as [PendingNeed];
  const signal = sharedSignal(members);
  let result: FacetResult;
  try {
    if (!source.facets) fail('unsupported', 'This source cannot count values. Use one that has "facets".');
    const needs = members.map(({ need }) => need);
    result = await source.facets(toFacetQuery(query, needs), { ...context, signal });
  } catch (error) {
    if (members.length > 1 && !signal.aborted && mayBeOneField(error)) {
      const worked = await Promise.all(members.map((member) => send(source, faulty, [member])));
      const failed = members.filter((_, index) => !worked[index]);
      if (worked.includes(true)) for (const { need } of failed) faulty.add(fieldOf(need));
    } else for (const { reject } of members) reject(error);
    return false;
  }
  for (const { need, resolve, reject } of members) {
    faulty.delete(fieldOf(need));
    try {
      resolve(replyTo(need, result));
    } catch (error) {
      reject(error);
    }
  }
  return true;
}

/**
 * Needs raised in the same tick become one request. Each hook so keeps a cache entry of its own, and searching
 * inside one facet asks for that facet alone.
 */
export function requestFacet<N extends Need>(
  source: Source<unknown>,
  query: Stages,
  need: N,
  context: Context,
): Promise<Replies[N['kind']]> {
  const batcher = batchers.get(source) ?? { waiting: [], faulty: new Set() };
  batchers.set(source, batcher);
  const flush = (): void => {
    const live: PendingNeed[] = [];
    for (const pending of batcher.waiting.splice(0)) {
      const { signal } = pending.context;
      if (signal?.aborted) pending.reject(signal.reason);
      else live.push(pending);
    }
    for (const batch of partition(live, batcher.faulty)) void send(source, batcher.faulty, batch);
  };
  return new Promise((resolve, reject) => {
    if (!batcher.waiting.length) queueMicrotask(flush);
    batcher.waiting.push({ query, need, context, resolve: resolve as PendingNeed['resolve'], reject });
  });
}
