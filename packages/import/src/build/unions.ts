// What Ash's documents leave unsaid about unions.

import type { AttributeDefinition } from 'filterform';

export function toDefinition(part: AttributeDefinition | string): AttributeDefinition {
  return typeof part === 'string' ? { type: part } : part;
}

/**
 * No document says how a union is stored. But `map_with_tag` needs every member to be a map,
 * so a union with any other member is certainly `type_and_value`.
 */
export function mayBeTagged({ members = {} }: Pick<AttributeDefinition, 'members'>): boolean {
  return Object.values(members)
    .map(toDefinition)
    .every(({ type }) => type === 'embedded' || type === 'map');
}
