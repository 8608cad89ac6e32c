// The handler when PostgreSQL is slow or goes away. PGlite has no connections to lose, and no timer.
import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { defineSchema } from 'filterform';
import { createSqlSource } from 'filterform/sql';
import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import { afterAll, expect, test, vi } from 'vitest';
import { createTables, openDatabase, SERVER_URL } from '../../sql/test/database';
import { asking, clientOf, post } from './serve';
import { serve } from './trust-suite';
import { createWorlds } from './trust-worlds';

const world = createWorlds()[0]!;
const database = await openDatabase();
afterAll(() => database.close());
await createTables(database, world.schema, world.tables);

const sale = defineSchema(world.definitions, {
  operators: {
    slowly: { types: ['string'], sql: (field, value, sql) => sql`pg_sleep(${value}::float8)::text <> ${field}` },
  },
}).sale!;
const handler = serve(createSqlSource(sale, database.kysely));

const sleepers = () =>
  database.query(`select pid from pg_stat_activity where application_name = $1 and wait_event = 'PgSleep'`, [
    database.namespace,
  ]);
const untilSleepers = (count: number) =>
  vi.waitFor(async () => expect(await sleepers()).toHaveLength(count), { timeout: 20_000 });

test('stops a statement that runs past the timeout', async () => {
  const impatient = serve(createSqlSource(sale, database.kysely), { limits: { timeout: 300 } });
  expect(await post(impatient, asking('slowly(title, "100")'))).toMatchObject({
    status: 504,
    body: { errors: [{ code: 'limit_exceeded' }] },
  });
  await untilSleepers(0);
  expect((await database.query('show statement_timeout'))[0]).toEqual({ statement_timeout: '0' });
});

test('is answered again after it ends a backend in mid-statement', async () => {
  const pending = post(handler, asking('slowly(title, "100")'));
  await untilSleepers(1);
  await database.query('select pg_terminate_backend($1)', [(await sleepers())[0]?.pid]);
  expect((await pending).status).toBe(503);
  expect((await clientOf(sale, handler).read({})).count).toBe(2);
});

test('is answered again after every socket is cut, busy or idle, and new ones are refused for a while', async () => {
  const target = new URL(SERVER_URL ?? '');
  const sockets = new Set<Socket>();
  let down = false;
  const relay = createServer((near) => {
    if (down) return void near.destroy();
    const far = connect(Number(target.port || 5432), target.hostname);
    for (const socket of [near, far]) sockets.add(socket.on('error', () => undefined));
    near.pipe(far).pipe(near);
  }).listen(0, '127.0.0.1');
  await once(relay, 'listening');
  const relayed = Object.assign(new URL(target), { host: `127.0.0.1:${(relay.address() as AddressInfo).port}` });
  const pool = new pg.Pool({
    connectionString: relayed.href,
    options: `-c search_path=${database.namespace}`,
    application_name: database.namespace,
    max: 2,
  });
  pool.on('error', () => undefined);
  pool.on('connect', (client) => client.on('error', () => undefined));
  const served = serve(createSqlSource(sale, new Kysely({ dialect: new PostgresDialect({ pool }) })));
  const statusesOf = async (count: number) =>
    (await Promise.all(Array.from({ length: count }, () => post(served, asking())))).map(({ status }) => status);
  try {
    expect(await statusesOf(2)).toEqual([200, 200]);
    const pending = post(served, asking('slowly(title, "100")'));
    await untilSleepers(1);
    down = true;
    for (const socket of sockets) socket.destroy();
    expect([(await pending).status, ...(await statusesOf(3))]).toEqual([503, 503, 503, 503]);
    down = false;
    expect(await statusesOf(3)).toEqual([200, 200, 200]);
  } finally {
    for (const { pid } of await sleepers()) await database.query('select pg_terminate_backend($1)', [pid]);
    await pool.end();
    relay.close();
  }
});
