// Units of time and time zones. A "wall" time is a clock reading in some zone, held as if it were UTC milliseconds.

import type { Context } from '../base/context';
import { quote } from '../base/json';
import { attempt, fail } from '../base/result';
import { readMoment, toEpochMs } from './temporal';

export const DAY_MS = 86_400_000;
export const UNIT_MS = { millisecond: 1, second: 1000, minute: 60_000, hour: 3_600_000, day: DAY_MS, week: 7 * DAY_MS };
export const UNIT_MONTHS = { month: 1, quarter: 3, year: 12 };

/** A unit of a relative date, such as `day` or `month`. */
export type TimeUnit = keyof typeof UNIT_MS | keyof typeof UNIT_MONTHS;

export const TIME_UNITS = Object.keys({ ...UNIT_MS, ...UNIT_MONTHS }) as readonly TimeUnit[];

export function countsMonths(unit: TimeUnit): unit is keyof typeof UNIT_MONTHS {
  return unit in UNIT_MONTHS;
}

/** Adding months keeps the day of the month, or takes the last day of a shorter month. */
export function shift(wall: number, amount: number, unit: TimeUnit): number {
  if (!countsMonths(unit)) return wall + amount * UNIT_MS[unit];
  const date = new Date(wall);
  const day = date.getUTCDate();
  // Past 20,000 years only the direction matters, and a Date that overflows would lose it.
  const months = Math.max(-240_000, Math.min(240_000, amount * UNIT_MONTHS[unit]));
  date.setUTCMonth(date.getUTCMonth() + months + 1, 0);
  return date.setUTCDate(Math.min(day, date.getUTCDate()));
}

export function floorTo(wall: number, stepMs: number): number {
  return Math.floor(wall / stepMs) * stepMs;
}

export function nowOf({ now = Date.now() }: Context): number {
  const epochMs = typeof now === 'string' ? toEpochMs(readMoment(now, 'utc_datetime') ?? '') : Number(now);
  if (Number.isNaN(epochMs))
    fail('invalid_argument', `The context's now, ${quote(now)}, is not a moment. Pass a Date.`, { culprit: now });
  return epochMs;
}

const formats = new Map<string, Intl.DateTimeFormat>();

function offsetFormat(timeZone: string): Intl.DateTimeFormat {
  const key = timeZone.toLowerCase();
  try {
    const format = formats.get(key) ?? new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
    formats.set(key, format);
    return format;
  } catch {
    return fail('invalid_argument', `${quote(timeZone)} is not a time zone. Use an IANA name, such as Europe/Lisbon.`, {
      culprit: timeZone,
    });
  }
}

/** A zone that is a fixed offset, such as `+03:00`. Browsers report these, and Node 20's Intl refuses them. */
const FIXED_OFFSET = /^([+-])([01]\d|2[0-3]):?([0-5]\d)?$/;

/** Whether a zone's clocks are those of UTC. `Etc/Unknown` is what a browser reports when its system names no zone. */
export function isUtc(timeZone: string): boolean {
  return timeZone === 'UTC' || timeZone === 'Etc/Unknown';
}

/** The zone if there is such a one, and else UTC: for showing values, which must not fail. */
export function usableZone(timeZone: string | undefined): string {
  return timeZone && attempt(() => toWall(0, timeZone)).ok ? timeZone : 'UTC';
}

/** What the zone's clocks read at an instant. One too far off for a Date is left as it is. */
export function toWall(epochMs: number, timeZone = 'UTC'): number {
  if (isUtc(timeZone) || !(Math.abs(epochMs) < 1e15)) return epochMs;
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    FIXED_OFFSET.exec(timeZone) ??
    /GMT([+−-])(\d+):(\d+)(?::(\d+))?/.exec(offsetFormat(timeZone).format(epochMs)) ??
    [];
  return epochMs + (sign === '+' ? 1000 : -1000) * (+hours * 3600 + +minutes * 60 + +seconds);
}

/** The first instant at which the zone's clocks read `wall`, or the end of the gap if they skip it. */
export function fromWall(wall: number, timeZone?: string): number {
  // The zone's offset may change near this time, so try the offsets of the day before and the day after.
  const byOffsetAt = (probe: number): number => wall - (toWall(probe, timeZone) - probe);
  const [earlier, later] = [byOffsetAt(wall - DAY_MS), byOffsetAt(wall + DAY_MS)];
  return toWall(earlier, timeZone) !== wall && toWall(later, timeZone) === wall ? later : earlier;
}
