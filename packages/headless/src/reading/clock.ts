// Times of day, as people type them.
import { readTime } from '@filterform/core/internal';
import { toAscii } from './characters';
import { wallFormat } from './day';

const squeeze = (text: string): string => toAscii(text).toLowerCase().replace(/[. ]/g, '');

/** The locale's words for before and after noon. */
function halvesOf(locale: string): string[] {
  const format = wallFormat(locale, { hour: 'numeric', hour12: true });
  return [9, 21].map((hour) =>
    squeeze(format.formatToParts(hour * 3_600_000).find(({ type }) => type === 'dayPeriod')?.value ?? ''),
  );
}

/** Words before, the hour, then perhaps minutes, seconds and their fraction, and words after. */
const CLOCK = /^(\D*)(\d\d?)(?:(?:[:.時]| ?h ?)?(\d\d)(?:[:.分](\d\d)(?:[.,](\d+))?)?|[:h時])?(\D*)$/i;

/** Reads `17:30`, `5:30 pm`, `5pm`, `17.30`, `17h30`, `1730` and `午後5時30分` as `17:30:00`. */
export function readClock(typed: string, locale: string): string | undefined {
  const text = toAscii(typed).replace(/ ?(uhr|分|秒)$/i, '');
  const [, before = '', hour, minute = '00', second = '00', fraction, after = ''] = CLOCK.exec(text) ?? [];
  if (!hour) return undefined;
  const word = squeeze(before + after);
  let hours = Number(hour);
  if (word) {
    // The list alternates between before and after noon.
    const index = [...halvesOf(locale), 'am', 'pm', 'a', 'p'].indexOf(word);
    if (index < 0 || hours > 12) return undefined;
    hours = (hours % 12) + (index % 2) * 12;
  }
  return readTime(`${String(hours).padStart(2, '0')}:${minute}:${second}${fraction ? `.${fraction}` : ''}`);
}

/** `5:30 PM` where the locale counts twelve hours, otherwise `17:30`. Seconds appear only when there are some. */
export function writeClock(time: string, locale: string): string {
  const short = time.replace(/^(\d\d:\d\d):00$/, '$1');
  const hour = Number(time.slice(0, 2));
  const parts = wallFormat(locale, { hour: 'numeric' }).formatToParts(hour * 3_600_000);
  const half = parts.find(({ type }) => type === 'dayPeriod')?.value;
  const twelve = `${hour % 12 || 12}${short.slice(2)} ${half ?? ''}`;
  return half && readClock(twelve, locale) === time ? twelve : short;
}
