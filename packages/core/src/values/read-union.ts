import type { ValueType } from '../model/resource';
import { castValue } from './cast';
import { findMember } from './union';

/** A union's value, with the name of its member. */
export interface UnionValue {
  readonly member: string;
  readonly value: unknown;
}

/**
 * Reads a union value in any of its shapes: raw input, `{ type, value }`, a tagged map, form params with
 * `_union_type`, or GraphQL's nested, unnested and one-key forms. Undefined when it is nil or fits no member.
 */
export function readUnion(union: ValueType, value: unknown): UnionValue | undefined {
  const found = findMember(union, value, castValue);
  return found && { member: found[0].name, value: found[1] };
}
