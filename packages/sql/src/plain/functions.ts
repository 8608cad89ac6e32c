// The SQL of each function that computes a value. One that the engine cannot compute exactly is refused by name.
import { countsMonths, FLOAT, INTEGER, isNumeric, isUtc, UNIT_MONTHS, UNIT_MS } from '@filterform/core/internal';
import type { Json, TimeUnit, ValueType } from 'filterform';
import {
  refuse,
  type Executable,
  type ExecutableCall,
  type Literal,
  type RunnableFunctionName,
} from 'filterform/backend';
import { raw, sql, type Sql } from '../fragment';
import { combine, divide, mostPlaces, round } from './arithmetic';
import { literalOf, valueOf } from './computed';
import type { Engine, Operand } from './engine';
import type { Row } from './rows';
import { itemAt } from './stored';
import { countItems } from './tests';

const WHITESPACE = ' \t\n\r\f\v';
const LAST_INDEX = raw(2 ** 31 - 1);

/** Nil outside the years 1 to 9999. Both engines stop at the last of those, but have a year 0. */
function shifted(engine: Engine, moment: Operand, amount: Sql, unit: TimeUnit): Sql {
  if (unit === 'millisecond') refuse(engine.name, 'add milliseconds');
  const size = countsMonths(unit) ? UNIT_MONTHS[unit] : UNIT_MS[unit] / 1000;
  const steps = sql`(${engine.widen(amount, INTEGER)} * ${raw(size)})`;
  const result = engine.shift(moment, steps, countsMonths(unit) ? 'month' : 'second');
  return sql`(case when ${result} >= '0001-01-01' then ${result} end)`;
}

/** A number that meets a float is one too, however many digits it has. */
function asFloatIn(result: ValueType, arg: Executable): Executable {
  const isNumber = arg.kind === 'literal' && arg.value !== null && isNumeric(arg.type);
  return result.type === 'float' && isNumber ? { ...arg, type: FLOAT, value: Number(arg.value) } : arg;
}

export function functionOf({ name, args, type }: ExecutableCall, row: Row): Operand {
  const { engine } = row.writer;
  const choosesValue = name === 'if' || name === 'fallback';
  if (!choosesValue && name !== 'list' && args.some((arg) => arg.kind === 'literal' && arg.value === null))
    return literalOf(engine, null, type);
  const [a, b, c] = args.map((arg) => valueOf(asFloatIn(type, arg), row)) as [Operand, Operand, Operand];
  const setting = (index: number, fallback: Json): Json => (args[index] ? (args[index] as Literal).value : fallback);
  const result = (value: Sql, places?: number): Operand => ({ type, sql: value, places });
  const widened = ({ sql: value }: Operand): Sql => (isNumeric(type) ? engine.widen(value, type) : value);
  switch (name as RunnableFunctionName) {
    case 'plus':
      return combine(engine, '+', a, b, type);
    case 'minus':
      return combine(engine, '-', a, b, type);
    case 'times':
      return combine(engine, '*', a, b, type);
    case 'div':
      return divide(engine, a.sql, b.sql, type);
    case 'rem':
      return result(sql`(${widened(a)} % nullif(${widened(b)}, 0))`);
    case 'negate':
      return result(sql`(- ${widened(a)})`, a.places);
    case 'round':
      return round(engine, a, Number(setting(1, 0)));
    case 'concat':
      return result(engine.concat([a.sql, b.sql]));
    case 'fallback': {
      const first = type.type === 'boolean' ? sql`nullif(${a.sql}, 0)` : widened(a);
      return result(sql`coalesce(${first}, ${widened(b)})`, mostPlaces([a, b]));
    }
    case 'if':
      return result(sql`(case when ${a.sql} then ${widened(b)} else ${widened(c)} end)`, mostPlaces([b, c]));
    case 'string_downcase':
      if (!engine.lowersUnicode) break;
      return result(sql`lower(${a.sql})`);
    case 'string_trim':
      return result(engine.trim(a.sql, WHITESPACE));
    case 'string_length':
      return result(engine.textLength(a.sql));
    case 'string_position':
      return result(sql`(nullif(instr(${engine.searchable(a.sql)}, ${engine.searchable(b.sql)}), 0) - 1)`);
    case 'length':
      return result(engine.listLength(a.sql));
    case 'count_nils':
      return result(countItems(engine, a, (item) => sql`${item.sql} is null`));
    case 'at':
      return itemAt(
        engine,
        a,
        sql`(case when ${b.sql} between 0 and ${LAST_INDEX} then ${engine.widen(b.sql, INTEGER)} end)`,
      );
    case 'date_add':
    case 'datetime_add':
      return result(shifted(engine, a, b.sql, setting(2, null) as TimeUnit));
    case 'start_of_day':
      if (!isUtc(setting(1, 'UTC') as string)) refuse(engine.name, 'find the start of a day outside UTC');
      return result(engine.midnight(a.sql));
    case 'list':
      return refuse(engine.name, 'build a list from fields');
    case 'string_join':
    case 'string_split':
      break;
  }
  return refuse(engine.name, `run "${name}"`);
}
