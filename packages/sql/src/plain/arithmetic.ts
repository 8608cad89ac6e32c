// Arithmetic. Where decimals are kept as floats, each result is rounded to the places that the exact one has.
import { DECIMAL, FLOAT } from '@filterform/core/internal';
import type { ValueType } from 'filterform';
import { refuse } from 'filterform/backend';
import { raw, sql, type Sql } from '../fragment';
import type { Engine, Operand } from './engine';

/** A float holds no more decimal digits than this. */
const FLOAT_DIGITS = 15;
const QUOTIENT_PLACES = 20;

export const placesOf = ({ type, places }: Operand): number | undefined => (type.type === 'integer' ? 0 : places);

/** The places of a value that is one of these, or their sum or difference. */
export function mostPlaces(operands: readonly Operand[]): number | undefined {
  const all = operands.map(placesOf);
  return all.includes(undefined) ? undefined : Math.max(...(all as number[]));
}

function knownPlaces(engine: Engine, places: number | undefined): number {
  if (places !== undefined && places <= FLOAT_DIGITS) return places;
  return refuse(
    engine.name,
    'compute exactly with a decimal unless its "columnType" has a scale, as "decimal(10,2)" has',
  );
}

export function exactly(engine: Engine, result: Sql, type: ValueType, places: number | undefined): Operand {
  if (type.type !== 'decimal' || engine.hasDecimals) return { type, sql: result };
  const unit = raw(`1e${knownPlaces(engine, places)}`);
  return { type, places, sql: sql`(round(${result} * ${unit}) / ${unit})` };
}

export function combine(
  engine: Engine,
  sign: '+' | '-' | '*',
  left: Operand,
  right: Operand,
  type: ValueType,
): Operand {
  const result = sql`(${engine.widen(left.sql, type)} ${raw(sign)} ${engine.widen(right.sql, type)})`;
  const [a, b] = [placesOf(left), placesOf(right)];
  if (a === undefined || b === undefined) return exactly(engine, result, type, undefined);
  return exactly(engine, result, type, sign === '*' ? a + b : Math.max(a, b));
}

export function divide(engine: Engine, dividend: Sql, divisor: Sql, type: ValueType): Operand {
  if (type.type === 'float')
    return { type, sql: sql`(${engine.widen(dividend, FLOAT)} / nullif(${engine.widen(divisor, FLOAT)}, 0))` };
  if (!engine.hasDecimals) refuse(engine.name, 'divide decimals exactly');
  // Plain division keeps only four places more than the dividend has.
  const quotient = sql`cast(${dividend} as decimal(65, 30)) / nullif(${divisor}, 0)`;
  return { type: DECIMAL, sql: sql`round(${quotient}, ${raw(QUOTIENT_PLACES)})` };
}

/** Halves go away from zero. `to` may be negative. */
export function round(engine: Engine, number: Operand, to: number): Operand {
  const { type } = number;
  if (type.type === 'float') refuse(engine.name, 'round a float exactly');
  if (engine.hasDecimals) return { type, sql: sql`round(${engine.widen(number.sql, type)}, ${raw(to)})` };
  const places = knownPlaces(engine, placesOf(number));
  if (to >= places) return { type, places, sql: number.sql };
  // Whole digits first, so that a half is exactly a half.
  const dropped = Math.min(places - to, 2 * FLOAT_DIGITS);
  const kept = sql`round(round(${number.sql} * ${raw(`1e${places}`)}) / ${raw(`1e${dropped}`)})`;
  const rounded = to < 0 ? sql`${kept} * ${raw(`1e${dropped - places}`)}` : sql`${kept} / ${raw(`1e${to}`)}`;
  return { type, places: Math.max(0, to), sql: to > 0 ? sql`(${rounded})` : sql`cast(${rounded} as integer)` };
}
