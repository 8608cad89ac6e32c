// Opens a database with whichever driver the project has. Each is typed by the little that is used of it.

import type { DatabaseRequest } from '@filterform/sql/internal';
import { existsSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { loadFromProject } from './project';

export interface Session {
  readonly select: DatabaseRequest['select'];
  close(): unknown;
}

interface Driver {
  readonly name: string;
  /** Undefined when the project lacks this driver. `place` is a URL, or a SQLite file's path. */
  open(place: string): Promise<Session> | undefined;
}

type Rows = readonly unknown[];

const CONNECT_SECONDS = 10;

function driver<Module>(
  name: string,
  broughtBy: readonly string[],
  open: (module: Module, place: string) => Session | Promise<Session>,
): Driver {
  return {
    name,
    open(place) {
      const module = loadFromProject<Module>(name, process.cwd(), broughtBy);
      return module && Promise.resolve(open(module, place));
    },
  };
}

interface Pg {
  Client: new (settings: object) => {
    connect(): Promise<unknown>;
    query(sql: string, parameters: Rows): Promise<{ rows: Rows }>;
    end(): unknown;
  };
}

const pg = driver<Pg>('pg', ['@prisma/adapter-pg'], async ({ Client }, connectionString) => {
  const client = new Client({ connectionString, connectionTimeoutMillis: CONNECT_SECONDS * 1000 });
  await client.connect();
  return { select: async (sql, parameters) => (await client.query(sql, parameters)).rows, close: () => client.end() };
});

type PostgresJs = (
  url: string,
  settings: object,
) => { unsafe(sql: string, parameters: Rows): Promise<Rows>; end(): unknown };

const postgresJs = driver<PostgresJs>('postgres', [], (connect, url) => {
  const client = connect(url, { max: 1, connect_timeout: CONNECT_SECONDS });
  return { select: (sql, parameters) => client.unsafe(sql, parameters), close: () => client.end() };
});

interface Mysql2 {
  createConnection(url: string): Promise<{ query(sql: string, parameters: Rows): Promise<[Rows]>; end(): unknown }>;
}

const mysql2 = driver<Mysql2>('mysql2/promise', [], async (module, url) => {
  const client = await module.createConnection(url);
  return { select: async (sql, parameters) => (await client.query(sql, parameters))[0], close: () => client.end() };
});

interface Mariadb {
  createConnection(url: string): Promise<{ query(sql: string, parameters: Rows): Promise<Rows>; end(): unknown }>;
}

const mariadb = driver<Mariadb>('mariadb', ['@prisma/adapter-mariadb'], async (module, url) => {
  const client = await module.createConnection(url.replace(/^\w+/, 'mariadb'));
  return { select: (sql, parameters) => client.query(sql, parameters), close: () => client.end() };
});

type BetterSqlite = new (
  file: string,
  settings: object,
) => { prepare(sql: string): { all(parameters: Rows): Rows }; close(): unknown };

function openReadOnly(Database: BetterSqlite, file: string): Session {
  const database = new Database(file, { readonly: true });
  return {
    select: (sql, parameters) => Promise.resolve(database.prepare(sql).all(parameters)),
    close: () => database.close(),
  };
}

const betterSqlite = driver('better-sqlite3', ['@prisma/adapter-better-sqlite3'], openReadOnly);
const nativeLibsql = driver('libsql', [], openReadOnly);

interface Libsql {
  createClient(settings: object): { execute(statement: object): Promise<{ rows: Rows }>; close(): unknown };
}

const libsql = driver<Libsql>('@libsql/client', ['@prisma/adapter-libsql'], (module, file) => {
  const client = module.createClient({ url: pathToFileURL(file).href });
  return { select: async (sql, args) => (await client.execute({ sql, args })).rows, close: () => client.close() };
});

type SqlJs = () => Promise<{
  Database: new (bytes: Uint8Array) => {
    exec(sql: string, parameters: Rows): { columns: string[]; values: Rows[] }[];
    close(): unknown;
  };
}>;

const sqlJs = driver<SqlJs>('sql.js', [], async (start, file) => {
  const log = `${file}-wal`;
  if (existsSync(log) && (await stat(log)).size > 0)
    throw new Error('its latest changes are in a -wal file, which sql.js cannot read. Close the app that has it open');
  const database = new (await start()).Database(await readFile(file));
  const select = (sql: string, parameters: Rows): Rows =>
    database
      .exec(sql, parameters)
      .flatMap(({ columns, values }) =>
        values.map((row) => Object.fromEntries(columns.map((name, index) => [name, row[index]]))),
      );
  return { select: (sql, parameters) => Promise.resolve(select(sql, parameters)), close: () => database.close() };
});

const DRIVERS: Record<DatabaseRequest['dialect'], readonly Driver[]> = {
  postgres: [pg, postgresJs],
  mysql: [mysql2, mariadb],
  sqlite: [betterSqlite, libsql, nativeLibsql, sqlJs],
};

export async function openSession(dialect: DatabaseRequest['dialect'], place: string): Promise<Session> {
  for (const each of DRIVERS[dialect]) {
    const session = await each.open(place);
    if (session) return session;
  }
  const names = DRIVERS[dialect].map(({ name }) => name.replace('/promise', ''));
  throw new Error(
    `this project has no driver for it. Install ${names.join(' or ')}, or run the command in a project that has one`,
  );
}
