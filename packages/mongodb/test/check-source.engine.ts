// Set CASES and SEED for a longer run on fresh filters.
import { unwrap, type Source } from 'filterform';
import { roundDown } from 'filterform/backend';
import { createMongoSource, toMongoFilter } from 'filterform/mongodb';
import { checkSource, createSample } from 'filterform/testing';
import { expect, test } from 'vitest';
import { describeTrust } from '../../http/test/trust-suite';
import { collectionOf, toDocument, type Storage } from './server';

const count = Number(process.env.CASES ?? 150);
const seed = Number(process.env.SEED ?? 1);
const timeout = 120_000 + count * 200;

async function openSample(storage: Storage) {
  const sample = createSample({
    seed,
    without: ['cycles', 'join_filter'],
    adjust: (value, type) => (type.type.endsWith('_datetime') ? roundDown(type, value, 3) : value),
  });
  const collection = await collectionOf(sample.documents.map((row) => toDocument(sample.resource, row, storage)));
  return { sample, collection, source: createMongoSource(sample.resource, collection) };
}

test.each(['native', 'plain'] as const)('the source passes checkSource on %s values', { timeout }, async (storage) => {
  const { sample, source } = await openSample(storage);
  const report = await checkSource(source, sample, { count, seed });
  if (process.env.CASES) console.log(storage, report);
  expect(report.refused).toBeLessThan(report.answered / 5);
});

test('the filter, which has seen no document and has no BSON classes, selects the same rows', { timeout }, async () => {
  const { sample, collection, source } = await openSample('native');
  const byFilter: Source<unknown> = {
    ...source,
    facets: undefined,
    async read(query, context) {
      if (query.page || query.sort?.length || query.load?.length || context?.signal) return source.read(query, context);
      const filter = unwrap(toMongoFilter({ ...query, resource: sample.resource }, context));
      return { rows: await collection.find(filter).sort({ id: 1 }).toArray() };
    },
  };
  const report = await checkSource(byFilter, sample, { count, seed: seed + 1 });
  if (process.env.CASES) console.log('filter', report);
  expect(report.refused).toBeLessThan(report.answered / 5);
});

describeTrust('MongoDB', {
  without: ['cycles'],
  computes: false,
  async open({ schema: { sale }, documents }) {
    return createMongoSource(sale, await collectionOf(documents.map((row) => toDocument(sale, row))));
  },
});
