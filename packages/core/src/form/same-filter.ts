// The one test of "same filter". It compares structure and cast values, never ids, locks or printed text.
import { nodesBelow, pathName, type Node } from '../expression/node';
import { jsonEquals } from '../base/json';
import { LIMITS } from '../base/limits';
import type { Resource } from '../model/resource';
import { checkComponent } from './check';
import { PLAIN, type Component, type Predicate } from './form';
import { resourceAt } from './target';

function pairwise<T>(left: readonly T[], right: readonly T[], isSame: (left: T, right: T) => boolean): boolean {
  return left.length === right.length && left.every((item, index) => isSame(item, right[index] as T));
}

/** What a node says by itself, without the nodes below it. */
function meaningOf(node: Node): unknown {
  switch (node.kind) {
    case 'literal':
      return [node.type.type, node.value];
    case 'ref':
      return [pathName(node.path), node.field.name, node.arguments, node.steps.map((step) => [step.key, !step.member])];
    case 'call':
      return [node.name, node.type.type];
    case 'exists':
      return [node.quantifier, pathName(node.from), pathName(node.path)];
    default:
      return null;
  }
}

/** Whether two checked conditions on one resource are the same. */
export function isSameCondition(left: Node, right: Node): boolean {
  if (left === right) return true;
  if (left.kind !== right.kind || !jsonEquals(meaningOf(left), meaningOf(right))) return false;
  return pairwise(nodesBelow(left), nodesBelow(right), isSameCondition);
}

/** What was entered. A dotted name counts as a whole, since only a schema that knows it can say where its path ends. */
function entriesOf({ path, field, _union_type, atPath = [], arguments: args, operator, value }: Predicate): unknown {
  if (field === undefined) return null;
  return [[...path, field, ...(_union_type === undefined ? [] : [_union_type]), ...atPath], args, operator, value];
}

/** Those that pass their check are compared by what it gives, so that `"5"` is `5`. The rest are compared as entered. */
function isSamePredicate(resource: Resource | undefined, left: Predicate, right: Predicate): boolean {
  const conditionOf = (predicate: Predicate): Node | undefined => {
    const isPlain = predicate.enabled && !predicate.negated;
    const plain = isPlain ? predicate : { ...predicate, ...PLAIN };
    return resource && checkComponent({ resource, groups: 1, steps: 0 }, plain).node;
  };
  if (left.operator !== right.operator && left.field !== undefined) return false;
  const [one, other] = [conditionOf(left), conditionOf(right)];
  if (one && other) return isSameCondition(one, other);
  return !one && !other && jsonEquals(entriesOf(left), entriesOf(right));
}

/** Whether two components say the same, in their disabled, unfinished and invalid parts too. */
export function isSameFilter(resource: Resource | undefined, left: Component, right: Component, depth = 0): boolean {
  if (left === right) return true;
  if (left.negated !== right.negated || left.enabled !== right.enabled) return false;
  if (left.kind === 'predicate' && right.kind === 'predicate') return isSamePredicate(resource, left, right);
  if (left.kind === 'formula' && right.kind === 'formula')
    return left.text.trim() === right.text.trim() && !left.problem === !right.problem;
  if (left.kind !== 'group' || right.kind !== 'group' || depth > LIMITS['levels of nesting']) return false;
  if (left.operator !== right.operator || !jsonEquals(left.scope, right.scope)) return false;
  const inside = resourceAt(resource, left.scope?.path);
  return pairwise(left.components, right.components, (one, other) => isSameFilter(inside, one, other, depth + 1));
}
