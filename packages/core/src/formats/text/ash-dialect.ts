// Prints Elixir for Ash's `expr`, from a tree that `conditionForAsh` has prepared.
import { memberGuards } from '../../expression/lower';
import {
  call,
  join,
  literal,
  nameInMessage,
  not,
  TRUE,
  type Call,
  type Exists,
  type Node,
  type Ref,
} from '../../expression/node';
import { isList, own, type Json, type JsonObject } from '../../base/json';
import { exposedRef, hasSeveralTags, memberTests, needsNoCast, readsInnerArray, storedPath } from '../map/stored-path';
import { fail } from '../../base/result';
import type { Resource, ValueType } from '../../model/resource';
import { isNumeric, isScalar, STRING } from '../../values/families';
import {
  ATOM,
  printBracket,
  printNode,
  printPath,
  printSigil,
  type Dialect,
  type Printed,
} from '../../expression/print-node';
import { printString } from '../../syntax/print-value';
import { INFIX } from '../../syntax/syntax';

const ELIXIR_WORDS = [
  'true',
  'false',
  'nil',
  'when',
  'and',
  'or',
  'not',
  'in',
  'fn',
  'do',
  'end',
  'catch',
  'rescue',
  'after',
  'else',
  '_',
];

/** Elixir also keeps names such as `__MODULE__` for itself. */
const isReserved = (text: string): boolean => ELIXIR_WORDS.includes(text) || /^__\w+__$/.test(text);

export function refuseAshExpression(what: string, advice: string): never {
  return fail('unsupported', `An Ash expression cannot say ${what}. ${advice}.`);
}

function name(text: string): string {
  return /^[a-z_]\w*\??$/.test(text) && !isReserved(text)
    ? text
    : refuseAshExpression(`the name "${text}"`, 'Use a name that Elixir accepts');
}

/** Where a value stands: on its own, beside a field that gives it its type, or as a calculation's argument. */
type Setting = 'alone' | 'inferred' | 'argument';

function number(given: number | string, type: ValueType, setting: Setting): string {
  const text = String(given);
  // Elixir has no decimal literal, and its floats need a point.
  if (type.type === 'decimal' && setting === 'argument') return `"${text}"`;
  if (type.type === 'decimal' && (setting === 'alone' || text.includes('.'))) return `type("${text}", :decimal)`;
  const digits = type.type === 'float' || text.includes('e') ? text.replace(/^(-?\d+)(e|$)/, '$1.0$2') : text;
  // To `expr`, a minus sign is a computation, which an argument may not be and which it misreads in a call.
  return digits.startsWith('-') && setting !== 'inferred' ? `^(${digits})` : digits;
}

function value(given: Json, type: ValueType, setting: Setting): string {
  if (given === null) return 'nil';
  if (isList(given))
    return `[${(given as Json[]).map((item) => value(item, type.items ?? STRING, setting)).join(', ')}]`;
  if (typeof given === 'object') {
    const entries = Object.entries(given).map(
      ([key, item]) =>
        `${value(key, STRING, setting)} => ${value(item, type.attributes?.get(key) ?? STRING, 'argument')}`,
    );
    return `%{${entries.join(', ')}}`;
  }
  if (typeof given === 'boolean') return String(given);
  if (typeof given === 'number' || isNumeric(type)) return number(given, type, setting);
  if (/\p{Cs}/u.test(given)) refuseAshExpression('text with half a surrogate pair', 'Remove the broken character');
  if (type.values && /^[a-z_]\w*$/.test(given) && !isReserved(given)) return `:${given}`;
  // `expr` does not evaluate a sigil unless it is pinned.
  const sigil = printSigil(literal(given, type));
  return sigil ? `^${sigil}` : printString(given);
}

function keywords(args: JsonObject, declared?: ReadonlyMap<string, ValueType>): string {
  const list = Object.entries(args).map(
    ([key, given]) => `${name(key)}: ${value(given, declared?.get(key) ?? STRING, 'argument')}`,
  );
  return list.length ? `(${list.join(', ')})` : '';
}

function stored(ref: Ref, path = storedPath(ref)): string {
  const head = [...ref.path, ref.field].map((part) => name(part.name)).join('.');
  return head + keywords(ref.arguments, ref.field.arguments) + path.map(printBracket).join('');
}

/** A reference with no member steps, to stored JSON that Ash reads as text. */
function asStored(ref: Ref, path = storedPath(ref)): Ref {
  const type = { type: 'string', storedAs: [] };
  return { ...ref, type, steps: path.map((key) => ({ key, type })) };
}

/** Ash's plain time types would round a computed value to whole seconds. */
function castName({ type }: ValueType): string {
  return type.endsWith('time') ? `${type}_usec` : type;
}

export function ashDialect(resource: Resource): Dialect {
  const dialect: Dialect = {
    name,
    ref: printRef,
    literal: (node, inferred) => value(node.value, node.type, inferred ? 'inferred' : 'alone'),
    special,
  };

  /** Members may share a key, so a member's value is read, and cast, only where the union is that member. */
  function printRef(given: Ref): string {
    const ref = exposedRef(given);
    const [first] = ref.steps;
    if (first && ref.field.items && ref.steps.length === 1) return `at(${stored(ref, [])}, ${first.key})`;
    if (readsInnerArray(ref, 'eq'))
      refuseAshExpression(`a test of ${nameInMessage(ref)}, an array inside a value`, 'Define a calculation for it');
    const guards = memberGuards(ref);
    if (!guards.length) return stored(ref);
    if (!isScalar(ref.type) || ref.type.custom)
      refuseAshExpression(`a test of ${nameInMessage(ref)} inside a union`, 'Name a calculation for it with exposedAs');
    const read = needsNoCast(ref.type) ? stored(ref) : `type(${stored(ref)}, :${castName(ref.type)})`;
    return `if(${printNode(join('and', guards), dialect)}, do: ${read}, else: nil)`;
  }

  function printTypeTest(union: Ref, members: readonly string[]): Printed {
    const places = memberTests(union, members);
    const tests = places.map(([path, tags]): Node => {
      const [tag = ''] = tags;
      const subject = asStored(union, path);
      const test =
        tags.length > 1
          ? call('in', [subject, literal(tags, { type: 'array', items: STRING })])
          : call('eq', [subject, literal(tag, STRING)]);
      if (!hasSeveralTags(union.type)) return test;
      return join('and', [
        test,
        join('or', [not(call('is_nil', [subject, TRUE])), call('is_nil', [asStored(union), TRUE])]),
      ]);
    });
    return [printNode(join('or', tests), dialect), tests.length === 1 && tests[0]?.kind === 'call' ? 1 : -3];
  }

  function printScope({ from, path, condition = TRUE }: Exists, print: (node: Node) => string): Printed {
    const head = `${from.length ? `${printPath(from, dialect)}.` : ''}exists(${printPath(path, dialect)}`;
    return [`${head}, ${print(condition)})`, ATOM];
  }

  function special(node: Call | Exists, print: (node: Node) => string): Printed | undefined {
    if (node.kind === 'exists') return printScope(node, print);
    const [subject = TRUE, second = TRUE, third] = node.args;
    const given = second.kind === 'literal' ? second.value : undefined;
    const custom = resource.operators.get(node.name)?.custom;
    if (custom) {
      const ashName =
        custom.ash ?? refuseAshExpression(`"${node.name}"`, 'Give the operator an "ash" name or a rewrite');
      // Nothing else tells Ash that this text is more than a string.
      const needsType = ['uuid', 'ci_string'].includes(second.type.type);
      const operand = needsType ? call('type', [second], second.type) : second;
      return [`${name(ashName)}(${print(subject)}, ${print(operand)})`, ATOM];
    }
    if (node.name === 'type_in' && subject.kind === 'ref') return printTypeTest(subject, given as string[]);
    if (node.name === 'type') return [`type(${print(subject)}, :${castName(node.type)})`, ATOM];
    if (node.name === 'fragment') return [`fragment(${node.args.map(print).join(', ')})`, ATOM];
    if (node.name === 'if' && third)
      return [`if(${print(subject)}, do: ${print(second)}, else: ${print(third)})`, ATOM];
    // The guard that lowering put beside this test already says which member it is.
    const bare =
      subject.kind === 'ref' &&
      resource.operators.has(node.name) &&
      exposedRef(subject) === subject &&
      subject.steps.some((step) => step.member);
    if (bare && (node.name === 'is_nil' || needsNoCast(subject.type))) {
      const operand = second.kind === 'literal' && subject.type.values ? literal(second.value, STRING) : second;
      return [print({ ...node, args: [asStored(subject), operand] }), own(INFIX, node.name)?.[1] ?? ATOM];
    }
    return undefined;
  }

  return dialect;
}
