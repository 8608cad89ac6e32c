import { connectHttpSource, createHttpSource, type HttpSourceOptions } from 'filterform/http';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { parcel } from '../../../fixtures/parcels';
import { URL } from './serve';

type Fetch = NonNullable<HttpSourceOptions['fetch']>;

const rows = (): Response => Response.json({ rows: [{ id: 1 }] });
const page = (status: number, headers?: HeadersInit): Response => new Response('<h1>nginx</h1>', { status, headers });
const errors = (status: number, code: string): Response =>
  Response.json({ errors: [{ code, message: 'No.' }] }, { status });
const hanging: Fetch = (_, { signal }) =>
  new Promise((_, reject) => signal?.addEventListener('abort', () => reject(signal.reason)));
const sourceOn = (fetch: Fetch, options?: Partial<HttpSourceOptions>) =>
  createHttpSource(parcel, { url: URL, fetch, ...options });

/** The result or the error, once every wait has passed. */
async function settle(work: Promise<unknown>): Promise<unknown> {
  let done = false;
  const outcome = work.catch((error: unknown) => error).finally(() => (done = true));
  while (!done) await vi.advanceTimersByTimeAsync(100);
  return outcome;
}

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] }));
afterEach(() => void vi.useRealTimers());

test('sends its headers, the clock and the zone, but never the actor or the tenant', async () => {
  const fetch = vi.fn<Fetch>(async () => rows());
  const context = { now: 0, timeZone: 'Asia/Tokyo', actor: { id: 1 }, tenant: 'north' };
  await sourceOn(fetch, { headers: { 'x-csrf-token': 't' } }).read({ search: 'glass' }, context);
  const [url, init] = fetch.mock.calls[0]!;
  expect([url, new Headers(init.headers).get('x-csrf-token')]).toEqual([URL, 't']);
  expect(JSON.parse(init.body as string)).toEqual({
    query: { version: 1, search: 'glass' },
    now: '1970-01-01T00:00:00.000Z',
    timeZone: 'Asia/Tokyo',
  });
});

test.each<[string, () => Response, number]>([
  [
    'a lost connection',
    () => {
      throw new TypeError('fetch failed');
    },
    3,
  ],
  ["a proxy's 502", () => page(502), 3],
  ["the handler's 503", () => errors(503, 'source_failed'), 3],
  ['a 429', () => page(429), 3],
  ['a 429 that asks for a long wait', () => page(429, { 'retry-after': '3600' }), 1],
  ['a 400', () => errors(400, 'invalid_value'), 1],
  ['a 401', () => page(401), 1],
  ['a 500', () => errors(500, 'source_failed'), 1],
  ['a query that ran out of time', () => errors(504, 'limit_exceeded'), 1],
  ['a 200 that is not JSON', () => page(200), 1],
  ['a 200 with other JSON', () => Response.json({ errors: ['x'], data: [] }), 1],
])('%s', async (_, answer, attempts) => {
  const fetch = vi.fn<Fetch>(async () => answer());
  expect(await settle(sourceOn(fetch).read({}))).toMatchObject({
    name: 'FilterFailure',
    errors: [{ code: expect.any(String), message: expect.not.stringContaining('nginx') }],
  });
  expect(fetch).toHaveBeenCalledTimes(attempts);
});

test("a proxy's 413 is a limit, as the handler's is", async () => {
  await expect(sourceOn(async () => page(413)).read({})).rejects.toMatchObject({
    status: 413,
    errors: [{ code: 'limit_exceeded' }],
  });
});

test.each([
  ['cannot be fetched', () => Promise.reject(new Error('secret'))],
  ['cannot be sent', () => ({ authorization: 'Bearer secret\n…' })],
])('headers that %s are a failure that does not quote them', async (_, headers) => {
  await expect(sourceOn(async () => rows(), { headers }).read({})).rejects.toMatchObject({
    errors: [{ code: 'source_failed', message: expect.not.stringContaining('secret') }],
    cause: expect.any(Error),
  });
});

test('waits as long as it is asked to, and takes fresh headers for the next attempt', async () => {
  const seen: [number, string | null][] = [];
  const fetch: Fetch = async (_, { headers }) =>
    seen.push([Date.now(), new Headers(headers).get('authorization')]) > 1 ? rows() : page(503, { 'retry-after': '3' });
  const source = sourceOn(fetch, { headers: async () => ({ authorization: `token ${seen.length}` }) });
  expect(await settle(source.read({}))).toEqual({ rows: [{ id: 1 }] });
  expect(seen).toEqual([
    [expect.any(Number), 'token 0'],
    [expect.any(Number), 'token 1'],
  ]);
  expect(seen[1]![0] - seen[0]![0]).toBeGreaterThanOrEqual(3000);
});

test.each<[string, Fetch]>([
  ['in flight', hanging],
  ['waiting to be tried again', async () => page(503, { 'retry-after': '5' })],
])('a signal cancels a request that is %s', async (_, answer) => {
  const [fetch, controller] = [vi.fn(answer), new AbortController()];
  const reading = sourceOn(fetch).read({}, { signal: controller.signal });
  await vi.advanceTimersByTimeAsync(1000);
  controller.abort();
  await expect(reading).rejects.toMatchObject({ name: 'AbortError' });
  expect(fetch).toHaveBeenCalledTimes(1);
});

test.each([true, false])('with latestOnly %s', async (latestOnly) => {
  const fetch = vi.fn(hanging);
  const source = sourceOn(fetch, { latestOnly });
  for (const ask of [
    () => source.read({ search: 'a' }),
    () => source.facets({ fields: ['stage'] }),
    () => source.read({ search: 'ab' }),
  ]) {
    ask().catch(() => undefined);
  }
  expect(fetch.mock.calls.map(([, { signal }]) => signal?.aborted)).toEqual([latestOnly, false, false]);
});

test('a sign-in page in place of the schema is a failure that says so', async () => {
  await expect(connectHttpSource({ url: URL, fetch: async () => page(200) })).rejects.toThrow(/sign-in page/);
});
