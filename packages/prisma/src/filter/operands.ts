// Turns cast values into what the client takes for a column.
import type { Json, ValueType } from 'filterform';
import { castValue, compareValues, roundDown } from 'filterform/backend';
import type { Column } from '../mapping/columns';
import type { Mapping } from '../mapping/mapping';
import { sendable } from './text';

const DAY = 86_400_000;
const END_OF_YEAR_9999 = Date.UTC(10_000, 0);

/** Prisma has only instants: a day is its midnight in UTC, and a time is on the first day of 1970. */
function toInstant({ type }: ValueType, text: string): Date {
  if (type === 'time') return new Date(`1970-01-01T${text}Z`);
  return new Date(type === 'naive_datetime' ? `${text}Z` : text);
}

/** The first instant that is read as a later value than this one. Undefined at the end of time, or of the day. */
export function instantAfter(type: ValueType, value: Json): Date | undefined {
  const next = toInstant(type, value as string).getTime() + (type.type === 'date' ? DAY : 1);
  return next < (type.type === 'time' ? DAY : END_OF_YEAR_9999) ? new Date(next) : undefined;
}

/** The shortest number that is stored as this float of 32 bits, which is how it is read. */
function toReal(value: number): number {
  const spellings = Array.from({ length: 9 }, (_, index) => Number(Math.fround(value).toPrecision(index + 1)));
  return spellings.find((short) => Math.fround(short) === Math.fround(value)) ?? value;
}

export function toOperand(mapping: Mapping, column: Column, type: ValueType, value: Json): unknown {
  switch (column.kind) {
    case 'moment':
      return toInstant(type, value as string);
    case 'integer':
      return Number.isSafeInteger(Number(value)) ? Number(value) : BigInt(value as string | number);
    case 'double':
      return Number(value);
    case 'real':
      return toReal(Number(value));
    case 'widened':
      return Math.fround(Number(value));
    default:
      return typeof value === 'string' ? sendable(mapping, value) : value;
  }
}

/** A float column rounds its operand. This is negative where that gives less than the value, and positive for more. */
export function roundingOf(column: Column, type: ValueType, value: Json): number {
  if (column.kind !== 'double' && column.kind !== 'real' && column.kind !== 'widened') return 0;
  const double = Number(value);
  // A stored 9.99 is read as 9.989999771118164, which comes back in cursors and ticked values. Both stand for it.
  const isAsRead = column.kind === 'double' || (column.kind === 'widened' && Math.fround(double) === double);
  const rounded = isAsRead ? double : toReal(double);
  return compareValues(type, castValue(type, rounded) ?? value, value);
}

/** Whether the column can hold exactly this value. */
export function canHold(column: Column, type: ValueType, value: Json): boolean {
  if (value === null) return false;
  const { places, min = value, max = value } = column.precision ?? {};
  const isInRange = compareValues(type, value, min) >= 0 && compareValues(type, value, max) <= 0;
  const isWhole = places === undefined || compareValues(type, roundDown(type, value, places), value) === 0;
  return isInRange && isWhole && roundingOf(column, type, value) === 0;
}
