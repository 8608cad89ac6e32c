// Turns the paths in a condition into scopes, which are all that a filter language has.
//
// All leaves on one path are about one related record, and a row without any has one record of nils. So a condition
// that is wholly about `lines` means "some line passes, or there is no line and a line of nils would pass".
import { blame } from '../../base/result';
import { pathName } from '../../expression/node';
import { independentGroups } from '../../expression/related-rows';
import type { Relationship } from '../../model/resource';
import { refuse } from '../stored-field';
import { all, any, complement, isJunction, leavesOf, mapLeaves, type Condition, type Leaf } from './condition';

/** Splitting a mixed "or" copies the conditions beside it. This bounds the copied leaves of one filter. */
const MOST_COPIES = 2000;

export interface ScopeWriter {
  readonly name: string;
  /** Some visible related record passes. */
  readonly some: (relationship: Relationship, where: Condition, id?: string) => Condition;
  copies: number;
}

/** The relationship that every leaf's path starts with, if there is one. */
function commonStep(condition: Condition): Relationship | undefined {
  const [first, ...others] = leavesOf(condition).map(({ path }) => path[0]);
  return others.every((step) => step === first) ? first : undefined;
}

/** Names the to-many paths on which a record has to be chosen. A to-one path leaves no choice. */
function choicesIn(condition: Condition): string[] {
  return leavesOf(condition).flatMap(({ path }) => {
    const length = path.findIndex(({ many }) => many) + 1;
    return length ? [pathName(path.slice(0, length))] : [];
  });
}

function onRecordOfNils(leaf: Leaf): boolean {
  if (leaf.kind === 'missing') return leaf.holds;
  return leaf.kind === 'related' && !leaf.holds;
}

function intoScope(condition: Condition, step: Relationship, writer: ScopeWriter): Condition {
  const id = leavesOf(condition)[0]?.id;
  const inside = mapLeaves(condition, (leaf) => ({ ...leaf, path: leaf.path.slice(1) }));
  const where = toScopes(inside, writer);
  if (!mapLeaves(condition, onRecordOfNils)) return writer.some(step, where, id);
  return any([writer.some(step, where, id), complement(writer.some(step, true, id))]);
}

/** Conditions that must meet on the same records. `(a or b) and c` becomes `(a and c) or (b and c)` where it has to. */
function joinedScopes(group: readonly Condition[], writer: ScopeWriter): Condition {
  const mixed = group.find((part) => isJunction(part) && !commonStep(part));
  if (group.length === 1 || !mixed || !isJunction(mixed)) return toScopes(all(group), writer);
  const others = group.filter((part) => part !== mixed);
  writer.copies += others.flatMap(leavesOf).length * mixed.parts.length;
  if (writer.copies > MOST_COPIES) {
    const culprit = leavesOf(mixed).find((leaf) => choicesIn(leaf).length);
    blame({ id: culprit?.id }, () => refuse(writer.name, 'tie these conditions to one related record without a scope'));
  }
  return any(mixed.parts.map((part) => toScopes(all([part, ...others]), writer)));
}

/** True where some choice of related records makes `condition` true. No leaf of the result has a path. */
export function toScopes(condition: Condition, writer: ScopeWriter): Condition {
  const step = commonStep(condition);
  if (step) return intoScope(condition, step, writer);
  if (!isJunction(condition)) return condition;
  if (condition.kind === 'any') return any(condition.parts.map((part) => toScopes(part, writer)));
  return all(independentGroups(condition.parts, choicesIn).map((group) => joinedScopes(group, writer)));
}
