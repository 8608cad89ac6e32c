// Periods that count from today, such as "last week", "vor 3 Tagen" and "過去30日間".
// A phrase is recognised by writing each period that it could be, as Intl and the language's messages would.
import { countsWholeDays, TIME_UNITS, usableLocale } from '@filterform/core/internal';
import type { JsonObject, TimeUnit } from 'filterform';
import { toAscii } from './characters';
import { fillings, foldInPlace, type Vocabulary } from './words';

const COUNT = /\d(?:[\d,. ]*\d)?/;

/** What is left of a phrase without its count, spaces, case and accents. */
const outline = (text: string): string =>
  foldInPlace(toAscii(text))
    .replace(COUNT, '#')
    .replace(/[ .'-]/g, '');

const digitsIn = (text: string): string | undefined => COUNT.exec(toAscii(text))?.[0].replace(/\D/g, '');

const relativeFormats = new Map<string, Intl.RelativeTimeFormat[]>();

function relativeFormatsOf(language: string): Intl.RelativeTimeFormat[] {
  const formats =
    relativeFormats.get(language) ??
    (['auto', 'always'] as const).map((numeric) => new Intl.RelativeTimeFormat(usableLocale(language), { numeric }));
  relativeFormats.set(language, formats);
  return formats;
}

/** The windows that text could name, as values of `within`. "Last week" is the calendar week, and then seven days. */
export function readWindows(text: string, locale: string, { words, sentences }: Vocabulary): JsonObject[] {
  const wanted = outline(text);
  const digits = digitsIn(text);
  const isPrinted = (printed: string): boolean => outline(printed) === wanted && digitsIn(printed) === digits;
  // Small counts may be words, or part of a word: "yesterday", "vorgestern", "يومين". "This hour" may have a digit.
  const counts = digits === undefined ? [0, 1, 2] : [...new Set([0, Number(digits)])].filter(Number.isSafeInteger);
  const formats = [...new Set([locale, ...sentences.map(({ language }) => language)])].flatMap(relativeFormatsOf);
  const lengths = {
    last: fillings(text, words.last).flat().map(outline),
    next: fillings(text, words.next).flat().map(outline),
  };

  function calendarPeriods(unit: TimeUnit, count: number): JsonObject[] {
    if (unit === 'millisecond') return [];
    return [...new Set([0 - count, count])]
      .filter((offset) => formats.some((format) => isPrinted(format.format(offset, unit))))
      .map((offset) => ({ unit, offset }));
  }

  function rollingPeriods(unit: TimeUnit, count: number): JsonObject[] {
    if (!count) return [];
    return (['last', 'next'] as const).flatMap((direction) =>
      sentences.flatMap((sentence) => {
        const window = { unit, [direction]: count };
        const printed = sentence.rolling(direction, count, unit);
        if (countsWholeDays(unit) && isPrinted(sentence.withoutToday(printed)))
          return { ...window, includeToday: false };
        const names = digits ? [1, count].map((n) => `#${sentence.unit(unit, n)}`) : [sentence.unit(unit, 1)];
        const isSpoken = (!!digits || count === 1) && names.some((name) => lengths[direction].includes(outline(name)));
        return isSpoken || isPrinted(printed) ? window : [];
      }),
    );
  }

  return [calendarPeriods, rollingPeriods].flatMap((periods) =>
    TIME_UNITS.flatMap((unit) => counts.flatMap((count) => periods(unit, count))),
  );
}
