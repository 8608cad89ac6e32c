import { isDated } from '@filterform/core/internal';
import type { Histogram, Json } from 'filterform';
import { bucketEdges, compareValues, toHistogram, type RangePlan } from 'filterform/backend';
import { wallTime } from '../compile/calendar';
import { isSpellable } from '../compile/types';
import { joined, raw, sql, type Sql } from '../fragment';
import { fieldRows, type FacetStatement } from './field-rows';
import { decode, encode, jsonList, jsonRows } from './json';
import type { JsonSelection } from './selection';

// The edges depend on the smallest and largest value, which would take a round trip to learn. So the database counts
// grains: stretches so fine that no edge which `bucketEdges` might choose falls inside one. They are summed here.

interface Grains {
  /** Computed once, as `size`, from `low` and `high`. */
  readonly size: Sql;
  /** What to group by. */
  of(value: Sql): Sql;
}

/** A step is 1, 2 or 5 times a power of ten, and more than span / buckets. A log edge has two digits. */
function numberGrains({ buckets, scale }: RangePlan): Grains {
  const exact = (value: Sql): Sql => sql`${value}::text::numeric`;
  const span = sql`nullif(${exact(sql`high`)} - ${exact(sql`low`)}, 0)`;
  return {
    size: sql`('1e' || - floor(log(${span}) - log(${raw(5 * buckets)}.0) + 0.999999))::numeric`,
    of(value) {
      const linear = sql`floor(${exact(value)} * size)`;
      const digits = sql`substring(replace(${exact(value)}::text, '.', '') from '^[-0]*.?.?')`;
      return scale === 'log' ? sql`${linear}, length(trunc(${exact(value)})::text), ${digits}` : linear;
    },
  };
}

/** The largest unit that every step which could be wide enough is made of. Two hours allow for a change of clocks. */
function timeGrains({ buckets, ref }: RangePlan, timeZone?: string): Grains {
  const step = sql`(extract(epoch from high) - extract(epoch from low) - 7200) / ${raw(buckets)}`;
  return {
    size: sql`case
      when ${step} > 16 * 86400 then 'month'
      when ${step} > 14 * 3600 then 'day'
      when ${step} > 2400 then 'hour'
      when ${step} > 30 then 'minute'
      else 'second' end`,
    of(value) {
      if (ref.type.type !== 'utc_datetime') return sql`date_trunc(size, ${value}::timestamp)`;
      // The offset tells apart the two passes of an hour that the clocks repeat.
      return sql`date_trunc(size, ${wallTime(value, timeZone)}), ${wallTime(value, timeZone)} - ${value}`;
    },
  };
}

export function selectHistogram(statement: FacetStatement, range: RangePlan): JsonSelection<Histogram> {
  const { context } = statement.compiler;
  const { type } = range.ref;
  const grains = isDated(type) ? timeGrains(range, context.timeZone) : numberGrains(range);
  const rows = sql`${fieldRows(statement, range)} as given`;
  const hasSeveralValues = range.through.length > 0;
  // With its next lower value beside each of a row's values, the row can be counted once in each bucket.
  const pairs = sql`
    select value, lag(value) over (partition by owner order by value) as lower from ${rows} group by owner, value`;
  const counted = hasSeveralValues
    ? sql`select value, lower, count(*) from (${pairs}) as pairs group by value, lower`
    : sql`select value, nullif(value, value) as lower, count(*) from ${rows} group by value`;
  // NaN and the infinities belong to no bucket.
  const inBucket = isSpellable(sql`value`, type);
  const lower = sql`(case when ${isSpellable(sql`lower`, type)} then lower end)`;
  const ends = sql`
    select low, high, ${grains.size} as size
    from (select min(value) as low, max(value) as high from counted where ${inBucket}) as found`;
  const encoded = (value: Sql): Sql => encode(value, range.value.type);
  const grain = jsonList([encoded(sql`min(value)`), encoded(sql`min(${lower})`), sql`to_json(sum(count))`]);
  const groups = joined([grains.of(sql`value`), ...(hasSeveralValues ? [grains.of(lower)] : [])]);
  const reply = jsonList([
    encoded(sql`low`),
    encoded(sql`high`),
    sql`(select to_json(coalesce(sum(count), 0)) from counted where value is null)`,
    jsonRows(sql`select ${grain} from counted where ${inBucket} group by ${groups}`),
  ]);
  return {
    json: sql`(with counted as materialized (${counted}), ends as materialized (${ends}) select ${reply} from ends)`,
    read(json) {
      const [low, high, empty, found] = json as [Json, Json, number, [Json, Json, number][]];
      const [min, max] = [decode(type, low), decode(type, high)];
      const edges = bucketEdges(range, min, max, context);
      const starts = edges.slice(0, -1);
      const bucketOf = (given: Json): number => {
        const value = decode(type, given);
        return value === null ? -1 : starts.findLastIndex((edge) => compareValues(type, edge, value) <= 0);
      };
      const counts = starts.map(() => 0);
      for (const [value, below, count] of found) {
        const bucket = bucketOf(value);
        if (bucket !== bucketOf(below)) counts[bucket] = (counts[bucket] ?? 0) + count;
      }
      return toHistogram(range, { min, max, edges, counts, empty });
    },
  };
}
