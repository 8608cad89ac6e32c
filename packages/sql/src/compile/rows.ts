// Tables and joins: which rows a SELECT reads, and how the related ones are reached. Every base filter is applied here.
import { fail, pathName } from '@filterform/core/internal';
import type { Context, Field, Relationship, Resource } from 'filterform';
import { baseFilterOf, canConverge, primaryKeySort, type Executable } from 'filterform/backend';
import { Column, identifier, joined, logic, raw, sql, type Sql } from '../fragment';
import { tableParts } from '../namespace';
import { holds } from './filter';
import { orderBy } from './order';
import { shownName } from './reference';

/** What the parts of one statement share. */
export interface Compiler {
  readonly context: Context;
  /** The PostgreSQL schema of tables that name none. Without it, the search path decides. */
  readonly namespace?: string;
  readonly baseFilters: Map<Resource, Executable | undefined>;
  aliases: number;
}

/** A SELECT that is being put together. Reading a related field adds to it, so write it out last. */
export interface Select {
  readonly from: Sql[];
  readonly where: Sql[];
  /** Together true only of rows that may be read: see `shielded` in filter.ts. */
  readonly visible: Sql[];
}

/** A table under its alias: one row of it, as the rest of the statement names it. */
export interface TableRow {
  readonly compiler: Compiler;
  readonly resource: Resource;
  readonly alias: Sql;
  /** Absent when the FROM clause is someone else's, so that nothing can be joined to it. */
  readonly select?: Select;
  /** The to-one rows that have been joined. */
  readonly related: Map<Relationship, TableRow>;
  /** By path: the rows that the filter in hand shares among its conditions. */
  readonly shared?: ReadonlyMap<string, TableRow>;
  /** Aggregates of this row that are computed already. */
  readonly computed?: ReadonlyMap<Field, Sql>;
}

/** A row whose SELECT is ours, so that joins and conditions can be added to it. */
export type SelectedRow = TableRow & { readonly select: Select };

export function createCompiler(context: Context, namespace?: string): Compiler {
  return { context, namespace, baseFilters: new Map(), aliases: 0 };
}

export function createSelect(): Select {
  return { from: [], where: [], visible: [] };
}

function newAlias(compiler: Compiler): Sql {
  compiler.aliases++;
  return raw(`ff_${compiler.aliases}`);
}

function createRow(compiler: Compiler, resource: Resource, select: Select): SelectedRow {
  return { compiler, resource, select, alias: newAlias(compiler), related: new Map() };
}

export function tableOf({ namespace }: Compiler, { name, definition }: Resource): Sql {
  return joined(tableParts(definition.table ?? name, namespace).map(identifier), '.');
}

export function columnOf({ resource, alias }: TableRow, attribute: string): Sql {
  const name = resource.fields.get(attribute)?.definition.column ?? attribute;
  return new Column(alias, name, identifier(name));
}

/** The row's base filter, if it has one. It joins nothing, so it can stand in an ON clause. */
export function baseConditions({ compiler, resource, alias }: TableRow): Sql[] {
  const { baseFilters, context } = compiler;
  if (!baseFilters.has(resource)) baseFilters.set(resource, baseFilterOf(resource, context));
  const filter = baseFilters.get(resource);
  return filter ? [holds(filter, { compiler, resource, alias, related: new Map() })] : [];
}

/** Adds conditions that decide which rows may be read at all. */
function admit(select: Select, conditions: readonly Sql[]): void {
  select.where.push(...conditions);
  select.visible.push(...conditions);
}

/** Adds the rows of a table that its base filter lets through. */
export function scan(compiler: Compiler, resource: Resource, select = createSelect()): SelectedRow {
  const row = createRow(compiler, resource, select);
  select.from.push(sql`${raw(select.from.length ? 'cross join ' : '')}${tableOf(compiler, resource)} as ${row.alias}`);
  admit(select, baseConditions(row));
  return row;
}

/** A row of a subquery that stands in for the resource's table, and has applied its base filter. */
export function rowFrom(compiler: Compiler, resource: Resource, table: Sql): SelectedRow {
  const row = createRow(compiler, resource, createSelect());
  row.select.from.push(sql`${table} as ${row.alias}`);
  return row;
}

function throughOf(relationship: Relationship): Resource | undefined {
  const { type, through } = relationship;
  if (type === 'many_to_many' && !through)
    fail('unsupported', `${shownName(relationship)} has no join table. Name its resource under "through".`);
  return through;
}

const equal = (left: TableRow, leftKey: string, right: TableRow, rightKey: string): Sql =>
  sql`${columnOf(left, leftKey)} = ${columnOf(right, rightKey)}`;

/** The conditions that tie a destination row to its source row, by way of a join row if there is one. */
function links(
  relationship: Relationship,
  source: TableRow,
  destination: TableRow,
  through?: TableRow,
): [Sql, ...Sql[]] {
  const { sourceAttribute, destinationAttribute, sourceAttributeOnJoin, destinationAttributeOnJoin } = relationship;
  if (!through) return [equal(destination, destinationAttribute, source, sourceAttribute)];
  return [
    equal(through, sourceAttributeOnJoin, source, sourceAttribute),
    equal(destination, destinationAttribute, through, destinationAttributeOnJoin),
  ];
}

function link(select: Select, source: TableRow, relationship: Relationship, destination: TableRow): void {
  const through = throughOf(relationship);
  admit(select, links(relationship, source, destination, through && scan(source.compiler, through, select)));
}

/** Inner joins along a path. A row that is reached in two ways is there twice. */
export function joinAlong(start: TableRow, path: readonly Relationship[], select = createSelect()): SelectedRow {
  const reached = path.reduce((source, relationship) => {
    const destination = scan(start.compiler, relationship.destination, select);
    link(select, source, relationship, destination);
    return destination;
  }, start);
  return { ...reached, select };
}

/** Whether joining along a path from one row can reach a row in two ways. */
export function mayRepeat(path: readonly Relationship[]): boolean {
  return path.some((step, index) => !!step.through || (canConverge(step) && !path.slice(0, index).every(isUnique)));
}

/** A SELECT of the rows that a path leads to, each once. */
export function selectReached(start: TableRow, path: readonly Relationship[]): SelectedRow {
  const last = path.at(-1);
  if (!last || !mayRepeat(path)) return joinAlong(start, path);
  const destination = scan(start.compiler, last.destination);
  const way = joinAlong(start, path.slice(0, -1));
  link(way.select, way, last, destination);
  admit(destination.select, [sql`exists (select ${clauses(way.select)})`]);
  return destination;
}

/** The related rows, or one row of nils when there are none. */
export function leftJoin(source: TableRow, relationship: Relationship, select: Select): TableRow {
  const { compiler } = source;
  const row = createRow(compiler, relationship.destination, select);
  const joinResource = throughOf(relationship);
  const through = joinResource && createRow(compiler, joinResource, select);
  const [toSource, ...rest] = links(relationship, source, row, through);
  const conditions = [...rest, ...(through ? baseConditions(through) : []), ...baseConditions(row)];
  const table = sql`${tableOf(compiler, row.resource)} as ${row.alias}`;
  const on = logic('and', [toSource, ...conditions]);
  // A left join needs something on its left, for which one row without columns will do.
  if (!select.from.length) select.from.push(sql`(select) as ${newAlias(compiler)}`);
  select.from.push(
    through
      ? sql`left join (${tableOf(compiler, through.resource)} as ${through.alias} cross join ${table}) on ${on}`
      : sql`left join ${table} on ${on}`,
  );
  select.visible.push(sql`(${on} or ${columnOf(row, relationship.destinationAttribute)} is null)`);
  return row;
}

/** Whether a join cannot repeat its source row. Nothing stops a table from holding two rows of a has_one. */
export function isUnique({ type, destination, destinationAttribute }: Relationship): boolean {
  return type === 'belongs_to' || (type === 'has_one' && destination.primaryKey.join() === destinationAttribute);
}

/** The row's columns under their own names, for a subquery that stands in for its table. */
export function allColumns(row: TableRow): Sql {
  const { fields, relationships } = row.resource;
  const attributes = [...fields.values()].filter(({ kind }) => kind === 'attribute').map(({ name }) => name);
  const keys = [...relationships.values()].map(({ sourceAttribute }) => sourceAttribute);
  const byColumn = new Map([...attributes, ...keys].map((name) => [fields.get(name)?.definition.column ?? name, name]));
  return joined([...byColumn.values()].map((name) => columnOf(row, name)));
}

function joinFirst(source: TableRow, relationship: Relationship, select: Select): TableRow {
  const { compiler } = source;
  const inner = joinAlong(source, [relationship]);
  const order = orderBy(primaryKeySort(inner.resource, compiler.context), inner);
  const row = createRow(compiler, inner.resource, select);
  const first = sql`select ${allColumns(inner)} ${clauses(inner.select)}${order} limit 1`;
  select.from.push(sql`left join lateral (${first}) as ${row.alias} on true`);
  return row;
}

function joinOne(source: TableRow, relationship: Relationship): TableRow {
  const { select, related } = source;
  if (!select) throw new Error(`"${relationship.name}" was read before it was joined.`);
  const join = isUnique(relationship) ? leftJoin : joinFirst;
  const row = related.get(relationship) ?? join(source, relationship, select);
  related.set(relationship, row);
  return row;
}

/** The one row that a path leads to: a shared one, or else a to-one row, which is joined on first use. */
export function rowAt(start: TableRow, path: readonly Relationship[]): TableRow {
  return path.reduce(
    (row, relationship, index) => start.shared?.get(pathName(path.slice(0, index + 1))) ?? joinOne(row, relationship),
    start,
  );
}

/** FROM and WHERE. */
export function clauses({ from, where }: Select): Sql {
  return where.length ? sql`from ${joined(from, ' ')} where ${joined(where, ' and ')}` : sql`from ${joined(from, ' ')}`;
}
