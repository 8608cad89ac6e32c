import { overlay } from '@filterform/core/internal';
import { ENGLISH_WORDS } from '@filterform/headless/internal';
import { cellEnglish } from './cell-messages';
import type { Wording } from './wording';

/** The wording of value editors. `name` is the label of a field, or the plural label of related records. */
const panelEnglish = {
  results: (count: string, name: string): string => `${count} ${name.toLowerCase()}`,

  /** What is understood in a typed phrase, and never shown. */
  words: ENGLISH_WORDS,
  cellReadAs: (cell: string, value: string): string => `“${cell}” was read as ${value}.`,
  notValid: 'Not valid',
  enterInteger: 'Enter a whole number, such as 140.',
  enterNumber: (example: string): string => `Enter a number, such as ${example}.`,
  enterDate: 'Enter a date, such as 2031-03-05.',
  enterDateTime: 'Enter a date and time, such as 2031-03-05 17:30.',
  enterTime: 'Enter a time, such as 17:30.',
  enterAmount: 'Enter a whole number above 0.',
  culprit: (value: string, advice: string): string => `“${value}” is not valid. ${advice}`,
  reversed: (from: string, to: string): string => `${from} is above ${to}. Put the lower first.`,
  reversedDates: (from: string, to: string): string => `${from} is after ${to}. Put the earlier first.`,
  swap: 'Swap values',

  until: 'to',
  emptyLeftOut: '(Empty) is left out',
  emptyIncluded: '(Empty) is included',

  search: (name: string): string => `Search ${name.toLowerCase()}`,
  searchOrAdd: 'Search, type or paste values',
  typeOrPaste: 'Type or paste values',
  pasteHint: 'Press Enter after each, or paste a column from a spreadsheet.',
  add: (value: string): string => `Add “${value}”`,
  added: (count: number): string => `Added ${count} ${count === 1 ? 'value' : 'values'}.`,
  showMore: 'Show more',
  loading: (name: string): string => `Loading ${name.toLowerCase()}…`,
  noMatch: (search: string): string => `Nothing matches “${search}”`,
  noMatchHint: 'Check the spelling or try a shorter word.',
  approximate: 'Counts are approximate, and may be too low.',
  noOptions: 'Nothing to choose from',
  clearSearch: 'Clear search',
  failed: (name: string): string => `Could not load ${name.toLowerCase()}`,
  failedHint: 'Your filter has not changed.',
  move: 'Move',
  toggle: 'Toggle',
  pick: 'Choose',

  today: 'Today',
  yesterday: 'Yesterday',
  lastDays: (count: number): string => `Last ${count} days`,
  thisMonth: 'This month',
  lastMonth: 'Last month',
  thisYear: 'This year',
  rollingWindow: 'Rolling window',
  dateRange: 'Date range',
  singleDay: 'Single day',
  direction: 'Direction',
  directions: {
    last: 'in the last',
    next: 'in the next',
    current: 'in this',
    back: 'going back',
    ahead: 'going ahead',
  },
  includeToday: 'Include today',
  preview: 'As of today, this means',
  startOfDay: 'start of day',
  endOfDay: 'end of day',
  timeZone: 'Time zone',
  movesDaily: 'The window moves forward each day at midnight.',
  movesAlways: 'The window moves forward with the clock.',
  movesByPeriod: 'The window is one whole calendar period, and moves on when the next begins.',
  days: (count: number): string => `${count.toLocaleString('en')} ${count === 1 ? 'day' : 'days'}`,
  calendar: 'Open calendar',
  month: 'Month',
  year: 'Year',
  previousMonth: 'Previous month',
  nextMonth: 'Next month',
};

export type EditorMessages = typeof cellEnglish & typeof panelEnglish;

export const english: EditorMessages = /* @__PURE__ */ Object.assign({}, cellEnglish, panelEnglish);

/** With the whole table of messages, which loads with the editors that need it. */
export type Worded<Base extends Wording = Wording> = Base & { readonly text: EditorMessages };

export function worded<Base extends Wording>(base: Base): Worded<Base> {
  return { ...base, text: overlay(english, base.overrides) };
}
