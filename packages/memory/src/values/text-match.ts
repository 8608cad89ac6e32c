export type TextTest = (text: string) => boolean;

const ANY_RUN = -1;
const ANY_ONE = -2;

/** A LIKE pattern as code points and wildcards. */
function readPattern(pattern: string): number[] {
  const tokens: number[] = [];
  let escaped = false;
  for (const character of pattern) {
    if (!escaped && character === '\\') {
      escaped = true;
      continue;
    }
    const wildcard = escaped ? undefined : character === '%' ? ANY_RUN : character === '_' ? ANY_ONE : undefined;
    if (wildcard !== ANY_RUN || tokens.at(-1) !== ANY_RUN) tokens.push(wildcard ?? character.codePointAt(0) ?? 0);
    escaped = false;
  }
  return tokens;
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

function folding(ignoreCase: boolean, test: TextTest): TextTest {
  return ignoreCase ? (text) => test(text.toLowerCase()) : test;
}

/**
 * Finds short ASCII text without making a lower-case copy of each value. The Kelvin sign and the dotted capital I
 * are the only other characters whose lower case holds an ASCII letter.
 */
function asciiSearch(needle: string): TextTest | undefined {
  if (!/^[ -~]{1,64}$/.test(needle)) return undefined;
  const source = needle.replace(/\W/g, '\\$&').replaceAll('k', '[k\u212a]').replace(/i$/, '[i\u0130]');
  const search = new RegExp(source, 'i');
  return (text) => search.test(text);
}

/** `contains`, `string_starts_with` or `string_ends_with`, where every character is literal. */
export function literalTest(name: string, given: string, ignoreCase: boolean): TextTest {
  const needle = ignoreCase ? given.toLowerCase() : given;
  if (name === 'string_starts_with') return folding(ignoreCase, (text) => text.startsWith(needle));
  if (name === 'string_ends_with') return folding(ignoreCase, (text) => text.endsWith(needle));
  return (ignoreCase && asciiSearch(needle)) || folding(ignoreCase, (text) => text.includes(needle));
}

/** The text between the two `%` of a pattern that has no other wildcard. */
export function containedText(pattern: string): string | undefined {
  const tokens = readPattern(pattern);
  const inner = tokens.slice(1, -1);
  const plain = tokens[0] === ANY_RUN && tokens.at(-1) === ANY_RUN && inner.every((token) => token >= 0);
  return plain ? inner.map((token) => String.fromCodePoint(token)).join('') : undefined;
}

export function likeTest(given: string, ignoreCase: boolean): TextTest {
  const pattern = ignoreCase ? given.toLowerCase() : given;
  const [contained, tokens] = [containedText(pattern), readPattern(pattern)];
  if (contained !== undefined) return literalTest('contains', contained, ignoreCase);
  return folding(ignoreCase, (text) => matchTokens(tokens, text));
}
