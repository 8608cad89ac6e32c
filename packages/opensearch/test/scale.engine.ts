// What goes wrong only with many rows, many values or a large filter.
import { defineSchema, type Query } from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { createOpenSearchSource, toOpenSearchQuery } from 'filterform/opensearch';
import { beforeAll, describe, expect, test } from 'vitest';
import { engine, indexed, shards, url, where } from './engine';

const { sale } = defineSchema({
  sale: {
    search: ['title', 'seller'],
    attributes: { id: 'integer', title: 'string', seller: 'string', day: 'date', serial: 'integer', paid: 'boolean' },
  },
});

const TITLES = ['lamp', 'Lamp shade', 'desk lamp', 'desk', 'shade', 'lamp desk'];
const rows = Array.from({ length: 10_500 }, (_, id) => ({
  id,
  title: TITLES[id % TITLES.length],
  seller: id % 50 ? `s${Math.floor(Math.sin(id) ** 2 * 1e6) % 2000}` : 'lamp',
  day: id % 30 ? null : `2024-01-${10 + (id % 7)}`,
  // Neighbours are one double.
  serial: id % 100 ? String(2n ** 60n + BigInt((id * 7919) % 10_500)) : null,
  paid: id % 30 ? null : id % 4 === 0,
}));

const memory = createMemorySource(sale, rows);
let cluster: Awaited<ReturnType<typeof indexed>>;
beforeAll(async () => {
  cluster = await indexed(sale, rows, shards(5));
});

const rightIds = async (query: Query) => (await memory.read(query)).rows.map(({ id }) => id);

describe('past 10,000 rows', () => {
  test('the count is whole, and comes in the same request as the page', async () => {
    cluster.sent.length = 0;
    expect((await cluster.source.read({ page: { limit: 1 } })).count).toBe(10_500);
    expect(cluster.sent.map((body) => body.trim().split('\n').length)).toEqual([2]);
  });

  test('a query without a page gives every row', async () => {
    expect(await cluster.idsOf({})).toEqual(rows.map(({ id }) => id));
  });

  test.each([
    ['day', 'asc', 'last'],
    ['day', 'asc', 'first'],
    ['serial', 'desc', 'first'],
    ['paid', 'desc', 'last'],
    ['_match', 'asc', undefined],
  ] as const)('an offset reaches a page by %s %s, with nils %s', async (field, direction, nils) => {
    const query = {
      search: field === '_match' ? 's' : '',
      sort: [{ field, direction, nils }],
      page: { limit: 20, offset: 10_190 },
    };
    const ids = await cluster.idsOf(query);
    expect(ids).toHaveLength(20);
    expect(ids).toEqual(await rightIds(query));
  });
});

test.each(['lamp', 'LAMP desk', 'sha s1'])('the best matches of "%s" come first', async (search) => {
  const sort = [
    { field: '_match', direction: 'asc' },
    { field: 'serial', direction: 'desc' },
  ] as const;
  expect(cluster.source.capabilities.bestMatch).toBe(true);
  expect(await cluster.idsOf({ search, sort })).toEqual(await rightIds({ search, sort }));
});

describe('2,000 values on five shards', () => {
  const query = { fields: ['seller'], limit: 10 };

  test("are counted exactly, where the engine's defaults are not", async () => {
    const right = await memory.facets(query);
    expect(await cluster.source.facets(query)).toEqual(right);
    const aggs = { seller: { terms: { field: 'seller', size: 10 } } };
    const { aggregations } = await engine('POST', `${cluster.index}/_search`, { size: 0, aggs });
    const byDefault = aggregations.seller.buckets.map(({ key, doc_count }: any) => ({ value: key, count: doc_count }));
    expect(byDefault).not.toEqual(right.facets.seller?.values);
  });

  test('are marked as approximate past maxFacetValues, and a selected one is still exact', async () => {
    const source = createOpenSearchSource(sale, { url, index: cluster.index, maxFacetValues: 50 });
    const seller = rows[1]!.seller;
    const { facets } = await source.facets({ ...where(sale, `seller == "${seller}"`), fields: ['seller', 'title'] });
    expect(facets.seller).toMatchObject({ approximate: true, more: true });
    const count = rows.filter((row) => row.seller === seller).length;
    expect(facets.seller?.values).toContainEqual({ value: seller, count });
    expect(facets.title?.approximate).toBeUndefined();
  });

  test('a search among more numbers than that is approximate too', async () => {
    const { facets } = await cluster.source.facets({ fields: ['id'], valueSearch: { id: '10499' } });
    expect(facets.id?.approximate).toBe(true);
  });
});

test('all lists and counts take one round trip, and the bars of all histograms one more', async () => {
  const lists = {
    ...where(sale, 'title == "lamp" and seller in ["s1", "lamp"]'),
    search: 'a',
    fields: ['title', 'seller', 'paid', 'day'],
    valueSearch: { seller: '1' },
    stages: true,
  };
  for (const [query, trips] of [
    [lists, 1],
    [{ ...lists, ranges: [{ field: 'day' }, { field: 'id' }] }, 2],
  ] as const) {
    cluster.sent.length = 0;
    expect(await cluster.source.facets(query)).toEqual(await memory.facets(query));
    expect(cluster.sent).toHaveLength(trips);
  }
});

describe('a filter is answered up to the limit, and refused unsent past it', () => {
  const times = (count: number, write: (index: number) => string, joint: string) =>
    Array.from({ length: count }, (_, index) => write(index)).join(joint);

  /** The greatest size that is not refused. */
  async function largest(write: (size: number) => string, refused: number): Promise<number> {
    let [low, high] = [1, refused];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (toOpenSearchQuery(where(sale, write(middle))).ok) low = middle;
      else high = middle;
    }
    return low;
  }

  test.each<[string, (size: number) => string]>([
    ['ranges', (size) => times(size, (at) => `(id > ${at * 4} and serial < ${2n ** 60n + BigInt(at * 9)})`, ' or ')],
    ['negations', (size) => times(size, (at) => `id != ${at * 2}`, ' and ')],
    ['tests for nil', (size) => times(size, (at) => `(is_nil(day) and seller == "s${at}")`, ' or ')],
    ['dates', (size) => times(size, (at) => `(day > "${1000 + at}-01-01" and id in [${at}, ${at + 1}])`, ' or ')],
    ['text to look for', (size) => `icontains(title, "${'é'.repeat(size)}") or id == 1`],
    ['a start of text', (size) => `string_starts_with(title, "${'a'.repeat(size)}") or id == 1`],
    ['a bound on text', (size) => `title < "${'e'.repeat(size)}" and id < 9`],
  ])('%s', async (_, write) => {
    const size = await largest(write, 1100);
    const query = { ...where(sale, write(size)), page: { limit: 50 } };
    expect(await cluster.idsOf(query)).toEqual(await rightIds(query));
    cluster.sent.length = 0;
    await expect(cluster.select(write(size + 1))).rejects.toMatchObject({ errors: [{ code: 'limit_exceeded' }] });
    expect(cluster.sent).toEqual([]);
  });

  test('levels of nesting, of which each sorter adds two after a cursor', async () => {
    const after = async (sorters: number) => {
      const sort = Array.from({ length: sorters }, () => ({ field: 'serial', direction: 'asc' as const }));
      const { next } = await cluster.source.read({ sort, page: { limit: 1 } });
      cluster.sent.length = 0;
      return cluster.idsOf({ sort, page: { limit: 5, after: next } });
    };
    const sort = [{ field: 'serial', direction: 'asc' as const }];
    expect(await after(48)).toEqual(await rightIds({ sort, page: { limit: 5, offset: 1 } }));
    await expect(after(52)).rejects.toMatchObject({ errors: [{ limit: { of: 'levels of nesting' } }] });
    expect(cluster.sent).toEqual([]);
  });

  test('the longest list that a filter may have', async () => {
    const { count } = await cluster.source.read({
      ...where(sale, `id in [${times(50_000, (at) => String(at * 2), ',')}]`),
      page: { limit: 1 },
    });
    expect(count).toBe(5250);
  });

  test('a pattern that the engine finds too hard is a limit, and no outage', async () => {
    const hard = cluster.select(`like(title, "%a${'_'.repeat(40)}")`);
    await expect(hard).rejects.toMatchObject({ errors: [{ code: 'limit_exceeded' }], retryable: false });
  });
});
