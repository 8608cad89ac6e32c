// This folder reads and prints filter text, and knows no schema. This file is the parser: recursive descent, with a
// function for each level of binding. From the loosest: `or`, `and`, `not`, infix operators, operands.
import { own, quote, type Json } from '../base/json';
import { LIMITS, withinLimit } from '../base/limits';
import { factsOf, longName } from '../operators/table';
import { attempt, fail, FilterFailure } from '../base/result';
import { compareDecimals, readDecimal } from '../values/decimal';
import { INFIX, type Span, type Syntax, type SyntaxBody, type SyntaxSegment } from './syntax';
import { tokenAfter, type Token } from './tokens';

const CONSTANTS: Readonly<Record<string, Json>> = { true: true, false: false, nil: null, null: null };
const SIGILS: Readonly<Record<string, string>> = { D: 'date', T: 'time', U: 'utc_datetime', N: 'naive_datetime' };
const WORDS: Readonly<Record<string, string>> = { '&&': 'and', '||': 'or', '!': 'not' };
const ARITHMETIC: Readonly<Record<string, string>> = {
  '<>': 'concat',
  '+': 'plus',
  '-': 'minus',
  '*': 'times',
  '/': 'div',
};

const JOINING_WORDS = ['and', 'or'];
const OPENERS = ['(', '[', '{'];
const CLOSERS = [')', ']', '}'];
/** With nothing in its brackets, any other name is a calculation without arguments. */
const CALLS_WITHOUT_ARGUMENTS = ['now', 'today', 'all', 'any'];
/** Like keywords, these may be written in any case. */
const STRUCTURE_CALLS = ['all', 'any', 'exists', 'none', 'every', 'disabled'];

/** Guards the stack. One level of a form can take several of these: `disabled(not (not exists(…)))`. */
const MAX_RECURSION = 5 * LIMITS['levels of nesting'];

/** A keyword or symbol in its plain spelling; anything else gives ''. */
function wordOf({ kind, text }: Token): string {
  if (kind === 'name') return text.toLowerCase();
  return kind === 'symbol' ? (own(WORDS, text) ?? text) : '';
}

function numberLiteral(typed: string): SyntaxBody {
  // Adding zero turns -0 into 0.
  const number = Number(typed) + 0;
  const isSafe = Math.abs(number) <= Number.MAX_SAFE_INTEGER;
  // The usual case is kept quick, since a list may hold thousands.
  if (isSafe && String(number) === typed) return { kind: 'literal', value: number, typed };
  const digits = readDecimal(typed);
  const exact = digits !== undefined && isSafe && compareDecimals(digits, number) === 0;
  return { kind: 'literal', value: exact ? number : (digits ?? typed), typed };
}

/** `not exists(…)` is the quantifier `none`, and `not is_nil(field)` is `is_nil` with the value false. */
function negate(operand: Syntax): SyntaxBody {
  if (operand.kind === 'call' && !operand.inner) {
    const { name, args, at, from } = operand;
    const [subject] = args;
    if (name === 'exists') return { kind: 'call', name: 'none', at, args, from };
    if (
      factsOf(name).family === 'emptiness' &&
      args.length === 1 &&
      subject?.kind === 'path' &&
      subject.segments.length === 1
    ) {
      return { kind: 'call', name, at, args: [subject, { kind: 'literal', value: false, ...at }] };
    }
  }
  return { kind: 'not', operand };
}

/**
 * Reads text into syntax. A condition that cannot be read becomes a `broken` node and its neighbours are
 * still read, so this throws only past a limit.
 */
export function parseSyntax(source: string): Syntax {
  withinLimit('characters of text', source.length);
  /** The tokens that were looked at and not yet passed, and where the last passed one ended. */
  let waiting: Token[] = [];
  let passed = 0;
  let depth = 0;
  let conditions = 0;

  // Tokens are read on demand, so that text past a limit is refused without reading the rest.
  function peek(ahead = 0): Token {
    while (waiting.length <= ahead) waiting.push(tokenAfter(source, waiting.at(-1)?.end ?? passed));
    return waiting[ahead] as Token;
  }

  function next(): Token {
    const token = peek();
    waiting.shift();
    passed = token.end;
    return token;
  }

  /** Passes over the next token if it is this keyword or symbol. */
  function accept(word: string): boolean {
    const isThere = wordOf(peek()) === word;
    if (isThere) next();
    return isThere;
  }

  /** From `position` to the end of the last token that was passed. */
  const since = (position: number): Span => ({ position, end: Math.max(position, passed) });

  function unexpected(expected: string): never {
    const { kind, position, end } = peek();
    const found = kind === 'end' ? 'the text ends' : `found ${quote(source.slice(position, end))}`;
    const message =
      kind === 'unclosed' ? 'A quote is never closed. Add the closing quote.' : `Expected ${expected}, but ${found}.`;
    return fail('syntax_error', message, { position, end });
  }

  function expect(word: string): void {
    if (!accept(word)) unexpected(`"${word}"`);
  }

  function nested<T>(read: () => T): T {
    depth += 1;
    if (depth > MAX_RECURSION) withinLimit('levels of nesting', depth);
    const value = read();
    depth -= 1;
    return value;
  }

  function countCondition(): void {
    conditions += 1;
    withinLimit('components', conditions);
  }

  function readList(closer: string, readItem: () => void): void {
    nested(() => {
      for (let count = 1; !accept(closer); count++) {
        withinLimit('list values', count);
        readItem();
        if (!accept(',') && wordOf(peek()) !== closer) unexpected(`"," or "${closer}"`);
      }
    });
  }

  function readEntry(): [string, Syntax] {
    const { kind, text } = peek();
    if (kind !== 'key' && kind !== 'string') unexpected('a key, such as name:');
    next();
    if (kind === 'string') expect('=>');
    return [text, readChain('or')];
  }

  /** Keyword arguments arrive as one last object. */
  function readArguments(): Syntax[] {
    const args: Syntax[] = [];
    const entries: [string, Syntax][] = [];
    let position = 0;
    readList(')', () => {
      if (!entries.length) position = peek().position;
      if (entries.length || peek().kind === 'key') entries.push(readEntry());
      else args.push(readChain('or'));
    });
    return entries.length ? [...args, { kind: 'object', entries, bare: true, ...since(position) }] : args;
  }

  function toCall(name: string, at: Span, args: Syntax[], from: SyntaxSegment[]): SyntaxBody {
    const [operand] = args;
    if (from.length) return { kind: 'call', name, at, args, from };
    if (name === 'all' || name === 'any') {
      return { kind: 'logic', operator: name === 'all' ? 'and' : 'or', operands: args, style: 'call' };
    }
    return name === 'disabled' && operand && args.length === 1
      ? { kind: name, operand }
      : { kind: 'call', name, at, args };
  }

  function readBracket(): SyntaxSegment {
    const { kind, text, position, end } = peek();
    const isIndex = kind === 'number' && /^\d{1,9}$/.test(text);
    if (!isIndex && kind !== 'atom' && kind !== 'string') unexpected('a key, such as :name');
    next();
    expect(']');
    return { key: isIndex ? Number(text) : text, only: 'stored', position, end };
  }

  /** Names, brackets and calls, joined by dots. */
  function readPath(target?: Syntax): SyntaxBody {
    const segments: SyntaxSegment[] = [];
    const start = target?.position ?? peek().position;
    for (let first = !target; ; first = false) {
      // Relationships and the field come first. Only the steps inside its value count as nesting.
      withinLimit('levels of nesting', segments.length - LIMITS['relationship steps'] - 1);
      if (!first && accept('[')) {
        segments.push(readBracket());
        continue;
      }
      if (!first && !accept('.')) return target && !segments.length ? target : { kind: 'path', segments, target };
      const { kind, text, position, end } = peek();
      if (kind !== 'name' && kind !== 'quoted') unexpected('a field name');
      next();
      const args = accept('(') ? readArguments() : undefined;
      const [options] = args ?? [];
      const word = text.toLowerCase();
      const takesNothing = kind === 'name' && CALLS_WITHOUT_ARGUMENTS.includes(word);
      // A calculation's arguments are keywords, as in `scaled(factor: 2)`. Anything else in brackets makes a call.
      const namesField = !args || (options ? options.kind === 'object' && options.bare : !takesNothing);
      if (namesField) {
        segments.push({ key: text, position, end, arguments: options });
      } else {
        const name = STRUCTURE_CALLS.includes(word) ? word : text;
        if (target) fail('syntax_error', `${quote(text)} cannot be called here. Put it first.`, { position, end });
        return nested(() => readPath({ ...toCall(name, { position, end }, args, segments), ...since(start) }));
      }
    }
  }

  function readPin(): SyntaxBody {
    if (peek().kind !== 'name') unexpected('actor, tenant or arg');
    const name = next().text;
    expect('(');
    const key = peek().kind === 'atom' ? next().text : undefined;
    expect(')');
    return { kind: 'pin', name, key };
  }

  function readParenthesised(position: number): Syntax {
    // A run of opening brackets is counted at once: the one just passed, and each that follows it.
    for (let ahead = 0; wordOf(peek(ahead)) === '('; ahead++) withinLimit('levels of nesting', ahead + 2);
    const syntax = nested(() => readChain('or'));
    expect(')');
    return { ...syntax, inner: syntax.inner ?? { position: syntax.position, end: syntax.end }, ...since(position) };
  }

  function readOperand(): SyntaxBody {
    const token = peek();
    const { kind, text, position } = token;
    const word = wordOf(token);
    const constant = own(CONSTANTS, word);
    if (constant !== undefined) {
      next();
      return { kind: 'literal', value: constant };
    }
    if (kind === 'number') return numberLiteral(next().text.replaceAll('_', ''));
    if (kind === 'string' || kind === 'atom') return { kind: 'literal', value: next().text };
    if (kind === 'sigil') return { kind: 'literal', value: next().text.slice(2, -1), type: SIGILS[text.charAt(0)] };
    if (kind === 'quoted' || (kind === 'name' && word !== 'not' && !JOINING_WORDS.includes(word))) return readPath();
    if (accept('?')) return { kind: 'hole' };
    if (accept('^')) {
      // Ash's text pins dates and negative numbers, as in `^~D[2031-03-05]` and `^(-1)`. That mark means nothing here.
      const pinsValue = peek().kind === 'sigil' || (wordOf(peek()) === '(' && wordOf(peek(1)) === '-');
      return pinsValue ? readOperand() : readPath({ ...readPin(), ...since(position) });
    }
    if (accept('(')) return readParenthesised(position);
    if (accept('[')) {
      const items: Syntax[] = [];
      readList(']', () => items.push(readInfix()));
      return { kind: 'list', items };
    }
    if (accept('{')) {
      const entries: [string, Syntax][] = [];
      readList('}', () => entries.push(readEntry()));
      return { kind: 'object', entries };
    }
    if (!accept('-')) unexpected('a field or a value');
    if (peek().kind === 'number') return numberLiteral(`-${next().text.replaceAll('_', '')}`);
    return { kind: 'call', name: 'negate', at: token, args: [nested(() => readInfix(Infinity))] };
  }

  /** Reads operators for as long as they bind at least as tightly as `minimum`. */
  function readInfix(minimum = 0): Syntax {
    const { position } = peek();
    // A copy of each operand would be slow enough to show in a long list.
    let left: Syntax = Object.assign(readOperand(), since(position));
    for (let length = 1; wordOf(peek()) !== ','; length++) {
      const negated = wordOf(peek()) === 'not' && wordOf(peek(1)) === 'in';
      const at = peek(negated ? 1 : 0);
      const name = own(ARITHMETIC, wordOf(at)) ?? longName(wordOf(at));
      const [, strength = -1] = own(INFIX, name) ?? [];
      if (strength < minimum) return left;
      withinLimit('levels of nesting', length);
      if (negated) next();
      next();
      const right = nested(() => readInfix(name === 'concat' ? strength : strength + 1));
      const operand: Syntax = { kind: 'call', name, at, args: [left, right], ...since(position) };
      left = negated ? { kind: 'not', operand, ...since(position) } : operand;
    }
    return left;
  }

  function readNegation(): Syntax {
    const { position } = peek();
    return accept('not') ? { ...negate(nested(readNegation)), ...since(position) } : readInfix();
  }

  function endsCondition(): boolean {
    const word = wordOf(peek());
    const endsItem = depth > 0 && (word === ',' || CLOSERS.includes(word));
    return peek().kind === 'end' || JOINING_WORDS.includes(word) || endsItem;
  }

  /** After a syntax error it goes back, and passes over the whole condition as one `broken` node. */
  function readCondition(): Syntax {
    const [start, startDepth] = [passed, depth];
    const result = attempt(() => {
      const syntax = readNegation();
      if (!endsCondition()) unexpected('an operator, "and" or "or"');
      return syntax;
    });
    if (result.ok) return result.value;
    const [error] = result.errors;
    if (error?.code !== 'syntax_error') throw new FilterFailure(result.errors);
    countCondition();
    [waiting, passed, depth] = [[], start, startDepth];
    const { position } = peek();
    for (let open = 0; peek().kind !== 'end' && (open > 0 || !endsCondition());) {
      const word = wordOf(next());
      if (OPENERS.includes(word)) open += 1;
      if (CLOSERS.includes(word) && open > 0) open -= 1;
    }
    return { kind: 'broken', error, ...since(position) };
  }

  function readChain(operator: 'and' | 'or'): Syntax {
    const { position } = peek();
    const readOne = operator === 'or' ? () => readChain('and') : readCondition;
    const operands = [readOne()];
    let style: 'words' | 'symbols' = 'symbols';
    while (wordOf(peek()) === operator) {
      if (next().kind === 'name') style = 'words';
      countCondition();
      operands.push(readOne());
    }
    return (operands.length === 1 && operands[0]) || { kind: 'logic', operator, operands, style, ...since(position) };
  }

  if (peek().kind === 'end') return { kind: 'logic', operator: 'and', operands: [], style: 'words', ...since(0) };
  return readChain('or');
}
