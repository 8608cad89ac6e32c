// Days typed in the calendar that a locale prefers, such as 24/4/2567 in Thailand or 1403/2/5 in Iran.
import { DAY_MS, usableLocale, writeMoment } from '@filterform/core/internal';

const formats = new Map<string, Intl.DateTimeFormat>();

/** The year, month and day of an instant in the locale's calendar. */
function ownDay(locale: string, epochMs: number): number[] {
  const format =
    formats.get(locale) ?? new Intl.DateTimeFormat(usableLocale(locale), { timeZone: 'UTC', numberingSystem: 'latn' });
  formats.set(locale, format);
  const parts = format.formatToParts(epochMs);
  return ['year', 'month', 'day'].map((name) => Number(parts.find(({ type }) => type === name)?.value));
}

/** How far the calendar's years are ahead of Gregorian ones: 543 in Thailand, and −622 in Iran. */
function yearsAhead(locale: string): number {
  const [year = 2000] = ownDay(locale, Date.UTC(2000, 0));
  return year - 2000;
}

/** Whether a year is within two centuries of ours in the locale's calendar, and far from it in the Gregorian. */
export function isOwnYear(locale: string, year: number): boolean {
  const ahead = yearsAhead(locale);
  return Math.abs(ahead) > 400 && year >= 1000 && Math.abs(year - ahead - 2000) < 200;
}

/** The Gregorian day, if there is such a one. Intl converts only the other way, so this searches by halves. */
export function fromOwnCalendar(locale: string, year: number, month: number, day: number): string | undefined {
  const rank = ([y = 0, m = 0, d = 0]: number[]): number => y * 10_000 + m * 100 + d;
  const wanted = rank([year, month, day]);
  let [low, high] = [Date.UTC(1700, 0) / DAY_MS, Date.UTC(2300, 0) / DAY_MS];
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    const found = rank(ownDay(locale, middle * DAY_MS));
    if (found === wanted) return writeMoment(middle * DAY_MS)?.slice(0, 10);
    if (found < wanted) low = middle + 1;
    else high = middle - 1;
  }
  return undefined;
}
