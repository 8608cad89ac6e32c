import type { Context } from '../context';
import { isJson, isRecord, mapValues, own, quote, type Json } from '../json';
import { withinLimit } from '../limits';
import { longName } from '../operators/table';
import { blame, fail, FilterFailure } from '../result';
import type { Relationship, ValueType } from '../schema/resource';
import { failUnknown } from '../suggest';
import { asGroup, SCOPE_CALLS, valueOf, type Syntax, type SyntaxOf, type SyntaxSegment } from '../text/syntax';
import { castOrFail } from '../values/cast';
import { arrayOf, BOOLEAN, DECIMAL, INTEGER, STRING } from '../values/families';
import { assertArity, checkChoice, checkFunction, checkOperator, FUNCTIONS, PENDING } from './check-call';
import { coerce, loose, spelledFor, unify } from './coerce';
import { assertAllowed } from './condition';
import { call, exists, literal, logic, nameOf, not, TRUE, type Node, type Quantifier } from './node';
import { enter, resolvePath, resolveReference, resolveSteps, type Scope, type Segment } from './reference';

export interface TextScope extends Scope {
  /** Values for `^arg(:name)`. User text has none, and may use no pin at all. */
  readonly arguments?: Readonly<Record<string, Node>>;
  /** Values for `^actor` and `^tenant`. Without it they are pending, as when a schema is checked. */
  readonly context?: Context;
  /** Put before every path: a calculation's text is read from the row that holds the calculation. */
  readonly prefix?: readonly Relationship[];
  /** Groups around this text. */
  readonly groups?: number;
  /** Calls around this text. */
  readonly calls?: number;
  /** Counts the conditions and groups that have been read. */
  readonly tally?: { components: number };
}

const CAST_TYPES = /^(string|ci_string|integer|float|decimal|boolean|uuid|date|time|(utc|naive)_datetime)$/;
const SERVER_ONLY = /^(parent|fragment|lazy|error|composite_type|cond|count|sum|min|max|avg|first|list|range_\w+)$/;

function deeper(scope: TextScope, key: 'groups' | 'calls'): TextScope {
  const depth = scope[key] ?? 0;
  withinLimit('levels of nesting', depth);
  return { ...scope, [key]: depth + 1 };
}

function at<T>({ position, end }: Syntax, work: () => T): T {
  return blame({ position, end }, work);
}

function checkPin({ arguments: args, context }: TextScope, { name, key = '' }: SyntaxOf<'pin'>): Node {
  if (!args) fail('syntax_error', `"^${name}" is for schema definitions. Write the value itself.`);
  if (name === 'arg') return own(args, key) ?? failUnknown('invalid_argument', 'argument', key, Object.keys(args));
  if (name !== 'actor' && name !== 'tenant') failUnknown('syntax_error', 'pin', name, ['arg', 'actor', 'tenant']);
  if (!context) return PENDING;
  const given = name === 'tenant' ? context.tenant : isRecord(context.actor) ? context.actor[key] : undefined;
  const value: unknown = typeof given === 'bigint' ? String(given) : given;
  // Read as nil, a missing actor would match nothing, or under a negation the wrong rows.
  if (value === null || !isJson(value)) {
    fail(
      'invalid_argument',
      `This filter needs ${name === 'actor' ? `an actor with "${key}"` : 'a tenant'}. Pass one in the context.`,
    );
  }
  return loose(value, typeof value === 'number' ? String(value) : value);
}

/** A list or object whose parts are plain values or pins. Undefined when a part is computed. */
function checkCollection(scope: TextScope, syntax: Syntax): Node | undefined {
  const pins: Node[] = [];
  const read = (typed: boolean): Json | undefined =>
    valueOf(syntax, typed, (part) => {
      const node = checkValue(scope, part);
      pins.push(node);
      return node.kind === 'literal' ? (typed ? spelledFor(STRING, node) : node.value) : undefined;
    });
  const value = read(false);
  if (value === undefined) return undefined;
  return pins.includes(PENDING) ? PENDING : loose(value, pins.length > 1000 ? value : read(true));
}

/** A calculation's arguments, each spelled for its declared type. */
function toSegments(scope: TextScope, segments: readonly SyntaxSegment[]): Segment[] {
  let { resource } = scope;
  return segments.map(({ arguments: given, ...segment }) => {
    const declared = resource.fields.get(String(segment.key))?.arguments;
    resource = resource.relationships.get(String(segment.key))?.destination ?? resource;
    if (given?.kind !== 'object') return segment;
    const args = mapValues(Object.fromEntries(given.entries), (syntax, name) => {
      const node = checkValue(scope, syntax);
      if (node.kind !== 'literal') fail('invalid_argument', `The argument ${quote(name)} must be a plain value.`);
      return spelledFor(declared?.get(name) ?? STRING, node);
    });
    return { ...segment, arguments: args };
  });
}

function checkAccess(scope: TextScope, target: Node, segments: readonly Segment[]): Node {
  if (target.kind === 'ref') return resolveSteps(scope, target, segments);
  if (target === PENDING) return target;
  return segments.reduce((node: Node, { key }) => {
    const { items, attributes } = node.type;
    if (items && typeof key === 'number') return call('at', [node, literal(key, INTEGER)], items);
    if (node.kind !== 'literal')
      fail('unsupported', `Only a field can be followed by ${quote(key)}. Name the field itself.`);
    const value = (isRecord(node.value) ? own(node.value, String(key)) : null) ?? null;
    const type = attributes?.get(String(key));
    return type ? literal(value, type) : loose(value);
  }, target);
}

function checkPath(scope: TextScope, { segments, target }: SyntaxOf<'path'>): Node {
  if (target) return checkAccess(scope, checkValue(scope, target), toSegments(scope, segments));
  const pending = scope.arguments && !scope.context && segments.some((segment) => segment.arguments);
  const ref = resolveReference(pending ? { ...scope, skipArguments: true } : scope, toSegments(scope, segments));
  return scope.prefix ? { ...ref, path: [...scope.prefix, ...ref.path] } : ref;
}

function checkScope(
  scope: TextScope,
  quantifier: Quantifier,
  { name, args, from = [] }: SyntaxOf<'call'>,
): Node | undefined {
  const [target, body] = args;
  assertArity(name, args.length, 1, 2);
  if (target?.kind !== 'path' || target.target)
    fail('invalid_path', `"${name}" needs a relationship as its first argument.`);
  const start = resolvePath(scope, from);
  const path = resolvePath(enter(scope, start), target.segments);
  const group = body && asGroup(body);
  const inside = { ...enter(scope, [...start, ...path]), prefix: undefined };
  const condition = group && checkCondition(inside, group);
  if (!condition && (group?.operands.length || quantifier === 'every')) return undefined;
  return exists(quantifier, path, condition, [...(scope.prefix ?? []), ...start]);
}

/** `type(value, :decimal)` gives a plain value its type. */
function checkCast([value, name]: readonly Node[]): Node {
  const type = name?.kind === 'literal' && typeof name.value === 'string' ? name.value : '';
  if (!CAST_TYPES.test(type)) fail('invalid_argument', '"type" needs a value and a type, such as :decimal.');
  if (value?.kind !== 'literal')
    fail('unsupported', '"type" casts only plain values here. Declare the type in the schema.');
  return coerce(value, { type }, '"type"');
}

/** Trailing keywords that a function takes in place of positional arguments. */
function spreadKeywords({ name, args }: SyntaxOf<'call'>): readonly Syntax[] {
  const keys = name === 'if' ? ['do', 'else'] : name === 'string_split' && args.length === 3 ? ['trim?'] : [];
  const last = args.at(-1);
  const spreads = last?.kind === 'object' && last.entries.every(([key], index) => key === keys[index]);
  return spreads && keys.length ? [...args.slice(0, -1), ...last.entries.map(([, value]) => value)] : args;
}

function checkCall(outer: TextScope, syntax: SyntaxOf<'call'>): Node {
  const name = longName(syntax.name);
  const scope = deeper(outer, 'calls');
  const parts = spreadKeywords(syntax);
  const [first] = parts;
  const signature = own(FUNCTIONS, name);
  const isOperator = scope.resource.operators.has(name);
  if (own(SCOPE_CALLS, name) || name === 'formula') return checkCondition(scope, syntax) ?? failUnfinished();
  if (name === 'invalid') fail('invalid_filter', 'This condition could not be read. Correct it, or remove it.');
  if (syntax.from || !(signature ?? (isOperator || /^(if|type|get_path)$/.test(name)))) {
    blame({ position: syntax.at.position, end: syntax.at.end }, () => {
      if (syntax.from) fail('invalid_argument', `Give the arguments of ${quote(name)} by name, as in name: value.`);
      if (SERVER_ONLY.test(name))
        fail('unsupported', `"${name}" runs only on a server. Define a calculation or an aggregate.`);
      failUnknown('no_such_operator', 'function', name, [
        ...scope.resource.operators.keys(),
        ...Object.keys(FUNCTIONS),
        'exists',
      ]);
    });
  }
  const args = parts.map((part) =>
    name === 'if' && part === first ? (checkCondition(scope, part) ?? failUnfinished()) : checkValue(scope, part),
  );
  const [subject = TRUE, keys] = args;
  if (signature) return checkFunction(scope, name, signature, args);
  if (isOperator) return blameValue(parts, () => checkOperator(scope, name, args));
  assertArity(name, args.length, 2, name === 'if' ? 3 : 2);
  if (name === 'if') return checkChoice(scope, name, args);
  if (name === 'type') return checkCast(args);
  const path = keys?.kind === 'literal' ? [keys.value].flat() : [null];
  if (!path.every((key) => typeof key === 'string' || typeof key === 'number'))
    fail('invalid_path', '"get_path" needs a list of keys.');
  return checkAccess(
    scope,
    subject,
    path.map((key) => ({ key, only: 'stored' })),
  );
}

/** Points a bad value at the value, and leaves other errors to the whole condition. */
function blameValue([first, ...rest]: readonly Syntax[], work: () => Node): Node {
  const values = first?.kind === 'literal' ? [first] : rest;
  try {
    return work();
  } catch (error) {
    if (!(error instanceof FilterFailure) || error.errors[0]?.code !== 'invalid_value' || !values.length) throw error;
    const suggestion = error.errors[0].suggestion;
    const culprit = values
      .flatMap((value) => (value.kind === 'list' ? value.items : []))
      .find((item) => item.kind === 'literal' && error.message.startsWith(quote(item.typed ?? item.value)));
    const place = { position: (culprit ?? values[0])?.position, end: (culprit ?? values.at(-1))?.end };
    throw new FilterFailure([
      { ...error.errors[0], ...place, ...(suggestion && { suggestion: JSON.stringify(suggestion) }) },
    ]);
  }
}

function failUnfinished(): never {
  return fail('incomplete', 'This condition is not finished. Fill it in, or remove it.');
}

function literalType({ typed, value, type }: SyntaxOf<'literal'>): ValueType | undefined {
  if (type) return { type };
  return typed !== undefined && typeof value === 'string' ? (/^-?\d+$/.test(typed) ? INTEGER : DECIMAL) : undefined;
}

/** Checks text that gives a value of any type. */
export function checkValue(scope: TextScope, syntax: Syntax): Node {
  return at(syntax, () => {
    switch (syntax.kind) {
      case 'literal': {
        const type = literalType(syntax);
        const value = type && syntax.type ? castOrFail(type, syntax.value, 'its sigil') : syntax.value;
        return loose(value, syntax.typed ?? value, type);
      }
      case 'list':
      case 'object': {
        const inner = deeper(scope, 'calls');
        const plain = checkCollection(inner, syntax);
        if (plain) return plain;
        if (syntax.kind === 'object') fail('unsupported', 'An object can hold only plain values.');
        const { nodes, type } = unify(syntax.items.map((item) => checkValue(inner, item)));
        return checkList(inner, nodes, type);
      }
      case 'path':
        return checkPath(scope, syntax);
      case 'call':
        return checkCall(scope, syntax);
      case 'pin':
        return checkPin(scope, syntax);
      case 'hole':
        return failUnfinished();
      case 'broken':
        throw new FilterFailure([syntax.error]);
      case 'logic':
        if (syntax.style === 'symbols') {
          const inner = deeper(scope, 'calls');
          const operands = syntax.operands.map((operand) => checkValue(inner, operand));
          if (operands.every(({ type }) => type.type === 'boolean'))
            return logic(
              syntax.operator,
              operands.map((node) => toCondition(scope, node)),
            );
          withinLimit('levels of nesting', operands.length + (inner.calls ?? 0));
          return checkChoice(scope, syntax.operator === 'or' ? 'fallback' : 'and_then', operands);
        }
    }
    return checkCondition(scope, syntax) ?? failUnfinished();
  });
}

function checkList(scope: TextScope, items: readonly Node[], type: ValueType): Node {
  for (const item of items) assertAllowed(scope, item, 'a list');
  if (type.items) fail('unsupported', 'A computed list cannot hold lists.');
  return call('list', items, arrayOf(type));
}

function toCondition(scope: TextScope, node: Node): Node {
  if (node.kind === 'literal' && (node.value === null || typeof node.value === 'boolean'))
    return literal(node.value, BOOLEAN);
  if (node.type.type !== 'boolean')
    fail('invalid_filter', `${nameOf(node)} is not a condition. Compare it with a value.`);
  return node.kind === 'ref' ? checkOperator(scope, 'eq', [node, TRUE]) : node;
}

/** Checks text that gives true, false or nil. Undefined when all of it is disabled or an empty group. */
export function checkCondition(scope: TextScope, syntax: Syntax): Node | undefined {
  return at(syntax, () => {
    if (syntax.kind === 'disabled') return undefined;
    if (syntax.kind === 'not') {
      const operand = checkCondition(syntax.operand.kind === 'not' ? deeper(scope, 'calls') : scope, syntax.operand);
      return operand && not(operand);
    }
    if (syntax.kind === 'logic') {
      const inner = deeper(scope, 'groups');
      if (scope.tally) withinLimit('components', (scope.tally.components += syntax.operands.length));
      const operands = syntax.operands.flatMap((operand) => checkCondition(inner, operand) ?? []);
      return operands.length ? logic(syntax.operator, operands) : undefined;
    }
    if (syntax.kind === 'call') {
      const quantifier = own(SCOPE_CALLS, syntax.name);
      if (quantifier) return checkScope(scope, quantifier, syntax);
      if (syntax.name === 'formula') {
        assertArity(syntax.name, syntax.args.length, 1);
        return checkCondition(deeper(scope, 'calls'), syntax.args[0] as Syntax);
      }
    }
    return toCondition(scope, checkValue(scope, syntax));
  });
}
