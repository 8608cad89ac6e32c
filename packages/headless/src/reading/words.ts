// The few words of a phrase that Intl does not know, and how text is matched against them.
import { english, factsOf, overlay, type ValueMessages } from '@filterform/core/internal';
import { foldText } from 'filterform';
import { toAscii } from './characters';

/** The ways to say each thing. `#` stands for a value. Case, accents and the space around `#` do not matter. */
export interface PhraseWords {
  readonly exactly: readonly string[];
  readonly not: readonly string[];
  readonly above: readonly string[];
  readonly atLeast: readonly string[];
  readonly below: readonly string[];
  readonly atMost: readonly string[];
  /** With two values. */
  readonly range: readonly string[];
  /** `#` is a length of time, such as "30 days". */
  readonly last: readonly string[];
  readonly next: readonly string[];
  /** `#` is 1 to 4. */
  readonly quarter: readonly string[];
}

/** These are understood in every language, beside its own. */
export const ENGLISH_WORDS: PhraseWords = {
  exactly: ['=#', '==#', 'in #', 'in the #', 'during #', 'exactly #'],
  not: ['!=#', '<>#', '≠#', 'not #', 'except #', 'excluding #', 'outside #', 'other than #'],
  above: ['>#', 'over #', 'above #', 'more than #', 'greater than #', 'after #'],
  atLeast: ['>=#', '≥#', '#+', '#..', 'at least #', 'from #', 'since #', '# or more', '# or later'],
  below: ['<#', 'under #', 'below #', 'less than #', 'fewer than #', 'before #'],
  atMost: ['<=#', '≤#', '..#', 'at most #', 'up to #', 'until #', '# or less', '# or earlier'],
  range: ['#..#', '#-#', '#—#', '#~#', '#〜#', '# to #', 'from # to #', '# and #', 'between # and #'],
  last: ['last #', 'past #'],
  next: ['next #', 'coming #'],
  quarter: ['Q#', '#Q', 'quarter #'],
};

/** The parts of a filter's `messages` that phrases are read by. */
export interface PhraseMessages {
  readonly sentence?: object;
  readonly editors?: object;
}

/** All that a language and English can say. */
export interface Vocabulary {
  readonly words: PhraseWords;
  readonly sentences: readonly ValueMessages[];
}

/** The operators whose labels, as chips print them, say the same as each kind of word. */
const LABELLED: Readonly<Partial<Record<keyof PhraseWords, readonly string[]>>> = {
  exactly: ['eq', 'on', 'within', 'between'],
  not: ['is_not', 'not_between'],
  above: ['greater_than', 'after'],
  atLeast: ['greater_than_or_equal', 'on_or_after'],
  below: ['less_than', 'before'],
  atMost: ['less_than_or_equal', 'on_or_before'],
};

const NO_MESSAGES: PhraseMessages = {};
/** Only memos: the vocabulary of each table of messages, and the folded pieces of each list of templates. */
const vocabularies = new WeakMap<PhraseMessages, Vocabulary>();
const foldedTemplates = new WeakMap<readonly string[], readonly (readonly string[])[]>();

/** A language's words, with those that it prints for operators and ranges. */
export function vocabularyOf(messages = NO_MESSAGES): Vocabulary {
  const known = vocabularies.get(messages);
  if (known) return known;
  const sentence = overlay(english, messages.sentence);
  const own: Partial<PhraseWords> = (messages.editors as { words?: PhraseWords } | undefined)?.words ?? {};
  const printed: Partial<PhraseWords> = {
    range: [sentence.range('#', '#')],
    atLeast: [sentence.rangeFrom('#')],
    atMost: [sentence.rangeTo('#')],
  };
  const words = { ...ENGLISH_WORDS };
  for (const kind of Object.keys(words) as (keyof PhraseWords)[]) {
    const labels = (LABELLED[kind] ?? []).flatMap((name) => [sentence.operators[name], factsOf(name).label]);
    const labelled = labels.flatMap((label) => (label ? `${label} #` : []));
    words[kind] = [...new Set([...(own[kind] ?? []), ...words[kind], ...(printed[kind] ?? []), ...labelled])];
  }
  const vocabulary = { words, sentences: [...new Set([sentence, english])] };
  vocabularies.set(messages, vocabulary);
  return vocabulary;
}

/** Without case and accents, and of the same length, so that a position in it is one in the original. */
export function foldInPlace(text: string): string {
  // To Unicode the stroke of ≠ is an accent.
  return text.replace(/[^a-z\d ≠]/g, (character) => foldText(character)[0] ?? character);
}

/** Every way in which text fits one of the templates: for each, what stands in the place of each `#`. */
export function fillings(text: string, templates: readonly string[]): string[][] {
  const folded = foldInPlace(text);
  const cut =
    foldedTemplates.get(templates) ??
    templates.map((template) => template.split('#').map((piece) => foldInPlace(toAscii(piece))));
  foldedTemplates.set(templates, cut);
  return cut.flatMap(([opening = '', ...rest]) => {
    const closing = rest.pop() ?? '';
    const [middle] = rest;
    if (!folded.startsWith(opening) || !folded.endsWith(closing)) return [];
    const [start, end] = [opening.length, text.length - closing.length];
    const found = middle === undefined ? [[text.slice(start, end)]] : [];
    for (let at = start; middle && at < end; at++) {
      if (folded.startsWith(middle, at)) found.push([text.slice(start, at), text.slice(at + middle.length, end)]);
    }
    return found.map((parts) => parts.map((part) => part.trim())).filter((parts) => parts.every(Boolean));
  });
}
