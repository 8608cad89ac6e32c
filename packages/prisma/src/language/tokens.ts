// This folder reads the Prisma schema language, as far as models, enums and the provider go.
// This file cuts the text into blocks, and each block into lines of tokens.
import { FilterFailure } from 'filterform';

export interface Token {
  /** A string has lost its quotes and escapes. */
  readonly text: string;
  readonly kind: 'word' | 'string' | 'sign';
  readonly line: number;
}

/** Such as `model Order { … }`. Line breaks inside brackets do not end a line. */
export interface Block {
  readonly kind: string;
  readonly name: string;
  readonly line: number;
  readonly lines: readonly (readonly Token[])[];
}

const TOKEN = /(\/\/.*|\/\*[^]*?\*\/|[^\S\n]+)|"((?:[^"\\\n]|\\.)*)"|(@{0,2}[\p{L}\p{M}\p{N}_.-]+)|[^]/gu;
const BLOCK_KINDS = new Set(['model', 'view', 'enum', 'type', 'datasource', 'generator']);
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' };
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

export function failAt(line: number, problem: string): never {
  const message = `Line ${line} of the Prisma schema: ${problem} "npx prisma validate" says more.`;
  throw new FilterFailure([{ code: 'syntax_error', message }]);
}

export const isSign = (token: Token | undefined, sign: string): boolean =>
  token?.kind === 'sign' && token.text === sign;

function unescaped(text: string): string {
  return text.replace(/\\(?:u([\da-fA-F]{4})|(.))/g, (_, code: string | undefined, character: string) =>
    code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES[character] ?? character),
  );
}

function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  let line = 1;
  for (const [whole, blank, string, word] of text.replace(/\r\n?/g, '\n').matchAll(TOKEN)) {
    if (whole === '"') failAt(line, 'a quote is not closed.');
    if (string !== undefined) tokens.push({ text: unescaped(string), kind: 'string', line });
    else if (blank === undefined) tokens.push({ text: whole, kind: word ? 'word' : 'sign', line });
    line += whole.split('\n').length - 1;
  }
  return tokens;
}

/** The index of the bracket that closes the one at `start`. */
export function closingIndex(tokens: readonly Token[], start: number): number {
  const awaited: string[] = [];
  for (let index = start; index < tokens.length; index++) {
    const { text, kind, line } = tokens[index] as Token;
    if (kind !== 'sign') continue;
    const closer = CLOSERS[text];
    if (closer) awaited.push(closer);
    else if (')]}'.includes(text) && awaited.pop() !== text) failAt(line, `"${text}" closes nothing.`);
    if (!awaited.length) return index;
  }
  const { text, line } = tokens[start] as Token;
  return failAt(line, `"${text}" is not closed.`);
}

/** Splits at each `sign` that is outside all brackets, and drops empty parts. */
export function splitAt(tokens: readonly Token[], sign: string): Token[][] {
  const parts: Token[][] = [];
  let start = 0;
  for (let index = 0; index <= tokens.length; index++) {
    const token = tokens[index];
    if (token?.kind === 'sign' && CLOSERS[token.text]) index = closingIndex(tokens, index);
    else if (!token || isSign(token, sign)) {
      parts.push(tokens.slice(start, index));
      start = index + 1;
    }
  }
  return parts.filter((part) => part.length);
}

export function readBlocks(text: string): Block[] {
  const tokens = tokenize(text);
  const blocks: Block[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const [kind, name, brace] = tokens.slice(index, index + 3) as [Token, Token?, Token?];
    if (isSign(kind, '\n')) continue;
    if (!BLOCK_KINDS.has(kind.text) || name?.kind !== 'word' || !isSign(brace, '{'))
      failAt(kind.line, 'expected the start of a block, such as "model Order {".');
    const end = closingIndex(tokens, index + 2);
    const lines = splitAt(tokens.slice(index + 3, end), '\n');
    blocks.push({ kind: kind.text, name: name.text, line: kind.line, lines });
    index = end;
  }
  return blocks;
}
