import { PGlite } from '@electric-sql/pglite';
import { createSqlSource, pglitePool } from 'filterform/sql';
import { Kysely, PostgresDialect } from 'kysely';
import { order, rows } from './orders.js';

async function openPool() {
  const pglite = await PGlite.create();
  await pglite.exec('create table orders (id integer primary key, note text, placed_on date, status text)');
  await pglite.query('insert into orders select * from json_populate_recordset(null::orders, $1)', [rows]);
  return pglitePool(pglite);
}

// Next.js bundles the page and the route apart, and both must reach the one database.
const pool = () => (globalThis.ordersPool ??= openPool());

export const source = createSqlSource(order, new Kysely({ dialect: new PostgresDialect({ pool }) }), { key: 'orders' });
