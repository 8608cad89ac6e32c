import {
  defineSchema,
  toFilterText,
  toQuery,
  unwrap,
  type Definitions,
  type FacetQuery,
  type Query,
  type Resource,
} from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { createSqlSource, toSql } from 'filterform/sql';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { selectByForm } from '@filterform/testing/internal';
import {
  context,
  createRandom,
  definitions,
  randomContext,
  randomForm,
  randomTables,
  type Random,
} from '@filterform/testing/internal';
import { createTables, filterOf, openDatabase, SERVER_URL, type Database } from './database';
import { FORMULAS } from './formulas';

/** A real server is several times faster than PGlite. */
const SCALE = Number(process.env.RANDOM_SCALE ?? (SERVER_URL ? 2 : 1));

const words = (text: string): string[] => text.trim().split(/\s+/);
const SORTS = words(`title code quantity priority serial ratio price paid state token due_on opens_at placed_at local_at
  box.depth box.lid.colour box.lid.weight settings.since extra.note payment.points payment.bank.limit contact.email.verified
  bulky scaled padded buyer signed line_count cost_total least_cost last_shipped mean_units top_sku has_big_line
  customer.name customer.rank customer.region.name customer.known_as customer.units_bought invoice.total invoice.sent_at`);
const FACETS = [
  ...SORTS,
  ...words(`tags sizes skus payment contact payment.wallet payment.card.brand customer customer.region invoice labels
    labels.name lines.sku lines.cost lines.doubled customer.orders.tags customer.orders.state labels.orders.code`),
];
const RANGES = words(`quantity serial ratio price due_on placed_at local_at box.depth payment.points padded mean_units
  invoice.sent_at lines.cost lines.shipped_on labels.orders.placed_at customer.orders.ratio`);
const LOADS = words(`customer customer.region customer.orders customer.units_bought invoice lines lines.doubled labels
  labels.orders.invoice bulky padded signed buyer mine backordered line_count sku_count has_big_line unit_total cost_total
  least_cost last_shipped mean_units top_sku skus label_count`);

/** The same schema on other tables, whose columns are of the other types that can hold each field. */
function storedOtherwise(): Definitions {
  const columnTypes: Record<string, string> = { code: 'text', tags: 'jsonb', sizes: 'jsonb' };
  const entries = Object.entries(definitions).map(([name, resource]) => {
    const attributes = Object.entries(resource.attributes).map(([key, given]) => {
      const attribute = typeof given === 'string' ? { type: given } : given;
      return [key, { ...attribute, column: `${key.toUpperCase()} $1`, columnType: columnTypes[key] }] as const;
    });
    return [name, { ...resource, table: `Other ${name}`, attributes: Object.fromEntries(attributes) }] as const;
  });
  return Object.fromEntries(entries);
}

let database: Database;
beforeAll(async () => {
  database = await openDatabase();
  await database.run(`create type order_state as enum ('open', 'held', 'Sent out', 'nil')`);
});
afterAll(() => database.close());

describe.each([
  {
    name: 'citext, text[] and timestamptz',
    start: 0,
    definitions,
    types: { serial: 'int8' } as Record<string, string>,
  },
  {
    name: 'native enums, jsonb lists and timestamp, under other names',
    start: 100_000,
    definitions: storedOtherwise(),
    types: {
      serial: 'numeric',
      state: 'order_state',
      placed_at: 'timestamp',
      local_at: 'timestamptz',
      quantity: 'int2',
      title: 'varchar(40)',
      sku: 'citext',
      box: 'json',
    },
  },
])('on $name', ({ start, definitions, types }) => {
  const schema = defineSchema(definitions);
  const order = schema.order as Resource;
  const tables = randomTables(start + 1);
  const memory = createMemorySource(order, tables);
  const source = () => createSqlSource(order, database.kysely);
  beforeAll(() => createTables(database, schema, tables, types));

  const seeds = (from: number, count: number): number[] =>
    Array.from({ length: count * SCALE }, (_, at) => start + from + at);
  const describeCase = (seed: number, query: Query): string =>
    `seed ${seed}: ${query.filter ? unwrap(toFilterText(query.filter)) : ''} ${JSON.stringify({ ...query, filter: undefined })}`;
  const randomQuery = (seed: number, depth: number): Query =>
    unwrap(toQuery(randomForm(seed, { resource: order, depth, search: seed % 4 === 0 })));
  const randomSort = (random: Random): Query['sort'] =>
    random.times(0, 3, () => ({
      field: random.pick(SORTS),
      direction: random.pick(['asc', 'desc'] as const),
      nils: random.pick([undefined, 'first', 'last'] as const),
    }));

  test('toSql selects what the naive evaluator does', async () => {
    const [table, id] = [order.definition.table ?? 'order', order.fields.get('id')?.definition.column ?? 'id'];
    let selective = 0;
    const all = seeds(0, 400);
    for (const seed of all) {
      const form = randomForm(seed, { resource: order });
      const { sql, parameters } = unwrap(toSql(form, randomContext(seed)));
      const rows = await database.query(`select "${id}" as id from "${table}" where ${sql} order by 1`, parameters);
      const expected = selectByForm(form, tables, randomContext(seed));
      expect(
        rows.map((row) => row.id),
        `seed ${seed}: ${unwrap(toFilterText(form))}`,
      ).toEqual(expected);
      if (expected.length > 0 && expected.length < 30) selective++;
    }
    expect(selective).toBeGreaterThan(all.length / 4);
  });

  test('filters and sorts give the rows, order, count and cursor of the memory source', async () => {
    for (const seed of seeds(10_000, 600)) {
      const random = createRandom(seed);
      const page = random.pick([undefined, { limit: 8 }, { limit: 5, offset: 3 }, { limit: 0 }]);
      const load = random.chance(0.2) ? random.times(1, 3, () => random.pick(LOADS)) : undefined;
      const query = { ...randomQuery(seed, seed % 3), sort: randomSort(random), page, load };
      const expected = await memory.read(query, randomContext(seed));
      expect(await source().read(query, randomContext(seed)), describeCase(seed, query)).toEqual(expected);
    }
  });

  test('cursors walk through every row once, in order', async () => {
    for (const seed of seeds(20_000, 40)) {
      const sort = randomSort(createRandom(seed));
      const walked: unknown[] = [];
      let after: string | undefined;
      do {
        const { rows, next } = await source().read({ sort, page: { limit: 7, after } }, context);
        walked.push(...rows.map(({ id }) => id));
        after = next;
      } while (after && walked.length < 100);
      const { rows } = await memory.read({ sort }, context);
      expect(walked, JSON.stringify(sort)).toEqual(rows.map(({ id }) => id));
    }
  });

  test('facets and histograms are those of the memory source', async () => {
    for (const seed of seeds(30_000, 200)) {
      const random = createRandom(seed);
      const given = randomQuery(seed, seed % 2);
      const text = given.filter ? unwrap(toFilterText(given.filter)) : '';
      // Facets on the filter's own fields are the ones that leave conditions out and list selected values.
      const filtered = FACETS.filter((name) => text.includes(name)).slice(0, 2);
      const fields = [...filtered, ...random.times(1, 2, () => random.pick(FACETS))];
      const query: FacetQuery = {
        ...given,
        fields,
        limit: random.pick([undefined, 0, 2]),
        stages: random.chance(0.2),
        valueSearch: random.chance(0.3)
          ? { [random.pick(fields)]: random.pick(['a', '1', '%', '\\', '.5', 'T0', 'ru']) }
          : {},
        ranges: random.times(0, 2, () => ({
          field: random.pick(RANGES),
          buckets: random.pick([undefined, 1, 3, 200]),
          scale: random.pick(['linear', 'log'] as const),
        })),
      };
      const expected = await memory.facets(query, randomContext(seed));
      expect(await source().facets(query, randomContext(seed)), describeCase(seed, query)).toEqual(expected);
    }
  });

  test.each(FORMULAS)('%s', async (text) => {
    for (const filter of [filterOf(order, text), filterOf(order, `not (${text})`)]) {
      const ids = (found: { rows: readonly { id?: unknown }[] }): unknown[] => found.rows.map(({ id }) => id);
      expect(ids(await source().read({ filter }, context))).toEqual(ids(await memory.read({ filter }, context)));
    }
  });
});
