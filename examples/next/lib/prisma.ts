// The Prisma client, on an embedded PostgreSQL that is seeded on the first request.
// With a server, this file is `new PrismaClient({ adapter: new PrismaPg({ connectionString }) })`.

import { PGlite } from '@electric-sql/pglite';
import { PrismaPGlite } from 'pglite-prisma-adapter';
import { PrismaClient } from '../generated/client';
import { readAirports, readFlights } from './data';

declare global {
  var flightsClient: PrismaClient | undefined;
}

async function connect() {
  const pglite = await PGlite.create();
  await pglite.exec(`
    create table "Airport" (id text primary key, name text, city text, state text);
    create table "Flight" (
      id integer primary key, date date, delay integer, distance integer,
      "originId" text references "Airport", "destinationId" text references "Airport"
    );
  `);
  await pglite.query('insert into "Airport" select * from json_populate_recordset(null::"Airport", $1)', [
    readAirports(),
  ]);
  await pglite.query('insert into "Flight" select * from json_populate_recordset(null::"Flight", $1)', [readFlights()]);
  await pglite.exec('analyze');
  return new PrismaPGlite(pglite).connect();
}

// Next.js bundles the page and the route apart, and both must reach the one database.
globalThis.flightsClient ??= new PrismaClient({ adapter: { provider: 'postgres', adapterName: 'pglite', connect } });

export const prisma = globalThis.flightsClient;
