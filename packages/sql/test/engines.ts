// SQLite and MySQL behind Kysely, and tables for a schema on either.
import { randomUUID } from 'node:crypto';
import { createRequire } from 'node:module';
import type { Field, Json, Resource } from 'filterform';
import { CompiledQuery, Kysely, MysqlDialect, SqliteDialect, type Dialect, type SqliteDatabase } from 'kysely';
import { createPool, type PoolOptions } from 'mysql2';
import initSqlJs, { type Database as SqlJsDatabase, type SqlValue } from 'sql.js';

export interface PlainDatabase {
  readonly dialect: 'sqlite' | 'mysql';
  readonly kysely: Kysely<Record<string, Record<string, unknown>>>;
  /** Every statement that Kysely has sent. */
  readonly log: { readonly sql: string; readonly parameters: readonly unknown[] }[];
  query(sql: string, parameters?: readonly unknown[]): Promise<Record<string, unknown>[]>;
  close(): Promise<void>;
}

function connect(name: PlainDatabase['dialect'], dialect: Dialect): PlainDatabase {
  const log: PlainDatabase['log'] = [];
  const kysely: PlainDatabase['kysely'] = new Kysely({ dialect, log: ({ query }) => void log.push(query) });
  const query: PlainDatabase['query'] = async (sql, parameters = []) =>
    (await kysely.executeQuery<Record<string, unknown>>(CompiledQuery.raw(sql, [...parameters]))).rows;
  return { dialect: name, kysely, log, query, close: () => kysely.destroy() };
}

/** sql.js in the shape of better-sqlite3, which Kysely expects. */
export function adaptSqlJs(database: SqlJsDatabase): SqliteDatabase {
  const all = (sql: string, parameters: readonly unknown[]): unknown[] => {
    const statement = database.prepare(sql, parameters as SqlValue[]);
    try {
      const rows = [];
      while (statement.step()) rows.push(statement.getAsObject());
      return rows;
    } finally {
      statement.free();
    }
  };
  return {
    close: () => database.close(),
    prepare: (sql) => ({
      reader: true,
      all: (parameters) => all(sql, parameters),
      iterate: (parameters) => all(sql, parameters).values(),
      run: () => ({ changes: 0, lastInsertRowid: 0 }),
    }),
  };
}

/** On sql.js, or on the package in the folder that `TEST_SQLITE_DRIVER` names: better-sqlite3, or one of its shape. */
export async function openSqlite(): Promise<PlainDatabase> {
  const folder = process.env.TEST_SQLITE_DRIVER;
  const Driver = folder && (createRequire(import.meta.url)(folder) as new (file: string) => SqliteDatabase);
  const database = Driver ? new Driver(':memory:') : adaptSqlJs(new (await initSqlJs()).Database());
  return connect('sqlite', new SqliteDialect({ database }));
}

/** A database of its own on the server. A zone that nothing else uses shows up whatever depends on the session. */
export async function openMysql(
  url: string | undefined,
  options: PoolOptions = {},
): Promise<PlainDatabase & { readonly url: string }> {
  if (!url) throw new Error('This test needs a server. Run it with `npm run test:engines`.');
  const name = `test_${randomUUID().slice(0, 8)}`;
  const server = createPool(url).promise();
  await server.query(`create database ${name} character set utf8mb4`);
  const own = Object.assign(new URL(url), { pathname: name }).href;
  const pool = createPool({ uri: own, connectionLimit: 1, ...options });
  pool.on('connection', (connection) => connection.query(`set time_zone = '+12:45'`));
  const database = connect('mysql', new MysqlDialect({ pool }));
  const close = async (): Promise<void> => {
    await database.close();
    await server.query(`drop database ${name}`);
    await server.end();
  };
  return { ...database, url: own, close };
}

const JSON_TYPES = { array: 'json', map: 'json', embedded: 'json', union: 'json' };

const COLUMN_TYPES: Readonly<Record<PlainDatabase['dialect'], Readonly<Record<string, string>>>> = {
  sqlite: { integer: 'integer', float: 'real', decimal: 'numeric', boolean: 'integer', utc_datetime: 'datetime' },
  mysql: {
    ...JSON_TYPES,
    integer: 'bigint',
    float: 'double',
    decimal: 'decimal(50,20)',
    boolean: 'boolean',
    date: 'date',
    time: 'time(6)',
    utc_datetime: 'datetime(6)',
    naive_datetime: 'datetime(6)',
  },
};

function toStored({ dialect }: PlainDatabase, { type }: Field, value: Json | undefined): unknown {
  if (value === null || value === undefined) return null;
  if (type in JSON_TYPES) return JSON.stringify(value);
  if (typeof value === 'boolean') return Number(value);
  return dialect === 'mysql' && type === 'utc_datetime' ? (value as string).replace('Z', '') : value;
}

/** Makes and fills a table for each resource, in place of any that is there. */
export async function createPlainTables(
  database: PlainDatabase,
  schema: Readonly<Record<string, Resource>>,
  tables: Readonly<Record<string, readonly object[]>>,
): Promise<void> {
  const text = database.dialect === 'mysql' ? 'varchar(255)' : 'text';
  for (const { name, definition, fields, primaryKey } of Object.values(schema)) {
    const table = `\`${definition.table ?? name}\``;
    const attributes = [...fields.values()].filter(({ kind }) => kind === 'attribute');
    const columns = attributes.map((field) => {
      const type = COLUMN_TYPES[database.dialect][field.type] ?? text;
      return `\`${field.definition.column ?? field.name}\` ${type}${primaryKey.join() === field.name ? ' primary key' : ''}`;
    });
    await database.query(`drop table if exists ${table}`);
    await database.query(`create table ${table} (${columns.join(', ')})`);
    const rows = (tables[name] ?? []) as readonly Record<string, Json>[];
    if (!rows.length) continue;
    const places = rows.map(() => `(${attributes.map(() => '?').join(', ')})`).join(', ');
    // Backwards, so that no order comes for free.
    const values = [...rows]
      .reverse()
      .flatMap((row) => attributes.map((one) => toStored(database, one, row[one.name])));
    await database.query(`insert into ${table} values ${places}`, values);
  }
}
