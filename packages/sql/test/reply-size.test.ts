import { defineSchema } from 'filterform';
import { createHandler, createHttpSource, type HandlerOptions } from 'filterform/http';
import { createSqlSource } from 'filterform/sql';
import { afterAll, expect, test } from 'vitest';
import { filterOf, openDatabase } from './database';

const database = await openDatabase();
afterAll(() => database.close());

const { purchase, line } = defineSchema({
  purchase: {
    attributes: { id: 'integer', customer_id: 'integer', basket: 'integer' },
    relationships: {
      customer: { type: 'belongs_to', destination: 'customer' },
      lines: { type: 'has_many', destination: 'line', sourceAttribute: 'basket', destinationAttribute: 'basket' },
    },
  },
  customer: { attributes: { id: 'integer', notes: 'string', data: 'map' } },
  line: {
    attributes: { id: 'integer', basket: 'integer', customer_id: 'integer' },
    relationships: { customer: { type: 'belongs_to', destination: 'customer' } },
  },
});

// The first thousand purchases share a customer with a long text and a thousand lines. The rest are ordinary.
await database.run(`
  create table customer (id int primary key, notes text, data jsonb);
  insert into customer values (1, repeat('x', 540000), null), (2, repeat('A note, ', 1000), null),
    (3, '', jsonb_build_object('points', array_fill(1, array[60000])));
  create table purchase as select n as id, 1 + (n - 1) / 1000 as customer_id, 1 + (n - 1) / 1000 as basket
    from generate_series(1, 2001) as n;
  create table line as select n as id, 1 + (n - 1) / 1000 as basket, 1 as customer_id from generate_series(1, 1030) as n;
  create index on line (basket);
  analyze customer, purchase, line`);

function clientOf<R extends typeof purchase | typeof line>(resource: R, limits?: HandlerOptions['limits']) {
  const handler = createHandler(createSqlSource(resource, database.kysely), {
    loadLists: resource === purchase ? ['lines'] : [],
    limits: { timeout: 100_000, ...limits },
  });
  return createHttpSource(resource, {
    url: 'http://127.0.0.1/',
    fetch: (url, init) => handler(new Request(url, init)),
  });
}

const refusal = (option: string) => ({
  status: 400,
  errors: [{ code: 'limit_exceeded', message: expect.stringContaining(`"limits.${option}"`) }],
});

test.each([
  ['a long text that every row repeats', { load: ['customer'] }, 'replyBytes'],
  ['the same inside one row', { page: { limit: 1 }, load: ['lines.customer'] }, 'replyBytes'],
  ['a million related rows', { load: ['lines'] }, 'replyValues'],
  ['one row with a vast JSON value', { filter: filterOf(purchase, 'id == 2001'), load: ['customer'] }, 'replyValues'],
])('%s is refused', async (_, query, option) => {
  await expect(clientOf(purchase).read(query)).rejects.toMatchObject(refusal(option));
});

test('so are facet values that are too long', async () => {
  const facets = clientOf(line, { replyBytes: 500_000 }).facets({ fields: ['customer.notes'] });
  await expect(facets).rejects.toMatchObject(refusal('replyBytes'));
});

test('a full page, with 30 related rows and 8 kB of text in each row, comes whole and in order', async () => {
  const filter = filterOf(purchase, 'basket == 2');
  const { rows } = await clientOf(purchase).read({ filter, load: ['customer', 'lines'] });
  expect(rows.map(({ id }) => id)).toEqual(Array.from({ length: 1000 }, (_, index) => 1001 + index));
  expect(rows.at(-1)).toMatchObject({
    customer: { notes: 'A note, '.repeat(1000) },
    lines: Array.from({ length: 30 }, (_, index) => ({ id: 1001 + index })),
  });
});

test('the limits can be lifted', async () => {
  const client = clientOf(purchase, { replyBytes: Infinity, replyValues: Infinity });
  expect((await client.read({ page: { limit: 40 }, load: ['customer'] })).rows).toHaveLength(40);
});
