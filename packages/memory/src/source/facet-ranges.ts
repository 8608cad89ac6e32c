import type { Histogram, Json } from 'filterform';
import type { RangePlan } from '@filterform/core/query/facet-plan';
import { bucketEdges, toHistogram } from '@filterform/core/query/histogram';
import { bitAt, type Bits } from '../columns/bits';
import { NIL_CODE, tally, type Column } from '../columns/column';
import type { Table } from '../columns/table';
import type { Scope } from '../rows/scope';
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
function countRows(
  codes: Column['codes'],
  owners: Uint32Array,
  buckets: Uint8Array,
  size: number,
  within: Bits,
): Uint32Array {
  const counts = new Uint32Array(size);
  const lastRow = new Float64Array(size).fill(-1);
  for (let at = 0; at < codes.length; at++) {
    const row = owners[at] as number;
    const bucket = buckets[codes[at] as number] as number;
    if (codes[at] === NIL_CODE || !bitAt(within, row) || lastRow[bucket] === row) continue;
    lastRow[bucket] = row;
    (counts[bucket] as number)++;
  }
  return counts;
}

export function countRange(table: Table, plan: RangePlan, within: Bits, scope: Scope): Histogram {
  const column = table.listColumn(plan, scope);
  const { dictionary, codes, owners } = column;
  const tallies = tally(column, within);
  const compare = comparer(meet(plan.ref.type, plan.value.type));
  let [min, max]: [Json, Json] = [null, null];
  for (let code = NIL_CODE + 1; code < tallies.length; code++) {
    if (!tallies[code]) continue;
    const value = dictionary[code] as Json;
    if (min === null || compare(value, min) < 0) min = value;
    if (max === null || compare(value, max) > 0) max = value;
  }
  const edges = bucketEdges(plan, min, max, scope.run.context);
  const buckets = new Uint8Array(tallies.length);
  const sums = new Uint32Array(edges.length);
  for (let code = NIL_CODE + 1; code < tallies.length; code++) {
    if (!tallies[code]) continue;
    const bucket = bucketOf(dictionary[code] as Json, edges, compare);
    buckets[code] = bucket;
    (sums[bucket] as number) += tallies[code] as number;
  }
  const counts = owners ? countRows(codes, owners, buckets, edges.length, within) : sums;
  return toHistogram(plan, { min, max, edges, counts, empty: tallies[NIL_CODE] ?? 0 });
}
