// What SQLite and MySQL both get wrong when left to themselves, and how the source behaves on either.
import {
  addPredicate,
  createFilterForm,
  defineSchema,
  parseFilterText,
  unwrap,
  type Resource,
  type Row,
} from 'filterform';
import { sortFields } from 'filterform/headless';
import { createMemorySource } from 'filterform/memory';
import { createSqlSource, toKyselyWhere, toSql } from 'filterform/sql';
import { expect, test } from 'vitest';
import { describeTrust } from '../../../http/test/trust-suite';
import { errorsOf, filterOf } from '../database';
import { createPlainTables, type PlainDatabase } from '../engines';
import { AROUND_NOON, NOON_VALUES, tableOf } from './plain-table';

const FORMULAS = [
  'a / b == 3.5',
  'is_nil(a / (b - 2))',
  'rem(a, b) == -1',
  'round(a, -1) == 20',
  'round(price, 1) == 2.7',
  'round(-price) == -3',
  'price + 0.2 == 0.3',
  'price * 3 - price == 0.2',
  'date_add(day, 1, :month) == ~D[2024-02-29]',
  'date_add(day, -b, :year) == ~D[2022-02-28]',
  'date_add(day, a, :week) > ~D[2024-04-01]',
  'is_nil(date_add(day, -2024, :year))',
  'datetime_add(at, 1, :month) == ~U[2024-02-29T23:30:00.25Z]',
  'datetime_add(at, b, :hour) >= ~U[2024-02-01T01:30:00.25Z] and b == 2',
  'start_of_day(at, "UTC") == ~U[2024-01-31T00:00:00Z]',
  'string_ends_with(name, part)',
  'string_starts_with(name, part)',
  'not contains(name, part)',
  'name < part',
  'string_position(name, "b") == 2',
  'string_trim(name) == "x"',
  'name <> part == "éabab"',
  'count_nils(sizes) == 1',
  'not (b in sizes)',
  'has(sizes, b)',
  'at(sizes, b - 2) == 2',
  'is_distinct_from(a + 1, null)',
  'not (a + 1 in [8, null]) or id == 3',
];

export function sharedCases(database: PlainDatabase): void {
  const { dialect, kysely } = database;

  describeTrust(dialect, {
    async open({ schema, tables }) {
      await createPlainTables(database, schema, tables);
      return createSqlSource(schema.sale!, kysely);
    },
  });

  test('related records load though the schema leaves their foreign keys out', async () => {
    for (const statement of [
      'create table pet (id integer primary key, keeper_id integer)',
      'create table keeper (id integer primary key)',
      'create table toy (id integer primary key)',
      'create table play (id integer primary key, pet_id integer, toy_id integer)',
      'insert into pet values (1, 7), (2, null)',
      'insert into keeper values (7)',
      'insert into toy values (4), (5)',
      'insert into play values (1, 1, 5)',
    ])
      await database.query(statement);
    const attributes = { id: 'integer' } as const;
    const { pet } = defineSchema({
      pet: {
        attributes,
        relationships: {
          keeper: { type: 'belongs_to', destination: 'keeper' },
          toys: { type: 'many_to_many', destination: 'toy', through: 'play' },
        },
      },
      keeper: { attributes, relationships: { pets: { type: 'has_many', destination: 'pet' } } },
      toy: { attributes },
      play: { attributes },
    });
    expect((await createSqlSource(pet, kysely).read({ load: ['keeper.pets', 'toys'] })).rows).toEqual([
      { id: 1, keeper: { id: 7, pets: [{ id: 1 }] }, toys: [{ id: 5 }] },
      { id: 2, keeper: null, toys: [] },
    ]);
  });

  test('formulas give what they give in memory', async () => {
    const schema = defineSchema({
      sum: {
        attributes: {
          ...{ id: 'integer', a: 'integer', b: 'integer', day: 'date', at: 'utc_datetime' },
          ...{ name: 'string', part: 'string' },
          price: { type: 'decimal', columnType: 'decimal(10,2)' },
          sizes: { type: 'array', items: 'integer' },
        },
      },
    });
    const rows = [
      {
        id: 1,
        a: 7,
        b: 2,
        price: '0.1',
        day: '2024-01-31',
        at: '2024-01-31T23:30:00.25Z',
        name: 'éab',
        part: 'ab',
        sizes: [2],
      },
      {
        id: 2,
        a: 15,
        b: 2,
        price: '2.65',
        day: '2024-02-29',
        at: '2024-01-01T00:00:00Z',
        name: '\t x\n',
        part: '',
        sizes: [1, null],
      },
      { id: 3, a: -7, b: 3, price: '2.5', day: '2025-02-28', name: 'Ab', part: 'ab', sizes: [] },
      { id: 4 },
    ];
    await createPlainTables(database, schema, { sum: rows });
    const resource: Resource = schema.sum;
    for (const text of FORMULAS) {
      const [found, expected] = await Promise.all(
        [createSqlSource(resource, kysely), createMemorySource(resource, rows)].map(async (source) =>
          (await source.read({ filter: filterOf(resource, text) })).rows.map((row) => (row as Row).id),
        ),
      );
      expect(found, text).toEqual(expected);
      expect(expected?.length, text).toBeOneOf([1, 2, 3]);
    }
  });

  test('a formula over a to-many path needs one record that passes, also inside "every"', async () => {
    const schema = defineSchema({
      node: {
        attributes: { id: 'integer', node_id: 'integer' },
        relationships: { parts: { type: 'has_many', destination: 'node' } },
      },
    });
    const node = [null, 1, 2, 2].map((parent, index) => ({ id: index + 1, node_id: parent }));
    await createPlainTables(database, schema, { node });
    const source = createSqlSource(schema.node, kysely);
    const ids = async (text: string) =>
      (await source.read({ filter: filterOf(schema.node, text) })).rows.map(({ id }) => id);
    expect(await ids('parts.id * 2 == 6')).toEqual([2]);
    expect(await ids('parts.id * 2 == 6 and parts.id == 4')).toEqual([]);
    expect(await ids('is_nil(parts.id * 2)')).toEqual([3, 4]);
    expect(await ids('every(parts, parts.id * 2 == 6)')).toEqual([1, 3, 4]);
  });

  test('text is matched letter for letter, and only case is ever ignored', async () => {
    const rows = ["'Émile'", "'émile'", "'Emile'", "'50%'", "'a_b!'", "'axb!'", "'[a]*?'", 'null'];
    const { selects, source } = await tableOf(
      database,
      'name varchar(20), code varchar(20)',
      rows.map((row) => `${row}, ${row}`),
      { name: 'string', code: 'ci_string' },
    );
    await selects({
      'contains(name, "MILE")': [],
      'contains(name, "É")': [1],
      'icontains(name, "ÉMI")': [1, 2],
      'icontains(name, "emi")': [3],
      'not icontains(name, "émi")': [3, 4, 5, 6, 7],
      'icontains(name, "%")': [4],
      'string_ends_with(name, "_b!")': [5],
      'string_starts_with(name, "[a]*?")': [7],
      'string_starts_with(name, "?")': [],
      'like(name, "_mile")': [1, 2, 3],
      'ilike(name, "É_IL%")': [1, 2],
      'code in ["ÉMILE", "AXB!"]': [1, 2, 6],
    });
    const { facets } = await source.facets({ fields: ['code'], limit: 1 });
    expect(facets.code).toEqual({ values: [{ value: 'Émile', count: 2 }], more: true });
  });

  test('a list inside JSON is tested row by row, and a nil list passes neither a test nor its negation', async () => {
    const rows = [`'["a", "b"]'`, `'["A", "a "]'`, "'[]'", "'null'", 'null', `'[null, "null"]'`];
    const { selects } = await tableOf(database, 'tags json', rows, { tags: { type: 'array', items: 'string' } });
    await selects({
      'has(tags, "a")': [1],
      'not has(tags, "a")': [2, 3, 6],
      'is_nil(tags)': [4, 5],
      'tags == []': [3],
      'length(tags) < 2': [3],
      'at(tags, 0) == "null"': [],
      'at(tags, 1) == "null"': [6],
    });
  });

  test('values inside JSON keep their types', async () => {
    const rows = [
      `'{"n": 10, "at": "2024-03-10T12:00:00.5+05:30", "on": true, "2024": "x"}'`,
      `'{"n": "9", "at": "2024-03-10T06:30:00Z", "on": false}'`,
      `'{"n": null, "at": "2024-03-10T03:00:00.5-03:30"}'`,
    ];
    const { selects, resource } = await tableOf(database, 'box json', rows, {
      box: { type: 'map', attributes: { n: 'integer', at: 'utc_datetime', on: 'boolean' } },
    });
    await selects({
      'box[:n] > 9': [1],
      'is_nil(box[:n])': [3],
      'box[:at] == ~U[2024-03-10T06:30:00.5Z]': [1, 3],
      'box[:on] == false': [2],
      'box["2024"] == "x"': [1],
    });
    expect(toSql(filterOf(resource, 'box["a\\".n"] == "10"'), { dialect })).toMatchObject({
      errors: [{ code: 'unsupported' }],
    });
  });

  test('integers past 2^53 are compared and read exactly', async () => {
    const rows = ['9007199254740992', '9007199254740993', '-9223372036854775808'];
    const { selects, values, walk } = await tableOf(database, 'n bigint', rows, { n: 'integer' });
    await selects({
      'n == 9007199254740993': [2],
      'n in [9007199254740993, 1]': [2],
      'n > 9007199254740992': [2],
      'n <= -9223372036854775809': [],
      [`n < ${'9'.repeat(80)}`]: [1, 2, 3],
      'n in []': [],
    });
    expect(await values('n')).toEqual(rows);
    expect(await walk([{ field: 'n', direction: 'desc' }])).toEqual([2, 1, 3]);
  });

  test.each([
    ['unix_seconds', ['1710071999', '1710072000', '1710072001', '-1']],
    ['unix_milliseconds', ['1710071999000', '1710072000000', '1710072001000', '-1000']],
  ])('datetimes kept as %s', async (columnType, rows) => {
    const { selects, values, walk } = await tableOf(database, 'at bigint', rows, {
      at: { type: 'utc_datetime', columnType },
    });
    await selects(AROUND_NOON);
    expect(await values('at')).toEqual(NOON_VALUES);
    expect(await walk([{ field: 'at', direction: 'desc' }])).toEqual([3, 2, 1, 4]);
  });

  test('nils sort last, or where they are told to', async () => {
    const { walk } = await tableOf(database, 'n integer', ['2', 'null', '1', 'null'], { n: 'integer' });
    expect(await walk([{ field: 'n', direction: 'asc' }])).toEqual([3, 1, 2, 4]);
    expect(await walk([{ field: 'n', direction: 'desc' }])).toEqual([2, 4, 1, 3]);
    expect(await walk([{ field: 'n', direction: 'asc', nils: 'first' }])).toEqual([2, 4, 3, 1]);
    expect(await walk([{ field: 'n', direction: 'desc', nils: 'last' }])).toEqual([1, 3, 2, 4]);
  });

  test('long lists, long runs of "or" and deep groups all run', async () => {
    const { ids } = await tableOf(database, 'n integer, s varchar(9)', ["1, 'k1'", "70000, 'k0'"], {
      n: 'integer',
      s: 'string',
    });
    const upTo = (count: number) => Array.from({ length: count }, (_, index) => index + 1);
    expect(await ids(`n in [${upTo(40_000).join()}]`)).toEqual([1]);
    expect(
      await ids(
        `not (s in [${upTo(40_000)
          .map((n) => `"k${n}"`)
          .join()}])`,
      ),
    ).toEqual([2]);
    expect(
      await ids(
        upTo(1100)
          .map((n) => `n < ${-n}`)
          .join(' or ') + ' or n > 5',
      ),
    ).toEqual([2]);
    const deep = upTo(60).reduce(
      (inner, n) => (n % 2 ? `n < ${-n} or (${inner})` : `n > ${-n} and (${inner})`),
      'n == 1',
    );
    expect(await ids(deep)).toEqual([1]);
  });

  test('a column that the table lacks is an error, and never a piece of text', async () => {
    const { source, resource } = await tableOf(database, 'n integer', ['1'], { gone: 'string' });
    const errors = await errorsOf(source.read({ filter: filterOf(resource, 'gone == "gone"') }));
    expect(errors).toMatchObject([{ code: 'source_failed', message: expect.not.stringContaining('gone') }]);
  });

  test('names and text stay names and text', async () => {
    const column = 'a"b`c $1';
    const { ids, resource } = await tableOf(database, '`a"b``c $1` varchar(20)', ["'x'", "''' or 1=1 -- '"], {
      name: { type: 'string', column },
    });
    expect(await ids(`name == "' or 1=1 -- "`)).toEqual([2]);
    expect(await ids(`name == "\\\\' or 1=1 -- "`)).toEqual([]);
    expect(toSql(filterOf(resource, 'name == "a\0"'), { dialect })).toMatchObject({
      errors: [{ code: 'invalid_value' }],
    });
  });

  test('a custom operator runs its own SQL, and is nil for a nil field', async () => {
    const { selects, source } = await tableOf(
      database,
      'n integer',
      ['6', '7', 'null'],
      { n: 'integer' },
      {
        operators: {
          divisible: { types: ['integer'], sql: (field, value, sql) => sql`coalesce(${field}, 0) % ${value} = 0` },
          lucky: { types: ['integer'], memory: () => true },
        },
      },
    );
    await selects({ 'divisible(n, 3)': [1], 'not divisible(n, 3)': [2], 'divisible(n + 1, 4)': [2] });
    expect(source.capabilities?.operatorsByType?.integer).toContain('divisible');
    expect(source.capabilities?.operatorsByType?.integer).not.toContain('lucky');
  });

  test('a table without a key is paged and counted, each row once', async () => {
    const schema = defineSchema({
      visit: { attributes: { page: 'string', tags: { type: 'array', items: 'string' } } },
    });
    const rows = ['b', 'a', 'B', 'a', 'c'].map((page, index) => ({ page, tags: ['x', 'x', String(index)] }));
    await createPlainTables(database, schema, { visit: rows });
    const source = createSqlSource(schema.visit, kysely);
    const first = await source.read({ page: { limit: 2 } });
    const rest = await source.read({ page: { limit: 9, after: first.next } });
    expect([...first.rows, ...rest.rows]).toEqual([2, 1, 3, 0, 4].map((index) => rows[index]));
    expect((await source.facets({ fields: ['tags'], limit: 1 })).facets.tags?.values).toEqual([
      { value: 'x', count: 5 },
    ]);
  });

  test('the best match comes first', async () => {
    const schema = defineSchema({ town: { search: ['name'], attributes: { id: 'integer', name: 'string' } } });
    const names = ['New York', 'Yorkton', 'York', 'Leeds'];
    await createPlainTables(database, schema, { town: names.map((name, id) => ({ id, name })) });
    const source = createSqlSource(schema.town, kysely);
    const query = { search: 'york', sort: [{ field: '_match', direction: 'asc' }] } as const;
    const first = await source.read({ ...query, page: { limit: 2 } });
    const rest = await source.read({ ...query, page: { limit: 2, after: first.next } });
    expect([...first.rows, ...rest.rows].map(({ name }) => name)).toEqual(['York', 'Yorkton', 'New York']);
  });

  test('what the engine cannot compute is refused by name with its id, and is not offered', () => {
    const resource: Resource = defineSchema({
      post: {
        attributes: { id: 'integer', tags: { type: 'array', items: 'string' } },
        relationships: { notes: { type: 'has_many', destination: 'note' } },
        aggregates: {
          texts: { kind: 'list', path: 'notes', field: 'text' },
          note_count: { kind: 'count', path: 'notes' },
        },
        calculations: { joined: { type: 'string', expression: 'string_join(tags)' } },
      },
      note: { attributes: { id: 'integer', post_id: 'integer', text: 'string' } },
    }).post;
    const { capabilities } = createSqlSource(resource, kysely);
    expect(capabilities?.withoutFields?.toSorted()).toEqual(['post.joined', 'post.texts']);
    expect(sortFields(resource, capabilities).map(({ name }) => name)).toEqual(['id', 'note_count']);
    const form = addPredicate(createFilterForm(resource), { id: 'mine', field: 'joined', operator: 'eq', value: 'a' });
    const name = dialect === 'mysql' ? 'MySQL' : 'SQLite';
    expect(toSql(form, { dialect })).toMatchObject({
      errors: [
        { code: 'unsupported', id: 'mine', message: expect.stringContaining(`${name} cannot run "string_join"`) },
      ],
    });
  });

  test("a Kysely condition takes an alias and the query's search, and says so when it lacks the dialect", async () => {
    const { resource } = await tableOf(
      database,
      'name varchar(9), day date',
      ["'Ab', '2024-01-01'", "'ab', '2025-01-01'", "'c', '2025-01-01'"],
      { name: 'string', day: 'date' },
    );
    const query = { filter: unwrap(parseFilterText(resource, 'day > ~D[2024-06-01]')), search: 'A' };
    const select = kysely.selectFrom('thing as t').select('id');
    expect(await select.where(toKyselyWhere(query, { dialect, alias: 't' })).execute()).toEqual([{ id: 2 }]);
    // SQLite could run PostgreSQL's SQL for this one.
    const forgotten = select.where(toKyselyWhere(query.filter, { alias: 't' }));
    await expect(forgotten.execute()).rejects.toThrow('toKyselyWhere needs { dialect }');
  });

  test('a dialect that is unknown, or not that of the Kysely instance, is an error that names the right one', async () => {
    const { resource } = await tableOf(database, 'n integer', ['1'], {});
    expect(() => createSqlSource(resource, kysely, { dialect: 'postgres' })).toThrow(`this database's is "${dialect}"`);
    expect(() => toSql(filterOf(resource, 'id > 0'), { dialect: 'mariadb' as never })).toThrow(
      '"mysql" (for MariaDB too)',
    );
  });

  test("a source reads inside the caller's transaction", async () => {
    const { resource } = await tableOf(database, 'n integer', ['1'], {});
    const { count } = await kysely.transaction().execute(async (transaction) => {
      await transaction.insertInto('thing').values({ id: 2 }).execute();
      return createSqlSource(resource, transaction).read({}, { timeout: 60_000 });
    });
    expect(count).toBe(2);
  });
}
