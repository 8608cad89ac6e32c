import { and, gt, sql } from 'drizzle-orm';
import { int, mysqlTable, varchar } from 'drizzle-orm/mysql-core';
import { drizzle } from 'drizzle-orm/mysql2';
import { defineSchema, type Resource } from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { createSqlSource, toDrizzleWhere } from 'filterform/sql';
import { createSample } from 'filterform/testing';
import { createConnection, type ConnectionOptions } from 'mysql2/promise';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { checkCases } from './cases/plain-check';
import { sharedCases } from './cases/plain-shared';
import { AROUND_NOON, NOON_VALUES, tableOf } from './cases/plain-table';
import { errorsOf, filterOf } from './database';
import { createPlainTables, openMysql } from './engines';

describe.each([
  ['MySQL', process.env.TEST_MYSQL_URL],
  ['MariaDB', process.env.TEST_MARIADB_URL],
])('%s', async (_, url) => {
  const database = await openMysql(url);
  afterAll(() => database.close());

  async function connect(options: ConnectionOptions = {}) {
    const connection = await createConnection({ uri: database.url, ...options });
    onTestFinished(() => connection.end());
    return connection;
  }

  checkCases(database);
  sharedCases(database);

  test.each(['utf8mb4_unicode_ci', 'utf8mb4_general_ci', 'utf8mb4_bin'])(
    'text under %s goes by code point',
    async (collation) => {
      const rows = ["'a'", "'A'", "'á'", "'a '", "''", "' '", "'😀'", "'😺'"];
      const { selects, walk, source } = await tableOf(database, `name varchar(9) collate ${collation}`, rows, {
        name: 'string',
      });
      await selects({
        'name == "a"': [1],
        'name in ["á", "😀"]': [3, 7],
        'name == ""': [5],
        'name != "a"': [2, 3, 4, 5, 6, 7, 8],
        'name < "a"': [2, 5, 6],
        'string_starts_with(name, "a")': [1, 4],
        'icontains(name, "A")': [1, 2, 4],
        'name <> "b" == "ab"': [1],
      });
      expect(await walk([{ field: 'name', direction: 'asc' }])).toEqual([5, 6, 2, 1, 4, 3, 7, 8]);
      expect((await source.facets({ fields: ['name'] })).facets.name?.values).toHaveLength(8);
    },
  );

  test.each(['latin1', 'utf8mb3'])('a %s column takes any text as an operand', async (charset) => {
    const { selects, values } = await tableOf(
      database,
      `name varchar(9) character set ${charset}`,
      ["'é'", "'É'", "'?'"],
      { name: 'string' },
    );
    await selects({
      'name == "é"': [1],
      'name in ["😀", "É", "x"]': [2],
      'icontains(name, "É")': [1, 2],
      'string_starts_with(name, "😀")': [],
    });
    expect(await values('name')).toEqual(['é', 'É', '?']);
  });

  test('text, enums, numbers and datetimes use their indexes', async () => {
    const rows = Array.from(
      { length: 500 },
      (_, n) => `'n${n}', '${n ? 'low' : 'high'}', ${n}, '${2001 + (n % 30)}-01-01', '${2001 + (n % 30)}-01-01'`,
    );
    const indexes = ['name', 'size', 'price', 'at', 'seen'].map((column) => `key by_${column} (${column})`);
    const { plan } = await tableOf(
      database,
      `name varchar(9), size enum('low', 'high'), price decimal(9,2), at datetime, seen timestamp null, ${indexes.join()}`,
      rows,
      {
        name: 'string',
        size: { type: 'enum', values: ['low', 'high'] },
        price: 'decimal',
        at: 'utc_datetime',
        seen: { type: 'utc_datetime', columnType: 'timestamp' },
      },
    );
    await database.query('analyze table thing');
    const filters = {
      name: ['name == "n7"', 'name in ["n7", "é"]', 'string_starts_with(name, "n77")'],
      size: ['size == "high"'],
      price: ['price > 498.5'],
      at: ['at > ~U[2029-06-01T00:00:00Z]'],
      seen: ['seen > ~U[2029-06-01T00:00:00Z]'],
    };
    for (const [column, texts] of Object.entries(filters))
      for (const text of texts) expect(await plan(text), text).toBeOneOf([`ref by_${column}`, `range by_${column}`]);
  });

  test('decimals, unsigned integers and floats are exact', async () => {
    const rows = ['12.5, 1, 0.1, 0', '12.500000000000000001, 3, 2.5, 7'];
    const { selects, values, source, resource } = await tableOf(
      database,
      'price decimal(30,20), n int unsigned, ratio float, code int',
      rows,
      {
        price: 'decimal',
        n: 'integer',
        ratio: { type: 'float', columnType: 'float' },
        code: 'string',
      },
    );
    await selects({
      'price in ["12.500000000000000001", "1"]': [2],
      [`price < "12.5${'0'.repeat(40)}1"`]: [1],
      'n - 2 < 0': [1],
      'n / 3 > 0.33333': [1, 2],
      'price / 3 == "4.16666666666666666667"': [1],
      'ratio == 0.1': [1],
      'code == "abc"': [],
    });
    expect(await values('ratio')).toEqual([0.1, 2.5]);
    const overflow = source.read({ filter: filterOf(resource, 'ratio * 1e300 * 1e300 > 0') });
    expect(await errorsOf(overflow)).toMatchObject([{ code: 'invalid_value' }]);
  });

  test('an enum column sorts by name, or in the order that the schema gives', async () => {
    const values = ['mid', 'low', 'high'];
    const column = "enum('low', 'mid', 'high')";
    const { walk, selects } = await tableOf(
      database,
      `size ${column}, level ${column}`,
      ["'low', 'low'", "'mid', 'mid'", "'high', 'high'"],
      {
        size: { type: 'enum', values },
        level: { type: 'enum', values, ordered: true },
      },
    );
    expect(await walk([{ field: 'size', direction: 'asc' }])).toEqual([3, 1, 2]);
    expect(await walk([{ field: 'level', direction: 'asc' }])).toEqual([2, 1, 3]);
    await selects({ 'level > "mid"': [1, 3] });
  });

  test("neither the session's zone nor the process's moves a DATETIME or a TIMESTAMP", async () => {
    const utc = NOON_VALUES.map((value) => `'${value.replace('Z', '')}'`);
    const datetime = await tableOf(database, 'at datetime(6)', utc, { at: 'utc_datetime' });
    await datetime.selects(AROUND_NOON);
    expect(await datetime.values('at')).toEqual(NOON_VALUES);

    const instants = [1710071999, 1710072000, 1710072001].map((seconds) => `from_unixtime(${seconds})`);
    const timestamp = await tableOf(database, 'at timestamp(3) null', instants, {
      at: { type: 'utc_datetime', columnType: 'TIMESTAMP(3)' },
    });
    // A TIMESTAMP cannot hold the moment before 1970.
    const since1970 = Object.entries(AROUND_NOON).map(([text, ids]) => [text, ids.filter((id) => id < 4)] as const);
    await timestamp.selects(Object.fromEntries(since1970));
    expect(await timestamp.values('at')).toEqual(NOON_VALUES.slice(0, 3));
    expect(await timestamp.walk([{ field: 'at', direction: 'desc' }])).toEqual([3, 2, 1]);
  });

  test('a statement means the same when it is prepared, and in other SQL modes and character sets', async () => {
    const rows = ["'a\\\\', 1.5, 1", "'😀', 2, 2", "'it''s', 3, 3", "'x', 1.5, 4"];
    const { statementOf } = await tableOf(database, 'name varchar(9), price decimal(9,2), n int', rows, {
      name: 'string',
      price: 'decimal',
      n: 'integer',
    });
    const statement = statementOf(
      `(string_ends_with(name, "\\\\") or name in ["😀", "it's"]) and price < 2.5 or n * 3 == 9 and name <> "!" == "it's!"`,
    );
    const connection = await connect({ charset: 'latin1_swedish_ci' });
    await connection.query(`set sql_mode = 'NO_BACKSLASH_ESCAPES,ANSI,HIGH_NOT_PRECEDENCE'`);
    const text = `select id from thing where ${statement.sql} order by id`;
    const expected = [{ id: 1 }, { id: 2 }, { id: 3 }];
    expect((await connection.query(text, statement.parameters))[0]).toEqual(expected);
    expect((await connection.execute(text, statement.parameters as string[]))[0]).toEqual(expected);
  });

  test('the server stops a statement at the timeout', async () => {
    const { source, resource } = await tableOf(
      database,
      'n int',
      ['1'],
      { n: 'integer' },
      {
        operators: { slow: { types: ['integer'], sql: (field, value, sql) => sql`sleep(${value} * ${field}) = 0` } },
      },
    );
    const read = source.read({ filter: filterOf(resource, 'slow(n, 3600)') }, { timeout: 50 });
    expect(await errorsOf(read)).toMatchObject([{ code: 'limit_exceeded' }]);
    // The pool has one connection, which would sleep for an hour.
    expect((await source.read({})).count).toBe(1);
  });

  test("the deepest scopes that a filter may have are within the server's limit on subqueries", async () => {
    await tableOf(database, 'thing_id int', ['1'], {});
    const resource: Resource = defineSchema({
      thing: {
        attributes: { id: 'integer', thing_id: 'integer' },
        relationships: { parts: { type: 'has_many', destination: 'thing' } },
      },
    }).thing;
    const filter = filterOf(resource, `${'exists(parts, '.repeat(8)}id + 1 > 0${')'.repeat(8)}`);
    expect((await createSqlSource(resource, database.kysely).read({ filter })).count).toBe(1);
  });

  test('an aggregate behind two many-to-many steps loses no rows', async () => {
    const { schema, resource, tables } = createSample({ seed: 211 });
    await createPlainTables(database, schema, tables);
    const query = { filter: filterOf(resource, 'is_distinct_from(labels.orders.sku_count, 4)') };
    const context = { tenant: 'north' };
    const { count } = await createMemorySource(resource, tables).read(query, context);
    expect((await createSqlSource(resource, database.kysely).read(query, context)).count).toBe(count);
  });

  test('a Drizzle condition works in db.select and in db.query', async () => {
    const { resource } = await tableOf(database, 'name varchar(9)', ["'é'", "'É'", "'é'"], { name: 'string' });
    const things = mysqlTable('thing', { id: int(), name: varchar({ length: 9 }) });
    const db = drizzle(await connect(), { schema: { things }, mode: 'default' });
    const where = and(gt(things.id, 1), toDrizzleWhere(filterOf(resource, 'name == "é"'), { sql, table: things }));
    expect(await db.select().from(things).where(where)).toEqual([{ id: 3, name: 'é' }]);
    expect(await db.query.things.findMany({ where })).toEqual([{ id: 3, name: 'é' }]);
  });
});
