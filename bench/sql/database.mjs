// The PostgreSQL server of a contest.
import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';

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
