import { ENGLISH_CHOICES } from '@filterform/headless/internal';
import type { Quantifier } from 'filterform';
import type { GroupMatch, OfferMessages, OperatorChoiceMessages, SentenceWords } from 'filterform/headless';
import { inSentence } from '../primitives/in-sentence';
import type { deferredEnglish } from './deferred-messages';

/** The wording of chips and the builder. In a template, `{name}` marks where a control goes. */
export interface ConditionMessages {
  readonly bar: string;
  readonly builder: string;
  readonly filter: string;
  readonly addFilter: string;
  readonly condition: string;
  readonly addCondition: string;
  readonly group: string;
  readonly addGroup: string;
  readonly formula: string;
  readonly addFormula: string;
  readonly formulaHint: string;
  readonly clear: string;
  readonly close: string;
  readonly done: string;
  readonly openInBuilder: string;

  readonly field: string;
  readonly chooseField: string;
  readonly searchFields: string;
  /** In the empty search box of the field picker. */
  readonly searchHint: string;
  readonly searching: string;
  readonly offers: OfferMessages;
  /** Under an offer whose value joins a condition. */
  readonly offerMerges: string;
  /** What the field picker understands in a sentence, beside English. */
  readonly words: SentenceWords;
  readonly searchInside: (name: string) => string;
  readonly recent: string;
  readonly fields: string;
  readonly related: string;
  readonly fieldCount: (count: number) => string;
  readonly typeCount: (count: number) => string;
  readonly pickRecords: string;
  readonly pickType: string;
  readonly pickPresence: string;
  readonly useKey: (key: string) => string;
  readonly keyHint: string;
  readonly backTo: (name: string) => string;
  readonly noFields: (search: string) => string;
  readonly noFieldsHint: string;
  readonly clearSearch: string;
  readonly keys: Readonly<Record<'move' | 'open' | 'back' | 'choose', string>>;

  readonly operator: string;
  readonly operators: OperatorChoiceMessages;
  readonly memberType: string;
  readonly asMember: string;
  readonly anyMember: string;
  readonly sharedRow: string;

  readonly match: string;
  readonly matches: Readonly<Record<GroupMatch, string>>;
  /** With `{match}`. */
  readonly groupSentence: string;
  readonly quantifier: string;
  readonly quantifiers: Readonly<Record<Quantifier, string>>;
  readonly relationship: string;
  /** With `{quantifier}`, `{path}` and `{match}`. `bare` has no conditions, and so no `{match}`. */
  readonly scopeSentences: Readonly<Record<Quantifier | 'bare', string>>;
  readonly groupChip: (match: GroupMatch, count: number) => string;
  readonly scopeChip: (quantifier: Quantifier, name: string, count: number) => string;
  /** The word before a chip's related records: "No" Strikes › Phase is Taxi. */
  readonly chipQuantifiers: Readonly<Record<Quantifier, string>>;
  /** A line of that word's menu. */
  readonly quantified: (quantifier: Quantifier, name: string) => string;
  /** Before several conditions that each related record is tested against together. */
  readonly scopeLead: (quantifier: Quantifier, name: string) => string;
  readonly joiners: Readonly<Record<'and' | 'or', string>>;
  readonly addAlternative: string;
  readonly whichRecords: (name: string) => string;
  readonly sameRecord: string;
  /** Asked of "Any … is not …". The answers are `quantified`. */
  readonly oneMayDiffer: string;
  readonly separateRecords: string;
  readonly compareWithField: string;
  readonly compareWithValue: string;
  readonly conditionCount: (count: number) => string;
  readonly not: string;
  readonly disabled: string;
  readonly locked: string;

  readonly actionsFor: (name: string) => string;
  readonly duplicate: string;
  readonly wrap: string;
  readonly disable: string;
  readonly enable: string;
  readonly removeNot: string;
  readonly collapse: string;
  readonly expand: string;
  readonly moveUp: string;
  readonly moveDown: string;
  readonly remove: string;
  readonly removeFilter: (name: string) => string;
  /** The name of a `FieldFilter`'s button. */
  readonly filterBy: (name: string, active: boolean) => string;
  readonly otherConditions: string;

  readonly undo: string;
  readonly redo: string;
  readonly reset: string;
  readonly apply: string;
  readonly fixToApply: (count: number) => string;
  /** `name` is the resource's label for one record, and its plural otherwise. */
  readonly willMatch: (count: number, name: string) => string;
  readonly showResults: (count: number, name: string) => string;
  readonly longFilter: (name: string, count: number) => string;
  readonly impossible: string;
  readonly leavesOutEmpty: (field: string) => string;
  readonly nilMatchesNothing: (field: string) => string;
  readonly keepEmpty: string;

  /** For screen readers. */
  readonly said: {
    readonly added: (name: string) => string;
    readonly removed: (name: string) => string;
    readonly selected: string;
    readonly moved: (name: string, position: number, count: number, group: string) => string;
    readonly cleared: string;
    readonly undone: string;
    readonly redone: string;
    readonly applied: string;
    readonly reset: string;
  };
}

// A page's first number format takes tens of milliseconds to load, and a small count needs none.
export const counted = (count: number, noun: string): string =>
  `${count < 1000 ? count : count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** What the first paint needs. The rest is in `deferred-messages.ts`. */
export type FirstMessages = Omit<ConditionMessages, keyof typeof deferredEnglish>;

export const english: FirstMessages = {
  bar: 'Filters',
  builder: 'Filter builder',
  filter: 'Filter',
  addFilter: 'Add filter',
  condition: 'Condition',
  addCondition: 'Add condition',
  group: 'Group',
  addGroup: 'Add group',
  formula: 'Formula',
  formulaHint: 'Such as price * quantity > 100',
  clear: 'Clear',
  close: 'Close',
  done: 'Done',
  openInBuilder: 'Open in Builder',

  field: 'Field',
  chooseField: 'Choose a field…',

  operator: 'Operator',
  operators: ENGLISH_CHOICES,
  memberType: 'Type',
  asMember: 'as',
  anyMember: 'any type',
  sharedRow: 'Conditions on this path all test the same related record.',

  match: 'Match',
  matches: { all: 'all', any: 'any', none: 'none', notAll: 'not all' },
  groupSentence: 'Match {match} of',
  quantifier: 'How many',
  quantifiers: { some: 'At least one', every: 'All', none: 'None' },
  relationship: 'Related records',
  scopeSentences: {
    some: '{quantifier} of the {path} matches {match} of',
    every: '{quantifier} of the {path} match {match} of',
    none: '{quantifier} of the {path} match {match} of',
    bare: '{quantifier} of the {path}',
  },
  groupChip: (match, count) =>
    `${{ all: 'All', any: 'Any', none: 'None', notAll: 'Not all' }[match]} of ${counted(count, 'condition')}`,
  scopeChip: (quantifier, name, count) =>
    count || quantifier === 'every'
      ? `${{ some: 'Some', every: 'All', none: 'No' }[quantifier]} ${inSentence(name)} with ${counted(count, 'condition')}`
      : `Has ${quantifier === 'none' ? 'no ' : ''}${inSentence(name)}`,
  chipQuantifiers: { some: 'Any', every: 'All', none: 'No' },
  scopeLead: (quantifier, name) =>
    `${{ some: 'One', every: 'All', none: 'None' }[quantifier]} of the ${inSentence(name)}:`,
  joiners: { and: 'and', or: 'or' },
  conditionCount: (count) => counted(count, 'condition'),
  not: 'Not',
  disabled: 'Disabled',
  locked: 'Locked',

  actionsFor: (name) => `Actions for ${name}`,
  enable: 'Enable',
  removeNot: 'Remove “Not”',
  expand: 'Expand',
  remove: 'Remove',
  removeFilter: (name) => `Remove filter: ${name}`,
  filterBy: (name, active) => `Filter by ${name}${active ? ', active' : ''}`,
  otherConditions: 'Other conditions on this field apply too.',

  undo: 'Undo',
  redo: 'Redo',
  reset: 'Reset',
  apply: 'Apply',
  fixToApply: (count) => `Fix ${counted(count, 'condition')} to apply`,

  said: {
    added: (name) => `Added ${name}`,
    removed: (name) => `Removed ${name}`,
    selected: 'Selected. Press Backspace again to remove.',
    moved: (name, position, count, group) => `Moved ${name} to position ${position} of ${count} in ${group}`,
    cleared: 'Filters cleared',
    undone: 'Change undone',
    redone: 'Change redone',
    applied: 'Filters applied',
    reset: 'Changes discarded',
  },
};
