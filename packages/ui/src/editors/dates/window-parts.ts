'use client';
import { compact, isRecord } from '@filterform/core/json';
import { TIME_UNITS, type TimeUnit } from '@filterform/core/values/calendar';
import type { Json } from 'filterform';
import { useState } from 'react';
import type { Subject } from '../subject';

export type Direction = 'last' | 'next' | 'current' | 'back' | 'ahead';

/** A date window as its controls show it. */
export interface WindowParts {
  readonly direction: Direction;
  /** Text while it is unreadable. */
  readonly amount?: Json;
  readonly unit: TimeUnit;
  readonly includeToday?: boolean;
  readonly weekStart?: number;
}

export function isRolling({ direction }: WindowParts): boolean {
  return direction === 'last' || direction === 'next';
}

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

function toWindow(parts: WindowParts): Json | undefined {
  const { direction, amount, unit, includeToday, weekStart } = parts;
  if (amount === undefined && direction !== 'current') return undefined;
  if (isRolling(parts))
    return compact({ unit, [direction]: amount, includeToday: includeToday === false ? false : undefined }) as Json;
  const offset = direction === 'current' ? 0 : direction === 'back' && typeof amount === 'number' ? -amount : amount;
  return compact({ unit, offset, weekStart: unit === 'week' ? weekStart : undefined }) as Json;
}

export type WindowState = readonly [WindowParts, (patch: Partial<WindowParts>) => void];

/** Remembers the unit and direction while a blank amount leaves the predicate without a value. */
export function useWindowParts(subject: Subject): WindowState {
  const [edited, setEdited] = useState<WindowParts>({ direction: 'last', unit: 'day' });
  const unchanged = JSON.stringify(toWindow(edited)) === JSON.stringify(subject.value);
  const parts = unchanged ? edited : (toParts(subject.value) ?? { ...edited, amount: undefined });
  return [
    parts,
    (patch) => {
      const next = { ...parts, ...patch };
      setEdited(next);
      subject.set(toWindow(next), { typing: 'amount' in patch });
    },
  ];
}
