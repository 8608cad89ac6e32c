// Answers `facets`: each one is counted under every condition but its own, by the driver where it can.
import { compact, type Json } from '../../base/json';
import { unwrap } from '../../base/result';
import type { Executable } from '../../expression/executable';
import { literal, TRUE } from '../../expression/node';
import type { Facet, FacetQuery, FacetResult, FacetValue, Histogram } from '../../query/source';
import { compareText, compareValues } from '../../values/compare';
import { arrayOf, BOOLEAN } from '../../values/families';
import { planFacets, type FieldPlan, type RangePlan, type ValuesPlan } from '../facet-plan';
import { equalityText, listFacetValues } from '../facet-values';
import { bucketEdges, toHistogram } from '../histogram';
import { allOf, test } from '../keyset';
import type { CountedValue } from './driver';
import { scanValues, type Scanned } from './scan';
import { castStored, countRows, requestFor, type Session } from './session';

/**
 * Gives a way to start tasks: at once for a driver that `batches`, and otherwise each when the last has worked, so that
 * one request cannot take all of a pool's connections.
 */
function scheduler({ driver }: Session): <T>(task: () => Promise<T>) => Promise<T> {
  let last: Promise<unknown> = Promise.resolve();
  return (task) => {
    const started = last.then(task);
    if (!driver.batches) last = started;
    return started;
  };
}

/** True of the rows that have a value which passes these tests. */
function having({ through, guard }: FieldPlan, tests: readonly Executable[]): Executable {
  const condition = allOf(guard ? [guard, ...tests] : tests);
  if (!through.length) return condition;
  return { kind: 'exists', quantifier: 'some', from: [], path: through, condition, type: BOOLEAN };
}

function tally({ type }: ValuesPlan, rows: readonly (readonly Scanned[])[]): CountedValue[] {
  const counted = new Map<string, { value: Json; label: unknown; count: number; lastRow?: number }>();
  for (const [row, values] of rows.entries()) {
    for (const { value, label } of values) {
      const identity = equalityText(type, value);
      const entry = counted.get(identity) ?? { value, label, count: 0 };
      if (entry.lastRow !== row) entry.count++;
      entry.lastRow = row;
      if (typeof value === 'string' && compareText(value, entry.value as string) < 0) entry.value = value;
      counted.set(identity, entry);
    }
  }
  return [...counted.values()];
}

async function countValues(
  session: Session,
  facet: ValuesPlan,
  where: Executable,
  limit: number,
): Promise<{ counted: FacetValue[]; approximate: boolean }> {
  const found =
    (await session.driver.countValues?.({ ...requestFor(session, session.resource, where), facet, limit })) ??
    tally(facet, await scanValues(session, where, facet));
  const counted = found.flatMap(({ value: stored, count, label: storedLabel }) => {
    const value = castStored(session, facet.type, stored);
    const label = (facet.label && castStored(session, facet.label.type, storedLabel)) ?? undefined;
    const text = label === undefined || typeof label === 'string' ? label : JSON.stringify(label);
    // No filter can name a value that is not of the field's type, so it is not offered.
    return value === undefined ? [] : [{ value, count, label: value === null ? undefined : text }];
  });
  return { counted, approximate: found.some(({ approximate }) => approximate) };
}

async function listValues(session: Session, facet: ValuesPlan, where: Executable, limit: number): Promise<Facet> {
  const { type } = facet;
  const { counted, approximate } = await countValues(session, facet, where, limit);
  const list = (values: FacetValue[]): Facet => ({
    ...listFacetValues(facet, values, limit),
    ...(approximate && { approximate, more: true }),
  });
  const identify = (value: Json): string => equalityText(type, value);
  const seen = new Set(counted.map(({ value }) => identify(value)));
  const unseen = facet.selected.filter((value) => value !== null && !seen.has(identify(value)));
  if (!facet.label || !unseen.length) return list(counted);
  // A selected record keeps its label, if any visible row leads to it. Otherwise it may be another tenant's.
  const leadsToOne = having(facet, [test('in', facet.value, literal(unseen, arrayOf(type)))]);
  const wanted = new Set(unseen.map(identify));
  const labelled = (await countValues(session, facet, leadsToOne, limit)).counted
    .filter(({ value }) => wanted.has(identify(value)))
    .map((record) => ({ ...record, count: 0 }));
  return list([...counted, ...labelled]);
}

async function scanHistogram(session: Session, range: RangePlan, where: Executable): Promise<Histogram> {
  const compare = (left: Json, right: Json): number => compareValues(range.ref.type, left, right);
  const rows = (await scanValues(session, where, range)).map((found) => found.map(({ value }) => value));
  const sorted = rows.flat().filter((value) => value !== null);
  sorted.sort(compare);
  const [min, max] = [sorted[0] ?? null, sorted.at(-1) ?? null];
  const edges = bucketEdges(range, min, max, session.context);
  const starts = edges.slice(0, -1);
  const counts = starts.map(() => 0);
  for (const values of rows) {
    const present = values.filter((value) => value !== null);
    const buckets = present.map((value) => starts.findLastIndex((start) => compare(start, value) <= 0));
    for (const bucket of new Set(buckets)) (counts[bucket] as number)++;
  }
  return toHistogram(range, { min, max, edges, counts, empty: rows.filter((values) => values.includes(null)).length });
}

async function histogram(session: Session, range: RangePlan, where: Executable): Promise<Histogram> {
  const { driver, context } = session;
  const { type } = range.ref;
  const request = { ...requestFor(session, session.resource, where), range };
  const extent = await driver.extent?.(request);
  if (!extent) return scanHistogram(session, range, where);
  const [min = null, max = null] = [extent.min, extent.max].map((end) => castStored(session, type, end));
  const edges = bucketEdges(range, min, max, context);
  const starts = edges.slice(0, -1);
  const count = (tests: Executable[]): Promise<number> => countRows(session, allOf([where, having(range, tests)]));
  const countBucket = (start: Json, end: Json | undefined): Promise<number> => {
    const below = end === undefined ? [] : [test('less_than', range.value, literal(end, type))];
    return count([test('greater_than_or_equal', range.value, literal(start, type)), ...below]);
  };
  const [run, runBucket] = [scheduler(session), scheduler(session)];
  const countBuckets = async (): Promise<readonly number[]> =>
    (starts.length ? await driver.countBuckets?.(request, starts) : undefined) ??
    Promise.all(starts.map((start, index) => runBucket(() => countBucket(start, starts[index + 1]))));
  const [counts, empty] = await Promise.all([run(countBuckets), run(() => count([test('is_nil', range.value, TRUE)]))]);
  return toHistogram(range, { min, max, edges, counts, empty });
}

export async function facets(session: Session, query: FacetQuery): Promise<FacetResult> {
  const plan = unwrap(planFacets(session.resource, query, session.context));
  const { base, search, conditions } = plan;
  const without = (own: readonly number[]): Executable =>
    allOf([...base, ...search, ...conditions.filter((_, index) => !own.includes(index))]);
  const run = scheduler(session);
  const countOf = (where: Executable): Promise<number> => run(() => countRows(session, where));
  const listOf = async (facet: ValuesPlan): Promise<[string, Facet]> => [
    facet.name,
    await run(() => listValues(session, facet, without(facet.own), plan.limit)),
  ];
  const histogramOf = async (range: RangePlan): Promise<[string, Histogram]> => [
    range.name,
    await run(() => histogram(session, range, without(range.own))),
  ];
  const [count, lists, ranges, baseCount, searchCount] = await Promise.all([
    countOf(without([])),
    Promise.all(plan.facets.map(listOf)),
    Promise.all(plan.ranges.map(histogramOf)),
    query.stages ? countOf(allOf(base)) : undefined,
    query.stages ? countOf(allOf([...base, ...search])) : undefined,
  ]);
  return compact({
    count,
    facets: Object.fromEntries(lists),
    ranges: query.ranges && Object.fromEntries(ranges),
    baseCount,
    searchCount,
  });
}
