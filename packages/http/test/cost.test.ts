import { defineSchema, type Source } from 'filterform';
import { createHandler } from 'filterform/http';
import { createMemorySource } from 'filterform/memory';
import { describe, expect, test, vi } from 'vitest';
import { asking, post, URL } from './serve';

const many = (destination: string) => ({ type: 'has_many', destination }) as const;
const one = (destination: string) => ({ type: 'belongs_to', destination }) as const;
const { artist, album } = defineSchema({
  artist: {
    attributes: { id: 'integer', name: 'string' },
    relationships: { albums: many('album'), awards: many('award'), tours: many('tour') },
  },
  album: {
    attributes: { id: 'integer', artist_id: 'integer' },
    relationships: { artist: one('artist'), tracks: many('track') },
  },
  track: {
    attributes: { id: 'integer', album_id: 'integer' },
    relationships: { album: one('album'), sales: many('sale') },
  },
  sale: { attributes: { id: 'integer', track_id: 'integer', country: 'string' } },
  award: { attributes: { id: 'integer', artist_id: 'integer' } },
  tour: { attributes: { id: 'integer', artist_id: 'integer' } },
});

const read = vi.fn<Source['read']>(async () => ({ rows: [] }));
const source: Source = {
  key: 'stub',
  resource: artist,
  capabilities: {},
  read,
  facets: async () => ({ count: 0, facets: {} }),
};
const handler = createHandler(source);
const refusal = (text: string) => ({
  status: 400,
  body: { errors: [{ code: 'limit_exceeded', message: expect.stringContaining(text) }] },
});

describe('toManySteps', () => {
  test.each([
    ['albums.id == 1 and awards.id == 1 and tours.id == 1', 1],
    ['albums.id == 1 or awards.id == 1 or tours.id == 1', 1],
    ['albums.tracks.sales.country == "Brazil"', 1],
    ['exists(albums.tracks.sales, country == "Brazil")', 1],
    ['exists(albums, exists(tracks, exists(sales, country == "Brazil")))', 1],
    ['albums.id == 1 and exists(awards, id == 1)', 1],
    ['albums.id == awards.id and tours.id == 1', 2],
    ['albums.id == 1 and (albums.id == 2 or exists(albums, id == 3))', 2],
    ['exists(albums.artist.albums)', 2],
    ['albums.id == awards.id and awards.id == tours.id', 3],
    ['albums.id == 1 and (albums.id == 2 or awards.id == 1 or tours.id == 1)', 3],
    ['not (albums.id == 1 or awards.id == 1 or tours.id == 1)', 3],
    ['exists(albums.tracks.album.tracks.album.tracks)', 3],
  ])('%s counts as %i', async (text, steps) => {
    const allowing = (toManySteps: number) => post(createHandler(source, { limits: { toManySteps } }), asking(text));
    expect([(await allowing(steps)).status, (await allowing(steps - 1)).status]).toEqual([200, 400]);
  });

  test('a facet down a chain is allowed', async () => {
    const facets = { fields: ['albums.tracks.sales.country'] };
    expect((await post(handler, asking(undefined, {}, { facets }))).status).toBe(200);
  });

  test('a refusal names the relationships, the rewrite and the option', async () => {
    const { body } = await post(handler, asking('albums.id + awards.id + tours.id > 0'));
    expect(body.errors[0].message).toMatch(/"albums", "awards", "tours".*exists\(a, …\).*"limits.toManySteps"/);
  });
});

describe('a query that is far too large is refused before it is parsed', () => {
  // Parsing would find the misspelt field first.
  const withParts = (components: object[]) => ({
    query: { version: 1, filter: { kind: 'group', components: [{ field: 'nmae', value: 1 }, ...components] } },
  });
  const numbers = (length: number) => Array.from({ length }, (_, index) => index % 10);

  test.each([
    ['long formulas', Array(20).fill({ text: Array(3700).fill('id == 1').join(' or ') }), 'complexity'],
    ['many conditions', Array(600).fill({ field: 'id', value: 1 }), 'complexity'],
    ['a list of formulas', [{ text: `id in [${Array(20_000).fill('id + 1').join()}]` }], 'complexity'],
    ['long lists', Array(9).fill({ field: 'id', operator: 'in', value: numbers(50_000) }), 'listValues'],
    ['long lists in formulas', Array(9).fill({ text: `id in [${numbers(50_000).join()}]` }), 'listValues'],
  ])('%s', async (_, components, option) => {
    expect(await post(handler, withParts(components))).toMatchObject(refusal(`"limits.${option}"`));
  });

  test('but the most conditions and the longest list are not', async () => {
    const condition = { kind: 'predicate', path: ['albums'], field: 'id', operator: 'eq', value: 1, negated: true };
    const components = Array(500).fill({ kind: 'group', operator: 'or', components: [condition] });
    expect((await post(handler, asking(undefined, { filter: { components } }))).status).toBe(200);
    expect((await post(handler, asking(`id in [${Array(50_000).fill(-1).join()}]`))).status).toBe(200);
  });
});

test('conditions count once for each facet', async () => {
  const ask = (conditions: number, facets: number) =>
    post(
      handler,
      asking(Array(conditions).fill('id > 1').join(' or '), {}, { facets: { fields: Array(facets).fill('id') } }),
    );
  expect(await ask(490, 32)).toMatchObject(refusal('once for each facet'));
  expect([(await ask(490, 4)).status, (await ask(60, 32)).status]).toEqual([200, 200]);
});

test('the time that checking a request takes is taken from its timeout', async () => {
  const now = vi.spyOn(performance, 'now').mockReturnValueOnce(0).mockReturnValue(4000);
  const request = { method: 'POST', headers: new Headers(), signal: new AbortController().signal };
  await handler({ ...request, body: new Blob([JSON.stringify(asking())]).stream() } as Request);
  now.mockRestore();
  expect(read.mock.lastCall?.[1]?.timeout).toBe(6000);
});

test('a reply from memory that repeats a long text is refused too', async () => {
  const albums = Array.from({ length: 1000 }, (_, id) => ({ id, artist_id: 1 }));
  const memory = createMemorySource(album, { album: albums, artist: [{ id: 1, name: 'x'.repeat(540_000) }] });
  expect(await post(createHandler(memory), asking(undefined, { load: ['artist'] }))).toMatchObject(
    refusal('"limits.replyBytes"'),
  );
});

test("HEAD gives GET's status and headers, without a body", async () => {
  const [get, head] = [await handler(new Request(URL)), await handler(new Request(URL, { method: 'HEAD' }))];
  expect([head.status, [...head.headers], await head.text()]).toEqual([200, [...get.headers], '']);
  const guarded = createHandler(source, { context: () => new Response('No.', { status: 401 }) });
  expect((await guarded(new Request(URL, { method: 'HEAD' }))).status).toBe(401);
});

test('a search term counts for more where there are many fields to search', async () => {
  const attributes = Object.fromEntries(Array.from({ length: 40 }, (_, index) => [`text_${index}`, 'string' as const]));
  const wide = createHandler({ ...source, resource: defineSchema({ wide: { attributes } }).wide });
  const searching = (terms: number) => asking(undefined, { search: [...Array(terms).keys()].join(' ') });
  expect([(await post(wide, searching(50))).status, (await post(handler, searching(256))).status]).toEqual([200, 200]);
  expect(await post(wide, searching(51))).toMatchObject(refusal('"limits.complexity"'));
});
