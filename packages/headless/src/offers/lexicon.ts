// Finds named things by their words: whole, begun, with another ending, or mistyped.
import { meantWord } from '../fields/field-search';
import { isUnspaced } from './words';

export interface Name<Item> {
  readonly item: Item;
  /** The terms of the name itself. A search must have one of them. */
  readonly own: readonly string[];
  /** Terms that may stand beside it, as a field's do beside one of its values. */
  readonly context: readonly string[];
  /** Added to the cost of every match. */
  readonly cost: number;
}

export interface Match<Item> {
  readonly item: Item;
  /** Lower is better. */
  readonly cost: number;
  /** A term was taken for a typing mistake. */
  readonly guessed: boolean;
}

/** A match by name, and how much of the name it took. */
export interface NameMatch<Item> extends Match<Item> {
  /** Some words of the name were not typed. */
  readonly partial: boolean;
  /** A term is a word of the name with another ending, as a plural is. */
  readonly inflected: boolean;
}

export interface Lexicon<Item> {
  /** The best few, best first. With `typing`, the last term may be no more than the first letter of a word. */
  readonly find: (terms: readonly string[], typing?: boolean) => readonly NameMatch<Item>[];
  /** Whether a term is a word of some name, or the start of one. */
  readonly knows: (term: string) => boolean;
}

const COSTS = { begun: 0.8, otherEnding: 1, mistyped: 2.5, wordLeftOut: 0.4 };
export const MOST_MATCHES = 8;
/** Shorter terms resemble too many words. */
const SHORTEST_BEGINNING = 3;
const SHORTEST_STEM = 4;
const LONGEST_ENDING = 3;

/** Remembers a function's answers by its text. A picker is short-lived, and so are they. */
export function remembered<Answer>(compute: (key: string) => Answer): (key: string) => Answer {
  const answers = new Map<string, Answer>();
  return (key) => {
    if (!answers.has(key)) answers.set(key, compute(key));
    return answers.get(key) as Answer;
  };
}

type Meanings = ReadonlyMap<string, number>;

/** The words that a term may stand for, each with its cost. A number is only ever itself, or begun while `typing`. */
function meaningsOf(term: string, typing: boolean, words: readonly string[]): Map<string, number> {
  const meanings = new Map<string, number>();
  const hasDigit = /\d/.test(term);
  const mayBegin = typing || isUnspaced(term) || (!hasDigit && term.length >= SHORTEST_BEGINNING);
  const first = term.charCodeAt(0);
  for (const word of words) {
    if (word.charCodeAt(0) !== first) continue;
    const isStem =
      !hasDigit &&
      (word.length >= SHORTEST_STEM
        ? term.length - word.length <= LONGEST_ENDING
        : word.length === SHORTEST_STEM - 1 && term === `${word}s`);
    if (word === term) meanings.set(word, 0);
    else if (mayBegin && word.startsWith(term)) meanings.set(word, COSTS.begun);
    else if (isStem && term.startsWith(word)) meanings.set(word, COSTS.otherEnding);
  }
  const meant = meanings.size ? undefined : meantWord(term, words);
  return meant === undefined ? meanings : new Map([[meant, COSTS.mistyped]]);
}

function cheapest(meanings: Meanings, words: readonly string[]): number {
  return words.reduce((least, word) => Math.min(least, meanings.get(word) ?? Infinity), Infinity);
}

/** Infinite if a term stands for none of the name's words. */
function costOf({ own, context, cost }: Name<unknown>, terms: readonly Meanings[]): number {
  let sum = cost;
  for (const meanings of terms) sum += Math.min(cheapest(meanings, own), cheapest(meanings, context));
  for (const word of own) if (!isTyped(word, terms)) sum += COSTS.wordLeftOut;
  return sum;
}

function isTyped(word: string, terms: readonly Meanings[]): boolean {
  return terms.some((meanings) => meanings.has(word));
}

function matchOf<Item>(name: Name<Item>, terms: readonly Meanings[]): NameMatch<Item> {
  const { item, own, context } = name;
  return {
    item,
    cost: costOf(name, terms),
    guessed: terms.some((meanings) => cheapest(meanings, [...own, ...context]) === COSTS.mistyped),
    partial: !own.every((word) => isTyped(word, terms)),
    inflected: terms.some((meanings) => cheapest(meanings, own) === COSTS.otherEnding),
  };
}

/** Equal matches keep the order of `names`. */
export function createLexicon<Item>(names: readonly Name<Item>[]): Lexicon<Item> {
  const places = new Map<string, number[]>();
  for (const [index, { own }] of names.entries()) {
    for (const word of own) {
      if (!places.get(word)?.push(index)) places.set(word, [index]);
    }
  }
  for (const { context } of names) for (const word of context) if (!places.has(word)) places.set(word, []);
  const words = [...places.keys()];
  const ofWhole = remembered((term) => meaningsOf(term, false, words));
  const ofTyping = remembered((term) => meaningsOf(term, true, words));

  function search(terms: readonly string[], typing: boolean): NameMatch<Item>[] {
    const meanings = terms.map((term, index) => (typing && index === terms.length - 1 ? ofTyping : ofWhole)(term));
    if (meanings.some(({ size }) => !size)) return [];
    const isCandidate = new Uint8Array(names.length);
    for (const each of meanings)
      for (const word of each.keys()) for (const index of places.get(word) ?? []) isCandidate[index] = 1;
    // One letter may begin thousands of names, so only the best few are ever kept.
    const best: NameMatch<Item>[] = [];
    for (let index = isCandidate.indexOf(1); index >= 0; index = isCandidate.indexOf(1, index + 1)) {
      const name = names[index] as Name<Item>;
      const cost = costOf(name, meanings);
      if (cost >= (best[MOST_MATCHES - 1]?.cost ?? Infinity)) continue;
      best.splice(best.findLastIndex((other) => other.cost <= cost) + 1, 0, matchOf(name, meanings));
    }
    return best.slice(0, MOST_MATCHES);
  }
  const findWhole = remembered((text) => search(text.split(' '), false));
  const findTyping = remembered((text) => search(text.split(' '), true));

  return {
    find: (terms, typing) => (terms.length ? (typing ? findTyping : findWhole)(terms.join(' ')) : []),
    knows: (term) => [...ofWhole(term).values()].some((cost) => cost < COSTS.mistyped),
  };
}
