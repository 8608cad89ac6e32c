// What a Prisma source must pass on every provider: `checkSource`, and the tenant and private-field tests.
import { defineSchema, type Definitions } from 'filterform';
import { createPrismaSource } from 'filterform/prisma';
import { checkSource, createSample } from 'filterform/testing';
import { expect, test } from 'vitest';
import { describeTrust } from '../../http/test/trust-suite';
import { createWorlds } from '../../http/test/trust-worlds';
import { fill, modelsOf, type Provider } from './models';

/** For a long run: `FILTERS=10000 SEED=… vitest run packages/prisma -t "naive evaluator"`. */
const { FILTERS, SEED = '1' } = process.env;

function sampleFor(provider: Provider) {
  return createSample({
    seed: Number(SEED),
    without: provider === 'postgresql' ? [] : ['array', 'map', 'embedded', 'union'],
    adjust(value, { type }) {
      if (type === 'decimal' && provider === 'sqlite') return String(Number(value));
      return type.endsWith('time') ? (value as string).replace(/(\.\d{3})\d+/, '$1') : value;
    },
  });
}

export const agreementModels = (provider: Provider) =>
  modelsOf(sampleFor(provider).schema, provider) + modelsOf(createWorlds()[0]!.schema, provider);

/** Capabilities go by type, so they cannot tell a decimal or a free key inside Json from a column, nor limit sorts. */
const UNFORETOLD =
  /on the JSON in "(box|extra|payment)"|inside "extra"|one item of|sort by a value inside|sorts by "code"/;

export function agreementCases(provider: Provider, client: () => any, count: number): void {
  test('agrees with the naive evaluator', { timeout: FILTERS ? 0 : undefined }, async () => {
    const sample = sampleFor(provider);
    await fill(client(), sample.schema, sample.tables);
    const definitions: any = structuredClone(sample.definitions);
    // MySQL cannot compare text exactly, so its tenants are an enum.
    if (provider === 'mysql')
      definitions.customer.attributes.shop = { type: 'enum', values: ['north', 'south'], public: false };
    // Prisma reads a null list as an empty one. This puts the nulls back into rows, so that filters can meet them.
    async function findMany({ args, query }: any) {
      const rows = await query(args);
      for (const row of rows)
        for (const list of ['tags', 'sizes']) if (sample.tables.order![row.id - 1]![list] === null) row[list] = null;
      return rows;
    }
    const prisma = client().$extends({ query: { order: { findMany } } });
    const source = createPrismaSource(defineSchema(definitions as Definitions).order!, prisma);
    const report = await checkSource(source, sample, {
      seed: Number(SEED),
      count: Number(FILTERS ?? count),
      mayRefuse: ({ message }) => UNFORETOLD.test(message),
    });
    if (FILTERS) console.log(provider, report);
    expect(report.answered).toBeGreaterThan(report.refused * 2);
  });

  describeTrust(`Prisma on ${provider}`, {
    computes: false,
    async open({ schema, tables }) {
      await fill(client(), schema, tables);
      return createPrismaSource(schema.sale, client(), { inexactText: true });
    },
  });
}
