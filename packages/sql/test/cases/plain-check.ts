// `checkSource` on SQLite or MySQL. CHECK_COUNT and CHECK_SEED ask for a longer run, on other rows and filters.
import { defineSchema, type Definitions, type FilterError, type Resource } from 'filterform';
import { createSqlSource } from 'filterform/sql';
import { checkSource, createSample, type Sample } from 'filterform/testing';
import { expect, test } from 'vitest';
import { createPlainTables, type PlainDatabase } from '../engines';

const count = Number(process.env.CHECK_COUNT ?? 100);
const seed = Number(process.env.CHECK_SEED ?? 1);

/** What the sample's formulas ask for that no capability can foretell. */
const REFUSALS = {
  mysql: ['run "string_join"', 'tie these conditions'],
  sqlite: ['run "string_join"', 'tie these conditions', 'run "string_downcase"', 'ignore case between'],
};

/** SQLite keeps decimals as floats, and computes with those whose scale is declared. */
function sqliteSample(): Sample {
  const sample = createSample({
    seed,
    adjust: (value, { type }) => (type === 'decimal' ? String(Number(value)) : value),
  });
  const json = JSON.stringify(sample.definitions, (key, value: unknown) =>
    ['price', 'total', 'cost'].includes(key) ? { type: 'decimal', columnType: 'decimal(10,2)' } : value,
  );
  const schema: Record<string, Resource> = defineSchema(JSON.parse(json) as Definitions);
  return { ...sample, schema, resource: schema.order! };
}

export function checkCases(database: PlainDatabase): void {
  test('passes checkSource', { timeout: 60_000 + count * 200 }, async () => {
    const sample = database.dialect === 'sqlite' ? sqliteSample() : createSample({ seed });
    await createPlainTables(database, sample.schema, sample.tables);
    const mayRefuse = ({ message }: FilterError) => REFUSALS[database.dialect].some((words) => message.includes(words));
    const source = createSqlSource(sample.resource, database.kysely);
    const report = await checkSource(source, sample, { seed, count, mayRefuse });
    if (process.env.CHECK_COUNT) console.log(database.dialect, { seed, ...report });
    expect(report.refused).toBeLessThan(report.answered / 10);
  });
}
