// The sort `_match` gives one order in memory and in PostgreSQL, and its pages reach every row.
import {
  defineSchema,
  fromSearchParams,
  parseQueryJson,
  toQuery,
  toQueryJson,
  unwrap,
  type Query,
  type Source,
} from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { createSqlSource } from 'filterform/sql';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createTables, openDatabase, type Database } from './database';

const schema = defineSchema({
  town: {
    search: ['name', 'land.name', 'aliases.name'],
    attributes: { id: 'integer', name: 'string', size: 'integer', landId: 'integer' },
    relationships: {
      land: { type: 'belongs_to', destination: 'land' },
      aliases: { type: 'has_many', destination: 'alias', destinationAttribute: 'townId' },
    },
  },
  land: { attributes: { id: 'integer', name: 'ci_string' } },
  alias: { attributes: { id: 'integer', name: 'string', townId: 'integer' } },
  odd: { attributes: { id: 'integer', _match: 'string' } },
});
const tables = {
  town: [
    { id: 1, name: 'Chelyabinsk', size: 900 },
    { id: 2, name: 'Elyria', size: 50 },
    { id: 3, name: 'ELY', size: 20 },
    { id: 4, name: null, size: 999, landId: 2 },
    { id: 5, name: 'Isle', size: 30 },
    { id: 6, name: 'Ely', size: 25 },
    { id: 7, name: 'Cormeilles-en-Parisis', size: 80, landId: 1 },
    { id: 8, name: 'Parisot', size: 70, landId: 1 },
    { id: 9, name: 'Paris', size: 60, landId: 1 },
    { id: 10, name: 'Jose San', size: 9 },
    { id: 11, name: 'San Jose Norte', size: 8 },
    { id: 12, name: 'San Jose', size: 7 },
    { id: 13, name: 'axb a_b', size: 2 },
    { id: 14, name: 'a_b', size: 1 },
    { id: 15, name: 'Wembely', size: 900 },
  ],
  land: [
    { id: 1, name: 'France' },
    { id: 2, name: 'Elysium' },
  ],
  alias: [
    { id: 1, name: 'ely', townId: 5 },
    { id: 2, name: 'Ely Isle', townId: 5 },
  ],
  odd: [
    { id: 1, _match: 'ba' },
    { id: 2, _match: 'b' },
    { id: 3, _match: 'ab' },
  ],
};

/** As a server gets it: from a link, through JSON. */
function queryFor(q: string, resource: typeof schema.town | typeof schema.odd = schema.town, sort = '_match,-size') {
  const query = unwrap(toQuery(fromSearchParams(resource, new URLSearchParams({ q, sort }))));
  return unwrap(parseQueryJson(resource, JSON.stringify(toQueryJson(query))));
}

let database: Database;
beforeAll(async () => {
  database = await openDatabase();
  await createTables(database, schema, tables);
});
afterAll(() => database.close());

describe.each<[string, (name: 'town' | 'odd') => Source]>([
  ['memory', (name) => createMemorySource(schema[name], tables)],
  ['memory with a locale', (name) => createMemorySource(schema[name], tables, { locale: 'en', ignoreAccents: true })],
  ['PostgreSQL', (name) => createSqlSource(schema[name], database.kysely)],
])('in %s', (_, open) => {
  const idsOf = async (query: Query) => (await open('town').read(query)).rows.map(({ id }) => id);

  test.each([
    ['ely', [6, 3, 5, 2, 4, 1, 15]],
    ['paris france', [9, 8, 7]],
    [' san   jose ', [12, 11, 10]],
    ['a_b', [14, 13]],
    ['', [4, 1, 15, 7, 8, 9, 2, 5, 6, 3, 10, 11, 12, 13, 14]],
  ])('ranks "%s", on one page and across pages', async (search, expected) => {
    const query = queryFor(search);
    expect(await idsOf(query)).toEqual(expected);
    expect(await idsOf({ ...query, page: { limit: 2, offset: 1 } })).toEqual(expected.slice(1, 3));
    const paged: unknown[] = [];
    let after: string | undefined;
    do {
      const { rows, next } = await open('town').read({ ...query, page: { limit: 2, after } });
      paged.push(...rows.map(({ id }) => id));
      after = next;
    } while (after);
    expect(paged).toEqual(expected);
  });

  test('says that it can', () => expect(open('town').capabilities.bestMatch).toBe(true));

  test('a field named _match still sorts as a field', async () => {
    const { rows } = await open('odd').read(queryFor('b', schema.odd, '_match'));
    expect(rows.map(({ id }) => id)).toEqual([3, 2, 1]);
  });
});
