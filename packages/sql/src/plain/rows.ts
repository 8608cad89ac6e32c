// Tables, and the way from a row to its related rows. Every base filter is applied here or by `Writer.where`.
import { pathName } from '@filterform/core/internal';
import type { Context, Relationship, Resource } from 'filterform';
import { refuse, type Executable, type Path } from 'filterform/backend';
import { shownName } from '../compile/reference';
import { Column, joined, logic, raw, sql, type Sql } from '../fragment';
import { tableParts } from '../namespace';
import type { Engine } from './engine';

/** A condition that is waiting for the row that it is about. It is true where it holds, and else false or nil. */
export interface Where {
  (row: Row): Sql;
  /** How deeply its groups are nested. */
  readonly levels?: number;
}

/** What the parts of one statement share. */
export interface Writer {
  readonly engine: Engine;
  readonly context: Context;
  /** The database of tables that name none. */
  readonly namespace?: string;
  /** The visible rows for which the condition is true. */
  where(resource: Resource, condition: Executable | undefined): Where;
  /** The base filter. Undefined when there is none. */
  visible(resource: Resource): Where | undefined;
}

export interface Row {
  readonly writer: Writer;
  readonly resource: Resource;
  /** How many tables are in reach, which keeps the next alias apart from theirs. */
  readonly depth: number;
  /** By path: the to-many rows that a formula is being tried on. */
  readonly shared?: ReadonlyMap<string, Row>;
  /** By its name in the database. */
  column(name: string): Sql;
  /** Together true only of a row that may be read: see `shielded`. */
  guards(): Sql[];
}

/** A table under its alias, and the condition that ties it to the row before it. */
export interface Step {
  readonly row: Row;
  readonly from: Sql;
  readonly link: Sql;
}

/** One table on the way along a path. A many-to-many relationship has two. */
export interface Hop {
  readonly resource: Resource;
  readonly key: string;
  /** The attribute of the table before, which `key` equals. */
  readonly sourceKey: string;
}

export function tableName({ engine, namespace }: Writer, { name, definition }: Resource): Sql {
  const parts = tableParts(definition.table ?? name, namespace).map((part) => engine.identifier(part));
  return joined(parts, '.');
}

export function attributeOf(row: Row, name: string): Sql {
  return row.column(row.resource.fields.get(name)?.definition.column ?? name);
}

export function baseConditions(row: Row): Sql[] {
  const visible = row.writer.visible(row.resource);
  return visible ? [visible({ ...row, guards: () => [] })] : [];
}

/**
 * Engines test conditions in any order, so one that can raise an error, such as an overflow, might do so on a row that
 * a base filter hides, and the error would tell of that row. CASE fixes the order.
 */
export function shielded(row: Row, condition: Sql): Sql {
  const guards = row.guards();
  return guards.length ? sql`(case when ${logic('and', guards)} then ${condition} end)` : condition;
}

/** A row of the resource's table, which the statement calls `alias`. */
export function ownRow(writer: Writer, resource: Resource, alias: Sql): Row {
  const row: Row = {
    writer,
    resource,
    depth: 0,
    column: (name) => new Column(alias, name, writer.engine.identifier(name)),
    guards: () => baseConditions(row),
  };
  return row;
}

function hopsOf(relationship: Relationship): Hop[] {
  const { type, through, destination, sourceAttribute, destinationAttribute } = relationship;
  if (type === 'many_to_many' && !through) refuse('SQL', `follow ${shownName(relationship)} without a join table`);
  if (!through) return [{ resource: destination, key: destinationAttribute, sourceKey: sourceAttribute }];
  return [
    { resource: through, key: relationship.sourceAttributeOnJoin, sourceKey: sourceAttribute },
    { resource: destination, key: destinationAttribute, sourceKey: relationship.destinationAttributeOnJoin },
  ];
}

function stepTo(source: Row, { resource, key }: Hop, linkTo: (key: Sql) => Sql, guards: () => Sql[]): Step {
  const { writer } = source;
  const depth = source.depth + 1;
  const alias = raw(`ff_${depth}`);
  const own = { ...ownRow(writer, resource, alias), depth };
  const link = linkTo(attributeOf(own, key));
  const row = { ...own, guards: () => [...guards(), link, ...baseConditions(own)] };
  return { row, from: sql`${tableName(writer, resource)} as ${alias}`, link };
}

/** The tables to join along a path. A row that is reached in two ways is there twice. Base filters are left out. */
export function joinAlong(start: Row, path: Path): Step[] {
  const steps: Step[] = [];
  for (const hop of path.flatMap(hopsOf)) {
    const source = steps.at(-1)?.row ?? start;
    const linkTo = (key: Sql): Sql => sql`${key} = ${attributeOf(source, hop.sourceKey)}`;
    steps.push(stepTo(source, hop, linkTo, () => source.guards()));
  }
  return steps;
}

/** FROM and WHERE. */
export function clauses(steps: readonly Step[], conditions: readonly Sql[]): Sql {
  const where = logic('and', [...steps.map(({ link }) => link), ...conditions]);
  return sql`from ${joined(steps.map(({ from }) => from))} where ${where}`;
}

/** The rows at the end of a path, each once. Only the last table's base filter is left out. */
export function reach(start: Row, path: Path): Step {
  const steps = joinAlong(start, path);
  const last = path.flatMap(hopsOf).at(-1) as Hop;
  const way = steps.slice(0, -1);
  const source = way.at(-1)?.row;
  if (!source) return steps[0] as Step;
  const visible = way.flatMap(({ row }) => baseConditions(row));
  const keys = sql`select ${attributeOf(source, last.sourceKey)} ${clauses(way, visible)}`;
  const linkTo = (key: Sql): Sql => sql`${key} in (${keys})`;
  return stepTo(source, last, linkTo, () => start.guards());
}

/** The one row that a path leads to, or a row of nils. Each column of a to-one row is a subquery. */
export function rowAt(start: Row, path: Path): Row {
  return path.reduce((source: Row, relationship, index): Row => {
    const shared = start.shared?.get(pathName(path.slice(0, index + 1)));
    if (shared) return { ...shared, depth: start.depth };
    const { destination, type } = relationship;
    const step = reach(source, [relationship]);
    const keys = destination.primaryKey.map((name) => attributeOf(step.row, name));
    // Nothing stops a table from holding two rows of a has_one.
    const order = type === 'has_one' && keys.length ? sql` order by ${joined(keys)}` : raw('');
    const rest = sql`${clauses([step], baseConditions(step.row))}${order} limit 1`;
    return { ...source, resource: destination, column: (name) => sql`(select ${step.row.column(name)} ${rest})` };
  }, start);
}
