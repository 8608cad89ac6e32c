// Every value in a query string is text, which Ash nearly always casts to its field's type. In two places it hands
// the text to the database as it came, and that fails. Here are the spellings that it does cast.

import { isText, type AshCondition, type AshFilter } from '@filterform/core/internal';
import type { Ref } from 'filterform/backend';

const and = (...operands: AshFilter[]): AshFilter => ({ kind: 'and', operands });
const or = (...operands: AshFilter[]): AshFilter => ({ kind: 'or', operands });
const not = (operand: AshFilter): AshFilter => ({ kind: 'not', operand });
const isNil = (condition: AshCondition, value: boolean): AshFilter => ({ ...condition, operator: 'is_nil', value });

/** One of the four tests of equality, given another way to say `eq`. Undefined for any other operator. */
function byEquality(condition: AshCondition, equal: AshFilter): AshFilter | undefined {
  const isSame = and(equal, isNil(condition, false));
  switch (condition.operator) {
    case 'eq':
      return equal;
    case 'not_eq':
      return not(equal);
    case 'is_not_distinct_from':
      return isSame;
    case 'is_distinct_from':
      return not(isSame);
    default:
      return undefined;
  }
}

/** A value other than text among the declared fields of a map. An embedded resource's attributes are cast. */
function isInMap({ field, steps, type }: Ref): boolean {
  const containers = [field, ...steps.map((step) => step.type)].slice(0, -1);
  return containers.some((container) => container.type === 'map') && !isText(type) && !type.values;
}

/** Inside a map, only the operand of `in` is cast. */
function castInMap(condition: AshCondition): AshFilter | string {
  if (condition.operator === 'in' || condition.operator === 'is_nil') return condition;
  // Ash merges two `in` tests of one value, wrongly where that is nil. An alternative that never holds keeps them apart.
  const never = and(isNil(condition, true), isNil(condition, false));
  const equal = or({ ...condition, operator: 'in', value: [condition.value] }, never);
  const why = 'inside a map it can only test such a value for equality. Define a calculation for it on the server';
  return byEquality(condition, equal) ?? why;
}

/** What an average must equal is not cast, but its bounds are. */
function castForAverage(condition: AshCondition): AshFilter {
  if (condition.operator === 'not_eq') return condition;
  const from: AshCondition = { ...condition, operator: 'greater_than_or_equal' };
  const upTo: AshCondition = { ...condition, operator: 'less_than_or_equal' };
  return byEquality(condition, and(from, upTo)) ?? condition;
}

/** The condition in a spelling whose value Ash casts, or the reason why there is none. */
export function withCastValue(condition: AshCondition): AshFilter | string {
  const { ref } = condition;
  if (isInMap(ref)) return castInMap(condition);
  // An imported schema has its averages among the calculations.
  const mayBeAverage = ref.field.kind !== 'attribute' && ref.field.type === 'float';
  return mayBeAverage ? castForAverage(condition) : condition;
}
