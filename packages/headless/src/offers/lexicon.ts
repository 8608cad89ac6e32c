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

/** The words that a term may stand for, each with its cost. A number is only ever itself, or begun while `typing`. */
function meaningsOf(term: string, typing: boolean, words: readonly string[]): Map<string, number> {
  const meanings = new Map<string, number>();
  const hasDigit = /\d/.test(term);
  const mayBegin = typing || isUnspaced(term) || (!hasDigit && term.length >= SHORTEST_BEGINNING);
  for (const word of words) {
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

function cheapest(meanings: ReadonlyMap<string, number>, words: readonly string[]): number {
  return words.reduce((least, word) => Math.min(least, meanings.get(word) ?? Infinity), Infinity);
}

function matchOf<Item>(name: Name<Item>, terms: readonly ReadonlyMap<string, number>[]): NameMatch<Item> | undefined {
  let cost = name.cost;
  let guessed = false;
  for (const meanings of terms) {
    const least = Math.min(cheapest(meanings, name.own), cheapest(meanings, name.context));
    if (least === Infinity) return undefined;
    cost += least;
    guessed ||= least === COSTS.mistyped;
  }
  const leftOut = name.own.filter((word) => !terms.some((meanings) => meanings.has(word))).length;
  const inflected = terms.some((meanings) => cheapest(meanings, name.own) === COSTS.otherEnding);
  return { item: name.item, cost: cost + COSTS.wordLeftOut * leftOut, guessed, partial: leftOut > 0, inflected };
}

/** Equal matches keep the order of `names`. */
export function createLexicon<Item>(names: readonly Name<Item>[]): Lexicon<Item> {
  const places = new Map<string, number[]>();
  for (const [index, { own }] of names.entries()) {
    for (const word of own) {
      if (!places.get(word)?.push(index)) places.set(word, [index]);
    }
  }
  const contexts = new Set(names.map(({ context }) => context));
  const words = [...new Set([...places.keys(), ...[...contexts].flat()])];
  const ofWhole = remembered((term) => meaningsOf(term, false, words));
  const ofTyping = remembered((term) => meaningsOf(term, true, words));

  function search(terms: readonly string[], typing: boolean): NameMatch<Item>[] {
    const meanings = terms.map((term, index) => (typing && index === terms.length - 1 ? ofTyping : ofWhole)(term));
    if (meanings.some(({ size }) => !size)) return [];
    const candidates = new Set(meanings.flatMap((each) => [...each.keys()].flatMap((word) => places.get(word) ?? [])));
    return [...Uint32Array.from(candidates).sort()]
      .flatMap((index) => matchOf(names[index] as Name<Item>, meanings) ?? [])
      .sort((a, b) => a.cost - b.cost)
      .slice(0, MOST_MATCHES);
  }
  const findWhole = remembered((text) => search(text.split(' '), false));
  const findTyping = remembered((text) => search(text.split(' '), true));

  return {
    find: (terms, typing) => (terms.length ? (typing ? findTyping : findWhole)(terms.join(' ')) : []),
    knows: (term) => [...ofWhole(term).values()].some((cost) => cost < COSTS.mistyped),
  };
}
