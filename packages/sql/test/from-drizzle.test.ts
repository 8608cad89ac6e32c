import { PGlite } from '@electric-sql/pglite';
import * as drizzle0 from 'drizzle-orm';
import { defineRelations } from 'drizzle-orm-1';
import * as mysql1 from 'drizzle-orm-1/mysql-core';
import * as pg1 from 'drizzle-orm-1/pg-core';
import * as sqlite1 from 'drizzle-orm-1/sqlite-core';
import { toCamelCase, toSnakeCase } from 'drizzle-orm/casing';
import * as mysql0 from 'drizzle-orm/mysql-core';
import * as pg0 from 'drizzle-orm/pg-core';
import * as sqlite0 from 'drizzle-orm/sqlite-core';
import fc from 'fast-check';
import { defineSchema, parseFilterText, unwrap } from 'filterform';
import { createSqlSource, fromDrizzle, pglitePool } from 'filterform/sql';
import { Kysely, PostgresDialect } from 'kysely';
import { describe, expect, test } from 'vitest';

/** The two versions declare tables alike, and differ only in their types. */
function shop(pg: typeof pg0, table = pg.pgTable, crmTable: any = pg.pgSchema('crm').table) {
  const stage = pg.pgEnum('stage', ['open', 'paid']);
  const people = crmTable('person', {
    id: pg.serial().primaryKey(),
    fullName: pg.text().notNull(),
    passwordHash: pg.text(),
  });
  const orders = table('orders', {
    id: pg.bigint({ mode: 'number' }).primaryKey(),
    buyerId: pg.integer().references(() => people.id),
    total: pg.numeric('total_eur', { precision: 8, scale: 2 }),
    stage: stage(),
    channel: pg.text({ enum: ['web', 'shop'] }),
    marks: pg.text().array(),
    placedAt: pg.timestamp({ precision: 3 }),
    spot: pg.point(),
  });
  const tags = table('tags', { id: pg.integer().primaryKey(), name: pg.varchar({ length: 9 }) });
  const taggings = table('taggings', { orderId: pg.integer(), tagId: pg.integer() }, (self) => [
    pg.primaryKey({ columns: [self.tagId, self.orderId] }),
    pg.foreignKey({ columns: [self.tagId], foreignColumns: [tags.id] }),
  ]);
  const bios = table(
    'bios',
    { id: pg.integer().primaryKey(), personId: pg.integer().references(() => people.id) },
    (self) => [pg.uniqueIndex().on(self.personId)],
  );
  return { stage, people, orders, tags, taggings, bios };
}

const old = shop(pg0);
const oldSchema = {
  ...old,
  ofPeople: drizzle0.relations(old.people, ({ one, many }) => ({
    purchases: many(old.orders),
    bio: one(old.bios),
    stray: many(old.tags),
  })),
  ofOrders: drizzle0.relations(old.orders, ({ one }) => ({
    customer: one(old.people, { fields: [old.orders.buyerId], references: [old.people.id] }),
  })),
  ofBios: drizzle0.relations(old.bios, ({ one }) => ({
    person: one(old.people, { fields: [old.bios.personId], references: [old.people.id] }),
  })),
};
const next = shop(pg1 as never, pg1.snakeCase.table as never, pg1.snakeCase.schema('crm').table);
const relations = defineRelations(next as any, (r: any) => ({
  people: { purchases: r.many.orders(), bio: r.one.bios({ from: r.people.id, to: r.bios.personId }) },
  orders: {
    customer: r.one.people({ from: r.orders.buyerId, to: r.people.id }),
    tags: r.many.tags({ from: r.orders.id.through(r.taggings.orderId), to: r.tags.id.through(r.taggings.tagId) }),
    first: r.many.taggings({ from: r.orders.id, to: r.taggings.orderId, where: { tagId: 1 } }),
  },
}));
const RESULTS = {
  '0.45': fromDrizzle(oldSchema, { tables: '*', casing: 'snake_case' }),
  '1.0': fromDrizzle({ ...next, relations }, { tables: '*' }),
};

test.each(Object.entries(RESULTS))('%s gives types, keys and relations, and no secret', (version, result) => {
  const { people, orders, taggings } = unwrap(result);
  expect(people).toEqual({
    table: 'crm.person',
    labelField: 'fullName',
    attributes: {
      id: { type: 'integer', primaryKey: true, allowNil: false },
      fullName: { type: 'string', column: 'full_name', allowNil: false },
    },
    relationships: {
      purchases: { type: 'has_many', destination: 'orders', sourceAttribute: 'id', destinationAttribute: 'buyerId' },
      bio: { type: 'has_one', destination: 'bios', sourceAttribute: 'id', destinationAttribute: 'personId' },
    },
  });
  expect(orders!.attributes).toMatchObject({
    total: { type: 'decimal', column: 'total_eur' },
    stage: { type: 'enum', values: ['open', 'paid'] },
    marks: { type: 'array', items: { type: 'string' } },
    placedAt: { type: 'utc_datetime' },
  });
  expect(defineSchema(unwrap(result)).taggings!.primaryKey).toEqual(['tagId', 'orderId']);
  expect(taggings!.relationships).toMatchObject({ tag: { type: 'belongs_to', destination: 'tags' } });
  expect(result.ok && result.skipped.map(({ path }) => path).sort()).toEqual(
    ['people.passwordHash', 'orders.spot', version === '1.0' ? 'orders.first' : 'people.stray'].sort(),
  );
});

test('the definitions run on the tables that they describe', async () => {
  const database = new PGlite();
  await database.exec(`
    create schema crm; create type stage as enum ('open', 'paid');
    create table crm.person (id int, full_name text); create table tags (id int, name varchar(9));
    create table taggings (order_id int, tag_id int);
    create table orders (id int8, buyer_id int, total_eur numeric, stage stage, channel text, marks text[], placed_at timestamp);
    insert into crm.person values (1, 'Ada'); insert into tags values (5, 'gift'); insert into taggings values (1, 5);
    insert into orders values (1, 1, 9.5, 'paid', 'web', '{a}', '2031-03-05 10:00'), (2, 1, 1, 'open', 'shop', '{}', null)`);
  const kysely = new Kysely({ dialect: new PostgresDialect({ pool: pglitePool(database) }) });
  for (const [version, result] of Object.entries(RESULTS)) {
    const orders = defineSchema(unwrap(result)).orders!;
    const source = createSqlSource(orders, kysely);
    const text = `customer.fullName == "Ada" and stage == "paid" and channel == "web" and has(marks, "a") and total > 9`;
    const filter = unwrap(parseFilterText(orders, version === '1.0' ? `${text} and tags.name == "gift"` : text));
    expect((await source.read({ filter })).rows).toMatchObject([{ id: 1, placedAt: '2031-03-05T10:00:00Z' }]);
    expect((await source.facets({ fields: ['customer.id'] })).facets['customer.id']?.values).toEqual([
      { value: 1, label: 'Ada', count: 2 },
    ]);
  }
  await kysely.destroy();
}, 60_000);

describe.each([
  ['0.45', mysql0, sqlite0],
  ['1.0', mysql1 as never, sqlite1 as never],
])('%s', (_, my, lite) => {
  test('MySQL', () => {
    const teams = my.mysqlTable('teams', { id: my.serial().primaryKey() });
    const items = my.mysqlTable('items', {
      ...{
        team: my
          .int({ unsigned: true })
          .references(() => teams.id)
          .unique(),
        size: my.mysqlEnum(["it's", 'b']),
      },
      ...{
        sold: my.boolean(),
        at: my.timestamp({ fsp: 3 }),
        due: my.datetime({ mode: 'string' }),
        extra: my.json(),
        raw: my.binary(),
      },
    });
    const definitions = unwrap(fromDrizzle({ teams, items }, { tables: '*' }));
    expect(definitions.items!.attributes).toEqual({
      ...{ team: { type: 'integer' }, size: { type: 'enum', values: ["it's", 'b'] }, sold: { type: 'boolean' } },
      ...{
        at: { type: 'utc_datetime', columnType: 'timestamp' },
        due: { type: 'naive_datetime' },
        extra: { type: 'map' },
      },
    });
    expect(definitions.teams!.relationships).toMatchObject({ items: { type: 'has_one' } });
  });

  test('SQLite', () => {
    const items = lite.sqliteTable('items', {
      up: lite.integer().references((): any => items.at),
      ...{
        at: lite.integer({ mode: 'timestamp' }),
        seen: lite.integer({ mode: 'timestamp_ms' }),
        sold: lite.integer({ mode: 'boolean' }),
      },
      ...{ extra: lite.text({ mode: 'json' }), size: lite.text({ enum: ['s'] }), mass: lite.real(), raw: lite.blob() },
    });
    const { attributes, relationships } = unwrap(fromDrizzle({ items }, { tables: '*' })).items!;
    expect(attributes).toEqual({
      ...{
        at: { type: 'utc_datetime', columnType: 'unix_seconds' },
        seen: { type: 'utc_datetime', columnType: 'unix_milliseconds' },
      },
      ...{ up: { type: 'integer' }, sold: { type: 'boolean' }, extra: { type: 'map' } },
      ...{ size: { type: 'enum', values: ['s'] }, mass: { type: 'float' } },
    });
    expect(Object.keys(relationships!)).toEqual(['up_items', 'items_by_up']);
  });
});

test('a casing gives the names that Drizzle gives', () => {
  fc.assert(
    fc.property(fc.stringMatching(/^[a-zA-Z][abAB12_]{0,8}$/), (key) => {
      const items = pg0.pgTable('items', { [key]: pg0.text() });
      for (const [casing, theirs] of [
        ['snake_case', toSnakeCase],
        ['camelCase', toCamelCase],
      ] as const) {
        const attribute: any = unwrap(fromDrizzle({ items }, { tables: { items: [key] }, casing })).items!.attributes[
          key
        ];
        expect(attribute.column ?? key).toBe(theirs(key));
      }
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('a casing that may be missing is noted', () => {
  expect(fromDrizzle(old, { tables: { people: ['id', 'fullName'] } })).toMatchObject({
    skipped: [{ path: 'people.fullName', reason: expect.stringContaining('casing') }],
  });
});

test('a hidden foreign key gives no relationship, either way', () => {
  const { people, orders } = unwrap(
    fromDrizzle(oldSchema, { tables: { people: '*', orders: { except: ['buyerId'] } } }),
  );
  expect([people!.relationships, orders!.relationships]).toEqual([{}, {}]);
});

test.each<[object, any, string]>([
  [old, { tables: { order: '*' } }, 'Did you mean "orders"'],
  [old, undefined, 'Say what users may see'],
  [old, { tables: '*', casing: 'snake' }, '"snake_case"'],
  [old.orders, { tables: '*' }, 'No Drizzle table'],
])('mistake %# is named', (schema, options, words) => {
  expect(fromDrizzle(schema, options)).toMatchObject({ errors: [{ message: expect.stringContaining(words) }] });
});
