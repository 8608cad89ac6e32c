import { defineSchema, unwrap } from 'filterform';
import { createSqlSource, fromDatabase } from 'filterform/sql';
import { expect, test } from 'vitest';
import { fromPlainDatabaseCases } from './cases/from-plain-database';
import { openSqlite } from './engines';

fromPlainDatabaseCases(openSqlite);

test('instants that are stored as numbers are found out', async () => {
  const { kysely, query, close } = await openSqlite();
  await query('create table visit (id integer primary key, came datetime, went datetime)');
  await query('insert into visit values (1, 1930471200, 1930471200500)');
  const visit = defineSchema(unwrap(await fromDatabase(kysely, { tables: { visit: '*' } }))).visit!;
  expect((await createSqlSource(visit, kysely).read({})).rows).toEqual([
    { id: 1, came: '2031-03-05T10:00:00Z', went: '2031-03-05T10:00:00.5Z' },
  ]);
  await close();
});
