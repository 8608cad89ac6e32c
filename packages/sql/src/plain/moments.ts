// The ways in which a column may keep datetimes, and range tests on each that leave the column bare for its index.
import { DATE, DAY_MS, INTEGER, own, STRING, toEpochMs, writeMoment } from '@filterform/core/internal';
import type { ValueType } from 'filterform';
import { compareValues, roundDown, type Comparison } from 'filterform/backend';
import { logic, raw, sql, type Sql } from '../fragment';
import type { Engine, Operand } from './engine';

/** A way to keep datetimes that a schema names in `columnType`. Its stored values are in the order of time. */
interface Format {
  /** Digits kept after the seconds. */
  readonly places: number;
  /** What stands between the date and the time. Absent for a count since 1970. */
  readonly separator?: string;
}

const FORMATS: Readonly<Record<string, Format>> = {
  unix_seconds: { places: 0 },
  unix_milliseconds: { places: 3 },
  iso_text: { places: 3, separator: 'T' },
  sqlite_text: { places: 0, separator: ' ' },
};

export const isDatetime = ({ type }: ValueType): boolean => type === 'utc_datetime' || type === 'naive_datetime';

export function formatOf({ type, columnType }: Pick<Operand, 'type' | 'columnType'>): Format | undefined {
  return isDatetime(type) && columnType ? own(FORMATS, columnType) : undefined;
}

/** A cast time or datetime with six digits after the point, and no zone mark. */
export function withMicroseconds(moment: string): string {
  const [whole = '', fraction = ''] = moment.replace('Z', '').split('.');
  return `${whole}.${fraction.padEnd(6, '0')}`;
}

/** What parts the stored values of this moment from those before it, or with `isAfter` from those after it. */
function boundary(engine: Engine, { places, separator }: Format, moment: string, isAfter: boolean): Sql {
  if (!separator) return engine.value(toEpochMs(moment) / 10 ** (3 - places) + Number(isAfter), INTEGER);
  const text = withMicroseconds(moment).slice(0, places ? 20 + places : 19);
  // A tilde sorts after any zone mark.
  return engine.value(text.replace('T', separator) + (isAfter ? '~' : ''), STRING);
}

/** Compares a column in a named format. */
export function compareStored(engine: Engine, operand: Operand, format: Format, comparison: Comparison): Sql {
  const { operator, value } = comparison;
  const floor = roundDown(operand.type, value, format.places) as string;
  const isAfter = operator === 'gt' || operator === 'lte' || compareValues(operand.type, floor, value) !== 0;
  const sign = raw(operator === 'gt' || operator === 'gte' ? '>=' : '<');
  return sql`(${operand.column as Sql} ${sign} ${boundary(engine, format, floor, isAfter)})`;
}

/** Whatever its spelling or zone, a stored moment starts with a date that is at most a day from its date in UTC. */
export function compareByDays(engine: Engine, column: Sql, { operator, value }: Comparison, exactTest: Sql): Sql {
  const [before, after] = [-1, 2].map((days) => writeMoment(toEpochMs(value as string) + days * DAY_MS)?.slice(0, 10));
  if (!before || !after) return exactTest;
  const day = (text: string): Sql => engine.value(text, DATE);
  // In SQLite a number is less than any text, and must not pass for an early moment.
  const [isPossible, isSure] =
    operator === 'gt' || operator === 'gte'
      ? [sql`${column} >= ${day(before)}`, sql`${column} >= ${day(after)}`]
      : [sql`${column} < ${day(after)}`, sql`(${column} < ${day(before)} and ${column} >= ${day('0001-01-01')})`];
  return logic('and', [isPossible, logic('or', [isSure, exactTest])]);
}
