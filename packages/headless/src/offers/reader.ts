// What every kind of clause is read with.
import type { ValueMessages } from '@filterform/core/internal';
import type { ValueType } from 'filterform';
import type { PhraseReading } from '../reading/phrase';
import type { Catalog, NamedValue, Subject } from './catalog';
import type { Lexicon, Match, NameMatch } from './lexicon';
import type { Ground, OfferedCondition } from './offer';
import { termsOf, type Vocabulary, type Word } from './words';

/** All that reading one text needs. */
export interface Reader extends Ground {
  readonly text: string;
  readonly vocabulary: Vocabulary;
  readonly catalog: Catalog;
  readonly found: Lexicon<NamedValue>;
  readonly sentence: ValueMessages;
  /** The clauses of words that the user has typed past, by their text. Every later key would find the same. */
  readonly finished: Map<string, readonly Clause[]>;
  /** A number or a date with its comparison, under the operators that a subject allows. */
  readonly phrase: (text: string, type: ValueType, subject: Subject) => readonly PhraseReading[];
}

export type Clause = Match<OfferedCondition>;

export function clause(from: Match<unknown>, item: OfferedCondition | undefined, extra = 0): Clause[] {
  return item ? [{ item, cost: from.cost + extra, guessed: from.guessed }] : [];
}

/** Looks words up by their terms. The last word of the text may be only begun. */
export function lookUp<Item>(
  { text }: Reader,
  lexicon: Lexicon<Item>,
  words: readonly Word[],
): readonly NameMatch<Item>[] {
  const terms = words.map(({ folded }) => termsOf(folded));
  const isBounded = !!terms[0]?.length && !!terms.at(-1)?.length;
  const hasComparison = words.some(({ folded }) => /[<>!≤≥]/.test(folded));
  return isBounded && !hasComparison ? lexicon.find(terms.flat(), words.at(-1)?.end === text.length) : [];
}
