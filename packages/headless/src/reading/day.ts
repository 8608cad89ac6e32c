// Calendar days, as people type them. Month names and the order of the numbers are learnt from Intl.
import { readMoment, toEpochMs, usableLocale } from '@filterform/core/internal';
import { foldText } from 'filterform';
import { toAscii } from './characters';
import { fromOwnCalendar, isOwnYear } from './own-calendar';

const formats = new Map<string, Intl.DateTimeFormat>();

/** Formats a day or a wall time. Stored days are Gregorian, whatever calendar the locale prefers. */
export function wallFormat(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = JSON.stringify([locale, options]);
  const format =
    formats.get(key) ??
    new Intl.DateTimeFormat(usableLocale(locale), {
      ...options,
      timeZone: 'UTC',
      calendar: 'gregory',
      numberingSystem: 'latn',
    });
  formats.set(key, format);
  return format;
}

export const SHORT_DAY = { year: 'numeric', month: 'short', day: 'numeric' } as const;
export const LONG_DAY = { year: 'numeric', month: 'long', day: 'numeric' } as const;

const wordsOf = (text: string): string[] => foldText(toAscii(text)).match(/[\p{L}\p{M}]+/gu) ?? [];

const DAY_PARTS = ['year', 'month', 'day'] as const;
type DayPart = (typeof DAY_PARTS)[number];

const DAY_FIRST: readonly DayPart[] = ['day', 'month', 'year'];
const MONTH_FIRST: readonly DayPart[] = ['month', 'day', 'year'];

interface DayNotation {
  /** The order of a numeric date. */
  readonly order: readonly DayPart[];
  readonly months: ReadonlyMap<string, number>;
  /** Weekdays and joining words, such as `de` and `年`. */
  readonly fillers: ReadonlySet<string>;
}

const notations = new Map<string, DayNotation>();

/** Each way in which a language writes the first day of each month. Those days fall on all seven weekdays. */
function samplesOf(language: string): { month: number; parts: Intl.DateTimeFormatPart[] }[] {
  const styles = (['long', 'short'] as const).flatMap((width) => [
    { ...SHORT_DAY, month: width, weekday: width },
    { month: width },
  ]);
  return styles.flatMap((style) =>
    Array.from({ length: 12 }, (_, index) => ({
      month: index + 1,
      parts: wallFormat(language, style).formatToParts(Date.UTC(2001, index)),
    })),
  );
}

function describeLocale(locale: string): DayNotation {
  const months = new Map<string, number>([['sept', 9]]);
  const fillers = new Set(['st', 'nd', 'rd', 'th', 'of', 'at', '年', '月', '日']);
  // English comes first, so that the locale's own names win.
  for (const language of ['en', locale]) {
    const monthsByWord = new Map<string, Set<number>>();
    for (const { month, parts } of samplesOf(language)) {
      const name = wordsOf(parts.find(({ type }) => type === 'month')?.value ?? '');
      // Hebrew joins a preposition to the month's name.
      const joined = wordsOf(parts.map(({ type, value }) => (type === 'weekday' ? ' ' : value)).join(''));
      for (const word of joined.filter((word) => name.some((part) => word.endsWith(part))))
        monthsByWord.set(word, (monthsByWord.get(word) ?? new Set<number>()).add(month));
      for (const word of parts.flatMap(({ type, value }) => (type === 'month' ? [] : wordsOf(value))))
        fillers.add(word);
    }
    // A word that several months share, such as one for "month", names none of them.
    for (const [word, [month = 0, ...others]] of monthsByWord) {
      if (others.length) fillers.add(word);
      else months.set(word, month);
    }
  }
  const parts = wallFormat(locale, { ...SHORT_DAY, month: 'numeric' }).formatToParts(0);
  const order = parts.flatMap(({ type }) => DAY_PARTS.filter((part) => part === type));
  return { order, months, fillers };
}

function notationOf(locale: string): DayNotation {
  const notation = notations.get(locale) ?? describeLocale(locale);
  notations.set(locale, notation);
  return notation;
}

/** The numbers in a date, and the month that it names. Undefined if it has a word or a sign that no date has. */
export function datePieces(text: string, locale: string): { month?: number; numbers: string[] } | undefined {
  const { months, fillers } = notationOf(locale);
  if (/[^\p{L}\p{M}\d\s.,/'’׳،॰-]/u.test(text) || text.startsWith('-')) return undefined;
  const words = wordsOf(text);
  if (words.some((word) => !months.has(word) && !fillers.has(word))) return undefined;
  // Spanish "mar" is both Tuesday and March. A weekday comes first.
  const names = words.filter((word) => months.has(word));
  if (names.slice(0, -1).some((word) => !fillers.has(word))) return undefined;
  return { month: months.get(names.at(-1) ?? ''), numbers: text.match(/\d+/g) ?? [] };
}

export interface DayReading {
  readonly day: string;
  /** The order of day and month, the century, the year or the calendar had to be assumed. */
  readonly ambiguous: boolean;
}

/** Reads ISO dates, the locale's numeric order, and month names in its language or in English. */
export function readDay(typed: string, locale: string, thisYear: number): DayReading | undefined {
  const text = toAscii(typed);
  const pieces = datePieces(text, locale);
  if (!pieces) return undefined;
  const { month, numbers } = pieces;
  const { order } = notationOf(locale);

  let converted = false;
  const readInOrder = (parts: readonly DayPart[]): string | undefined => {
    if (parts.length !== numbers.length) return undefined;
    const [y = String(thisYear), m = String(month), d = ''] = DAY_PARTS.map((part) => numbers[parts.indexOf(part)]);
    if ((y.length !== 2 && y.length !== 4) || m.length > 2 || d.length > 2) return undefined;
    // Two digits name the year at most twenty years ahead.
    const year = y.length === 2 ? thisYear + 20 - ((thisYear + 20 - Number(y)) % 100) : y;
    const written = `${year}-${m.padStart(2, '0')}-${d.padStart(2, '0')}`;
    // ISO text is Gregorian in every locale.
    if (written === text || !isOwnYear(locale, Number(year))) return readMoment(written, 'date');
    converted = true;
    const day = fromOwnCalendar(locale, Number(year), Number(m), Number(d));
    // The names that are read are those of Gregorian months, which not every calendar shares.
    return !month || day?.slice(5) === written.slice(5) ? day : undefined;
  };
  const yearFirst = numbers[0]?.length === 4;
  const hasYear = numbers.length === (month ? 2 : 3);
  const isNumber = { year: hasYear, month: !month, day: true };
  const orders = yearFirst ? [DAY_PARTS] : [order, DAY_FIRST, MONTH_FIRST];
  const days = orders.map((parts) => readInOrder(parts.filter((part) => isNumber[part])));
  const day = days.find(Boolean);
  const assumed = converted || !days[0] || !numbers.some((number) => number.length === 4);
  return day ? { day, ambiguous: assumed || days.some((other) => other && other !== day) } : undefined;
}

/** The locale's short form, or ISO text where that could not be read back, as for the year 800. */
export function writeDay(day: string, locale: string): string {
  const text = wallFormat(locale, SHORT_DAY).format(toEpochMs(day));
  return readDay(text, locale, 2000)?.day === day ? text : day;
}
