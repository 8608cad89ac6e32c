import { PGlite } from '@electric-sql/pglite';
import { pglitePool } from 'filterform/sql';
import { Kysely, PostgresDialect, type PostgresPool } from 'kysely';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import pg from 'pg';
import { seed } from './seed';

export type Database = Kysely<Record<string, Record<string, unknown>>>;

const IN_MEMORY = 'memory://';

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** PGlite does not lock its folder, and two processes in one would damage it. */
function claim(folder: string): string {
  mkdirSync(folder, { recursive: true });
  const [lock, data, ready] = [join(folder, 'pid'), join(folder, 'data'), join(folder, 'ready')];
  if (existsSync(lock) && isRunning(Number(readFileSync(lock, 'utf8')))) {
    console.log('Another dashboard is using the database, so this one keeps its changes in memory only.');
    return IN_MEMORY;
  }
  writeFileSync(lock, String(process.pid));
  // A first start that was interrupted leaves half a database, with nothing of the user's in it.
  if (!existsSync(ready) && existsSync(join(folder, 'starting'))) rmSync(data, { recursive: true, force: true });
  writeFileSync(join(folder, 'starting'), '');
  return data;
}

async function embeddedPool(): Promise<PostgresPool> {
  const { DATABASE_FOLDER: folder = fileURLToPath(new URL('../.cache/database', import.meta.url)) } = process.env;
  const data = folder === IN_MEMORY ? IN_MEMORY : claim(folder);
  console.log('Starting the embedded PostgreSQL…');
  const pglite = await PGlite.create(data);
  if (data !== IN_MEMORY) writeFileSync(join(folder, 'ready'), '');
  return pglitePool(pglite);
}

function serverPool(connectionString: string): PostgresPool {
  console.log('Connecting to the PostgreSQL server in DATABASE_URL…');
  const pool = new pg.Pool({ connectionString, connectionTimeoutMillis: 10_000 });
  // Without listeners, a dropped connection would end the process.
  pool.on('error', (error) => console.error(`A database connection was lost: ${error.message}`));
  pool.on('connect', (client) => client.on('error', () => undefined));
  return pool;
}

/** The server in DATABASE_URL, or else PGlite in DATABASE_FOLDER, seeded if need be. */
export async function openDatabase(): Promise<Database> {
  const { DATABASE_URL: url } = process.env;
  const database: Database = new Kysely({
    dialect: new PostgresDialect({ pool: url ? serverPool(url) : await embeddedPool() }),
  });
  await seed(database, console.log);
  console.log('The database is ready.');
  return database;
}
