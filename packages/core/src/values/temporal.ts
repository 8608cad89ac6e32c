// Reads and writes dates and times as ISO text.

const TIME = /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(\.\d{1,9})?)?$/;
const MOMENT = /^(\d{4}-\d\d-\d\d)(?:[T ]([\d:.]+)(?:Z|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?)?$/i;

/** `HH:MM:SS`, with a fraction down to microseconds only when it is not zero. */
export function readTime(text: string): string | undefined {
  const [, hour, minute, second = '00', fraction = ''] = TIME.exec(text) ?? [];
  return hour && `${hour}:${minute ?? ''}:${second}${fraction.slice(0, 7).replace(/\.?0*$/, '')}`;
}

/** The UTC date and time of a count of milliseconds, with no zone mark. Undefined outside the years 1 to 9999. */
export function writeMoment(epochMs: number): string | undefined {
  const text = (new Date(epochMs).toJSON() as string | null) ?? '';
  return /^(?!0000)\d{4}-/.test(text) ? text.replace(/\.?0*Z$/, '') : undefined;
}

/** Whether a `YYYY-MM-DD` day exists. The Date constructor alone would turn 30 February into March. */
function isOnCalendar(date: string): boolean {
  return !date.startsWith('0000') && new Date(date).getUTCDate() === Number(date.slice(8));
}

/** Reads ISO text as a date, a naive datetime (its offset ignored) or an instant (converted to UTC). */
export function readMoment(text: string, type: string): string | undefined {
  const [, date, clock = '00:00', sign, hours = 0, minutes = 0] = MOMENT.exec(text) ?? [];
  const time = readTime(clock);
  if (!date || !time || !isOnCalendar(date)) return undefined;
  if (type === 'date') return date;
  if (type === 'naive_datetime') return `${date}T${time}`;
  if (!sign) return `${date}T${time}Z`;
  const wall = Date.parse(`${date}T${time.slice(0, 8)}Z`);
  const utc = writeMoment(wall - (sign === '-' ? -1 : 1) * (+hours * 60 + +minutes) * 60_000);
  return utc && `${utc}${time.slice(8)}Z`;
}

/** Milliseconds of a cast date or datetime, reading one without a zone as UTC. */
export function toEpochMs(moment: string): number {
  return Date.parse(isDay(moment) || moment.endsWith('Z') ? moment : `${moment}Z`);
}

/** Whether ISO text is a date with no time of day, as its length tells. */
export function isDay(moment: unknown): boolean {
  return typeof moment === 'string' && moment.length === 10;
}
