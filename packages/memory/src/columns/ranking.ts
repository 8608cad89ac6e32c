// Puts a column's counted values in a facet's order. Values are compared once for each column, and not for each query.
import { compareText } from '@filterform/core/internal';
import type { Json, ValueType } from 'filterform';
import { sorter } from '../values/order';
import { derived, type Column } from './column';

function comparerOfCodes({ dictionary }: Column, type: ValueType): (left: number, right: number) => number {
  const order = sorter({ direction: 'asc', nils: 'last' }, type);
  return (left, right) => order(dictionary[left] as Json, dictionary[right] as Json);
}

const ordersOf = /* @__PURE__ */ derived(() => new Map<string, Int32Array>());

/** Every code, by its value as a `type`, and then by its spelling. */
function codesByValue(column: Column, type: ValueType): Int32Array {
  const { dictionary } = column;
  const compare = comparerOfCodes(column, type);
  const spelling = (left: number, right: number): number =>
    type.type === 'ci_string' && left && right
      ? compareText(dictionary[left] as string, dictionary[right] as string)
      : 0;
  const orders = ordersOf(column);
  const sorted =
    orders.get(type.type) ??
    Int32Array.from([...dictionary.keys()].sort((left, right) => compare(left, right) || spelling(left, right)));
  orders.set(type.type, sorted);
  return sorted;
}

/** Moves the counts of equal values to one of their codes: that of the first spelling which is counted. */
export function mergeEqual(column: Column, counts: Int32Array, type: ValueType): void {
  const compare = comparerOfCodes(column, type);
  let leader: number | undefined;
  for (const code of codesByValue(column, type)) {
    if (!counts[code]) continue;
    if (leader === undefined || compare(leader, code)) {
      leader = code;
    } else {
      (counts[leader] as number) += counts[code];
      counts[code] = 0;
    }
  }
}

/** The codes that have a count: the most frequent first, and equally frequent ones by value. */
export function rankCodes(column: Column, counts: Int32Array, type: ValueType): Int32Array {
  const codes = codesByValue(column, type);
  // Each key holds a count and a place among the values, since numbers sort many times faster without a comparer.
  const keys = new Float64Array(codes.length);
  let size = 0;
  for (let place = 0; place < codes.length; place++) {
    const count = counts[codes[place] as number] as number;
    if (!count) continue;
    keys[size] = place - count * codes.length;
    size += 1;
  }
  keys.subarray(0, size).sort();
  const ranked = new Int32Array(size);
  for (let rank = 0; rank < size; rank++) {
    const key = keys[rank] as number;
    ranked[rank] = codes[key - Math.floor(key / codes.length) * codes.length] as number;
  }
  return ranked;
}
