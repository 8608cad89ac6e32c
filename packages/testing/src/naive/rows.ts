import type { Context, Field, Json, JsonObject, Query, Relationship, Resource, ValueType } from 'filterform';
import { SCHEMA_TEXTS, type Reader } from './texts';
import { compare, divide, fromFixedPoint, inside, toFixedPoint, type Truth } from './values';

export interface World {
  readonly tables: Tables;
  readonly context: Context;
}

/** A row, with one related row chosen for each path. */
export interface Joined extends Reader {
  readonly world: World;
  readonly resource: Resource;
  /** A missing related row is `{}`, whose attributes are all nil. */
  readonly row: JsonObject;
  readonly at: (path: readonly string[]) => Joined;
}

export function found<T>(value: T | undefined, name: string): T {
  if (value === undefined) throw new Error(`The naive evaluator does not know "${name}".`);
  return value;
}

function joined(world: World, resource: Resource, row: JsonObject, choose: (among: number) => number): Joined {
  const chosen = new Map<string, Joined>();
  const self: Joined = {
    world,
    resource,
    row,
    context: world.context,
    at([name, ...rest]) {
      if (name === undefined) return self;
      if (!chosen.has(name)) {
        const relationship = found(resource.relationships.get(name), name);
        const rows = related(world, row, relationship);
        chosen.set(name, joined(world, relationship.destination, rows[choose(rows.length)] ?? {}, choose));
      }
      return found(chosen.get(name), name).at(rest);
    },
    get(name, args = {}) {
      const path = name.split('.');
      const owner = self.at(path.slice(0, -1));
      return fieldValue(owner, found(owner.resource.fields.get(path.at(-1) ?? ''), name), args);
    },
    exists(path, test) {
      const [destination, rows] = reach(self, path.split('.'));
      return rows.some((other) => matches(world, destination, other, test));
    },
  };
  return self;
}

/** Whether some choice of related rows makes `test` true. It tries every choice, like an odometer. */
export function matches(world: World, resource: Resource, row: JsonObject, test: (row: Joined) => Json): boolean {
  const wheels: { at: number; among: number }[] = [];
  for (;;) {
    let used = 0;
    const choose = (among: number): number => {
      const wheel = wheels[used] ?? { at: 0, among };
      wheels[used] = wheel;
      used += 1;
      return wheel.at;
    };
    if (test(joined(world, resource, row, choose)) === true) return true;
    for (let wheel = wheels.at(-1); wheel; wheel = wheels.at(-1)) {
      wheel.at += 1;
      if (wheel.at < wheel.among) break;
      wheels.pop();
    }
    if (!wheels.length) return false;
  }
}

function satisfying(
  world: World,
  resource: Resource,
  rows: readonly JsonObject[],
  text?: string,
): readonly JsonObject[] {
  if (text === undefined) return rows;
  return rows.filter((row) => matches(world, resource, row, (one) => found(SCHEMA_TEXTS[text], text)(one, {})));
}

/** The rows that the base filter lets through. */
export function visibleRows(world: World, resource: Resource, key?: string, value?: Json): readonly JsonObject[] {
  const rows = (world.tables[resource.name] ?? []).filter((row) => !key || (value !== null && row[key] === value));
  return satisfying(world, resource, rows, resource.definition.baseFilter);
}

function related(world: World, row: JsonObject, relationship: Relationship): readonly JsonObject[] {
  const { through, sourceAttribute, sourceAttributeOnJoin, destinationAttributeOnJoin } = relationship;
  const key = row[sourceAttribute] ?? null;
  const keys = through
    ? visibleRows(world, through, sourceAttributeOnJoin, key).map((link) => link[destinationAttributeOnJoin] ?? null)
    : [key];
  return keys.flatMap((one) => visibleRows(world, relationship.destination, relationship.destinationAttribute, one));
}

/** Every row that a path leads to, each once. */
export function reach({ world, resource, row }: Joined, path: readonly string[]): [Resource, JsonObject[]] {
  return path.reduce<[Resource, JsonObject[]]>(
    ([from, rows], name) => {
      const relationship = found(from.relationships.get(name), name);
      return [relationship.destination, [...new Set(rows.flatMap((one) => related(world, one, relationship)))]];
    },
    [resource, [row]],
  );
}

/** A field of a row, or of its to-one relationships, by dotted name. */
export function readField(world: World, resource: Resource, row: JsonObject, name: string, args?: JsonObject): Json {
  return joined(world, resource, row, () => 0).get(name, args);
}

/** The visible rows that a path leads to from one row. */
export function relatedRows(world: World, resource: Resource, row: JsonObject, path: readonly string[]): JsonObject[] {
  return reach(
    joined(world, resource, row, () => 0),
    path,
  )[1];
}

/** The type that a dotted name ends at, through relationships and declared parts. */
export function fieldAt(resource: Resource, name: string): ValueType | undefined {
  const [first = '', ...rest] = name.split('.');
  const relationship = resource.relationships.get(first);
  if (relationship) return fieldAt(relationship.destination, rest.join('.'));
  return rest.reduce<ValueType | undefined>(
    (type, key) => type?.items ?? (type?.members ?? type?.attributes)?.get(key),
    resource.fields.get(first),
  );
}

/** Like `readField`, but the name may also go into an embedded value of the row. */
function sortValue(world: World, resource: Resource, row: JsonObject, name: string): Json {
  const [first = '', ...keys] = name.split('.');
  if (!resource.fields.has(first)) return readField(world, resource, row, name);
  return keys.reduce(inside, readField(world, resource, row, first));
}

/** Orders rows by a sort and then by their primary key. Nil is the largest value unless `nils` says otherwise. */
export function compareRows(
  world: World,
  resource: Resource,
  sort: NonNullable<Query['sort']>,
): (left: JsonObject, right: JsonObject) => number {
  const keys: typeof sort = [...sort, ...resource.primaryKey.map((field) => ({ field, direction: 'asc' as const }))];
  return (leftRow, rightRow) => {
    for (const { field, direction, nils } of keys) {
      const left = sortValue(world, resource, leftRow, field);
      const right = sortValue(world, resource, rightRow, field);
      const sign = direction === 'asc' ? 1 : -1;
      const nilSign = nils === undefined ? sign : { first: -1, last: 1 }[nils];
      const order =
        left === null || right === null
          ? nilSign * (Number(left === null) - Number(right === null))
          : sign * compare(found(fieldAt(resource, field), field), left, right);
      if (order) return order;
    }
    return 0;
  };
}

function aggregate(owner: Joined, field: Field): Json {
  const { world } = owner;
  const { kind = 'custom', path = [], filter, field: source, sort, uniq } = field.definition;
  const [resource, reached] = reach(owner, typeof path === 'string' ? path.split('.') : path);
  const keys = (sort?.split(',') ?? []).map((key) => ({
    field: key.replace('-', ''),
    direction: key.startsWith('-') ? ('desc' as const) : ('asc' as const),
  }));
  const kept = satisfying(world, resource, reached, filter);
  if (source === undefined) return kind === 'exists' ? kept.length > 0 : kept.length;
  const rows = kind === 'first' || kind === 'list' ? kept.toSorted(compareRows(world, resource, keys)) : kept;
  const type = found(resource.fields.get(source), source);
  const all = rows.map((row) => readField(world, resource, row, source)).filter((value) => value !== null);
  const values = uniq ? all.filter((value, at) => all.findIndex((other) => !compare(type, value, other)) === at) : all;
  if (kind === 'count') return values.length;
  if (kind === 'exists') return rows.length > 0;
  if (kind === 'list') return values;
  if (!values.length) return field.definition.default ?? null;
  if (kind === 'first') return values[0] ?? null;
  if (kind === 'min' || kind === 'max')
    return values.toSorted((a, b) => compare(field, a, b)).at(kind === 'min' ? 0 : -1) ?? null;
  const sum = values.reduce<bigint>((total, value) => total + toFixedPoint(value), 0n);
  // A mean is exact until it is made a float. Dividing as floats would round twice.
  const result = fromFixedPoint(kind === 'avg' ? divide(sum, values.length) : sum);
  return field.type === 'decimal' ? result : Number(result);
}

function fieldValue(owner: Joined, field: Field, given: JsonObject): Json {
  if (field.kind === 'attribute') return owner.row[field.name] ?? null;
  if (field.kind === 'aggregate') return aggregate(owner, field);
  const text = field.definition.expression ?? field.name;
  const args = [...(field.arguments?.values() ?? [])].map(({ name, default: fallback }): [string, Json] => [
    name,
    given[name] ?? fallback ?? null,
  ]);
  return found(SCHEMA_TEXTS[text], text)(owner, Object.fromEntries(args));
}

/** The visible rows that match, in table order. */
export function selectRows(world: World, resource: Resource, test: (row: Joined) => Truth): JsonObject[] {
  return visibleRows(world, resource).filter((row) => matches(world, resource, row, test));
}

export function idsOf(rows: readonly JsonObject[]): Json[] {
  return rows.map((row) => row.id ?? null);
}

/** Ash's parser turns the distinct tests of a required field into plain ones. */
export function asAshParses(operator: string, field: Field, value: Json): string {
  if (field.allowNil || value === null) return operator;
  return operator === 'is_distinct_from' ? 'not_eq' : operator === 'is_not_distinct_from' ? 'eq' : operator;
}

export type Tables = Readonly<Record<string, readonly JsonObject[]>>;
