// Counts a column's codes over a set of rows. A tick or a key usually changes few of the rows, so each column keeps its
// last counts, and only the rows that have come or gone since are visited.
import { bitsIn, lowestBit, type Bits } from './bits';
import type { Column, ListColumn, ValueColumn } from './column';

interface Tally {
  readonly rows: Bits;
  readonly counts: Int32Array;
}

const lastTallies = /* @__PURE__ */ new WeakMap<Column, Tally>();

/** Enough to choose the quicker of two ways to the same counts. */
const WORDS_PER_SAMPLE = 16;

/** Whether `rows` seems to differ from `before` in fewer rows than it holds. */
function isNear(before: Bits, rows: Bits): boolean {
  let saved = 0;
  for (let word = 0; word < rows.length; word += WORDS_PER_SAMPLE)
    saved += bitsIn(rows[word] as number) - bitsIn((rows[word] as number) ^ (before[word] as number));
  return saved > 0;
}

/** 1 for a row that has come, and -1 for one that has gone, without a branch that a processor would have to guess. */
const stepAt = (word: number, bit: number): number => ((word >>> bit) & 1) * 2 - 1;

function recountValues({ codes }: ValueColumn, before: Bits, { rows, counts }: Tally): void {
  for (let word = 0; word < rows.length; word++) {
    const present = rows[word] as number;
    for (let changed = present ^ (before[word] as number); changed; changed &= changed - 1) {
      const bit = lowestBit(changed);
      (counts[codes[word * 32 + bit] as number] as number) += stepAt(present, bit);
    }
  }
}

function recountLists({ items, itemStarts }: ListColumn, before: Bits, { rows, counts }: Tally): void {
  for (let word = 0; word < rows.length; word++) {
    const present = rows[word] as number;
    for (let changed = present ^ (before[word] as number); changed; changed &= changed - 1) {
      const bit = lowestBit(changed);
      const step = stepAt(present, bit);
      const end = itemStarts[word * 32 + bit + 1] as number;
      for (let at = itemStarts[word * 32 + bit] as number; at < end; at++)
        (counts[items[at] as number] as number) += step;
    }
  }
}

/** How many of the rows have each code. The caller may change the result. */
export function tally(column: Column, rows: Bits): Int32Array {
  const last = lastTallies.get(column);
  const start =
    last && isNear(last.rows, rows)
      ? last
      : { rows: new Int32Array(rows.length), counts: new Int32Array(column.dictionary.length) };
  const next = { rows, counts: start.counts };
  if ('codes' in column) recountValues(column, start.rows, next);
  else recountLists(column, start.rows, next);
  lastTallies.set(column, next);
  return next.counts.slice();
}
