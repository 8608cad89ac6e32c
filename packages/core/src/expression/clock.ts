// Date arithmetic, and the replacing of `now()`, `ago(…)` and the like by the moments that they stand for.

import type { Context } from '../base/context';
import { literal, type Call, type Node } from './node';
import type { Json } from '../base/json';
import type { ValueType } from '../model/resource';
import { DAY_MS, floorTo, fromWall, nowOf, shift, toWall, type TimeUnit } from '../values/calendar';
import { castValue } from '../values/cast';
import { toEpochMs, writeMoment } from '../values/temporal';
import { DATE_ARITHMETIC } from '../operators/functions';

/** A moment as a value of `type`. `micros` are digits after the milliseconds, which a Date cannot hold. */
function toValue(type: ValueType, epochMs: number, micros = ''): Json {
  const moment = writeMoment(epochMs);
  return (moment && castValue(type, micros ? new Date(epochMs).toISOString().slice(0, -1) + micros : moment)) ?? null;
}

/**
 * Computes `date_add`, `datetime_add` or `start_of_day` from cast arguments.
 * Nil when an argument is nil, or the result is outside the years 1 to 9999.
 */
export function computeMoment(name: string, result: ValueType, args: readonly Json[]): Json {
  if (args.includes(null)) return null;
  const [moment, setting, unit] = args as [string, Json, TimeUnit];
  const epochMs = toEpochMs(moment);
  if (name !== 'start_of_day')
    return toValue(result, shift(epochMs, Number(setting), unit), /\.\d{3}(\d+)/.exec(moment)?.[1]);
  const zone = setting as string | undefined;
  return toValue(result, fromWall(floorTo(moment.endsWith('Z') ? toWall(epochMs, zone) : epochMs, DAY_MS), zone));
}

/** The amount of `ago` or `from_now` as one to add to the present. */
function amountToAdd(node: Call, amount: Node): Node {
  const sign = node.name === 'ago' ? -1 : 1;
  if (amount.kind === 'literal')
    return literal(amount.value === null ? null : sign * Number(amount.value), amount.type);
  return sign < 0 ? { ...node, name: 'negate', args: [amount], type: amount.type } : amount;
}

/** Reads the clock, and turns date arithmetic on known values into its result. */
export function foldMoment(node: Call, context: Context): Node {
  const { name, args, type } = node;
  if (name === 'now' || name === 'today') return literal(toValue(type, nowOf(context)), type);
  const [first, ...rest] = args;
  if (first && (name === 'ago' || name === 'from_now')) {
    const now = literal(toValue(type, nowOf(context)), type);
    return foldMoment({ ...node, name: 'datetime_add', args: [now, amountToAdd(node, first), ...rest] }, context);
  }
  const values = args.flatMap((arg) => (arg.kind === 'literal' ? [arg.value] : []));
  if (name === 'type') return literal(castValue(type, values[0]) ?? null, type);
  const folds = DATE_ARITHMETIC.includes(name) && values.length === args.length;
  return folds ? literal(computeMoment(name, type, values), type) : node;
}
