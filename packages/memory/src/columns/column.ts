import type { Json, Row } from 'filterform';
import { bitAt, countBits, keepBits, lowestBit, type Bits } from './bits';

type Codes = Uint8Array | Uint16Array | Uint32Array;

/** The values of every row, each written as a code: its place in a dictionary. */
export interface Column {
  /** Code 0 is nil. A value has several codes when it has several spellings, or when `repeats` is set. */
  readonly dictionary: readonly Json[];
  readonly repeats: boolean;
  readonly codes: Codes;
  /** The row of each code, ascending, when a row may have any number of them. Otherwise each row has one. */
  readonly owners?: Uint32Array;
}

export const NIL_CODE = 0;

/** Past this many distinct values, looking each one up costs more than a shared code saves. */
const SHARED_CODES = 1 << 16;

class Dictionary {
  readonly values: Json[] = [null];
  private readonly known = new Map<unknown, number>([[null, NIL_CODE]]);

  encode(value: Json): number {
    const key = typeof value === 'object' && value ? JSON.stringify(value) : value;
    const known = this.known.get(key);
    if (known !== undefined) return known;
    if (this.values.length < SHARED_CODES) this.known.set(key, this.values.length);
    return this.values.push(value) - 1;
  }

  finish(codes: Uint32Array, owners?: Uint32Array): Column {
    const size = this.values.length;
    const narrow = size <= 1 << 8 ? new Uint8Array(codes) : size <= 1 << 16 ? new Uint16Array(codes) : codes.slice();
    return { dictionary: this.values, repeats: size > SHARED_CODES, codes: narrow, owners };
  }
}

export function buildColumn(rows: readonly Row[], read: (row: Row) => Json): Column {
  const dictionary = new Dictionary();
  const codes = new Uint32Array(rows.length);
  for (let index = 0; index < rows.length; index++) codes[index] = dictionary.encode(read(rows[index] as Row));
  return dictionary.finish(codes);
}

/** Hands each of a row's values to `add`. */
export type Gather = (row: Row, add: (value: Json) => void) => void;

function doubled(array: Uint32Array): Uint32Array<ArrayBuffer> {
  const larger = new Uint32Array(array.length * 2);
  larger.set(array);
  return larger;
}

/** Keeps one of a row's values for each identity that `identify` gives. */
export function buildListColumn(rows: readonly Row[], gather: Gather, identify: (value: Json) => unknown): Column {
  const dictionary = new Dictionary();
  let [codes, owners] = [new Uint32Array(rows.length + 1), new Uint32Array(rows.length + 1)];
  let [row, size] = [0, 0];
  const isFirst = firstSightings();
  const add = (value: Json): void => {
    if (!isFirst(row, value === null ? null : identify(value))) return;
    if (size === codes.length) [codes, owners] = [doubled(codes), doubled(owners)];
    codes[size] = dictionary.encode(value);
    owners[size++] = row;
  };
  for (; row < rows.length; row++) gather(rows[row] as Row, add);
  return dictionary.finish(codes.subarray(0, size), owners.slice(0, size));
}

/** Tells whether a row has not had an identity before. Most rows have few, for which a list is quicker than a Set. */
function firstSightings(): (row: number, identity: unknown) => boolean {
  const few: unknown[] = [];
  const rest = new Set<unknown>();
  let [current, count] = [-1, 0];
  return (row, identity) => {
    if (row !== current) {
      if (rest.size) rest.clear();
      current = row;
      count = 0;
    }
    for (let index = 0; index < count; index++) if (few[index] === identity) return false;
    if (count === 16) return rest.size < rest.add(identity).size;
    few[count++] = identity;
    return true;
  };
}

function matchCodes(codes: Codes, verdicts: Uint8Array, within: Bits): Bits {
  const bits = new Int32Array(within.length);
  for (let word = 0; word < within.length; word++) {
    const start = word * 32;
    let left = within[word] as number;
    let kept = 0;
    if (left === -1) {
      for (let bit = 0; bit < 32; bit++) kept |= (verdicts[codes[start + bit] as number] as number) << bit;
    } else {
      for (; left; left &= left - 1)
        kept |= -(verdicts[codes[start + lowestBit(left)] as number] as number) & left & -left;
    }
    bits[word] = kept;
  }
  return bits;
}

function matchLists(codes: Codes, owners: Uint32Array, verdicts: Uint8Array, within: Bits): Bits {
  const bits = new Int32Array(within.length);
  for (let at = 0; at < codes.length; at++) {
    const row = owners[at] as number;
    (bits[row >>> 5] as number) |= (verdicts[codes[at] as number] as number) << row;
  }
  for (let word = 0; word < bits.length; word++) (bits[word] as number) &= within[word] as number;
  return bits;
}

/** The rows of `within` that have a value which passes the test. */
export function match({ dictionary, codes, owners }: Column, test: (value: Json) => boolean, within: Bits): Bits {
  if (!owners && dictionary.length > countBits(within))
    return keepBits(within, (row) => test(dictionary[codes[row] as number] as Json));
  const verdicts = new Uint8Array(dictionary.length);
  for (let code = 0; code < verdicts.length; code++) if (test(dictionary[code] as Json)) verdicts[code] = 1;
  return owners ? matchLists(codes, owners, verdicts, within) : matchCodes(codes, verdicts, within);
}

/** How many rows of `within` have each code. */
export function tally({ dictionary, codes, owners }: Column, within: Bits): Uint32Array {
  const counts = new Uint32Array(dictionary.length);
  if (owners) {
    for (let at = 0; at < codes.length; at++)
      (counts[codes[at] as number] as number) += bitAt(within, owners[at] as number);
    return counts;
  }
  for (let word = 0; word < within.length; word++) {
    for (let left = within[word] as number; left; left &= left - 1)
      (counts[codes[word * 32 + lowestBit(left)] as number] as number)++;
  }
  return counts;
}
