import { CalendarDate, startOfWeek } from '@internationalized/date';

export type Weekday = 0 | 1 | 2 | 3 | 4 | 5 | 6;

/** The day on which the locale's weeks begin, from 0 for Sunday. Not every browser's Intl can tell. */
export function weekStartOf(locale: string): Weekday {
  return startOfWeek(new CalendarDate(2001, 1, 15), locale)
    .toDate('UTC')
    .getUTCDay() as Weekday;
}
