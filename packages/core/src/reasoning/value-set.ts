import { compareText } from '../values/compare';
import { compareDecimals } from '../values/decimal';

/** A place just before or just after a value. */
export interface Cut {
  readonly value: string;
  readonly after: boolean;
}

/** A set of values on a line, and perhaps nil. Membership starts as `low` and flips at each cut, in order. */
export interface ValueSet {
  readonly nil: boolean;
  readonly low: boolean;
  readonly cuts: readonly Cut[];
}

/** How values lie on a line. On a `whole` one, nothing lies between a number and the next. */
export type Line = 'text' | 'number' | 'whole';

export const NOTHING: ValueSet = { nil: false, low: false, cuts: [] };
export const ONLY_NIL: ValueSet = { nil: true, low: false, cuts: [] };
export const ANY_VALUE: ValueSet = { nil: false, low: true, cuts: [] };

export function isEmpty({ nil, low, cuts }: ValueSet): boolean {
  return !nil && !low && !cuts.length;
}

export function complement({ nil, low, cuts }: ValueSet): ValueSet {
  return { nil: !nil, low: !low, cuts };
}

function compareCuts(line: Line, left: Cut, right: Cut): number {
  return (line === 'text' ? compareText : compareDecimals)(left.value, right.value) || +left.after - +right.after;
}

function cutAt(line: Line, value: string, after: boolean): Cut {
  return line === 'whole' && after ? { value: String(BigInt(value) + 1n), after: false } : { value, after };
}

export function below(line: Line, value: string, inclusive: boolean): ValueSet {
  return { nil: false, low: true, cuts: [cutAt(line, value, inclusive)] };
}

export function intersect(line: Line, left: ValueSet, right: ValueSet): ValueSet {
  const cuts: Cut[] = [];
  let [inLeft, inRight] = [left.low, right.low];
  for (let i = 0, j = 0; i < left.cuts.length || j < right.cuts.length;) {
    const [a, b] = [left.cuts[i], right.cuts[j]];
    const order = a && b ? compareCuts(line, a, b) : a ? -1 : 1;
    const was = inLeft && inRight;
    if (order <= 0) [inLeft, i] = [!inLeft, i + 1];
    if (order >= 0) [inRight, j] = [!inRight, j + 1];
    if (was !== (inLeft && inRight)) cuts.push((order <= 0 ? a : b) as Cut);
  }
  return { nil: left.nil && right.nil, low: left.low && right.low, cuts };
}

/** Halving keeps the work near linear, however many sets there are. */
export function intersectAll(line: Line, sets: readonly ValueSet[]): ValueSet {
  if (sets.length < 2) return sets[0] ?? complement(NOTHING);
  const half = sets.length >> 1;
  return intersect(line, intersectAll(line, sets.slice(0, half)), intersectAll(line, sets.slice(half)));
}

export function points(line: Line, values: readonly string[]): ValueSet {
  const others = values.map((value) => ({
    nil: true,
    low: true,
    cuts: [cutAt(line, value, false), cutAt(line, value, true)],
  }));
  return complement(intersectAll(line, others));
}
