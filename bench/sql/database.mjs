// The PostgreSQL server of a contest.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';

/** Unless TEST_DATABASE_URL names a server, runs the script again beside a throwaway one, and exits as it does. */
export function needServer(scriptUrl) {
  if (process.env.TEST_DATABASE_URL) return;
  const starter = fileURLToPath(new URL('../../scripts/postgres.js', import.meta.url));
  const command = [starter, process.execPath, ...process.execArgv, fileURLToPath(scriptUrl)];
  process.exit(spawnSync(process.execPath, command, { stdio: 'inherit' }).status ?? 1);
}

/** A pool of ten that works in a PostgreSQL schema of its own, so that it touches no other table. */
export function connect(namespace, log) {
  const pool = new pg.Pool({
    connectionString: process.env.TEST_DATABASE_URL,
    options: `-c search_path=${namespace}`,
    application_name: namespace,
    max: 10,
  });
  pool.on('error', console.error);
  return { pool, kysely: new Kysely({ dialect: new PostgresDialect({ pool }), log }) };
}
