// `toDrizzleWhere` on SQLite. Its tests on PostgreSQL and MySQL are in cases/recipes.ts and mysql.engine.ts.
import { and, eq, gt, relations, sql, type SQL } from 'drizzle-orm';
import { defineRelations, sql as sqlOfVersion1 } from 'drizzle-orm-1';
import { drizzle as drizzleOfVersion1 } from 'drizzle-orm-1/sql-js';
import * as version1 from 'drizzle-orm-1/sqlite-core';
import { numeric, PgDialect, pgTable, varchar } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/sqlite-proxy';
import { alias, integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { defineSchema, unwrap } from 'filterform';
import { toDrizzleWhere, toSql } from 'filterform/sql';
import initSqlJs, { type SqlValue } from 'sql.js';
import { afterAll, expect, test } from 'vitest';
import { filterOf } from './database';

const database = new (await initSqlJs()).Database();
afterAll(() => database.close());
database.run(`
  create table sales_order (id integer primary key, shop_id integer, placed_at integer);
  create table line (id integer primary key, order_id integer, sku text);
  insert into sales_order values (1, 7, 1710072000), (2, 7, 1710072000), (3, 8, 1710072000), (4, 7, 0), (5, 7, 1710072000);
  insert into line values (1, 1, 'a'), (2, 2, 'a'), (3, 3, 'a'), (4, 4, 'a'), (5, 5, 'A');`);

const { order, line } = defineSchema({
  order: {
    table: 'sales_order',
    baseFilter: 'shop_id == ^tenant()',
    attributes: {
      id: 'integer',
      shop_id: { type: 'integer', public: false },
      placed_at: { type: 'utc_datetime', columnType: 'unix_seconds' },
    },
    relationships: { lines: { type: 'has_many', destination: 'line' } },
  },
  line: { attributes: { id: 'integer', order_id: 'integer', sku: 'string' } },
});
const filter = filterOf(order, 'placed_at > ~U[2024-01-01T00:00:00Z] and exists(lines, sku == "a")');

const orders = sqliteTable('sales_order', {
  id: integer(),
  shopId: integer(),
  placedAt: integer({ mode: 'timestamp' }),
});
const lines = sqliteTable('line', { id: integer(), order: integer('order_id'), sku: text() });
const schema = {
  orders,
  lines,
  ofOrders: relations(orders, ({ many }) => ({ lines: many(lines) })),
  ofLines: relations(lines, ({ one }) => ({ parent: one(orders, { fields: [lines.order], references: [orders.id] }) })),
};
// Drizzle's own driver for sql.js leaves nested relations as text.
const run = (text: string, values: SqlValue[]) =>
  Promise.resolve({ rows: database.exec(text, values)[0]?.values ?? [] });
// The proxy reads `casing` only from a third argument.
const db = drizzle(run, () => Promise.resolve([]), { schema, casing: 'snake_case' });
const idsOf = (rows: readonly { id: number | null }[]) => rows.map(({ id }) => id);

test('one condition works in db.select and in db.query, beside conditions of the app', async () => {
  const where: SQL = toDrizzleWhere(filter, { sql, table: orders, tenant: 7 });
  expect(idsOf(await db.select().from(orders).where(where))).toEqual([1, 2]);
  expect(idsOf(await db.query.orders.findMany({ where }))).toEqual([1, 2]);
  expect(idsOf(await db.query.orders.findMany({ where: and(gt(orders.id, 1), where) }))).toEqual([2]);
});

test("it follows a callback's columns, an alias and a nested relation", async () => {
  const found = await db.query.orders.findMany({
    where: (table) => toDrizzleWhere(filter, { sql, table, tenant: 7 }),
    with: { lines: { where: toDrizzleWhere(filterOf(line, 'id > 1'), { sql, table: lines }) } },
  });
  expect(found.map((row) => [row.id, idsOf(row.lines)])).toEqual([
    [1, []],
    [2, [2]],
  ]);

  const other = alias(orders, 'other');
  const joined = db.select({ id: other.id }).from(lines).innerJoin(other, eq(other.id, lines.order));
  expect(idsOf(await joined.where(toDrizzleWhere(filter, { sql, table: other, tenant: 8 })))).toEqual([3]);
});

test('it works on Drizzle 1.0', async () => {
  const sales = version1.sqliteTable('sales_order', {
    id: version1.integer(),
    shopId: version1.integer('shop_id'),
    placedAt: version1.integer('placed_at', { mode: 'timestamp' }),
  });
  const newer = drizzleOfVersion1(database, { relations: defineRelations({ sales }) });
  const context = { sql: sqlOfVersion1, tenant: 7 };
  expect(
    idsOf(
      await newer
        .select()
        .from(sales)
        .where(toDrizzleWhere(filter, { ...context, table: sales })),
    ),
  ).toEqual([1, 2]);
  const found = await newer.query.sales.findMany({
    where: { RAW: (table) => toDrizzleWhere(filter, { ...context, table }) },
  });
  expect(idsOf(found)).toEqual([1, 2]);
});

test('on PostgreSQL a list is sent as text, which every driver takes', () => {
  const attributes = { fee: 'decimal', name: 'string' } as const;
  const { plan } = defineSchema({ plan: { attributes } });
  const table = pgTable('plan', { fee: numeric(), name: varchar() });
  const conditions = filterOf(plan, String.raw`fee in [1.5, nil] and name in ["NULL", "a\"\\,b"]`);
  const { params } = new PgDialect().sqlToQuery(toDrizzleWhere(conditions, { sql, table }));
  expect(params).toEqual(expect.arrayContaining(['{"1.5",NULL}', String.raw`{"NULL","a\"\\,b"}`]));
});

test('a list of booleans is text outside Drizzle too, since Postgres.js would take it for one boolean', () => {
  const { bill } = defineSchema({ bill: { attributes: { paid: 'boolean' } } });
  expect(unwrap(toSql(filterOf(bill, 'any_of(paid, [true])'))).parameters).toEqual(['{"true"}']);
});

test('a wrong table or dialect is an error that says what to give', () => {
  expect(() => toDrizzleWhere(filter, { sql, table: lines, tenant: 7 })).toThrow('has no column "shop_id"');
  expect(() => toDrizzleWhere(filter, { sql, table: {}, tenant: 7 })).toThrow('needs a Drizzle table');
  expect(() => toDrizzleWhere(filter, { sql, table: orders, dialect: 'mysql', tenant: 7 })).toThrow('"sqlite"');
});
