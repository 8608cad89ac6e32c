// The common mistakes in a value, as facts, so that an interface can word them and offer the fix.
import { castValue, compareValues, isList, isRecord, isText } from '@filterform/core/internal';
import type { Json } from 'filterform';
import { isValueOfType, type Operand } from './operand';

/** A common mistake in a value. */
export type ValueFault =
  /** A date window's amount is not a whole number above 0. */
  | { readonly kind: 'amount' }
  /** The value, or this one of a list or pair, is not of the type. */
  | { readonly kind: 'unreadable'; readonly culprit: Json }
  /** The ends of a range are in the wrong order. */
  | { readonly kind: 'reversed'; readonly from: Json; readonly to: Json };

/** What is wrong with an invalid value. Undefined for a rarer mistake, which the component's error explains. */
export function valueFaultOf({
  operator,
  type,
  value = null,
}: Pick<Operand, 'operator' | 'type' | 'value'>): ValueFault | undefined {
  if (operator.shape === 'window') {
    const amount = isRecord(value) ? (value.last ?? value.next ?? value.offset) : 1;
    return Number.isSafeInteger(amount) && Number(amount) > 0 ? undefined : { kind: 'amount' };
  }
  const items = operator.shape !== 'single' && isList(value) ? value : [value];
  const culprit = items.find((item) => !isValueOfType(type, item));
  if (culprit !== undefined) return { kind: 'unreadable', culprit };
  if (operator.shape !== 'pair' || isText(type)) return undefined;
  const [from = null, to = null] = items;
  const [low = null, high = null] = items.map((item) => castValue(type, item));
  const isReversed = low !== null && high !== null && compareValues(type, low, high) > 0;
  return isReversed ? { kind: 'reversed', from, to } : undefined;
}
