// Finds the negations that MongoDB must not recognise. Its planner simplifies a filter that holds a test both plain
// and negated, and 8.3 can lose a branch in doing so: `(a and b) or not a or (a and not b) or c` becomes `a or c`.
import type { Clause, Leaf } from './clause';

/** Equal for any two tests that the server might take for the same. */
function identitiesOf(leaf: Leaf): string[] {
  const test = JSON.stringify([leaf.kind, leaf.place.path]);
  return leaf.kind === 'in' ? leaf.values.map((value) => test + String(value)) : [test];
}

function testsIn(clause: Clause, isNegated: boolean, wanted: boolean): string[] {
  if (typeof clause === 'boolean') return [];
  if ('place' in clause) return isNegated === wanted ? identitiesOf(clause) : [];
  if (clause.kind === 'not') return testsIn(clause.part, !isNegated, wanted);
  return clause.parts.flatMap((part) => testsIn(part, isNegated, wanted));
}

/** Gives a test of whether a part of `whole` negates something that `whole` also has plain. */
export function opposesIn(whole: Clause): (part: Clause) => boolean {
  const plain = new Set(testsIn(whole, false, false));
  return (part) => testsIn(part, false, true).some((test) => plain.has(test));
}
