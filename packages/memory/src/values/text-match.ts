// Tests of text. Where case is ignored, a text passes if its lower case does, as in PostgreSQL, or its folded form.
import { readPattern, type PatternTest } from 'filterform/backend';
import type { Fold } from './text-rules';

export type TextTest = (text: string) => boolean;

const ANY_RUN = -1;
const ANY_ONE = -2;

/** A pattern's pieces as code points and wildcards. */
function tokensOf({ pieces }: PatternTest): number[] {
  return pieces.flatMap((piece) => {
    if (typeof piece === 'string') return Array.from(piece, (character) => character.codePointAt(0) ?? 0);
    return piece.any === 'text' ? ANY_RUN : ANY_ONE;
  });
}

const widthAt = (text: string, index: number): number => ((text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1);

/** Only the latest `%` is ever retried, so the work is at most the text's length times the pattern's. */
function matchTokens(tokens: readonly number[], text: string): boolean {
  let [token, index, retryToken, retryIndex] = [0, 0, -1, 0];
  while (index < text.length) {
    const wanted = tokens[token];
    if (wanted === ANY_RUN) {
      token++;
      retryToken = token;
      retryIndex = index;
      if (token === tokens.length) return true;
    } else if (wanted === ANY_ONE || wanted === text.codePointAt(index)) {
      token++;
      index += widthAt(text, index);
    } else if (retryToken < 0) {
      return false;
    } else {
      token = retryToken;
      retryIndex += widthAt(text, retryIndex);
      index = retryIndex;
    }
  }
  return token + (tokens[token] === ANY_RUN ? 1 : 0) === tokens.length;
}

const NOT_ASCII = /[\u0080-\uffff]/;

export const isAscii = (text: string): boolean => !NOT_ASCII.test(text);

/** `prepare` makes a test that minds case. With a `fold`, the result does not. */
function folding(given: string, fold: Fold | undefined, prepare: (needle: string) => TextTest): TextTest {
  if (!fold) return prepare(given);
  // An accent by itself would fold to nothing, which every text holds.
  const [lower, folded] = [prepare(given.toLowerCase()), prepare(fold(given) || given)];
  return (text) => (isAscii(text) ? folded(text.toLowerCase()) : lower(text.toLowerCase()) || folded(fold(text)));
}

/** Finds a short ASCII `needle` without making a lower-case copy of each text. Other letters are left to `test`. */
function screened(needle: string, test: TextTest): TextTest {
  if (!/^[ -~]{1,64}$/.test(needle)) return test;
  const needleOrOther = new RegExp(`${needle.replace(/\W/g, '\\$&')}|[^\\0-\\x7f]`, 'gi');
  return (text) => {
    needleOrOther.lastIndex = 0;
    if (!needleOrOther.test(text)) return false;
    const foundNeedle = text.charCodeAt(needleOrOther.lastIndex - 1) < 0x80;
    return foundNeedle || test(text);
  };
}

/** `contains`, `string_starts_with` or `string_ends_with`, where every character is literal. A `fold` ignores case. */
export function literalTest(name: string, given: string, fold?: Fold): TextTest {
  if (name === 'string_starts_with') return folding(given, fold, (needle) => (text) => text.startsWith(needle));
  if (name === 'string_ends_with') return folding(given, fold, (needle) => (text) => text.endsWith(needle));
  const test = folding(given, fold, (needle) => (text) => text.includes(needle));
  return fold ? screened(fold(given), test) : test;
}

/** The text between the two `%` of a pattern that has no other wildcard. */
export function containedText(pattern: string): string | undefined {
  const test = readPattern(pattern, false);
  return 'at' in test && test.at === 'anywhere' ? test.value : undefined;
}

function patternTest(pattern: string): TextTest {
  const test = readPattern(pattern, false);
  if ('pieces' in test) {
    const tokens = tokensOf(test);
    return (text) => matchTokens(tokens, text);
  }
  const { value, at } = test;
  if (at === 'whole') return (text) => text === value;
  return literalTest({ start: 'string_starts_with', end: 'string_ends_with', anywhere: 'contains' }[at], value);
}

export function likeTest(given: string, fold?: Fold): TextTest {
  const contained = containedText(given);
  return contained === undefined ? folding(given, fold, patternTest) : literalTest('contains', contained, fold);
}
