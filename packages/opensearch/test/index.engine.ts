// Loading an index, one that does not fit, and one that has lost a shard.
import { defineSchema } from 'filterform';
import { createOpenSearchSource, loadOpenSearch, toOpenSearchMapping, type LoadProgress } from 'filterform/opensearch';
import { describe, expect, test } from 'vitest';
import { engine, indexed, newIndex, shards, url, where } from './engine';

const { book } = defineSchema({
  book: {
    attributes: {
      id: 'integer',
      title: { type: 'string', allowNil: false },
      pages: 'integer',
      cost: { type: 'float', public: false },
    },
    relationships: { reviews: { type: 'has_many', destination: 'review' } },
  },
  review: { attributes: { id: 'integer', book_id: 'integer', stars: 'integer' } },
});

const books = Array.from({ length: 30 }, (_, id) => ({ id, title: `Book ${id}` }));
const failure = (code: string, words: RegExp) => ({ errors: [{ code, message: expect.stringMatching(words) }] });

describe('the loader', () => {
  test('reports its progress, and each row that it or the engine refuses', async () => {
    const good = { title: 'Good', reviews: [] };
    const rows = [
      { ...good, id: 1 },
      { ...good, id: 2, pages: 2.9 },
      { ...good, id: 3, title: 'é'.repeat(16_384) },
      { ...good, id: 4, reviews: Array.from({ length: 10_001 }, (_, id) => ({ id })) },
      { ...good, id: 5, title: 'é'.repeat(16_383) },
      { id: 6, title: 'No reviews given' },
      { ...good, id: 7, pages: '9223372036854775808' },
      { ...good },
      null as never,
    ];
    async function* stream() {
      yield* rows;
    }
    const [index, progress] = [newIndex(), [] as LoadProgress[]];
    const onProgress = (now: LoadProgress) => progress.push(now);
    const { loaded, refused } = await loadOpenSearch(book, stream(), { url, index, batchSize: 4, onProgress });
    expect(refused.map(({ position, message }) => [position, message])).toEqual([
      [1, '"pages" is not of the type integer.'],
      [2, expect.stringContaining('"title" is over 32766 bytes')],
      [3, expect.stringContaining('nested documents')],
      [5, expect.stringContaining('"reviews" is absent')],
      [6, expect.stringContaining('"pages" is outside')],
      [7, expect.stringContaining('"id" has no value')],
      [8, 'A row must be an object.'],
    ]);
    expect(refused.every(({ row, position }) => row === rows[position])).toBe(true);
    expect(progress).toEqual([
      { loaded: 1, refused: 3 },
      { loaded: 2, refused: 6 },
      { loaded: 2, refused: 7 },
    ]);
    const read = await createOpenSearchSource(book, { url, index }).read({});
    expect([loaded, read.rows.map(({ id }) => id)]).toEqual([2, [1, 5]]);
  });

  test('replaces a row by its key', async () => {
    const { index, source } = await indexed(book, books);
    await loadOpenSearch(book, [{ id: 3, title: 'New' }], { url, index });
    expect(await source.read({ page: { limit: 1, offset: 3 } })).toMatchObject({ count: 30, rows: [{ title: 'New' }] });
  });

  test('rejects when the index takes no writes, and does not blame the rows', async () => {
    const { index } = await indexed(book, books);
    await engine('PUT', `${index}/_settings`, { 'index.blocks.write': true });
    await expect(loadOpenSearch(book, books, { url, index })).rejects.toThrow(/cluster_block_exception/);
  });
});

test('a relationship that the rows did not have is refused, and never taken for "none"', async () => {
  const { index, source, select } = await indexed(book, books);
  const refusal = failure('unsupported', /does not hold "reviews"/);
  await expect(select('not exists(reviews, stars < 3)')).rejects.toMatchObject(refusal);
  await expect(source.read({ load: ['reviews'] })).rejects.toMatchObject(refusal);
  await expect(source.facets({ fields: ['reviews.stars'] })).rejects.toMatchObject(refusal);
  await expect(loadOpenSearch(book, [], { url, index, relationships: ['reviews'] })).rejects.toThrow(
    /without "reviews"/,
  );
});

describe('a mapping that does not fit', () => {
  const { properties } = toOpenSearchMapping(book);

  test.each<[object, RegExp]>([
    [{ pages: undefined }, /"pages" is not mapped/],
    [{ pages: { type: 'integer' } }, /"pages" has the type "integer", and needs "long"/],
    [{ title: { ...properties.title, ignore_above: 256 } }, /"title" has the ignore_above 256, and needs none/],
    [{ title: { type: 'keyword' } }, /"title" needs the subfield "lower"/],
    [{ title: { type: 'wildcard' } }, /"title" has the type "wildcard"/],
    [{ pages: { type: 'long', null_value: 0 } }, /"pages" has the null_value 0/],
    [{ reviews: { ...properties.reviews, type: 'object' } }, /"reviews" has the type "object", and needs "nested"/],
    [{ cost: { type: 'float' } }, /: a private field has the type "float"/],
  ])('%j', async (changes, words) => {
    const index = newIndex();
    await engine('PUT', index, { ...shards(1), mappings: { properties: { ...properties, ...changes } } });
    const reading = createOpenSearchSource(book, { url, index }).read(where(book, 'is_nil(pages)'));
    await expect(reading).rejects.toMatchObject({ ...failure('source_failed', words), retryable: false });
    await expect(loadOpenSearch(book, books, { url, index })).rejects.toThrow(words);
  });

  test('as the one that the engine guesses, even behind an alias with one that fits', async () => {
    const [guessed, alias] = [newIndex(), newIndex()];
    const { index } = await indexed(book, books);
    await engine('PUT', `${guessed}/_doc/1`, { id: 1, title: 'Guessed', pages: 1, cost: 0.5 });
    await engine('POST', '_aliases', { actions: [{ add: { indices: [index, guessed], alias } }] });
    const reading = createOpenSearchSource(book, { url, index: alias }).read({});
    await expect(reading).rejects.toMatchObject(failure('source_failed', /"title" has the type "text"/));
  });
});

test('an index that does not exist is an error until it is loaded', async () => {
  const index = newIndex();
  const source = createOpenSearchSource(book, { url, index });
  await expect(source.read({})).rejects.toMatchObject(failure('source_failed', /does not exist/));
  await loadOpenSearch(book, books, { url, index });
  expect((await source.read({})).count).toBe(30);
});

test('a missing shard is a failure, where the engine by default answers with the other rows', async () => {
  const [index, lame, alias] = [(await indexed(book, books)).index, newIndex(), newIndex()];
  const settings = { number_of_replicas: 0, 'routing.allocation.require._name': 'no-such-node' };
  await engine('PUT', `${lame}?wait_for_active_shards=0`, { settings, mappings: toOpenSearchMapping(book) });
  await engine('POST', '_aliases', { actions: [{ add: { indices: [index, lame], alias } }] });
  expect((await engine('GET', `${alias}/_search`)).hits.total).toEqual({ value: 30, relation: 'eq' });
  const source = createOpenSearchSource(book, { url, index: alias });
  const outage = { errors: [{ code: 'source_failed' }], retryable: true };
  await expect(source.read({})).rejects.toMatchObject(outage);
  await expect(source.facets({ fields: ['title'] })).rejects.toMatchObject(outage);
});

test('a shard that throws is a failure too', async () => {
  const { index } = await indexed(book, books, shards(3));
  const alias = newIndex();
  const filter = { script: { script: "if (doc['id'].value == 7) throw new IllegalStateException(); return true;" } };
  await engine('POST', '_aliases', { actions: [{ add: { index, alias, filter } }] });
  expect((await engine('GET', `${alias}/_search`))._shards).toMatchObject({ successful: 2, failed: 1 });
  await expect(createOpenSearchSource(book, { url, index: alias }).read({})).rejects.toMatchObject({
    errors: [{ code: 'source_failed' }],
  });
});
