import type { Json, Row } from 'filterform';
import { jsonbText } from '../values/cell';

export type Codes = Uint8Array | Uint16Array | Int32Array;

/** The values of every row, each written as a code: its place in a dictionary. */
export interface Column {
  /** Code 0 is nil. A value has several codes when it has several spellings, or when `repeats` is set. */
  readonly dictionary: readonly Json[];
  readonly repeats: boolean;
  readonly codes: Codes;
  /** Set when a row may have any number of codes. Otherwise each row has one. */
  readonly owners?: Owners;
}

/** Which row each code belongs to, in the terms of a bitset: 32 rows to a word. */
export interface Owners {
  /** Where the codes of each word's rows start, and where the last end. */
  readonly starts: Int32Array;
  /** For each code, its row's bit in the word. */
  readonly lanes: Uint8Array;
}

export const NIL_CODE = 0;

/** Below this many distinct values, sharing codes is always cheap. */
const FEW_VALUES = 1 << 16;
/** A Map holds only so much. */
const MOST_SHARED = 1 << 23;

/** Gives equal values one code, until nearly all values turn out to differ and looking them up is wasted work. */
class Dictionary {
  private readonly values: Json[] = [null];
  private known: Map<unknown, number> | undefined = new Map();
  private seen = 0;

  encode(value: Json): number {
    if (value === null) return NIL_CODE;
    const { values, known } = this;
    if (!known) return values.push(value) - 1;
    this.seen++;
    const key = typeof value === 'object' ? jsonbText(value) : value;
    const code = known.get(key);
    if (code !== undefined) return code;
    known.set(key, values.length);
    if (values.length > FEW_VALUES && (values.length > 0.75 * this.seen || values.length > MOST_SHARED))
      this.known = undefined;
    return values.push(value) - 1;
  }

  finish(codes: Int32Array, owners?: Owners): Column {
    const size = this.values.length;
    const narrow = size <= 1 << 8 ? new Uint8Array(codes) : size <= 1 << 16 ? new Uint16Array(codes) : codes.slice();
    return { dictionary: this.values, repeats: !this.known, codes: narrow, owners };
  }
}

export function buildColumn(rows: readonly Row[], read: (row: Row) => Json): Column {
  const dictionary = new Dictionary();
  const codes = new Int32Array(rows.length);
  for (let index = 0; index < rows.length; index++) codes[index] = dictionary.encode(read(rows[index] as Row));
  return dictionary.finish(codes);
}

/** Hands each of a row's values to `add`. */
export type Gather = (row: Row, add: (value: Json) => void) => void;

function doubled<T extends Codes>(array: T, Kind: new (length: number) => T): T {
  const larger = new Kind(array.length * 2);
  larger.set(array);
  return larger;
}

/** Keeps one of a row's values for each identity that `identify` gives. */
export function buildListColumn(rows: readonly Row[], gather: Gather, identify: (value: Json) => unknown): Column {
  const dictionary = new Dictionary();
  const starts = new Int32Array(Math.ceil(rows.length / 32) + 1);
  let [codes, lanes] = [new Int32Array(rows.length + 1), new Uint8Array(rows.length + 1)];
  let [row, size] = [0, 0];
  const isFirst = firstSightings();
  const add = (value: Json): void => {
    if (!isFirst(row, value === null ? null : identify(value))) return;
    if (size === codes.length) [codes, lanes] = [doubled(codes, Int32Array), doubled(lanes, Uint8Array)];
    codes[size] = dictionary.encode(value);
    lanes[size++] = row % 32;
  };
  for (; row < rows.length; row++) {
    gather(rows[row] as Row, add);
    starts[(row >>> 5) + 1] = size;
  }
  return dictionary.finish(codes.subarray(0, size), { starts, lanes: lanes.slice(0, size) });
}

/** Visits every code in row order. */
export function forEachCode({ codes, owners }: Column, visit: (code: number, row: number) => void): void {
  for (let at = 0, word = 0; at < codes.length; at++) {
    while (owners && at >= (owners.starts[word + 1] as number)) word++;
    visit(codes[at] as number, owners ? word * 32 + (owners.lanes[at] as number) : at);
  }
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

/** Something worked out from a column the first time that it is needed, and kept as long as the column. */
export function derived<T>(derive: (column: Column) => T): (column: Column) => T {
  const known = new WeakMap<Column, T>();
  return (column) => {
    const value = known.get(column) ?? derive(column);
    known.set(column, value);
    return value;
  };
}
