'use client';
import { toEpochMs } from '@filterform/core/internal';
import { dayAt, LONG_DAY, todayIn, wallFormat } from '@filterform/headless/internal';
import { createContext, useContext, useState, type ReactElement } from 'react';
import { DayPicker, type ChevronProps, type DayPickerProps, type MonthCaptionProps } from 'react-day-picker';
import { Icon } from '../../primitives/icon';
import { directionOf } from '../../primitives/keys';
import { usePhone } from '../../primitives/use-phone';
import type { Worded } from '../messages';
import { MonthJump, type MonthJumpProps } from './month-jump';
import { weekStartOf } from './week';

export interface CalendarProps {
  readonly wording: Worded;
  /** Two picks make a range. */
  readonly range?: boolean;
  /** Shows two months, except on a phone. */
  readonly wide?: boolean;
  /** Starts with focus on the chosen day, or on today. */
  readonly autoFocus?: boolean;
  readonly from: string | undefined;
  readonly to?: string;
  /** The first and last day that rows have. With nothing chosen, the calendar opens on them if today is outside. */
  readonly data?: readonly [first: string | undefined, last: string | undefined];
  readonly onPick: (from: string, to: string) => void;
}

// The picker works in UTC throughout, so the browser's own zone can never move a day.
const toDate = (day: string): Date => new Date(toEpochMs(day));
const toDay = (date: Date): string => dayAt(date.getTime()) ?? '';
const monthNumber = (day: string): number => Number(day.slice(0, 4)) * 12 + Number(day.slice(5, 7));

function Chevron({ className, orientation }: ChevronProps): ReactElement {
  return (
    <span className={className}>
      <Icon name={orientation === 'left' ? 'chevron-left' : 'chevron-right'} />
    </span>
  );
}

const JumpContext = createContext<Omit<MonthJumpProps, 'month'> | undefined>(undefined);

/** The first month has the lists, and a second one follows it. */
function MonthCaption({ calendarMonth, displayIndex, ...heading }: MonthCaptionProps): ReactElement {
  const jump = useContext(JumpContext);
  return jump && !displayIndex ? <MonthJump {...jump} month={calendarMonth.date} /> : <div {...heading} />;
}

/** The day whose month comes first when none is chosen. */
function openingDay(today: string, [first, last]: NonNullable<CalendarProps['data']>, months: number): string {
  if (first && first > today) return first;
  if (!last || last >= today) return today;
  const date = toDate(last);
  return toDay(new Date(date.setUTCMonth(date.getUTCMonth() + 1 - months, 1)));
}

const COMPONENTS = { Chevron, MonthCaption };
const CLASS_NAMES = {
  root: 'ff-calendar',
  months: 'ff-months',
  month_caption: 'ff-month-name',
  nav: 'ff-month-steps',
  button_previous: 'ff-month-step',
  button_next: 'ff-month-step',
  day: 'ff-day',
  range_start: 'ff-day-first',
  range_middle: 'ff-day-between',
  range_end: 'ff-day-last',
};

export function Calendar({ wording, range, wide, autoFocus, from, to, data, onPick }: CalendarProps): ReactElement {
  const { locale, text, context } = wording;
  const today = todayIn(context);
  const months = usePhone() || !wide ? 1 : 2;
  const [dir, setDir] = useState<'ltr' | 'rtl'>('ltr');
  const [first, setFirst] = useState<string>();
  const [pointed, setPointed] = useState<string>();
  const [view, setView] = useState({ month: from ?? to, from, to });
  const month = view.month ?? openingDay(today, data ?? [today, today], months);
  const show = (date: Date): void => setView({ ...view, month: toDay(date) || month });
  if (view.from !== from || view.to !== to) {
    // Follows a day that was typed.
    const day = (view.from === from ? to : from) ?? month;
    const offset = monthNumber(day) - monthNumber(month);
    setView({ month: offset >= 0 && offset < months ? month : day, from, to });
  }
  const pending = first !== undefined && first === from && first === to ? first : undefined;
  const [start, end] = pending ? [pending, pointed ?? pending].sort() : [from ?? to, to ?? from];

  function pick(date: Date): void {
    const day = toDay(date);
    const [low = day, high = day] = [pending ?? day, day].sort();
    setFirst(range && !pending ? day : undefined);
    setPointed(day);
    onPick(low, high);
  }

  const say = (options: Intl.DateTimeFormatOptions) => (date: Date) =>
    wallFormat(locale, options).format(date.getTime());
  const monthName = say({ year: 'numeric', month: 'long' });
  const weekday = (date: Date): string => {
    const short = say({ weekday: 'short' })(date);
    return /^en\b/.test(locale) ? short.slice(0, 2) : short.length > 4 ? say({ weekday: 'narrow' })(date) : short;
  };
  const selection: DayPickerProps =
    range || (from && to)
      ? {
          mode: 'range',
          selected: start && end && start <= end ? { from: toDate(start), to: toDate(end) } : undefined,
          onSelect: (_, date) => pick(date),
        }
      : { mode: 'single', selected: from ? toDate(from) : undefined, onSelect: (_, date) => pick(date) };

  return (
    <div ref={(element) => void (element && setDir(directionOf(element)))} data-part="calendar">
      <JumpContext.Provider value={{ wording, onJump: show }}>
        <DayPicker
          {...selection}
          autoFocus={autoFocus}
          timeZone="UTC"
          lang={locale}
          dir={dir}
          today={toDate(today)}
          month={toDate(month)}
          onMonthChange={show}
          numberOfMonths={months}
          weekStartsOn={weekStartOf(locale)}
          onDayMouseEnter={pending ? (date) => setPointed(toDay(date)) : undefined}
          onDayFocus={pending ? (date) => setPointed(toDay(date)) : undefined}
          components={COMPONENTS}
          classNames={CLASS_NAMES}
          formatters={{ formatCaption: monthName, formatWeekdayName: weekday }}
          labels={{
            labelGrid: monthName,
            labelWeekday: say({ weekday: 'long' }),
            labelDayButton: (date, { today }) =>
              `${today ? `${text.today}, ` : ''}${say({ ...LONG_DAY, weekday: 'long' })(date)}`,
            labelNav: () => '',
            labelPrevious: () => text.previousMonth,
            labelNext: () => text.nextMonth,
          }}
        />
      </JumpContext.Provider>
    </div>
  );
}
