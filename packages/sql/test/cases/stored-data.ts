// Data as real databases hold it: awkward keys, column types and values.
import { defineSchema, unwrap, type Query, type Resource, type Row, type Source } from 'filterform';
import { createHandler } from 'filterform/http';
import { createMemorySource } from 'filterform/memory';
import { createSqlSource, fromDatabase, type DatabaseOptions } from 'filterform/sql';
import { expect, test } from 'vitest';
import { clientOf } from '../../../http/test/serve';
import { checkWorld } from '../agreement';
import { createTables, errorsOf, filterOf, type Database } from '../database';

/** Each request meets a new handler and a new source, as it may behind a load balancer. */
function overHttp(resource: Resource, makeSource: () => Source<unknown>): Source {
  return clientOf(resource, (request) => createHandler(makeSource())(request));
}

async function walk(source: Source, query: Query, limit: number): Promise<{ rows: Row[]; cursors: string[] }> {
  const walked = { rows: [] as Row[], cursors: [] as string[] };
  for (;;) {
    const { rows, next } = await source.read({ ...query, page: { limit, after: walked.cursors.at(-1) } });
    walked.rows.push(...rows);
    if (!next) return walked;
    walked.cursors.push(next);
  }
}

export function storedDataCases(database: Database): void {
  const sourceOf = (resource: Resource) => createSqlSource(resource, database.kysely);
  const imported = async (options: DatabaseOptions) =>
    defineSchema(unwrap(await fromDatabase(database.kysely, options)));
  const idsOf = async (resource: Resource, text: string, context = {}) =>
    (await sourceOf(resource).read({ filter: filterOf(resource, text) }, context)).rows.map(({ id }) => id);

  /** How many pages of tables and indexes a read touches. */
  async function buffersOf(read: () => Promise<unknown>): Promise<number> {
    await read();
    const { sql, parameters } = database.log.findLast((query) => query.sql.includes('ff_1'))!;
    const [row] = await database.query(`explain (analyze, buffers, format json) ${sql}`, parameters);
    const [{ Plan: plan }] = row!['QUERY PLAN'] as [{ Plan: Record<string, number> }];
    return plan['Shared Hit Blocks']! + plan['Shared Read Blocks']!;
  }

  test.each([1, 2, 3, 5, 6, 7])('SQL, memory and the naive evaluator agree on random schema %i', async (seed) => {
    const { filters, selective, failure } = await checkWorld(database, seed, 60, 12);
    expect(failure).toBeUndefined();
    expect(selective).toBeGreaterThan(filters / 4);
  });

  test('the mean of three times 0.99 is 0.99', async () => {
    const schema = defineSchema({
      disc: {
        attributes: { id: 'integer' },
        relationships: { songs: { type: 'has_many', destination: 'song' } },
        aggregates: { mean: { kind: 'avg', path: 'songs', field: 'price' } },
      },
      song: { attributes: { id: 'integer', disc_id: 'integer', price: 'decimal' } },
    });
    await createTables(database, schema, {
      disc: [{ id: 1 }],
      song: [1, 2, 3].map((id) => ({ id, disc_id: 1, price: '0.99' })),
    });
    expect(await idsOf(schema.disc, 'mean > 0.99')).toEqual([]);
    expect(await idsOf(schema.disc, 'mean == 0.99')).toEqual([1]);
  });

  test('JSON of any shape and arrays of two dimensions come back as stored, but never a private part', async () => {
    const { rule } = defineSchema({
      rule: {
        attributes: {
          id: 'integer',
          body: 'map',
          grid: { type: 'array', items: 'integer' },
          guarded: { type: 'map', attributes: { key: { type: 'string', public: false } } },
        },
      },
    });
    const bodies = [[{ max: 5 }], 'text', 0, false, {}];
    const secrets = [[{ key: 'k' }], '{"key":"k"}', { key: 'k', other: 1 }];
    const rows = bodies.map((body, id) => ({ id, body, grid: [[1], [2]], guarded: secrets[id] ?? null }));
    await createTables(database, { rule }, { rule: rows });
    const shown = rows.map((row) => ({ ...row, guarded: row.id === 2 ? { other: 1 } : null }));
    for (const source of [sourceOf(rule), createMemorySource(rule, rows)]) {
      const query = { filter: filterOf(rule, 'is_nil(body, false)') };
      expect((await source.read(query)).rows).toEqual(shown);
      expect((await overHttp(rule, () => source).read(query)).rows).toEqual(shown);
    }
  });

  test('a cursor over a private key shows nothing of it, and reaches every row on any server', async () => {
    const { ticket } = defineSchema({
      ticket: {
        attributes: {
          shop_id: { type: 'string', primaryKey: true, public: false },
          id: { type: 'integer', primaryKey: true },
          place: 'integer',
        },
      },
    });
    const rowsIn = (shop: string) =>
      Array.from({ length: 250 }, (_, place) => ({ shop_id: shop + (place % 2), id: place >> 1, place }));
    await createTables(database, { ticket }, { ticket: rowsIn('north') });
    const fromSql = await walk(
      overHttp(ticket, () => sourceOf(ticket)),
      {},
      100,
    );
    expect(new Set(fromSql.rows.map(({ place }) => place)).size).toBe(250);
    expect(fromSql.cursors).toHaveLength(2);
    // Other private values give the very same replies.
    expect(
      await walk(
        overHttp(ticket, () => createMemorySource(ticket, rowsIn('south'))),
        {},
        100,
      ),
    ).toEqual(fromSql);

    for (const forged of [['north0', 1], { after: ['north0', 1], offset: 0 }, { offset: -1 }, {}]) {
      const page = { limit: 1, after: btoa(JSON.stringify(forged)) };
      expect(await errorsOf(sourceOf(ticket).read({ page }))).toMatchObject([{ code: 'invalid_value' }]);
    }
  });

  test('pages of a view without a key give each row once, however many tie', async () => {
    await database.run(`
      create view tally as select n % 3 as band, jsonb_build_object('n', n) as detail from generate_series(1, 600) as n`);
    const { tally } = defineSchema({ tally: { attributes: { band: 'integer', detail: 'map' } } });
    const seen = new Set<string>();
    for (let offset = 0; offset < 600; offset += 50) {
      const sort = [{ field: 'band', direction: 'desc' }] as const;
      const { rows } = await sourceOf(tally).read({ sort, page: { limit: 50, offset } });
      for (const row of rows) seen.add(JSON.stringify(row));
    }
    expect(seen.size).toBe(600);
  });

  test('NaN and the infinities are not offered in facets, and a cursor passes over them', async () => {
    await database.run(`
      create table probe (id int primary key, level float8, cost numeric, day date, seen timestamptz);
      insert into probe select n, 'NaN', 'NaN', 'infinity', '0044-03-15 BC' from generate_series(1, 3) as n;
      insert into probe values (4, 1, 1, '2024-01-01', '2024-01-01 00:00Z'), (5, '-infinity', null, null, null)`);
    const source = sourceOf((await imported({ tables: { probe: '*' } })).probe!);
    const { facets } = await source.facets({ fields: ['level', 'cost', 'day', 'seen'], limit: 1 });
    expect(Object.values(facets).map(({ values }) => values.map(({ value }) => value))).toEqual([
      [1],
      ['1'],
      ['2024-01-01'],
      ['2024-01-01T00:00:00Z'],
    ]);
    const { rows } = await walk(source, { sort: [{ field: 'level', direction: 'asc' }] }, 1);
    expect(rows.map(({ id }) => id)).toEqual([5, 4, 1, 2, 3]);
  });

  test('an inet that is declared as a string equals its address', async () => {
    await database.run(`
      create table caller (id int primary key, ip inet, noted text);
      insert into caller values (1, '10.0.0.1', '10.0.0.1/32'), (2, '::1', '10.0.0.1'), (3, '10.0.0.1/8', null);
      insert into caller select n, null, n from generate_series(10, 5000) as n;
      create index on caller (noted); analyze caller`);
    const { caller } = defineSchema({ caller: { attributes: { id: 'integer', ip: 'string', noted: 'string' } } });
    for (const resource of [caller, (await imported({ tables: { caller: '*' } })).caller!]) {
      expect(await idsOf(resource, 'ip == "10.0.0.1"')).toEqual([1]);
      expect(await idsOf(resource, 'ip != "10.0.0.1"')).toEqual([2, 3]);
      expect(await idsOf(resource, 'ip in ["::1", "10.0.0.1/8", "none"]')).toEqual([2, 3]);
      expect(await idsOf(resource, 'noted == "10.0.0.1"')).toEqual([2]);
    }
    expect(await buffersOf(() => idsOf(caller, 'noted == "10.0.0.1"'))).toBeLessThan(10);
  });

  test('timestamps that hold UTC can be read as instants', async () => {
    await database.run(`
      create table login (id int primary key, at timestamp(3)); insert into login values (1, '2024-03-10 11:00')`);
    const { login } = await imported({ tables: { login: '*' }, timestamps: 'utc' });
    const inTokyo = { now: '2024-03-10T12:00:00Z', timeZone: 'Asia/Tokyo' };
    expect(await idsOf(login!, 'within(at, %{unit: "hour", last: 2})', inTokyo)).toEqual([1]);
  });

  test('a char key and a key of two columns use their indexes', async () => {
    await database.run(`
      create table event (id char(26) primary key);
      insert into event select lpad(n::text, 25, '0') from generate_series(1, 20000) as n;
      create table seat (id int, hall int, primary key (hall, id));
      insert into seat select n, n / 15000 from generate_series(1, 20000) as n;
      analyze event, seat`);
    const { event, seat } = await imported({ tables: { event: ['id'], seat: ['id', 'hall'] } });
    const key = '7'.padStart(25, '0');
    expect(await idsOf(event!, `id == "${key}"`)).toEqual([key]);
    expect(await idsOf(event!, `id == "${key} "`)).toEqual([]);
    expect(await buffersOf(() => idsOf(event!, `id == "${key}"`))).toBeLessThan(10);
    for (const resource of [event!, seat!]) {
      const source = createSqlSource(resource, database.kysely, { count: false });
      const { next } = await source.read({ page: { limit: 1, offset: 14_000 } });
      expect(await buffersOf(() => source.read({ page: { limit: 5, after: next } }))).toBeLessThan(10);
    }
  });

  test('fromDatabase reads money, intervals, ranges and other types that have a fair field type', async () => {
    await database.run(`
      create table lease (
        id int primary key, fee money, term interval, ip inet, net cidr, mac macaddr, opens timetz, flags bit(3),
        floors int8range, stay tstzrange, days daterange, tag "char", ref oid);
      insert into lease values
        (1, 12.5, '1 day 2 hours', '10.0.0.1', '10.0.0.0/8', '08:00:2b:01:02:03', '10:30+02', '101',
          '[1,9007199254740993)', '[2024-03-10 05:00Z,)', 'empty', 'x', 7);
      insert into lease (id) values (2)`);
    const lease = (await imported({ tables: { lease: '*' } })).lease!;
    const { rows } = await sourceOf(lease).read({ sort: [{ field: 'term', direction: 'asc' }] });
    expect(rows[0]).toMatchObject({
      ...{ fee: '12.50', term: '93600', ip: '10.0.0.1', net: '10.0.0.0/8', mac: '08:00:2b:01:02:03' },
      ...{ opens: '08:30:00', flags: '101', tag: 'x', ref: 7, days: { empty: true } },
      floors: { lower: 1, upper: '9007199254740993', includes_lower: true, includes_upper: false },
      stay: { lower: '2024-03-10T05:00:00Z', upper: null },
    });
    expect(Object.values(rows[1]!).filter((value) => value !== null)).toEqual([2]);
    const text = `fee > 12.499 and term > 86400 and string_ends_with(ip, ".1") and opens < "09:00" and mac != "x"
      and floors.upper > 5 and on(stay.lower, "2024-03-10") and ref > -1`;
    expect(await idsOf(lease, text)).toEqual([1]);
    const { ranges } = await sourceOf(lease).facets({ fields: ['fee', 'ip', 'opens'], ranges: [{ field: 'term' }] });
    expect(ranges?.term).toMatchObject({ min: '93600', empty: 1 });
  });

  test('fromDatabase lists all that it refuses at once, and takes exceptions only by their right names', async () => {
    await database.run(
      `create table upload (hash bytea primary key, file_name text, title text, body bytea, words tsvector)`,
    );
    const read = (tables: DatabaseOptions['tables']) => fromDatabase(database.kysely, { tables });
    expect(await read({ upload: ['hash', 'body', 'words'], nowhere: '*' })).toMatchObject({
      errors: ['upload.hash', 'upload.body', 'upload.words', 'nowhere'].map((name) => ({
        message: expect.stringContaining(name),
      })),
    });
    expect(await read({ upload: { except: ['hash', 'bdy', 'words'] } })).toMatchObject({
      errors: [{ code: 'no_such_field', suggestion: 'body' }],
    });
    expect(await read({ upload: {} as never })).toMatchObject({ errors: [{ code: 'invalid_argument' }] });
    const { upload } = unwrap(await read({ upload: { except: ['hash', 'body', 'words'] } }));
    expect(upload).toMatchObject({ labelField: 'title', attributes: { hash: { public: false } } });
    expect(Object.keys(upload!.attributes)).toEqual(['file_name', 'title', 'hash']);
    expect(await read({ upload: '*' })).toMatchObject({
      value: { upload },
      skipped: ['hash', 'body', 'words'].map((name) => ({ path: `upload.${name}` })),
    });
    expect(unwrap(await read({ upload: ['file_name'] })).upload?.labelField).toBe('file_name');
  });

  test('fromDatabase finds the foreign keys that a table has on its partitions', async () => {
    await database.run(`
      create table payer (id int primary key);
      create table payment (id int, payer_id int) partition by range (id);
      create table payment_1 partition of payment (foreign key (payer_id) references payer) for values from (0) to (9);
      create table payment_2 (payer_id int references payer, id int);
      alter table payment attach partition payment_2 for values from (9) to (99)`);
    const { payer, payment } = await imported({ tables: { payer: '*', payment: '*' } });
    expect([...payment!.relationships.keys(), ...payer!.relationships.keys()]).toEqual(['payer', 'payment']);
  });

  test('a sort by a distant count reads each table about once, and not once for each row', async () => {
    const has = (destination: string) => ({ type: 'has_many', destination }) as const;
    const schema = defineSchema({
      band: {
        baseFilter: 'id != 3',
        attributes: { id: 'integer' },
        relationships: { records: has('record') },
        aggregates: {
          tunes: { kind: 'count', path: 'records.tunes', filter: 'id > 5' },
          played: { kind: 'count', path: 'records.tunes.record' },
        },
      },
      record: {
        baseFilter: 'id != 7',
        attributes: { id: 'integer', band_id: 'integer' },
        relationships: { tunes: has('tune') },
      },
      tune: {
        attributes: { id: 'integer', record_id: 'integer' },
        relationships: { record: { type: 'belongs_to', destination: 'record' } },
      },
    });
    const rowsOf = (length: number, link: (id: number) => object) =>
      Array.from({ length }, (_, id) => ({ id, ...link(id) }));
    const tables = {
      band: rowsOf(100, () => ({})),
      record: rowsOf(150, (id) => ({ band_id: id % 90 })),
      tune: rowsOf(1000, (id) => ({ record_id: id % 140 })),
    };
    await createTables(database, schema, tables);
    const source = sourceOf(schema.band);
    for (const field of ['tunes', 'played']) {
      for (const filter of [undefined, filterOf(schema.band, 'id > 1')]) {
        const query = { filter, sort: [{ field, direction: 'desc' }], load: [field] } as const;
        expect(await walk(source, query, 40)).toEqual(await walk(createMemorySource(schema.band, tables), query, 40));
        expect(await buffersOf(() => source.read({ ...query, page: { limit: 5 } }))).toBeLessThan(60);
      }
    }
  });
}
