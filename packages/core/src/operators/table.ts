// What is known about each built-in operator. Code that depends on such a fact reads it here, and keeps no list of its own.

import { own } from '../base/json';
import type { Operator, ValueShape } from '../model/operator';
import type { ValueType } from '../model/resource';
import { BOOLEAN, isDated, isOrdered, isScalar, isScalarList, isText } from '../values/families';

/** The operators that `derived.ts` rewrites. Of these, a back end meets only `type_in`. */
export type DerivedOperatorName =
  | 'type_in'
  | 'any_of'
  | 'has_all'
  | 'is_not'
  | 'not_in'
  | 'icontains'
  | 'not_icontains'
  | 'on'
  | 'before'
  | 'after'
  | 'on_or_before'
  | 'on_or_after'
  | 'within'
  | 'between'
  | 'not_between'
  | 'is_empty';

/** The operators that back ends run. */
export type PrimitiveOperatorName =
  | 'eq'
  | 'not_eq'
  | 'in'
  | 'greater_than'
  | 'greater_than_or_equal'
  | 'less_than'
  | 'less_than_or_equal'
  | 'contains'
  | 'string_starts_with'
  | 'string_ends_with'
  | 'like'
  | 'ilike'
  | 'has'
  | 'intersects'
  | 'is_nil'
  | 'is_distinct_from'
  | 'is_not_distinct_from';

/** The name of a built-in operator. */
export type OperatorName = DerivedOperatorName | PrimitiveOperatorName;

/** What an operator looks at. */
export type OperatorFamily =
  /** Whether the field holds one of the given values. */
  | 'choice'
  /** Equality in which nil is a value like any other. */
  | 'sameness'
  /** Whether the field lies above or below a value. */
  | 'order'
  /** The same for a whole day, which begins and ends in the context's zone. */
  | 'day'
  /** A span of time that counts from now. */
  | 'window'
  /** Whether the field holds a piece of text, taken literally. */
  | 'text'
  /** A LIKE pattern. */
  | 'pattern'
  /** Whether the field has a value at all. */
  | 'emptiness';

export interface OperatorFacts {
  readonly label: string;
  readonly family: OperatorFamily;
  readonly fits: Operator['fits'];
  /** Defaults to `single`. */
  readonly shape?: ValueShape;
  /** Defaults to the field's type. */
  readonly operand?: Operator['operand'];
  /** Of a negative operator: the one that it denies. On a union, `not_in` denies `type_in`. */
  readonly positive?: OperatorName;
  /** Of a positive operator: the one that selects all other rows, those without a value included. */
  readonly negative?: OperatorName;
  /** Gives the other answer wherever both sides have a value. */
  readonly opposite?: PrimitiveOperatorName;
  /** Gives the same answer when the two sides change places. */
  readonly swapped?: PrimitiveOperatorName;
  /** A row whose field is nil passes, unless nil is among the operator's values. */
  readonly keepsNil?: true;
  /** Nil among its values matches no row, not even one whose field is nil. */
  readonly ignoresNil?: true;
}

const anything = (): boolean => true;
const flag = (): ValueType => BOOLEAN;
const isUnion = (type: ValueType): boolean => !!type.members;
const isDate = ({ type }: ValueType): boolean => type === 'date';
const hasTimeOfDay = (type: ValueType): boolean => isDated(type) && !isDate(type);
const hasOptions = (type: ValueType): boolean => isScalar(type) || isScalarList(type);
const hasEquality = (type: ValueType): boolean => hasOptions(type) || (type.type === 'map' && !type.attributes);
const optionTest = (type: ValueType): PrimitiveOperatorName => (type.items ? 'intersects' : 'in');
const anyCaseTest = ({ type }: ValueType): PrimitiveOperatorName => (type === 'ci_string' ? 'contains' : 'ilike');

/** What one picks for a field: an array's item, a union's member name, or the value itself. */
export function optionType(type: ValueType): ValueType {
  if (!type.members) return type.items ?? type;
  const members = [...type.members.values()].filter((member) => member.public);
  const labels = Object.fromEntries(members.map((member) => [member.name, member.label]));
  return { type: 'enum', values: members.map((member) => member.name), labels };
}

const DERIVED: Readonly<Record<DerivedOperatorName, OperatorFacts>> = {
  type_in: {
    label: 'is of type',
    family: 'choice',
    fits: isUnion,
    shape: 'list',
    operand: optionType,
    negative: 'not_in',
  },
  any_of: {
    label: 'is any of',
    family: 'choice',
    fits: hasOptions,
    shape: 'list',
    operand: optionType,
    negative: 'not_in',
  },
  has_all: { label: 'has all of', family: 'choice', fits: isScalarList, shape: 'list', operand: optionType },
  is_not: { label: 'is not', family: 'choice', fits: isScalar, positive: 'eq', keepsNil: true },
  not_in: {
    label: 'is none of',
    family: 'choice',
    fits: (type) => hasOptions(type) || isUnion(type),
    shape: 'list',
    operand: optionType,
    positive: 'any_of',
    keepsNil: true,
  },
  icontains: { label: 'contains', family: 'text', fits: isText, negative: 'not_icontains' },
  not_icontains: { label: 'does not contain', family: 'text', fits: isText, positive: 'icontains', keepsNil: true },
  on: { label: 'on', family: 'day', fits: isDated },
  before: { label: 'before', family: 'day', fits: isDated },
  after: { label: 'after', family: 'day', fits: isDated },
  on_or_before: { label: 'on or before', family: 'day', fits: isDated },
  on_or_after: { label: 'on or after', family: 'day', fits: isDated },
  within: { label: 'within', family: 'window', fits: isDated, shape: 'window' },
  between: { label: 'between', family: 'order', fits: isOrdered, shape: 'pair', negative: 'not_between' },
  not_between: {
    label: 'not between',
    family: 'order',
    fits: isOrdered,
    shape: 'pair',
    positive: 'between',
    keepsNil: true,
  },
  is_empty: { label: 'is empty', family: 'emptiness', fits: anything, shape: 'flag', operand: flag },
};

const PRIMITIVE: Readonly<Record<PrimitiveOperatorName, OperatorFacts>> = {
  eq: {
    label: 'is',
    family: 'choice',
    fits: hasEquality,
    negative: 'is_not',
    opposite: 'not_eq',
    swapped: 'eq',
    ignoresNil: true,
  },
  not_eq: {
    label: 'has a value other than',
    family: 'choice',
    fits: hasEquality,
    positive: 'eq',
    opposite: 'eq',
    swapped: 'not_eq',
    ignoresNil: true,
  },
  in: { label: 'is any of', family: 'choice', fits: isScalar, shape: 'list', ignoresNil: true },
  greater_than: {
    label: 'more than',
    family: 'order',
    fits: isOrdered,
    opposite: 'less_than_or_equal',
    swapped: 'less_than',
  },
  greater_than_or_equal: {
    label: 'at least',
    family: 'order',
    fits: isOrdered,
    opposite: 'less_than',
    swapped: 'less_than_or_equal',
  },
  less_than: {
    label: 'less than',
    family: 'order',
    fits: isOrdered,
    opposite: 'greater_than_or_equal',
    swapped: 'greater_than',
  },
  less_than_or_equal: {
    label: 'at most',
    family: 'order',
    fits: isOrdered,
    opposite: 'greater_than',
    swapped: 'greater_than_or_equal',
  },
  contains: { label: 'contains exactly', family: 'text', fits: isText },
  string_starts_with: { label: 'starts with', family: 'text', fits: isText },
  string_ends_with: { label: 'ends with', family: 'text', fits: isText },
  like: { label: 'matches pattern', family: 'pattern', fits: isText },
  ilike: { label: 'matches pattern, any case', family: 'pattern', fits: isText },
  has: { label: 'has', family: 'choice', fits: isScalarList, operand: optionType },
  intersects: { label: 'has any of', family: 'choice', fits: isScalarList, shape: 'list', operand: optionType },
  is_nil: { label: 'has no value', family: 'emptiness', fits: anything, shape: 'flag', operand: flag },
  is_distinct_from: {
    label: 'differs from',
    family: 'sameness',
    fits: hasEquality,
    opposite: 'is_not_distinct_from',
    swapped: 'is_distinct_from',
    keepsNil: true,
  },
  is_not_distinct_from: {
    label: 'is the same as',
    family: 'sameness',
    fits: hasEquality,
    opposite: 'is_distinct_from',
    swapped: 'is_not_distinct_from',
  },
};

/** What each derived operator is rewritten to on a field. Apart from its other facts, so that bundles can drop it. */
const REWRITTEN_TO: Readonly<Record<DerivedOperatorName, (field: ValueType) => readonly PrimitiveOperatorName[]>> = {
  type_in: () => ['eq', 'in'],
  any_of: (type) => [optionTest(type)],
  has_all: () => ['has'],
  is_not: () => ['not_eq', 'is_nil'],
  not_in: (type) => [optionTest(type), 'is_nil'],
  icontains: (type) => [anyCaseTest(type)],
  not_icontains: (type) => [anyCaseTest(type), 'is_nil'],
  on: (type) => (isDate(type) ? ['eq'] : ['greater_than_or_equal', 'less_than']),
  before: () => ['less_than'],
  after: (type) => [isDate(type) ? 'greater_than' : 'greater_than_or_equal'],
  on_or_before: (type) => [isDate(type) ? 'less_than_or_equal' : 'less_than'],
  on_or_after: () => ['greater_than_or_equal'],
  within: () => ['greater_than_or_equal', 'less_than'],
  between: (type) =>
    hasTimeOfDay(type)
      ? ['greater_than_or_equal', 'less_than_or_equal', 'less_than']
      : ['greater_than_or_equal', 'less_than_or_equal'],
  not_between: (type) =>
    hasTimeOfDay(type)
      ? ['less_than', 'greater_than', 'is_nil', 'greater_than_or_equal']
      : ['less_than', 'greater_than', 'is_nil'],
  is_empty: (type) => (isText(type) || type.items ? ['is_nil', 'eq', 'not_eq'] : ['is_nil']),
};

/** The table's row for a long name. A custom operator, a function or an unknown name has no facts. */
export function factsOf(name: string): Partial<OperatorFacts> {
  return own(DERIVED, name) ?? own(PRIMITIVE, name) ?? {};
}

/** Narrows a call's name, so that a `switch` over it must handle every primitive operator. */
export function isPrimitiveOperator(name: string): name is PrimitiveOperatorName {
  return Object.hasOwn(PRIMITIVE, name);
}

/** The operators that a source must have to run this one. Any but a built-in derived one needs only itself. */
export function primitivesOf(name: string, type: ValueType): readonly string[] {
  if (type.ordered && factsOf(name).family === 'order') return ['in', 'eq', 'not_eq', 'is_nil'];
  return own(REWRITTEN_TO, name)?.(type) ?? [name];
}

/** A fresh map, in the order in which operators are listed to users, to which a schema adds its custom operators. */
export function builtInOperators(): Map<string, Operator> {
  const operators = new Map<string, Operator>();
  for (const [name, facts] of Object.entries({ ...DERIVED, ...PRIMITIVE })) {
    const { label, shape = 'single', fits, operand = (type: ValueType) => type } = facts;
    operators.set(name, { name, label, shape, derived: name in DERIVED, fits, operand });
  }
  return operators;
}

const ALIASES: Readonly<Record<string, OperatorName>> = {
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

/** The table's name for an operator that may be written as a sign or an abbreviation. */
export function longName(operator: string): string {
  return own(ALIASES, operator) ?? operator;
}
