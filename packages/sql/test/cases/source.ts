import {
  addPredicate,
  createFilterForm,
  defineSchema,
  parseFilterMap,
  toQuery,
  unwrap,
  type FacetQuery,
} from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { createSqlSource, toSql } from 'filterform/sql';
import { sql } from 'kysely';
import { beforeAll, expect, test } from 'vitest';
import { createRandom } from '@filterform/testing/internal';
import { createTables, errorsOf, filterOf, type Database } from '../database';

const schema = defineSchema(
  {
    device: {
      attributes: {
        id: 'integer',
        name: 'string',
        mode: { type: 'enum', values: ['a1', 'b2'], labels: { a1: 'Standby' } },
        address: { type: 'ip', columnType: 'inet' },
        gateway: { type: 'ip' },
        parts: {
          type: 'array',
          items: { type: 'embedded', attributes: { made_at: 'utc_datetime', key: { type: 'string', public: false } } },
        },
        setup: { type: 'embedded', attributes: { ports: { type: 'array', items: 'integer' } } },
        owner: { type: 'union', members: { staff: { type: 'string', public: false }, guest: 'string' } },
      },
      relationships: {
        readings: { type: 'has_many', destination: 'reading' },
        first_reading: { type: 'has_one', destination: 'reading' },
      },
      calculations: { guessed: { type: 'string', calculate: () => 'x' } },
      aggregates: { odd: { kind: 'custom', type: 'integer', path: 'readings', calculate: () => 1 } },
    },
    reading: {
      attributes: {
        id: 'integer',
        device_id: 'integer',
        level: 'float',
        cost: 'decimal',
        taken_at: 'utc_datetime',
        day: 'date',
      },
    },
  },
  {
    types: {
      ip: {
        cast: (value) => (typeof value === 'string' && /^10\.0\.0\.\d+$/.test(value) ? value : undefined),
        compare: (left, right) => Number(String(left).slice(7)) - Number(String(right).slice(7)),
      },
    },
  },
);
const { device, reading } = schema;

const random = createRandom(5);
const tables = {
  device: [
    {
      id: 1,
      name: 'Boiler',
      mode: 'a1',
      address: '10.0.0.10',
      parts: [{ made_at: '2024-03-10T05:00:00', key: 'k1' }, null],
      setup: { ports: [80, 443] },
      owner: { type: 'staff', value: 'Imani' },
    },
    {
      id: 2,
      mode: 'b2',
      address: '10.0.0.9',
      parts: [{ made_at: '2024-03-10T06:00:00+01:00' }],
      owner: { type: 'guest', value: 'Bo' },
    },
    ...Array.from({ length: 18 }, (_, index) => ({ id: index + 3 })),
  ],
  // Moments crowd around a change of clocks in New York, at every scale from seconds to decades.
  reading: Array.from({ length: 600 }, (_, index) => {
    const takenAt = new Date(Date.parse('2024-11-03T06:00:00Z') + (random.below(2001) - 1000) * 10 ** (index / 68));
    return {
      id: index + 1,
      device_id: 1 + random.below(20),
      level: (random.below(2001) - 200) * 10 ** Math.floor(index / 100 - 3),
      cost: `${random.below(10 ** Math.ceil(index / 100))}.${random.below(100)}`,
      taken_at: takenAt.toJSON(),
      day: takenAt.toJSON().slice(0, 10),
    };
  }),
};

export function sourceCases(database: Database): void {
  const source = createSqlSource(device, database.kysely);
  const select = async (text: string): Promise<unknown[]> =>
    (await source.read({ filter: filterOf(device, text) })).rows.map(({ id }) => id);
  beforeAll(() => createTables(database, schema, tables, { parts: 'jsonb[]', gateway: 'text' }));

  test('a page with its count and related rows is one statement, and so are facets with histograms', async () => {
    const before = database.log.length;
    await source.read({ page: { limit: 2 }, load: ['readings', 'first_reading'] });
    await source.facets({ fields: ['mode', 'readings.day'], ranges: [{ field: 'readings.level' }], stages: true });
    expect(database.log.length - before).toBe(2);
  });

  test('histograms are those of the memory source at every scale', async () => {
    const [memory, sql] = [createMemorySource(reading, tables), createSqlSource(reading, database.kysely)];
    for (let most = 15; most <= 600; most += 15) {
      const context = { timeZone: random.pick(['America/New_York', 'Asia/Kathmandu', 'Australia/Lord_Howe', 'UTC']) };
      const request = { buckets: random.pick([2, 7, 24, 200]), scale: random.pick(['linear', 'log'] as const) };
      const ranges = ['level', 'cost', 'taken_at', 'day'].map((field) => ({ field, ...request }));
      const query: FacetQuery = { fields: [], ranges, base: filterOf(reading, `id <= ${most}`) };
      expect(await sql.facets(query, context), JSON.stringify([most, context, request])).toEqual(
        await memory.facets(query, context),
      );
    }
    for (const buckets of [3, 24, 200]) {
      const query = {
        fields: [],
        ranges: ['readings.level', 'readings.taken_at'].map((field) => ({ field, buckets, scale: 'log' as const })),
      };
      expect(await source.facets(query)).toEqual(await createMemorySource(device, tables).facets(query));
    }
  });

  test('NaN and the infinities are returned as stored and fall in no bucket', async () => {
    await database.run(`insert into reading values (701, null, 'NaN', 'NaN', 'infinity', '-infinity')`);
    const sql = createSqlSource(reading, database.kysely);
    const base = filterOf(reading, 'id > 599');
    expect((await sql.read({ base })).rows[1]).toMatchObject({ level: 'NaN', taken_at: 'infinity' });
    const { ranges = {} } = await sql.facets({
      base,
      fields: [],
      ranges: ['level', 'cost', 'taken_at', 'day'].map((field) => ({ field })),
    });
    expect(Object.values(ranges).map(({ buckets }) => buckets.reduce((sum, { count }) => sum + count, 0))).toEqual([
      1, 1, 1, 1,
    ]);
    await database.run('delete from reading where id = 701');
  });

  test('a has_one with several rows repeats no parent', async () => {
    const filter = filterOf(device, 'first_reading.id > 0');
    const { rows, count } = await source.read({
      filter,
      sort: [{ field: 'first_reading.id', direction: 'asc' }],
      load: ['first_reading'],
    });
    expect([count, rows.length, rows[0]?.first_reading?.id]).toEqual([20, 20, 1]);
  });

  test('private parts of embedded values and unions stay out of rows', async () => {
    const { rows } = await source.read({ page: { limit: 2 } });
    expect(rows.map(({ parts, owner }) => ({ parts, owner }))).toEqual([
      { parts: [{ made_at: '2024-03-10T05:00:00Z' }, null], owner: null },
      { parts: [{ made_at: '2024-03-10T05:00:00Z' }], owner: { type: 'guest', value: 'Bo' } },
    ]);
  });

  test.each([
    ['parts[0].made_at == "2024-03-10T05:00:00Z"', [1, 2]],
    ['length(parts) == 2 and count_nils(parts) == 1', [1]],
    ['is_empty(parts, false)', [1, 2]],
    ['has(setup.ports, 443) and setup.ports[0] == 80', [1]],
    ['address > "10.0.0.9"', [1]],
    ['address in ["10.0.0.9"]', [2]],
  ])('%s', async (text, ids) => {
    expect(await select(text)).toEqual(ids);
  });

  test("a custom type is returned, counted and sorted as its column's type", async () => {
    const base = filterOf(device, 'id < 3');
    const { rows } = await source.read({ base, sort: [{ field: 'address', direction: 'asc' }] });
    expect(rows.map(({ address }) => address)).toEqual(['10.0.0.9', '10.0.0.10']);
    const { facets } = await source.facets({ base, fields: ['address'] });
    expect(facets.address?.values.map(({ value }) => value)).toEqual(['10.0.0.9', '10.0.0.10']);
  });

  test('a value search looks in the labels of an enum', async () => {
    const { facets } = await source.facets({ fields: ['mode'], valueSearch: { mode: 'STAND' } });
    expect(facets.mode).toEqual({ values: [{ value: 'a1', count: 1 }] });
  });

  test.each([
    [{ field: 'guessed', value: 'x' }, 'unsupported'],
    [{ field: 'odd', value: 1 }, 'unsupported'],
    [{ field: 'gateway', operator: 'greater_than', value: '10.0.0.1' }, 'unsupported'],
    [{ field: 'name', value: 'a\0b' }, 'invalid_value'],
    [{ field: 'name', operator: 'not_in', value: ['\ud83d'] }, 'invalid_value'],
  ])('%j is an error on its condition', async (predicate, code) => {
    const form = addPredicate(createFilterForm(device), { ...predicate, id: 'culprit' } as never);
    expect(toSql(form)).toMatchObject({ ok: false, errors: [{ code, id: 'culprit' }] });
    expect(await errorsOf(source.read(unwrap(toQuery(form))))).toMatchObject([{ code, id: 'culprit' }]);
  });

  test('more related rows than maxRelated is an error, never a shortened list', async () => {
    const most = tables.reading.filter(({ device_id }) => device_id === 1).length;
    const read = (maxRelated: number) =>
      createSqlSource(device, database.kysely, { maxRelated }).read({ page: { limit: 1 }, load: ['readings'] });
    expect((await read(most)).rows[0]?.readings).toHaveLength(most);
    expect(await errorsOf(read(most - 1))).toMatchObject([{ code: 'limit_exceeded' }]);
  });

  test.each([30_000, 30_001])(
    '%i matches, on either side of what is kept for counting, give the right page',
    async (size) => {
      const { tick } = defineSchema({ tick: { table: `tick_${size}`, attributes: { id: 'integer' } } });
      await database.run(`create view tick_${size} as select generate_series(0, ${size}) as id`);
      const sort = [{ field: 'id', direction: 'desc' }] as const;
      const query = { filter: filterOf(tick, 'id > 0'), sort, page: { limit: 2, offset: 1 } };
      expect(await createSqlSource(tick, database.kysely).read(query)).toMatchObject({
        rows: [{ id: size - 1 }, { id: size - 2 }],
        count: size,
      });
    },
  );

  test('without counting there is still a cursor', async () => {
    const result = await createSqlSource(device, database.kysely, { count: false }).read({ page: { limit: 1 } });
    expect(Object.keys(result)).toEqual(['rows', 'next']);
  });

  test('a filter of thousands of conditions runs, and deep nesting does not multiply the statement', async () => {
    const or = Array.from({ length: 2000 }, (_, index) => ({ id: 2 - index }));
    expect((await source.read({ filter: unwrap(parseFilterMap(device, { or })) })).count).toBe(2);
    const nested = Array.from({ length: 30 }).reduce(
      (inner) => `start_of_day(datetime_add(${inner as string}, 1, :day), "Asia/Tokyo")`,
      'parts[0].made_at',
    );
    expect(unwrap(toSql(filterOf(device, `${nested as string} > now()`))).sql.length).toBeLessThan(40_000);
  });

  test("a timeout leaves the settings of the caller's transaction as they were", async () => {
    await database.kysely.transaction().execute(async (transaction) => {
      await sql`set local statement_timeout = '77s'`.execute(transaction);
      expect((await createSqlSource(device, transaction).read({}, { timeout: 50_000 })).count).toBe(20);
      expect((await sql`show statement_timeout`.execute(transaction)).rows).toEqual([{ statement_timeout: '77s' }]);
    });
  });

  test('an abort rejects with its reason', async () => {
    const controller = new AbortController();
    const reading = source.read({}, { signal: controller.signal });
    controller.abort();
    await expect(reading).rejects.toMatchObject({ name: 'AbortError' });
  });

  test("a failure keeps the database's words in its cause", async () => {
    const { ghost } = defineSchema({ ghost: { table: 'no_such_table', attributes: { id: 'integer' } } });
    await expect(createSqlSource(ghost, database.kysely).read({})).rejects.toMatchObject({
      message: expect.not.stringContaining('no_such_table'),
      errors: [{ code: 'source_failed' }],
      cause: { code: '42P01' },
      retryable: false,
    });
  });
}
