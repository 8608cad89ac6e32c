import { createSqlSource } from 'filterform/sql';
import { checkSource, createSample } from 'filterform/testing';
import { expect, onTestFinished, test } from 'vitest';
import { createTables, openDatabase } from './database';

test('the PostgreSQL source passes checkSource', { timeout: 180_000 }, async () => {
  const database = await openDatabase();
  onTestFinished(() => database.close());
  const sample = createSample();
  await createTables(database, sample.schema, sample.tables, { serial: 'int8' });
  const source = createSqlSource(sample.resource, database.kysely);
  expect(await checkSource(source, sample, { count: 100 })).toMatchObject({ refused: 0 });
});
