// Timeouts and cancelling. PGlite has one connection and no timer, so these need a server.
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { serve } from '@hono/node-server';
import { defineSchema } from 'filterform';
import { createHandler, createHttpSource } from 'filterform/http';
import { createSqlSource } from 'filterform/sql';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { Kysely, PostgresDialect, sql } from 'kysely';
import pg from 'pg';
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { openDatabase, SERVER_URL, type Database } from './database';
import { startPooler } from './pooler';

describe('on a server', () => {
  let database: Database;
  const view = (name: string) =>
    defineSchema({ item: { table: `${database.namespace}.${name}`, attributes: { id: 'integer' } } }).item;

  beforeAll(async () => {
    database = await openDatabase();
    await database.run(`
      create view endless as select 1 as id from pg_sleep(600);
      create view brief as select 1 as id from pg_sleep(0.005);
      create view quick as select 1 as id;
      create view broken as select 1 / (random() * 0)::int as id;
      create table written (id int)`);
  });
  afterEach(async () => {
    for (const { pid } of await sleepers()) await database.query('select pg_cancel_backend($1)', [pid]);
  });
  afterAll(() => database.close());

  const sleepers = () =>
    database.query(`select pid from pg_stat_activity where wait_event = 'PgSleep' and query like $1`, [
      `%${database.namespace}%endless%`,
    ]);
  const untilSleepers = (count: number) =>
    vi.waitFor(async () => expect(await sleepers()).toHaveLength(count), { timeout: 20_000 });

  function connect(config: pg.PoolConfig = {}) {
    const pool = new pg.Pool({ connectionString: SERVER_URL, max: 4, ...config });
    pool.on('error', () => undefined);
    pool.on('connect', (client) => client.on('error', () => undefined));
    const kysely = new Kysely<{ written: { id: number } }>({ dialect: new PostgresDialect({ pool }) });
    onTestFinished(() => kysely.destroy());
    return { pool, kysely };
  }

  function startEndless(kysely: Kysely<any>, options = {}) {
    const controller = new AbortController();
    const outcome = createSqlSource(view('endless'), kysely, options)
      .read({}, { signal: controller.signal })
      .catch((error: Error) => error.name);
    return { abort: () => controller.abort(), outcome };
  }

  const ways = [
    { name: 'directly', max: 4, open: async () => SERVER_URL },
    // The pooler has fewer connections than the app's pool, so it is the one that is full.
    { name: 'behind PgBouncer', max: 10, open: () => startPooler(SERVER_URL ?? '', 4) },
  ];
  describe.each(ways)('$name', ({ max, open }) => {
    test('an abort stops its statement, and no other', async () => {
      const { kysely } = connect({ connectionString: await open(), max });
      const kept = startEndless(kysely);
      await untilSleepers(1);
      const before = await sleepers();
      const dropped = startEndless(kysely);
      await untilSleepers(2);
      dropped.abort();
      expect(await dropped.outcome).toBe('AbortError');
      await untilSleepers(1);
      expect(await sleepers()).toEqual(before);
      kept.abort();
      await untilSleepers(0);
    });

    test('also when more reads have been started than there are connections', async () => {
      const { kysely, pool } = connect({ connectionString: await open(), max });
      const first = [startEndless(kysely), startEndless(kysely.withSchema('public'))];
      await untilSleepers(2);
      const reads = [...first, ...Array.from({ length: 10 }, () => startEndless(kysely.withSchema('public')))];
      await untilSleepers(3);
      for (const { abort } of reads) abort();
      await untilSleepers(0);
      expect((await createSqlSource(view('quick'), kysely).read({})).count).toBe(1);
      await vi.waitFor(() => expect(pool.idleCount).toBe(pool.totalCount), { timeout: 20_000 });
    });

    test("aborts that race with their statements' ends never hit a neighbour", async () => {
      const { kysely } = connect({ connectionString: await open(), max });
      const source = createSqlSource(view('brief'), kysely, { count: false });
      const aborting = async () => {
        for (let round = 0; round < 60; round++) {
          const reading = source.read({}, { signal: AbortSignal.timeout(round % 20) });
          await reading.catch((error: Error) => expect(error.name).toBe('TimeoutError'));
        }
      };
      const bystander = async () => {
        for (let round = 0; round < 60; round++) expect((await source.read({})).rows).toHaveLength(1);
      };
      await Promise.all([aborting(), aborting(), bystander(), bystander()]);
    });
  });

  test('a burst that would fill the pool at once leaves a connection to cancel with', async () => {
    const { kysely } = connect();
    const reads = Array.from({ length: 12 }, () => startEndless(kysely));
    await untilSleepers(3);
    for (const { abort } of reads) abort();
    await untilSleepers(0);
  });

  test.each([1, 2])('a pool of %i still answers every read', async (max) => {
    const source = createSqlSource(view('brief'), connect({ max }).kysely);
    const replies = await Promise.all(
      Array.from({ length: 8 }, () => source.read({}, { signal: new AbortController().signal })),
    );
    expect(replies.map(({ count }) => count)).toEqual(Array(8).fill(1));
  });

  test('a spare connection that is lost is replaced', async () => {
    const { kysely } = connect({ application_name: `${database.namespace} spare` });
    const reads = [startEndless(kysely), startEndless(kysely)];
    await untilSleepers(2);
    const endSpare = `select pg_terminate_backend(pid) from pg_stat_activity
      where application_name = $1 and state = 'idle in transaction'`;
    await vi.waitFor(async () =>
      expect(await database.query(endSpare, [`${database.namespace} spare`])).toHaveLength(1),
    );
    for (const { abort } of reads) abort();
    await untilSleepers(0);
  });

  test("a client that goes away from Hono's Node server stops its statement", async () => {
    const resource = view('endless');
    const handler = createHandler(createSqlSource(resource, connect().kysely), { limits: { timeout: Infinity } });
    const app = new Hono().use(bodyLimit({ maxSize: 10_000 })).all('/', (c) => handler(c.req.raw));
    const server = serve({ fetch: app.fetch, port: 0, hostname: '127.0.0.1', overrideGlobalObjects: false });
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    const controller = new AbortController();
    const reading = createHttpSource(resource, { url }).read({}, { signal: controller.signal });
    await untilSleepers(1);
    controller.abort();
    await expect(reading).rejects.toMatchObject({ name: 'AbortError' });
    await untilSleepers(0);
  });

  test("the lower of the handler's timeout and the role's holds", async () => {
    await database.run(
      `create view setting as select setting::int as id from pg_settings where name = 'statement_timeout'`,
    );
    const timeoutUnder = async (own: string) => {
      const source = createSqlSource(view('setting'), connect({ options: `-c statement_timeout=${own}` }).kysely);
      return (await source.read({}, { timeout: 100_000 })).rows[0]?.id;
    };
    expect(await timeoutUnder('20s')).toBe(20_000);
    for (const own of ['0', '1h']) expect(await timeoutUnder(own)).toSatisfy((ms) => ms > 50_000 && ms <= 100_000);
  });

  test("the role's timeout is a 504, as the handler's is", async () => {
    const resource = view('endless');
    const source = createSqlSource(resource, connect({ options: '-c statement_timeout=500' }).kysely);
    const handler = createHandler(source, { limits: { timeout: 600_000 } });
    const client = createHttpSource(resource, {
      url: 'http://127.0.0.1/',
      fetch: (url, init) => handler(new Request(url, init)),
    });
    await expect(client.read({})).rejects.toMatchObject({ status: 504, timedOut: true });
  });

  test("a read that times out, fails or is cancelled leaves the caller's transaction whole", async () => {
    const { kysely } = connect();
    await kysely.transaction().execute(async (transaction) => {
      const write = (id: number) =>
        transaction.withSchema(database.namespace).insertInto('written').values({ id }).execute();
      await write(1);
      const timingOut = createSqlSource(view('endless'), transaction).read({}, { timeout: 50 });
      // This write is sent while the read runs, and must not be undone with it.
      await Promise.all([expect(timingOut).rejects.toMatchObject({ timedOut: true }), write(2)]);
      await expect(createSqlSource(view('broken'), transaction).read({})).rejects.toThrow(/out of range/);
      const cancelled = startEndless(transaction, { cancelWith: kysely });
      await untilSleepers(1);
      cancelled.abort();
      expect(await cancelled.outcome).toBe('AbortError');
      await write(3);
      expect((await sql`show statement_timeout`.execute(transaction)).rows).toEqual([{ statement_timeout: '0' }]);
      expect(() => createSqlSource(view('quick'), kysely, { cancelWith: transaction })).toThrow(/cancelWith/);
    });
    expect(await database.query('select id from written order by id')).toEqual([{ id: 1 }, { id: 2 }, { id: 3 }]);
  });
});
