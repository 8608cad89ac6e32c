/** The first `count` of some numbers in an order, without sorting the others. The order must have no ties. */
export function firstInOrder(
  items: Int32Array,
  count: number,
  compare: (left: number, right: number) => number,
): Int32Array {
  if (!count) return new Int32Array();
  let best: number[] = [];
  let bar: number | undefined;
  // Candidates pile up until they are worth sorting. The last one kept then turns most later items away at one look.
  const pile = 2 * count + 64;
  // Data often comes sorted the other way, where every item would pass the bar.
  const backwards = items.length > 1 && compare(items[0] as number, items[items.length - 1] as number) > 0;
  for (let index = 0; index < items.length; index++) {
    const item = items[backwards ? items.length - 1 - index : index] as number;
    if (bar !== undefined && compare(item, bar) > 0) continue;
    best.push(item);
    if (best.length < pile) continue;
    best = best.sort(compare).slice(0, count);
    bar = best.at(-1);
  }
  return Int32Array.from(best.sort(compare).slice(0, count));
}
