// Which kind of control suits a predicate's value.
import { isScalar, isText } from '@filterform/core/internal';
import type { Operand } from './operand';
import { holdsList, listOperator } from './value-list';

/** `none` is for an operator that says it all, such as "is empty". A `window` is a date relative to today. */
export type InputKind = 'none' | 'typed' | 'pair' | 'list' | 'window';

/** Whether values are picked from a list. With `hasFacets` text is too, since the source can say which there are. */
export function isPickedFromList(operand: Operand, hasFacets = false): boolean {
  const { type, records } = operand;
  if (holdsList(operand)) return isScalar(type.items ?? type);
  if (records || type.values || type.type === 'boolean') return true;
  return hasFacets && isText(type) && !!listOperator(operand);
}

export function inputKindOf(operand: Operand): InputKind {
  const { shape } = operand.operator;
  if (shape === 'flag' && typeof operand.value === 'boolean') return 'none';
  if (isPickedFromList(operand)) return 'list';
  return shape === 'window' || shape === 'pair' ? shape : 'typed';
}
