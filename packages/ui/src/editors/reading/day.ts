import { readMoment, toEpochMs } from '@filterform/core/values/temporal';
import { toAscii } from './characters';

const formats = new Map<string, Intl.DateTimeFormat>();

/** Formats a day or a wall time. Stored days are Gregorian, whatever calendar the locale prefers. */
export function wallFormat(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = JSON.stringify([locale, options]);
  const format =
    formats.get(key) ??
    new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC', calendar: 'gregory', numberingSystem: 'latn' });
  formats.set(key, format);
  return format;
}

export const SHORT_DAY = { year: 'numeric', month: 'short', day: 'numeric' } as const;
export const LONG_DAY = { year: 'numeric', month: 'long', day: 'numeric' } as const;

const wordsOf = (text: string): string[] =>
  toAscii(text)
    .toLowerCase()
    .match(/[\p{L}\p{M}]+/gu) ?? [];

interface DayNotation {
  /** The order of a numeric date, such as `mdy`. */
  readonly order: string;
  readonly months: ReadonlyMap<string, number>;
  /** Weekdays and joining words, such as `de` and `年`. */
  readonly fillers: ReadonlySet<string>;
}

const notations = new Map<string, DayNotation>();

function describeLocale(locale: string): DayNotation {
  const months = new Map<string, number>([['sept', 9]]);
  const fillers = new Set(['st', 'nd', 'rd', 'th', 'of', 'at']);
  // English comes first, so that the locale's own names win.
  for (const language of ['en', locale]) {
    const named = new Map<string, Set<number>>();
    for (const width of ['long', 'short'] as const) {
      for (const options of [{ ...SHORT_DAY, month: width, weekday: width }, { month: width }]) {
        // The first days of a year's months fall on all seven weekdays.
        for (let month = 1; month <= 12; month++) {
          const parts = wallFormat(language, options).formatToParts(Date.UTC(2001, month - 1));
          const name = wordsOf(parts.find(({ type }) => type === 'month')?.value ?? '');
          // Hebrew joins a preposition to the month's name.
          const joined = wordsOf(parts.map(({ type, value }) => (type === 'weekday' ? ' ' : value)).join(''));
          for (const word of joined.filter((word) => name.some((part) => word.endsWith(part)))) {
            named.set(word, (named.get(word) ?? new Set<number>()).add(month));
          }
          for (const { type, value } of parts)
            if (type !== 'month') wordsOf(value).forEach((word) => fillers.add(word));
        }
      }
    }
    for (const [word, [month = 0, ...others]] of named) {
      if (others.length) fillers.add(word);
      else months.set(word, month);
    }
  }
  const parts = wallFormat(locale, { ...SHORT_DAY, month: 'numeric' }).formatToParts(0);
  const order = parts.map(({ type }) => (/^(year|month|day)$/.test(type) ? type.charAt(0) : '')).join('');
  return { order, months, fillers };
}

export interface DayReading {
  readonly day: string;
  /** The order of day and month, the century or the year had to be assumed. */
  readonly ambiguous: boolean;
}

/** Reads ISO dates, the locale's numeric order, and month names in its language or in English. */
export function readDay(typed: string, locale: string, thisYear: number): DayReading | undefined {
  const notation = notations.get(locale) ?? describeLocale(locale);
  notations.set(locale, notation);
  const { order, months, fillers } = notation;
  const text = toAscii(typed);
  if (/[^\p{L}\p{M}\d\s.,/'’׳،॰-]/u.test(text) || text.startsWith('-')) return undefined;
  const words = wordsOf(text);
  if (words.some((word) => !months.has(word) && !fillers.has(word))) return undefined;
  // Spanish "mar" is both Tuesday and March. A weekday comes first.
  const names = words.filter((word) => months.has(word));
  if (names.slice(0, -1).some((word) => !fillers.has(word))) return undefined;
  const month = months.get(names.at(-1) ?? '');
  const numbers: string[] = text.match(/\d+/g) ?? [];

  const using = (letters: string): string | undefined => {
    if (letters.length !== numbers.length) return undefined;
    const part = (letter: string): string | undefined => numbers[letters.indexOf(letter)];
    const [y = String(thisYear), m = String(month), d = ''] = [part('y'), part('m'), part('d')];
    if ((y.length !== 2 && y.length !== 4) || m.length > 2 || d.length > 2) return undefined;
    // Two digits name the year at most twenty years ahead.
    const year = y.length === 2 ? thisYear + 20 - ((thisYear + 20 - Number(y)) % 100) : y;
    return readMoment(`${year}-${m.padStart(2, '0')}-${d.padStart(2, '0')}`, 'date');
  };
  const yearFirst = numbers[0]?.length === 4;
  const hasYear = numbers.length === (month ? 2 : 3);
  const orders = (yearFirst ? ['ymd'] : [order, 'dmy', 'mdy']).map((letters) =>
    letters.replace(month ? 'm' : '', '').replace(hasYear ? '' : 'y', ''),
  );
  const days = orders.map(using);
  const day = days.find(Boolean);
  const assumed = !days[0] || !numbers.some((number) => number.length === 4);
  return day ? { day, ambiguous: assumed || days.some((other) => other && other !== day) } : undefined;
}

/** The locale's short form, or ISO text where that could not be read back, as for the year 800. */
export function writeDay(day: string, locale: string): string {
  const text = wallFormat(locale, SHORT_DAY).format(toEpochMs(day));
  return readDay(text, locale, 2000)?.day === day ? text : day;
}
