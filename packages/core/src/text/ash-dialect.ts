import { memberGuards } from '../expression/lower';
import {
  call,
  join,
  literal,
  nameOf,
  not,
  pathName,
  crossesMany,
  TRUE,
  type Call,
  type Exists,
  type Node,
  type Ref,
} from '../expression/node';
import { isList, own, type Json, type JsonObject } from '../json';
import { exposedRef, hasSeveralTags, memberTests, readsInnerArray, storedPath } from '../map/stored-path';
import { avoidBackslashFault } from '../operators/derived';
import { fail } from '../result';
import type { Resource, ValueType } from '../schema/resource';
import { isScalar, STRING } from '../values/families';
import { ATOM, printBracket, printNode, printPath, printSigil, type Dialect, type Printed } from './print-node';
import { printString } from './print-value';
import { INFIX } from './syntax';

const RESERVED = /^(true|false|nil|when|and|or|not|in|fn|do|end|catch|rescue|after|else|_|__\w+__)$/;

function refuse(what: string, advice: string): never {
  return fail('unsupported', `An Ash expression cannot say ${what}. ${advice}.`);
}

function name(text: string): string {
  return /^[a-z_]\w*\??$/.test(text) && !RESERVED.test(text)
    ? text
    : refuse(`the name "${text}"`, 'Use a name that Elixir accepts');
}

function value(given: Json, type: ValueType, inferred: boolean): string {
  if (given === null) return 'nil';
  if (isList(given))
    return `[${(given as Json[]).map((item) => value(item, type.items ?? STRING, inferred)).join(', ')}]`;
  if (typeof given === 'object') {
    const entries = Object.entries(given).map(
      ([key, item]) => `${value(key, STRING, true)} => ${value(item, type.attributes?.get(key) ?? STRING, true)}`,
    );
    return `%{${entries.join(', ')}}`;
  }
  const text = String(given);
  if (typeof given === 'boolean' || type.type === 'integer') return text;
  // Elixir has no decimal literal, and its floats need a point.
  if (type.type === 'decimal') return inferred && !text.includes('.') ? text : `type("${text}", :decimal)`;
  if (typeof given === 'number')
    return type.type === 'float' || text.includes('e') ? text.replace(/^(-?\d+)(e|$)/, '$1.0$2') : text;
  if (/\p{Cs}/u.test(text)) refuse('text with half a surrogate pair', 'Remove the broken character');
  if (type.values && /^[a-z_]\w*$/.test(text) && !RESERVED.test(text)) return `:${text}`;
  const typed = !inferred && /^(uuid|ci_string)$/.test(type.type);
  return printSigil(literal(text, type)) ?? (typed ? `type(${printString(text)}, :${type.type})` : printString(text));
}

function keywords(args: JsonObject, declared?: ReadonlyMap<string, ValueType>): string {
  const list = Object.entries(args).map(
    ([key, given]) => `${name(key)}: ${value(given, declared?.get(key) ?? STRING, true)}`,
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

export function ashDialect(resource: Resource): Dialect {
  const dialect: Dialect = {
    name,
    ref: printRef,
    literal: (node, inferred) => value(node.value, node.type, inferred),
    special,
  };

  /** Members may share a key, so a member's value is read, and cast, only where the union is that member. */
  function printRef(given: Ref): string {
    const ref = exposedRef(given);
    const [first] = ref.steps;
    if (first && ref.field.items && ref.steps.length === 1) return `at(${stored(ref, [])}, ${first.key})`;
    if (readsInnerArray(ref, 'eq'))
      refuse(`a test of ${nameOf(ref)}, an array inside a value`, 'Define a calculation for it');
    const guards = memberGuards(ref);
    if (!guards.length) return stored(ref);
    if (!isScalar(ref.type) || ref.type.custom)
      refuse(`a test of ${nameOf(ref)} inside a union`, 'Name a calculation for it with exposedAs');
    const read = /^(string|enum)$/.test(ref.type.type) ? stored(ref) : `type(${stored(ref)}, :${ref.type.type})`;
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

  function printScope({ from, path, condition = TRUE, quantifier }: Exists, print: (node: Node) => string): Printed {
    const head = `${from.length ? `${printPath(from, dialect)}.` : ''}exists(${printPath(path, dialect)}`;
    if (quantifier !== 'every') return [`${head}, ${print(condition)})`, ATOM];
    if (crossesMany(condition)) {
      refuse(`"every" of "${pathName(path)}" around a bare to-many path`, 'Use exists for the inner path');
    }
    return [`not ${head}, is_distinct_from(${print(condition)}, true))`, -1];
  }

  function special(node: Call | Exists, print: (node: Node) => string): Printed | undefined {
    if (node.kind === 'exists') return printScope(node, print);
    const [subject = TRUE, second = TRUE, third] = node.args;
    const given = second.kind === 'literal' ? second.value : undefined;
    const custom = resource.operators.get(node.name)?.custom;
    if (custom)
      return [
        `${name(custom.ash ?? refuse(`"${node.name}"`, 'Give the operator an "ash" name or a rewrite'))}(${print(subject)}, ${print(second)})`,
        ATOM,
      ];
    if (node.name === 'type_in' && subject.kind === 'ref') return printTypeTest(subject, given as string[]);
    if (node.name === 'is_nil' && given === false) return [`not ${print(call('is_nil', [subject, TRUE]))}`, -1];
    if (node.name === 'if' && third)
      return [`if(${print(subject)}, do: ${print(second)}, else: ${print(third)})`, ATOM];
    if (node.name === 'string_split' && third)
      return [`string_split(${print(subject)}, ${print(second)}, trim?: ${print(third)})`, ATOM];
    if (third?.kind === 'literal' && third.value === 'quarter')
      refuse('a shift in quarters', 'Use three months for each');
    const safe = avoidBackslashFault(node);
    if (safe !== node) return [print(safe), ATOM];
    // The guard that lowering put beside this test already says which member it is.
    const bare =
      subject.kind === 'ref' &&
      resource.operators.has(node.name) &&
      exposedRef(subject) === subject &&
      subject.steps.some((step) => step.member);
    if (bare && (node.name === 'is_nil' || /^(string|enum)$/.test(subject.type.type))) {
      const operand = second.kind === 'literal' && subject.type.values ? literal(second.value, STRING) : second;
      return [print({ ...node, args: [asStored(subject), operand] }), own(INFIX, node.name)?.[1] ?? ATOM];
    }
    return undefined;
  }

  return dialect;
}
