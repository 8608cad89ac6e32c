import { isAscii } from '../values/text-match';
import type { Fold } from '../values/text-rules';
import { addBit, countBits, lowestBit, type Bits } from './bits';
import type { Codes, ValueColumn } from './column';
import { matchBy } from './scan';

// Strings lie scattered over the heap, and fetching them is most of a search's time. So a searched column keeps
// its text in lower case in one block, a byte to a character, and a summary by which most of it is never read.

const NOT_ASCII = 128;
/** A block is only kept for text of the length of names and titles. */
const MOST_BYTES = 1 << 28;

/** One of 32 bits for two neighbouring characters. */
const pairBit = (before: number, unit: number): number => 1 << (Math.imul(before * 256 + unit, 0x9e3779b1) >>> 27);

interface Block {
  readonly bytes: Uint8Array;
  /** Where each text starts, and where the last ends. */
  readonly starts: Int32Array;
  /** For each text, the bits of all its pairs. Text has every bit of any piece of it. */
  readonly pairs: Int32Array;
}

function toBlock(texts: readonly string[]): Block {
  const bytes = new Uint8Array(texts.reduce((size, text) => size + text.length, 0));
  const [starts, pairs] = [new Int32Array(texts.length + 1), new Int32Array(texts.length)];
  let at = 0;
  texts.forEach((text, code) => {
    let bits = 0;
    for (let index = 0, before = 0; index < text.length; index++) {
      const unit = Math.min(text.charCodeAt(index), NOT_ASCII);
      if (index) bits |= pairBit(before, unit);
      bytes[at] = unit;
      at += 1;
      before = unit;
    }
    pairs[code] = bits;
    starts[code + 1] = at;
  });
  return { bytes, starts, pairs };
}

/** The text in lower case, and after a gap its folded form if that differs. */
function searchable(text: string, fold: Fold): string {
  const lower = text.toLowerCase();
  const folded = isAscii(lower) ? lower : fold(text);
  return folded === lower ? lower : `${lower}\n${folded}`;
}

/** A column belongs to one source, and so meets only one `fold`. */
const blocks = new WeakMap<ValueColumn, Block | false>();

function blockOf(column: ValueColumn, fold: Fold): Block | false {
  const known = blocks.get(column);
  if (known !== undefined) return known;
  const texts = column.dictionary as readonly (string | null)[];
  const size = texts.reduce((total, text) => total + (text?.length ?? 0), 0);
  const block = size <= MOST_BYTES && toBlock(texts.map((text) => searchable(text ?? '', fold)));
  blocks.set(column, block);
  return block;
}

function holds(bytes: Uint8Array, start: number, end: number, needle: Uint8Array): boolean {
  const first = needle[0] as number;
  for (let at = start, last = end - needle.length; at <= last; at++) {
    if (bytes[at] !== first) continue;
    let same = 1;
    while (same < needle.length && bytes[at + same] === needle[same]) same++;
    if (same === needle.length) return true;
  }
  return false;
}

/** Rows are searched this many words at a time, so that the lists between the steps stay small and in the cache. */
const BATCH = 64;

/** Lists the rows of some words whose text has all of the needed pair bits, and says how many there are. */
function shortlist(
  codes: Codes,
  { pairs }: Block,
  needed: number,
  within: Bits,
  first: number,
  rows: Int32Array,
): number {
  let size = 0;
  for (let word = first, end = Math.min(first + BATCH, within.length); word < end; word++) {
    for (let left = within[word] as number; left; left &= left - 1) {
      const row = word * 32 + lowestBit(left);
      rows[size] = row;
      size += +(((pairs[codes[row] as number] as number) & needed) === needed);
    }
  }
  return size;
}

/**
 * Notes the start, the end and the first byte of each row's text. A loop without branches lets the processor fetch
 * many scattered texts at once, where the search itself would wait for each in turn.
 */
function locate(codes: Codes, { bytes, starts }: Block, rows: Int32Array, size: number, spans: Int32Array): void {
  for (let at = 0; at < size; at++) {
    const code = codes[rows[at] as number] as number;
    spans[3 * at] = starts[code] as number;
    spans[3 * at + 1] = starts[code + 1] as number;
    spans[3 * at + 2] = bytes[starts[code] as number] ?? 0;
  }
}

function searchRows({ codes }: ValueColumn, block: Block, needle: Block, within: Bits): Bits {
  const bits = new Int32Array(within.length);
  const [rows, spans] = [new Int32Array(32 * BATCH), new Int32Array(3 * 32 * BATCH)];
  for (let first = 0; first < within.length; first += BATCH) {
    const size = shortlist(codes, block, needle.pairs[0] as number, within, first, rows);
    locate(codes, block, rows, size, spans);
    for (let at = 0; at < size; at++) {
      const start = (spans[3 * at] as number) + +(spans[3 * at + 2] !== needle.bytes[0]);
      if (holds(block.bytes, start, spans[3 * at + 1] as number, needle.bytes)) addBit(bits, rows[at] as number);
    }
  }
  return bits;
}

/** The rows whose text contains `sought`, which is in lower case. Undefined unless that is a short piece of ASCII. */
export function searchColumn(column: ValueColumn, sought: string, fold: Fold, within: Bits): Bits | undefined {
  const block = /^[ -~]{1,64}$/.test(sought) && blockOf(column, fold);
  if (!block) return undefined;
  const needle = toBlock([sought]);
  if (column.dictionary.length > countBits(within)) return searchRows(column, block, needle, within);
  const { bytes, starts, pairs } = block;
  const needed = needle.pairs[0] as number;
  const passes = (code: number): boolean =>
    ((pairs[code] as number) & needed) === needed &&
    holds(bytes, starts[code] as number, starts[code + 1] as number, needle.bytes);
  return matchBy(column, passes, within);
}
