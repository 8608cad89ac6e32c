// An enum with `ordered: true` has one order in memory, in PostgreSQL and in what is written for Ash.
import { defineSchema, publicDefinitions, toFilterMap, unwrap, type Query, type Source } from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { createSqlSource } from 'filterform/sql';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createTables, errorsOf, filterOf, openDatabase, type Database } from './database';

const level = { type: 'enum', values: ['low', 'medium', 'high'], ordered: true } as const;
const schema = defineSchema({
  task: {
    attributes: {
      id: 'integer',
      parentId: 'integer',
      level,
      cap: level,
      stars: { type: 'enum', values: [1, 2, 10], ordered: true, columnType: 'int4' },
    },
    relationships: {
      parent: { type: 'belongs_to', destination: 'task' },
      parts: { type: 'has_many', destination: 'task', destinationAttribute: 'parentId' },
    },
    aggregates: { worst: { kind: 'max', path: 'parts', field: 'level' } },
  },
});
const { task } = schema;
const tables = {
  task: [
    { id: 1, level: 'high', stars: 2, parentId: 4 },
    { id: 2, level: 'low', stars: 10, parentId: 3 },
    { id: 3, level: null, stars: 1 },
    { id: 4, level: 'medium', stars: 10, parentId: 3 },
    { id: 5, level: 'medium', stars: 1, parentId: 4 },
    { id: 6, level: 'added since', stars: 2 },
  ],
};

let database: Database;
beforeAll(async () => {
  database = await openDatabase();
  await createTables(database, schema, tables);
});
afterAll(() => database.close());

describe.each<[string, () => Source]>([
  ['memory', () => createMemorySource(task, tables)],
  ['PostgreSQL', () => createSqlSource(task, database.kysely)],
])('in %s', (_, open) => {
  const idsOf = async (query: Query) => (await open().read(query)).rows.map(({ id }) => id);

  test.each([
    ['level > "low"', [1, 4, 5]],
    ['level <= "medium"', [2, 4, 5]],
    ['"medium" < level', [1]],
    ['between(level, "medium", "high")', [1, 4, 5]],
    ['level > "high"', []],
    ['not (level > "high")', [1, 2, 4, 5, 6]],
    ['stars >= 2', [1, 2, 4, 6]],
    ['worst > "medium"', [4]],
    ['parent.level >= "medium"', [1, 5]],
  ])('%s', async (text, expected) => {
    expect(await idsOf({ filter: filterOf(task, text) })).toEqual(expected);
  });

  test('a sort is as declared, with other values and then nil last, page after page', async () => {
    const sort = [{ field: 'level', direction: 'asc' }] as const;
    const seen: unknown[] = [];
    let after: string | undefined;
    do {
      const { rows, next } = await open().read({ sort, page: { limit: 1, after } });
      seen.push(rows[0]?.id);
      after = next;
    } while (after);
    expect(seen).toEqual([2, 4, 5, 1, 6, 3]);
    expect(await idsOf({ sort: [{ field: 'stars', direction: 'desc' }] })).toEqual([2, 4, 1, 6, 3, 5]);
  });

  test('values that are as frequent are listed in their order', async () => {
    const { facets } = await open().facets!({ fields: ['level'], limit: 2 });
    expect(facets.level?.values.map(({ value }) => value)).toEqual(['medium', 'low']);
  });

  test('comparing two fields is refused by name', async () => {
    const [error] = await errorsOf(open().read({ filter: filterOf(task, 'level > cap') }));
    expect(error).toMatchObject({ code: 'unsupported', message: expect.stringContaining('level') });
  });
});

test('a filter map lists the values that pass, also from the schema that a browser is sent', () => {
  const sent = defineSchema(publicDefinitions(schema)).task!;
  expect(JSON.stringify(unwrap(toFilterMap(filterOf(sent, 'level > "low"'))))).toContain('{"in":["medium","high"]}');
});
