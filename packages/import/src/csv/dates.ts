// Reads dates and times as spreadsheets show them, into ISO text.

import { castValue } from '@filterform/core/internal';

/** Which comes first in a date such as 01/02/2031. */
export type DateOrder = 'dmy' | 'mdy';

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const CLOCK = /(?:^|,? |T)(\d\d?):(\d\d)(:\d\d(?:\.\d+)?)?\s?([ap]m)?\s?(Z|UTC|[+-]\d\d(?::?\d\d)?)?$/i;
/** A year of two digits is one from 1950 to 2049. */
const FIRST_YEAR_OF_LAST_CENTURY = 50;

const twoDigits = (number: number | string): string => String(number).padStart(2, '0');
const monthNamed = (word: string): number =>
  word.length < 3 ? 0 : MONTHS.findIndex((month) => month.startsWith(word.toLowerCase())) + 1;

/** Year, month and day. A short year with dots is refused, since 1.2.10 is more often a version. */
function partsOf(text: string, order: DateOrder): (string | number)[] | undefined {
  const parts = text.split(/[-/., ]+/);
  const [first = '', second = '', third = ''] = parts;
  if (parts.length !== 3) return undefined;
  if (/^\d{4}$/.test(first)) return [first, monthNamed(second) || second, third];
  if (monthNamed(first)) return [third, monthNamed(first), second];
  if (monthNamed(second)) return [third, monthNamed(second), first];
  if (/[ ,]/.test(text)) return undefined;
  if (text.includes('.')) return third.length === 4 ? [third, second, first] : undefined;
  if (text.includes('-') && third.length !== 4) return undefined;
  return order === 'dmy' ? [third, second, first] : [third, first, second];
}

function readDay(text: string, order: DateOrder): string | undefined {
  const [year = '', month = '', day = ''] = partsOf(text, order) ?? [];
  const century = Number(year) < FIRST_YEAR_OF_LAST_CENTURY ? '20' : '19';
  const iso = `${String(year).length === 2 ? century : ''}${year}-${twoDigits(month)}-${twoDigits(day)}`;
  return castValue({ type: 'date' }, iso) === iso ? iso : undefined;
}

/** A date, a time, or both with or without a zone. Undefined when the cell is none of these. */
export function readMomentCell(cell: string, order: DateOrder): string | undefined {
  const clock = CLOCK.exec(cell);
  if (!clock) return readDay(cell, order);
  const [, hour = '', minutes = '', seconds = ':00', half = '', zone = ''] = clock;
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === 'pm' ? 12 : 0) : hour;
  const time = `${twoDigits(hours)}:${minutes}${seconds}`;
  if (castValue({ type: 'time' }, time) === undefined) return undefined;
  if (clock.index === 0) return zone ? undefined : time;
  const day = readDay(cell.slice(0, clock.index), order);
  return day && `${day}T${time}${zone.toUpperCase().replace('UTC', 'Z')}`;
}

/** The orders in which every cell is a moment. */
export function fittingOrders(cells: readonly string[]): DateOrder[] {
  return (['dmy', 'mdy'] as const).filter((order) => cells.every((cell) => readMomentCell(cell, order)));
}
