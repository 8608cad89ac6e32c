// This folder says what operators and functions mean for single values, as PostgreSQL has it. It knows nothing of rows.
import { fail } from '@filterform/core/internal';
import type { CustomOperator, Json, ValueType } from 'filterform';
import type { PrimitiveOperatorName } from 'filterform/backend';
import { comparer, hasOneSpelling, identifier, meet } from './order';
import { likeTest, literalTest } from './text-match';
import type { Fold } from './text-rules';

/** True, false, or nil for unknown. */
export type Truth = boolean | null;
export type ValueTest = (value: Json) => Truth;

/** Does the work that depends on the operand alone, once, and gives the test of a subject. */
export type Prepare = (operand: Json) => ValueTest;

/** Nil on either side gives nil. */
function strict(prepare: Prepare): Prepare {
  return (operand) => {
    if (operand === null) return () => null;
    const test = prepare(operand);
    return (value) => (value === null ? null : test(value));
  };
}

function equality(type: ValueType, wanted: boolean): Prepare {
  const identify = identifier(type);
  return (operand) => {
    const identity = identify(operand);
    return (value) => (identify(value) === identity) === wanted;
  };
}

function ordering(type: ValueType, holds: (order: number) => boolean): Prepare {
  const compare = comparer(type);
  return strict((operand) => (value) => holds(compare(value, operand)));
}

/** Whether a value is one of a list's members. Nil is not one. */
export function membership(type: ValueType, list: readonly Json[]): (value: Json) => boolean {
  const identify = identifier(type);
  const members = new Set(list.filter((member) => member !== null).map(identify));
  if (hasOneSpelling(type) && type.type !== 'float') return (value) => members.has(value);
  return (value) => value !== null && members.has(identify(value));
}

/** SQL's `= ANY`. */
function inList(type: ValueType): Prepare {
  return (operand) => {
    const list = operand as readonly Json[] | null;
    if (!list?.length) return () => list && false;
    const isMember = membership(type, list);
    const otherwise = list.includes(null) ? null : false;
    return (value) => (value === null ? null : isMember(value) || otherwise);
  };
}

function customTest(name: string, custom: CustomOperator | undefined): Prepare {
  if (!custom?.memory)
    fail('unsupported', `"${name}" cannot run in memory. Give the operator a "memory" function or a "rewrite".`, {
      culprit: name,
    });
  return strict((operand) => (value) => !!custom.memory?.(value, operand));
}

/** A primitive or custom operator between values of these types. */
export function prepareOperator(
  name: string,
  subject: ValueType,
  operand: ValueType,
  fold: Fold,
  custom?: CustomOperator,
): Prepare {
  const type = meet(subject, operand);
  const itemType = meet(subject.items ?? subject, operand.items ?? operand);
  const ignoreCase = type.type === 'ci_string';
  switch (name as PrimitiveOperatorName) {
    case 'eq':
    case 'not_eq':
      return strict(equality(type, name === 'eq'));
    case 'is_distinct_from':
    case 'is_not_distinct_from':
      return (other) => {
        const same = other === null ? undefined : equality(type, true)(other);
        return (value) => (value !== null && same ? same(value) : value === other) === (name !== 'is_distinct_from');
      };
    case 'is_nil':
      return (flag) => (value) => (flag === null ? null : (value === null) === flag);
    case 'less_than':
      return ordering(type, (order) => order < 0);
    case 'less_than_or_equal':
      return ordering(type, (order) => order <= 0);
    case 'greater_than':
      return ordering(type, (order) => order > 0);
    case 'greater_than_or_equal':
      return ordering(type, (order) => order >= 0);
    case 'in':
      return inList(itemType);
    case 'has':
    case 'intersects':
      return strict((wanted) => {
        const isWanted = membership(itemType, name === 'has' ? [wanted] : (wanted as Json[]));
        return (list) => (list as Json[]).some(isWanted);
      });
    case 'contains':
    case 'string_starts_with':
    case 'string_ends_with':
      return strict((text) => literalTest(name, text as string, ignoreCase ? fold : undefined) as ValueTest);
    case 'like':
    case 'ilike':
      return strict(
        (pattern) => likeTest(pattern as string, ignoreCase || name === 'ilike' ? fold : undefined) as ValueTest,
      );
    default:
      return customTest(name, custom);
  }
}
