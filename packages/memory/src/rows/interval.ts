import type { Executable } from '@filterform/core/expression/executable';
import type { Goal } from './joins';

/** A goal that is met exactly when a number lies between two ends, both included. */
export interface Interval {
  readonly subject: Executable;
  readonly low: number;
  readonly high: number;
}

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
  const order = /^(less|greater)_than(_or_equal)?$/.exec(node.name);
  if (!order || operand?.kind !== 'literal' || typeof operand.value !== 'number') return undefined;
  if (subject?.type.type !== 'float' && subject?.type.type !== 'integer') return undefined;
  const [end, included] = [operand.value, !!order[2] === want];
  return (order[1] === 'greater') === want
    ? { subject, low: included ? end : above(end), high: Number.MAX_VALUE }
    : { subject, low: -Number.MAX_VALUE, high: included ? end : -above(-end) };
}
