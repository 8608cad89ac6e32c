// The English templates of whole sentences.
import { english, type SentenceMessages } from './messages';

const englishTests = {
  flag: '{field} {operator}',
  any_of: '{field} is {value}',
  in: '{field} is {value}',
  type_in: '{field} is {value}',
  not_in: '{field} is not {value}',
  has_all: '{field} has {value}',
  intersects: '{field} has {value}',
  on: '{field} is on {value}',
  before: '{field} is before {value}',
  after: '{field} is after {value}',
  on_or_before: '{field} is on or before {value}',
  on_or_after: '{field} is on or after {value}',
  within: '{field} is {value}',
  within_rolling: '{field} is in the {value}',
  between: '{field} is between {value}',
  between_open: '{field} is {value}',
  not_between: '{field} is not between {value}',
  not_between_open: '{field} is not {value}',
  greater_than: '{field} is more than {value}',
  greater_than_or_equal: '{field} is at least {value}',
  less_than: '{field} is less than {value}',
  less_than_or_equal: '{field} is at most {value}',
};

/** The templates that every language must have, since an absent one would stay English. */
export type TestTemplateName = keyof typeof englishTests;

export const sentenceEnglish: SentenceMessages = {
  ...english,
  tests: englishTests,
  test: '{field} {operator} {value}',
  all: '{resource}, unfiltered.',
  where: '{resource} where {conditions}.',
  and: { pair: ' and ', middle: ', ', last: ', and ' },
  or: { pair: ' or ', middle: ', ', last: ', or ' },
  scopes: {
    some: 'at least one of the {name} matches ({conditions})',
    none: 'none of the {name} match ({conditions})',
    every: 'all of the {name} match ({conditions})',
    someBare: 'there are {name}',
    noneBare: 'there are no {name}',
  },
};
