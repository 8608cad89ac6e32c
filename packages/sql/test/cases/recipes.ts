import { PGlite } from '@electric-sql/pglite';
import { and, gt, sql } from 'drizzle-orm';
import { drizzle as drizzleOnServer } from 'drizzle-orm/node-postgres';
import { integer, pgTable, text as textColumn } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pglite';
import { defineSchema, parseFilterMap, predicates, unwrap } from 'filterform';
import { createSqlSource, toDrizzleWhere, toKyselyWhere, toSql } from 'filterform/sql';
import { CamelCasePlugin, CompiledQuery, ParseJSONResultsPlugin } from 'kysely';
import { beforeAll, expect, test } from 'vitest';
import { createTables, errorsOf, filterOf, type Database } from '../database';

const { town } = defineSchema(
  {
    town: {
      // Conditions must keep their indexes beside a base filter.
      baseFilter: 'not is_nil(id)',
      attributes: {
        id: 'integer',
        name: 'string',
        code: 'ci_string',
        size: { type: 'enum', values: ['small', 'large'] },
        founded_at: 'utc_datetime',
        seen_at: 'utc_datetime',
        area: 'float',
        budget: 'decimal',
        tags: { type: 'array', items: 'string' },
        aliases: { type: 'array', items: 'string', columnType: 'jsonb' },
        hall: { type: 'embedded', attributes: { street: 'string' } },
      },
      relationships: { streets: { type: 'has_many', destination: 'street' } },
    },
    street: { attributes: { id: 'integer', town_id: 'integer', name: 'string' } },
  },
  {
    operators: {
      similar: { types: ['string'], leakproof: true, sql: (field, value, sql) => sql`${field} % ${value}` },
      unnamed: { types: ['string'], sql: (field, value, sql) => sql`coalesce(${field}, ${value}) = ${value}` },
      rhymes: { types: ['string'], memory: () => true },
    },
  },
);

export function recipeCases(database: Database): void {
  const source = createSqlSource(town, database.kysely);
  const select = async (text: string): Promise<unknown[]> =>
    (await source.read({ base: filterOf(town, 'id < 100'), filter: filterOf(town, text) })).rows.map(({ id }) => id);

  beforeAll(async () => {
    const towns = [
      { id: 1, name: 'Lisbon', code: 'LIS', size: 'large', tags: ['port'], area: 0.1, aliases: ['Lisboa'] },
      { id: 2, name: 'Leuven', code: 'lbn', size: 'small', tags: ['$1'] },
      { id: 3, name: 'Ghent', code: 'GNT', size: 'large', tags: ['port'], founded_at: '1650-01-01T00:00:00Z' },
      { id: 4 },
    ];
    await database.run(`create type town_size as enum ('small', 'large')`);
    await createTables(
      database,
      { town, street: town.relationships.get('streets')!.destination },
      { town: towns, street: [{ id: 1, town_id: 3, name: 'Veldstraat' }] },
      { size: 'town_size', seen_at: 'timestamp', area: 'real' },
    );
    await database.run(`
      insert into town (id, name) select n, md5(n::text) from generate_series(100, 2000) as n;
      insert into street (id, name, town_id) select n, 'Main', n from generate_series(100, 2000) as n;
      ${['name', 'code', 'size', 'founded_at', 'seen_at', 'area', 'budget', `(hall ->> 'street')`].map((key) => `create index on town (${key});`).join('')}
      create index on town using gin (tags);
      create index on town using gin (aliases);
      create index town_trigram_idx on town using gin (name gin_trgm_ops);
      create index on street (name);
      analyze town, street`);
  });

  test('a Drizzle condition selects the same rows', async () => {
    const { driver } = database;
    const table = pgTable('town', {
      id: integer(),
      code: textColumn(),
      size: textColumn(),
      tags: textColumn().array(),
    });
    const options = { schema: { towns: table } };
    const db = driver instanceof PGlite ? drizzle(driver, options) : drizzleOnServer(driver, options);
    const text = `code in ["lis", "LBN", "gnt"] and size in ["large", "small"] and (has(tags, "$1") or exists(streets, name == "Veldstraat") or id == 1)`;
    const where = and(gt(table.id, 1), toDrizzleWhere(filterOf(town, text), { sql, table }));
    expect(await db.select({ id: table.id }).from(table).where(where).orderBy(table.id)).toEqual([
      { id: 2 },
      { id: 3 },
    ]);
    const found = await db.query.towns.findMany({
      columns: { id: true },
      where: (columns) => toDrizzleWhere(filterOf(town, text), { sql, table: columns }),
      orderBy: table.id,
    });
    expect(found).toEqual([{ id: 1 }, { id: 2 }, { id: 3 }]);
  });

  test('a Kysely where fits updates too', async () => {
    const where = toKyselyWhere(filterOf(town, 'size == "large" or id == 2'));
    const [result] = await database.kysely
      .updateTable('town')
      .set({ budget: 5 })
      .where('id', '>', 1)
      .where(where)
      .execute();
    expect(result?.numUpdatedRows).toBe(2n);
    expect(await select('budget == 5')).toEqual([2, 3]);
  });

  test("Kysely's plugins do not change a source's rows", async () => {
    const kysely = database.kysely.withPlugin(new CamelCasePlugin()).withPlugin(new ParseJSONResultsPlugin());
    const { rows } = await createSqlSource(town, kysely).read({ filter: filterOf(town, 'id == 3') });
    expect(rows[0]?.founded_at).toBe('1650-01-01T00:00:00Z');
  });

  test('a trigram operator finds misspelt names, and its value is a parameter', async () => {
    expect(await select('similar(name, "Lisbonn")')).toEqual([1]);
    expect(await select('not similar(name, "Lisbonn")')).toEqual([2, 3]);
    expect(await select(`similar(name, "') or true --")`)).toEqual([]);
  });

  test('a custom operator is nil for a nil field, whatever its SQL gives', async () => {
    expect(await select('unnamed(name, "Ghent")')).toEqual([3]);
    expect(await select('not unnamed(name, "Ghent")')).toEqual([1, 2]);
  });

  test('an operator without SQL is neither offered nor run', async () => {
    const offered = predicates(town, 'name', source.capabilities).map(({ name }) => name);
    expect(offered).toEqual(expect.arrayContaining(['similar', 'icontains', 'any_of']));
    expect(offered).not.toContain('rhymes');
    expect(await errorsOf(select('rhymes(name, "x")'))).toMatchObject([{ code: 'unsupported' }]);
  });

  test('a real column equals the digits that it shows', async () => {
    expect(await select('area == 0.1 and area * 1 == 0.1')).toEqual([1]);
  });

  test('a long list is one array parameter', async () => {
    const ids = Array.from({ length: 50_000 }, (_, index) => -index + 2);
    const filter = unwrap(parseFilterMap(town, { id: { in: ids } }));
    expect(unwrap(toSql(filter))).toEqual({
      sql: expect.stringContaining('("town"."id" = any($1::int4[]))'),
      parameters: [ids],
    });
    expect(await source.facets({ filter, fields: ['size', 'name'] })).toMatchObject({ count: 2 });
    expect(database.log.at(-1)?.parameters.filter((value) => Array.isArray(value) && value.length > 100)).toHaveLength(
      1,
    );
  });

  test.each([
    ['id == 3000000000', 'town_pkey'],
    ['id in [1, 2]', 'town_pkey'],
    ['name == "Ghent"', 'town_name_idx'],
    ['string_starts_with(name, "Lis")', 'town_name_idx'],
    ['icontains(name, "isbo")', 'town_trigram_idx'],
    ['similar(name, "Lisbonn")', 'town_trigram_idx'],
    ['code == "lis"', 'town_code_idx'],
    ['any_of(code, ["lis", "gnt"])', 'town_code_idx'],
    ['any_of(size, ["large"])', 'town_size_idx'],
    ['on(founded_at, "2024-03-10")', 'town_founded_at_idx'],
    ['within(seen_at, %{unit: "day", last: 7})', 'town_seen_at_idx'],
    ['between(area, 1, 2)', 'town_area_idx'],
    ['budget > 10.5 and id * 2 > 1', 'town_budget_idx'],
    ['has(tags, "port")', 'town_tags_idx'],
    ['any_of(aliases, ["Lisboa", "Gand"])', 'town_aliases_idx'],
    ['hall.street == "Main"', 'town_expr_idx'],
    ['streets.name == "Veldstraat"', 'street_name_idx'],
  ])('%s can use %s', async (text, index) => {
    const { sql, parameters } = unwrap(toSql(filterOf(town, text), { timeZone: 'America/New_York' }));
    const plan = await database.kysely.transaction().execute(async (transaction) => {
      const run = (text: string, values: unknown[] = []) => transaction.executeQuery(CompiledQuery.raw(text, values));
      // These tables are so small that reading all of one would otherwise be the cheapest plan.
      await run('set local enable_seqscan = off');
      await run('set local cpu_operator_cost = 0.1');
      return run(`explain select * from town where ${sql}`, parameters);
    });
    expect(JSON.stringify(plan.rows)).toMatch(new RegExp(`${index}.*Index Cond`));
  });
}
