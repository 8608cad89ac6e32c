'use client';
// A calendar's heading, from which any month of any year is two choices away.
import { wallFormat } from '@filterform/headless/internal';
import { useState, type ReactElement } from 'react';
import type { Worded } from '../messages';

export interface MonthJumpProps {
  readonly wording: Worded;
  readonly month: Date;
  readonly onJump: (month: Date) => void;
}

/** How far the list of years reaches. */
const YEARS_BACK = 100;
const YEARS_AHEAD = 30;

function firstOf(year: number, month: number): Date {
  // `Date.UTC` would take a year below 100 for one in the 1900s.
  return new Date(new Date(0).setUTCFullYear(year, month));
}

/** Native lists, since they jump to a typed year, and are a wheel on a phone. */
export function MonthJump({ wording: { locale, text }, month, onJump }: MonthJumpProps): ReactElement {
  const [year, index] = [month.getUTCFullYear(), month.getUTCMonth()];
  // The list moves only when the calendar leaves it, since a change to it cuts short a year that is being typed.
  const [around, setAround] = useState(year);
  if (year < around - YEARS_BACK || year > around + YEARS_AHEAD) setAround(year);
  const first = Math.max(1, around - YEARS_BACK);
  const years = Array.from({ length: Math.min(9999, around + YEARS_AHEAD) - first + 1 }, (_, step) => first + step);
  const [monthName, yearName] = [wallFormat(locale, { month: 'long' }), wallFormat(locale, { year: 'numeric' })];
  const lists = [
    <select
      key="month"
      className="ff-month-jump"
      aria-label={text.month}
      value={index}
      onChange={({ target }) => onJump(firstOf(year, Number(target.value)))}
    >
      {Array.from({ length: 12 }, (_, each) => (
        <option key={each} value={each}>
          {monthName.format(firstOf(2001, each))}
        </option>
      ))}
    </select>,
    <select
      key="year"
      className="ff-month-jump"
      aria-label={text.year}
      value={year}
      onChange={({ target }) => onJump(firstOf(Number(target.value), index))}
    >
      {years.map((each) => (
        <option key={each} value={each}>
          {yearName.format(firstOf(each, 0))}
        </option>
      ))}
    </select>,
  ];
  const [opening] = wallFormat(locale, { year: 'numeric', month: 'long' }).formatToParts(month);
  return <div className="ff-month-name">{opening?.type === 'year' ? lists.reverse() : lists}</div>;
}
