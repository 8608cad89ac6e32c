// PGlite has no ICU collations, so this needs a server.
import { defineSchema, unwrap } from 'filterform';
import { createSqlSource, fromDatabase } from 'filterform/sql';
import { expect, onTestFinished, test } from 'vitest';
import { filterOf, openDatabase } from './database';

test('text under a nondeterministic collation can be searched', async () => {
  const database = await openDatabase();
  onTestFinished(() => database.close());
  await database.run(`
      create collation loose (provider = icu, locale = 'und-u-ks-level2', deterministic = false);
      create table guest (id int primary key, name text collate loose);
      insert into guest values (1, 'Ada King'), (2, 'Bo')`);
  const guest = defineSchema(unwrap(await fromDatabase(database.kysely, { tables: { guest: '*' } }))).guest!;
  const source = createSqlSource(guest, database.kysely);
  expect((await source.read({ search: 'KIN' })).count).toBe(1);
  for (const text of ['contains(name, "Ki")', 'string_position(name, "K") > 0', 'length(string_split(name)) == 2'])
    expect((await source.read({ filter: filterOf(guest, `${text} and contains(name, name)`) })).rows).toEqual([
      { id: 1, name: 'Ada King' },
    ]);
  const { facets } = await source.facets({ fields: ['name'], valueSearch: { name: 'bo' } });
  expect(facets.name?.values).toEqual([{ value: 'Bo', count: 1 }]);
});
