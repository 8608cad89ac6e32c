import { toSql } from 'filterform/sql';
import { afterAll, expect, test } from 'vitest';
import { checkCases } from './cases/plain-check';
import { sharedCases } from './cases/plain-shared';
import { AROUND_NOON, NOON_VALUES, tableOf } from './cases/plain-table';
import { errorsOf, filterOf } from './database';
import { openSqlite } from './engines';

const database = await openSqlite();
afterAll(() => database.close());

checkCases(database);
sharedCases(database);

const quoted = (texts: readonly string[]) => texts.map((text) => `'${text}'`);

test.each([
  [
    undefined,
    ['2024-03-11T01:59:59+14:00', '2024-03-10 12:00', '2024-03-10 00:00:01.0000000-12:00', '1969-12-31T23:59:59Z'],
  ],
  [
    'iso_text',
    [
      '2024-03-10T11:59:59.000Z',
      '2024-03-10T12:00:00.000+00:00',
      '2024-03-10T12:00:01.000Z',
      '1969-12-31T23:59:59.000Z',
    ],
  ],
  ['sqlite_text', ['2024-03-10 11:59:59', '2024-03-10 12:00:00', '2024-03-10 12:00:01', '1969-12-31 23:59:59']],
])('datetimes kept as text, with the columnType %s', async (columnType, rows) => {
  const { selects, values, walk } = await tableOf(database, 'at datetime', quoted(rows), {
    at: { type: 'utc_datetime', columnType },
  });
  await selects(AROUND_NOON);
  expect(await values('at')).toEqual(NOON_VALUES);
  expect(await walk([{ field: 'at', direction: 'desc' }])).toEqual([3, 2, 1, 4]);
});

test('datetimes kept as numbers without a columnType pass no test, and the source says what to declare', async () => {
  const { selects, source } = await tableOf(database, 'at datetime', ['1710072000', '2460380.5'], {
    at: 'utc_datetime',
  });
  await selects({ 'at < ~U[2020-01-01T00:00:00Z]': [], 'not (at == ~U[2024-03-10T12:00:00Z])': [] });
  expect(await errorsOf(source.read({}))).toMatchObject([{ message: expect.stringContaining('"unix_seconds"') }]);
});

test('a NOCASE column is compared, sorted and counted by code point', async () => {
  const { selects, walk, source } = await tableOf(database, 'name text collate nocase', quoted(['b', 'B', 'a', 'a ']), {
    name: 'string',
  });
  await selects({ 'name == "b"': [1], 'name < "a"': [2], 'name == "a"': [3] });
  expect(await walk([{ field: 'name', direction: 'asc' }])).toEqual([2, 3, 4, 1]);
  expect((await source.facets({ fields: ['name'] })).facets.name?.values).toHaveLength(4);
});

test('every parameter is text or a number, which all drivers take', async () => {
  const attributes = { paid: 'boolean', at: 'utc_datetime', n: 'integer', token: 'uuid' } as const;
  const token = 'a0000000-0000-4000-8000-00000000000a';
  const row = `1, '2024-01-01', 7, '${token.toUpperCase()}'`;
  const { statementOf, ids } = await tableOf(database, 'paid, at, n, token', [row], attributes);
  const text = `paid and at < now() and n / 2 == 3.5 and n < 9007199254740993 and token == "${token}"`;
  expect(new Set(statementOf(text).parameters.map((value) => typeof value))).toEqual(new Set(['string', 'number']));
  expect(await ids(text)).toEqual([1]);
});

test('decimals are floats: longer operands still compare rightly, and arithmetic needs a scale', async () => {
  const { selects, resource, values } = await tableOf(
    database,
    'price numeric, digits text',
    ["12.5, '9.50'", "0.1, '10'"],
    {
      price: 'decimal',
      digits: { type: 'decimal', columnType: 'text' },
    },
  );
  await selects({
    'price == "12.500000000000000001"': [],
    'price < "12.500000000000000001"': [1, 2],
    'price > "12.499999999999999999"': [1],
    'price == 0.10': [2],
    'digits < 10': [1],
  });
  expect(await values('price')).toEqual(['12.5', '0.1']);
  for (const text of ['price + 0.2 == 0.3', 'price / 3 > 1'])
    expect(toSql(filterOf(resource, text), { dialect: 'sqlite' })).toMatchObject({ errors: [{ code: 'unsupported' }] });
});

test('text too long for a pattern, and too many parameters, are limits', async () => {
  const { resource } = await tableOf(database, 'name text', ["'a'"], { name: 'ci_string' });
  const names = Array.from({ length: 33_000 }, (_, index) => `"${index}"`);
  for (const text of [`contains(name, "${'é'.repeat(10_000)}")`, `name in [${names.join()}]`])
    expect(toSql(filterOf(resource, text), { dialect: 'sqlite' })).toMatchObject({
      errors: [{ code: 'limit_exceeded' }],
    });
});

// This comes last, because libsql keeps a table locked after EXPLAIN.
test('datetimes in any text format, and text, use their indexes', async () => {
  const { plan } = await tableOf(database, 'at datetime, name text', ["'2024-03-10 12:00', 'a'"], {
    at: 'utc_datetime',
    iso: { type: 'utc_datetime', column: 'at', columnType: 'iso_text' },
    name: 'string',
  });
  await database.query('create index by_at on thing (at)');
  await database.query('create index by_name on thing (name)');
  for (const start of ['at ==', 'at <', 'at >=', 'iso ==', 'iso <', 'iso >='])
    expect(await plan(`${start} ~U[2024-03-10T12:00:00Z]`), start).toContain('SEARCH thing USING INDEX by_at');
  for (const text of ['name == "a"', 'name > "a"', 'string_starts_with(name, "a")'])
    expect(await plan(text), text).toContain('SEARCH thing USING INDEX by_name');
});
