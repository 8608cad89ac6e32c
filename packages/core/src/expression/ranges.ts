// Rewrites the operators on ranges, days and date windows as comparisons with their two ends.

import type { Context } from '../base/context';
import { call, FALSE, join, literal, type Node } from './node';
import { comparison } from './ranks';
import type { Json } from '../base/json';
import type { ValueType } from '../model/resource';
import { DAY_MS, floorTo, fromWall, toWall } from '../values/calendar';
import { castValue } from '../values/cast';
import { isDated } from '../values/families';
import { isDay, toEpochMs, writeMoment } from '../values/temporal';
import { countsWholeDays, windowBounds, type DateWindow } from '../values/window';
import { factsOf, type PrimitiveOperatorName } from '../operators/table';

export type RangeOperatorName =
  'on' | 'before' | 'after' | 'on_or_before' | 'on_or_after' | 'within' | 'between' | 'not_between';

/** One side of a range, as a primitive comparison. */
type Bound = readonly [operator: PrimitiveOperatorName, value: Json];

/** A start or an exclusive end. One beyond the calendar's years is moved to the calendar's edge. */
function boundAt(type: ValueType, side: 'start' | 'end', epochMs: number): Bound {
  const moment = writeMoment(epochMs);
  const early = epochMs < 0;
  const value = castValue(type, moment ?? (early ? '0001-01-01' : '9999-12-31T23:59:59.999999')) ?? null;
  if (moment || early) return [side === 'start' ? 'greater_than_or_equal' : 'less_than', value];
  return [side === 'start' ? 'greater_than' : 'less_than_or_equal', value];
}

/** Like `boundAt`, for a reading of the clocks in the context's zone. */
function wallBound(type: ValueType, side: 'start' | 'end', wall: number, context: Context): Bound {
  return boundAt(type, side, type.type === 'utc_datetime' ? fromWall(wall, context.timeZone) : wall);
}

/** The start or end of the day that holds `value`. */
function dayBound(type: ValueType, side: 'start' | 'end', value: string, context: Context): Bound {
  if (type.type === 'date') return [side === 'start' ? 'greater_than_or_equal' : 'less_than_or_equal', value];
  const day = floorTo(value.endsWith('Z') ? toWall(toEpochMs(value), context.timeZone) : toEpochMs(value), DAY_MS);
  return wallBound(type, side, side === 'start' ? day : day + DAY_MS, context);
}

function pairBounds(type: ValueType, pair: readonly Json[], context: Context): Bound[] {
  return pair.flatMap((value, index): Bound[] => {
    if (value === null) return [];
    if (isDated(type) && isDay(value)) return [dayBound(type, index ? 'end' : 'start', value as string, context)];
    return [[index ? 'less_than_or_equal' : 'greater_than_or_equal', value]];
  });
}

function windowRange(type: ValueType, window: DateWindow, context: Context): Bound[] {
  return windowBounds(window, context).map((edge, index) => {
    const side = index ? 'end' : 'start';
    if (countsWholeDays(window.unit)) return wallBound(type, side, edge, context);
    return boundAt(type, side, type.type === 'utc_datetime' ? edge : toWall(edge, context.timeZone));
  });
}

/** The comparison that holds on the other side of a bound. */
const outside = ([operator, value]: Bound): Bound => [factsOf(operator).opposite ?? operator, value];

/** The comparisons that a range or day operator stands for. Those of `not_between` are alternatives. */
function boundsOf(name: RangeOperatorName, type: ValueType, value: Json, context: Context): Bound[] {
  if (name === 'within') return windowRange(type, value as DateWindow, context);
  if (name === 'between') return pairBounds(type, value as Json[], context);
  if (name === 'not_between') return pairBounds(type, value as Json[], context).map(outside);
  const start = dayBound(type, 'start', value as string, context);
  const end = dayBound(type, 'end', value as string, context);
  if (name === 'on') return type.type === 'date' ? [['eq', value]] : [start, end];
  if (name === 'before') return [outside(start)];
  if (name === 'after') return [outside(end)];
  return [name === 'on_or_before' ? end : start];
}

export function rewriteRange(name: RangeOperatorName, subject: Node, value: Json, context: Context): Node {
  const { type } = subject;
  const tests = boundsOf(name, type, value, context).map(([operator, bound]) =>
    comparison(operator, [subject, literal(bound, type)]),
  );
  if (name === 'not_between') return join('or', tests);
  return tests.length ? join('and', tests) : call('is_nil', [subject, FALSE]);
}
