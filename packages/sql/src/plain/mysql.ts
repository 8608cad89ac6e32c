// MySQL 8.0.17 or later, and MariaDB 10.6 or later. Only what both have is used, so one statement runs on either.
//
// Usual collations ignore case and accents, and the one binary collation that both have ignores trailing spaces. So
// text is read as utf8mb4_bin, which is right for patterns, and is compared and sorted as bytes.
import { DECIMAL, isDated, isNumeric, isRecord, isText } from '@filterform/core/internal';
import type { Context, FilterError, Json, ValueType } from 'filterform';
import { compareValues, refuse, roundDown, spellPattern, type PatternTest, type TextTest } from 'filterform/backend';
import { assertStorable, joined, parameter, raw, sql, type Sql } from '../fragment';
import type { Engine, Operand } from './engine';
import { isDatetime } from './moments';

const MOST_DIGITS = 65;
const MOST_PLACES = 30;
/** A list up to this length is sent twice: once for the index, and once for the exact test. */
const LONGEST_INDEXED_LIST = 10_000;
const LONGEST_TIMEOUT = 2 ** 31 - 1;

const MOMENT_TYPES: Readonly<Record<string, string>> = {
  date: 'date',
  time: 'time(6)',
  utc_datetime: 'datetime(6)',
  naive_datetime: 'datetime(6)',
};

const asText = (value: Sql): Sql => sql`(convert(${value} using utf8mb4) collate utf8mb4_bin)`;
const exact = (text: Sql): Sql => sql`cast(${text} as binary)`;
const isTimestamp = (columnType = ''): boolean => columnType.startsWith('timestamp');

/** The text's UTF-8. A URL spells most bytes in hexadecimal already, and leaves the rest as ASCII. */
function toHex(text: string): string {
  const spell = (ascii: string, escaped?: string): string => escaped ?? ascii.charCodeAt(0).toString(16);
  return encodeURIComponent(text)
    .replaceAll(/%(..)|./g, spell)
    .toLowerCase();
}

/**
 * mysql2 writes values into the statement, with backslashes that a server in NO_BACKSLASH_ESCAPES mode misreads, and in
 * a character set that may lack some. So anything but printable ASCII that needs no escape travels as hexadecimal.
 */
function textValue(text: string): Sql {
  assertStorable(text, 'MySQL');
  if (!/[^ -~]|['"\\]/.test(text)) return parameter(text);
  return asText(sql`unhex(${parameter(toHex(text))})`);
}

/** Uncast, a number that is sent as text would be compared as a float. */
function valueOf(value: Json, type: ValueType): Sql {
  if (typeof value === 'boolean') return raw(Number(value));
  if (type.type === 'float') return sql`cast(${parameter(String(Number(value)))} as double)`;
  if (isNumeric(type)) {
    if (Number.isSafeInteger(value)) return parameter(value);
    const digits = roundDown(DECIMAL, value, MOST_PLACES) as string;
    return sql`cast(${parameter(digits)} as decimal(65, ${raw(digits.split('.')[1]?.length ?? 0)}))`;
  }
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  if (!isDated(type) && type.type !== 'time') return textValue(text);
  const wall = text.replace('T', ' ').replace('Z', '');
  return sql`cast(${parameter(wall)} as ${raw(MOMENT_TYPES[type.type] as string)})`;
}

function nearest(value: Json, type: ValueType): Json {
  if (type.type === 'float') return value;
  const most = '9'.repeat(MOST_DIGITS);
  if (compareValues(DECIMAL, value, most) > 0) return most;
  if (compareValues(DECIMAL, value, `-${most}`) < 0) return `-${most}`;
  const wholeDigits = (roundDown(DECIMAL, value, 0) as string).replace('-', '').length;
  const floor = roundDown(DECIMAL, value, Math.min(MOST_PLACES, MOST_DIGITS - wholeDigits));
  return compareValues(DECIMAL, floor, value) ? floor : value;
}

/** Adds to the epoch, since FROM_UNIXTIME would answer in the session's zone. */
const afterEpoch = (microseconds: Sql): Sql =>
  sql`timestampadd(microsecond, ${microseconds}, cast('1970-01-01' as datetime(6)))`;

function fromColumn(column: Sql, type: ValueType, columnType: string): Sql {
  if (type.type === 'utc_datetime' && isTimestamp(columnType))
    return afterEpoch(sql`unix_timestamp(${column}) * 1000000`);
  // By way of its text, a four-byte float keeps the digits that it shows.
  if (type.type === 'float' && columnType.startsWith('float')) return sql`cast(cast(${column} as char) as double)`;
  if (type.type === 'uuid') return sql`lower(${asText(column)})`;
  return isText(type) || type.type === 'enum' ? asText(column) : column;
}

/** MariaDB would ignore an offset, and MySQL would move the moment to the session's zone. */
function fromIsoText(text: Sql, type: ValueType): Sql {
  const wall = sql`cast(regexp_replace(${text}, 'Z$|[+-]..:..$', '') as datetime(6))`;
  if (type.type === 'naive_datetime') return wall;
  const offset = sql`time_to_sec(concat(replace(right(${text}, 6), '+', ''), ':00'))`;
  return sql`timestampadd(second, if(${text} regexp '[+-]..:..$', -${offset}, 0), ${wall})`;
}

function fromUnwrapped(scalar: Sql, type: ValueType): Sql {
  if (type.type === 'boolean') return sql`(${scalar} = 'true')`;
  if (type.type === 'float') return sql`cast(${scalar} as double)`;
  if (isNumeric(type)) return sql`cast(${scalar} as decimal(65, ${raw(type.type === 'integer' ? 0 : MOST_PLACES)}))`;
  if (isDatetime(type)) return fromIsoText(scalar, type);
  if (type.type === 'date' || type.type === 'time')
    return sql`cast(${scalar} as ${raw(MOMENT_TYPES[type.type] as string)})`;
  return type.type === 'uuid' ? sql`lower(${scalar})` : scalar;
}

/** Whether no collation can take one of these for another, so that the column's own equality will do. */
function areDistinctWords(values: readonly string[]): boolean {
  const folded = new Set(values.map((value) => value.toLowerCase().trimEnd()));
  return folded.size === values.length && values.every((value) => !/[^ -~]/.test(value));
}

function among({ sql: value, column, type }: Operand, values: readonly Json[]): Sql {
  const list = values.map((one) => valueOf(one, type));
  const isOwnEqualityRight = type.values ? areDistinctWords(type.values) : type.type === 'uuid' || !!type.custom;
  if (column && isOwnEqualityRight) return sql`(${column} in (${joined(list)}))`;
  if (!isText(type) && !type.values) return sql`(${value} in (${joined(list)}))`;
  const test = sql`(${exact(value)} in (${joined(list.map(exact))}))`;
  return column && list.length <= LONGEST_INDEXED_LIST ? sql`(${column} in (${joined(list)}) and ${test})` : test;
}

function matches({ sql: text, column }: Operand, test: TextTest | PatternTest): Sql {
  // A backslash cannot be named as the escape in a way that every SQL mode reads.
  const escape = (piece: string): string => piece.replace(/[!%_]/g, '!$&');
  const pattern = textValue(spellPattern(test, { escape, anyCharacter: '_', anyText: '%' }));
  if (test.ignoreCase) return sql`(lower(${text}) like lower(${asText(pattern)}) escape '!')`;
  const like = sql`(${text} like ${asText(pattern)} escape '!')`;
  return column && 'at' in test && test.at === 'start' ? sql`(${column} like ${pattern} escape '!' and ${like})` : like;
}

/** Each server takes the other's way to say it for a comment. */
function select({ timeout = Infinity }: Context): Sql {
  if (timeout > LONGEST_TIMEOUT) return sql`select`;
  const milliseconds = Math.max(1, Math.ceil(timeout));
  const forMariaDb = `/*M! set statement max_statement_time = ${milliseconds / 1000} for */`;
  return raw(`${forMariaDb} select /*+ max_execution_time(${milliseconds}) */`);
}

const TOO_SLOW: FilterError = { code: 'limit_exceeded', message: 'The query took too long. Narrow it, and try again.' };
const TOO_COMPLEX: FilterError = { code: 'limit_exceeded', message: 'The query is too complex. Use fewer conditions.' };
const OUT_OF_RANGE: FilterError = {
  code: 'invalid_value',
  message: 'A value or a computed result is out of range for the database. Check the values of this query.',
};

const ERRORS = new Map<unknown, FilterError>([
  [3024, TOO_SLOW], // ER_QUERY_TIMEOUT
  [1969, TOO_SLOW], // MariaDB's ER_STATEMENT_TIMEOUT
  [1116, TOO_COMPLEX], // ER_TOO_MANY_TABLES
  [1436, TOO_COMPLEX], // ER_STACK_OVERRUN_NEED_MORE
  [1473, TOO_COMPLEX], // ER_TOO_HIGH_LEVEL_OF_NESTING_FOR_SELECT
  [1690, OUT_OF_RANGE], // ER_DATA_OUT_OF_RANGE
]);

const unwrap = (json: Sql): Sql => asText(sql`(case when json_type(${json}) <> 'NULL' then json_unquote(${json}) end)`);

export const mysql: Engine = {
  name: 'MySQL',
  mostParameters: 65_535,
  identifier(name) {
    // A driver that writes values into the statement would put one here.
    if (name.includes('?')) refuse('MySQL', 'read a table or column with a question mark in its name');
    return raw(`\`${name.replaceAll('`', '``')}\``);
  },

  value: valueOf,
  nearest,
  hasDecimals: true,
  widen(number, { type }) {
    if (type === 'decimal') return number;
    // An unsigned 1 less 2 would be an error.
    return sql`cast(${number} as ${raw(type === 'float' ? 'double' : 'decimal(65, 0)')})`;
  },

  fromColumn,
  fromUnixTime: (count, places) => afterEpoch(sql`${count} * ${raw(10 ** (6 - places))}`),
  columnOrder({ type, columnType }) {
    if (type.type === 'utc_datetime' && isTimestamp(columnType)) return 'shifted';
    if (type.type === 'string') return columnType === 'exact_text' ? 'exact' : 'none';
    const isShortFloat = type.type === 'float' && !!columnType?.startsWith('float');
    return isText(type) || type.values || isShortFloat ? 'none' : 'exact';
  },
  output({ sql: value, type }) {
    if (type.type === 'boolean') return sql`(${value} + 0)`;
    return isText(type) ? value : sql`convert(${value} using utf8mb4)`;
  },

  exact,
  searchable: asText,
  lowersUnicode: true,
  among,
  matches,
  sortTerms(key, direction, nils) {
    const term = sql`${key} ${raw(direction)}`;
    // Nil is the least value, and only that order is an index's.
    return (direction === 'asc') === (nils === 'first') ? term : sql`${key} is null ${raw(direction)}, ${term}`;
  },

  jsonAt: (json, path) => sql`json_extract(${json}, ${path})`,
  jsonType: (json) => sql`lower(json_type(${json}))`,
  unwrap,
  jsonText: unwrap,
  fromUnwrapped,
  items: (list) => ({
    from: sql`json_table(${list}, '$[*]' columns (place for ordinality, item json path '$')) as ff_items`,
    item: unwrap(sql`ff_items.item`),
    place: sql`ff_items.place`,
  }),
  listLength: (list) => sql`json_length(${list})`,

  concat: (parts) => sql`concat(${joined(parts)})`,
  textLength: (text) => sql`char_length(${text})`,
  trim: (text, characters) =>
    sql`regexp_replace(${asText(text)}, ${textValue(`\\A[${characters}]+|[${characters}]+\\z`)}, '')`,
  shift({ sql: moment, type }, amount, unit) {
    const shifted = sql`timestampadd(${raw(unit)}, ${amount}, ${moment})`;
    return type.type === 'date' ? sql`cast(${shifted} as date)` : shifted;
  },
  midnight: (moment) => sql`cast(cast(${moment} as date) as datetime(6))`,

  select,
  explain: (error) => (isRecord(error) ? ERRORS.get(error.errno) : undefined),
};
