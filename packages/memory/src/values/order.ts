import {
  arrayOf,
  compareDecimals,
  compareText,
  isNumeric,
  isScalar,
  isText,
  trimDecimal,
} from '@filterform/core/internal';
import type { Json, ValueType } from 'filterform';
import { compareValues, widestNumberType, type ScalarTypeName, type SortKey } from 'filterform/backend';
import { jsonbText } from './cell';

export type Compare = (left: Json, right: Json) => number;

/** The type in which values of two types are compared. */
export function meet(left: ValueType, right: ValueType): ValueType {
  if (left.items && right.items) return arrayOf(meet(left.items, right.items));
  if (isNumeric(left) && isNumeric(right)) return widestNumberType(left, right);
  return right.type === 'ci_string' ? right : left;
}

/** Whether equal values of this type are always `===`. */
export function hasOneSpelling(type: ValueType): boolean {
  return isScalar(type) && !type.custom && type.type !== 'decimal' && type.type !== 'ci_string';
}

/** Maps values, none of them nil, to primitives that are `===` exactly when the values are equal. */
export function identifier(type: ValueType): (value: Json) => unknown {
  if (type.items) {
    const identify = identifier(type.items);
    return (list) => JSON.stringify((list as Json[]).map((item) => (item === null ? null : identify(item))));
  }
  if (type.type === 'float') return Number;
  if (type.type === 'decimal') return (value) => (typeof value === 'string' ? trimDecimal(value) : jsonbText(value));
  if (type.type === 'ci_string') return (value) => (value as string).toLowerCase();
  return hasOneSpelling(type) ? (value) => value : jsonbText;
}

/** JavaScript's `<` puts the canonical spellings of these in order. */
const ORDERED_AS_WRITTEN: ReadonlySet<string> = new Set<ScalarTypeName>([
  'date',
  'time',
  'naive_datetime',
  'uuid',
  'boolean',
]);

const isPlainEnum = ({ type, ordered }: ValueType): boolean => type === 'enum' && !ordered;

/** Orders values, none of them nil. */
export function comparer(type: ValueType): Compare {
  if (type.type === 'float') return (left, right) => Number(left) - Number(right);
  if (isNumeric(type)) {
    return (left, right) =>
      typeof left === 'number' && typeof right === 'number'
        ? left - right
        : compareDecimals(left as string, right as string);
  }
  if (type.type === 'string' || isPlainEnum(type)) return compareText as Compare;
  if (ORDERED_AS_WRITTEN.has(type.type))
    return (left, right) => (left === right ? 0 : (left as string) < (right as string) ? -1 : 1);
  return (left, right) => compareValues(type, left, right);
}

/** Orders values as a sort key asks, nils included. A `collator` orders text. */
export function sorter(
  { direction, nils }: Omit<SortKey, 'value'>,
  type: ValueType,
  collator?: Intl.Collator,
): Compare {
  const isWords = isText(type) || isPlainEnum(type);
  const compare = collator && isWords ? (collator.compare as Compare) : comparer(type);
  const sign = direction === 'asc' ? 1 : -1;
  const nilSign = nils === 'last' ? 1 : -1;
  return (left, right) => {
    if (left === right) return 0;
    if (left === null) return nilSign;
    return right === null ? -nilSign : sign * compare(left, right);
  };
}
