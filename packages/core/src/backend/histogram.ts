import type { Context } from '../base/context';
import type { Json } from '../base/json';
import type { ValueType } from '../model/resource';
import { countsMonths, DAY_MS, floorTo, fromWall, shift, toWall, UNIT_MS, type TimeUnit } from '../values/calendar';
import { castValue } from '../values/cast';
import { compareDecimals, toScaled } from '../values/decimal';
import { isDated } from '../values/families';
import { toEpochMs, writeMoment } from '../values/temporal';
import type { RangePlan } from './facet-plan';
import { trimDecimal } from './facet-values';
import type { Histogram } from '../query/source';

type Digits = string | number;

/** The power of ten of a positive number's first digit. */
function magnitude([digits, scale]: readonly [bigint, number]): number {
  return String(digits).length - 1 - scale;
}

function floorDivide(dividend: bigint, divisor: bigint): bigint {
  return dividend / divisor - (dividend % divisor < 0n ? 1n : 0n);
}

/** Multiples of 1, 2 or 5 times a power of ten. */
function linearEdges(min: Digits, max: Digits, most: number, whole: boolean): Digits[] {
  const [[minDigits, minScale], [maxDigits, maxScale]] = [toScaled(min), toScaled(max)];
  // Three more places than the ends have leave room for the narrowest step.
  const scale = Math.max(minScale, maxScale) + 3;
  const low = minDigits * 10n ** BigInt(scale - minScale);
  const high = maxDigits * 10n ** BigInt(scale - maxScale);
  const narrowest = low === high ? 0 : magnitude([high - low, scale]) - 3;
  for (let power = whole ? Math.max(0, narrowest) : narrowest; power <= narrowest + 5; power++) {
    for (const lead of [1n, 2n, 5n]) {
      const step = lead * 10n ** BigInt(power + scale);
      const first = floorDivide(low, step);
      const count = Number(floorDivide(high, step) - first) + 1;
      if (count <= most) return Array.from({ length: count + 1 }, (_, at) => `${(first + BigInt(at)) * lead}e${power}`);
    }
  }
  // One bucket cannot have round edges on both sides of zero.
  return [min, max];
}

const LADDERS = [[1, 1.5, 2, 3, 5, 7], [1, 2, 5], [1, 3], [1]];

/** Round numbers in each power of ten. When `min` is not positive, the first bucket takes all that is below 1. */
function logEdges(min: Digits, max: Digits, most: number, whole: boolean): Digits[] | undefined {
  const positive = compareDecimals(min, 0) > 0;
  const start = positive ? min : 1;
  if (compareDecimals(max, start) <= 0) return undefined;
  const [lowest, highest] = [magnitude(toScaled(start)), magnitude(toScaled(max))];
  for (let attempt = 0; attempt <= LADDERS.length + highest - lowest; attempt++) {
    const stride = Math.max(1, attempt - LADDERS.length + 2);
    const rungs: string[] = [];
    for (let power = lowest; power <= highest + stride; power += stride) {
      for (const lead of LADDERS[attempt] ?? [1]) if (!whole || power || lead !== 1.5) rungs.push(`${lead}e${power}`);
    }
    const first = rungs.findLastIndex((rung) => compareDecimals(rung, start) <= 0);
    const last = rungs.findIndex((rung) => compareDecimals(rung, max) > 0);
    const edges = [...(positive ? [] : [min]), ...rungs.slice(first, last + 1)];
    if (edges.length <= most + 1) return edges;
  }
  return undefined;
}

const TIME_STEPS: readonly (readonly [TimeUnit, ...number[]])[] = [
  ['day', 1, 2],
  ['week', 1, 2],
  ['month', 1, 3, 6, 12, 24, 60, 120, 240, 600, 1200, 2400, 6000, 12_000, 24_000, 60_000],
];
const A_MONDAY = 4 * DAY_MS;

function startOfStep(wall: number, amount: number, unit: TimeUnit): number {
  if (!countsMonths(unit)) return floorTo(wall - A_MONDAY, amount * UNIT_MS[unit]) + A_MONDAY;
  const day = new Date(floorTo(wall, DAY_MS));
  return day.setUTCFullYear(0, floorTo(day.getUTCFullYear() * 12 + day.getUTCMonth(), amount), 1);
}

/** Starts of days, weeks, months or years on the zone's clocks. */
function timeEdges(type: ValueType, min: string, max: string, most: number, timeZone?: string): string[] {
  const zone = type.type === 'utc_datetime' ? timeZone : undefined;
  const [low, high] = [toEpochMs(min), toEpochMs(max)];
  for (const [unit, ...amounts] of TIME_STEPS) {
    for (const amount of amounts) {
      if (shift(low, amount * (most + 1), unit) + DAY_MS < high) continue;
      let wall = startOfStep(toWall(low, zone), amount, unit);
      const edges = [fromWall(wall, zone)];
      for (let last = -Infinity; last <= high && edges.length <= most + 1;) {
        wall = shift(wall, amount, unit);
        last = fromWall(wall, zone);
        // A zone that skipped a day gives one instant twice.
        while ((edges.at(-1) ?? -Infinity) >= last) edges.pop();
        edges.push(last);
      }
      if (edges.length > most + 1) continue;
      if ((edges[0] ?? low) > low) edges[0] = low;
      return edges.map((edge, index) => writeMoment(edge) ?? (index ? max : min));
    }
  }
  return [min, max];
}

function spell(type: ValueType, value: Json): Json | undefined {
  const cast = castValue(type, value);
  return type.type === 'decimal' && typeof cast === 'string' ? trimDecimal(cast) : cast;
}

/**
 * Ascending cast values, one more than there are buckets; none when no row has a value. A value belongs to the
 * last bucket whose lower edge is not above it, so count by all edges but the last.
 *
 * A database counts in fine grains before it knows the edges, so inner edges keep to these: a linear one is a multiple
 * of a round step no narrower than the range over `buckets`, a logarithmic one has at most two significant digits,
 * and a dated one is a midnight.
 */
export function bucketEdges(
  { ref: { type }, buckets, scale }: RangePlan,
  min: Json,
  max: Json,
  context: Context,
): Json[] {
  if (min === null || max === null) return [];
  if (isDated(type)) {
    const edges = timeEdges(type, min as string, max as string, buckets, context.timeZone);
    return edges.map((edge) => spell(type, edge) ?? max);
  }
  const ends = [min as Digits, max as Digits, buckets, type.type === 'integer'] as const;
  const edges = ((scale === 'log' && logEdges(...ends)) || linearEdges(...ends)).map(
    (edge, index) => spell(type, edge) ?? (index ? max : min),
  );
  // Floats that are close together cannot tell all edges apart.
  return edges.filter((edge, index) => edge !== edges[index - 1] || index === edges.length - 1);
}

/** `counts` has the distinct rows of each bucket, and `empty` the rows that a facet would count as nil. */
export function toHistogram(
  { ref: { type } }: RangePlan,
  found: { min: Json; max: Json; edges: readonly Json[]; counts: ArrayLike<number>; empty: number },
): Histogram {
  const { min, max, edges, counts, empty } = found;
  const buckets = edges.slice(1).map((to, index) => ({ from: edges[index] ?? null, to, count: counts[index] ?? 0 }));
  return { min: spell(type, min) ?? min, max: spell(type, max) ?? max, buckets, empty };
}
