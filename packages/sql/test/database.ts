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

/** Makes and fills a table for each resource. `types` has other column types, by attribute name. */
export async function createTables(
  database: Database,
  schema: Readonly<Record<string, Resource>>,
  tables: Readonly<Record<string, readonly object[]>>,
  types: Readonly<Record<string, string>> = {},
): Promise<void> {
  const nameOf = (field: Field): string => field.definition.column ?? field.name;
  for (const { name, definition, fields, primaryKey } of Object.values(schema)) {
    const table = `"${definition.table ?? name}"`;
    const attributes = [...fields.values()].filter(({ kind }) => kind === 'attribute');
    const columns = attributes.map((field) => {
      const type = types[field.name] ?? field.definition.columnType ?? columnType(field);
      return `"${nameOf(field)}" ${type}${primaryKey.join() === field.name ? ' primary key' : ''}`;
    });
    const rows = (tables[name] ?? []).map((row) =>
      Object.fromEntries(
        attributes.map((field) => {
          const value = (row as Record<string, unknown>)[field.name];
          return [nameOf(field), field.type === 'naive_datetime' && value ? `${value as string}Z` : value];
        }),
      ),
    );
    await database.run(`create table ${table} (${columns.join(', ')})`);
    // Backwards, so that no order comes for free.
    await database.query(
      `insert into ${table} select * from jsonb_populate_recordset(null::${database.namespace}.${table}, $1::text::jsonb)`,
      [JSON.stringify(rows.reverse())],
    );
    await database.run(`analyze ${table}`);
  }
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
