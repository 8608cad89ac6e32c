// Gives types to values from text. `5` may be an integer, a decimal or text, until it stands beside a field.

import { isList, type Json } from '../base/json';
import { CLOCK_CALLS, DATE_ARITHMETIC, widestNumberType } from '../operators/functions';
import { fail } from '../base/result';
import type { ValueType } from '../model/resource';
import { castOrFail, describeType } from '../values/cast';
import {
  areComparable,
  arrayOf,
  BOOLEAN,
  DECIMAL,
  INTEGER,
  isDated,
  isNumeric,
  isScalar,
  STRING,
} from '../values/families';
import { call, castFor, fieldReadBy, literal, nameInMessage, type Literal, type Node } from './node';

/** A value from text that no field has given a type yet. Its `type` is a guess from its look. */
export interface Loose extends Literal {
  /** The same value with numbers as written: `00123` beside a text field keeps its zeros. */
  readonly typed: Json;
}

export function isLoose(node: Node): node is Loose {
  return 'typed' in node;
}

function guessType(value: Json, typed: Json): ValueType {
  if (isList(value)) {
    const types = value.map((item, index) =>
      item === null ? undefined : guessType(item, (typed as Json[])[index] ?? null),
    );
    return arrayOf(types.includes(DECIMAL) ? DECIMAL : (types.find(Boolean) ?? STRING));
  }
  if (typeof value === 'number') return Number.isInteger(value) && !/[.e]/i.test(typed as string) ? INTEGER : DECIMAL;
  if (typeof value === 'boolean') return BOOLEAN;
  return typeof value === 'object' && value ? { type: 'map' } : STRING;
}

export function loose(value: Json, typed: Json = value, type: ValueType = guessType(value, typed)): Loose {
  return { kind: 'literal', value, typed, type };
}

/** The spelling of a value that suits `type`: digits as written, except inside objects and untyped JSON. */
export function spelledFor(type: ValueType, node: Literal): Json {
  const item = type.items ?? type;
  return isLoose(node) && isScalar(item) && !item.custom && !item.storedAs ? node.typed : node.value;
}

/** Fixes a loose value's guessed type. */
export function settle(node: Node): Node {
  return isLoose(node) ? coerce(node, node.type, 'this expression') : node;
}

/** Date arithmetic on the clock and on plain values. */
function isKnownOnceRun(node: Node): boolean {
  if (node.kind !== 'call') return node.kind === 'literal';
  return (CLOCK_CALLS.includes(node.name) || DATE_ARITHMETIC.includes(node.name)) && node.args.every(isKnownOnceRun);
}

/** Casts a plain value to `type`, and checks that a computed one can be compared with it. */
export function coerce(node: Node, type: ValueType, subject: string): Node {
  if (node.kind === 'literal') return literal(castOrFail(type, spelledFor(type, node), subject), type);
  if (areComparable(node.type, type)) return node;
  // `today()` beside an instant, or `ago(…)` beside a date, is cast once its value is known.
  if (isDated(node.type) && isDated(type) && isKnownOnceRun(node)) return call('type', [node], { type: type.type });
  return fail('invalid_value', `${nameInMessage(node)} does not fit ${subject}. Give ${describeType(type)}.`, {
    culprit: fieldReadBy(node),
    expected: type.type,
  });
}

/** Brings the alternatives of `if` or `||` to one type. */
export function unify(nodes: readonly Node[]): { readonly nodes: Node[]; readonly type: ValueType } {
  const known = nodes.filter((node) => node.kind !== 'literal' || node.value !== null);
  const leader = known.find((node) => node.kind !== 'literal') ?? known[0] ?? literal(null, STRING);
  const numbers = known.map((node) => node.type).filter(isNumeric);
  const common = isNumeric(leader.type) ? numbers.reduce((a, b) => widestNumberType(a, b), INTEGER) : leader.type;
  const { type: name, items, custom } = common;
  // The other alternative need not be one of an enum's values.
  const type = name === 'enum' ? STRING : { type: name, items, custom };
  if (!isScalar(items ?? type))
    fail('unsupported', `${nameInMessage(leader)} cannot be chosen as a whole. Name a field inside it.`, {
      field: fieldReadBy(leader),
    });
  return { nodes: castFor(leader, (subject) => nodes.map((node) => coerce(node, type, subject))), type };
}
