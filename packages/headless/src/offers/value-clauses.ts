// Words that name values: `night`, `phase: climb`, `not texas`, `gulls`.
import type { Json } from 'filterform';
import type { NamedValue, Subject } from './catalog';
import { MOST_MATCHES, type Match, type NameMatch } from './lexicon';
import { listingCondition, scopePathOf } from './offer';
import { clause, lookUp, type Clause, type Reader } from './reader';
import { isUnspaced, termsOf, textOf, type Word } from './words';

type NamedValues = Match<{ readonly subject: Subject; readonly values: readonly Json[] }>;

/** Enough to put all of a kind before the first of them. */
const GAIN_OF_A_KIND = 0.1;

/** "Gulls" are the herring gull and the laughing gull together. */
function wholeKinds(matches: readonly NameMatch<NamedValue>[]): NamedValues[] {
  // A list that was cut short may lack some of the kind.
  const members = matches.length < MOST_MATCHES ? matches.filter(({ inflected }) => inflected) : [];
  return [...new Set(members.map(({ item }) => item.subject))].flatMap((subject) => {
    const own = members.filter(({ item }) => item.subject === subject);
    const values = [...new Set(own.map(({ item }) => item.value))];
    const [best] = own;
    // A value that is named in full is the one that was meant.
    if (!best || values.length < 2 || own.some(({ partial }) => !partial)) return [];
    return { item: { subject, values }, cost: best.cost - GAIN_OF_A_KIND, guessed: best.guessed };
  });
}

function namedValues(reader: Reader, words: readonly Word[]): NamedValues[] {
  const { text, vocabulary, catalog, found } = reader;
  const isSmall = (word: Word | undefined): boolean =>
    !!word && Object.values(vocabulary).some((kind) => kind.has(word.folded));
  // "in" may begin "Indiana", but only where it is all that was typed.
  const isAllTyped = textOf(text, words) === text.trim();
  if (words.every(isSmall) && !isAllTyped) return [];
  // The "a" of "a strike" is not the A-320's, though that of "vitamin a" is the vitamin's.
  const mustBeWhole = !isAllTyped && (isSmall(words[0]) || isSmall(words.at(-1)));
  // "Cost" is no slip for "Coast" where a field has that name.
  const isKnown = (term: string): boolean => [catalog.fields, catalog.values, found].some(({ knows }) => knows(term));
  const isSpelledRight = (): boolean => words.flatMap(({ folded }) => termsOf(folded)).every(isKnown);
  return [catalog.values, found].flatMap((lexicon) => {
    const matches = lookUp(reader, lexicon, words);
    const likely = matches.filter(
      ({ partial, guessed }) => !(partial && mustBeWhole) && !(guessed && isSpelledRight()),
    );
    const each = likely.map((match) => ({ ...match, item: { ...match.item, values: [match.item.value] } }));
    return [...(likely.length === matches.length ? wholeKinds(matches) : []), ...each];
  });
}

export function valueClauses(reader: Reader, words: readonly Word[]): Clause[] {
  const { not, filler } = reader.vocabulary;
  const last = words.length - 1;
  const denial = words.find(({ folded }, index) => not.has(folded) && (index < last || isUnspaced(folded)));
  const rest = words.filter(
    (word, index) => word !== denial && !(index > 0 && index < last && filler.has(word.folded)),
  );
  const write = (match: NamedValues, denied: boolean): Clause[] => {
    const { subject, values } = match.item;
    const isFalse = denied && values[0] === true && !scopePathOf(reader.resource, subject.target).length;
    const listing = isFalse ? { values: [false], excluded: false } : { values, excluded: denied };
    return clause(match, listingCondition(reader, subject.target, listing));
  };
  return [
    ...namedValues(reader, words).flatMap((match) => write(match, false)),
    ...(rest.length < words.length ? namedValues(reader, rest).flatMap((match) => write(match, !!denial)) : []),
  ];
}
