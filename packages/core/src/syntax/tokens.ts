// Cuts filter text into tokens.
import { own } from '../base/json';

/** A word, value or sign of a filter's text. */
export interface Token {
  /** A `quoted` token is a name in backticks; a `key` is a name or string followed by a colon. */
  readonly kind: 'name' | 'quoted' | 'key' | 'number' | 'string' | 'atom' | 'sigil' | 'symbol' | 'unclosed' | 'end';
  /** Without quotes, escapes or marks. */
  readonly text: string;
  readonly position: number;
  readonly end: number;
}

export const NAME = /[\p{L}_][\p{L}\p{M}\p{N}_]*\??/u;

/** Tried in this order. `mark` is the length of the sign before the token's text. */
const PATTERNS = [
  { kind: 'number', pattern: /\d+(?:_\d+)*(?:\.\d+)?(?:[eE][+-]?\d+)?/y, mark: 0 },
  { kind: 'name', pattern: new RegExp(NAME.source, 'uy'), mark: 0 },
  { kind: 'atom', pattern: new RegExp(`:${NAME.source}`, 'uy'), mark: 1 },
  { kind: 'sigil', pattern: /~[DTUN]\[[^\]]{0,40}\]/uy, mark: 1 },
] as const;
const SYMBOL = /[=!<>]=|<>|&&|\|\||=>|%\{|[^]/uy;
const SPACE = /\s*/y;
const ESCAPE = /\\(?:u([\da-f]{4})|u\{((?:10|[\da-f])?[\da-f]{1,4})\}|([^]))/giu;

const CLOSERS: Readonly<Record<string, string>> = {
  '"': '"',
  "'": "'",
  '`': '`',
  '“': '”“"',
  '”': '”“"',
  '„': '”“"',
  '‘': "’‘'",
  '’': "’‘'",
};
const ESCAPED: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };
const SPELLINGS: Readonly<Record<string, string>> = { '=': '==', '≠': '!=', '≤': '<=', '≥': '>=', '−': '-', '%{': '{' };

/** An unknown escape keeps its backslash, so that `"C:\data"` and `"50\%"` mean what they look like. */
function unescape(body: string): string {
  return body.replace(ESCAPE, (whole, unit?: string, point?: string, character?: string) => {
    if (character === undefined) return String.fromCodePoint(parseInt(unit ?? point ?? '', 16));
    return own(ESCAPED, character) ?? (/[\\#"'`“”‘’]/.test(character) ? character : whole);
  });
}

function readQuoted(text: string, position: number, start: number, closers: string): Token {
  let index = start + 1;
  while (index < text.length && !closers.includes(text.charAt(index))) index += text[index] === '\\' ? 2 : 1;
  if (index >= text.length) return { kind: 'unclosed', text: text.charAt(start), position, end: text.length };
  const kind = start > position ? 'atom' : closers === '`' ? 'quoted' : 'string';
  return { kind, text: unescape(text.slice(start + 1, index)), position, end: index + 1 };
}

/** Where a sticky pattern that starts at `position` ends, or `position` if it does not match there. */
function endOfMatch(pattern: RegExp, text: string, position: number): number {
  pattern.lastIndex = position;
  return pattern.test(text) ? pattern.lastIndex : position;
}

function readToken(text: string, position: number): Token {
  const start = text[position] === ':' ? position + 1 : position;
  const closers = own(CLOSERS, text.charAt(start));
  if (closers) return readQuoted(text, position, start, closers);
  for (const { kind, pattern, mark } of PATTERNS) {
    const end = endOfMatch(pattern, text, position);
    if (end > position) return { kind, text: text.slice(position + mark, end), position, end };
  }
  const end = endOfMatch(SYMBOL, text, position);
  const symbol = text.slice(position, end);
  return { kind: 'symbol', text: own(SPELLINGS, symbol) ?? symbol, position, end };
}

/** The next token from `position` on. Never fails: a stray character is a symbol that no rule accepts. */
export function tokenAfter(text: string, position: number): Token {
  const start = endOfMatch(SPACE, text, position);
  if (start >= text.length) return { kind: 'end', text: '', position: text.length, end: text.length };
  const token = readToken(text, start);
  const isKey = (token.kind === 'name' || token.kind === 'string') && text[token.end] === ':';
  return isKey ? { ...token, kind: 'key', end: token.end + 1 } : token;
}

/** The last token is always `end`. */
export function tokenizeText(text: string): Token[] {
  let token = tokenAfter(text, 0);
  const tokens = [token];
  while (token.kind !== 'end') {
    token = tokenAfter(text, token.end);
    tokens.push(token);
  }
  return tokens;
}
