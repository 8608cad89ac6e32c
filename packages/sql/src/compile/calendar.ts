import type { ValueType } from '@filterform/core/schema/resource';
import { countsMonths, DAY_MS, UNIT_MONTHS, UNIT_MS, type TimeUnit } from '@filterform/core/values/calendar';
import { raw, sql, type Sql } from '../fragment';
import { zoneOf } from './zone';

/** What the zone's clocks read at an instant. */
export function wallTime(instant: Sql, timeZone = 'UTC'): Sql {
  return timeZone === 'UTC' ? instant : sql`(${instant} at time zone 'UTC' at time zone ${zoneOf(timeZone)})`;
}

/** `date_add` and `datetime_add`: nil outside the years 1 to 9999, where PostgreSQL would go on, or raise. */
export function shifted(moment: Sql, amount: Sql, unit: TimeUnit): Sql {
  const [size, inRange, interval] = countsMonths(unit)
    ? [
        UNIT_MONTHS[unit],
        'extract(year from moment) * 12 + extract(month from moment) + amount between 13 and 120000',
        'months => amount::int4',
      ]
    : [
        UNIT_MS[unit],
        'floor(extract(epoch from moment) * 1000 + amount) between -62135596800000 and 253402300799999',
        `days => div(amount, ${DAY_MS})::int4, secs => mod(amount, ${DAY_MS}) / 1000`,
      ];
  return sql`(select case when ${raw(inRange)} then moment + make_interval(${raw(interval)}) end from (select ${moment}::timestamp as moment, ${amount}::numeric * ${raw(size)} as amount offset 0) as given)`;
}

export function startOfDay(moment: Sql, type: ValueType, timeZone: string): Sql {
  const wall = type.type === 'utc_datetime' ? wallTime(moment, timeZone) : sql`${moment}::timestamp`;
  const midnight = sql`date_trunc('day', ${wall})`;
  if (timeZone === 'UTC') return midnight;
  const zone = zoneOf(timeZone);
  // Where clocks read midnight twice PostgreSQL takes the second time, so the day before's offset is tried first.
  const early = sql`((midnight - interval '1 day') at time zone ${zone} + interval '24 hours')`;
  return sql`(select (case when ${early} at time zone ${zone} = midnight then ${early} else midnight at time zone ${zone} end) at time zone 'UTC' from (select ${midnight} as midnight offset 0) as given)`;
}
