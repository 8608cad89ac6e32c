// The SQL of each function that computes a value.
import { fail, isScalarList } from '@filterform/core/internal';
import type { Json, TimeUnit } from 'filterform';
import type { Executable, ExecutableCall, Literal, RunnableFunctionName } from 'filterform/backend';
import { joined, parameter, sql, type Sql } from '../fragment';
import { shifted, startOfDay } from './calendar';
import type { TableRow } from './rows';
import { cast, decimalQuotient, fromJson, literal, searchable } from './types';
import { valueOf } from './value';

/** Any other function gives nil when an argument is nil. */
const TAKES_NIL: ReadonlySet<string> = new Set<RunnableFunctionName>(['if', 'fallback', 'list']);

/** A function that computes a value. Each argument is written once, or nesting would double the statement. */
export function functionOf({ name, args, type }: ExecutableCall, row: TableRow): Sql {
  const values = args.map((arg) => valueOf(arg, row));
  const [a, b, c] = values as [Sql, Sql, Sql];
  const first = (args[0] as Executable).type;
  const setting = (index: number, fallback: Json): Json => (args[index] ? (args[index] as Literal).value : fallback);
  if (!TAKES_NIL.has(name) && args.some((arg) => arg.kind === 'literal' && arg.value === null))
    return literal(null, type);
  // Integers are computed as numeric, which no column's width limits.
  const as = (value: Sql): Sql => cast(value, type);
  switch (name as RunnableFunctionName) {
    case 'plus':
      return sql`(${as(a)} + ${as(b)})`;
    case 'minus':
      return sql`(${as(a)} - ${as(b)})`;
    case 'times':
      return sql`(${as(a)} * ${as(b)})`;
    case 'div':
      if (type.type === 'float') return sql`(${as(a)} / nullif(${as(b)}, 0))`;
      return decimalQuotient(as(a), as(b));
    case 'rem':
      return sql`mod(${as(a)}, nullif(${as(b)}, 0))`;
    case 'negate':
      return sql`(- ${as(a)})`;
    case 'round':
      return as(sql`round(${a}::text::numeric, ${parameter(setting(1, 0), 'int4')})`);
    case 'concat':
      return sql`(${a} || ${b})`;
    case 'fallback':
      return sql`coalesce(${type.type === 'boolean' ? sql`nullif(${a}, false)` : as(a)}, ${as(b)})`;
    case 'if':
      return sql`(case when ${a} then ${as(b)} else ${as(c)} end)`;
    case 'list':
      return as(sql`array[${joined(values)}]`);
    case 'string_downcase':
      return sql`lower(${a})`;
    case 'string_trim':
      return sql`btrim(${a}, E' \\t\\n\\r\\f\\013')`;
    case 'string_length':
      return sql`length(${a})`;
    case 'string_position':
      return sql`(nullif(strpos(${searchable(a)}, ${b}), 0) - 1)`;
    case 'string_join':
      return sql`array_to_string(${a}, ${values[1] ?? sql`''`})`;
    case 'string_split': {
      const parts = sql`string_to_array(${searchable(a)}, ${values[1] ?? sql`' '`})`;
      return setting(2, false) ? sql`array_remove(${parts}, '')` : parts;
    }
    case 'length':
      return isScalarList(first) ? sql`cardinality(${a})` : sql`jsonb_array_length(${a})`;
    case 'count_nils':
      if (isScalarList(first)) return sql`cardinality(array_positions(${a}, null))`;
      return sql`jsonb_array_length(jsonb_path_query_array(${a}, 'strict $[*] ? (@ == null)'))`;
    case 'at': {
      // GREATEST skips a nil, so that a nil index is outside the list too.
      const index = sql`least(greatest(${b}, -1), 1e9)::int4`;
      return isScalarList(first) ? sql`((${a})[${index} + 1])` : fromJson(sql`(${a} -> nullif(${index}, -1))`, type);
    }
    case 'date_add':
    case 'datetime_add':
      return as(shifted(a, b, setting(2, null) as TimeUnit));
    case 'start_of_day':
      return startOfDay(a, first, setting(1, 'UTC') as string);
    default:
      return fail('unsupported', `"${name}" cannot run in SQL. Use another function.`, { culprit: name });
  }
}
