// The hierarchy of a tree facet, and what ticking a node does to its parents and children.
import type { Json } from 'filterform';

/** Values such as `Europe > France`, each the child of the value before its last separator. */
interface Hierarchy {
  readonly parentOf: (value: string) => string | undefined;
  /** Of `undefined`, the roots. */
  readonly childrenOf: (value: string | undefined) => readonly string[];
}

/** How a node of a tree facet is ticked. It is `partial` when only something under it is. */
export type TreeState = 'included' | 'partial' | 'off';

/** An ancestor that `values` lacks is added, so that every value can be reached. */
function toHierarchy(values: readonly Json[], separator: string): Hierarchy {
  const parentOf = (value: string): string | undefined => {
    const end = separator ? value.lastIndexOf(separator) : -1;
    return end > 0 ? value.slice(0, end) : undefined;
  };
  const children = new Map<string | undefined, string[]>();
  const seen = new Set<string>();
  for (const value of values) {
    for (const node of lineOf({ parentOf }, value)) {
      // Its ancestors were added along with it.
      if (seen.has(node)) break;
      seen.add(node);
      const siblings = children.get(parentOf(node)) ?? [];
      children.set(parentOf(node), siblings);
      siblings.push(node);
    }
  }
  return { parentOf, childrenOf: (value) => children.get(value) ?? [] };
}

/** A value, then its parent, and so on up to its root. */
function lineOf({ parentOf }: Pick<Hierarchy, 'parentOf'>, value: Json): string[] {
  const line: string[] = [];
  let node = typeof value === 'string' ? value : undefined;
  while (node !== undefined) {
    line.push(node);
    node = parentOf(node);
  }
  return line;
}

/** The state of any node under a selection. */
function treeStates(tree: Hierarchy, included: readonly Json[]): (value: string) => TreeState {
  const ticked = new Set(included);
  const above = new Set(included.flatMap((value) => lineOf(tree, value)));
  return (value) => {
    if (lineOf(tree, value).some((node) => ticked.has(node))) return 'included';
    return above.has(value) ? 'partial' : 'off';
  };
}

/**
 * Ticks or unticks a node with all that is under it, in as few values as can say so: the last child to be ticked
 * ticks its parent, and unticking the child of a ticked parent leaves its siblings ticked.
 */
function toggleNode(tree: Hierarchy, included: readonly Json[], value: string): Json[] {
  const outside = (node: string): Json[] => included.filter((other) => !lineOf(tree, other).includes(node));
  const siblingsOf = (node: string): string[] => tree.childrenOf(tree.parentOf(node)).filter((other) => other !== node);
  const line = lineOf(tree, value);

  const highestTicked = line.findLast((node) => included.includes(node));
  if (highestTicked !== undefined) {
    // What branches off on the way down from there to the value stays ticked.
    const wayDown = line.slice(0, line.indexOf(highestTicked)).reverse();
    return [...outside(highestTicked), ...wayDown.flatMap(siblingsOf)];
  }

  function completesParent(node: string): boolean {
    const siblings = siblingsOf(node);
    // An only child is a choice of its own: its parent may hold rows that belong to no child.
    if (tree.parentOf(node) === undefined || !siblings.length) return false;
    return siblings.every((other) => included.includes(other));
  }
  const toTick = line.find((node) => !completesParent(node)) ?? value;
  return [...outside(toTick), toTick];
}

/** A node with all that is under it, but for some. */
interface TreePart {
  readonly value: string;
  readonly except: readonly string[];
}

/** More exceptions than this are no easier to read than the ticks. */
const MOST_EXCEPTIONS = 3;

/** Ticks in as few names as can say them: Europe except France, in place of France's dozen neighbours. */
function summariseTicks(tree: Hierarchy, included: readonly Json[]): TreePart[] {
  const stateOf = treeStates(tree, included);
  const untickedIn = (value: string): string[] => {
    const state = stateOf(value);
    return state === 'partial' ? tree.childrenOf(value).flatMap(untickedIn) : state === 'off' ? [value] : [];
  };
  const partsOf = (value: string): TreePart[] => {
    const state = stateOf(value);
    if (state !== 'partial') return state === 'off' ? [] : [{ value, except: [] }];
    const inside = tree.childrenOf(value).flatMap(partsOf);
    const names = inside.reduce((total, part) => total + 1 + part.except.length, 0);
    const except = untickedIn(value);
    const isShorter = except.length > 0 && except.length <= MOST_EXCEPTIONS && 1 + except.length < names;
    return isShorter ? [{ value, except }] : inside;
  };
  return tree.childrenOf(undefined).flatMap(partsOf);
}

/** A hierarchy, and what ticks mean in it. */
export interface TickTree extends Hierarchy {
  readonly lineOf: (value: Json) => string[];
  readonly statesUnder: (included: readonly Json[]) => (value: string) => TreeState;
  readonly toggle: (included: readonly Json[], value: string) => Json[];
  readonly summarise: (included: readonly Json[]) => TreePart[];
}

export function createTickTree(values: readonly Json[], separator: string): TickTree {
  const tree = toHierarchy(values, separator);
  return {
    ...tree,
    lineOf: (value) => lineOf(tree, value),
    statesUnder: (included) => treeStates(tree, included),
    toggle: (included, value) => toggleNode(tree, included, value),
    summarise: (included) => summariseTicks(tree, included),
  };
}
