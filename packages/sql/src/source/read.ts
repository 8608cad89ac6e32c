import { primaryKeySort, type Executable } from '@filterform/core/expression/executable';
import { compact, type Json } from '@filterform/core/json';
import { encodeCursor, hasCursors, planRead, type LoadPlan } from '@filterform/core/query/plan';
import type { Query } from '@filterform/core/query/query';
import type { ReadResult } from '@filterform/core/query/source';
import { fail } from '@filterform/core/result';
import type { Relationship, Resource } from '@filterform/core/schema/resource';
import { narrow, shielded } from '../compile/filter';
import { orderBy } from '../compile/order';
import { allColumns, clauses, createRow, createSelect, reach, scan, type Compiler, type Row } from '../compile/rows';
import { valueOf } from '../compile/value';
import { parameter, raw, sql, type Sql } from '../fragment';
import { decode, encode, jsonList, jsonRows } from './json';
import { afterCondition } from './keyset';

/** A JSON value to select, and how to read it when it comes back. */
export interface Selection<T> {
  readonly json: Sql;
  read(json: Json): T;
}

export interface ReadOptions {
  readonly count: boolean;
  readonly maxRelated: number;
}

export function selectAll<T>(selections: readonly Selection<T>[]): Selection<T[]> {
  return {
    json: jsonList(selections.map(({ json }) => json)),
    read: (json) => selections.map((selection, index) => selection.read((json as Json[])[index] ?? null)),
  };
}

export function selectCount(compiler: Compiler, resource: Resource, filter: Executable): Selection<number> {
  const row = scan(compiler, resource);
  narrow(row, filter);
  return { json: sql`(select to_json(count(*)) ${clauses(row.select)})`, read: Number };
}

function selectValue(node: Executable, row: Row, type = node.type): Selection<Json> {
  return { json: encode(valueOf(node, row), node.type), read: (json) => decode(type, json) };
}

function selectRelated(parent: Row, relationship: Relationship, load: LoadPlan, most: number): Selection<Json> {
  const row = reach(parent, [relationship]);
  const record = selectRecord(row, load, most);
  const order = orderBy(primaryKeySort(row.resource, row.compiler.context), row);
  const rows = sql`select ${record.json} ${clauses(row.select)}${order}`;
  if (!relationship.many) return { json: sql`(${rows} limit 1)`, read: (json) => json && record.read(json) };
  return {
    json: jsonRows(most === Infinity ? rows : sql`${rows} limit ${parameter(most + 1, 'int8')}`),
    read(json) {
      if ((json as Json[]).length > most) {
        const advice = `Query "${relationship.destination.name}" itself, a page at a time.`;
        fail('limit_exceeded', `A row has more than ${most} "${relationship.name}" to load. ${advice}`);
      }
      return (json as Json[]).map((item) => record.read(item));
    },
  };
}

/** A row's public attributes and what is to be loaded. Private columns never leave the database. */
function selectRecord(row: Row, { values, related }: LoadPlan, most: number): Selection<Json> {
  const { resource: owner } = row;
  const parts = new Map<string, Selection<Json>>();
  for (const field of owner.fields.values()) {
    if (field.kind !== 'attribute' || !field.public) continue;
    parts.set(
      field.name,
      selectValue({ kind: 'ref', owner, field, type: field, path: [], steps: [], arguments: {} }, row),
    );
  }
  for (const [name, node] of values) parts.set(name, selectValue(node, row, owner.fields.get(name)));
  for (const [relationship, load] of related)
    parts.set(relationship.name, selectRelated(row, relationship, load, most));
  const [names, all] = [[...parts.keys()], selectAll([...parts.values()])];
  return {
    json: all.json,
    read: (json) => Object.fromEntries(all.read(json).map((value, index) => [names[index] as string, value])),
  };
}

export function selectPage(
  compiler: Compiler,
  resource: Resource,
  query: Query,
  options: ReadOptions,
): Selection<ReadResult<Json>> {
  const { where, sort, after, load } = planRead(resource, query, compiler.context);
  const { limit = resource.page.maxLimit, offset = 0 } = query.page ?? {};

  // The page is cut first, so that values and related rows are computed for its rows alone.
  const found = scan(compiler, resource);
  narrow(found, where);
  if (after) {
    const later = afterCondition(sort, after);
    found.select.where.push(shielded(later, valueOf(later, found), found.select.visible));
  }
  const order = orderBy(sort, found);
  // One more row tells whether there is a next page.
  const size = limit === undefined ? raw('all') : parameter(limit + 1, 'int8');
  const row = createRow(compiler, resource, createSelect());
  row.select.from.push(
    sql`(select ${allColumns(found)} ${clauses(found.select)}${order} limit ${size} offset ${parameter(offset, 'int8')}) as ${row.alias}`,
  );

  const record = selectRecord(row, load, options.maxRelated);
  const paged = limit !== undefined && hasCursors(resource);
  const cursor = selectAll(paged ? sort.map(({ value }) => selectValue(value, row)) : []);
  const sameOrder = orderBy(sort, row);
  const rows = jsonRows(sql`select ${jsonList([record.json, cursor.json])} ${clauses(row.select)}${sameOrder}`);
  return {
    json: jsonList(options.count ? [rows, selectCount(compiler, resource, where).json] : [rows]),
    read(json) {
      const [all, count] = json as [[Json, Json][], number?];
      const page = all.slice(0, limit);
      const last = paged && all.length > page.length ? page.at(-1) : undefined;
      return compact({
        rows: page.map(([item]) => record.read(item)),
        count,
        next: last && encodeCursor(cursor.read(last[1])),
      });
    },
  };
}
