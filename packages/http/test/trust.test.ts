import { createSource } from 'filterform/backend';
import { createMemorySource } from 'filterform/memory';
import { createSqlSource } from 'filterform/sql';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { createTables, openDatabase } from '../../sql/test/database';
import { rowDriver } from '../../testing/test/row-driver';
import { asking, clientOf, post, type Handler } from './serve';
import { counted, cursor, describeTrust, serve } from './trust-suite';
import { createWorlds, type TrustWorld } from './trust-worlds';

const database = await openDatabase();
afterAll(() => database.close());

async function fill({ schema, tables }: TrustWorld): Promise<void> {
  await database.run(`drop table if exists ${Object.keys(schema).join()}`);
  await createTables(database, schema, tables);
}

describeTrust('PostgreSQL', {
  open: (world) => fill(world).then(() => createSqlSource(world.schema.sale, database.kysely)),
});
describeTrust('memory', { open: async ({ schema, tables }) => createMemorySource(schema.sale, tables) });
for (const storage of ['tables', 'documents'] as const) {
  describeTrust(`a driver over ${storage}`, {
    open: async (world) =>
      createSource(world.schema.sale, rowDriver({ ...world, resource: world.schema.sale }, storage)),
    without: storage === 'documents' ? ['cycles'] : [],
    computes: false,
  });
}

describe('on PostgreSQL', () => {
  const world = createWorlds()[0]!;
  const { sale } = world.schema;
  const handler = serve(createSqlSource(sale, database.kysely));
  beforeAll(() => fill(world));

  test.each<[string, object, number]>([
    ['a NUL in a value', asking('title == "a\0"'), 400],
    ['a NUL in a search', asking(undefined, { search: 'a\0' }), 400],
    ['a NUL in a value search', counted({ fields: ['title'], valueSearch: { title: '\0' } }), 400],
    [
      'a NUL in a cursor',
      asking(undefined, { sort: [{ field: 'title' }], page: { limit: 1, after: cursor(['\0', 1]) } }),
      400,
    ],
    ['an overflow on a visible row', asking('amount * 1e308 > 0'), 400],
    ['an integer of 900 digits', asking(`id < ${'9'.repeat(900)}`), 200],
    ['a huge integer in a cursor', asking(undefined, { page: { limit: 1, after: cursor(['9'.repeat(40)]) } }), 200],
    ['a huge selected key', counted({ fields: ['buyer'] }, `any_of(buyer, [${'9'.repeat(40)}])`), 200],
    ['the largest offset', asking(undefined, { page: { limit: 1, offset: Number.MAX_SAFE_INTEGER } }), 200],
    [
      "the calendar's ends",
      asking('between(sold_at, "0001-01-01", "9999-12-31")', {}, { timeZone: 'Pacific/Kiritimati' }),
      200,
    ],
    ['a zone in lower case', counted({ ranges: [{ field: 'sold_at' }] }), 200],
  ])('%s', async (_, body, status) => {
    expect((await post(handler, { timeZone: 'asia/tokyo', ...body })).status).toBe(status);
  });

  test('a missing table is a 500 with no SQL in it', async () => {
    await database.run('alter table item rename to item_gone');
    const reply = await post(handler, asking('item_total > 1'));
    await database.run('alter table item_gone rename to item');
    expect(reply.status).toBe(500);
    expect(JSON.stringify(reply)).not.toMatch(/item|select|relation|\.ts/i);
  });

  test('a connection that fails is a 503, and the client gets its rows on the next attempt', async () => {
    const pool = database.driver instanceof pg.Pool ? 'connect' : 'query';
    const failing = vi.spyOn(database.driver as unknown as Record<string, () => unknown>, pool);
    failing.mockRejectedValueOnce(new Error('Connection terminated unexpectedly'));
    const statuses: number[] = [];
    const watched: Handler = (request) =>
      handler(request).then((response) => (statuses.push(response.status), response));
    expect((await clientOf(sale, watched).read({})).count).toBe(2);
    expect(statuses).toEqual([503, 200]);
    failing.mockRestore();
  });
});
