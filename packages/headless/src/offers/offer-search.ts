// The offers for typed text, best first.
import { english, overlay, searchFields, toTarget, type ValueMessages } from '@filterform/core/internal';
import type { Context, Target, ValueType } from 'filterform';
import type { FieldEntry, FieldTree } from '../fields/field-tree';
import { readPhrase, type PhraseReading } from '../reading/phrase';
import { createCatalog, lexiconOfFound, typeKey, type Catalog, type FoundValues, type Subject } from './catalog';
import { operatorsOn, type Offer, type OfferedCondition } from './offer';
import type { Reader } from './reader';
import { readSentence, unknownPart } from './sentence';
import { splitWords, textOf, vocabularyOf, type SentenceWords } from './words';

/** The user's language, and where words go that are no condition. */
export interface OfferOptions {
  readonly locale: string;
  readonly context: Pick<Context, 'now' | 'timeZone'>;
  /** The filter's messages. */
  readonly messages?: Readonly<Record<string, object | undefined>>;
  /** Such words go to the filter's search. Otherwise they become "contains" conditions on the fields that it looks in. */
  readonly usesSearch?: boolean;
}

/** An offer, and how it was come by. */
export interface FoundOffer {
  readonly offer: Offer;
  /** The conditions that words named, without those that stand for `text`. */
  readonly named: Offer['conditions'];
  /** The words that are searched for. */
  readonly text?: string;
  /** It needs no guess at a typing mistake, and leaves no word to be searched for. */
  readonly sure: boolean;
}

/** Keep it while the picker's level stays, since it holds the index. */
export interface OfferSearch {
  /** The same text and values always give the same offers. Searching for the whole text comes last. */
  readonly find: (text: string, found?: readonly FoundValues[]) => FoundOffer[];
  /** The related records, and the text fields, whose values are worth asking a source for. */
  readonly lookups: () => Readonly<Record<'records' | 'texts', readonly Target[]>>;
  /** The part of a text to ask the source about. Empty if there is none. */
  readonly unknownPart: (text: string) => string;
}

/** A reading that costs this much more than the best is noise beside it. */
const WORTH_SHOWING = 2.4;
/** Readings of several conditions are tall, and differ in one line. */
const MOST_SENTENCES = 3;
const MOST_CONTAINED = { fields: 8, words: 6 };
const NOTHING_FOUND: readonly FoundValues[] = [];

/** Conditions that select what a search would: each word is in one of the searched fields. */
function containing(tree: FieldTree, text: string): Offer['conditions'] | undefined {
  const names = searchFields(tree.resource);
  const words = text.split(/\s+/);
  if (names.length > MOST_CONTAINED.fields || words.length > MOST_CONTAINED.words) return undefined;
  const targets = names.map((field) => toTarget(tree.resource, { field }));
  return words.map((value) => targets.map((target): OfferedCondition => ({ ...target, operator: 'icontains', value })));
}

/** Reads phrases once for each kind of field, however many fields there are of that kind. */
function phraseReader(tree: FieldTree, options: OfferOptions): Reader['phrase'] {
  const operators = new Map<Subject, string[]>();
  const readings = new Map<string, PhraseReading[]>();
  return (text: string, type: ValueType, subject: Subject) => {
    const allowed = operators.get(subject) ?? operatorsOn(tree, subject.target);
    operators.set(subject, allowed);
    const key = `${typeKey(type)} ${allowed.join()} ${text}`;
    const read = readings.get(key) ?? readPhrase(text, type, { ...options, allows: (name) => allowed.includes(name) });
    readings.set(key, read);
    return read;
  };
}

/** Reads typed text as finished conditions on the fields under a level. It builds its index at the first search. */
export function createOfferSearch(level: FieldEntry, given: FieldTree, options: OfferOptions): OfferSearch {
  // A field that may have only one condition can still take another value.
  const tree = { ...given, taken: undefined };
  const { conditions: wording, sentence: ownSentence } = options.messages ?? {};
  const vocabulary = vocabularyOf((wording as { words?: SentenceWords } | undefined)?.words);
  const sentence: ValueMessages = overlay(english, ownSentence);
  const phrase = phraseReader(tree, options);
  const canSearch = !level.part && searchFields(tree.resource).length > 0;
  let built: Catalog | undefined;
  const byValues = new WeakMap<readonly FoundValues[], Pick<Reader, 'found' | 'finished'>>();

  function catalog(): Catalog {
    built ??= createCatalog(level, tree);
    return built;
  }

  function withText(named: Offer['conditions'], text: string): FoundOffer[] {
    if (!canSearch) return [];
    if (options.usesSearch) return [{ offer: { conditions: named, search: text }, named, text, sure: false }];
    const contained = containing(tree, text);
    return contained ? [{ offer: { conditions: [...named, ...contained] }, named, text, sure: false }] : [];
  }

  return {
    find(text, values = NOTHING_FOUND) {
      if (!text.trim()) return [];
      const known = byValues.get(values) ?? { found: lexiconOfFound(catalog(), values), finished: new Map() };
      byValues.set(values, known);
      const reader = { ...tree, ...known, text, vocabulary, sentence, phrase, catalog: catalog() };
      const readings = readSentence(reader, splitWords(text, vocabulary));
      const [best] = readings;
      const offers = readings
        .filter(({ cost, guessed }) => best && cost <= best.cost + WORTH_SHOWING && (best.guessed || !guessed))
        .slice(0, best && best.conditions.flat().length > 1 ? MOST_SENTENCES : undefined)
        .flatMap(({ conditions, unread, guessed }) =>
          unread.length
            ? withText(conditions, unread.map((word) => textOf(text, [word])).join(' '))
            : [{ offer: { conditions }, named: conditions, sure: !guessed }],
        );
      return [...offers, ...withText([], text.trim())];
    },
    lookups: () => ({
      records: catalog().records.map(({ target }) => target),
      texts: catalog().texts.map(({ target }) => target),
    }),
    unknownPart: (text) =>
      text ? unknownPart({ text, vocabulary, catalog: catalog() }, splitWords(text, vocabulary)) : '',
  };
}
