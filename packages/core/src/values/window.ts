// Date windows, such as "the last 6 weeks" or "next month", and where they begin and end.

import type { Context } from '../base/context';
import { isRecord, type Json } from '../base/json';
import {
  countsMonths,
  DAY_MS,
  floorTo,
  nowOf,
  shift,
  TIME_UNITS,
  toWall,
  UNIT_MONTHS,
  UNIT_MS,
  type TimeUnit,
} from './calendar';
import { writeMoment } from './temporal';

/** The value of `within`. `weekStart` is 1 for Monday (the default) and 0 or 7 for Sunday. */
export type DateWindow =
  | { readonly unit: TimeUnit; readonly last: number; readonly includeToday?: boolean }
  | { readonly unit: TimeUnit; readonly next: number; readonly includeToday?: boolean }
  | { readonly unit: TimeUnit; readonly offset: number; readonly weekStart?: number };

export function countsWholeDays(unit: TimeUnit): boolean {
  return countsMonths(unit) || UNIT_MS[unit] >= DAY_MS;
}

export function isWindow(value: unknown): value is DateWindow {
  if (!isRecord(value)) return false;
  const { unit, last, next, offset, includeToday = true, weekStart = 1, ...unknown } = value;
  const [amount, ...others] = [last, next, offset].filter((given) => given !== undefined);
  return (
    TIME_UNITS.includes(unit as TimeUnit) &&
    Number.isSafeInteger(amount) &&
    (offset !== undefined || (amount as number) > 0) &&
    typeof includeToday === 'boolean' &&
    [0, 1, 2, 3, 4, 5, 6, 7].includes(weekStart as number) &&
    others.length + Object.keys(unknown).length === 0
  );
}

function startOfUnit(wall: number, unit: TimeUnit, weekStart: number): number {
  const day = new Date(floorTo(wall, DAY_MS));
  if (countsMonths(unit)) return day.setUTCMonth(floorTo(day.getUTCMonth(), UNIT_MONTHS[unit]), 1);
  return unit === 'week' ? +day - ((day.getUTCDay() + 7 - weekStart) % 7) * DAY_MS : floorTo(wall, UNIT_MS[unit]);
}

/** A window's start and exclusive end: wall times for days and longer units, instants for shorter ones. */
export function windowBounds(window: DateWindow, context: Context): readonly [number, number] {
  const { unit } = window;
  const now = nowOf(context);
  const wall = toWall(now, context.timeZone);
  const wholeDays = countsWholeDays(unit);
  if ('offset' in window) {
    const start = startOfUnit(wall, unit, window.weekStart ?? 1) - (wholeDays ? 0 : wall - now);
    return [shift(start, window.offset, unit), shift(start, window.offset + 1, unit)];
  }
  // The edge next to the present is the end of today for a past window with today, and for a future one without it.
  const { includeToday = true } = window;
  const fromTomorrow = 'last' in window ? includeToday : !includeToday;
  const midnight = floorTo(wall, DAY_MS) + (fromTomorrow ? DAY_MS : 0);
  const anchor = wholeDays ? midnight : now;
  return 'last' in window ? [shift(anchor, -window.last, unit), anchor] : [anchor, shift(anchor, window.next, unit)];
}

/** The first and last day of a window, or for hours and less its start and end on the zone's clocks. */
export function windowSpan(value: Json | undefined, context: Context): readonly [string, string] | undefined {
  if (!isWindow(value)) return undefined;
  const [start, end] = windowBounds(value, context);
  const [from, to] = countsWholeDays(value.unit)
    ? [start, end - DAY_MS].map((wall) => writeMoment(wall)?.slice(0, 10))
    : [start, end].map((edge) => writeMoment(toWall(edge, context.timeZone))?.slice(0, 19));
  return from && to ? [from, to] : undefined;
}
