import type { Json } from 'filterform';
import type { Interval } from '../rows/interval';
import { addBit, both, countBits, keepBits, lowestBit, type Bits } from './bits';
import { derived, forEachCode, type Codes, type Column, type ListColumn } from './column';

// These loops run once for each row. They avoid branches that depend on the data, which a processor cannot predict.

type Test = (value: Json) => boolean;

function matchCodes(codes: Codes, verdicts: Uint8Array, within: Bits): Bits {
  const bits = new Int32Array(within.length);
  for (let word = 0; word < within.length; word++) {
    const start = word * 32;
    let left = within[word] as number;
    let kept = 0;
    if (left === -1) {
      for (let bit = 0; bit < 32; bit++) kept |= (verdicts[codes[start + bit] as number] as number) << bit;
    } else {
      for (; left; left &= left - 1) {
        const bit = lowestBit(left);
        kept |= (verdicts[codes[start + bit] as number] as number) << bit;
      }
    }
    bits[word] = kept;
  }
  return bits;
}

function matchLists({ owners, starts }: ListColumn, verdicts: Uint8Array, within: Bits): Bits {
  const bits = new Int32Array(within.length);
  for (let code = 0; code < verdicts.length; code++) {
    if (!verdicts[code]) continue;
    for (let at = starts[code] as number, end = starts[code + 1] as number; at < end; at++)
      addBit(bits, owners[at] as number);
  }
  return both(bits, within);
}

/** A column with at most this many values gets a set of rows for each, which takes up to 16 bytes a row. */
const MOST_BITMAPS = 128;

const bitmapsOf = /* @__PURE__ */ derived((column) => {
  const words = Math.ceil(('codes' in column ? column.codes.length : column.rowCount) / 32);
  const bitmaps = column.dictionary.map(() => new Int32Array(words));
  forEachCode(column, (code, row) => addBit(bitmaps[code] as Bits, row));
  return bitmaps;
});

function matchBitmaps(bitmaps: readonly Bits[], within: Bits): Bits {
  const bits = new Int32Array(within.length);
  for (const bitmap of bitmaps) {
    for (let word = 0; word < bitmap.length; word++)
      (bits[word] as number) |= (bitmap[word] as number) & (within[word] as number);
  }
  return bits;
}

function matchVerdicts(column: Column, verdicts: Uint8Array, within: Bits): Bits {
  if (verdicts.length <= MOST_BITMAPS)
    return matchBitmaps(
      bitmapsOf(column).filter((_, code) => verdicts[code]),
      within,
    );
  return 'codes' in column ? matchCodes(column.codes, verdicts, within) : matchLists(column, verdicts, within);
}

/** Asks about each code, or about the code of each row when there are fewer of those. */
export function matchBy(column: Column, passes: (code: number) => boolean, within: Bits): Bits {
  const { dictionary } = column;
  if ('codes' in column && dictionary.length > countBits(within))
    return keepBits(within, (row) => passes(column.codes[row] as number));
  const verdicts = new Uint8Array(dictionary.length);
  for (let code = 0; code < verdicts.length; code++) if (passes(code)) verdicts[code] = 1;
  return matchVerdicts(column, verdicts, within);
}

/** The rows of `within` that have a value which passes the test. */
export function match(column: Column, test: Test, within: Bits): Bits {
  return matchBy(column, (code) => test(column.dictionary[code] as Json), within);
}

/** By code. Nil is NaN, which is in no interval. */
const numbersOf = /* @__PURE__ */ derived(({ dictionary }) => {
  const numbers = new Float64Array(dictionary.length);
  for (let code = 0; code < numbers.length; code++) numbers[code] = Number(dictionary[code] ?? NaN);
  return numbers;
});

function verdictsBetween(numbers: Float64Array, low: number, high: number): Uint8Array {
  const verdicts = new Uint8Array(numbers.length);
  for (let code = 0; code < numbers.length; code++)
    verdicts[code] = +((numbers[code] as number) >= low) & +((numbers[code] as number) <= high);
  return verdicts;
}

export function matchInterval(column: Column, { low, high }: Interval, within: Bits): Bits {
  return matchVerdicts(column, verdictsBetween(numbersOf(column), low, high), within);
}
