import { failureEnglish } from '../primitives/failure';

/** The part of the editors' wording that rows and chips need before any editor opens. */
export const cellEnglish = {
  value: (name: string): string => `${name} value`,
  choose: 'Choose…',
  enter: 'Enter a value',
  done: 'Done',
  ...failureEnglish,
  remove: (value: string): string => `Remove ${value}`,
  readAs: (value: string): string => `Read as ${value}.`,
  fullKeyboard: 'Show letters and signs',
  from: 'From',
  to: 'To',
  and: 'and',
  presets: 'Period',
  amount: 'Amount',
  unit: 'Unit',
};
