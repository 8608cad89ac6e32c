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

/** Equal for two texts that say the same. */
const gist = (text: string): string => `${outline(text)} ${digitsIn(text) ?? ''}`;

const relativeFormats = new Map<string, Intl.RelativeTimeFormat[]>();

function relativeFormatsOf(language: string): Intl.RelativeTimeFormat[] {
  const formats =
    relativeFormats.get(language) ??
    (['auto', 'always'] as const).map((numeric) => new Intl.RelativeTimeFormat(usableLocale(language), { numeric }));
  relativeFormats.set(language, formats);
  return formats;
}

/** Only a memo. A sentence is read in dozens of pieces, and each would write the same periods again. */
const calendarGists = new Map<string, readonly (readonly [gist: string, window: JsonObject])[]>();
const MOST_REMEMBERED = 200;

/** The calendar periods that lie `count` units from today, as the languages write them. */
function calendarPeriods(languages: readonly string[], count: number): readonly (readonly [string, JsonObject])[] {
  const key = `${languages.join()} ${count}`;
  const known = calendarGists.get(key);
  if (known) return known;
  const formats = languages.flatMap(relativeFormatsOf);
  const periods = TIME_UNITS.filter((unit) => unit !== 'millisecond').flatMap((unit) =>
    [...new Set([0 - count, count])].flatMap((offset) => {
      const gists = new Set(formats.map((format) => gist(format.format(offset, unit))));
      return [...gists].map((each) => [each, { unit, offset }] as const);
    }),
  );
  if (calendarGists.size >= MOST_REMEMBERED) calendarGists.clear();
  calendarGists.set(key, periods);
  return periods;
}

/** The windows that text could name, as values of `within`. "Last week" is the calendar week, and then seven days. */
export function readWindows(text: string, locale: string, { words, sentences }: Vocabulary): JsonObject[] {
  if (!/\p{L}/u.test(text)) return [];
  const wanted = gist(text);
  const digits = digitsIn(text);
  // Most texts are no period, and their first letter says so at a fraction of the cost.
  const mayBe = (printed: string): boolean => !/^[a-z]/.test(printed) || printed[0] === wanted[0];
  const isPrinted = (printed: string): boolean => mayBe(printed) && gist(printed) === wanted;
  // Small counts may be words, or part of a word: "yesterday", "vorgestern", "يومين". "This hour" may have a digit.
  const counts = digits === undefined ? [0, 1, 2] : [...new Set([0, Number(digits)])].filter(Number.isSafeInteger);
  const languages = [...new Set([locale, ...sentences.map(({ language }) => language)])];
  const lengths = {
    last: fillings(text, words.last).flat().map(outline),
    next: fillings(text, words.next).flat().map(outline),
  };

  function rollingPeriods(unit: TimeUnit, count: number): JsonObject[] {
    if (!count) return [];
    return (['last', 'next'] as const).flatMap((direction) =>
      sentences.flatMap((sentence) => {
        const window = { unit, [direction]: count };
        const printed = sentence.rolling(direction, count, unit);
        if (countsWholeDays(unit) && isPrinted(sentence.withoutToday(printed)))
          return { ...window, includeToday: false };
        const names = digits ? [1, count].map((n) => `#${sentence.unit(unit, n)}`) : [sentence.unit(unit, 1)];
        const isSpoken =
          (!!digits || count === 1) && lengths[direction].some((length) => names.map(outline).includes(length));
        return isSpoken || isPrinted(printed) ? window : [];
      }),
    );
  }

  const named = counts.flatMap((count) => calendarPeriods(languages, count)).filter(([each]) => each === wanted);
  return [
    ...named.map(([, window]) => ({ ...window })),
    ...TIME_UNITS.flatMap((unit) => counts.flatMap((count) => rollingPeriods(unit, count))),
  ];
}
