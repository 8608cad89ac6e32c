// Whatever a column's own type, a computed value has the one SQL type that this file gives its field's type.
// Instants are timestamps in UTC, so that nothing depends on the session's time zone.
import { isDated, isNumeric, isScalar, isScalarList, own } from '@filterform/core/internal';
import type { Json, ValueType } from 'filterform';
import type { ScalarTypeName } from 'filterform/backend';
import { assertStorable, computedOnce, parameter, raw, sql, type Sql } from '../fragment';

const SCALARS: Readonly<Record<string, string>> = {
  integer: 'numeric',
  decimal: 'numeric',
  float: 'float8',
  boolean: 'boolean',
  uuid: 'uuid',
  date: 'date',
  time: 'time',
  utc_datetime: 'timestamp',
  naive_datetime: 'timestamp',
};

export function sqlType(type: ValueType): string {
  if (type.items && isScalarList(type)) return `${sqlType(type.items)}[]`;
  return isScalar(type) ? (own(SCALARS, type.type) ?? 'text') : 'jsonb';
}

export function cast(value: Sql, type: ValueType): Sql {
  return sql`${value}::${raw(sqlType(type))}`;
}

export function ignoresCase(...types: ValueType[]): boolean {
  return types.some((type) => (type.items ?? type).type === 'ci_string');
}

/** Text to search in or for. PostgreSQL refuses to search under a nondeterministic collation, which a column may have. */
export function searchable(text: Sql): Sql {
  return sql`(${text} collate "default")`;
}

/** Whether a value has a spelling in its field's type. NaN, the infinities and years outside 1 to 9999 have none. */
export function isSpellable(value: Sql, type: ValueType): Sql {
  if (isDated(type)) return sql`(${value} >= '0001-01-01' and ${value} < '10000-01-01')`;
  if (type.type === 'time') return sql`(${value} < '24:00')`;
  // An integer may be kept in a numeric column too.
  return isNumeric(type) ? sql`(${value} - ${value} = 0)` : raw('true');
}

/** Divides to 20 places. Plain division picks its own number, so this cuts at 21, which decides the rounding. */
export function decimalQuotient(dividend: Sql, divisor: Sql): Sql {
  return sql`trim_scale(round(div(${dividend} * 1e21, nullif(${divisor}, 0)) * 1e-21, 20))`;
}

/** A list with each item changed. Nil stays nil. */
export function mapList(list: Sql, change: (item: Sql) => Sql): Sql {
  const changed = sql`array(select ${change(sql`item`)} from unnest(list) as item)`;
  return sql`(select ${changed} from ${computedOnce(sql`${list} as list`)} where list is not null)`;
}

/** The narrowest type that holds these integers. The first two use the index of an integer column of any width. */
function integerType(values: readonly Json[]): 'int4' | 'int8' | 'numeric' {
  const numbers = values.map((value) => BigInt((value ?? 0) as string | number));
  const fit = (bits: number): boolean => numbers.every((number) => BigInt.asIntN(bits, number) === number);
  return fit(32) ? 'int4' : fit(64) ? 'int8' : 'numeric';
}

function textOf(value: Json): string {
  return typeof value === 'string' ? value : JSON.stringify(value);
}

/** A list of scalars as PostgreSQL spells an array. Drivers pass text on as it is. */
export function arrayText(items: readonly Json[], write: (item: Json) => string = textOf): string {
  const quoted = items.map((item) => (item === null ? 'NULL' : `"${write(item).replace(/["\\]/g, '\\$&')}"`));
  return `{${quoted.join(',')}}`;
}

export function literal(value: Json, type: ValueType): Sql {
  const name = sqlType(type);
  if (value === null) return raw(`null::${name}`);
  assertStorable(value);
  // Sent as text, because drivers differ on whether they encode a JSON parameter again.
  if (name === 'jsonb') return sql`${parameter(JSON.stringify(value), 'text')}::jsonb`;
  const item = type.items ?? type;
  const values = type.items ? (value as Json[]) : [value];
  const sent = item.custom ? values.map((part) => (part === null ? null : textOf(part))) : values;
  const itemName = item.type === 'integer' ? integerType(values) : sqlType(item);
  if (!type.items) return parameter(sent[0], itemName);
  // Postgres.js declares a list of booleans to be one boolean.
  return parameter(itemName === 'boolean' ? arrayText(sent) : sent, `${itemName}[]`);
}

/** A value, or a list of them, for PostgreSQL to read as the type of the column beside it. */
export function untyped(value: Json, type: ValueType): Sql {
  assertStorable(value);
  // A timestamp column ignores the zone mark, and a timestamptz column needs it.
  const write = (part: Json): string => textOf(part) + ((type.items ?? type).type === 'naive_datetime' ? 'Z' : '');
  return parameter(type.items ? arrayText(value as Json[], write) : write(value));
}

/** Every column that can hold one of these computes and compares as the field does. */
const READ_AS_STORED: ReadonlySet<string> = new Set<ScalarTypeName>(['integer', 'decimal', 'boolean', 'date', 'time']);

export function fromColumn(column: Sql, type: ValueType): Sql {
  const name = sqlType(type);
  if (name === 'jsonb') return fromJson(sql`to_jsonb(${column})`, type);
  // A plain cast to text spells some types, such as inet, otherwise than they are written.
  if (type.custom) return sql`(to_jsonb(${column}) #>> '{}')`;
  // The untyped 'epoch' takes the column's type, so this reads timestamp and timestamptz alike.
  if (name === 'timestamp') {
    const inUtc = sql`timestamp 'epoch' + (${column} - 'epoch')`;
    return sql`(case when isfinite(${column}) then ${inUtc} else ${column}::timestamp end)`;
  }
  if (name === 'timestamp[]' || type.items?.custom)
    return mapList(column, (item) => fromColumn(item, type.items ?? type));
  // By way of its text, a `real` keeps the digits that it shows.
  if (name.startsWith('float8')) return cast(sql`${column}::text`, type);
  return READ_AS_STORED.has(type.type) ? column : cast(column, type);
}

export function fromText(text: Sql, type: ValueType): Sql {
  if (type.type !== 'utc_datetime') return sqlType(type) === 'text' ? text : cast(text, type);
  // Without an offset of its own, the text would be read in the session's zone. So Z is added where none follows the time.
  return sql`(regexp_replace(${text}, '^([^:]*(:[0-9:.]*)?)(?!.)', E'\\\\1 Z')::timestamptz at time zone 'UTC')`;
}

export function fromJson(json: Sql, type: ValueType): Sql {
  if (isScalar(type)) return fromText(sql`(${json} #>> '{}')`, type);
  if (!type.items || !isScalarList(type)) return sql`nullif(${json}, 'null')`;
  const items = sql`array(select ${fromText(sql`item`, type.items)} from jsonb_array_elements_text(list) as item)`;
  return sql`(select ${items} from ${computedOnce(sql`${json} as list`)} where jsonb_typeof(list) = 'array')`;
}
