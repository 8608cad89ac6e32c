// Splitting pasted text into values.
import { tidy } from './characters';

/** A cell in a spreadsheet's quotes, which may hold tabs, line breaks and doubled quotes; or a bare one. */
function cellsBetween(text: string, separators: string): string[] {
  const cell = new RegExp(`[ \\ufeff\\u00a0]*"((?:[^"]|"")*)"[ \\u00a0]*(?=[${separators}]|$)|[^${separators}]+`, 'g');
  const cells = Array.from(text.matchAll(cell), ([bare, quoted]) => tidy(quoted?.replace(/""/g, '"') ?? bare));
  return cells.filter(Boolean);
}

/** The cells of a column, row or block copied from a spreadsheet. Blank ones are dropped. */
export function splitCells(text: string): string[] {
  return cellsBetween(text, '\\t\\r\\n\\u2028\\u2029');
}

/**
 * The values in pasted or typed text. Commas and semicolons are ordinary characters (`Smith, Jo`, `1,5`), so a
 * lone cell is split at them only when it is not a value itself and each of its parts is one.
 */
export function splitValues(text: string, isValue: (text: string) => boolean): string[] {
  const cells = splitCells(text);
  const [only] = cells;
  if (only === undefined || cells.length > 1 || isValue(only)) return cells;
  const splits = [cellsBetween(only, ';،、'), only.split(', ').map(tidy).filter(Boolean), cellsBetween(only, ',')];
  return splits.find((parts) => parts.length > 1 && parts.every(isValue)) ?? cells;
}
