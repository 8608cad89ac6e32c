// Date arithmetic and time zones. An instant is a `timestamp` that holds UTC: see types.ts.
import { countsMonths, DAY_MS, UNIT_MONTHS, UNIT_MS } from '@filterform/core/internal';
import type { TimeUnit, ValueType } from 'filterform';
import { computedOnce, raw, sql, type Sql } from '../fragment';
import { zoneOf } from './zone';

/** What the zone's clocks read at an instant. */
export function wallTime(instant: Sql, timeZone = 'UTC'): Sql {
  return timeZone === 'UTC' ? instant : sql`(${instant} at time zone 'UTC' at time zone ${zoneOf(timeZone)})`;
}

/** How `moment` is moved by `amount` of a base unit, and whether it then still lies in the years 1 to 9999. */
const BY_MONTHS = {
  interval: 'months => amount::int4',
  staysInRange: 'extract(year from moment) * 12 + extract(month from moment) + amount between 13 and 120000',
};
const BY_MILLISECONDS = {
  interval: `days => div(amount, ${DAY_MS})::int4, secs => mod(amount, ${DAY_MS}) / 1000`,
  staysInRange: 'floor(extract(epoch from moment) * 1000 + amount) between -62135596800000 and 253402300799999',
};

/** `date_add` and `datetime_add`: nil outside the years 1 to 9999, where PostgreSQL would go on, or raise. */
export function shifted(moment: Sql, amount: Sql, unit: TimeUnit): Sql {
  const { interval, staysInRange } = countsMonths(unit) ? BY_MONTHS : BY_MILLISECONDS;
  const size = countsMonths(unit) ? UNIT_MONTHS[unit] : UNIT_MS[unit];
  const given = computedOnce(sql`${moment}::timestamp as moment, ${amount}::numeric * ${raw(size)} as amount`);
  return sql`(select case when ${raw(staysInRange)} then moment + make_interval(${raw(interval)}) end from ${given})`;
}

export function startOfDay(moment: Sql, type: ValueType, timeZone: string): Sql {
  const wall = type.type === 'utc_datetime' ? wallTime(moment, timeZone) : sql`${moment}::timestamp`;
  const midnight = sql`date_trunc('day', ${wall})`;
  if (timeZone === 'UTC') return midnight;
  const zone = zoneOf(timeZone);
  // Where clocks read midnight twice PostgreSQL takes the second time, so the day before's offset is tried first.
  const early = sql`((midnight - interval '1 day') at time zone ${zone} + interval '24 hours')`;
  const isEarly = sql`${early} at time zone ${zone} = midnight`;
  const start = sql`case when ${isEarly} then ${early} else midnight at time zone ${zone} end`;
  return sql`(select (${start}) at time zone 'UTC' from ${computedOnce(sql`${midnight} as midnight`)})`;
}
