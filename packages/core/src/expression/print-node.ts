// Prints a checked tree as text, with no more parentheses than it needs.
import { isList, isRecord, own, type Json, type JsonObject } from '../base/json';
import type { ValueShape } from '../model/operator';
import type { Relationship, ValueType } from '../model/resource';
import { factsOf } from '../operators/table';
import { printKeywords, printName, printString, printValue } from '../syntax/print-value';
import { INFIX } from '../syntax/syntax';
import type { Call, Exists, Literal, Node, Ref } from './node';

/** Text, and how tightly it binds: a weaker piece needs parentheses inside a stronger one. */
export type Printed = readonly [text: string, strength: number];

export const ATOM = 9;
const STRENGTH = { or: -3, and: -2, not: -1 };

/** The parts in which the Ash dialect differs. */
export interface Dialect {
  readonly name: (name: string) => string;
  readonly ref: (ref: Ref) => string;
  /** `inferred` when a field beside the literal gives it its type. */
  readonly literal: (node: Literal, inferred: boolean) => string;
  readonly special?: (node: Call | Exists, print: (node: Node) => string) => Printed | undefined;
}

export function printBracket(key: string | number): string {
  if (typeof key === 'number') return `[${key}]`;
  return /^[a-z_]\w*$/.test(key) ? `[:${key}]` : `[${printString(key)}]`;
}

export function printReference(
  names: readonly string[],
  args: JsonObject = {},
  declared?: ReadonlyMap<string, ValueType>,
): string {
  const keywords = printKeywords(args, declared);
  return names.map(printName).join('.') + (keywords && `(${keywords})`);
}

/** Subject, operator, value. */
export function printTest(
  subject: string,
  operator: string,
  shape: ValueShape | undefined,
  value: Json | undefined,
  type?: ValueType,
): string {
  const [symbol, strength = ATOM] = own(INFIX, operator) ?? [];
  const printed = value === undefined ? '?' : printValue(value, type);
  if (symbol && strength <= 3) return `${subject} ${symbol} ${printed}`;
  const spreads =
    shape === 'pair' ? isList(value) && value.length === 2 : isRecord(value) && Object.keys(value).length > 0;
  const args =
    shape === 'flag' && value === true ? '' : `, ${spreads ? printed.slice(shape === 'pair' ? 1 : 2, -1) : printed}`;
  return `${printName(operator)}(${subject}${args})`;
}

const SIGILS: Readonly<Record<string, string>> = { date: 'D', time: 'T', utc_datetime: 'U', naive_datetime: 'N' };

export function printSigil({ value, type }: Literal): string | undefined {
  const sigil = own(SIGILS, type.type);
  return sigil && typeof value === 'string' ? `~${sigil}[${value}]` : undefined;
}

export const KIT: Dialect = {
  name: printName,
  ref: ({ path, field, arguments: args, steps }) =>
    printReference(
      [...path, field].map(({ name }) => name),
      args,
      field.arguments,
    ) +
    steps
      .map(({ key, type, member }) =>
        typeof key === 'number' || (type.storedAs && !member) ? printBracket(key) : `.${printName(key)}`,
      )
      .join(''),
  literal: (node, inferred) => {
    const { value, type } = node;
    const text = printValue(value, type);
    if (inferred || value === null) return text;
    // On its own, a value is typed by its look.
    const misread =
      ['float', 'uuid', 'ci_string'].includes(type.type) || (type.type === 'decimal' && !text.includes('.'));
    return printSigil(node) ?? (misread ? `type(${text}, :${type.type})` : text);
  },
};

function printCall(node: Call, dialect: Dialect): Printed {
  const { name, args } = node;
  const [first, second] = args;
  const isTest = node.type.type === 'boolean' && !['if', 'fallback', 'at'].includes(name);
  const arg = (operand: Node, least = 0): string =>
    operand.kind === 'literal'
      ? dialect.literal(operand, isTest && operand === second)
      : within(operand, least, dialect);
  const [symbol, strength = ATOM] = own(INFIX, name) ?? (name === 'fallback' ? (['||', STRENGTH.or] as const) : []);
  if (symbol && first && second) {
    // Comparisons never chain unmarked; only <> and || lean to the right.
    const leansRight = name === 'concat' || name === 'fallback';
    const least = isTest ? 4 : Math.max(strength + 1, 1);
    const left = isTest || leansRight ? least : strength;
    return [`${arg(first, left)} ${symbol} ${arg(second, name === 'concat' ? strength : least)}`, strength];
  }
  if (first && name === 'type') return print(first, dialect);
  if (first && name === 'negate') return [`-(${arg(first)})`, 7];
  if (name === 'list') return [`[${args.map((item) => arg(item, 1)).join(', ')}]`, ATOM];
  const isTrueFlag = factsOf(name).family === 'emptiness' && second?.kind === 'literal' && second.value === true;
  const written = args.slice(0, isTrueFlag ? 1 : undefined).map((item) => arg(item, STRENGTH.or));
  return [`${name}(${written.join(', ')})`, ATOM];
}

export function printPath(path: readonly Relationship[], dialect: Dialect): string {
  return path.map(({ name }) => dialect.name(name)).join('.');
}

function print(node: Node, dialect: Dialect): Printed {
  const special =
    node.kind === 'call' || node.kind === 'exists'
      ? dialect.special?.(node, (part) => printNode(part, dialect))
      : undefined;
  if (special) return special;
  switch (node.kind) {
    case 'literal':
      return [dialect.literal(node, false), ATOM];
    case 'ref':
      return [dialect.ref(node), ATOM];
    case 'call':
      return printCall(node, dialect);
    case 'not':
      return [`not ${within(node.operand, ATOM, dialect)}`, STRENGTH.not];
    case 'and':
    case 'or': {
      const [only] = node.operands;
      if (only && node.operands.length === 1) return print(only, dialect);
      return [
        node.operands.map((operand) => within(operand, STRENGTH.not, dialect)).join(` ${node.kind} `),
        STRENGTH[node.kind],
      ];
    }
    case 'exists': {
      const { from, path, condition, quantifier } = node;
      const args = printPath(path, dialect) + (condition ? `, ${printNode(condition, dialect)}` : '');
      return [
        `${from.length ? `${printPath(from, dialect)}.` : ''}${quantifier === 'some' ? 'exists' : quantifier}(${args})`,
        ATOM,
      ];
    }
  }
}

function within(node: Node, least: number, dialect: Dialect): string {
  const [text, strength] = print(node, dialect);
  return strength < least ? `(${text})` : text;
}

export function printNode(node: Node, dialect = KIT): string {
  return print(node, dialect)[0];
}
