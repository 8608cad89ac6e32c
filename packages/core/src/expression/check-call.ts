// Checks a call of an operator or function whose arguments have been checked, and gives it its type.

import type { Json } from '../base/json';
import { fail } from '../base/result';
import type { Operator } from '../model/operator';
import type { ValueType } from '../model/resource';
import { builtInFunctions, type Parameter, type Signature } from '../operators/functions';
import { factsOf } from '../operators/table';
import { toWall } from '../values/calendar';
import { describeType } from '../values/cast';
import { arrayOf, BOOLEAN, DECIMAL, isNumeric } from '../values/families';
import { coerce, isLoose, settle, spelledFor, unify } from './coerce';
import { assertAllowed, castOperand, findOperator } from './condition';
import {
  call,
  castFor,
  fieldReadBy,
  literal,
  logic,
  nameInMessage,
  readsOf,
  TRUE,
  type Literal,
  type Node,
} from './node';
import type { Lookup } from './reference';
import { assertRepeatable } from './repeats';

export const FUNCTIONS: Readonly<Record<string, Signature>> = /* @__PURE__ */ builtInFunctions();

/** Stands for `^arg`, `^actor` or `^tenant` while a schema is checked, before any of them has a value. */
export const PENDING: Literal = { kind: 'literal', value: null, type: BOOLEAN };

export function assertArity(name: string, given: number, least: number, most = least): void {
  if (given >= least && given <= most) return;
  const wanted = least === most ? least : `${least} to ${most}`;
  fail('invalid_argument', `"${name}" takes ${wanted} arguments, not ${given}.`, { culprit: name });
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
  if (values.includes(PENDING)) return call(operator.name, [subject, PENDING]);
  const given = spelled.length > 1 ? spelled : spelled[0];
  return call(operator.name, [subject, castFor(subject, (name) => castOperand(operator, type, given, name))]);
}

/** `between` with a computed end becomes a comparison for each end that is not written as nil. */
function checkComputedRange(lookup: Lookup, subject: Node, low: Node, high: Node): Node {
  const compare = (name: string, end: Node): Node[] =>
    isLoose(end) && end.value === null ? [] : [checkOperator(lookup, name, [subject, end])];
  return logic('and', [...compare('greater_than_or_equal', low), ...compare('less_than_or_equal', high)]);
}

/** An operator written as text, where either side may be computed. */
export function checkOperator(lookup: Lookup, name: string, [first = TRUE, ...rest]: readonly Node[]): Node {
  const [second, third] = rest;
  const { swapped, family } = factsOf(name);
  // The side that reads the row becomes the subject: `5 < mass` is checked as `mass > 5`.
  if (second && rest.length === 1 && !readsOf(first).length && readsOf(second).length) {
    if (swapped) return checkOperator(lookup, swapped, [second, first]);
    if (name === 'in' && second.type.items) return checkOperator(lookup, 'has', [second, first]);
  }
  if (first === PENDING) return call(name, [first, ...rest]);
  const subject = settle(first);
  const operator = findOperator(lookup, subject, name);
  const { shape } = operator;
  assertArity(name, rest.length + 1, shape === 'flag' ? 1 : 2, shape === 'pair' ? 3 : 2);
  if (operator.derived) assertRepeatable(lookup.resource, name, subject, second);
  if (rest.every((value) => value.kind === 'literal')) return withPlainValue(operator, subject, second ? rest : [TRUE]);

  if (name === 'between' && second && third) return checkComputedRange(lookup, subject, second, third);
  if (!second || operator.derived || operator.custom || shape === 'flag' || family === 'pattern') {
    fail('invalid_value', `"${name}" takes a plain value, not a computed one. Use a comparison such as >= instead.`, {
      culprit: name,
      field: fieldReadBy(subject),
    });
  }
  assertAllowed(lookup, second, swapped ?? 'a computed value');
  const operand = operator.operand(subject.type);
  const wanted = shape === 'list' ? arrayOf(operand) : operand;
  return call(operator.name, [subject, castFor(subject, (subjectName) => coerce(second, wanted, subjectName))]);
}

function checkArgument(name: string, { type, accepts }: Parameter, node: Node): Node {
  const fits = accepts?.(node.type) && (node.kind !== 'literal' || node.value !== null);
  if (fits) return settle(node);
  if (node.kind === 'literal') return coerce(node, type, `"${name}"`);
  const wanted = accepts ? describeType(type) : 'a plain value';
  return fail('invalid_value', `${nameInMessage(node)} does not fit "${name}". Give ${wanted}.`, {
    culprit: fieldReadBy(node) ?? name,
    expected: type.type,
  });
}

export function checkFunction(lookup: Lookup, name: string, signature: Signature, given: readonly Node[]): Node {
  const { parameters, required, result } = signature;
  assertArity(name, given.length, required, parameters.length);
  const args = given.map((node, index) => {
    assertAllowed(lookup, node, name);
    return checkArgument(name, parameters[index] as Parameter, node);
  });
  const [first = TRUE, second] = args;
  const setting = second?.kind === 'literal' ? second.value : null;
  // Reading any moment in the zone fails if there is no such zone.
  if (name === 'start_of_day' && typeof setting === 'string') toWall(0, setting);
  if (name === 'round' && Math.abs(Number(setting)) > 100)
    fail('invalid_value', '"round" keeps at most 100 places.', { culprit: name });
  return call(name, args, result(first.type, second?.type));
}

/** `if`, and `||` and `&&` on values that are not all boolean. */
export function checkChoice(
  lookup: Lookup,
  name: 'if' | 'fallback' | 'and_then',
  [first = TRUE, ...rest]: readonly Node[],
): Node {
  for (const node of [first, ...rest]) assertAllowed(lookup, node, name);
  if (name === 'fallback') {
    const { nodes, type } = unify([first, ...rest]);
    return nodes.reduceRight((right, left) => call(name, [left, right], type));
  }
  // `a && b` is checked as `if(a, b, nil)`. An `a` that is not boolean counts as true when it has a value.
  const condition =
    name === 'if' || first.type.type === 'boolean' ? first : call('is_nil', [settle(first), literal(false, BOOLEAN)]);
  const branches = name === 'and_then' && rest.length > 1 ? [checkChoice(lookup, name, rest)] : rest;
  const { nodes, type } = unify(branches.length > 1 ? branches : [...branches, literal(null, BOOLEAN)]);
  return call('if', [condition, ...nodes], isNumeric(type) ? { type: type.type } : type);
}
