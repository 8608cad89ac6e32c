// Calendar periods that people name: `1999`, `the 1990s`, `March 1999`, `1999-03`, `Q2 1999`, `summer 1999`, `1999年3月`.
import { DAY_MS, own, toEpochMs, usableLocale } from '@filterform/core/internal';
import { datePieces } from './day';
import { dayAt } from './moment';
import { fromOwnCalendar, isOwnYear } from './own-calendar';
import { fillings } from './words';

/** The first and the last day. */
export type Period = readonly [first: string, last: string];

/** A year of four digits. */
export const YEAR = /(?<!\d)[12]\d{3}(?!\d)/;

/** The first of each season's three months, north of the equator. */
const SEASONS: Readonly<Record<string, number>> = { spring: 3, summer: 6, autumn: 9, fall: 9, winter: 12 };
const SOUTHERN_REGIONS = new Set('AR AU BO BR BW CL FJ LS MG MW MZ NA NZ PE PY SZ UY ZA ZM ZW'.split(' '));

function firstMonthOfSeason(name: string, locale: string): number | undefined {
  const first = own(SEASONS, name.toLowerCase());
  if (!first) return undefined;
  return SOUTHERN_REGIONS.has(new Intl.Locale(usableLocale(locale)).region ?? '') ? (first + 6) % 12 || 12 : first;
}

function months(year: number, first: number, count: number, locale: string): Period | undefined {
  if (first < 1 || first > 12) return undefined;
  const [start, next] = [first - 1, first - 1 + count].map((index) => {
    const [y, m] = [year + Math.floor(index / 12), (index % 12) + 1];
    return isOwnYear(locale, year) ? fromOwnCalendar(locale, y, m, 1) : dayAt(Date.UTC(y, m - 1));
  });
  const last = next && dayAt(toEpochMs(next) - DAY_MS);
  return start && last ? [start, last] : undefined;
}

/** A month or a quarter without a year is in `thisYear`. `quarters` are the templates of a quarter's name. */
export function readPeriod(
  text: string,
  locale: string,
  thisYear: number,
  quarters: readonly string[],
): Period | undefined {
  const decade = /^(?:the )?([12]\d\d0)(?:'?s|er|年代)$/i.exec(text)?.[1];
  if (decade) return months(Number(decade), 1, 120, locale);

  const written = YEAR.exec(text)?.[0];
  const year = Number(written ?? thisYear);
  const rest = text.replace(YEAR, '').replace(/^[ ,/年-]+|( of| de| del)?[ ,/-]*$/g, '');
  const quarter = fillings(rest, quarters).find(([number = '']) => /^[1-4]$/.test(number));
  if (quarter) return months(year, Number(quarter[0]) * 3 - 2, 3, locale);
  // Without a year, "fall" and "spring" are more often other words.
  const season = written && firstMonthOfSeason(rest, locale);
  if (season) return months(year, season, 3, locale);

  const pieces = datePieces(text, locale);
  // "1999-" is the start of something longer.
  if (!pieces || /[,/-]$/.test(text)) return undefined;
  const [number, ...others] = pieces.numbers.filter((each) => each !== written);
  if (others.length || pieces.numbers.length > (number ? 2 : 1)) return undefined;
  if (pieces.month) return number ? undefined : months(year, pieces.month, 1, locale);
  if (number) return !!written || text.endsWith('月') ? months(year, Number(number), 1, locale) : undefined;
  return written ? months(year, 1, 12, locale) : undefined;
}
