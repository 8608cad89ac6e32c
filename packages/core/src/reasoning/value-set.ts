// Sets of values, held as the points on a line at which they begin and end.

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

/** Negative when the left cut comes first. A list that has run out comes last. */
function whichFirst(line: Line, left: Cut | undefined, right: Cut | undefined): number {
  if (left && right) return compareCuts(line, left, right);
  return left ? -1 : 1;
}

/** Walks both lists of cuts in order, and keeps each cut at which being in both sets begins or ends. */
export function intersect(line: Line, left: ValueSet, right: ValueSet): ValueSet {
  const cuts: Cut[] = [];
  let [inLeft, inRight] = [left.low, right.low];
  let [leftIndex, rightIndex] = [0, 0];
  while (leftIndex < left.cuts.length || rightIndex < right.cuts.length) {
    const [leftCut, rightCut] = [left.cuts[leftIndex], right.cuts[rightIndex]];
    const order = whichFirst(line, leftCut, rightCut);
    const wasInBoth = inLeft && inRight;
    if (order <= 0) {
      inLeft = !inLeft;
      leftIndex++;
    }
    if (order >= 0) {
      inRight = !inRight;
      rightIndex++;
    }
    if (wasInBoth !== (inLeft && inRight)) cuts.push((order <= 0 ? leftCut : rightCut) as Cut);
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
