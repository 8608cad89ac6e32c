// A filter as a condition for a Drizzle query. Drizzle is never imported: the app lends its `sql` tag and its table.
import type { Context, Json } from 'filterform';
import type { FilterInput } from 'filterform/backend';
import { arrayText } from './compile/types';
import { chooseDialect, type SqlDialect } from './dialect';
import { Column, toTemplate } from './fragment';
import { writeCondition } from './to-sql';

/** The part of Drizzle's `sql` that is used here. */
interface SqlTag<Condition> {
  (texts: TemplateStringsArray, ...values: never[]): Condition;
  param(value: unknown): unknown;
}

/** A query's context, with the app's own `sql` from Drizzle and the table that is filtered. */
export interface DrizzleContext<Condition> extends Context {
  /** `sql` from `drizzle-orm`. */
  readonly sql: SqlTag<Condition>;
  /** The resource's table, an alias of it, or the columns that a `where` callback is given. */
  readonly table: object;
  /** The table's columns tell it, so it is rarely needed. */
  readonly dialect?: SqlDialect;
}

interface DrizzleColumn {
  readonly name: string;
  /** Such as `PgInteger`. */
  readonly columnType: string;
  /** Whether `name` is only the key in the table's definition, which the database's `casing` option may respell. */
  readonly keyAsName?: boolean;
}

const BY_PREFIX: Readonly<Record<string, SqlDialect>> = { Pg: 'postgres', SQLite: 'sqlite', MySql: 'mysql' };

function columnsOf(table: object | undefined): DrizzleColumn[] {
  const members = Object.values(table ?? {}) as (Partial<DrizzleColumn> | undefined)[];
  const columns = members.filter((member): member is DrizzleColumn => typeof member?.columnType === 'string');
  if (!columns.length) throw new TypeError('toDrizzleWhere needs a Drizzle table, as in { sql, table: orders }.');
  return columns;
}

const isFlatList = (value: unknown): value is Json[] =>
  Array.isArray(value) && value.every((item) => item === null || typeof item !== 'object');

const withoutCasing = (name: string): string => name.replaceAll('_', '').toLowerCase();

function findColumn(columns: readonly DrizzleColumn[], wanted: string): DrizzleColumn {
  const column =
    columns.find(({ name }) => name === wanted) ??
    columns.find(({ name, keyAsName }) => keyAsName && withoutCasing(name) === withoutCasing(wanted));
  if (column) return column;
  throw new TypeError(`The Drizzle table has no column "${wanted}". Add it, or give the attribute's "column".`);
}

/**
 * `toSql` as a condition for Drizzle's `where`, on PostgreSQL, SQLite or MySQL. It holds the table's own columns, so
 * it follows the alias that `db.query` gives them. Throws a `FilterFailure` where `toSql` gives errors.
 *
 * @example
 * import { sql } from 'drizzle-orm';
 * import { integer, pgTable } from 'drizzle-orm/pg-core';
 *
 * const table = pgTable('order', { id: integer().primaryKey() });
 * await db.select().from(table).where(toDrizzleWhere(query, { sql, table }));
 */
export function toDrizzleWhere<Condition>(
  filter: FilterInput,
  { sql, table, dialect, ...context }: DrizzleContext<Condition>,
): Condition {
  const columns = columnsOf(table);
  const [, found] = Object.entries(BY_PREFIX).find(([prefix]) => columns[0]?.columnType.startsWith(prefix)) ?? [];
  const chosen = chooseDialect(dialect, found);
  const written = writeCondition(filter, { ...context, dialect: chosen });
  const { texts, values } = toTemplate(written.condition, written.mostParameters, written.table);
  // Drizzle sends its own lists as text, and on Postgres.js it switches off the writing of some arrays.
  const bind = (value: unknown): unknown =>
    sql.param(chosen === 'postgres' && isFlatList(value) ? arrayText(value) : value);
  const chunks = values.map((value) => (value instanceof Column ? findColumn(columns, value.name) : bind(value)));
  return sql(Object.assign(texts, { raw: texts }), ...(chunks as never[]));
}
