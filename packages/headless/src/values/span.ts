// Between stored dates and the days that a calendar shows.
import { castValue, DATE, DAY_MS, isDay, toEpochMs } from '@filterform/core/internal';
import type { Context, Json, ValueType } from 'filterform';
import { momentAt, wallOf } from '../reading/moment';

/** How many days there are from one to the other, both included. */
export function countDays(from: Json | undefined, to: Json | undefined): number | undefined {
  if (!isDay(from) || !isDay(to)) return undefined;
  const count = (toEpochMs(to as string) - toEpochMs(from as string)) / DAY_MS + 1;
  return count > 0 ? count : undefined;
}

/** How a value and a day relate. With `wholeDays`, a day is stored as it is, and not as its first instant. */
export interface DayRules {
  readonly type: ValueType;
  readonly context: Context;
  readonly wholeDays?: boolean;
}

function wallOrDay({ type, context, wholeDays }: DayRules, value: Json | undefined): string | undefined {
  const cast = castValue(wholeDays && isDay(value) ? DATE : type, value);
  return typeof cast === 'string' ? wallOf(cast, context.timeZone) : undefined;
}

/** The day of the calendar on which a value falls. */
export function dayOfValue(rules: DayRules, value: Json | undefined): string | undefined {
  return wallOrDay(rules, value)?.slice(0, 10);
}

/** The value for a day picked in the calendar. A time of day that was there stays. */
export function valueOnDay(rules: DayRules, day: string, previous: Json | undefined): Json | undefined {
  if (rules.wholeDays) return day;
  if (dayOfValue(rules, previous) === day) return previous;
  const clock = wallOrDay(rules, previous)?.slice(11) ?? '';
  return momentAt(rules.type, `${day}T${clock || '00:00:00'}`, rules.context.timeZone);
}
