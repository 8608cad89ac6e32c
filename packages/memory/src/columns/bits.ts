/** A set of row numbers, 32 to a word. Bits past the last row are never set. Sets are shared: do not change one. */
export type Bits = Int32Array;

export function allBits(size: number): Bits {
  const bits = new Int32Array(Math.ceil(size / 32)).fill(-1);
  if (size % 32) bits[bits.length - 1] = -1 >>> (32 - (size % 32));
  return bits;
}

export function both(left: Bits, right: Bits): Bits {
  const bits = new Int32Array(left.length);
  for (let word = 0; word < bits.length; word++) bits[word] = (left[word] as number) & (right[word] as number);
  return bits;
}

export function without(left: Bits, right: Bits): Bits {
  const bits = new Int32Array(left.length);
  for (let word = 0; word < bits.length; word++) bits[word] = (left[word] as number) & ~(right[word] as number);
  return bits;
}

/** How many bits of a word are set. */
export function bitsIn(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function countBits(bits: Bits): number {
  let count = 0;
  for (let word = 0; word < bits.length; word++) count += bitsIn(bits[word] as number);
  return count;
}

/** The position of a word's lowest set bit. */
export const lowestBit = (word: number): number => 31 - Math.clz32(word & -word);

/** 1 when the row is in the set, and otherwise 0. */
export const bitAt = (bits: Bits, row: number): number => ((bits[row >>> 5] as number) >>> row) & 1;

/** For a set that is still being made. */
export function addBit(bits: Bits, row: number): void {
  (bits[row >>> 5] as number) |= 1 << row;
}

/** The first `most` row numbers of a set, ascending. */
export function listBits(bits: Bits, most = Infinity): Int32Array {
  const rows = new Int32Array(Math.min(most, countBits(bits)));
  for (let word = 0, next = 0; next < rows.length; word++) {
    for (let left = bits[word] as number; left && next < rows.length; left &= left - 1) {
      rows[next] = word * 32 + lowestBit(left);
      next += 1;
    }
  }
  return rows;
}

/** The members of a set that pass a test. */
export function keepBits(within: Bits, test: (row: number) => boolean): Bits {
  const bits = new Int32Array(within.length);
  for (let word = 0; word < within.length; word++) {
    let kept = 0;
    for (let left = within[word] as number; left; left &= left - 1)
      if (test(word * 32 + lowestBit(left))) kept |= left & -left;
    bits[word] = kept;
  }
  return bits;
}
