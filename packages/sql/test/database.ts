import { randomUUID } from 'node:crypto';
import { PGlite } from '@electric-sql/pglite';
import { citext } from '@electric-sql/pglite/contrib/citext';
import { pg_trgm } from '@electric-sql/pglite/contrib/pg_trgm';
import {
  FilterFailure,
  parseFilterText,
  unwrap,
  type Expression,
  type Field,
  type FilterError,
  type Resource,
  type ValueType,
} from 'filterform';
import { pglitePool } from 'filterform/sql';
import { CompiledQuery, Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';

/** When set, the tests run on this server through `pg`, each file in a schema of its own. Otherwise on PGlite. */
export const SERVER_URL = process.env.TEST_DATABASE_URL;

export interface Database {
  readonly kysely: Kysely<Record<string, Record<string, unknown>>>;
  readonly driver: PGlite | pg.Pool;
  readonly namespace: string;
  /** Every statement that Kysely has sent. */
  readonly log: { readonly sql: string; readonly parameters: readonly unknown[] }[];
  query(sql: string, parameters?: readonly unknown[]): Promise<Record<string, unknown>[]>;
  run(script: string): Promise<void>;
  close(): Promise<void>;
}

export async function openDatabase(): Promise<Database> {
  const namespace = `test_${randomUUID().slice(0, 8)}`;
  // A zone and a date style that nothing else uses show up whatever depends on the session.
  const settings = [`search_path=${namespace},public`, 'timezone=Pacific/Chatham', 'datestyle=German', 'jit=off'];
  const options = settings.map((setting) => `-c ${setting}`).join(' ');
  const driver = SERVER_URL
    ? new pg.Pool({ connectionString: SERVER_URL, options, application_name: namespace, max: 4 })
    : await PGlite.create({ extensions: { citext, pg_trgm } });
  if (driver instanceof pg.Pool) {
    driver.on('error', () => undefined);
    driver.on('connect', (client) => client.on('error', () => undefined));
  }
  const run = async (script: string): Promise<void> => {
    await (driver instanceof pg.Pool ? driver.query(script) : driver.exec(script));
  };
  await run(`
    select pg_advisory_xact_lock(1);
    create extension if not exists citext schema public;
    create extension if not exists pg_trgm schema public;
    create schema ${namespace};
    ${settings.map((setting) => `select set_config('${setting.replace('=', "', '")}', false);`).join('')}`);
  const log: Database['log'] = [];
  const kysely: Database['kysely'] = new Kysely({
    dialect: new PostgresDialect({ pool: driver instanceof pg.Pool ? driver : pglitePool(driver) }),
    log: ({ query }) => void log.push(query),
  });
  const query: Database['query'] = async (sql, parameters = []) =>
    (await kysely.executeQuery<Record<string, unknown>>(CompiledQuery.raw(sql, [...parameters]))).rows;
  const close = async (): Promise<void> => {
    await query(`drop schema ${namespace} cascade`);
    await kysely.destroy();
  };
  return { kysely, driver, namespace, log, query, run, close };
}

const COLUMN_TYPES: Readonly<Record<string, string>> = {
  string: 'text',
  enum: 'text',
  ci_string: 'citext',
  decimal: 'numeric',
  float: 'float8',
  utc_datetime: 'timestamptz',
  naive_datetime: 'timestamp',
  map: 'jsonb',
  embedded: 'jsonb',
  union: 'jsonb',
};

function columnType(type: ValueType): string {
  return type.items ? `${columnType(type.items)}[]` : (COLUMN_TYPES[type.type] ?? type.type);
}

type Schema = Readonly<Record<string, Resource>>;
type Tables = Readonly<Record<string, readonly object[]>>;

const columnOf = (field: Field): string => field.definition.column ?? field.name;
const attributesOf = ({ fields }: Resource): Field[] => [...fields.values()].filter(({ kind }) => kind === 'attribute');

export function quotedTable({ name, definition }: Resource): string {
  return `"${(definition.table ?? name).replace('.', '"."')}"`;
}

/** Replaces the rows of each resource's table. */
export async function fillTables(database: Database, schema: Schema, tables: Tables): Promise<void> {
  for (const resource of Object.values(schema)) {
    const table = quotedTable(resource);
    const rowType = table.includes('.') ? table : `${database.namespace}.${table}`;
    const rows = (tables[resource.name] ?? []).map((row) =>
      Object.fromEntries(
        attributesOf(resource).map((field) => {
          const value = (row as Record<string, unknown>)[field.name];
          return [columnOf(field), field.type === 'naive_datetime' && value ? `${value as string}Z` : value];
        }),
      ),
    );
    await database.run(`delete from ${table}`);
    // Backwards, so that no order comes for free.
    await database.query(
      `insert into ${table} select * from jsonb_populate_recordset(null::${rowType}, $1::text::jsonb)`,
      [JSON.stringify(rows.reverse())],
    );
  }
}

/** Makes and fills a table for each resource. `types` has other column types, by attribute name. */
export async function createTables(
  database: Database,
  schema: Schema,
  tables: Tables,
  types: Readonly<Record<string, string>> = {},
): Promise<void> {
  for (const resource of Object.values(schema)) {
    const columns = attributesOf(resource).map((field) => {
      const type = types[field.name] ?? field.definition.columnType ?? columnType(field);
      return `"${columnOf(field)}" ${type}${resource.primaryKey.join() === field.name ? ' primary key' : ''}`;
    });
    await database.run(`create table ${quotedTable(resource)} (${columns.join(', ')})`);
  }
  await fillTables(database, schema, tables);
  await database.run(`analyze ${Object.values(schema).map(quotedTable).join(', ')}`);
}

export function filterOf<R extends Resource>(resource: R, text: string): Expression<R> {
  return unwrap(parseFilterText(resource, text));
}

/** The errors that a source rejects with. */
export async function errorsOf(work: Promise<unknown>): Promise<readonly FilterError[]> {
  const outcome = await work.catch((error: unknown) => error);
  if (outcome instanceof FilterFailure) return outcome.errors;
  throw new Error(
    `Expected a FilterFailure, but got ${outcome instanceof Error ? outcome.stack : JSON.stringify(outcome)}`,
  );
}
