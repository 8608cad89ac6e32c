// Cuts a sentence into conditions. Of all the ways to do so, it keeps the few that cost least at each word.
import { jsonEquals } from '@filterform/core/internal';
import { describeField, pickTarget } from '../fields/field-info';
import { targetKey } from '../fields/field-tree';
import { clausesOf } from './clauses';
import { listingCondition, listingOf, scopePathOf, type Ground, type Offer, type OfferedCondition } from './offer';
import type { Clause, Reader } from './reader';
import { termsOf, textOf, type Word } from './words';

/** One way to read the words so far. */
export interface Reading {
  readonly conditions: Offer['conditions'];
  /** Words that are no part of any condition. They are searched for, and never dropped. */
  readonly unread: readonly Word[];
  readonly cost: number;
  readonly guessed: boolean;
  /** The last word that meant something: a condition's, an "or" that awaits its other side, or one that is unread. */
  readonly after?: 'condition' | 'or' | 'unread';
}

const COSTS = { condition: 1, filler: 0.05, unread: 3.6, otherField: 0.5 };
const MOST_READINGS = 12;
const LONGEST_CLAUSE = 9;
const LONGEST_SENTENCE = 40;

/** One condition that lists the values of both, if they are on one field and on the same side. */
export function mergeValues(
  ground: Ground,
  first: OfferedCondition,
  second: OfferedCondition,
): OfferedCondition | undefined {
  if (targetKey(first) !== targetKey(second) || !jsonEquals(first.arguments ?? {}, second.arguments ?? {}))
    return undefined;
  const [left, right] = [first, second].map((each) => listingOf(ground.resource, each));
  if (!left || left.excluded !== right?.excluded) return undefined;
  const added = right.values.filter((value) => !left.values.some((other) => jsonEquals(value, other)));
  if (!added.length) return first;
  return listingCondition(ground, pickTarget(first), { ...left, values: [...left.values, ...added] });
}

/** In "not texas or ohio", the second value is excluded as the first is. */
function onSideOf(ground: Ground, before: OfferedCondition, next: OfferedCondition): OfferedCondition {
  const listing = listingOf(ground.resource, before)?.excluded && listingOf(ground.resource, next);
  return (listing && listingCondition(ground, pickTarget(next), { ...listing, excluded: true })) || next;
}

/** A row has one state, so "texas, ohio" can only mean either. It may have several tags, or related records. */
function holdsOneValue({ resource }: Ground, condition: OfferedCondition): boolean {
  return !describeField(resource, condition).ref?.type.items && !scopePathOf(resource, condition).length;
}

function withClause(ground: Ground, reading: Reading, { item, cost, guessed }: Clause): Reading {
  const next = (conditions: Offer['conditions'], extra = 0): Reading => ({
    conditions,
    unread: reading.unread,
    cost: reading.cost + COSTS.condition + cost + extra,
    guessed: reading.guessed || guessed,
    after: 'condition',
  });
  const earlier = reading.conditions.slice(0, -1);
  const alternatives = reading.conditions.at(-1) ?? [];
  const last = alternatives.at(-1);
  if (last && reading.after === 'or') {
    const merged = mergeValues(ground, last, onSideOf(ground, last, item));
    if (merged) return next([...earlier, [...alternatives.slice(0, -1), merged]]);
    return next([...earlier, [...alternatives, item]], targetKey(last) === targetKey(item) ? 0 : COSTS.otherField);
  }
  const merged = last && alternatives.length === 1 && holdsOneValue(ground, item) && mergeValues(ground, last, item);
  return next(merged ? [...earlier, [merged]] : [...reading.conditions, [item]]);
}

/** What a word can be besides a part of a condition. */
function withLoneWord(reader: Reader, reading: Reading, word: Word): Reading[] {
  const { or, and, not, has, filler } = reader.vocabulary;
  const { folded } = word;
  if (or.has(folded)) return reading.after === 'condition' ? [{ ...reading, after: 'or' }] : [];
  // To search for the word after a "not" would find the opposite of what was asked.
  if (not.has(folded)) return [];
  const { label, pluralLabel } = reader.resource;
  const namesTheRows = termsOf(`${label} ${pluralLabel}`).includes(folded);
  if (namesTheRows || [and, has, filler].some((words) => words.has(folded)))
    return [{ ...reading, cost: reading.cost + COSTS.filler }];
  if (reading.after === 'or' || !termsOf(folded).length) return [];
  return [{ ...reading, unread: [...reading.unread, word], cost: reading.cost + COSTS.unread, after: 'unread' }];
}

function cheapest(readings: readonly Reading[]): Reading[] {
  const kept = new Map<string, Reading>();
  for (const reading of readings.toSorted((a, b) => a.cost - b.cost)) {
    const key = JSON.stringify([reading.conditions, reading.unread.map(({ start }) => start), reading.after === 'or']);
    if (!kept.has(key)) kept.set(key, reading);
    if (kept.size === MOST_READINGS) break;
  }
  return [...kept.values()];
}

/** The likeliest readings that hold a condition, best first. "Or" binds more tightly than a comma or "and". */
export function readSentence(reader: Reader, words: readonly Word[]): Reading[] {
  if (words.length > LONGEST_SENTENCE) return [];
  const upTo: Reading[][] = [[{ conditions: [], unread: [], cost: 0, guessed: false }]];
  for (const [index, word] of words.entries()) {
    const readings = (upTo[index] ?? []).flatMap((reading) => withLoneWord(reader, reading, word));
    for (let start = Math.max(0, index + 1 - LONGEST_CLAUSE); start <= index; start++) {
      const before = upTo[start] ?? [];
      const clauses = before.length ? clausesOf(reader, words.slice(start, index + 1)) : [];
      for (const clause of clauses.slice(0, MOST_READINGS))
        readings.push(...before.map((reading) => withClause(reader, reading, clause)));
    }
    upTo.push(cheapest(readings));
  }
  return cheapest((upTo.at(-1) ?? []).map((reading) => ({ ...reading, after: undefined }))).filter(
    ({ conditions }) => conditions.length,
  );
}

/** What to ask a source about: the longest run of words that the schema has no name for, or else a lone name. */
export function unknownPart(reader: Pick<Reader, 'text' | 'catalog' | 'vocabulary'>, words: readonly Word[]): string {
  const { text, catalog, vocabulary } = reader;
  const isName = ({ folded }: Word): boolean =>
    /^\p{L}/u.test(folded) && !Object.values(vocabulary).some((kind) => kind.has(folded));
  const isKnown = (term: string): boolean => catalog.fields.knows(term) || catalog.values.knows(term);
  let longest: Word[] = [];
  let run: Word[] = [];
  for (const word of words) {
    run = isName(word) && !termsOf(word.folded).every(isKnown) ? [...run, word] : [];
    if (run.length > longest.length) longest = run;
  }
  return textOf(text, words.length <= 2 && words.every(isName) ? words : longest);
}
