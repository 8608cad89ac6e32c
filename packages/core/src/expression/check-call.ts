import { isList, own, type Json } from '../json';
import { builtInFunctions, type Parameter, type Signature } from '../operators/functions';
import type { Operator } from '../operators/table';
import { fail } from '../result';
import type { ValueType } from '../schema/resource';
import { toWall } from '../values/calendar';
import { describeType } from '../values/cast';
import { arrayOf, BOOLEAN, DECIMAL, isNumeric } from '../values/families';
import { coerce, isLoose, settle, spelledFor, unify } from './coerce';
import { assertAllowed, castOperand, findOperator } from './condition';
import { call, literal, logic, nameOf, operandsOf, readsOf, TRUE, type Literal, type Node } from './node';
import type { Scope } from './reference';

export const FUNCTIONS: Readonly<Record<string, Signature>> = /* @__PURE__ */ builtInFunctions();

/** The same comparison with its sides swapped. */
const MIRRORED: Readonly<Record<string, string>> = {
  eq: 'eq',
  not_eq: 'not_eq',
  is_distinct_from: 'is_distinct_from',
  is_not_distinct_from: 'is_not_distinct_from',
  less_than: 'greater_than',
  greater_than: 'less_than',
  less_than_or_equal: 'greater_than_or_equal',
  greater_than_or_equal: 'less_than_or_equal',
};

/** Stands for `^arg`, `^actor` or `^tenant` while a schema is checked, before any of them has a value. */
export const PENDING: Literal = { kind: 'literal', value: null, type: BOOLEAN };

export function assertArity(name: string, given: number, least: number, most = least): void {
  if (given >= least && given <= most) return;
  fail(
    'invalid_argument',
    `"${name}" takes ${least === most ? least : `${least} to ${most}`} arguments, not ${given}.`,
  );
}

/** The type that an operator's values are read by. Arithmetic on integers may be compared with 1.5. */
function comparedType(subject: Node): ValueType {
  return subject.kind !== 'ref' && subject.type.type === 'integer' ? DECIMAL : subject.type;
}

function withPlainValue(operator: Operator, subject: Node, values: readonly Literal[]): Node {
  const type = comparedType(subject);
  const spelled = values.map((value): Json =>
    operator.shape === 'window' ? value.value : spelledFor(operator.operand(type), value),
  );
  const value = values.includes(PENDING)
    ? PENDING
    : castOperand(operator, type, spelled.length > 1 ? spelled : spelled[0], nameOf(subject));
  return call(operator.name, [subject, value]);
}

const isComputed = (node: Node | undefined): boolean => !!node && node.kind !== 'ref' && node.kind !== 'literal';

/** Counts the nodes of a computed value. A derived operator on a computed subject would multiply them at each level. */
function weigh(scope: Scope, node: Node): number {
  if (node.kind === 'call' && scope.resource.operators.get(node.name)?.derived && isComputed(node.args[0]))
    return Infinity;
  const parts = node.kind === 'exists' && node.condition ? [node.condition] : operandsOf(node);
  return parts.reduce((total, part) => total + weigh(scope, part), 1);
}

/** A derived operator may write its subject out several times, so the subject must be small. */
function assertRepeatable(scope: Scope, name: string, subject: Node, [value]: readonly Node[]): void {
  if (!isComputed(subject)) return;
  const copies = name === 'has_all' && value?.kind === 'literal' && isList(value.value) ? value.value.length + 1 : 1;
  if (weigh(scope, subject) * copies > 1000)
    fail('limit_exceeded', `${nameOf(subject)} is too involved for "${name}". Define a calculation for it.`);
}

/** An operator written as text, where either side may be computed. */
export function checkOperator(scope: Scope, name: string, [first = TRUE, ...rest]: readonly Node[]): Node {
  const [second] = rest;
  const mirrored = own(MIRRORED, name);
  if (second && rest.length === 1 && !readsOf(first).length && readsOf(second).length) {
    if (mirrored) return checkOperator(scope, mirrored, [second, first]);
    if (name === 'in' && second.type.items) return checkOperator(scope, 'has', [second, first]);
  }
  if (first === PENDING) return call(name, [first, ...rest]);
  const subject = settle(first);
  const operator = findOperator(scope, subject, name);
  const { shape } = operator;
  assertArity(name, rest.length + 1, shape === 'flag' ? 1 : 2, shape === 'pair' ? 3 : 2);
  if (operator.derived) assertRepeatable(scope, name, subject, rest);
  if (rest.every((value) => value.kind === 'literal')) return withPlainValue(operator, subject, second ? rest : [TRUE]);

  const compare = (by: string, value: Node): Node => checkOperator(scope, by, [subject, value]);
  if (name === 'between' && second && rest[1]) {
    const ends = [['greater_than_or_equal', second] as const, ['less_than_or_equal', rest[1]] as const];
    return logic(
      'and',
      ends.filter(([, end]) => !isLoose(end) || end.value !== null).map(([by, end]) => compare(by, end)),
    );
  }
  if (!second || operator.derived || operator.custom || shape === 'flag' || /^i?like$/.test(name)) {
    fail('invalid_value', `"${name}" takes a plain value, not a computed one. Use a comparison such as >= instead.`);
  }
  assertAllowed(scope, second, mirrored ?? 'a computed value');
  const operand = operator.operand(subject.type);
  return call(operator.name, [subject, coerce(second, shape === 'list' ? arrayOf(operand) : operand, nameOf(subject))]);
}

function checkArgument(name: string, { type, accepts }: Parameter, node: Node): Node {
  const fits = accepts?.(node.type) && (node.kind !== 'literal' || node.value !== null);
  if (fits) return settle(node);
  if (node.kind === 'literal') return coerce(node, type, `"${name}"`);
  const wanted = accepts ? describeType(type) : 'a plain value';
  return fail('invalid_value', `${nameOf(node)} does not fit "${name}". Give ${wanted}.`);
}

export function checkFunction(scope: Scope, name: string, signature: Signature, given: readonly Node[]): Node {
  const { parameters, required, result } = signature;
  assertArity(name, given.length, required, parameters.length);
  const args = given.map((node, index) => {
    assertAllowed(scope, node, name);
    return checkArgument(name, parameters[index] as Parameter, node);
  });
  const [first = TRUE, second] = args;
  const setting = second?.kind === 'literal' ? second.value : null;
  if (name === 'start_of_day' && typeof setting === 'string') toWall(0, setting);
  if (name === 'round' && Math.abs(Number(setting)) > 100) fail('invalid_value', '"round" keeps at most 100 places.');
  return call(name, args, result(first.type, second?.type));
}

/** `if`, and `||` and `&&` on values that are not all boolean. */
export function checkChoice(
  scope: Scope,
  name: 'if' | 'fallback' | 'and_then',
  [first = TRUE, ...rest]: readonly Node[],
): Node {
  for (const node of [first, ...rest]) assertAllowed(scope, node, name);
  if (name === 'fallback') {
    const { nodes, type } = unify([first, ...rest]);
    return nodes.reduceRight((right, left) => call(name, [left, right], type));
  }
  // `a && b` is b unless a is nil or false; as a is not boolean here, or b is not, that leaves nil.
  const condition =
    name === 'if' || first.type.type === 'boolean' ? first : call('is_nil', [settle(first), literal(false, BOOLEAN)]);
  const branches = name === 'and_then' && rest.length > 1 ? [checkChoice(scope, name, rest)] : rest;
  const { nodes, type } = unify(branches.length > 1 ? branches : [...branches, literal(null, BOOLEAN)]);
  return call('if', [condition, ...nodes], isNumeric(type) ? { type: type.type } : type);
}
