// A Lucene regular expression for text that contains a search, ignoring case. An aggregation's `include` has no flag
// for that, so each letter becomes a class of its cases.
import { overLimit } from '../base/failure';

/** `index.max_regex_length`. */
const MOST_CHARACTERS = 1000;

/** Capitals that the engine turns into these letters, and that `toUpperCase` does not give back. */
const OTHER_CAPITALS: Readonly<Record<string, string>> = { i: 'İ', k: '\u212a', å: '\u212b', ω: '\u2126', ß: 'ẞ' };

function anyCase(character: string): string {
  const [lower = character] = character.toLowerCase();
  const cases = [character, lower, lower.toUpperCase(), OTHER_CAPITALS[lower] ?? lower];
  const letters = new Set(cases.filter((letter) => [...letter].length === 1));
  if (letters.size > 1) return `[${[...letters].join('')}]`;
  // A backslash before a letter or a digit would name a class.
  return /[\p{L}\p{N}]/u.test(character) ? character : `\\${character}`;
}

export function containsPattern(text: string): string {
  const pattern = `.*${[...text].map(anyCase).join('')}.*`;
  if (pattern.length > MOST_CHARACTERS) overLimit('characters in the pattern of a value search', MOST_CHARACTERS);
  return pattern;
}
