import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { defineSchema, type Source } from 'filterform';
import { createHandler, type HandlerOptions } from 'filterform/http';
import { createMemorySource } from 'filterform/memory';
import { createSqlSource } from 'filterform/sql';
import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { createTables, openDatabase, SERVER_URL } from '../../sql/test/database';
import { asking, clientOf, post, type Handler } from './serve';

const hidden = (type: string) => ({ type, public: false });
const schema = defineSchema(
  {
    sale: {
      baseFilter:
        'exists(shop, tenant_key == ^tenant()) and embargo_ends <= now() and not within(audited_at, %{unit: "day", offset: 0})',
      attributes: {
        id: 'integer',
        title: 'string',
        amount: 'float',
        sold_at: 'utc_datetime',
        box: { type: 'embedded', attributes: { colour: 'string', combination: hidden('string') } },
        passcode: hidden('string'),
        embargo_ends: hidden('utc_datetime'),
        audited_at: hidden('utc_datetime'),
        warranty_ends: hidden('utc_datetime'),
        shop_id: hidden('integer'),
        buyer_id: hidden('integer'),
        clerk_id: hidden('integer'),
      },
      calculations: {
        covered: { type: 'boolean', expression: 'warranty_ends > now()' },
        inflated: { type: 'float', expression: 'amount * 1e100' },
        opens_with: { type: 'boolean', arguments: { code: 'string' }, expression: 'like(passcode, ^arg(:code))' },
      },
      aggregates: { item_total: { kind: 'sum', path: 'items', field: 'price' } },
      relationships: {
        shop: { type: 'belongs_to', destination: 'shop', public: false },
        buyer: { type: 'belongs_to', destination: 'buyer' },
        clerk: { type: 'belongs_to', destination: 'clerk' },
        items: { type: 'has_many', destination: 'item' },
      },
    },
    shop: { attributes: { id: 'integer', tenant_key: hidden('integer') } },
    // Buyers are shared between tenants, and an item belongs to its sale: neither has a base filter.
    buyer: {
      labelField: 'name',
      attributes: { id: 'integer', name: 'string', passcode: hidden('string') },
      aggregates: {
        sale_count: { kind: 'count', path: 'sales' },
        titles: { kind: 'list', path: 'sales', field: 'title' },
        dearest: { kind: 'max', path: 'sales.items', field: 'price' },
      },
      relationships: { sales: { type: 'has_many', destination: 'sale' } },
    },
    item: { attributes: { id: 'integer', sale_id: 'integer', price: 'float' } },
    clerk: {
      labelField: 'name',
      baseFilter: 'tenant_key == ^tenant()',
      attributes: { id: 'integer', name: 'string', pay: 'float', tenant_key: hidden('integer') },
    },
  },
  {
    operators: {
      slowly: { types: ['string'], sql: (field, value, sql) => sql`pg_sleep(${value}::float8)::text <> ${field}` },
    },
  },
);
const { sale } = schema;
const NOW = '2031-03-05T12:00:00Z';

/** Tenant 1 sees the same in every world. All else depends on `secret`. */
function world(secret: string, size: number) {
  const common = {
    sold_at: NOW,
    passcode: secret,
    box: { colour: 'red', combination: secret },
    embargo_ends: '2030-01-01T00:00:00Z',
    audited_at: '2031-03-04T20:00:00Z',
    warranty_ends: `${2040 + secret.length}-01-01T00:00:00Z`,
  };
  const foreign = secret.split('').map((_, index) => ({
    ...common,
    id: 10 + index,
    title: secret,
    amount: size,
    shop_id: 2,
    buyer_id: 1 + (index % 3),
    clerk_id: 2,
  }));
  return {
    shop: [1, 2].map((id) => ({ id, tenant_key: id })),
    sale: [
      { ...common, id: 1, title: 'Lamp', amount: 5, shop_id: 1, buyer_id: 1, clerk_id: 1 },
      { ...common, id: 2, title: 'Desk', amount: 7, shop_id: 1, buyer_id: 2, clerk_id: 2 },
      { ...common, id: 3, title: secret, amount: size, shop_id: 1, buyer_id: 1, embargo_ends: '2031-06-01T00:00:00Z' },
      { ...common, id: 4, title: secret, amount: size, shop_id: 1, buyer_id: 1, audited_at: '2031-03-05T01:00:00Z' },
      ...foreign,
    ],
    buyer: ['Ada', 'Bo', secret].map((name, index) => ({ id: index + 1, name, passcode: secret })),
    item: [{ id: 1, sale_id: 1, price: 2 }, ...foreign.map(({ id }) => ({ id, sale_id: id, price: size }))],
    clerk: [
      { id: 1, name: 'Cy', pay: 3, tenant_key: 1 },
      { id: 2, name: secret, pay: size, tenant_key: 2 },
    ],
  };
}
const WORLDS = [world('aardvark', 1), world('zebra', 1e300)] as const;

const sorted = (field: string) => asking(undefined, { sort: [{ field, direction: 'desc' }], page: { limit: 1 } });
const counted = (facets: object, text?: string) =>
  asking(text, {}, { facets: { fields: [], stages: true, ...facets } });
const cursor = (values: unknown[]) => btoa(JSON.stringify(values));

const ALLOWED: readonly object[] = [
  asking(),
  asking(undefined, { search: 'zebra' }),
  asking(undefined, { base: { kind: 'group', operator: 'or', components: [{ kind: 'formula', text: 'id > 0' }] } }),
  ...[
    'id >= 3 or true',
    'not (id < 3)',
    'clerk.name == "zebra"',
    'is_nil(clerk.id)',
    'buyer.sales.title == "zebra"',
    'exists(buyer.sales, amount > 100)',
    'every(buyer.sales, amount < 100)',
    'buyer.sale_count > 3 or buyer.dearest > 100 or has(buyer.titles, "zebra")',
    // These overflow on hidden rows of one world, were they ever computed there.
    'amount * 1e100 > 0',
    'clerk.pay * 1e100 > 0 and clerk.pay > 0',
    'exists(clerk, pay * 1e100 > 0)',
    'exists(items, price * 1e100 > 0)',
    'exists(items, price * 1e100 > 0) or id == 2',
    'items.price * 1e100 > 0',
    'every(items, price * 1e100 > 0)',
    'item_total * 1e100 > 0',
    'buyer.sales.amount * 1e100 > 0',
  ].map((text) => asking(text)),
  ...['clerk.name', 'buyer.sale_count', 'buyer.dearest'].map(sorted),
  asking(undefined, { sort: [{ field: 'title', direction: 'asc' }], page: { limit: 5, after: cursor(['Lamp', 1]) } }),
  asking(undefined, {
    load: ['clerk', 'items', 'buyer.sales.items', 'buyer.titles', 'buyer.sale_count', 'buyer.dearest'],
  }),
  counted({ fields: ['title', 'clerk', 'buyer', 'buyer.sales.title', 'buyer.titles', 'items.price'] }),
  counted({ fields: ['title', 'clerk', 'buyer'], valueSearch: { title: 'zeb', clerk: 'zeb', buyer: 'zeb' } }),
  counted({ fields: ['title'], limit: 2 }),
  counted({ fields: ['buyer', 'clerk'] }, 'any_of(buyer, [3]) and any_of(clerk, [2])'),
  counted({ ranges: ['amount', 'clerk.pay', 'buyer.sales.amount', 'items.price'].map((field) => ({ field })) }),
  // Each facet leaves out its own condition, and one of those overflows on hidden rows.
  asking(
    undefined,
    {
      filter: {
        kind: 'group',
        operator: 'and',
        components: ['id > 0', 'inflated > 0', 'title == "Lamp"'].map((text) => ({ kind: 'formula', text })),
      },
    },
    { facets: { fields: ['inflated', 'title'] } },
  ),
  // A client's clock and zone would lift the embargo, show today's audit and expire one world's warranty.
  asking('covered', {}, { now: '2046-01-01T00:00:00Z' }),
  asking(undefined, {}, { timeZone: 'America/New_York' }),
  asking(undefined, {}, { timeZone: 'Asia/Tokyo' }),
];

/** Each way in which a request can name a field. */
const NAMING: readonly ((name: string) => object)[] = [
  (name) => asking(`${name} == "zebra"`),
  (name) => asking(`string_length(${name}) > 5`),
  (name) =>
    asking(undefined, {
      filter: {
        kind: 'group',
        operator: 'and',
        components: [{ kind: 'predicate', field: name, operator: 'eq', value: 'zebra' }],
      },
    }),
  sorted,
  (name) => asking(undefined, { load: [name] }),
  (name) => counted({ fields: [name], valueSearch: { [name]: 'z' } }),
  (name) => counted({ ranges: [{ field: name }] }),
];

const database = await openDatabase();
afterAll(() => database.close());

async function fill(tables: (typeof WORLDS)[number]): Promise<void> {
  await database.run(`drop table if exists ${Object.keys(schema).join()}`);
  await createTables(database, schema, tables);
}

const serve = (source: Source<unknown>, options?: HandlerOptions): Handler =>
  createHandler(source, {
    context: () => ({ tenant: 1, now: NOW }),
    loadLists: ['items', 'buyer.sales.items'],
    onError: () => undefined,
    ...options,
  });

describe.each([
  {
    name: 'PostgreSQL',
    open: (tables: (typeof WORLDS)[number]) => fill(tables).then(() => createSqlSource(sale, database.kysely)),
  },
  { name: 'memory', open: async (tables: (typeof WORLDS)[number]) => createMemorySource(sale, tables) },
])('behind the handler, on $name', ({ open }) => {
  const replies: Awaited<ReturnType<typeof post>>[][] = [];
  let source: Source<unknown>;
  beforeAll(async () => {
    for (const tables of WORLDS) {
      source = await open(tables);
      replies.push(await Promise.all(ALLOWED.map((body) => post(serve(source), body))));
    }
  });

  test.each(
    ALLOWED.map(
      (body, index) => [JSON.stringify(body).replace(/"(kind|version|operator)":"?\w+"?,?/g, ''), index] as const,
    ),
  )('hidden data makes no difference to %s', (_, index) => {
    const [first, second] = replies.map((all) => all[index]);
    expect(second).toEqual(first);
    expect(first?.status).toBe(200);
  });

  test('each tenant gets its own rows, in any zone', async () => {
    const idsOf = async (tenant: number, timeZone: string) =>
      (await clientOf(sale, serve(source, { context: () => ({ tenant, now: NOW }) })).read({}, { timeZone })).rows.map(
        ({ id }) => id,
      );
    expect(await idsOf(1, 'Asia/Tokyo')).toEqual([1, 2]);
    expect(await idsOf(2, 'UTC')).toEqual([10, 11, 12, 13, 14]);
  });

  test("a client's clock and zone do move its own conditions", async () => {
    const count = async (rest: object) =>
      (await post(serve(source), asking('within(sold_at, %{unit: "day", offset: 0})', {}, rest))).body.count;
    const late = '2031-03-05T20:00:00Z';
    expect([await count({ now: late }), await count({ now: late, timeZone: 'Asia/Tokyo' })]).toEqual([2, 0]);
  });

  test.each([
    ['passcode', 'unheardx'],
    ['buyer.passcode', 'buyer.unheardx'],
    ['box.combination', 'box.unheard_xyz'],
    ['shop.id', 'shxp.id'],
  ])('%s is refused in the very words that refuse %s', async (name, unknown) => {
    const parts = (dotted: string) => dotted.split('.');
    const [at] = parts(name).flatMap((part, index) => (part === parts(unknown)[index] ? [] : [index])) as [number];
    for (const ask of NAMING) {
      const [refused, other] = [await post(serve(source), ask(name)), await post(serve(source), ask(unknown))];
      expect(refused.status).toBe(400);
      expect(JSON.stringify(other).replaceAll(parts(unknown)[at]!, parts(name)[at]!)).toBe(JSON.stringify(refused));
    }
  });

  test('an argument that fails inside a calculation does not name what that reads', async () => {
    for (const ask of [(name: string) => asking(name), ...NAMING.slice(3, 6)]) {
      const reply = await post(serve(source), ask('opens_with(code: "a\\\\")'));
      expect(reply.status).not.toBe(200);
      expect(JSON.stringify(reply)).not.toContain('passcode');
    }
  });

  test('a near miss does not suggest a private field', async () => {
    for (const ask of NAMING)
      expect(JSON.stringify(await post(serve(source), ask('pascode')))).not.toContain('passcode');
  });

  test.each([undefined, null, 'not a number'])('the tenant %s is a 403 that names no private field', async (tenant) => {
    for (const body of [asking(), counted({ fields: ['title'] })]) {
      const reply = await post(serve(source, { context: () => ({ tenant }) }), body);
      expect(reply.status).toBe(403);
      expect(JSON.stringify(reply)).not.toMatch(/tenant_key|position/);
    }
  });
});

describe('on PostgreSQL', () => {
  const handler = serve(createSqlSource(sale, database.kysely));
  beforeAll(() => fill(WORLDS[0]));

  test.each<[string, object, number]>([
    ['a NUL in a value', asking('title == "a\0"'), 400],
    ['a NUL in a search', asking(undefined, { search: 'a\0' }), 400],
    ['a NUL in a value search', counted({ fields: ['title'], valueSearch: { title: '\0' } }), 400],
    [
      'a NUL in a cursor',
      asking(undefined, { sort: [{ field: 'title' }], page: { limit: 1, after: cursor(['\0', 1]) } }),
      400,
    ],
    ['an overflow on a visible row', asking('amount * 1e308 > 0'), 400],
    ['an integer of 900 digits', asking(`id < ${'9'.repeat(900)}`), 200],
    ['a huge integer in a cursor', asking(undefined, { page: { limit: 1, after: cursor(['9'.repeat(40)]) } }), 200],
    ['a huge selected key', counted({ fields: ['buyer'] }, `any_of(buyer, [${'9'.repeat(40)}])`), 200],
    ['the largest offset', asking(undefined, { page: { limit: 1, offset: Number.MAX_SAFE_INTEGER } }), 200],
    [
      "the calendar's ends",
      asking('between(sold_at, "0001-01-01", "9999-12-31")', {}, { timeZone: 'Pacific/Kiritimati' }),
      200,
    ],
    ['a zone in lower case', counted({ ranges: [{ field: 'sold_at' }] }), 200],
  ])('%s', async (_, body, status) => {
    expect((await post(handler, { timeZone: 'asia/tokyo', ...body })).status).toBe(status);
  });

  test('a missing table is a 500 with no SQL in it', async () => {
    await database.run('alter table item rename to item_gone');
    const reply = await post(handler, asking('item_total > 1'));
    await database.run('alter table item_gone rename to item');
    expect(reply.status).toBe(500);
    expect(JSON.stringify(reply)).not.toMatch(/item|select|relation|\.ts/i);
  });

  test('a connection that fails is a 503, and the client gets its rows on the next attempt', async () => {
    const pool = database.driver instanceof pg.Pool ? 'connect' : 'query';
    const failing = vi.spyOn(database.driver as unknown as Record<string, () => unknown>, pool);
    failing.mockRejectedValueOnce(new Error('Connection terminated unexpectedly'));
    const statuses: number[] = [];
    const watched: Handler = (request) =>
      handler(request).then((response) => (statuses.push(response.status), response));
    expect((await clientOf(sale, watched).read({})).count).toBe(2);
    expect(statuses).toEqual([503, 200]);
    failing.mockRestore();
  });

  // PGlite has no connections to lose, and no timer with which to stop a statement.
  describe.runIf(SERVER_URL)('a real server', () => {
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
  });
});
