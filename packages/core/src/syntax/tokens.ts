import { own } from '../base/json';

export interface Token {
  /** A `quoted` token is a name in backticks; a `key` is a name or string followed by a colon. */
  readonly kind: 'name' | 'quoted' | 'key' | 'number' | 'string' | 'atom' | 'sigil' | 'symbol' | 'unclosed' | 'end';
  /** Without quotes, escapes or marks. */
  readonly text: string;
  readonly position: number;
  readonly end: number;
}

export const NAME = /[\p{L}_][\p{L}\p{M}\p{N}_]*\??/u;

const TOKEN = new RegExp(
  `(?<name>${NAME.source})|:(?<atom>${NAME.source})|(?<number>\\d+(?:_\\d+)*(?:\\.\\d+)?(?:[eE][+-]?\\d+)?)|` +
    '~(?<sigil>[DTUN]\\[[^\\]]{0,40}\\])|(?<symbol>[=!<>]=|<>|&&|\\|\\||=>|%\\{|[^])',
  'uy',
);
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

function readToken(text: string, position: number): Token {
  const start = text[position] === ':' ? position + 1 : position;
  const closers = own(CLOSERS, text.charAt(start));
  if (closers) return readQuoted(text, position, start, closers);
  TOKEN.lastIndex = position;
  const groups: Record<string, string | undefined> = TOKEN.exec(text)?.groups ?? {};
  const kind = (['name', 'atom', 'number', 'sigil'] as const).find((name) => groups[name]) ?? 'symbol';
  const found = groups[kind] ?? '';
  return { kind, text: own(SPELLINGS, found) ?? found, position, end: TOKEN.lastIndex };
}

/** The next token from `position` on. Never fails: a stray character is a symbol that no rule accepts. */
export function tokenAfter(text: string, position: number): Token {
  SPACE.lastIndex = position;
  SPACE.test(text);
  if (SPACE.lastIndex >= text.length) return { kind: 'end', text: '', position: text.length, end: text.length };
  const token = readToken(text, SPACE.lastIndex);
  const isKey = (token.kind === 'name' || token.kind === 'string') && text[token.end] === ':';
  return isKey ? { ...token, kind: 'key', end: token.end + 1 } : token;
}

/** The last token is always `end`. */
export function tokenize(text: string): Token[] {
  let token = tokenAfter(text, 0);
  const tokens = [token];
  while (token.kind !== 'end') tokens.push((token = tokenAfter(text, token.end)));
  return tokens;
}
