/**
 * This folder makes finished conditions of whatever is typed into a field picker: `night`, `cost > 10k`, or a whole
 * sentence of them. This file cuts the text into words, and knows the few that join or deny the others.
 */
import { foldText } from 'filterform';

/** The small words of a sentence. Case and accents do not matter, and English is understood beside any language. */
export interface SentenceWords {
  readonly or: readonly string[];
  readonly and: readonly string[];
  /** Before a value it excludes the value, and before a field it asks for an empty one. It may be two words. */
  readonly not: readonly string[];
  /** After a field, it asks for an empty one, or for no money. */
  readonly nothing: readonly string[];
  /** Before a field, it asks for one that is not empty. */
  readonly has: readonly string[];
  /** Comparatives that stand for "more than", and for "less than". They may be several words. */
  readonly more: readonly string[];
  readonly less: readonly string[];
  /** Words that say nothing about a condition, and may be passed over. */
  readonly filler: readonly string[];
}

export const ENGLISH_SENTENCE_WORDS: SentenceWords = {
  or: ['or', 'nor'],
  and: ['and', 'but'],
  not: [
    ...['no', 'not', 'without', 'except', 'never', 'neither', 'excluding', 'outside', "isn't", "aren't"],
    ...['other than', 'apart from', 'all but', 'anything but', 'everything but', 'everyone but', 'anywhere but'],
  ],
  nothing: ['nothing'],
  has: ['has', 'have', 'with', 'any'],
  more: ['faster than', 'higher than', 'larger than', 'bigger than', 'longer than', 'heavier than', 'later than'],
  less: ['slower than', 'lower than', 'smaller than', 'shorter than', 'lighter than', 'cheaper than', 'earlier than'],
  filler: [
    ...'a an the is are was were in on at by of for where while when during that which recorded caused'.split(' '),
    ...'how many show me find list what there those everything anything everyone anywhere'.split(' '),
  ],
};

const SIGNS: Partial<SentenceWords> = {
  or: ['|'],
  and: [',', ';', '&', '、', '，', '،'],
  not: ['!='],
  filler: [':', '：', '=', '==', '?', '？'],
};

/** Without case and accents. To Unicode the stroke of ≠ is an accent, and dropping it would say the opposite. */
export function foldWord(text: string): string {
  return foldText(text.replaceAll('≠', '!='));
}

export type Vocabulary = Readonly<Record<keyof SentenceWords, ReadonlySet<string>>>;

export function vocabularyOf(own: Partial<SentenceWords> = {}): Vocabulary {
  const of = (kind: keyof SentenceWords): Set<string> =>
    new Set([ENGLISH_SENTENCE_WORDS, SIGNS, own].flatMap((words) => words[kind] ?? []).map(foldWord));
  return {
    or: of('or'),
    and: of('and'),
    not: of('not'),
    nothing: of('nothing'),
    has: of('has'),
    more: of('more'),
    less: of('less'),
    filler: of('filler'),
  };
}

/** A word or a sign, and its place in the text. */
export interface Word {
  readonly folded: string;
  readonly start: number;
  readonly end: number;
}

/** A comparison, a mark between words, or a word. A comma or colon between digits belongs to its number. */
const WORD = /[<>!=≤≥≠]+|[,;:&|?、，،：？]|(?:(?<=\d)[,:](?=\d)|[^\s<>!=≤≥≠,;:&|?、，،：？])+/gu;

/** Whether a word is of a script that puts no spaces between words. */
export function isUnspaced(word: string): boolean {
  return /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u.test(word);
}

/** Where there are no spaces, the joining and denying words are the only places at which to cut. */
function cutAtSmallWords(word: string, vocabulary: Vocabulary): string[] {
  const { or, and, not } = vocabulary;
  const small = isUnspaced(word) ? [...or, ...and, ...not].map((each) => each.normalize()).filter(isUnspaced) : [];
  const found = small.find((each) => word.includes(each));
  // One small word may hold another, as 或者 holds 或.
  if (!found || small.includes(word)) return [word];
  const at = word.indexOf(found);
  const pieces = [word.slice(0, at), found, word.slice(at + found.length)].filter(Boolean);
  return pieces.flatMap((piece) => cutAtSmallWords(piece, vocabulary));
}

export function splitWords(text: string, vocabulary: Vocabulary): Word[] {
  const words: Word[] = [];
  for (const match of text.matchAll(WORD)) {
    let start = match.index;
    for (const piece of cutAtSmallWords(match[0], vocabulary)) {
      const word = { folded: foldWord(piece), start, end: start + piece.length };
      const last = words.at(-1);
      // A denial is one word however it is spelled, so that the "but" of "everything but" joins nothing.
      const pair = `${last?.folded} ${word.folded}`;
      if (last && vocabulary.not.has(pair)) words.splice(-1, 1, { ...word, folded: pair, start: last.start });
      else words.push(word);
      start += piece.length;
    }
  }
  return words;
}

/** Some neighbouring words as they were typed. */
export function textOf(text: string, words: readonly Word[]): string {
  return words.length ? text.slice(words[0]?.start, words.at(-1)?.end) : '';
}

/** The runs of letters and digits in a name, folded. Names are compared by these. */
export function termsOf(name: string): string[] {
  // Most names are plain, and folding thousands of them would be felt.
  if (/^[ -~]*$/.test(name)) return name.toLowerCase().match(/[a-z\d]+/g) ?? [];
  return foldText(name).match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}
