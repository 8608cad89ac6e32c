// Values that are of no type as they stand, but that an app's rows often hold for one.
import { DAY_MS, isDated, isNumeric, isRecord } from '@filterform/core/internal';
import type { ValueType } from 'filterform';

/** Every zone is a whole number of these from UTC. */
const QUARTER_HOUR_MS = 900_000;
/** Early in 1973. A smaller number in a date field is more likely a year, digits such as 20310305, or seconds. */
const LEAST_LIKELY_EPOCH_MS = 1e11;

/**
 * ISO text for a `Date`, or nil for an invalid one. A day is the local one, as `new Date(2031, 2, 5)` means it,
 * except at UTC midnight, where `new Date('2031-03-05')` and most databases put a day.
 */
export function dateText({ type }: ValueType, date: Date): string | null {
  const time = date.getTime();
  if (Number.isNaN(time)) return null;
  const isLocalDay = type === 'date' && time % DAY_MS !== 0;
  if (!isLocalDay) return date.toISOString();
  const day = new Date(0);
  day.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  return day.toJSON();
}

function fromEpoch({ type }: ValueType, time: number): unknown {
  const isLikely = type !== 'date' || Math.abs(time) >= LEAST_LIKELY_EPOCH_MS || time % QUARTER_HOUR_MS === 0;
  const date = new Date(time);
  return isLikely && !Number.isNaN(date.getTime()) ? date : time;
}

function callMethod(object: object, name: string): unknown {
  const method: unknown = Reflect.get(object, name);
  return typeof method === 'function' && method !== Reflect.get(Object.prototype, name)
    ? method.call(object)
    : undefined;
}

/** What an instance of a library's class says that it is: a Decimal, a dayjs, Luxon or Temporal value, a Timestamp. */
function fromInstance(type: ValueType, object: object): unknown {
  const json = callMethod(object, 'toJSON');
  // That is how dayjs, Moment and Luxon write an invalid date.
  if (json === null) return null;
  if (typeof json === 'number') return json;
  const time = typeof json !== 'string' && isDated(type) ? callMethod(object, 'toMillis') : undefined;
  if (typeof time === 'number') return new Date(time);
  const text = typeof json === 'string' ? json : callMethod(object, 'toString');
  if (typeof text !== 'string') return object;
  if (isNumeric(type) && text === 'NaN') return null;
  if (!isDated(type)) return text;
  // Temporal names the zone and the calendar in brackets, after the offset.
  const [moment = ''] = text.split('[');
  return type.type === 'date' && moment.endsWith('Z') ? new Date(moment) : moment;
}

/** A plainer value that means the same, for one that `type` has refused. It is `raw` itself when there is none. */
export function plainer(type: ValueType, raw: unknown): unknown {
  if (typeof raw === 'string') return raw.trim() || null;
  if (Number.isNaN(raw)) return null;
  if (type.custom) return raw;
  if (typeof raw === 'number' && isDated(type)) return fromEpoch(type, raw);
  if (typeof raw === 'bigint' && isDated(type)) return Number(raw);
  if (typeof raw === 'number' || typeof raw === 'bigint' || typeof raw === 'boolean') return String(raw);
  return isRecord(raw) ? fromInstance(type, raw) : raw;
}
