// A date window, such as "the last 6 weeks", as the parts that its controls show.
import { compact, isRecord, TIME_UNITS } from '@filterform/core/internal';
import type { Json, TimeUnit, ValueType } from 'filterform';
import type { Operand } from './operand';

/** `last` and `next` roll with today. The others name one whole calendar period: this one, or one some way off. */
export type WindowDirection = 'last' | 'next' | 'current' | 'back' | 'ahead';

/** A date window as its controls show it: "last", 6, "week". */
export interface WindowParts {
  readonly direction: WindowDirection;
  /** Text while it is unreadable. */
  readonly amount?: Json;
  readonly unit: TimeUnit;
  readonly includeToday?: boolean;
  readonly weekStart?: number;
}

const DAY_UNITS: readonly TimeUnit[] = ['day', 'week', 'month', 'quarter', 'year'];

/** The units to offer for a field of this type. The one in use is always among them. */
function windowUnits(type: ValueType, current: TimeUnit): TimeUnit[] {
  const clockUnits: TimeUnit[] = type.type === 'date' ? [] : ['minute', 'hour'];
  return [...new Set([...clockUnits, ...DAY_UNITS, current])];
}

function isRolling({ direction }: WindowParts): boolean {
  return direction === 'last' || direction === 'next';
}

/** Undefined for a value that is no window at all. */
function toParts(value: Json | undefined): WindowParts | undefined {
  if (!isRecord(value)) return undefined;
  const { last, next, offset = 0, includeToday, weekStart } = value;
  const rest = {
    unit: TIME_UNITS.find((unit) => unit === value.unit) ?? 'day',
    includeToday: includeToday !== false,
    weekStart: typeof weekStart === 'number' ? weekStart : undefined,
  };
  if (last !== undefined || next !== undefined)
    return { ...rest, direction: last === undefined ? 'next' : 'last', amount: last ?? next };
  if (typeof offset !== 'number') return { ...rest, direction: 'back', amount: offset };
  return { ...rest, direction: offset < 0 ? 'back' : offset ? 'ahead' : 'current', amount: Math.abs(offset) || 1 };
}

/** Undefined while the amount is blank. */
export function toWindow(parts: WindowParts): Json | undefined {
  const { direction, amount, unit, includeToday, weekStart } = parts;
  if (amount === undefined && direction !== 'current') return undefined;
  if (isRolling(parts))
    return compact({ unit, [direction]: amount, includeToday: includeToday === false ? false : undefined }) as Json;
  const offset = direction === 'current' ? 0 : direction === 'back' && typeof amount === 'number' ? -amount : amount;
  return compact({ unit, offset, weekStart: unit === 'week' ? weekStart : undefined }) as Json;
}

/** What a window's controls show. `edited`, their last state, keeps the unit and direction while the amount is blank. */
export function windowControls(
  operand: Pick<Operand, 'value' | 'type'> | undefined,
  edited: WindowParts,
): { readonly parts: WindowParts; readonly rolling: boolean; readonly units: readonly TimeUnit[] } {
  const unchanged = JSON.stringify(toWindow(edited)) === JSON.stringify(operand?.value);
  const parts = unchanged ? edited : (toParts(operand?.value) ?? { ...edited, amount: undefined });
  return { parts, rolling: isRolling(parts), units: operand ? windowUnits(operand.type, parts.unit) : [] };
}
