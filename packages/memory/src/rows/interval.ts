// Comparisons with a number, as intervals that can be merged and tested without a call.
import { own } from '@filterform/core/internal';
import type { Executable, PrimitiveOperatorName } from 'filterform/backend';
import type { Goal } from './joins';

/** A goal that is met exactly when a number lies between two ends, both included. */
export interface Interval {
  readonly subject: Executable;
  readonly low: number;
  readonly high: number;
}

const BOUNDS: Partial<Record<PrimitiveOperatorName, { isLower: boolean; isIncluded: boolean }>> = {
  greater_than: { isLower: true, isIncluded: false },
  greater_than_or_equal: { isLower: true, isIncluded: true },
  less_than: { isLower: false, isIncluded: false },
  less_than_or_equal: { isLower: false, isIncluded: true },
};

/** The next float above, which turns an excluded end into an included one. */
function above(value: number): number {
  if (value === 0) return Number.MIN_VALUE;
  const float = Float64Array.of(value);
  (new BigInt64Array(float.buffer)[0] as bigint) += value > 0 ? 1n : -1n;
  return float[0] as number;
}

/** Of a comparison of an integer or a float with a number. Floats decide it exactly, however large the integer. */
export function intervalOf({ node, want }: Goal): Interval | undefined {
  if (node.kind !== 'call') return undefined;
  const [subject, operand] = node.args;
  const bound = own(BOUNDS, node.name);
  if (!bound || operand?.kind !== 'literal' || typeof operand.value !== 'number') return undefined;
  if (subject?.type.type !== 'float' && subject?.type.type !== 'integer') return undefined;
  // A comparison that must be false bounds the number from the other side: `not (n > 3)` is `n <= 3`.
  const isLower = bound.isLower === want;
  const isIncluded = bound.isIncluded === want;
  const end = operand.value;
  return isLower
    ? { subject, low: isIncluded ? end : above(end), high: Number.MAX_VALUE }
    : { subject, low: -Number.MAX_VALUE, high: isIncluded ? end : -above(-end) };
}
