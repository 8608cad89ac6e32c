// Prepares computed values for Ash's `expr`. Ash guesses one type for both sides of an operator and casts
// them to it, which rounds, so each side is given its type here.
import { effectiveName } from '../../expression/executable';
import {
  call,
  FALSE,
  join,
  literal,
  nameInMessage,
  not,
  TRUE,
  type Call,
  type Literal,
  type Node,
} from '../../expression/node';
import { isList, type Json } from '../../base/json';
import { factsOf } from '../../operators/table';
import { isNil, isUncast } from '../map/respell';
import { widestNumberType } from '../../operators/functions';
import type { ValueType } from '../../model/resource';
import { castValue } from '../../values/cast';
import { arrayOf, BOOLEAN, INTEGER, isNumeric, isScalar, isText, STRING } from '../../values/families';
import { refuseAshExpression } from './ash-dialect';
import { FRAGMENTS } from './ash-fragments';
import { INFIX } from '../../syntax/syntax';

/** How to treat the conditions inside a formula. */
export interface Conditions {
  readonly isCustom: (operator: string) => boolean;
  readonly isCondition: (node: Node) => boolean;
  readonly condition: (node: Node, positive?: boolean) => Node;
}

const cast = (node: Node, type: ValueType): Node => call('type', [node], type);

function fragment(name: keyof typeof FRAGMENTS, args: readonly Node[], type: ValueType): Node {
  const sql = call('fragment', [literal(FRAGMENTS[name], STRING), ...args], type);
  return isScalar(type) ? cast(sql, type) : sql;
}

/** A condition that is always nil, and that Ash cannot simplify away. */
export const NIL_CONDITION: Node = /* @__PURE__ */ (() => {
  const zero = literal(0, INTEGER);
  return call('eq', [fragment('rem', [cast(zero, INTEGER), cast(zero, INTEGER)], INTEGER), zero]);
})();

/** Whether a test needs casts: it is more than a field against a plain value, or Ash would take its list for text. */
export function isFormula({ args: [subject, operand] }: Call): boolean {
  if (subject?.kind !== 'ref' || operand?.kind !== 'literal') return true;
  return isList(operand.value) && (operand.value as Json[]).some((value) => isUncast(subject, value));
}

/** The type that a value is computed in. Text loses its enum and its blindness to case. */
function plainType(type: ValueType): ValueType {
  return isText(type) || type.values ? STRING : type;
}

/** `value`, already prepared, as a `type`. Ash knows the type of a field and of a cast, and guesses the rest. */
function as(value: Node, type: ValueType): Node {
  if (value.kind === 'literal') return typedLiteral(value, type);
  if (!isScalar(type) || type.custom) return value;
  const isField = value.kind === 'ref' && !value.steps.length;
  const inner = value.kind === 'call' && value.name === 'type' ? value.args[0] : undefined;
  const keepsFraction = !isField || !type.type.endsWith('time');
  return (isField || inner) && value.type.type === type.type && keepsFraction ? value : cast(value, type);
}

const KEEPS_TYPE = ['plus', 'minus', 'times', 'concat'];

/** Beside an infix operator, Ash needs no cast on a plain integer or text, nor on arithmetic that is all in one of those. */
function uncast(node: Node): Node {
  const inner = node.kind === 'call' && node.name === 'type' ? node.args[0] : undefined;
  if (inner?.type.type !== node.type.type || !['integer', 'string'].includes(node.type.type)) return node;
  const isPlain =
    inner.kind === 'literal' ? inner.value !== null : inner.kind === 'call' && KEEPS_TYPE.includes(inner.name);
  return isPlain ? inner : node;
}

function typedLiteral({ value }: Literal, type: ValueType): Node {
  const { items } = type;
  if (items && value !== null) {
    const list = (value as Json[]).map((item) => typedLiteral(literal(item, items), plainType(items)));
    return call('list', list, type);
  }
  const typed = literal(castValue(type, value) ?? value, type);
  // A decimal is printed as a cast already.
  const needsCast = isScalar(type) && !type.custom && (type.type !== 'decimal' || value === null);
  return needsCast ? cast(typed, type) : typed;
}

/** The narrowest type that holds a side's value: a formula's operand is a decimal even when it is whole. */
function numberType(node: Node): ValueType {
  const type = node.type.items ?? node.type;
  if (node.kind !== 'literal' || type.type !== 'decimal') return type;
  return [node.value].flat().every((value) => /^-?\d{1,15}$/.test(value as string)) ? INTEGER : type;
}

function prepareFunction(node: Call, conditions: Conditions): Node {
  const { name, args, type } = node;
  const [first = TRUE, second, third] = args;
  const value = (arg: Node, wanted = plainType(arg.type)): Node => as(prepareValue(arg, conditions), wanted);
  const all = (wanted?: ValueType): Node[] => args.map((arg) => value(arg, wanted));
  const own = plainType(type);
  switch (name) {
    case 'plus':
    case 'minus':
    case 'times':
    case 'concat':
      return call(name, all(type).map(uncast), type);
    case 'negate':
      // Ash reads `f(-x)` as `f - x`.
      return call('minus', [value(literal(0, type)), value(first)].map(uncast), type);
    case 'div':
      return fragment(type.type === 'decimal' ? 'div decimal' : name, all(type), type);
    case 'rem':
    case 'count_nils':
    case 'string_length':
    case 'string_trim':
      return fragment(name, all(), type);
    case 'string_split':
      return fragment(
        name,
        [first, second ?? literal(' ', STRING), third ?? literal(false, BOOLEAN)].map((arg) => value(arg)),
        type,
      );
    case 'start_of_day':
      if (!second) break;
      return fragment(first.type.type === 'utc_datetime' ? name : 'start_of_day local', all(), type);
    case 'at':
      // Ash casts the items of a written list to integers.
      if (first.kind === 'ref') break;
      return fragment(name, all(), own);
    case 'round':
      return call(name, [value(first), ...args.slice(1)], type);
    case 'date_add':
    case 'datetime_add': {
      if (!second || third?.kind !== 'literal') break;
      const inQuarters = third.value === 'quarter';
      const amount = inQuarters ? call('times', [second, literal(3, INTEGER)], INTEGER) : second;
      return call(name, [value(first), value(amount), inQuarters ? literal('month', third.type) : third], type);
    }
    case 'if':
      return call(name, [conditions.condition(first, true), ...args.slice(1).map((arg) => value(arg, own))], own);
    case 'fallback':
      return call(name, all(own), own);
    case 'list':
      return call(name, all(plainType(type.items ?? STRING)), type);
  }
  return call(name, all(), own);
}

function prepareValue(node: Node, conditions: Conditions): Node {
  if (!conditions.isCondition(node)) return node.kind === 'call' ? prepareFunction(node, conditions) : node;
  const condition = conditions.condition(node);
  // Ecto puts no parentheses around a NOT that is used as a value.
  return condition.kind === 'not' ? call('eq', [as(condition.operand, BOOLEAN), FALSE]) : condition;
}

/** A test of a whole array, or of a value against one. Ash has no way to cast an array that text could read back. */
function prepareArrayTest(node: Call, conditions: Conditions): Node {
  const { name } = node;
  const [subject = TRUE, operand = TRUE] = node.args;
  const [array, other] = name === 'in' ? [operand, subject] : [subject, operand];
  const [item, otherItem] = [array.type.items ?? STRING, other.type.items ?? other.type];
  const ignoresCase = item.type === 'ci_string' || otherItem.type === 'ci_string';
  const isWritten = (side: Node): boolean => side.kind === 'call' && side.name === 'list';
  const isAlike = item.type === otherItem.type || (!ignoresCase && plainType(item) === plainType(otherItem));
  if (ignoresCase ? !isAlike || node.args.some(isWritten) || other.kind === 'call' : !isAlike && other.type.items) {
    refuseAshExpression(`${nameInMessage(node)}, which mixes kinds of items`, 'Define a calculation for it');
  }
  const side = (value: Node): Node => {
    const type = value.type.items ? arrayOf(plainType(value.type.items)) : plainType(value.type);
    return ignoresCase && value.kind !== 'call' ? value : as(prepareValue(value, conditions), type);
  };
  const [list, value] = [side(array), side(other)];
  if (name !== 'in' && name !== 'has') return compare(name, list, value);
  // Ash's `has` is SQL's `= ANY`, which is what `in` means. The kit's `has` is nil only when a side is.
  const any = call('has', [list, value]);
  if (name === 'in')
    return join('and', [
      call('greater_than', [as(call('length', [list], INTEGER), INTEGER), literal(0, INTEGER)]),
      any,
    ]);
  const missing = join('or', [isNil(list), isNil(value)]);
  const found = call('eq', [
    call('if', [any, literal('y', STRING), literal('n', STRING)], STRING),
    literal('y', STRING),
  ]);
  return join('or', [found, join('and', [missing, NIL_CONDITION])]);
}

/** Ash's own `is_distinct_from` crashes on some functions, and takes a related row's required field for never nil. */
function compare(name: string, left: Node, right: Node): Node {
  if (name === 'is_not_distinct_from') return not(compare('is_distinct_from', left, right));
  // A computed suffix would be read as a pattern.
  const needsSql = name === 'is_distinct_from' || (name === 'string_ends_with' && right.kind !== 'literal');
  if (needsSql) return fragment(name, [left, right], BOOLEAN);
  return call(name, Object.hasOwn(INFIX, name) ? [uncast(left), uncast(right)] : [left, right]);
}

function prepareComparison(
  name: string,
  subject: Node,
  operand: Node,
  caseBlind: boolean,
  conditions: Conditions,
): Node {
  const shared = isNumeric(subject.type)
    ? widestNumberType(numberType(subject), numberType(operand))
    : plainType(subject.type);
  const side = (node: Node): Node => {
    const value = as(prepareValue(node, conditions), shared);
    return caseBlind ? as(call('string_downcase', [value], STRING), STRING) : value;
  };
  if (factsOf(name).family === 'pattern')
    return call(caseBlind ? 'ilike' : name, [as(prepareValue(subject, conditions), STRING), operand]);
  if (name !== 'in' || operand.kind !== 'literal') return compare(name, side(subject), side(operand));
  const values = (operand.value as Json[]).map((value) => literal(value, operand.type.items ?? STRING));
  if (caseBlind)
    return join(
      'or',
      values.map((value) => compare('eq', side(subject), side(value))),
    );
  return call(name, [side(subject), typedLiteral(operand, arrayOf(shared))]);
}

function prepareTest(node: Call, conditions: Conditions): Node {
  const [subject = TRUE, operand = TRUE] = node.args;
  const name = effectiveName(node);
  if (name === 'is_nil') return isNil(as(prepareValue(subject, conditions), plainType(subject.type)));
  if (conditions.isCustom(name)) return call(name, [prepareValue(subject, conditions), operand]);
  const caseBlind = node.args.some(({ type }) => (type.items ?? type).type === 'ci_string');
  if (name === 'in' && operand.kind === 'call' && operand.name === 'list') {
    return join(
      'or',
      operand.args.map((item) => prepareComparison('eq', subject, item, caseBlind, conditions)),
    );
  }
  if (subject.type.items || (name === 'in' && operand.kind !== 'literal'))
    return prepareArrayTest({ ...node, name }, conditions);
  return prepareComparison(name, subject, operand, caseBlind, conditions);
}

/** A test with a computed side, or a function that gives a boolean. */
export function formulaForAsh(node: Call, conditions: Conditions): Node {
  return conditions.isCondition(node) ? prepareTest(node, conditions) : as(prepareFunction(node, conditions), BOOLEAN);
}
