// Numbers as people type them. Intl-based parsers give floats, which lose digits. This one only ever moves characters.
import { readDecimal, usableLocale } from '@filterform/core/internal';
import type { Format } from 'filterform';
import { toAscii } from './characters';
import { powerOf } from './scale';

interface Notation {
  readonly format: Intl.NumberFormat;
  readonly point: string;
}

const notations = new Map<string, Notation>();

function notationOf(locale: string): Notation {
  let notation = notations.get(locale);
  if (!notation) {
    const format = new Intl.NumberFormat(usableLocale(locale), { numberingSystem: 'latn' });
    notation = { format, point: format.format(1.5).charAt(1) };
    notations.set(locale, notation);
  }
  return notation;
}

/** Writes plain digits, such as `-1234.50`, in the locale's notation. Nothing is rounded. */
export function writeNumber(digits: string, locale: string, grouped = true): string {
  const { format, point } = notationOf(locale);
  const [whole = '', fraction] = digits.replace('-', '').split('.');
  const sign = digits.startsWith('-') ? '-' : '';
  return sign + (grouped ? format.format(BigInt(whole)) : whole) + (fraction ? point + fraction : '');
}

const currencySymbols = new Map<string, (string | undefined)[]>();

function symbolsOf(currency: string, locale: string): (string | undefined)[] {
  const symbols =
    currencySymbols.get(currency + locale) ??
    (['symbol', 'narrowSymbol'] as const).map(
      (currencyDisplay) =>
        new Intl.NumberFormat(usableLocale(locale), { style: 'currency', currency, currencyDisplay })
          .formatToParts(1)
          .find((part) => part.type === 'currency')?.value,
    );
  currencySymbols.set(currency + locale, symbols);
  return symbols;
}

/** The text with the field's own unit or currency dropped. Any other stays, and makes the text unreadable. */
function withoutUnit(text: string, locale: string, { unit, currency }: Format): string[] {
  const symbols = currency && /^[a-z]{3}$/i.test(currency) ? symbolsOf(currency, locale) : [];
  const marks = [unit, currency, ...symbols].flatMap((mark) => (mark ? toAscii(mark) : []));
  const cut = (at: number, { length }: string): string[] => {
    const [before, after] = [text.slice(0, at).trim(), text.slice(at + length).trim()];
    return at < 0 || (/\d/.test(before) && /\d/.test(after)) ? [] : [before + after];
  };
  // Of metres, `2m` is two and `2M` is two million. Where nothing else fits, the unit's case does not matter.
  return [
    ...marks.flatMap((mark) => cut(text.lastIndexOf(mark), mark)),
    text,
    ...marks.flatMap((mark) => cut(text.toLowerCase().lastIndexOf(mark.toLowerCase()), mark)),
  ];
}

/** Thousands, or India's lakhs, with one mark throughout. Zeros typed onto the end of 10,000 are forgiven. */
const GROUPED = /^[1-9]\d{0,2}([., '’])(?:\d{2,3}\1)*\d{3}0*$/;

export interface NumberReading {
  /** As `readDecimal` spells it. */
  readonly digits: string;
  /** Someone could have meant another number by the same text. */
  readonly ambiguous: boolean;
  /** It had a scale or a percent sign, so its digits are not those that were typed. */
  readonly scaled?: boolean;
}

/**
 * Reads a number as people type and paste it, with the field's unit and a scale such as `k`. On a field without a
 * unit, a percentage is a fraction.
 */
export function readNumber(typed: string, locale: string, format: Format = {}): NumberReading | undefined {
  const { point } = notationOf(locale);
  const ascii = toAscii(typed).replace(/٫/g, point).replace(/٬/g, ' ').replace(/٪/g, '%');
  for (const text of /[^\d.,]/.test(ascii) ? withoutUnit(ascii, locale, format) : [ascii]) {
    const [, count = text, word] = /^(.*\d) ?([\p{L}%]\D*)$/u.exec(text) ?? [];
    const number = readDigits(count, point);
    if (!number) continue;
    if (!word) return number;
    const power = word === '%' && !format.unit && !format.currency ? -2 : powerOf(word, locale);
    const digits = power && readDecimal(`${number.digits}e${power}`);
    if (digits) return { digits, ambiguous: true, scaled: true };
  }
  return undefined;
}

/**
 * The locale's decimal mark settles what could be either (`1,234`), and the other notation is accepted where nothing
 * else makes sense (`13.37` in German). A half-typed `4.` is 4.
 */
function readDigits(text: string, point: string): NumberReading | undefined {
  // Accountants write a negative number in brackets.
  const bracketed = /^\((\d.*)\)$/.exec(text)?.[1];
  const [, sign = '', body, exponent = ''] =
    /^([+-]?) ?([\d.,][\d., '’]*)(e[+-]?\d+)?$/i.exec(bracketed ? `-${bracketed.trim()}` : text) ?? [];
  if (!body) return undefined;

  const withPoint = (mark: string): string | undefined => {
    const [whole = '', fraction = '', extra] = body.split(mark);
    const wholeFits = !/\D/.test(whole) || (!exponent && GROUPED.test(whole));
    if (extra !== undefined || /\D/.test(fraction) || !wholeFits) return undefined;
    return readDecimal(sign + whole.replace(/\D/g, '') + (fraction && `.${fraction}`) + exponent);
  };
  const local = withPoint(point);
  const foreign = withPoint(point === '.' ? ',' : '.');
  const digits = local ?? foreign;
  if (digits === undefined) return undefined;
  // Such as 10,0000, where a zero was typed onto a grouped number.
  const overlong = !exponent && /^\d+[., '’][\d., '’]*\d{4}$/.test(body) && !digits.includes('.');
  const notationsDiffer = foreign !== undefined && foreign !== local;
  return { digits, ambiguous: !!bracketed || overlong || notationsDiffer };
}
