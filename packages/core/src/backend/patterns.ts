// Tests of text, free of any engine's pattern syntax, and the ways to spell them in one.

/** Whether text holds `value`, every character of which is literal. */
export interface TextTest {
  readonly value: string;
  readonly at: 'whole' | 'start' | 'end' | 'anywhere';
  readonly ignoreCase: boolean;
}

/** Whether the whole text is these pieces in a row: literal text, one code point, or any run of them. */
export interface PatternTest {
  readonly pieces: readonly (string | { readonly any: 'character' | 'text' })[];
  readonly ignoreCase: boolean;
}

/** How an engine writes patterns. For LIKE: `{ escape: escapeLike, anyCharacter: '_', anyText: '%' }`. */
export interface PatternSyntax {
  readonly escape: (text: string) => string;
  readonly anyCharacter: string;
  readonly anyText: string;
}

const ANY_TEXT = { any: 'text' } as const;

/** A pattern for the whole text. It adds no anchors, and leaves `ignoreCase` to the caller. */
export function spellPattern(test: TextTest | PatternTest, { escape, anyCharacter, anyText }: PatternSyntax): string {
  const pieces = 'pieces' in test ? test.pieces : piecesOf(test);
  return pieces
    .map((piece) => (typeof piece === 'string' ? escape(piece) : piece.any === 'text' ? anyText : anyCharacter))
    .join('');
}

function piecesOf({ value, at }: TextTest): PatternTest['pieces'] {
  const before = at === 'end' || at === 'anywhere' ? [ANY_TEXT] : [];
  const after = at === 'start' || at === 'anywhere' ? [ANY_TEXT] : [];
  return [...before, value, ...after];
}

/** Makes every character of a text literal in a JavaScript or PCRE regular expression. */
export function escapeRegex(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&').replaceAll('\0', '\\x00');
}

function placeOf(openStart: boolean, openEnd: boolean): TextTest['at'] {
  if (openStart) return openEnd ? 'anywhere' : 'end';
  return openEnd ? 'start' : 'whole';
}

/** Reads the operand of `like` or `ilike`. With wildcards at its ends only, it is a plain test of text. */
export function readPattern(pattern: string, ignoreCase: boolean): TextTest | PatternTest {
  const pieces: PatternTest['pieces'][number][] = [];
  for (const [token] of pattern.matchAll(/\\?[^]/gu)) {
    const last = pieces.at(-1);
    const character = token.length > 1 && token.startsWith('\\') ? token.slice(1) : token;
    if (token === '%') {
      if (last !== ANY_TEXT) pieces.push(ANY_TEXT);
    } else if (token === '_') pieces.push({ any: 'character' });
    else if (typeof last === 'string') pieces[pieces.length - 1] = last + character;
    else pieces.push(character);
  }
  const [value = '', ...others] = pieces.filter((piece) => piece !== ANY_TEXT);
  if (typeof value !== 'string' || others.length) return { pieces, ignoreCase };
  return { value, at: placeOf(pieces[0] === ANY_TEXT, pieces.at(-1) === ANY_TEXT), ignoreCase };
}
