import { defineSchema, parseFilterText, unwrap, type FacetQuery, type Json, type Resource } from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { describe, expect, test } from 'vitest';

const { book } = defineSchema({
  book: {
    baseFilter: 'is_nil(draft)',
    attributes: {
      id: 'integer',
      draft: 'boolean',
      title: 'string',
      pages: 'integer',
      price: 'decimal',
      ratio: 'float',
      day: 'date',
      at: 'utc_datetime',
      genre: { type: 'enum', values: ['sf', 'crime'], labels: { sf: 'Science fiction' } },
      tags: { type: 'array', items: 'ci_string' },
      author_id: 'integer',
    },
    relationships: {
      author: { type: 'belongs_to', destination: 'author' },
      reviews: { type: 'has_many', destination: 'review' },
    },
  },
  author: { labelField: 'name', attributes: { id: 'integer', name: 'string' } },
  review: { attributes: { id: 'integer', book_id: 'integer', site: 'string', stars: 'integer' } },
});
const where = (text: string) => unwrap(parseFilterText(book as Resource, text));
const source = createMemorySource(book, {
  book: [
    { id: 1, title: 'a', genre: 'sf', author_id: 1, tags: ['new', 'NEW'], price: '2.50' },
    { id: 2, title: 'a', genre: 'sf', author_id: 1, tags: ['New'], price: '2.5' },
    { id: 3, title: 'b', genre: 'crime', author_id: 2, tags: [] },
    { id: 4, title: 'c', genre: 'sf' },
    { id: 5, title: 'd', draft: true, author_id: 3 },
  ],
  author: ['Le Guin', 'Christie', 'Unannounced'].map((name, index) => ({ id: index + 1, name })),
  review: [
    { id: 1, book_id: 1, site: 'x', stars: 1 },
    { id: 2, book_id: 1, site: 'y', stars: 5 },
  ],
});

async function facet(field: string, query: Partial<FacetQuery> = {}): Promise<unknown[]> {
  const { values, more } = (await source.facets({ fields: [field], ...query })).facets[field]!;
  return [...values.map((entry) => Object.values(entry) as Json[]), ...(more ? ['more'] : [])];
}

describe('values', () => {
  test('a selected value outside the limit keeps its true count, and an absent one has 0', async () => {
    expect(await facet('title', { limit: 1 })).toEqual([['a', 2], 'more']);
    expect(await facet('title', { limit: 1, filter: where('title in ["c", "z"]') })).toEqual([
      ['a', 2],
      ['c', 1],
      ['z', 0],
      'more',
    ]);
    expect(await facet('title', { limit: 1, filter: where('title in ["b", "c"]') })).toEqual([
      ['a', 2],
      ['b', 1],
      ['c', 1],
    ]);
  });

  test('a search looks in values and labels, and keeps what is selected', async () => {
    expect(await facet('genre', { valueSearch: { genre: 'FICTION' } })).toEqual([['sf', 3]]);
    const query = { valueSearch: { author: 'chris' }, filter: where('author == 1') };
    expect(await facet('author', query)).toEqual([
      [1, 2, 'Le Guin'],
      [2, 1, 'Christie'],
    ]);
  });

  test('a selected record has its label at a count of 0, unless only hidden rows lead to it', async () => {
    const filter = where('author in [2, 3] and genre == "sf"');
    expect(await facet('author', { filter })).toEqual([
      [1, 2, 'Le Guin'],
      [null, 1],
      [2, 0, 'Christie'],
      [3, 0],
    ]);
  });

  test('equal values are one entry, spelled as the filter spells it', async () => {
    expect(await facet('tags')).toEqual([
      ['NEW', 2],
      [null, 2],
    ]);
    expect(await facet('tags', { filter: where('has(tags, "nEw")') })).toEqual([
      ['nEw', 2],
      [null, 2],
    ]);
    expect(await facet('price')).toEqual([
      ['2.5', 2],
      [null, 2],
    ]);
  });

  test('base and filter share their related rows', async () => {
    const query = { base: where('reviews.site == "x"'), filter: where('reviews.stars == 5'), stages: true };
    expect(await source.facets({ ...query, fields: [] })).toEqual({
      count: 0,
      facets: {},
      baseCount: 1,
      searchCount: 1,
    });
    expect(await facet('reviews.stars', query)).toEqual([
      [1, 1],
      [5, 1],
    ]);
  });
});

test('there is no ceiling on distinct values', async () => {
  const size = 70_000;
  const rows = Array.from({ length: size + 3 }, (_, id) => {
    const number = id < size ? id : size - 1;
    return {
      id,
      pages: number,
      title: `t${number}`,
      tags: id === 1 ? Array.from({ length: 80 }, (_, at) => `x${at % 40}`) : [`t${number}`],
    };
  });
  const large = createMemorySource(book, rows);
  const { facets, ranges } = await large.facets({
    fields: ['title', 'tags'],
    limit: 2,
    ranges: [{ field: 'pages', buckets: 2 }],
  });
  const expected = {
    values: [
      { value: 't69999', count: 4 },
      { value: 't0', count: 1 },
    ],
    more: true,
  };
  expect(facets).toEqual({ title: expected, tags: expected });
  expect(ranges?.pages?.buckets.map(({ count }) => count)).toEqual([50_000, 20_003]);
  const page = await large.read({
    filter: where('intersects(tags, ["X39", "t69999", "t69998"]) and pages > 0'),
    sort: [{ field: 'pages', direction: 'desc' }],
    page: { limit: 3, offset: 3 },
  });
  expect([page.count, page.rows.map(({ id }) => id)]).toEqual([6, [70_002, 69_998, 1]]);
  const top = await large.read({ sort: [{ field: 'title', direction: 'desc' }], page: { limit: 2 } });
  expect(top.rows.map(({ title }) => title)).toEqual(['t9999', 't9998']);
});

test.each<[string, Json[], number, 'linear' | 'log', Json[]]>([
  ['pages', [3, 97], 5, 'linear', [0, 20, 40, 60, 80, 100]],
  ['pages', [-1, 1], 24, 'linear', [-1, 0, 1, 2]],
  ['pages', [7], 24, 'linear', [7, 8]],
  ['pages', [-5, 5], 1, 'linear', [-5, 5]],
  [
    'pages',
    [9007199254740991, '9007199254740992'],
    4,
    'linear',
    [9007199254740991, '9007199254740992', '9007199254740993'],
  ],
  ['pages', [0, 5000], 5, 'log', [0, 1, 10, 100, 1000, 10_000]],
  ['pages', [-9, -1], 2, 'log', [-10, -5, 0]],
  ['price', ['0.10', '0.3'], 3, 'linear', ['0.1', '0.2', '0.3', '0.4']],
  ['ratio', [0.1, 0.3], 3, 'linear', [0.1, 0.2, 0.3, 0.4]],
  ['ratio', [0.02, 0.6], 5, 'log', [0.02, 0.05, 0.1, 0.2, 0.5, 1]],
  ['day', ['2024-01-02', '2024-03-01'], 3, 'linear', ['2024-01-01', '2024-02-01', '2024-03-01', '2024-04-01']],
  ['day', ['2024-03-06', '2024-03-17'], 2, 'linear', ['2024-03-04', '2024-03-11', '2024-03-18']],
  ['day', ['0001-01-01', '9999-12-31'], 2, 'linear', ['0001-01-01', '5000-01-01', '9999-12-31']],
  [
    'at',
    ['2024-03-10T04:00:00Z', '2024-03-11T03:00:00Z'],
    9,
    'linear',
    ['2024-03-09T05:00:00Z', '2024-03-10T05:00:00Z', '2024-03-11T04:00:00Z'],
  ],
])('a histogram of %s over %j in %i %s buckets has round edges', async (field, values, buckets, scale, edges) => {
  const rows = [...values, null].map((value, id) => ({ id, [field]: value }));
  const query = { fields: [], ranges: [{ field, buckets, scale }] };
  const histogram = (await createMemorySource(book, rows).facets(query, { timeZone: 'America/New_York' })).ranges![
    field
  ]!;
  expect([histogram.buckets[0]?.from, ...histogram.buckets.map(({ to }) => to)]).toEqual(edges);
  expect([histogram.buckets.reduce((sum, { count }) => sum + count, 0), histogram.empty]).toEqual([values.length, 1]);
});

test('counts do not depend on the queries that came before', async () => {
  const rows = Array.from({ length: 3000 }, (_, id) => ({
    id,
    pages: (id * 37) % 100,
    title: `t${id % 7}`,
    tags: [`a${id % 3}`, `A${id % 5}`].slice(0, id % 4),
  }));
  const used = createMemorySource(book, rows);
  for (const [from, to] of [
    [0, 60],
    [5, 70],
    [0, 50],
    [90, 99],
    [0, 0],
    [0, 99],
    [10, 99],
  ]) {
    const filter = where(`pages >= ${from} and pages < ${to}`);
    const query = { filter, fields: ['title', 'tags'], ranges: [{ field: 'id' }] };
    expect(await used.facets(query)).toEqual(await createMemorySource(book, rows).facets(query));
  }
});
