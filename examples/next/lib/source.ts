// The only file that knows the database: an embedded PostgreSQL, seeded on the first request.

import { PGlite } from '@electric-sql/pglite';
import { createSqlSource, pglitePool } from 'filterform/sql';
import { Kysely, PostgresDialect, type PostgresPool } from 'kysely';
import { readAirports, readFlights } from './data';
import { flight } from './schema';

declare global {
  var flightsPool: Promise<PostgresPool> | undefined;
}

async function openPool(): Promise<PostgresPool> {
  const pglite = await PGlite.create();
  await pglite.exec(`
    create table airport (id text primary key, name text, city text, state text);
    create table flight (
      id integer primary key, date date, delay integer, distance integer,
      origin_id text references airport, destination_id text references airport
    );
  `);
  await pglite.query('insert into airport select * from json_populate_recordset(null::airport, $1)', [readAirports()]);
  await pglite.query('insert into flight select * from json_populate_recordset(null::flight, $1)', [readFlights()]);
  await pglite.exec('analyze');
  return pglitePool(pglite);
}

/** Next.js bundles the page and the route apart, and both must reach the one database. */
function pool(): Promise<PostgresPool> {
  globalThis.flightsPool ??= openPool();
  return globalThis.flightsPool;
}

const database = new Kysely({ dialect: new PostgresDialect({ pool }) });

// The browser's source has the same key, so it finds the rows that the server has read.
export const source = createSqlSource(flight, database, { key: 'flights' });
