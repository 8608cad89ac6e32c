import type { Histogram, Json } from 'filterform';
import { bucketEdges, toHistogram, type RangePlan } from 'filterform/backend';
import { addBit, bitAt, countBits, type Bits } from '../columns/bits';
import { forEachCode, NIL_CODE, type Column } from '../columns/column';
import { tally } from '../columns/tally';
import type { Table } from '../columns/table';
import type { Environment } from '../rows/environment';
import { comparer, meet, type Compare } from '../values/order';

function bucketOf(value: Json, edges: readonly Json[], compare: Compare): number {
  let low = 0;
  for (let high = edges.length - 2; low < high;) {
    const middle = (low + high + 1) >>> 1;
    if (compare(edges[middle] as Json, value) <= 0) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** A row with several values in one bucket counts once. */
function countRows(column: Column, buckets: Uint8Array, size: number, within: Bits): Int32Array {
  const members = Array.from({ length: size }, () => new Int32Array(within.length));
  forEachCode(column, (code, row) => {
    if (code !== NIL_CODE && bitAt(within, row)) addBit(members[buckets[code] as number] as Bits, row);
  });
  return Int32Array.from(members, countBits);
}

export function countRange(table: Table, plan: RangePlan, within: Bits, env: Environment): Histogram {
  const column = table.listColumn(plan, env);
  const { dictionary } = column;
  const tallies = tally(column, within);
  const compare = comparer(meet(plan.ref.type, plan.value.type));
  let [min, max]: [Json, Json] = [null, null];
  for (let code = NIL_CODE + 1; code < tallies.length; code++) {
    if (!tallies[code]) continue;
    const value = dictionary[code] as Json;
    if (min === null || compare(value, min) < 0) min = value;
    if (max === null || compare(value, max) > 0) max = value;
  }
  const edges = bucketEdges(plan, min, max, env.run.context);
  const buckets = new Uint8Array(tallies.length);
  const sums = new Int32Array(edges.length);
  for (let code = NIL_CODE + 1; code < tallies.length; code++) {
    if (!tallies[code]) continue;
    const bucket = bucketOf(dictionary[code] as Json, edges, compare);
    buckets[code] = bucket;
    (sums[bucket] as number) += tallies[code] as number;
  }
  const counts = 'codes' in column ? sums : countRows(column, buckets, edges.length, within);
  return toHistogram(plan, { min, max, edges, counts, empty: tallies[NIL_CODE] ?? 0 });
}
