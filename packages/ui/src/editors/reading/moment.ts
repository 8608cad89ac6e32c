import type { ValueType } from '@filterform/core/schema/resource';
import { DAY_MS, fromWall, nowOf, toWall } from '@filterform/core/values/calendar';
import { isDated } from '@filterform/core/values/families';
import { foldText } from '@filterform/core/values/fold';
import { isDay, readMoment, toEpochMs, writeMoment } from '@filterform/core/values/temporal';
import type { Context } from '@filterform/core/context';
import { toAscii } from './characters';
import { readClock, writeClock } from './clock';
import { codecFrom, plainCodec, type Codec, type Reading } from './codec';
import { LONG_DAY, readDay, wallFormat, writeDay } from './day';

export interface Surroundings {
  readonly locale: string;
  readonly context: Pick<Context, 'now' | 'timeZone'>;
  /** A day without a time stays a day, for an operator that covers the whole of it. */
  readonly wholeDays?: boolean;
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

/** "Yesterday", "today" or "tomorrow", in the locale's language, as that fixed day. */
function readNearDay(text: string, locale: string, today: string): [string | undefined, undefined, true] | undefined {
  if (/\d/.test(text)) return undefined;
  const words = new Intl.RelativeTimeFormat(locale, { numeric: 'auto' });
  const offset = [-1, 0, 1].find((days) => foldText(words.format(days, 'day')) === foldText(text));
  return offset === undefined ? undefined : [dayAt(toEpochMs(today) + offset * DAY_MS), undefined, true];
}

/** Tries each place where a day could end and a time begin, the whole text as a day first. */
function readDayAndClock(
  text: string,
  locale: string,
  year: number,
): [string, string | undefined, boolean] | undefined {
  const cuts = Array.from(text.matchAll(/ +|(?<=\d)T(?=\d)|(?<=日)/g), ({ index, 0: gap }) => [
    index,
    index + gap.length,
  ]);
  for (const [end, start] of [[text.length, text.length], ...cuts.reverse()]) {
    const rest = text.slice(start);
    // A bare number after a date is more likely a half-typed year than an hour.
    const clock = /^\d*$/.test(rest) ? undefined : readClock(rest, locale);
    const reading = rest && !clock ? undefined : readDay(text.slice(0, end), locale, year);
    if (reading) return [reading.day, clock, reading.ambiguous];
  }
  return undefined;
}

function datedCodec(type: ValueType, { locale, wholeDays, context }: Surroundings): Codec {
  const { timeZone } = context;
  const spell = (wall: string, dayText: string): string =>
    isDay(wall) ? dayText : `${dayText} ${writeClock(wall.slice(11), locale)}`;

  function read(typed: string): Reading | undefined {
    const text = toAscii(typed);
    if (text.length > 100) return undefined;
    if (/:\d\d[.\d]* ?(z|utc|[+-]\d\d(:?\d\d)?)$/i.test(text)) {
      const value = readMoment(text.replace(/ ?utc$/i, 'Z').replace(/ (?=[z+-])/i, ''), type.type);
      return { value, readAs: value && inWords(value) };
    }
    const today = todayIn(context);
    const [day, clock, ambiguous] =
      readNearDay(text, locale, today) ?? readDayAndClock(text, locale, parseInt(today, 10)) ?? [];
    if (!day) return undefined;
    const wall = `${day}T${clock ?? '00:00:00'}`;
    const value = !clock && wholeDays ? day : momentAt(type, wall, timeZone);
    if (!value) return undefined;
    // Clocks skip an hour in spring and repeat one in autumn.
    const changed = clock ? wallOf(value, timeZone) !== wall || isRepeated(value) : !isDay(value);
    return { value, readAs: ambiguous || changed ? inWords(value) : undefined };
  }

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
export function codecFor(type: ValueType, surroundings: Surroundings): Codec {
  const { locale } = surroundings;
  if (isDated(type)) return datedCodec(type, surroundings);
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
