// A field's unit or currency spelled out, as in "100 knots" and "500 dollars".
import { own, usableLocale } from '@filterform/core/internal';
import type { Format } from 'filterform';
import { foldInPlace } from './words';

/** By symbol, the units that Intl can name in any language. */
const INTL_UNITS: Readonly<Record<string, string>> = {
  ...{ mm: 'millimeter', cm: 'centimeter', m: 'meter', km: 'kilometer', in: 'inch', ft: 'foot', mi: 'mile' },
  ...{ g: 'gram', kg: 'kilogram', oz: 'ounce', lb: 'pound', ml: 'milliliter', l: 'liter', L: 'liter' },
  ...{ ms: 'millisecond', s: 'second', min: 'minute', h: 'hour', d: 'day' },
  ...{ 'km/h': 'kilometer-per-hour', mph: 'mile-per-hour', '%': 'percent', '°': 'degree' },
  ...{ B: 'byte', kB: 'kilobyte', MB: 'megabyte', GB: 'gigabyte', TB: 'terabyte' },
};

const KNOTS = ['knot', 'knots', 'kts'];
const OTHER_NAMES: Readonly<Record<string, readonly string[]>> = { kt: KNOTS, kn: KNOTS };

/** Counts that between them bring out the plural forms of most languages. */
const COUNTS = [1, 2, 5];

function spelledBy(locale: string, options: Intl.NumberFormatOptions): string[] {
  return [...new Set([usableLocale(locale), 'en-US', 'en-GB'])].flatMap((language) => {
    const format = new Intl.NumberFormat(language, { ...options, maximumFractionDigits: 0, minimumFractionDigits: 0 });
    const parts = COUNTS.flatMap((count) => format.formatToParts(count));
    return parts.filter(({ type }) => type === options.style).map(({ value }) => value);
  });
}

function namesOf({ unit = '', currency = '' }: Format, locale: string): string[] {
  if (/^[a-z]{3}$/i.test(currency)) {
    const names = spelledBy(locale, { style: 'currency', currency, currencyDisplay: 'name' });
    // "US dollars" are also "dollars".
    return names.flatMap((name) => [name, name.split(/[\s-]/).at(-1) ?? name]);
  }
  const known = own(INTL_UNITS, unit);
  if (known) return spelledBy(locale, { style: 'unit', unit: known, unitDisplay: 'long' });
  return [...(own(OTHER_NAMES, unit) ?? [])];
}

/** Only a memo: the folded names of each format in each locale, the longest first. */
const foldedNames = new Map<string, readonly string[]>();

/** The text with the field's own symbol in place of its name. The name of any other unit stays, and is not read. */
export function withUnitSymbol(text: string, format: Format | undefined, locale: string): string {
  const symbol = format?.currency ?? format?.unit;
  if (!format || !symbol || !/\d.*\p{L}/u.test(text)) return text;
  const key = `${locale} ${symbol}`;
  const names =
    foldedNames.get(key) ?? [...new Set(namesOf(format, locale).map(foldInPlace))].sort((a, b) => b.length - a.length);
  foldedNames.set(key, names);
  return names.reduce((rest, name) => {
    const at = foldInPlace(rest).lastIndexOf(name);
    const [before, after] = [rest.slice(0, at), rest.slice(at + name.length)];
    const isWholeWord = at > 0 && !/\p{L}$/u.test(before) && !/^\p{L}/u.test(after);
    return isWholeWord ? before + symbol + after : rest;
  }, text);
}
