// The wording that only the lazy parts show, so that it loads with them.
import { overlay } from '@filterform/core/internal';
import { ENGLISH_OFFERS, ENGLISH_SENTENCE_WORDS } from '@filterform/headless/internal';
import { useMemo } from 'react';
import { inSentence } from '../primitives/in-sentence';
import { counted, type ConditionMessages } from './messages';
import { useView, type View } from './view';

export const deferredEnglish = {
  addFormula: 'Add formula',
  searchFields: 'Search fields',
  searchHint: 'Type a field, a value or a condition',
  searching: 'Looking for values…',
  offers: ENGLISH_OFFERS,
  offerMerges: 'Joins the values already chosen',
  words: ENGLISH_SENTENCE_WORDS,
  searchInside: (name) => `Search ${name} fields`,
  recent: 'Recent',
  fields: 'Fields',
  related: 'Related',
  fieldCount: (count) => counted(count, 'field'),
  typeCount: (count) => counted(count, 'type'),
  pickRecords: 'Choose from a list',
  pickType: 'Which type it is',
  pickPresence: 'Has any, or none',
  useKey: (key) => `Use the key “${key}”`,
  keyHint: 'Type a key',
  backTo: (name) => `Back to ${name}`,
  noFields: (search) => `No fields match “${search}”`,
  noFieldsHint: 'Check the spelling or try a shorter word.',
  clearSearch: 'Clear search',
  keys: { move: 'Move', open: 'Open', back: 'Back', choose: 'Choose' },
  quantified: (quantifier, name) =>
    `${{ some: 'Any', every: 'All', none: 'None' }[quantifier]} of the ${inSentence(name)}`,
  addAlternative: 'Or…',
  whichRecords: (name) => `Different ${inSentence(name)} may meet these conditions. Did you mean the same one?`,
  oneMayDiffer: 'With “Any”, one record that differs is enough. Did you mean that none may match?',
  sameRecord: 'The same record',
  separateRecords: 'Separate records',
  compareWithField: 'Compare with a field…',
  compareWithValue: 'Compare with a value…',
  duplicate: 'Duplicate',
  wrap: 'Wrap in a group',
  disable: 'Disable',
  collapse: 'Collapse',
  moveUp: 'Move up',
  moveDown: 'Move down',
  willMatch: (count, name) => `${count.toLocaleString('en')} ${inSentence(name)} will match`,
  showResults: (count, name) => `Show ${count.toLocaleString('en')} ${inSentence(name)}`,
  longFilter: (name, count) => `${name} under ${counted(count, 'condition')}.`,
  impossible: 'These conditions can never all hold, so nothing will match.',
  leavesOutEmpty: (field) => `The negation also leaves out rows where ${field} is empty.`,
  nilMatchesNothing: (field) => `Nothing equals nil, so rows where ${field} is empty are left out.`,
  keepEmpty: 'Keep them',
} satisfies Partial<ConditionMessages>;

export interface WordedView extends View {
  readonly text: ConditionMessages;
}

/** `useView`, with the whole table of messages. The view's own table already holds every entry that the app replaced. */
export function useWordedView(): WordedView {
  const view = useView();
  return useMemo(() => ({ ...view, text: overlay(deferredEnglish, view.text) as ConditionMessages }), [view]);
}
