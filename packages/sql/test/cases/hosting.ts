import { defineSchema, parseFilterMap, unwrap, type FacetQuery } from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { createSqlSource, fromDatabase, toKyselyWhere, toSql } from 'filterform/sql';
import { sql } from 'kysely';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { filterOf, type Database } from '../database';

/** The ways in which a real database is laid out and reached. */
export function hostingCases(database: Database): void {
  describe('with a schema for each tenant', () => {
    const other = `${database.namespace}.b "2"`;
    const quoted = `"${other.replaceAll('"', '""')}"`;
    const { memo } = defineSchema({
      memo: {
        attributes: { id: 'integer', text: 'string', desk_id: 'integer', plan_id: 'integer' },
        relationships: {
          desk: { type: 'belongs_to', destination: 'desk' },
          plan: { type: 'belongs_to', destination: 'plan' },
        },
      },
      desk: { attributes: { id: 'integer', name: 'string' } },
      plan: { table: `${database.namespace}.plan`, attributes: { id: 'integer' } },
    });
    beforeAll(() =>
      database.run(`
        create table plan as select 1 as id;
        create table memo as select 1 as id, 'of a' as text, 1 as desk_id, 1 as plan_id;
        create table desk as select 1 as id, 'a' as name;
        create schema ${quoted};
        create table ${quoted}.memo as select 2 as id, 'of b' as text, 1 as desk_id, 1 as plan_id;
        create table ${quoted}.desk as select 1 as id, 'b' as name, true as standing`),
    );
    afterAll(() => database.run(`drop schema ${quoted} cascade`));

    test('a source reads the tables of withSchema, and has its own place in caches', async () => {
      const source = createSqlSource(memo, database.kysely.withSchema(other));
      expect((await source.read({ filter: filterOf(memo, 'desk.name == "b"'), load: ['desk', 'plan'] })).rows).toEqual([
        { id: 2, text: 'of b', desk_id: 1, plan_id: 1, desk: { id: 1, name: 'b' }, plan: { id: 1 } },
      ]);
      expect((await source.facets({ fields: ['text'] })).facets.text?.values).toEqual([{ value: 'of b', count: 1 }]);
      expect(source.key).not.toEqual(createSqlSource(memo, database.kysely).key);
    });

    test('so does one in a transaction', async () => {
      const { rows } = await database.kysely
        .transaction()
        .execute((transaction) => createSqlSource(memo, transaction.withSchema(other)).read({}, { timeout: 50_000 }));
      expect(rows).toMatchObject([{ text: 'of b' }]);
    });

    test('fromDatabase looks there too, and leaves the schema out of its definitions', async () => {
      const definitions = await fromDatabase(database.kysely.withSchema(other), { tables: { desk: ['standing'] } });
      expect(unwrap(definitions).desk).toMatchObject({ table: 'desk', attributes: { standing: { type: 'boolean' } } });
    });
  });

  describe('without a primary key', () => {
    const rows = [1, 2, 2].map((region) => ({ region, code: 'x', tags: ['a', 'a', `r${region}`] }));
    const notes = [1, 2].map((id) => ({ id, code: 'x', size: 5 }));
    beforeAll(() =>
      database.run(`
        create table visit (region int, code text, tags text[]) partition by list (region);
        create table visit_1 partition of visit for values in (1);
        create table visit_2 partition of visit for values in (2);
        insert into visit select n, 'x', array['a', 'a', 'r' || n] from unnest(array[1, 2, 2]) as n;
        create view visit_view as select * from visit;
        create table note as select n as id, 'x' as code, 5 as size from generate_series(1, 2) as n`),
    );

    test.each(['visit', 'visit_view'])('facets count each row of %s once', async (table) => {
      const { visit } = defineSchema({
        visit: {
          table,
          attributes: { region: 'integer', code: 'string', tags: { type: 'array', items: 'string' } },
          relationships: {
            notes: { type: 'has_many', destination: 'note', sourceAttribute: 'code', destinationAttribute: 'code' },
          },
        },
        note: { attributes: { id: 'integer', code: 'string', size: 'integer' } },
      });
      const memory = createMemorySource(visit, { visit: rows, note: notes });
      for (const filter of [undefined, filterOf(visit, 'code == "x"')]) {
        const query: FacetQuery = { filter, fields: ['tags', 'notes.size'], ranges: [{ field: 'notes.size' }] };
        expect(await createSqlSource(visit, database.kysely).facets(query)).toEqual(await memory.facets(query));
      }
    });
  });

  describe('time zones', () => {
    const { shift } = defineSchema({ shift: { attributes: { id: 'integer', at: 'utc_datetime' } } });
    const sent = (zone: string) => unwrap(toSql(filterOf(shift, `start_of_day(at, "${zone}") < at`))).parameters;

    test.each([
      ['Asia/Calcutta', 'Asia/Kolkata'],
      ['Asia/Kolkata', 'Asia/Kolkata'],
      ['europe/kiev', 'Europe/Kyiv'],
      ['US/Eastern', 'America/New_York'],
      ['CET', 'Europe/Brussels'],
      ['Etc/Unknown', 'UTC'],
      ['-05:30', '-330 minutes'],
    ])('%s is sent as %s, which a server without legacy names has', (given, name) => {
      expect(sent(given)).toEqual([name]);
    });

    test('the database knows every zone that a browser can report', async () => {
      const names = Intl.supportedValuesOf('timeZone').flatMap(sent);
      expect(
        await database.query('select unnest($1::text[]) as name except select name from pg_timezone_names', [names]),
      ).toEqual([]);
    });
  });

  test("reads that run at once leave the settings of the caller's transaction as they were", async () => {
    const { one } = defineSchema({ one: { attributes: { id: 'integer' } } });
    await database.run('create table one as select 1 as id');
    await database.kysely.transaction().execute(async (transaction) => {
      await sql`set local statement_timeout = '77s'`.execute(transaction);
      await Promise.all([40_000, 50_000].map((timeout) => createSqlSource(one, transaction).read({}, { timeout })));
      expect((await sql`show statement_timeout`.execute(transaction)).rows).toEqual([{ statement_timeout: '77s' }]);
    });
  });

  test('a Kysely where that would pass the parameter limit is refused, as its repeated values count again', () => {
    const { event } = defineSchema({ event: { attributes: { id: 'integer', data: 'map' } } });
    const or = Array.from({ length: 9000 }, (_, index) => ({ data: { at_path: ['a', 'b', 'c'], eq: `v${index}` } }));
    const filter = unwrap(parseFilterMap(event, { or }));
    expect(toSql(filter).ok).toBe(true);
    expect(() => toKyselyWhere(filter)).toThrow('too large');
  });
}
