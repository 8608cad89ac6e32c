// Columns whose PostgreSQL type needs more than a cast to be read as their field's type. `columnType` names them.
import type { Field } from 'filterform';
import { sql, type Sql } from '../fragment';

interface Conversion {
  /** It applies only to a field of this type, so that a custom type still gets its column as it is. */
  readonly fieldType: string;
  readonly read: (column: Sql) => Sql;
}

/** The field type of each built-in range's ends. */
export const RANGE_ENDS: ReadonlyMap<string, string> = new Map([
  ['int4range', 'integer'],
  ['int8range', 'integer'],
  ['numrange', 'decimal'],
  ['daterange', 'date'],
  ['tsrange', 'naive_datetime'],
  ['tstzrange', 'utc_datetime'],
]);

/** The ends go as JSON text, which keeps a number's digits and does not depend on the session's date style. */
function readRange(range: Sql): Sql {
  return sql`(case when ${range} is not null then jsonb_build_object(
    'lower', to_jsonb(lower(${range})) #>> '{}', 'includes_lower', lower_inc(${range}),
    'upper', to_jsonb(upper(${range})) #>> '{}', 'includes_upper', upper_inc(${range}),
    'empty', isempty(${range})) end)`;
}

const CONVERSIONS = new Map<string, Conversion>([
  ['money', { fieldType: 'decimal', read: (column) => sql`${column}::numeric` }],
  ['interval', { fieldType: 'decimal', read: (column) => sql`trim_scale(extract(epoch from ${column}))` }],
  ['timetz', { fieldType: 'time', read: (column) => sql`(${column} at time zone 'UTC')::time` }],
  ['oid', { fieldType: 'integer', read: (column) => sql`${column}::int8` }],
  // A cast to text would add /32 to a plain address.
  ['inet', { fieldType: 'string', read: (column) => sql`abbrev(${column})` }],
  ...[...RANGE_ENDS.keys()].map((name): [string, Conversion] => [name, { fieldType: 'embedded', read: readRange }]),
]);

/** The name in a field's `columnType`, without a length or brackets: `char` for `char(26)`. */
export function columnTypeName({ definition }: Field): string {
  const [name = ''] = (definition.columnType ?? '').toLowerCase().split(/[([]/);
  return name.trim();
}

export function needsConversion(columnType: string): boolean {
  return CONVERSIONS.has(columnType);
}

/** The column as a value of one of the usual types for its field. */
export function converted(column: Sql, field: Field): Sql {
  const conversion = CONVERSIONS.get(columnTypeName(field));
  return conversion?.fieldType === field.type ? conversion.read(column) : column;
}

const PADDED = new Set(['char', 'character', 'bpchar']);
const NARROW = new Set(['real', 'float4', 'smallint', 'int2']);

/** Text of a fixed width. Its index serves only comparisons that are made in its own type. */
export function isPadded(field: Field): boolean {
  return field.type === 'string' && PADDED.has(columnTypeName(field));
}

/** A column that would round or refuse some of the numbers that its field allows. */
export function isNarrow(field: Field): boolean {
  return NARROW.has(columnTypeName(field));
}
