import { own } from '../json';
import type { CustomOperator } from '../schema/definition';
import type { ValueType } from '../schema/resource';
import { BOOLEAN, isDated, isOrdered, isScalar, isScalarList, isText } from '../values/families';

/** One value, a list, an inclusive pair, a boolean, or a date window. */
export type ValueShape = 'single' | 'list' | 'pair' | 'flag' | 'window';

/** A test of a field against a value. Its result is true, false or nil. */
export interface Operator {
  readonly name: string;
  readonly label: string;
  readonly shape: ValueShape;
  /** A derived operator is rewritten into primitive ones before any back end sees it. */
  readonly derived: boolean;
  readonly fits: (field: ValueType) => boolean;
  /** The type of its value, or of each one in a list or pair. */
  readonly operand: (field: ValueType) => ValueType;
  readonly custom?: CustomOperator;
}

type Row = readonly [name: string, label: string, ValueShape, Operator['fits'], operand?: Operator['operand']];

const anything = (): boolean => true;
const flag = (): ValueType => BOOLEAN;
const isUnion = (type: ValueType): boolean => !!type.members;
const hasEquality = (type: ValueType): boolean =>
  isScalar(type) || isScalarList(type) || (type.type === 'map' && !type.attributes);
const hasOptions = (type: ValueType): boolean => isScalar(type) || isScalarList(type);

/** What one picks for a field: an array's item, a union's member name, or the value itself. */
export function optionType(type: ValueType): ValueType {
  if (!type.members) return type.items ?? type;
  const members = [...type.members.values()].filter((member) => member.public);
  const labels = Object.fromEntries(members.map((member) => [member.name, member.label]));
  return { type: 'enum', values: members.map((member) => member.name), labels };
}

const DERIVED: readonly Row[] = [
  ['type_in', 'is of type', 'list', isUnion, optionType],
  ['any_of', 'is any of', 'list', hasOptions, optionType],
  ['has_all', 'has all of', 'list', isScalarList, optionType],
  ['is_not', 'is not', 'single', isScalar],
  ['not_in', 'is none of', 'list', (type) => hasOptions(type) || isUnion(type), optionType],
  ['icontains', 'contains', 'single', isText],
  ['not_icontains', 'does not contain', 'single', isText],
  ['on', 'on', 'single', isDated],
  ['before', 'before', 'single', isDated],
  ['after', 'after', 'single', isDated],
  ['on_or_before', 'on or before', 'single', isDated],
  ['on_or_after', 'on or after', 'single', isDated],
  ['within', 'within', 'window', isDated],
  ['between', 'between', 'pair', isOrdered],
  ['not_between', 'not between', 'pair', isOrdered],
  ['is_empty', 'is empty', 'flag', anything, flag],
];

const PRIMITIVE: readonly Row[] = [
  ['eq', 'is', 'single', hasEquality],
  ['not_eq', 'has a value other than', 'single', hasEquality],
  ['in', 'is any of', 'list', isScalar],
  ['greater_than', 'more than', 'single', isOrdered],
  ['greater_than_or_equal', 'at least', 'single', isOrdered],
  ['less_than', 'less than', 'single', isOrdered],
  ['less_than_or_equal', 'at most', 'single', isOrdered],
  ['contains', 'contains exactly', 'single', isText],
  ['string_starts_with', 'starts with', 'single', isText],
  ['string_ends_with', 'ends with', 'single', isText],
  ['like', 'matches pattern', 'single', isText],
  ['ilike', 'matches pattern, any case', 'single', isText],
  ['has', 'has', 'single', isScalarList, optionType],
  ['intersects', 'has any of', 'list', isScalarList, optionType],
  ['is_nil', 'has no value', 'flag', anything, flag],
  ['is_distinct_from', 'differs from', 'single', hasEquality],
  ['is_not_distinct_from', 'is the same as', 'single', hasEquality],
];

export function builtInOperators(): Map<string, Operator> {
  return new Map(
    [...DERIVED, ...PRIMITIVE].map(([name, label, shape, fits, operand = (type: ValueType) => type], index) => [
      name,
      { name, label, shape, derived: index < DERIVED.length, fits, operand },
    ]),
  );
}

const ALIASES: Readonly<Record<string, string>> = {
  '==': 'eq',
  equals: 'eq',
  '!=': 'not_eq',
  not_equals: 'not_eq',
  '<': 'less_than',
  lt: 'less_than',
  '>': 'greater_than',
  gt: 'greater_than',
  '<=': 'less_than_or_equal',
  lte: 'less_than_or_equal',
  '>=': 'greater_than_or_equal',
  gte: 'greater_than_or_equal',
  postgres_in: 'in',
};

export function longName(operator: string): string {
  return own(ALIASES, operator) ?? operator;
}

export const DAY_OPERATORS: readonly string[] = ['on', 'before', 'after', 'on_or_before', 'on_or_after'];
