// Answers `read`: a page of rows fit to return, the count of all matches, and the next cursor.
import { compact, own, type Json } from '../../base/json';
import { mapInSlices } from '../../base/long-work';
import { attempt, fail, unwrap } from '../../base/result';
import type { SortKey } from '../../expression/executable';
import { pathsOf } from '../../expression/related-rows';
import type { Field, Resource, Row } from '../../model/resource';
import type { Query } from '../../query/query';
import type { ReadResult } from '../../query/source';
import { nextCursor } from '../cursor';
import { allOf, keysetCondition } from '../keyset';
import { planRead, type LoadPlan, type ReadPlan } from '../plan';
import { refuse } from '../stored-field';
import { attachRelated, fetchRows, type Fetched } from './fetch-rows';
import { castStored, countRows, isStored, publicValue, requestFor, type Session } from './session';

function assertSortable({ driver }: Session, { value, ofSearch }: SortKey): void {
  const { filter } = driver;
  const { innerFields = 'compile' in filter } = 'compile' in filter ? filter.capabilities : filter;
  if (ofSearch && !(driver.ranks ?? driver.computes)) refuse(filter.name, 'sort by best match');
  if (!ofSearch && !driver.computes && !isStored(value)) refuse(filter.name, 'sort by a calculation or an aggregate');
  if (!driver.relatedSort && pathsOf(value).some((path) => path.length))
    refuse(filter.name, "sort by a related record's field");
  if (!innerFields && value.kind === 'ref' && value.steps.length) refuse(filter.name, 'sort by a value inside a field');
}

function countValuesIn(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 1;
  return Object.values(value).reduce((total: number, inner) => total + countValuesIn(inner), 1);
}

/** Gives a function to call with each value of a reply, which fails as soon as the reply is past its limits. */
function replyMeter({ context: { replyLimits } }: Session): (value: unknown) => void {
  if (!replyLimits) return () => undefined;
  const used = { bytes: 0, values: 0 };
  return (value) => {
    // No character takes less than a byte, so this never refuses a reply that fits.
    used.bytes += JSON.stringify(value).length;
    used.values += countValuesIn(value);
    for (const of of ['bytes', 'values'] as const) {
      const most = replyLimits[of];
      const advice = 'Ask for fewer rows, or load less.';
      if (used[of] > most)
        fail('limit_exceeded', `The reply would hold more than ${most} ${of}. ${advice}`, { limit: { of, most } });
    }
  };
}

/** Builds each row afresh from what the schema declares as public, so nothing else that a driver returns gets out. */
function presenter(session: Session): (resource: Resource, fetched: Fetched, load: LoadPlan) => Row {
  const measure = replyMeter(session);
  const present = (resource: Resource, { row, related }: Fetched, load: LoadPlan): Row => {
    const entries: [string, unknown][] = [];
    for (const field of resource.fields.values()) {
      if (!field.public || (field.kind !== 'attribute' && !load.values.has(field.name))) continue;
      const value = publicValue(session, field, own(row, field.name));
      measure(value);
      entries.push([field.name, value]);
    }
    for (const [relationship, inner] of load.related) {
      const records = (related.get(relationship) ?? []).map((one) => present(relationship.destination, one, inner));
      entries.push([relationship.name, relationship.many ? records : (records[0] ?? null)]);
    }
    return Object.fromEntries(entries);
  };
  return present;
}

function ownValue(row: Row, { value }: SortKey): unknown {
  const isOwn = isStored(value) && !value.path.length && !value.steps.length;
  return isOwn ? (own(row, value.field.name) ?? null) : undefined;
}

/** The values that name this row in the sort, or none when the engine could not start a page after them. */
function cursorValues(session: Session, { sort }: ReadPlan, row: Row): Json[] {
  const { driver, resource } = session;
  const values: Json[] = [];
  for (const [index, key] of sort.entries()) {
    const stored = driver.sortValue ? driver.sortValue(row, key, index) : ownValue(row, key);
    const value = stored === undefined ? undefined : castStored(session, key.value.type, stored);
    if (value === undefined) return [];
    values.push(value);
  }
  return attempt(() => requestFor(session, resource, keysetCondition(sort, values))).ok ? values : [];
}

export async function read(session: Session, query: Query): Promise<ReadResult> {
  const { resource, context } = session;
  const plan = unwrap(planRead(resource, query, context));
  const { where, sort, after, offset, limit, load } = plan;
  for (const key of sort) assertSortable(session, key);
  const wanted = { load, needs: (field: Field) => field.public };
  // One more row tells whether there is a next page.
  const page = { sort, offset, limit: limit === undefined ? undefined : limit + 1 };
  const [found, count] = await Promise.all([
    fetchRows(session, resource, after ? allOf([where, keysetCondition(sort, after)]) : where, page, wanted),
    session.count ? countRows(session, where) : undefined,
  ]);
  const shown = found.slice(0, limit);
  await attachRelated(session, shown, wanted);
  const present = presenter(session);
  const last = found.length > shown.length ? shown.at(-1) : undefined;
  return compact({
    rows: await mapInSlices(shown, (fetched) => present(resource, fetched, load), context.signal),
    count,
    next: last && nextCursor(resource, plan, shown.length, cursorValues(session, plan, last.row)),
  });
}
