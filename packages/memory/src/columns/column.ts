import type { Json, Row } from 'filterform';
import { jsonbText } from '../values/cell';

export type Codes = Uint8Array | Uint16Array | Int32Array;

/** A column writes each value as a code: its place in a dictionary. */
interface Coded {
  /** Code 0 is nil. A value has several codes when it has several spellings, or when `repeats` is set. */
  readonly dictionary: readonly Json[];
  readonly repeats: boolean;
}

/** One code for each row. */
export interface ValueColumn extends Coded {
  readonly codes: Codes;
}

/** Any number of codes for each row. */
export interface ListColumn extends Coded {
  readonly rowCount: number;
  /** The rows that have each code, one code after another. */
  readonly owners: Int32Array;
  /** Where each code's owners start, and where the last end. */
  readonly starts: Int32Array;
  /** The codes of each row, one row after another. */
  readonly items: Codes;
  /** Where each row's items start, and where the last end. */
  readonly itemStarts: Int32Array;
}

export type Column = ValueColumn | ListColumn;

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

  finish(): Coded {
    return { dictionary: this.values, repeats: !this.known };
  }
}

/** A copy in the narrowest array that holds every code. */
function narrowed(codes: Int32Array, { dictionary }: Coded): Codes {
  if (dictionary.length <= 1 << 8) return new Uint8Array(codes);
  return dictionary.length <= 1 << 16 ? new Uint16Array(codes) : codes.slice();
}

export function buildColumn(rows: readonly Row[], read: (row: Row) => Json): ValueColumn {
  const dictionary = new Dictionary();
  const codes = new Int32Array(rows.length);
  for (let index = 0; index < rows.length; index++) codes[index] = dictionary.encode(read(rows[index] as Row));
  const coded = dictionary.finish();
  return { ...coded, codes: narrowed(codes, coded) };
}

/** Hands each of a row's values to `add`. */
export type Gather = (row: Row, add: (value: Json) => void) => void;

function doubled(array: Int32Array): Int32Array {
  const larger = new Int32Array(array.length * 2);
  larger.set(array);
  return larger;
}

/** A counting sort of rows by their codes. */
function groupByCode(items: Codes, itemStarts: Int32Array, codeCount: number): Pick<ListColumn, 'owners' | 'starts'> {
  const starts = new Int32Array(codeCount + 1);
  for (let at = 0; at < items.length; at++) (starts[(items[at] as number) + 1] as number)++;
  for (let code = 0; code < codeCount; code++) (starts[code + 1] as number) += starts[code] as number;
  const [owners, next] = [new Int32Array(items.length), starts.slice()];
  for (let row = 0, at = 0; at < items.length; row++) {
    for (; at < (itemStarts[row + 1] as number); at++) {
      const code = items[at] as number;
      owners[next[code] as number] = row;
      (next[code] as number)++;
    }
  }
  return { owners, starts };
}

/** Keeps one of a row's values for each identity that `identify` gives. */
export function buildListColumn(rows: readonly Row[], gather: Gather, identify: (value: Json) => unknown): ListColumn {
  const dictionary = new Dictionary();
  const itemStarts = new Int32Array(rows.length + 1);
  let codes: Int32Array = new Int32Array(rows.length + 1);
  let [row, size] = [0, 0];
  const isFirst = firstSightings();
  const add = (value: Json): void => {
    if (!isFirst(row, value === null ? null : identify(value))) return;
    if (size === codes.length) codes = doubled(codes);
    codes[size] = dictionary.encode(value);
    size += 1;
  };
  for (; row < rows.length; row++) {
    gather(rows[row] as Row, add);
    itemStarts[row + 1] = size;
  }
  const coded = dictionary.finish();
  const items = narrowed(codes.subarray(0, size), coded);
  const byCode = groupByCode(items, itemStarts, coded.dictionary.length);
  return { ...coded, rowCount: rows.length, items, itemStarts, ...byCode };
}

/** Visits every code of every row, in no promised order. */
export function forEachCode(column: Column, visit: (code: number, row: number) => void): void {
  if ('codes' in column) {
    for (let row = 0; row < column.codes.length; row++) visit(column.codes[row] as number, row);
    return;
  }
  const { owners, starts } = column;
  for (let code = 0, at = 0; at < owners.length; code++)
    for (; at < (starts[code + 1] as number); at++) visit(code, owners[at] as number);
}

const FEW_IDENTITIES = 16;

/** Tests whether a row has an identity for the first time. Most rows have few, for which a list beats a Set. */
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
    if (count < FEW_IDENTITIES) {
      few[count] = identity;
      count += 1;
    } else if (rest.has(identity)) return false;
    else rest.add(identity);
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
