// Turns bare to-many paths into scopes. `every` asks of each row whether some joined row passes, which Ash
// cannot negate while the join is shared with the enclosing scope.
import {
  crossesMany,
  exists,
  join,
  not,
  pathName,
  readsOf,
  type Exists,
  type Node,
  type Ref,
} from '../../expression/node';
import type { Relationship } from '../../model/resource';

const startOf = (read: Ref | Exists): readonly Relationship[] => (read.kind === 'ref' ? read.path : read.from);

/** A read's path as far as its first to-many step. Empty when it has none. */
function fanOut(read: Ref | Exists): readonly Relationship[] {
  const path = startOf(read);
  return path.slice(0, path.findIndex(({ many }) => many) + 1);
}

const fanOutNames = (node: Node): string[] => readsOf(node).map((read) => pathName(fanOut(read)));

/** The same condition, read from the row that is `steps` relationships further on. */
function moveIn(node: Node, steps: number): Node {
  const move = (part: Node): Node => moveIn(part, steps);
  switch (node.kind) {
    case 'literal':
      return node;
    case 'ref':
      return { ...node, path: node.path.slice(steps) };
    case 'exists':
      return { ...node, from: node.from.slice(steps) };
    case 'call':
      return { ...node, args: node.args.map(move) };
    case 'not':
      return { ...node, operand: move(node.operand) };
    case 'and':
    case 'or':
      return { ...node, operands: node.operands.map(move) };
  }
}

/** The operands of a condition that is an `and` or an `or`, once negations are moved down. */
function split(kind: 'and' | 'or', node: Node, negated = false): Node[] {
  if (node.kind === 'not') return split(kind, node.operand, !negated);
  const isGroup = node.kind === 'and' || node.kind === 'or';
  if (isGroup && (node.operands.length === 1 || (node.kind === kind) !== negated)) {
    return node.operands.flatMap((operand) => split(kind, operand, negated));
  }
  return [negated ? not(node) : node];
}

function joinAll(kind: 'and' | 'or', parts: readonly (Node | undefined)[]): Node | undefined {
  return parts.every((part) => part !== undefined) ? join(kind, parts) : undefined;
}

/**
 * A condition that is true, on every joined row alike, where `node` is true on some joined row.
 * Undefined when one test needs both a related row and something outside it.
 */
export function scopeBarePaths(node: Node): Node | undefined {
  const [first] = readsOf(node);
  if (!first || !crossesMany(node)) return node;
  if (new Set(fanOutNames(node)).size === 1) {
    const path = fanOut(first);
    // With no related rows, the bare path reads the one row of nils.
    const childless = join('and', [not(exists('some', path)), node]);
    return join('or', [exists('some', path, moveIn(node, path.length)), childless]);
  }
  const alternatives = split('or', node);
  if (alternatives.length > 1) return joinAll('or', alternatives.map(scopeBarePaths));
  // Conditions on one path must hold on one row, so they stay together.
  const groups: Node[][] = [];
  for (const part of split('and', node)) {
    const shared = fanOutNames(part).filter(Boolean);
    const related = groups.filter((group) => group.flatMap(fanOutNames).some((name) => shared.includes(name)));
    for (const group of related) groups.splice(groups.indexOf(group), 1);
    groups.push([...related.flat(), part]);
  }
  return groups.length > 1
    ? joinAll(
        'and',
        groups.map((group) => scopeBarePaths(join('and', group))),
      )
    : undefined;
}
