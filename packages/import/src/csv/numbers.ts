// Reads numbers as spreadsheets show them: with either decimal mark, groups of digits, and a currency or percent sign.

import type { Format } from 'filterform';

export type DecimalMark = '.' | ',';

/** By the decimal mark. A first digit of zero marks a code, such as a postcode, and no number. */
const NUMERALS = {
  '.': /^(0|[1-9]\d*|[1-9]\d{0,2}(?:[,\s'’]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3}|(?=\.))(?:\.(\d+))?(e[+-]?\d+)?$/i,
  ',': /^(0|[1-9]\d*|[1-9]\d{0,2}(?:[.\s'’]\d{3})+)(?:,(\d+))?(e[+-]?\d+)?$/i,
};
const SYMBOL = /[\p{Sc}%]/u;
const SYMBOL_AMONG_DIGITS = /\d\s*[\p{Sc}%]\s*\d/u;
const CURRENCIES = new Map([
  ['€', 'EUR'],
  ['£', 'GBP'],
  ['₹', 'INR'],
]);

/** The number in plain digits, or undefined. A plus marks a telephone number as often as an amount, so it needs a fraction. */
export function readNumeral(cell: string, mark: DecimalMark): string | undefined {
  // Full-width digits become plain ones. Superscripts must not.
  const plain = cell.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC')).replace('−', '-');
  if (SYMBOL_AMONG_DIGITS.test(plain)) return undefined;
  const bare = plain.replace(SYMBOL, '').trim();
  // The accounting format shows zero as a dash beside its sign.
  if (bare === '-' && SYMBOL.test(plain)) return '0';
  const signed = bare
    .replace(/^\((.*)\)$/, '-$1')
    .replace(/^(.*\d)-$/, '-$1')
    .trim();
  const [, whole, fraction, exponent = ''] = NUMERALS[mark].exec(signed.replace(/^[+-]\s*/, '')) ?? [];
  if (whole === undefined || (signed.startsWith('+') && !fraction && whole.length > 6)) return undefined;
  const digits = (whole.replace(/\D/g, '') || '0') + (fraction ? `.${fraction}` : '') + exponent;
  return Number.isFinite(Number(digits)) ? (signed.startsWith('-') ? '-' : '') + digits : undefined;
}

/** The decimal marks with which every cell is a number. Amounts in different currencies are no one column of numbers. */
export function fittingMarks(cells: readonly string[]): DecimalMark[] {
  if (new Set(cells.flatMap((cell) => SYMBOL.exec(cell)?.[0] ?? [])).size > 1) return [];
  return (['.', ','] as const).filter((mark) => cells.every((cell) => readNumeral(cell, mark) !== undefined));
}

/** `$` and `¥` are signs of several currencies, so they are shown as they stand. */
export function formatOf(cells: readonly string[]): Format | undefined {
  const symbol = SYMBOL.exec(cells.find((cell) => SYMBOL.test(cell)) ?? '')?.[0];
  if (symbol === undefined) return undefined;
  const currency = CURRENCIES.get(symbol);
  return currency ? { currency } : { unit: symbol };
}

const MOST_EXACT_DIGITS = 15;

/** Whether a float would lose some of a numeral's digits. */
export const isTooLong = (numeral: string): boolean =>
  !/e/i.test(numeral) &&
  numeral.replace(/\D/g, '').replace(/^0+/, '').length > MOST_EXACT_DIGITS &&
  String(Number(numeral)) !== numeral;
