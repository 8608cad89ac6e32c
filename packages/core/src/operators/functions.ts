import type { ValueType } from '../schema/resource';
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

export interface Parameter {
  /** What a plain value is cast to. */
  readonly type: ValueType;
  /** Which computed values fit. Without it, only a plain value does. */
  readonly accepts?: (type: ValueType) => boolean;
}

export interface Signature {
  readonly parameters: readonly Parameter[];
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

const same = ({ type }: ValueType): ValueType => ({ type });

/** Floats win over decimals, and decimals over integers. */
export function widest(left: ValueType, right: ValueType = left): ValueType {
  return [FLOAT, DECIMAL].find(({ type }) => type === left.type || type === right.type) ?? INTEGER;
}

function sign(
  result: ValueType | Signature['result'],
  parameters: Parameter[],
  required = parameters.length,
): Signature {
  return { parameters, required, result: typeof result === 'function' ? result : () => result };
}

/** Functions that compute a value. `if`, `||` and `&&` take any type, so the checker has them. */
export function builtInFunctions(): Readonly<Record<string, Signature>> {
  return {
    plus: sign(widest, [number, number]),
    minus: sign(widest, [number, number]),
    times: sign(widest, [number, number]),
    div: sign((left, right) => (widest(left, right) === DECIMAL ? DECIMAL : FLOAT), [number, number]),
    negate: sign(same, [number]),
    rem: sign(INTEGER, [whole, whole]),
    round: sign(same, [number, { type: INTEGER }], 1),
    concat: sign(STRING, [text, text]),
    string_downcase: sign(STRING, [text]),
    string_trim: sign(STRING, [text]),
    string_length: sign(INTEGER, [text]),
    string_position: sign(INTEGER, [text, text]),
    string_join: sign(STRING, [texts, text], 1),
    string_split: sign(arrayOf(STRING), [text, { type: STRING }, { type: BOOLEAN }], 1),
    length: sign(INTEGER, [list]),
    count_nils: sign(INTEGER, [list]),
    at: sign((array) => array.items ?? STRING, [list, whole]),
    now: sign(INSTANT, []),
    today: sign(DATE, []),
    ago: sign(INSTANT, [whole, unit]),
    from_now: sign(INSTANT, [whole, unit]),
    date_add: sign(DATE, [day, whole, { type: { type: 'enum', values: TIME_UNITS.slice(4) } }]),
    datetime_add: sign(same, [moment, whole, unit]),
    start_of_day: sign(INSTANT, [{ type: INSTANT, accepts: isDated }, { type: STRING }], 1),
  };
}
