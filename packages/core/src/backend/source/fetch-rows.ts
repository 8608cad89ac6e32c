// Reads rows with their visible related records, which come nested or are asked for by key. Nothing here is redacted.
import { own, type Json } from '../../base/json';
import { fail } from '../../base/result';
import { primaryKeySort, type Executable, type SortKey } from '../../expression/executable';
import { literal, type Ref } from '../../expression/node';
import { resolveName } from '../../expression/reference';
import type { Field, Relationship, Resource, Row } from '../../model/resource';
import { compareValues } from '../../values/compare';
import { arrayOf } from '../../values/families';
import { equalityText } from '../facet-values';
import { test } from '../keyset';
import type { LoadPlan } from '../plan';
import { refuse } from '../stored-field';
import { visibilityTest } from './nested-visibility';
import { castStored, isStored, recordsIn, requestFor, type Session } from './session';

/** Fewer than any engine's limit on parameters. */
const KEYS_AT_ONCE = 500;

export interface Fetched {
  readonly row: Row;
  readonly related: Map<Relationship, readonly Fetched[]>;
}

export interface Wanted {
  readonly load: LoadPlan;
  /** Which attributes are needed, besides keys. */
  readonly needs: (attribute: Field) => boolean;
  /** The keys that join these rows to those before and after them. */
  readonly keys?: readonly Field[];
}

interface Page {
  readonly sort: readonly SortKey[];
  readonly offset: number;
  readonly limit?: number;
}

const attribute = (resource: Resource, name: string): Ref => resolveName({ resource, trusted: true }, name);

type End = readonly [resource: Resource, attribute: string];

/** One end of a join. A schema may leave a foreign key out, and it then has the type of the other end. */
function joinKey([owner, name]: End, [other, otherName]: End): Ref {
  if (owner.fields.has(name) || !other.fields.has(otherName)) return attribute(owner, name);
  const { type } = attribute(other, otherName).field;
  const field = { ...attribute(other, otherName).field, name, public: false, definition: { type } };
  return { kind: 'ref', owner, field, type: field, path: [], steps: [], arguments: {} };
}

/** The key by which a row leads to its related records, or to the rows that link it to them. */
function sourceKey(relationship: Relationship): Ref {
  const { source, sourceAttribute, destination, destinationAttribute, through, sourceAttributeOnJoin } = relationship;
  return joinKey(
    [source, sourceAttribute],
    through ? [through, sourceAttributeOnJoin] : [destination, destinationAttribute],
  );
}

function assertComputable(driver: Session['driver'], { values, related }: LoadPlan): void {
  for (const name of values.keys()) if (!driver.computes) refuse(driver.filter.name, `compute "${name}"`);
  for (const inner of related.values()) assertComputable(driver, inner);
}

/** The rows alone. `attachRelated` adds what `load` names. */
export async function fetchRows(
  session: Session,
  resource: Resource,
  condition: Executable,
  page: Page,
  { load, needs, keys: joining = [] }: Wanted,
): Promise<Fetched[]> {
  const { driver } = session;
  assertComputable(driver, load);
  const keys = new Set([
    ...[...load.related.keys()].map(({ sourceAttribute }) => sourceAttribute),
    ...page.sort.flatMap(({ value }) => (isStored(value) && !value.path.length ? [value.field.name] : [])),
  ]);
  const declared = [...resource.fields.values()].filter(
    (field) => field.kind === 'attribute' && (needs(field) || keys.has(field.name)),
  );
  const byKey = [...load.related.keys()].filter((relationship) => !driver.nests?.(relationship));
  const attributes = [...declared, ...joining, ...byKey.map((relationship) => sourceKey(relationship).field)];
  const rows = await driver.rows({
    ...requestFor(session, resource, condition),
    ...page,
    attributes: [...new Map(attributes.map((field) => [field.name, field])).values()],
    values: load.values,
    nested: new Map([...load.related].filter(([relationship]) => driver.nests?.(relationship))),
  });
  return rows.map((row) => ({ row, related: new Map() }));
}

function tooMany({ maxRelated }: Session, { name, destination }: Relationship): never {
  const advice = `Query "${destination.name}" itself, a page at a time.`;
  return fail('limit_exceeded', `A row has more than ${maxRelated} "${name}" to load. ${advice}`, { culprit: name });
}

/** Fetches the records whose `key` equals the attribute `from` of a parent, and gives the way to look them up. */
async function fetchByKey(
  session: Session,
  relationship: Relationship,
  parents: readonly Fetched[],
  [from, key]: readonly [string, Ref],
  { load, needs, keys = [] }: Wanted,
): Promise<(parent: Fetched) => readonly Fetched[]> {
  const keyOf = ({ row }: Fetched, name: string): Json => castStored(session, key.type, own(row, name)) ?? null;
  const identify = (value: Json): string => equalityText(key.type, value);
  const values = parents.map((parent) => keyOf(parent, from)).filter((value) => value !== null);
  const distinct = [...new Map(values.map((value) => [identify(value), value])).values()];
  const wanted = { load, needs, keys: [key.field, ...keys] };
  const sort = primaryKeySort(key.owner, session.context);
  const found = new Map(distinct.map((value): [string, Fetched[]] => [identify(value), []]));
  for (let start = 0; start < distinct.length; start += KEYS_AT_ONCE) {
    const some = distinct.slice(start, start + KEYS_AT_ONCE);
    const most = some.length * session.maxRelated;
    const page = { sort, offset: 0, limit: relationship.many && most < Infinity ? most + 1 : undefined };
    const records = await fetchRows(
      session,
      key.owner,
      test('in', key, literal(some, arrayOf(key.type))),
      page,
      wanted,
    );
    if (records.length === page.limit) tooMany(session, relationship);
    for (const record of records) found.get(identify(keyOf(record, key.field.name)))?.push(record);
  }
  return (parent) => found.get(identify(keyOf(parent, from))) ?? [];
}

/** Gives the way from each parent to its visible records, in any order. */
async function follow(
  session: Session,
  relationship: Relationship,
  parents: readonly Fetched[],
  wanted: Wanted,
): Promise<(parent: Fetched) => readonly Fetched[]> {
  const { name, destination, through, sourceAttribute, destinationAttributeOnJoin } = relationship;
  if (session.driver.nests?.(relationship)) {
    if (through?.definition.baseFilter !== undefined)
      refuse(session.driver.filter.name, `apply the base filter of the join behind "${name}"`);
    const isVisible = session.driver.hidesNested ? () => true : visibilityTest(session, destination);
    return ({ row }) =>
      recordsIn(own(row, name))
        .filter(isVisible)
        .map((record) => ({ row: record, related: new Map() }));
  }
  if (relationship.type === 'many_to_many' && !through)
    refuse(session.driver.filter.name, `load "${name}" without its join resource`);
  const [from, to]: [End, End] = [
    [relationship.source, sourceAttribute],
    [destination, relationship.destinationAttribute],
  ];
  if (!through) return fetchByKey(session, relationship, parents, [sourceAttribute, joinKey(to, from)], wanted);
  const onward: End = [through, destinationAttributeOnJoin];
  const key = joinKey(to, onward);
  const linksOf = await fetchByKey(
    session,
    relationship,
    parents,
    [sourceAttribute, joinKey([through, relationship.sourceAttributeOnJoin], from)],
    { load: { values: new Map(), related: new Map() }, needs: () => false, keys: [joinKey(onward, to).field] },
  );
  const links = parents.flatMap(linksOf);
  const recordsOf = await fetchByKey(session, relationship, links, [destinationAttributeOnJoin, key], wanted);
  return (parent) => [...new Set(linksOf(parent).flatMap(recordsOf))];
}

function byPrimaryKey(session: Session, resource: Resource): (left: Fetched, right: Fetched) => number {
  const keys = resource.primaryKey.map((name) => attribute(resource, name).field);
  return (left, right) => {
    for (const key of keys) {
      const [a = null, b = null] = [left, right].map(({ row }) => castStored(session, key, own(row, key.name)));
      const order = a === null || b === null ? 0 : compareValues(key, a, b);
      if (order) return order;
    }
    return 0;
  };
}

/** Fills `related` of each row, level by level. Records are in the order of their primary key. */
export async function attachRelated(session: Session, parents: readonly Fetched[], wanted: Wanted): Promise<void> {
  for (const [relationship, load] of wanted.load.related) {
    const inner = { ...wanted, load };
    const recordsOf = await follow(session, relationship, parents, inner);
    const order = byPrimaryKey(session, relationship.destination);
    const reached = new Set<Fetched>();
    for (const parent of parents) {
      const records = [...recordsOf(parent)].sort(order).slice(0, relationship.many ? undefined : 1);
      if (relationship.many && records.length > session.maxRelated) tooMany(session, relationship);
      parent.related.set(relationship, records);
      for (const record of records) reached.add(record);
    }
    await attachRelated(session, [...reached], inner);
  }
}
