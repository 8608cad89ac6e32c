// The two-valued form of a filter: a tree with no `not` and no nil, whose constants are folded as it is built.
import type { Json } from '../../base/json';
import type { Executable } from '../../expression/executable';
import { TRUE } from '../../expression/node';
import type { Path } from '../../expression/related-rows';
import type { Relationship } from '../../model/resource';
import { BOOLEAN } from '../../values/families';
import type { PatternTest, TextTest } from '../patterns';
import type { StoredField } from '../stored-field';
import type { Comparison } from './target';

export type Test =
  | { readonly name: 'oneOf' | 'hasAny'; readonly operand: readonly Json[] }
  | { readonly name: 'compare'; readonly operand: Comparison }
  | { readonly name: 'text'; readonly operand: TextTest }
  | { readonly name: 'pattern'; readonly operand: PatternTest }
  | { readonly name: 'equals'; readonly operand: Json }
  | { readonly name: 'custom'; readonly operator: string; readonly operand: Json };

export type Leaf = {
  /** Leads to the record that it is about. Empty once `toScopes` has run. */
  readonly path: Path;
  readonly id?: string;
} & (
  | { readonly kind: 'missing'; readonly field: StoredField; readonly holds: boolean }
  | { readonly kind: 'test'; readonly field: StoredField; readonly test: Test; readonly holds: boolean }
  | { readonly kind: 'computed'; readonly node: Executable }
  | {
      readonly kind: 'related';
      readonly relationship: Relationship;
      readonly where: Condition;
      /** The join resource's base filter. */
      readonly link: Condition;
      /** True for "some", and false for "none". */
      readonly holds: boolean;
    }
);

export interface Junction {
  readonly kind: 'all' | 'any';
  readonly parts: readonly Condition[];
}

export type Condition = boolean | Leaf | Junction;

export const isJunction = (condition: Condition): condition is Junction =>
  typeof condition === 'object' && 'parts' in condition;

function junction(kind: Junction['kind'], given: readonly Condition[]): Condition {
  const neutral = kind === 'all';
  if (given.includes(!neutral)) return !neutral;
  const parts = given
    .filter((part) => part !== neutral)
    .flatMap((part) => (isJunction(part) && part.kind === kind ? part.parts : [part]));
  return parts.length > 1 ? { kind, parts } : (parts[0] ?? neutral);
}

export const all = (parts: readonly Condition[]): Condition => junction('all', parts);
export const any = (parts: readonly Condition[]): Condition => junction('any', parts);

export function leavesOf(condition: Condition): Leaf[] {
  if (typeof condition === 'boolean') return [];
  return isJunction(condition) ? condition.parts.flatMap(leavesOf) : [condition];
}

export function mapLeaves(condition: Condition, change: (leaf: Leaf) => Condition): Condition {
  if (typeof condition === 'boolean') return condition;
  if (!isJunction(condition)) return change(condition);
  const parts = condition.parts.map((part) => mapLeaves(part, change));
  return junction(condition.kind, parts);
}

/** True of exactly the rows that `condition` is not true of, those without a value included. */
export function complement(condition: Condition): Condition {
  if (typeof condition === 'boolean') return !condition;
  switch (condition.kind) {
    case 'all':
      return any(condition.parts.map(complement));
    case 'any':
      return all(condition.parts.map(complement));
    case 'missing':
    case 'related':
      return { ...condition, holds: !condition.holds };
    case 'test': {
      const { path, id, field, holds } = condition;
      return any([
        { ...condition, holds: !holds },
        { kind: 'missing', path, id, field, holds: true },
      ]);
    }
    case 'computed':
      return {
        ...condition,
        node: { kind: 'call', name: 'is_distinct_from', args: [condition.node, TRUE], type: BOOLEAN },
      };
  }
}
