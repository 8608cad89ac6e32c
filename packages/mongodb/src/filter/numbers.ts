// Tests of numbers. MongoDB compares them exactly, so the double 9.99 is not the Decimal128 9.99. Here a stored double
// means the digits that JavaScript prints for it.
import { castValue, compareValues, type Comparison } from 'filterform/backend';
import { all, among, any, not, within, type Clause, type Place } from './clause';
import { toOperand, type BsonClasses } from './operands';

const DECIMAL = { type: 'decimal' };
const DECIMAL_128_DIGITS = 34;

type Digits = string | number;

const orderOf = (left: Digits, right: Digits): number => compareValues(DECIMAL, left, right);

/** Whether a double is this very number. Only halves, quarters and the like are. */
function isDouble(value: Digits): boolean {
  const double = Number(value);
  return Number.isInteger(double * 1024) && orderOf(double.toFixed(10), value) === 0 && Math.abs(double) < 2 ** 53;
}

/** The number as MongoDB holds it, cut toward zero when it has too many digits for that. */
export function toExact(classes: BsonClasses, value: Digits): { operand: unknown; isCut: boolean } {
  if (isDouble(value)) return { operand: Number(value), isCut: false };
  const text = castValue(DECIMAL, value) as string;
  const [whole = '', fraction = ''] = text.split('.');
  if (!fraction && BigInt.asIntN(64, BigInt(whole)) === BigInt(whole)) return { operand: BigInt(whole), isCut: false };
  const digits = (whole + fraction).replace(/^-?0*/, '');
  const lost = digits.slice(DECIMAL_128_DIGITS);
  const sign = whole.startsWith('-') ? '-' : '';
  const kept = lost ? `${sign}${digits.slice(0, DECIMAL_128_DIGITS)}E${lost.length - fraction.length}` : text;
  return { operand: toOperand(classes, 'Decimal128', kept), isCut: /[1-9]/.test(lost) };
}

/** Every stored number that means `value`. */
export function numberOperands(classes: BsonClasses, value: Digits, hasDoubles: boolean): unknown[] {
  const { operand, isCut } = toExact(classes, value);
  const double = Number(value);
  const isAlsoDouble = hasDoubles && operand !== double && Number.isFinite(double) && orderOf(double, value) === 0;
  return [...(isAlsoDouble ? [double] : []), ...(isCut ? [] : [operand])];
}

export function compareNumber(
  classes: BsonClasses,
  place: Place,
  { operator, value: given }: Comparison,
  hasDoubles: boolean,
): Clause {
  const value = given as Digits;
  const { operand, isCut } = toExact(classes, value);
  const wantsLower = operator === 'lt' || operator === 'lte';
  const afterCut = orderOf(value, 0) > 0 ? { lower: 'lte', higher: 'gt' } : { lower: 'lt', higher: 'gte' };
  const asked = isCut ? afterCut[wantsLower ? 'lower' : 'higher'] : operator;
  const range = within(place, 'number', { [`$${asked}`]: operand });
  const nearest = Number(value);
  if (!hasDoubles || operand === nearest || !Number.isFinite(nearest)) return range;
  // Only the nearest double can lie on the wrong side of the bound.
  const order = orderOf(nearest, value);
  const passes = order === 0 ? operator.endsWith('e') : order < 0 === wantsLower;
  return passes ? any([range, among(place, [nearest])]) : all([range, not(among(place, [nearest]))]);
}
