// The pieces that a reply is built from: each is a JSON value in SQL, with the code that reads it when it comes back.
import { fail } from '@filterform/core/internal';
import type { Json, Relationship, Resource } from 'filterform';
import { primaryKeySort, type Executable, type LoadPlan } from 'filterform/backend';
import { narrow } from '../compile/filter';
import { orderBy } from '../compile/order';
import { clauses, scan, selectReached, type Compiler, type TableRow } from '../compile/rows';
import { valueOf } from '../compile/value';
import { parameter, sql, type Sql } from '../fragment';
import { decode, encode, jsonList } from './json';
import { boundedRelated } from './reply-size';

/** A JSON value to select, and how to read it when it comes back. */
export interface JsonSelection<T> {
  readonly json: Sql;
  read(json: Json): T;
}

export function selectAll<T>(selections: readonly JsonSelection<T>[]): JsonSelection<T[]> {
  return {
    json: jsonList(selections.map(({ json }) => json)),
    read: (json) => selections.map((selection, index) => selection.read((json as Json[])[index] ?? null)),
  };
}

export function selectCount(compiler: Compiler, resource: Resource, filter: Executable): JsonSelection<number> {
  const row = scan(compiler, resource);
  narrow(row, filter);
  return { json: sql`(select to_json(count(*)) ${clauses(row.select)})`, read: Number };
}

export function selectValue(node: Executable, row: TableRow, type = node.type): JsonSelection<Json> {
  return { json: encode(valueOf(node, row), node.type), read: (json) => decode(type, json) };
}

function selectRelated(
  parent: TableRow,
  relationship: Relationship,
  load: LoadPlan,
  maxRelated: number,
): JsonSelection<Json> {
  const row = selectReached(parent, [relationship]);
  const record = selectRecord(row, load, maxRelated);
  const order = orderBy(primaryKeySort(row.resource, row.compiler.context), row);
  const rows = sql`select ${record.json} ${clauses(row.select)}${order}`;
  if (!relationship.many) return { json: sql`(${rows} limit 1)`, read: (json) => json && record.read(json) };
  // One more row tells whether there are too many.
  const limited = maxRelated === Infinity ? rows : sql`${rows} limit ${parameter(maxRelated + 1, 'int8')}`;
  return {
    json: boundedRelated(row.compiler.context, limited),
    read(json) {
      if ((json as Json[]).length > maxRelated) {
        const advice = `Query "${relationship.destination.name}" itself, a page at a time.`;
        fail('limit_exceeded', `A row has more than ${maxRelated} "${relationship.name}" to load. ${advice}`);
      }
      return (json as Json[]).map((item) => record.read(item));
    },
  };
}

/** A row's public attributes and what is to be loaded. Private columns never leave the database. */
export function selectRecord(row: TableRow, { values, related }: LoadPlan, maxRelated: number): JsonSelection<Json> {
  const { resource: owner } = row;
  const parts = new Map<string, JsonSelection<Json>>();
  for (const field of owner.fields.values()) {
    if (field.kind !== 'attribute' || !field.public) continue;
    const ref: Executable = { kind: 'ref', owner, field, type: field, path: [], steps: [], arguments: {} };
    parts.set(field.name, selectValue(ref, row));
  }
  for (const [name, node] of values) parts.set(name, selectValue(node, row, owner.fields.get(name)));
  for (const [relationship, load] of related)
    parts.set(relationship.name, selectRelated(row, relationship, load, maxRelated));
  // Values travel as a list, without their names.
  const names = [...parts.keys()];
  const all = selectAll([...parts.values()]);
  return {
    json: all.json,
    read: (json) => Object.fromEntries(all.read(json).map((value, index) => [names[index] as string, value])),
  };
}
