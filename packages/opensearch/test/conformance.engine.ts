import { Client } from '@opensearch-project/opensearch';
import type { FilterError } from 'filterform';
import { createOpenSearchSource, loadOpenSearch } from 'filterform/opensearch';
import { checkSource, createSample } from 'filterform/testing';
import { expect, test } from 'vitest';
import { describeTrust } from '../../http/test/trust-suite';
import { indexed, newIndex, shards, url } from './engine';

const seed = Number(process.env.SEED ?? 1);
const count = Number(process.env.CASES ?? 300);

/** Capabilities have no way to say that a map's undeclared keys and a list's positions are not indexed. */
const mayRefuse = ({ message }: FilterError) => /undeclared key|one position/.test(message);

test('it agrees with the naive evaluator, on three shards', { timeout: 120_000 + 100 * count }, async () => {
  const sample = createSample({ seed, without: ['cycles', 'join_filter'] });
  const { source } = await indexed(sample.resource, sample.documents, shards(3));
  const report = await checkSource(source, sample, { seed, count, mayRefuse });
  if (process.env.CASES) console.log(report);
  expect(report.answered).toBeGreaterThan(4 * report.refused);
});

test("it loads and reads through the app's client", async () => {
  const sample = createSample({ seed: 2, without: ['cycles', 'join_filter'] });
  const connection = { client: new Client({ node: url }), index: newIndex() };
  await loadOpenSearch(sample.resource, sample.documents, connection);
  const source = createOpenSearchSource(sample.resource, connection);
  expect((await checkSource(source, sample, { count: 0, mayRefuse })).answered).toBeGreaterThan(80);
  await connection.client.close();
});

describeTrust('OpenSearch', {
  open: async ({ schema, documents }) => (await indexed(schema.sale, documents, shards(2))).source,
  without: ['cycles'],
  computes: false,
});
