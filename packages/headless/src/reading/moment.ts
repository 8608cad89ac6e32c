// Dates and instants, as people type them. A "wall" time is what a zone's clocks show, with no offset.
import {
  DAY_MS,
  factsOf,
  fromWall,
  isDated,
  isDay,
  nowOf,
  readMoment,
  toEpochMs,
  toWall,
  usableLocale,
  writeMoment,
} from '@filterform/core/internal';
import { foldText, type Context, type Operator, type ValueType } from 'filterform';
import { toAscii } from './characters';
import { readClock, writeClock } from './clock';
import { codecFrom, plainCodec, type Codec, type TextReading } from './codec';
import { LONG_DAY, readDay, wallFormat, writeDay, type DayReading } from './day';

/** The locale and time zone in which text is read and written. */
export interface CodecOptions {
  readonly locale: string;
  readonly context: Pick<Context, 'now' | 'timeZone'>;
  /** A day without a time stays a day, for an operator that covers the whole of it. */
  readonly wholeDays?: boolean;
}

/** Whether a day under this operator stands for the whole of it, as in "on" and "between". */
export function takesWholeDays({ name, shape }: Operator): boolean {
  return shape === 'pair' || factsOf(name).family === 'day';
}

/** The day that holds a wall time. */
export function dayAt(wall: number): string | undefined {
  return writeMoment(wall)?.slice(0, 10);
}

export function todayIn(context: Context): string {
  return dayAt(toWall(nowOf(context), context.timeZone)) ?? '';
}

/** Moves `YYYY-MM-DDTHH:MM:SS` between zones. Its fraction is carried as text, since a Date drops microseconds. */
function convert(moment: string, move: (epochMs: number) => number): string | undefined {
  const moved = writeMoment(move(toEpochMs(moment.slice(0, 19))));
  return moved && moved + moment.slice(19).replace('Z', '');
}

/** A cast value as the clocks of the zone show it. */
export function wallOf(moment: string, timeZone?: string): string {
  return moment.endsWith('Z') ? (convert(moment, (epochMs) => toWall(epochMs, timeZone)) ?? moment) : moment;
}

/** The value of `type` for a clock reading in the zone. */
export function momentAt(type: ValueType, wall: string, timeZone?: string): string | undefined {
  const zoned = type.type === 'utc_datetime' ? convert(wall, (epochMs) => fromWall(epochMs, timeZone)) : wall;
  return readMoment(zoned ?? '', type.type);
}

interface DayAndClock extends DayReading {
  readonly clock?: string;
}

/** "Yesterday", "today" or "tomorrow", in the locale's language, as that fixed day. */
function readNearDay(text: string, locale: string, today: string): DayAndClock | undefined {
  if (/\d/.test(text)) return undefined;
  const words = new Intl.RelativeTimeFormat(usableLocale(locale), { numeric: 'auto' });
  const offset = [-1, 0, 1].find((days) => foldText(words.format(days, 'day')) === foldText(text));
  const day = offset === undefined ? undefined : dayAt(toEpochMs(today) + offset * DAY_MS);
  return day === undefined ? undefined : { day, ambiguous: true };
}

/** Tries each place where a day could end and a time begin, the whole text as a day first. */
function readDayAndClock(text: string, locale: string, year: number): DayAndClock | undefined {
  const gaps = Array.from(text.matchAll(/ +|(?<=\d)T(?=\d)|(?<=日)/g), (gap) => ({
    dayEnd: gap.index,
    clockStart: gap.index + gap[0].length,
  }));
  for (const { dayEnd, clockStart } of [{ dayEnd: text.length, clockStart: text.length }, ...gaps.reverse()]) {
    const rest = text.slice(clockStart);
    // A bare number after a date is more likely a half-typed year than an hour.
    const clock = /^\d*$/.test(rest) ? undefined : readClock(rest, locale);
    const reading = rest && !clock ? undefined : readDay(text.slice(0, dayEnd), locale, year);
    if (reading) return { ...reading, clock };
  }
  return undefined;
}

const ENDS_IN_OFFSET = /:\d\d[.\d]* ?(z|utc|[+-]\d\d(:?\d\d)?)$/i;

function datedCodec(type: ValueType, { locale, wholeDays, context }: CodecOptions): Codec {
  const { timeZone } = context;
  const spell = (wall: string, dayText: string): string =>
    isDay(wall) ? dayText : `${dayText} ${writeClock(wall.slice(11), locale)}`;

  function read(typed: string): TextReading | undefined {
    const text = toAscii(typed);
    if (text.length > 100) return undefined;
    if (ENDS_IN_OFFSET.test(text)) {
      const value = readMoment(text.replace(/ ?utc$/i, 'Z').replace(/ (?=[z+-])/i, ''), type.type);
      return { value, readAs: value && inWords(value) };
    }
    const today = todayIn(context);
    const found = readNearDay(text, locale, today) ?? readDayAndClock(text, locale, parseInt(today, 10));
    if (!found) return undefined;
    const { day, clock, ambiguous } = found;
    const wall = `${day}T${clock ?? '00:00:00'}`;
    const value = !clock && wholeDays ? day : momentAt(type, wall, timeZone);
    if (!value) return undefined;
    // Clocks skip an hour in spring and repeat one in autumn.
    const changed = clock ? wallOf(value, timeZone) !== wall || isRepeated(value) : !isDay(value);
    return { value, readAs: ambiguous || changed ? inWords(value) : undefined };
  }

  /** Whether the clocks will show this instant's time once more, after they are set back. */
  function isRepeated(value: string): boolean {
    if (!value.endsWith('Z')) return false;
    const epochMs = toEpochMs(value);
    const setBack = toWall(epochMs, timeZone) + DAY_MS - toWall(epochMs + DAY_MS, timeZone);
    return setBack > 0 && toWall(epochMs + setBack, timeZone) === toWall(epochMs, timeZone);
  }

  function inWords(value: string): string {
    const wall = wallOf(value, timeZone);
    const words = spell(wall, wallFormat(locale, LONG_DAY).format(toEpochMs(wall.slice(0, 10))));
    return value.endsWith('Z') ? `${words} (${offsetName(toEpochMs(value), timeZone)})` : words;
  }

  return codecFrom(type, read, (cast, given) => {
    if (wholeDays && isDay(given)) return writeDay(given as string, locale);
    const wall = wallOf(cast as string, timeZone);
    const text = spell(wall, writeDay(wall.slice(0, 10), locale));
    // The second pass through a repeated hour can only be written with its offset.
    return read(text)?.value === cast ? text : (cast as string);
  });
}

/** Such as `UTC−6` or `UTC+5:30`. */
export function offsetName(epochMs: number, timeZone?: string): string {
  const minutes = Math.round((toWall(epochMs, timeZone) - epochMs) / 60_000);
  const size = Math.abs(minutes);
  const rest = size % 60 ? `:${String(size % 60).padStart(2, '0')}` : '';
  return minutes ? `UTC${minutes < 0 ? '−' : '+'}${Math.floor(size / 60)}${rest}` : 'UTC';
}

/** The codec of any type. */
export function codecFor(type: ValueType, options: CodecOptions): Codec {
  const { locale } = options;
  if (isDated(type)) return datedCodec(type, options);
  if (type.type !== 'time') return plainCodec(type, locale);
  return codecFrom(
    type,
    (text) => {
      const value = readClock(text, locale);
      return { value, readAs: value && !text.includes(':') ? writeClock(value, locale) : undefined };
    },
    (time) => writeClock(time as string, locale),
  );
}
