// SQLite 3.38 or later. A datetime's form is the text `2031-03-05T17:30:00.000000`, and a time's the end of that.
import { DECIMAL, fail, isDated, isNumeric, isScalar } from '@filterform/core/internal';
import type { Json, ValueType } from 'filterform';
import { compareValues, escapeLike, spellPattern, type PatternTest, type TextTest } from 'filterform/backend';
import { assertStorable, joined, parameter, raw, sql, type Sql } from '../fragment';
import type { Engine, Operand } from './engine';
import { isDatetime, withMicroseconds } from './moments';

const [LEAST_INTEGER, MOST_INTEGER] = [String(-(2n ** 63n)), String(2n ** 63n - 1n)];
const LONGEST_PATTERN = 50_000;
/** A longer list travels as one JSON parameter. */
const LONGEST_PLAIN_LIST = 100;

function bind(value: string | number): Sql {
  assertStorable(value, 'SQLite');
  return parameter(value);
}

function isInteger(value: Json): boolean {
  const isInRange =
    compareValues(DECIMAL, value, LEAST_INTEGER) >= 0 && compareValues(DECIMAL, value, MOST_INTEGER) <= 0;
  return isInRange && /^-?\d+$/.test(`${value as string | number}`);
}

/** Drivers take neither booleans nor dates, and would round a long integer. */
function toBound(value: Json, type: ValueType): string | number {
  if (typeof value === 'boolean') return Number(value);
  if (typeof value === 'object') return JSON.stringify(value);
  if (isDatetime(type) || type.type === 'time') return withMicroseconds(value as string);
  if (!isNumeric(type)) return value;
  return type.type !== 'float' && isInteger(value) && !Number.isSafeInteger(+value) ? value : +value;
}

/** Drivers differ on whether 2 is an integer or a real, so every number is cast. */
function valueOf(value: Json, type: ValueType): Sql {
  const bound = bind(toBound(value, type));
  if (!isNumeric(type)) return bound;
  return sql`cast(${bound} as ${raw(type.type !== 'float' && isInteger(value) ? 'integer' : 'real')})`;
}

/** SQLite reads offsets, but keeps only milliseconds. So the fraction is taken out first, and put back after. */
function fromIsoText(text: Sql, type: ValueType): Sql {
  const zone = type.type === 'utc_datetime' ? sql` || ltrim(substr(${text}, 20), '.0123456789')` : raw('');
  const seconds = sql`strftime('%Y-%m-%dT%H:%M:%S', substr(${text}, 1, 19)${zone})`;
  const fraction = sql`substr(printf('%.6f', cast('0' || substr(${text}, 20, 7) as real)), 2)`;
  return sql`(case when typeof(${text}) = 'text' then ${seconds} || ${fraction} end)`;
}

function fromStored(stored: Sql, type: ValueType): Sql {
  if (isDatetime(type)) return fromIsoText(stored, type);
  if (type.type === 'time') return sql`substr(${fromIsoText(sql`('2000-01-01T' || ${stored})`, type)}, 12)`;
  if (type.type === 'uuid') return sql`lower(${stored})`;
  return type.type === 'enum' ? sql`cast(${stored} as text)` : stored;
}

function among({ sql: value, column, type }: Operand, given: readonly Json[]): Sql {
  const isUuidColumn = !!column && type.type === 'uuid';
  const values = isUuidColumn ? given.flatMap((uuid) => [uuid, (uuid as string).toUpperCase()]) : given;
  const stored = isUuidColumn || type.type === 'enum' ? (column ?? value) : value;
  // A column may be declared COLLATE NOCASE.
  const subject = isNumeric(type) || type.type === 'boolean' ? stored : sql`${stored} collate binary`;
  // JSON would spell a float in decimal digits, which SQLite does not always read back as the same one.
  if (values.length <= LONGEST_PLAIN_LIST || type.type === 'float' || type.type === 'enum')
    return sql`(${subject} in (${joined(values.map((one) => valueOf(one, type)))}))`;
  assertStorable(values, 'SQLite');
  const list = bind(JSON.stringify(values.map((one) => toBound(one, type))));
  return sql`(${subject} in (select ${raw(isNumeric(type) ? 'cast(value as numeric)' : 'value')} from json_each(${list})))`;
}

/** The characters that are the same as this one when case is ignored. */
function casesOf(character: string): string[] {
  const lower = character.toLowerCase();
  const cases = [character, lower, lower.toUpperCase()];
  return [...new Set(cases.filter((one) => Array.from(one).length === 1 && one.toLowerCase() === lower))];
}

function escapeGlob(text: string, ignoreCase: boolean): string {
  return Array.from(text, (character) => {
    const cases = ignoreCase ? casesOf(character) : [character];
    return cases.length > 1 || '*?['.includes(character) ? `[${cases.join('')}]` : character;
  }).join('');
}

function bindPattern(pattern: string): Sql {
  if (new Blob([pattern]).size > LONGEST_PATTERN)
    fail('limit_exceeded', 'This text is too long for SQLite to search for. Shorten it.');
  return bind(pattern);
}

/** LIKE always ignores the case of ASCII letters, and of no others. GLOB ignores none, but takes `[éÉ]`. */
function matches({ sql: text }: Operand, test: TextTest | PatternTest): Sql {
  const { ignoreCase } = test;
  if (!ignoreCase && 'at' in test && test.at === 'anywhere') return sql`(instr(${text}, ${bind(test.value)}) > 0)`;
  const like = spellPattern(test, { escape: escapeLike, anyCharacter: '_', anyText: '%' });
  const needsClasses = Array.from(like).some((character) => character > '\x7f' && casesOf(character).length > 1);
  if (ignoreCase && !needsClasses)
    return sql`(${text} like ${bindPattern(like)}${raw(like.includes('\\') ? " escape '\\'" : '')})`;
  const escape = (piece: string): string => escapeGlob(piece, ignoreCase);
  return sql`(${text} glob ${bindPattern(spellPattern(test, { escape, anyCharacter: '?', anyText: '*' }))})`;
}

function shift({ sql: moment, type }: Operand, amount: Sql, unit: 'second' | 'month'): Sql {
  if (unit === 'second') {
    const start = sql`substr(${moment}, 1, 19), ${amount} || ' seconds'`;
    return type.type === 'date'
      ? sql`date(${start})`
      : sql`(strftime('%Y-%m-%dT%H:%M:%S', ${start}) || substr(${moment}, 20))`;
  }
  // SQLite takes 31 January and a month for 3 March.
  const day = sql`substr(${moment}, 1, 10)`;
  const lastDay = sql`date(${day}, 'start of month', (${amount} + 1) || ' months', '-1 day')`;
  return sql`(min(date(${day}, ${amount} || ' months'), ${lastDay}) || substr(${moment}, 11))`;
}

function output({ sql: value, type, column }: Operand): Sql {
  if (!isScalar(type)) return sql`(case typeof(${value}) when 'blob' then json(${value}) else ${value} end)`;
  if (isNumeric(type)) return sql`(case typeof(${value}) when 'integer' then cast(${value} as text) else ${value} end)`;
  if (isDated(type)) return column ? sql`coalesce(${value}, ${column})` : value;
  return type.type === 'boolean' ? value : sql`cast(${value} as text)`;
}

export const sqlite: Engine = {
  name: 'SQLite',
  mostParameters: 32_766,
  identifier: (name) => raw(`"${name.replaceAll('"', '""')}"`),

  value: valueOf,
  nearest(value, type) {
    if (type.type === 'float' || isInteger(value)) return value;
    const number = Number(value);
    if (type.type === 'integer') return number < 0 ? LEAST_INTEGER : MOST_INTEGER;
    return Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, number));
  },
  hasDecimals: false,
  widen: (number, { type }) => (type === 'float' ? sql`cast(${number} as real)` : number),

  fromColumn: (column, type, columnType) =>
    isNumeric(type) && columnType === 'text' ? sql`cast(${column} as numeric)` : fromStored(column, type),
  fromUnixTime: (count, places) =>
    sql`(strftime('%Y-%m-%dT%H:%M:%f', ${count} / ${raw(10 ** places)}.0, 'unixepoch') || '000')`,
  columnOrder({ type, columnType }) {
    if (isDatetime(type)) return 'days';
    const isOwnForm = isNumeric(type) ? columnType !== 'text' : ['boolean', 'date', 'uuid'].includes(type.type);
    return isOwnForm || type.custom ? 'exact' : 'none';
  },
  output,

  exact: (text) => sql`${text} collate binary`,
  searchable: (text) => text,
  lowersUnicode: false,
  among,
  matches,
  sortTerms: (key, direction, nils) => sql`${key} ${raw(direction)} nulls ${raw(nils)}`,

  jsonAt: (json, path) => sql`(${json} -> ${path})`,
  jsonType: (json) => sql`json_type(${json})`,
  unwrap: (json) => sql`(${json} ->> '$')`,
  jsonText: (json) => sql`(case json_type(${json}) when 'text' then ${json} ->> '$' else nullif(${json}, 'null') end)`,
  fromUnwrapped: (scalar, type) => (isNumeric(type) ? sql`cast(${scalar} as numeric)` : fromStored(scalar, type)),
  items: (list) => ({ from: sql`json_each(${list}) as ff_items`, item: sql`ff_items.value`, place: sql`ff_items.key` }),
  listLength: (list) => sql`json_array_length(${list})`,

  concat: (parts) => sql`(${joined(parts, ' || ')})`,
  textLength: (text) => sql`length(${text})`,
  trim: (text, characters) => sql`trim(${text}, ${bind(characters)})`,
  shift,
  midnight: (moment) => sql`(substr(${moment}, 1, 10) || 'T00:00:00.000000')`,

  // SQLite has no timeout for a statement, and one code for nearly every error.
  select: () => sql`select`,
  explain: () => undefined,
};
