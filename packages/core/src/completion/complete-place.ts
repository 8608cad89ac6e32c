// Works out what is being written at the caret, from tokens alone, since half-typed text seldom parses.
import type { Ref } from '../expression/node';
import { resolveReference } from '../expression/reference';
import { resourceAt } from '../form/target';
import { own } from '../base/json';
import { longName } from '../operators/table';
import { attempt } from '../base/result';
import type { Resource } from '../model/resource';
import { SCOPE_CALLS } from '../syntax/syntax';
import { tokenizeText, type Token } from '../syntax/tokens';

/** What has been written since the innermost open bracket. */
export interface Frame {
  readonly kind: 'root' | 'group' | 'list' | 'operator' | 'scope' | 'arguments';
  /** Whose fields may be named here, and the relationships that lead to it. */
  resource: Resource | undefined;
  path: readonly string[];
  /** What comes next: a field, an operator, a value, or whatever follows a whole condition. */
  expects: 'field' | 'operator' | 'value' | 'end';
  /** The dotted name being tested, and where it starts. */
  names: string[];
  start: number;
  operator?: string;
  commas: number;
}

export interface Caret {
  readonly frame: Frame;
  /** The word at the caret, with any dotted names before it. A suggestion replaces all of it. */
  readonly position: number;
  readonly end: number;
  readonly parents: readonly string[];
  /** The last part of that word up to the caret, without quotes. */
  readonly typed: string;
  readonly quoted: boolean;
  /** Where the condition that holds the caret starts. */
  readonly condition: number;
}

const COMPARISONS = ['==', '!=', '<', '>', '<=', '>=', 'in'];
const JOINERS = ['and', 'or', '&&', '||'];
const ARITHMETIC = ['+', '-', '*', '/'];
/** These leave what is expected next as it is. */
const PASSED_OVER = ['not', '!', '.'];

const isName = (token?: Token): token is Token & { kind: 'name' } => token?.kind === 'name' || token?.kind === 'quoted';
const wordOf = (token?: Token): string =>
  token?.kind === 'name' || token?.kind === 'symbol' ? token.text.toLowerCase() : '';

export function refAt(resource: Resource | undefined, names: readonly string[]): Ref | undefined {
  const segments = names.map((key) => ({ key }));
  const found =
    resource && names.length > 0 && attempt(() => resolveReference({ resource, skipArguments: true }, segments));
  return found && found.ok ? found.value : undefined;
}

function opened(frame: Frame, word: string): Frame {
  if (word === '[') return { ...frame, kind: 'list', commas: 0 };
  const name = frame.expects === 'operator' ? frame.names.join('.') : '';
  const inside: Frame = { ...frame, kind: 'group', expects: 'field', names: [], operator: undefined, commas: 0 };
  if (own(SCOPE_CALLS, name.toLowerCase())) return { ...inside, kind: 'scope' };
  if (frame.resource?.operators.has(longName(name))) return { ...inside, kind: 'operator', operator: longName(name) };
  return name && refAt(frame.resource, frame.names) ? { ...inside, kind: 'arguments', names: frame.names } : inside;
}

function afterComma(frame: Frame): void {
  if (frame.kind === 'scope' && !frame.commas) {
    frame.resource = resourceAt(frame.resource, frame.names);
    frame.path = [...frame.path, ...frame.names];
  }
  frame.commas++;
  frame.expects = frame.kind === 'list' || frame.kind === 'operator' ? 'value' : 'field';
}

/** Follows the tokens before the caret, and gives the frame that is still open after them. */
function followTokens(resource: Resource, tokens: readonly Token[]): Pick<Caret, 'frame' | 'condition'> {
  const outer: Frame[] = [];
  let frame: Frame = { kind: 'root', resource, path: [], expects: 'field', names: [], start: 0, commas: 0 };
  let condition = 0;
  for (const [index, token] of tokens.entries()) {
    const word = wordOf(token);
    if (word === '(' || word === '[') {
      outer.push(frame);
      frame = opened(frame, word);
    } else if (word === ')' || word === ']') {
      const { kind } = frame;
      frame = outer.pop() ?? frame;
      if (kind !== 'arguments') frame.expects = 'end';
    } else if (word === ',') afterComma(frame);
    else if (JOINERS.includes(word)) {
      frame.expects = 'field';
      if (!outer.length) condition = token.end;
    } else if (COMPARISONS.includes(word)) {
      if (frame.expects !== 'operator') frame.names = [];
      frame.expects = 'value';
      frame.operator = longName(word);
    } else if (PASSED_OVER.includes(word)) continue;
    else if (isName(token) && frame.kind !== 'arguments' && wordOf(tokens[index - 1]) === '.')
      frame.names.push(token.text);
    else if (isName(token) && frame.kind !== 'arguments' && frame.expects === 'field')
      Object.assign(frame, { expects: 'operator', names: [token.text], start: token.position });
    else if (ARITHMETIC.includes(word) && frame.expects !== 'value') frame.expects = 'field';
    else frame.expects = 'end';
  }
  return { frame, condition };
}

/** Reads the text before the caret, which need not be whole. */
export function caretAt(resource: Resource, text: string, caret: number): Caret {
  const tokens = tokenizeText(text.slice(0, caret)).slice(0, -1);
  const last = tokens.at(-1);
  const quoted = last?.kind === 'unclosed';
  const touchesWord = last?.end === caret && (last.kind === 'name' || last.kind === 'atom');
  const word = quoted || touchesWord ? tokens.pop() : undefined;
  let position = word?.position ?? caret;
  const parents: string[] = [];
  for (let name = tokens.at(-2); wordOf(tokens.at(-1)) === '.' && isName(name); name = tokens.at(-2)) {
    parents.unshift(name.text);
    position = name.position;
    tokens.length -= 2;
  }
  // A quote that was just typed seems to close at the next string's start, and leaves the last one open.
  const whole = word ? tokenizeText(text) : [];
  const isPaired = !quoted || whole.at(-2)?.kind !== 'unclosed';
  const end =
    (isPaired ? whole.find((token) => token.position === word?.position && token.kind !== 'key')?.end : undefined) ??
    caret;
  const typed = word && quoted ? text.slice(word.position + 1, caret) : (word?.text ?? '');
  return { ...followTokens(resource, tokens), position, end, parents, typed, quoted };
}
