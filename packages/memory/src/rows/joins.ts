// Plans the loops over related rows: which conditions share a row, and which are cheapest to test first.
import { factsOf, pathName } from '@filterform/core/internal';
import { independentGroups, operandsOf, type Executable, type Path } from 'filterform/backend';
import type { Environment } from './environment';

const known = new WeakMap<Executable, readonly Path[]>();

/** The distinct paths, with a to-many step in them, whose shared rows a node reads. */
function sharedPaths(node: Executable): readonly Path[] {
  let paths = known.get(node);
  if (!paths) {
    const all =
      'from' in node ? [node.from] : node.kind === 'ref' ? [node.path] : operandsOf(node).flatMap(sharedPaths);
    paths = [
      ...new Map(all.filter((path) => path.some(({ many }) => many)).map((path) => [pathName(path), path])).values(),
    ];
    known.set(node, paths);
  }
  return paths;
}

/** The to-many paths that a loop must bind next for the node to be read, by name. */
export function unboundPaths(node: Executable, bindings?: Environment['bindings']): Map<string, Path> {
  const unbound = new Map<string, Path>();
  for (const path of sharedPaths(node)) {
    const end = path.findIndex(({ many }, index) => many && !bindings?.has(pathName(path.slice(0, index + 1)))) + 1;
    if (end) unbound.set(pathName(path.slice(0, end)), path.slice(0, end));
  }
  return unbound;
}

/** A node, and whether it must be true or must be false. Nil is neither. */
export interface Goal {
  readonly node: Executable;
  readonly want: boolean;
}

/**
 * Splits a goal into parts of which `all` must be met, or else into parts of which any may be. Negation moves into
 * the parts. A goal that does not split in that way is its own only part.
 */
export function splitGoal(goal: Goal, all: boolean, found: Goal[] = []): Goal[] {
  const { node, want } = goal;
  const inherit = (part: Executable): Executable =>
    part.id === undefined && node.id !== undefined ? { ...part, id: node.id } : part;
  if (node.kind === 'not') splitGoal({ node: inherit(node.operand), want: !want }, all, found);
  else if ('operands' in node && (node.operands.length === 1 || ((node.kind === 'and') === want) === all))
    for (const operand of node.operands) splitGoal({ node: inherit(operand), want }, all, found);
  else found.push(goal);
  return found;
}

/** Splits goals into groups that share no related row, so that each can be met without the others. */
export function independentGoals<T extends Goal>(goals: readonly T[], bindings?: Environment['bindings']): T[][] {
  return independentGroups(goals, ({ node }) => unboundPaths(node, bindings).keys());
}

/** The unbound path that most of the goals read. Binding it first frees the others from each other soonest. */
export function busiestPath(goals: readonly Goal[], bindings?: Environment['bindings']): Path | undefined {
  const uses = new Map<string, number>();
  let busiest: Path | undefined;
  let most = 0;
  for (const [name, path] of goals.flatMap(({ node }) => [...unboundPaths(node, bindings)])) {
    const count = (uses.get(name) ?? 0) + 1;
    uses.set(name, count);
    if (count <= most) continue;
    busiest = path;
    most = count;
  }
  return busiest;
}

function costOfCall(name: string): number {
  if (name === 'eq') return 0;
  const { family } = factsOf(name);
  const readsText = family === 'text' || family === 'pattern' || name.startsWith('string_');
  return readsText ? 8 : 1;
}

/** A rough price of reading a node once, by which cheap tests go first. */
export function costOf(node: Executable): number {
  if (node.kind === 'literal') return 0;
  if (node.kind === 'ref')
    return 1 + node.steps.length + 5 * node.path.length + (node.field.kind === 'attribute' ? 0 : 10);
  if ('from' in node) return 50 * node.path.length;
  const own = node.kind === 'call' ? costOfCall(node.name) : 0;
  return operandsOf(node).reduce((total, part) => total + costOf(part), own);
}

export function cheapestFirst<T>(items: readonly T[], cost: (item: T) => number): T[] {
  return items
    .map((item) => ({ item, cost: cost(item) }))
    .sort((left, right) => left.cost - right.cost)
    .map(({ item }) => item);
}

export const costOfAll = (goals: readonly Goal[]): number => goals.reduce((total, { node }) => total + costOf(node), 0);
