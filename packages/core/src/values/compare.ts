// The order of values, which every back end must share.

import type { Json } from '../base/json';
import type { ValueType } from '../model/resource';
import { compareDecimals } from './decimal';
import { isNumeric } from './families';

/** Code point order, which is PostgreSQL's order under the C collation. */
export function compareText(left: string, right: string): number {
  if (left === right) return 0;
  let index = 0;
  while (left.charCodeAt(index) === right.charCodeAt(index)) index++;
  return (left.codePointAt(index) ?? -1) < (right.codePointAt(index) ?? -1) ? -1 : 1;
}

/** Text whose code point order is the order of the values. */
function toSortableText({ type }: ValueType, value: Json): string {
  if (typeof value !== 'string') return JSON.stringify(value);
  // Without its zone mark, a whole second sorts before its fractions.
  if (type === 'utc_datetime') return value.replace('Z', '');
  return type === 'ci_string' ? value.toLowerCase() : value;
}

function rankOf({ values = [] }: ValueType, value: Json): number {
  const rank = values.indexOf(value as string);
  return rank < 0 ? values.length : rank;
}

/** Orders two cast values of a scalar type, neither of them nil. */
export function compareValues(type: ValueType, left: Json, right: Json): number {
  if (type.custom?.compare) return type.custom.compare(left, right);
  if (type.ordered) return rankOf(type, left) - rankOf(type, right);
  if (isNumeric(type)) return compareDecimals(left as string | number, right as string | number);
  return compareText(toSortableText(type, left), toSortableText(type, right));
}
