// Reading values of unknown shape.
import type { Row } from 'filterform';

export const isRecord = (value: unknown): value is Row =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A field may be named `constructor`, which every object inherits. */
export function own<T>(record: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

export function utf8Length(text: string): number {
  let bytes = 0;
  for (const character of text) {
    const point = character.codePointAt(0) ?? 0;
    bytes += 1 + Number(point > 0x7f) + Number(point > 0x7ff) + Number(point > 0xffff);
  }
  return bytes;
}

/** No UTF-16 unit takes more than three bytes, so short text needs no counting. */
export const exceedsBytes = (text: string, most: number): boolean => text.length * 3 > most && utf8Length(text) > most;
