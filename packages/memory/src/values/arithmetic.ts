import { toScaled, trimDecimal } from '@filterform/core/internal';
import type { Json, ValueType } from 'filterform';

// Integers and decimals are exact at any size. A float result that overflows is nil.

type Scaled = readonly [digits: bigint, scale: number];
export type Arithmetic = (left: Json, right: Json) => Json;

const DIVISION_PLACES = 20;

const scaled = (value: Json): Scaled => toScaled(value as string | number);
const tens = (places: number): bigint => 10n ** BigInt(places);
/** Adding zero turns -0 into 0. */
const finite = (value: number): Json => (Number.isFinite(value) ? value + 0 : null);

function write({ type }: ValueType, [digits, scale]: Scaled): Json {
  const plain = String(digits < 0n ? -digits : digits).padStart(scale + 1, '0');
  const point = plain.length - scale;
  const text = (digits < 0n ? '-' : '') + plain.slice(0, point) + (scale ? `.${plain.slice(point)}` : '');
  if (type === 'float') return finite(Number(text));
  return type === 'integer' && Number.isSafeInteger(+text) ? +text : text;
}

/** Rounds half away from zero. */
function roundedQuotient(dividend: bigint, divisor: bigint): bigint {
  const doubled = (2n * dividend) / divisor;
  return (doubled + (doubled < 0n ? -1n : 1n)) / 2n;
}

function aligned([left, leftScale]: Scaled, [right, rightScale]: Scaled): readonly [bigint, bigint, number] {
  const scale = Math.max(leftScale, rightScale);
  return [left * tens(scale - leftScale), right * tens(scale - rightScale), scale];
}

function operation(
  type: ValueType,
  rough: (left: number, right: number) => number,
  exact: (left: Scaled, right: Scaled) => Scaled,
): Arithmetic {
  if (type.type === 'float') return (left, right) => finite(rough(Number(left), Number(right)));
  const whole = type.type === 'integer';
  return (left, right) => {
    const quick = whole && typeof left === 'number' && typeof right === 'number' ? rough(left, right) : NaN;
    return Number.isSafeInteger(quick) ? quick + 0 : write(type, exact(scaled(left), scaled(right)));
  };
}

/** Adds with a `sign` of 1, and subtracts with -1. */
export function addition(type: ValueType, sign: 1 | -1 = 1): Arithmetic {
  return operation(
    type,
    (left, right) => left + sign * right,
    (...pair) => {
      const [left, right, scale] = aligned(...pair);
      return [left + BigInt(sign) * right, scale];
    },
  );
}

export function multiplication(type: ValueType): Arithmetic {
  return operation(
    type,
    (left, right) => left * right,
    ([left, leftScale], [right, rightScale]) => [left * right, leftScale + rightScale],
  );
}

export function division(type: ValueType): Arithmetic {
  if (type.type === 'float') return (left, right) => finite(Number(left) / Number(right));
  return (left, right) => {
    const [dividend, divisor] = aligned(scaled(left), scaled(right));
    if (divisor === 0n) return null;
    const digits = roundedQuotient(dividend * tens(DIVISION_PLACES), divisor);
    return trimDecimal(write(type, [digits, DIVISION_PLACES]) as string);
  };
}

export function remainder(type: ValueType): Arithmetic {
  const divide = operation(
    type,
    (left, right) => left % right,
    ([left], [right]) => [left % right, 0],
  );
  return (left, right) => (right === 0 ? null : divide(left, right));
}

export function rounding(type: ValueType): (value: Json, places?: Json) => Json {
  return (value, given = 0) => {
    const places = Number(given);
    const [digits, scale] = scaled(value);
    const kept = places < scale ? roundedQuotient(digits, tens(scale - places)) : digits * tens(places - scale);
    const shown = type.type === 'integer' ? 0 : Math.max(0, places);
    return write(type, [places > shown ? kept / tens(places - shown) : kept * tens(shown - places), shown]);
  };
}
