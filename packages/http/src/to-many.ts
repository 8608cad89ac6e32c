// Finds the to-many relationships of a filter whose rows multiply with each other.
//
// Conditions that share no related row are tested one after the other, so their work adds up. So does a chain that
// only descends, such as artist, albums, tracks: each track has one album, and is visited once. Rows multiply where
// one condition reads two lists side by side, or goes from a list to a shared record and on to another list.
import { readsOf, type Node } from '@filterform/core/internal';
import type { Relationship } from 'filterform';

/** One use of a relationship. Bare paths share their joins; a scope has its own. */
interface Join {
  readonly step: Relationship;
  readonly parent: Join | undefined;
}

/** Whether each row that the step reaches belongs to one source row only. */
function descends({ type, source, sourceAttribute }: Relationship): boolean {
  return (type === 'has_many' || type === 'has_one') && source.primaryKey.join() === sourceAttribute;
}

/** The to-many join whose chain this one carries on, if any. A chain may end in a many-to-many step. */
function chainedTo({ step, parent }: Join): Join | undefined {
  if (step.source.primaryKey.join() !== step.sourceAttribute) return undefined;
  for (let earlier = parent; earlier && descends(earlier.step); earlier = earlier.parent) {
    if (earlier.step.many) return earlier;
  }
  return undefined;
}

/** The last step of each chain, among joins that are enumerated together. */
function chainEnds(joins: readonly Join[]): Relationship[] {
  const toMany = joins.filter(({ step }) => step.many);
  const carriedOn = new Set(toMany.map(chainedTo));
  return toMany.filter((join) => !carriedOn.has(join)).map(({ step }) => step);
}

/** Adds the joins along a path to `joins`, where they are not there yet, and gives the last. */
function joinAlong(joins: Join[], start: Join | undefined, path: readonly Relationship[]): Join | undefined {
  let parent = start;
  for (const step of path) {
    const known = joins.find((join) => join.step === step && join.parent === parent);
    parent = known ?? { step, parent };
    if (!known) joins.push(parent);
  }
  return parent;
}

/** The operands of nested groups of one kind. A group of one stands for its operand. */
function operandsJoinedBy(kind: 'and' | 'or', node: Node): readonly Node[] {
  const opens = 'operands' in node && (node.kind === kind || node.operands.length === 1);
  return opens ? node.operands.flatMap((operand) => operandsJoinedBy(kind, operand)) : [node];
}

/** Names the related rows that a condition shares with others: each path up to its first step that can repeat a row. */
function sharedRowsOf(node: Node): string[] {
  return readsOf(node).flatMap((read) => {
    const path = read.kind === 'ref' ? read.path : read.from;
    const shared = path.slice(0, path.findIndex(({ type }) => type !== 'belongs_to') + 1);
    return shared.length ? [shared.map(({ name }) => name).join('.')] : [];
  });
}

/** Splits conditions that must all hold into the smallest groups that share no related row. */
function groupsOf(conditions: readonly Node[]): Node[][] {
  let groups: { readonly names: readonly string[]; readonly nodes: Node[] }[] = [];
  for (const node of conditions) {
    const names = sharedRowsOf(node);
    const linked = groups.filter((group) => names.some((name) => group.names.includes(name)));
    const merged = {
      names: [...new Set([...names, ...linked.flatMap((group) => group.names)])],
      nodes: [...linked.flatMap((group) => group.nodes), node],
    };
    groups = [...groups.filter((group) => !linked.includes(group)), merged];
  }
  return groups.map(({ nodes }) => nodes);
}

/** Each set of joins that is enumerated together, for conditions on the row at `start`. */
function combinationsOf(conditions: readonly Node[], start: Join | undefined): Join[][] {
  return groupsOf(conditions.flatMap((condition) => operandsJoinedBy('and', condition))).flatMap((group) => {
    const alternatives = group.length === 1 ? group.flatMap((node) => operandsJoinedBy('or', node)) : [];
    if (alternatives.length > 1) return alternatives.flatMap((alternative) => combinationsOf([alternative], start));

    const shared: Join[] = [];
    const inScopes: Join[][] = [];
    for (const read of group.flatMap((node) => readsOf(node))) {
      const row = joinAlong(shared, start, read.kind === 'ref' ? read.path : read.from);
      if (read.kind === 'ref') continue;
      const own: Join[] = [];
      const destination = joinAlong(own, row, read.path);
      const inside = read.condition ? combinationsOf([read.condition], destination) : [[]];
      inScopes.push(...inside.map((joins) => [...own, ...joins]));
    }
    // A scope's rows are visited for each combination of the shared ones.
    return inScopes.length ? inScopes.map((joins) => [...shared, ...joins]) : [shared];
  });
}

/** The longest list of relationships that multiply anywhere in the conditions. */
export function multiplyingSteps(conditions: readonly Node[]): Relationship[] {
  const candidates = combinationsOf(conditions, undefined).map(chainEnds);
  return candidates.reduce((longest, steps) => (steps.length > longest.length ? steps : longest), []);
}

/** The relationships that multiply along one path. */
export function multiplyingStepsAlong(path: readonly Relationship[]): Relationship[] {
  const joins: Join[] = [];
  joinAlong(joins, undefined, path);
  return chainEnds(joins);
}
