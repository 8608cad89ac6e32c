import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { serve } from '@hono/node-server';
import {
  addPredicate,
  addGroup,
  createFilterForm,
  defineSchema,
  FilterFailure,
  parseFilterText,
  publicDefinitions,
  toFilterText,
  toQuery,
  toQueryJson,
  unwrap,
  type FacetQuery,
  type Source,
} from 'filterform';
import { connectHttpSource, createHandler, createHttpSource, type HandlerOptions } from 'filterform/http';
import { createMemorySource } from 'filterform/memory';
import { Hono } from 'hono';
import { describe, expect, test, vi } from 'vitest';
import { definitions, parcel, records } from '../../../fixtures/parcels';
import { context, createRandom, order, randomContext, randomForm, randomTables } from '@filterform/testing/internal';
import { asking, clientOf, fetchFrom, post, URL } from './serve';

const memory = createMemorySource(parcel, records);
const handler = createHandler(memory);
const sourceThat = (read: Source['read']): Source => ({ key: 'stub', resource: parcel, capabilities: {}, read });
const ids = ({ rows }: { rows: readonly { id?: unknown }[] }): unknown[] => rows.map(({ id }) => id);

test('random queries on the fetched schema give what the source itself gives', async () => {
  const direct = createMemorySource(order, randomTables(3));
  const limits = { toManySteps: 16, complexity: 5000 };
  const served = createHandler(direct, {
    context: () => ({ actor: context.actor, tenant: context.tenant }),
    limits,
    loadLists: ['lines'],
  });
  const remote = await connectHttpSource({ url: URL, fetch: fetchFrom(served) });
  for (let seed = 0; seed < 100; seed++) {
    const rest = {
      page: { limit: 5 },
      load: ['customer.region', 'lines.doubled', 'skus'],
      fields: ['state', 'labels'],
      ranges: [{ field: 'placed_at' }],
    };
    const [here, there] = [order, remote.resource].map((resource) => ({
      ...rest,
      filter: unwrap(parseFilterText(resource, unwrap(toFilterText(randomForm(seed))))),
    })) as [FacetQuery, FacetQuery];
    const { now, timeZone } = randomContext(seed);
    expect(await remote.read(there, { now, timeZone }), `seed ${seed}`).toEqual(
      await direct.read(here, randomContext(seed)),
    );
    expect(await remote.facets?.(there, { now, timeZone }), `seed ${seed}`).toEqual(
      await direct.facets(here, randomContext(seed)),
    );
  }
});

describe('as a route', () => {
  const filter = unwrap(parseFilterText(parcel, 'weight > 20'));

  test('in Hono, on a socket', async () => {
    const limited = createHandler(memory, {
      limits: { bodyBytes: 1000 },
      context: ({ headers }) => (headers.has('authorization') ? {} : new Response(null, { status: 401 })),
    });
    const app = new Hono().all('/api/parcels', (c) => limited(c.req.raw));
    const server = serve({ fetch: app.fetch, port: 0, hostname: '127.0.0.1', overrideGlobalObjects: false });
    await once(server, 'listening');
    try {
      const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/api/parcels`;
      const source = createHttpSource(parcel, { url, headers: { authorization: 'Bearer x' } });
      expect(ids(await source.read({ filter }))).toEqual([5, 6]);
      await expect(source.read({ search: 'x'.repeat(5000) })).rejects.toMatchObject({ status: 413 });
      await expect(createHttpSource(parcel, { url }).read({})).rejects.toMatchObject({ status: 401 });
    } finally {
      server.close();
    }
  });

  test("in a Next.js route module, which is called with a Request's subclass and the route's params", async () => {
    class NextRequest extends Request {}
    const route: Record<string, (request: NextRequest, segment: { params: Promise<object> }) => Promise<Response>> = {
      GET: handler,
      POST: handler,
    };
    const source = await connectHttpSource({
      url: URL,
      fetch: (url, init) => route[init.method ?? '']!(new NextRequest(url, init), { params: Promise.resolve({}) }),
    });
    expect(ids(await source.read({ filter: unwrap(parseFilterText(source.resource, 'weight > 20')) }))).toEqual([5, 6]);
  });
});

describe('the schema', () => {
  test('GET gives the public definitions, uncached', async () => {
    const response = await handler(new Request(URL));
    expect(response.headers.get('cache-control')).toBe('no-store');
    const text = await response.text();
    expect(JSON.parse(text).definitions).toEqual(publicDefinitions({ parcel }));
    expect(text).not.toContain('locker_pin');
  });

  test('is behind the context, and can be turned off', async () => {
    const guarded = createHandler(memory, { context: () => new Response(null, { status: 401 }) });
    expect((await guarded(new Request(URL))).status).toBe(401);
    const response = await createHandler(memory, { schema: false })(new Request(URL));
    expect([response.status, response.headers.get('allow')]).toEqual([405, 'POST']);
  });

  test("a fetched source has the server's capabilities, and no facets if that has none", async () => {
    const plain = createHandler({ ...sourceThat(memory.read), capabilities: { formulas: false } });
    expect(await connectHttpSource({ url: URL, fetch: fetchFrom(plain) })).toMatchObject({
      capabilities: { formulas: false },
      facets: undefined,
    });
    expect(await post(plain, asking(undefined, {}, { facets: { fields: [] } }))).toMatchObject({ status: 400 });
  });
});

test('whatever a source returns, only public fields and loaded relationships leave', async () => {
  const { user } = defineSchema({
    user: {
      attributes: {
        id: 'integer',
        hash: { type: 'string', public: false },
        cards: {
          type: 'array',
          items: { type: 'embedded', attributes: { brand: 'string', number: { type: 'string', public: false } } },
        },
        login: { type: 'union', members: { otp: { type: 'string', public: false }, sso: 'string' } },
      },
      relationships: {
        boss: { type: 'belongs_to', destination: 'user' },
        friends: { type: 'has_many', destination: 'user' },
        auditor: { type: 'belongs_to', destination: 'user', public: false },
      },
    },
  });
  const boss = { id: 2n, hash: 'h', login: { type: 'sso', value: 'corp' }, boss: { id: 3 } };
  const row = {
    id: 1,
    hash: 'h',
    undeclared: 'u',
    cards: [{ brand: 'b', number: '4', cvc: '1' }],
    login: { type: 'otp', value: 's' },
    boss,
    friends: [boss],
    auditor: boss,
  };
  const careless = { ...sourceThat(async () => ({ rows: [row], debug: 'select …' })), resource: user };
  expect((await post(createHandler(careless), asking(undefined, { load: ['boss'] }))).body).toEqual({
    rows: [{ id: 1, cards: [{ brand: 'b' }], login: null, boss: { id: 2, login: { type: 'sso', value: 'corp' } } }],
  });
});

describe('bad input', () => {
  const facets = (parts: object) => asking(undefined, {}, { facets: { fields: [], ...parts } });
  const nest = (times: number, wrap: (inner: string) => string, core: string): string =>
    times ? wrap(nest(times - 1, wrap, core)) : core;

  test.each<[string, unknown, string]>([
    ['text that is not JSON', '<html>', 'syntax_error'],
    ['no body', '', 'syntax_error'],
    ['a list', [], 'invalid_filter'],
    ['a bottomless list', '['.repeat(100_000) + ']'.repeat(100_000), 'invalid_filter'],
    ['an actor', asking(undefined, {}, { actor: { id: 1 } }), 'invalid_filter'],
    ['a tenant', asking(undefined, {}, { tenant: 'south' }), 'invalid_filter'],
    ["the server's clock", asking(undefined, {}, { server: { now: 0 } }), 'invalid_filter'],
    ['a pin', asking('weight == ^tenant()'), 'syntax_error'],
    ['an unknown zone', asking(undefined, {}, { timeZone: 'Mars/Olympus' }), 'invalid_argument'],
    ['an unreadable now', asking(undefined, {}, { now: 'soon' }), 'invalid_value'],
    ['a damaged cursor', asking(undefined, { page: { limit: 1, after: '!' } }), 'invalid_value'],
    ['a facet that is not a name', facets({ fields: [1] }), 'invalid_value'],
    ['an unknown scale', facets({ ranges: [{ field: 'weight', scale: 'x' }] }), 'invalid_value'],
    ['a large page', asking(undefined, { page: { limit: 1001 } }), 'limit_exceeded'],
    [
      'many facets',
      facets({ fields: Array(20).fill('stage'), ranges: Array(13).fill({ field: 'weight' }) }),
      'limit_exceeded',
    ],
    ['many facet values', facets({ limit: 1001 }), 'limit_exceeded'],
    ['a facet around a cycle', facets({ fields: ['scans.parcel.scans.parcel.scans.site'] }), 'limit_exceeded'],
    ['many loads', asking(undefined, { load: Array(33).fill('courier') }), 'limit_exceeded'],
    ['a to-many load', asking(undefined, { load: ['scans.parcel.heavy'] }), 'limit_exceeded'],
    ['many conditions', asking(Array(501).fill('weight > 1').join(' or ')), 'limit_exceeded'],
    ['many conditions in one has_all', asking(`has_all(marks, [${Array(501).fill('"a"').join()}])`), 'limit_exceeded'],
    ['scopes around a cycle', asking('exists(scans, exists(parcel.scans, exists(parcel.scans)))'), 'limit_exceeded'],
    ['a product of joins', asking('scans.score + zones.id + scans.parcel.zones.id > 0'), 'limit_exceeded'],
    ['text that multiplies', asking('string_join(string_split(label, "a"), label) == ""'), 'limit_exceeded'],
    [
      'a join inside a join',
      asking(`${nest(2, (inner) => `string_join(string_split(${inner}, "a"), "aaaa")`, 'label')} == ""`),
      'limit_exceeded',
    ],
    ['a long value in a formula', asking(`label <> "${'x'.repeat(60_000)}" == ""`), 'limit_exceeded'],
    ['a long argument', asking(`tagged_label(suffix: "${'x'.repeat(60_000)}") == ""`), 'limit_exceeded'],
    [
      'operators that double their subject',
      asking(nest(20, (inner) => `is_empty(if(${inner}, label, code))`, 'fragile')),
      'limit_exceeded',
    ],
  ])('%s is a 400', async (_, body, code) => {
    expect(await post(handler, body)).toMatchObject({ status: 400, body: { errors: [{ code }] } });
  });

  test('what is within the limits runs', async () => {
    const list = Array.from({ length: 50_000 }, (_, index) => index).join();
    const generous = createHandler(memory, { loadLists: ['scans'] });
    const { body } = await post(
      generous,
      asking(`id in [${list}] and exists(scans, exists(parcel.zones))`, { load: ['scans.parcel.heavy'] }),
    );
    expect(ids(body)).toEqual([1, 2]);
    expect((await post(generous, asking(undefined, { load: ['scans.parcel.scans'] }))).status).toBe(400);
  });

  test('a query without a page gets the largest one, and a cursor to the rest', async () => {
    const { body } = await post(createHandler(memory, { limits: { pageSize: 4 } }), asking());
    expect([ids(body), body.count, typeof body.next]).toEqual([[1, 2, 3, 4], 6, 'string']);
  });

  test('limits of Infinity let every row through', async () => {
    const limits = { pageSize: Infinity, facetValues: Infinity, timeout: Infinity, bodyBytes: Infinity };
    const client = clientOf(parcel, createHandler(memory, { limits }));
    expect((await client.read({})).rows).toHaveLength(6);
    expect((await client.facets({ fields: ['stage'] })).count).toBe(6);
  });

  test('an endless body is cut off', async () => {
    let sent = 0;
    const body = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array((sent += 65_536) && 65_536)) });
    const response = await handler(new Request(URL, { method: 'POST', body, duplex: 'half' } as RequestInit));
    expect(response.status).toBe(413);
    expect(sent).toBeLessThan(2_000_000);
  });

  test('no damage to a request makes a 5xx', async () => {
    const form = addPredicate(
      addGroup(createFilterForm(parcel), { id: 'g', scope: { path: ['scans'], quantifier: 'some' } }),
      { to: 'g', field: 'score', operator: 'between', value: [1, 5] },
    );
    const query = {
      ...unwrap(toQuery(form)),
      search: 'a',
      sort: [{ field: 'scaled_weight', direction: 'asc', arguments: { factor: 2 } }],
      page: { limit: 2, offset: 1 },
      load: ['courier'],
    } as const;
    const whole = { query: toQueryJson(query), now: '2031-03-05', timeZone: 'Asia/Tokyo' };
    const junk = [
      null,
      true,
      -1,
      1e300,
      '',
      '\0',
      '__proto__',
      'constructor',
      'a.b(',
      [],
      [[]],
      [null],
      {},
      { toString: 1 },
    ];
    const random = createRandom(1);
    const damage = (value: unknown): unknown => {
      const keys = typeof value === 'object' && value && !random.chance(0.1) ? Object.keys(value) : [];
      if (!keys.length) return random.pick(junk);
      const key = 'query' in (value as object) && random.chance(0.5) ? 'query' : random.pick(keys);
      return Object.assign(structuredClone(value as object), {
        [key]: damage((value as Record<string, unknown>)[key]),
      });
    };
    const rethrowing = createHandler(memory, { onError: (error) => failures.push(error) });
    const failures: unknown[] = [];
    for (let round = 0; round < 1500; round++) {
      const body = damage(
        round % 2
          ? whole
          : {
              ...whole,
              facets: {
                fields: ['stage'],
                limit: 1,
                valueSearch: { stage: 'a' },
                ranges: [{ field: 'fee', buckets: 2 }],
              },
            },
      );
      expect([200, 400], JSON.stringify(body)).toContain((await post(rethrowing, body)).status);
    }
    expect(failures).toEqual([]);
  });

  test("the server's errors arrive on the right condition", async () => {
    const attributes = { ...definitions.parcel!.attributes, colour: 'string' };
    const stale = defineSchema({ ...definitions, parcel: { ...definitions.parcel!, attributes } }).parcel;
    let form = addPredicate(createFilterForm(stale), { field: 'label', id: 'unfinished' });
    form = addPredicate(form, { field: 'weight', value: 4, id: 'fine' } as never);
    form = addPredicate(addGroup(form, { id: 'inner', operator: 'or' }), {
      to: 'inner',
      field: 'colour',
      value: 'red',
      id: 'culprit',
    } as never);
    await expect(clientOf(stale, handler).read(unwrap(toQuery(form)))).rejects.toMatchObject({
      errors: [{ code: 'no_such_field', id: 'culprit' }],
    });
  });

  test('a wrong option is refused at once', () => {
    expect(() => createHandler({ ...memory, resource: undefined })).toThrow(/resource/);
    expect(() => createHandler(memory, { limits: { pageSize: NaN } })).toThrow(/pageSize/);
    expect(() => createHandler(memory, { limits: { pageSize: 2.5 } })).toThrow(/pageSize/);
    expect(() => createHandler(memory, { limits: { timeout: null as never } })).toThrow(/timeout/);
    expect(() => createHandler(memory, { limits: { rows: 5 } as HandlerOptions['limits'] })).toThrow(/rows/);
    expect(() => createHandler(memory, { loadLists: ['scan'] })).toThrow(/scans/);
  });
});

describe('a failure', () => {
  const secret = 'select locker_pin from parcel';

  test.each([
    ['an exception', new Error(secret)],
    ["a source's own failure", new FilterFailure([{ code: 'source_failed', message: secret }])],
    [
      'something that only looks like a failure',
      Object.assign(new Error(), { errors: [{ code: 'ECONNREFUSED', message: secret }] }),
    ],
  ])('from %s is a 500 that says nothing of it', async (_, error) => {
    const onError = vi.fn();
    for (const failing of [
      createHandler(
        sourceThat(() => Promise.reject(error)),
        { onError },
      ),
      createHandler(memory, { onError, context: () => Promise.reject(error) }),
    ]) {
      expect(await post(failing, asking())).toEqual({
        status: 500,
        body: { errors: [{ code: 'source_failed', message: 'The server could not run this query. Try again later.' }] },
      });
    }
    expect(onError.mock.calls.map(([reported]) => reported)).toEqual([error, error]);
  });

  test("that blames the request is reported too if it has a cause, such as a database's error", async () => {
    const errors = [{ code: 'invalid_value', message: 'Out of range.' }] as const;
    const failures = [new FilterFailure(errors), new FilterFailure(errors, { cause: new Error(secret) })];
    const onError = vi.fn();
    for (const failure of failures) {
      const failing = createHandler(
        sourceThat(() => Promise.reject(failure)),
        { onError },
      );
      expect(await post(failing, asking())).toEqual({ status: 400, body: { errors } });
    }
    expect(onError.mock.calls.map(([reported]) => reported)).toEqual([failures[1]]);
  });

  test.each([
    ['throws', () => JSON.parse('{')],
    ['rejects', async () => JSON.parse('{')],
  ])('is still answered when onError %s', async (_, onError) => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => undefined);
    const failing = createHandler(
      sourceThat(() => Promise.reject(new Error(secret))),
      { onError },
    );
    expect((await post(failing, asking())).status).toBe(500);
    expect(logged).toHaveBeenCalledExactlyOnceWith(expect.any(SyntaxError));
    logged.mockRestore();
  });

  test('of a context to return anything lets nobody in', async () => {
    const forgetful = createHandler(memory, { context: () => undefined as never, onError: () => undefined });
    expect((await post(forgetful, asking())).status).toBe(500);
  });

  test('to answer in time is a 504, and the source is told to stop', async () => {
    const read = vi.fn<Source['read']>(() => new Promise(() => undefined));
    expect(await post(createHandler(sourceThat(read), { limits: { timeout: 1 } }), asking())).toMatchObject({
      status: 504,
    });
    expect(read.mock.calls[0]?.[1]).toMatchObject({ timeout: 1, signal: { aborted: true } });
  });

  test('is not reported when the client has gone, and the source is told to stop', async () => {
    const [controller, onError] = [new AbortController(), vi.fn()];
    const read = vi.fn<Source['read']>(() => new Promise(() => controller.abort()));
    const request = new Request(URL, { method: 'POST', body: JSON.stringify(asking()), signal: controller.signal });
    expect((await createHandler(sourceThat(read), { onError })(request)).status).toBe(499);
    expect(read.mock.calls[0]?.[1]?.signal?.aborted).toBe(true);
    expect(onError).not.toHaveBeenCalled();
  });
});
