// What needs no server: limits, replies that lack rows, the connection, and the order of decimals.
import fc from 'fast-check';
import { defineSchema, parseFilterText, unwrap, type Json } from 'filterform';
import { castValue, compareValues } from 'filterform/backend';
import {
  createOpenSearchSource,
  loadOpenSearch,
  toOpenSearchDocument,
  toOpenSearchMapping,
  toOpenSearchQuery,
} from 'filterform/opensearch';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { codecOf } from '../src/storage/codecs';

const { staff, note } = defineSchema({
  staff: {
    attributes: { id: 'integer', name: 'string', pay: 'decimal', boss_id: 'integer' },
    relationships: {
      boss: { type: 'belongs_to', destination: 'staff' },
      skills: { type: 'many_to_many', destination: 'skill', through: 'staff_skill' },
    },
  },
  skill: { attributes: { id: 'integer' } },
  staff_skill: {
    baseFilter: 'lapsed == false',
    attributes: { id: 'integer', staff_id: 'integer', skill_id: 'integer', lapsed: 'boolean' },
  },
  note: { attributes: { text: 'string' } },
});

const where = (text: string) => ({ filter: unwrap(parseFilterText(staff, text)) });
const mapping = { staff: { mappings: toOpenSearchMapping(staff) } };
const whole = { _shards: { total: 3, successful: 3, failed: 0 }, hits: { total: { value: 7 }, hits: [] } };

/** A server that has the right mapping, and answers all else as it is told. */
function server(answer: (body: string) => object | Response) {
  const sent: string[] = [];
  const fetch = vi.fn(async (url: string, { body = '' }: RequestInit) => {
    if (url.endsWith('/_mapping')) return Response.json(mapping);
    sent.push(body as string);
    const reply = answer(body as string);
    return reply instanceof Response ? reply : Response.json(reply);
  });
  return { sent, connection: { url: 'http://search.invalid', index: 'staff', fetch } };
}

afterEach(() => void vi.useRealTimers());

describe('a reply of 200', () => {
  const read = (reply: object) =>
    createOpenSearchSource(staff, server(() => ({ responses: [reply] })).connection).read({ page: { limit: 5 } });

  test('is taken when it is whole', async () => {
    expect(await read(whole)).toEqual({ rows: [], count: 7 });
  });

  test.each([
    ['a shard failed', { ...whole, _shards: { total: 3, successful: 2, failed: 1 } }],
    ['a lost shard no longer counts as failed', { ...whole, _shards: { total: 3, successful: 2, failed: 0 } }],
    ['it timed out', { ...whole, timed_out: true }],
    ['one search has an error', { status: 503, error: { type: 'oops', reason: 'pay is 90000' } }],
  ])('is a failure when %s', async (_, reply) => {
    await expect(read(reply)).rejects.toMatchObject({
      errors: [{ code: 'source_failed', message: 'OpenSearch could not run this query. Try again later.' }],
    });
  });
});

test('a filter that is deep enough to harm a node is never sent', async () => {
  let text = 'id == 0';
  for (let level = 0; level < 8; level++) text = `not exists(boss, id == 1 or (name == "a" and ${text}))`;
  const relationships = [Array(8).fill('boss').join('.')];
  expect(toOpenSearchQuery(where(text), {}, { relationships }).ok).toBe(true);

  // Each sorter adds levels to the condition that starts a page after a cursor.
  const { sent, connection } = server(() => ({ responses: [whole] }));
  const sort = Array.from({ length: 64 }, () => ({ field: 'pay', direction: 'asc' as const }));
  const after = btoa(JSON.stringify([...sort.map(() => '1'), 1]));
  await expect(
    createOpenSearchSource(staff, connection).read({ sort, page: { limit: 1, after } }),
  ).rejects.toMatchObject({ errors: [{ code: 'limit_exceeded', limit: { of: 'levels of nesting', most: 100 } }] });
  await new Promise((resolve) => setImmediate(resolve));
  expect(sent).toEqual([]);
});

test('a relationship that documents do not hold is refused', () => {
  expect(toOpenSearchQuery(where('not exists(boss, pay > 1)'))).toMatchObject({ errors: [{ code: 'unsupported' }] });
  expect(toOpenSearchQuery(where('boss.pay > 1'), {}, { relationships: ['bos'] })).toMatchObject({
    errors: [{ code: 'invalid_path', culprit: 'bos' }],
  });
});

test("a relationship is refused when its join's base filter could hide a record", async () => {
  const source = createOpenSearchSource(staff, server(() => ({ responses: [whole] })).connection);
  const refusal = { errors: [{ code: 'unsupported' }] };
  await expect(source.read(where('skills.id == 1'))).rejects.toMatchObject(refusal);
  await expect(source.facets({ fields: ['skills.id'] })).rejects.toMatchObject(refusal);
});

test('a row without its related records has no document', () => {
  const options = { relationships: ['boss'] };
  expect(toOpenSearchDocument(staff, { id: 1, boss_id: 2 }, options)).toMatchObject({ errors: [{ field: 'boss' }] });
  expect(unwrap(toOpenSearchDocument(staff, { id: 1, other: 1 }, options))).toEqual({ id: 1 });
});

describe('the connection', () => {
  test("sends an address's password as a header, and keeps it out of the key", async () => {
    const { connection } = server(() => ({ responses: [whole] }));
    const source = createOpenSearchSource(staff, { ...connection, url: 'https://me:p%40%C3%A9@search.invalid/os/' });
    await source.read({ page: { limit: 1 } });
    const authorization = `Basic ${Buffer.from('me:p@é').toString('base64')}`;
    expect(connection.fetch.mock.lastCall).toMatchObject([
      'https://search.invalid/os/staff/_msearch',
      { headers: { authorization } },
    ]);
    expect(source.key).toEqual([['opensearch', 'https://search.invalid/os', 'staff'], 'staff']);
  });

  test.each([
    [staff, { url: 'localhost:9200', index: 'staff' }, /starts with http/],
    [staff, { url: undefined, index: 'staff' }, /starts with http/],
    [staff, { url: 'https://me:Strong#1@search.invalid', index: 'staff' }, /# as %23/],
    [staff, { url: 'https://me:#Strong1@search.invalid', index: 'staff' }, /# as %23/],
    [staff, { url: 'https://me:12/Strong@search.invalid', index: 'staff' }, /# as %23/],
    [staff, { url: 'http://search.invalid', index: '' }, /Name the OpenSearch index/],
    [note, { url: 'http://search.invalid', index: 'notes' }, /no primary key/],
  ])('names what is wrong with its options (%#)', (resource, options, words) => {
    expect(() => createOpenSearchSource(resource, options as never)).toThrow(words);
  });

  test('tells a refused account from an outage', async () => {
    const { connection } = server(() => new Response('Unauthorized', { status: 401 }));
    await expect(createOpenSearchSource(staff, connection).read({})).rejects.toThrow(/refused this app's account/);
  });
});

describe('when the engine is busy, the loader', () => {
  const rows = [1, 2].map((id) => ({ id, skills: [] }));
  const item = (status: number) => ({ index: { status, error: status > 299 ? { type: 'busy' } : undefined } });

  async function load(replies: (object | Response)[]) {
    vi.useFakeTimers({ toFake: ['setTimeout'] });
    const { sent, connection } = server(() => replies.shift() ?? new Response('', { status: 429 }));
    const loading = loadOpenSearch(staff, rows, connection).catch((error: unknown) => error);
    const waiting = setInterval(() => vi.runAllTimers());
    return { outcome: await loading.finally(() => clearInterval(waiting)), sent };
  }

  test('sends again only the rows that were turned away', async () => {
    const busy = new Response('', { status: 429 });
    const { outcome, sent } = await load([busy, { items: [item(201), item(429)] }, { items: [item(201)] }, {}]);
    expect(outcome).toEqual({ loaded: 2, refused: [] });
    expect(sent[2]).toBe('{"index":{"_id":"2"}}\n{"id":2}\n');
  });

  test('gives up in the end', async () => {
    const { outcome, sent } = await load([]);
    expect([outcome, sent.length]).toMatchObject([{ status: 429 }, 5]);
  });
});

test.each([
  ['decimal', fc.tuple(fc.bigInt(-(10n ** 25n), 10n ** 25n), fc.integer({ min: -40, max: 9 })).map((p) => p.join('e'))],
  [
    'utc_datetime',
    fc
      .tuple(fc.date({ min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true }), fc.nat(9))
      .map(([date, digit]) => date.toISOString().replace('Z', `00${digit}Z`)),
  ],
])('the terms of a %s keep its value and its order', (name, text) => {
  const type = { type: name };
  const codec = codecOf(type)!;
  const values = text.map((one) => castValue(type, one) as Json);
  const rank = (value: Json) => (name === 'decimal' ? codec.encode(value) : BigInt(codec.encode(value)));
  fc.assert(
    fc.property(values, values, (left, right) => {
      expect(compareValues(type, castValue(type, codec.decode(codec.encode(left) as string)) as Json, left)).toBe(0);
      expect(Number(rank(left) > rank(right)) - Number(rank(left) < rank(right))).toBe(
        compareValues(type, left, right),
      );
    }),
    {
      seed: 1,
      numRuns: 500,
      examples:
        name === 'decimal'
          ? [
              ['-1.2', '-1.25'],
              ['0.10', '0.1'],
              ['0', '0.00'],
            ]
          : [],
    },
  );
});
