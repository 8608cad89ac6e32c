import { FilterFailure, type Json, type Source } from 'filterform';
import { compareValues, createSource, type Driver, type FilterTarget } from 'filterform/backend';
import { createMemorySource } from 'filterform/memory';
import { checkSource, createSample } from 'filterform/testing';
import { describe, expect, test } from 'vitest';
import { rowDriver, type RowTest } from './row-driver';

const sample = createSample();
const { resource, tables } = sample;
const driver = rowDriver(sample, 'tables');
const memory = createMemorySource(resource, tables);

describe('right sources pass', { timeout: 60_000 }, () => {
  test('memory, which refuses nothing', async () => {
    expect(await checkSource(memory, sample)).toMatchObject({ refused: 0 });
  });

  test('createSource over tables', async () => {
    const { answered, refused } = await checkSource(createSource(resource, driver), sample, { count: 600 });
    expect(refused).toBeGreaterThan(0);
    expect(answered).toBeGreaterThan(refused * 4);
  });

  test('createSource over documents', async () => {
    const nested = createSample({ seed: 2, without: ['cycles', 'join_filter'] });
    await checkSource(createSource(nested.resource, rowDriver(nested, 'documents')), nested, { seed: 2 });
  });

  test('an engine with plain columns, milliseconds, and an extent of its own', async () => {
    const plain = createSample({
      without: ['array', 'map', 'embedded', 'union', 'ci_string', 'uuid', 'time', 'naive_datetime'],
      adjust: (value, { type }) => (type === 'utc_datetime' ? (value as string).replace('.999999', '.999') : value),
    });
    const rows = rowDriver(plain, 'tables');
    const source = createSource(plain.resource, {
      ...rows,
      filter: { ...rows.filter, precision: ({ type }) => (type.type === 'utc_datetime' ? { places: 3 } : undefined) },
      async extent({ range, where }) {
        if (range.ref.path.length || range.ref.field.kind !== 'attribute') return undefined;
        const values = plain.tables.order!.filter(where).flatMap((row): Json[] => [row[range.name] ?? []].flat());
        values.sort((a, b) => compareValues(range.ref.type, a, b));
        return { min: values[0], max: values.at(-1) };
      },
    } satisfies Driver<RowTest>);
    await checkSource(source, plain, { seed: 3, count: 200 });
  });
});

describe('wrong sources fail', () => {
  const { tests } = driver.filter;
  const withDriver = (change: Partial<Driver<RowTest>>) => createSource(resource, { ...driver, ...change });
  const withFilter = (change: Partial<FilterTarget<RowTest>>) =>
    withDriver({ filter: { ...driver.filter, ...change } });
  const refusal = new FilterFailure([{ code: 'unsupported', message: 'No.' }]);
  const wrong: [string, Source<unknown>, RegExp][] = [
    [
      'a negation that keeps nils',
      withFilter({
        tests: { ...tests, oneOf: (field, values, holds) => (row) => tests.oneOf!(field, values, true)(row) === holds },
      }),
      /ids of the rows.*\nFilter: not .*title == "a"/,
    ],
    [
      'text that always ignores case',
      withFilter({
        tests: { ...tests, text: (field, one, holds) => tests.text!(field, { ...one, ignoreCase: true }, holds) },
      }),
      /ids of the rows/,
    ],
    [
      'a join that ignores its base filter',
      withFilter({ relatedThrough: (step, which, where) => driver.filter.related!(step, which, where) }),
      /labels/,
    ],
    [
      'nils in the wrong place',
      withDriver({
        rows: (request) => driver.rows({ ...request, sort: request.sort.map((key) => ({ ...key, nils: 'first' })) }),
      }),
      /"sort"/,
    ],
    [
      'one tenant for everyone',
      { ...memory, read: (query, context) => memory.read(query, { ...context, tenant: 'north' }) },
      /"tenant":"south"/,
    ],
    [
      'a private field in its rows',
      {
        ...memory,
        async read(query, context) {
          const page = await memory.read(query, context);
          return { ...page, rows: page.rows.map((row) => ({ ...row, secret: 'x' })) };
        },
      },
      /private "secret"/,
    ],
    ['facets that miscount', withDriver({ countValues: async () => [{ value: null, count: 1 }] }), /The facet of/],
    ['a histogram that miscounts', withDriver({ extent: async () => ({ min: 0, max: 1 }) }), /The min of/],
    ['more offered than it runs', { ...withDriver({}), capabilities: {} }, /refused what its capabilities offer/],
  ];
  test.each(wrong)('%s', async (_, source, message) => {
    await expect(checkSource(source, sample, { count: 0 })).rejects.toThrow(message);
  });

  test('one that refuses everything', async () => {
    const source = { key: 'none', capabilities: {}, read: () => Promise.reject(refusal) };
    await expect(checkSource(source, sample, { count: 5, mayRefuse: () => true })).rejects.toThrow(/proves too little/);
  });
});
