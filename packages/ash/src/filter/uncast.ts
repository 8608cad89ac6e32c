// Ash casts most operands to their field's type. In a few places it does so only for `in`, and hands any other
// operator's operand to the database as it came, which fails where that is text.

import type { Ref } from '@filterform/core/expression/node';
import type { AshCondition, AshFilter } from '@filterform/core/map/ash-filter';
import { isText } from '@filterform/core/values/families';

/** A value other than text among the declared fields of a map. An embedded resource's attributes are cast. */
export function isUncastInMap({ field, steps, type }: Ref): boolean {
  const containers = [field, ...steps.map((step) => step.type)].slice(0, -1);
  return containers.some((container) => container.type === 'map') && !isText(type) && !type.values;
}

/** The same condition with its value under `in`. Undefined for an ordering, which has no such spelling. */
export function throughIn(condition: AshCondition): AshFilter | undefined {
  const among: AshCondition = { ...condition, operator: 'in', value: [condition.value] };
  const isSame: AshFilter = { kind: 'and', operands: [among, { ...condition, operator: 'is_nil', value: false }] };
  switch (condition.operator) {
    case 'in':
    case 'is_nil':
      return condition;
    case 'eq':
      return among;
    case 'not_eq':
      return { kind: 'not', operand: among };
    case 'is_not_distinct_from':
      return isSame;
    case 'is_distinct_from':
      return { kind: 'not', operand: isSame };
    default:
      return undefined;
  }
}

export const NO_ORDER_IN_MAP =
  'inside a map Ash can only test such a value for equality. Define a calculation for it on the server';
