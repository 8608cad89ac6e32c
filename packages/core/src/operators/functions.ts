// The signatures of the functions that text can call.

import type { ValueType } from '../model/resource';
import { TIME_UNITS } from '../values/calendar';
import {
  arrayOf,
  BOOLEAN,
  DATE,
  DECIMAL,
  FLOAT,
  INSTANT,
  INTEGER,
  isDated,
  isNumeric,
  isText,
  STRING,
} from '../values/families';

export type FunctionName =
  | 'plus'
  | 'minus'
  | 'times'
  | 'div'
  | 'negate'
  | 'rem'
  | 'round'
  | 'concat'
  | 'string_downcase'
  | 'string_trim'
  | 'string_length'
  | 'string_position'
  | 'string_join'
  | 'string_split'
  | 'length'
  | 'count_nils'
  | 'at'
  | 'now'
  | 'today'
  | 'ago'
  | 'from_now'
  | 'date_add'
  | 'datetime_add'
  | 'start_of_day';

/** The calls that are replaced by their result before a back end runs: the clock, and a cast of what it gives. */
export type ClockCallName = 'now' | 'today' | 'ago' | 'from_now' | 'type';

export const CLOCK_CALLS: readonly string[] = ['now', 'today', 'ago', 'from_now', 'type'] satisfies ClockCallName[];

/** The functions of `computeMoment`. They too are replaced by their result, when every argument is known. */
export const DATE_ARITHMETIC: readonly string[] = ['date_add', 'datetime_add', 'start_of_day'] satisfies FunctionName[];

/** The calls, other than operators, that a back end must compute. The checker makes the last three. */
export type RunnableFunctionName = Exclude<FunctionName, ClockCallName> | 'if' | 'fallback' | 'list';

export interface Parameter {
  /** What a plain value is cast to. */
  readonly type: ValueType;
  /** Which computed values fit. Without it, only a plain value does. */
  readonly accepts?: (type: ValueType) => boolean;
}

export interface Signature {
  readonly parameters: readonly Parameter[];
  /** How many of the parameters must be given. */
  readonly required: number;
  readonly result: (first: ValueType, second?: ValueType) => ValueType;
}

const text: Parameter = { type: STRING, accepts: (type) => isText(type) || !!type.values };
const whole: Parameter = { type: INTEGER, accepts: ({ type }) => type === 'integer' };
const number: Parameter = { type: DECIMAL, accepts: isNumeric };
const list: Parameter = { type: arrayOf(STRING), accepts: ({ items }) => !!items };
const texts: Parameter = { type: arrayOf(STRING), accepts: ({ items }) => !!items && !!text.accepts?.(items) };
const day: Parameter = { type: DATE, accepts: ({ type }) => type === 'date' };
const moment: Parameter = { type: INSTANT, accepts: (type) => isDated(type) && type.type !== 'date' };
const unit: Parameter = { type: { type: 'enum', values: TIME_UNITS } };

const firstType = ({ type }: ValueType): ValueType => ({ type });

/** Floats win over decimals, and decimals over integers. */
export function widestNumberType(left: ValueType, right: ValueType = left): ValueType {
  return [FLOAT, DECIMAL].find(({ type }) => type === left.type || type === right.type) ?? INTEGER;
}

function signature(
  result: ValueType | Signature['result'],
  parameters: Parameter[],
  required = parameters.length,
): Signature {
  return { parameters, required, result: typeof result === 'function' ? result : () => result };
}

/** Functions that compute a value. `if`, `||` and `&&` take any type, so the checker has them. */
export function builtInFunctions(): Readonly<Record<FunctionName, Signature>> {
  return {
    plus: signature(widestNumberType, [number, number]),
    minus: signature(widestNumberType, [number, number]),
    times: signature(widestNumberType, [number, number]),
    div: signature((left, right) => (widestNumberType(left, right) === DECIMAL ? DECIMAL : FLOAT), [number, number]),
    negate: signature(firstType, [number]),
    rem: signature(INTEGER, [whole, whole]),
    round: signature(firstType, [number, { type: INTEGER }], 1),
    concat: signature(STRING, [text, text]),
    string_downcase: signature(STRING, [text]),
    string_trim: signature(STRING, [text]),
    string_length: signature(INTEGER, [text]),
    string_position: signature(INTEGER, [text, text]),
    string_join: signature(STRING, [texts, text], 1),
    string_split: signature(arrayOf(STRING), [text, { type: STRING }, { type: BOOLEAN }], 1),
    length: signature(INTEGER, [list]),
    count_nils: signature(INTEGER, [list]),
    at: signature((array) => array.items ?? STRING, [list, whole]),
    now: signature(INSTANT, []),
    today: signature(DATE, []),
    ago: signature(INSTANT, [whole, unit]),
    from_now: signature(INSTANT, [whole, unit]),
    date_add: signature(DATE, [day, whole, { type: { type: 'enum', values: TIME_UNITS.slice(4) } }]),
    datetime_add: signature(firstType, [moment, whole, unit]),
    start_of_day: signature(INSTANT, [{ type: INSTANT, accepts: isDated }, { type: STRING }], 1),
  };
}
