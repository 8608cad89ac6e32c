// The built-in types, and the families of them that operators and editors treat alike.

import type { BuiltInTypeName } from '../model/definition';
import type { ValueType } from '../model/resource';

/** Each built-in type. A `simple` one needs no options, so its name alone says all about it. */
export const BUILT_IN_TYPES: Readonly<Record<BuiltInTypeName, 'simple' | 'configured'>> = {
  string: 'simple',
  ci_string: 'simple',
  integer: 'simple',
  float: 'simple',
  decimal: 'simple',
  boolean: 'simple',
  enum: 'configured',
  uuid: 'simple',
  date: 'simple',
  time: 'simple',
  utc_datetime: 'simple',
  naive_datetime: 'simple',
  array: 'configured',
  map: 'configured',
  embedded: 'configured',
  union: 'configured',
};

export const BOOLEAN: ValueType = { type: 'boolean' };
export const STRING: ValueType = { type: 'string' };
export const INTEGER: ValueType = { type: 'integer' };
export const FLOAT: ValueType = { type: 'float' };
export const DECIMAL: ValueType = { type: 'decimal' };
export const DATE: ValueType = { type: 'date' };
export const INSTANT: ValueType = { type: 'utc_datetime' };

export function arrayOf(items: ValueType): ValueType {
  return { type: 'array', items };
}

export function isText({ type }: ValueType): boolean {
  return type === 'string' || type === 'ci_string';
}

export function isNumeric({ type }: ValueType): boolean {
  return type === 'integer' || type === 'float' || type === 'decimal';
}

/** Dates and datetimes: whatever falls on a day. */
export function isDated({ type }: ValueType): boolean {
  return type === 'date' || type === 'utc_datetime' || type === 'naive_datetime';
}

export function isOrdered(type: ValueType): boolean {
  return (
    isText(type) || isNumeric(type) || isDated(type) || type.type === 'time' || !!(type.ordered ?? type.custom?.compare)
  );
}

export function isScalar({ type }: ValueType): boolean {
  return type !== 'array' && type !== 'map' && type !== 'embedded' && type !== 'union';
}

/** An embedded value or a map: one that holds values under keys. */
export function isKeyed({ type }: ValueType): boolean {
  return type === 'embedded' || type === 'map';
}

export function isScalarList(type: ValueType): boolean {
  return !!type.items && isScalar(type.items);
}

/** Names the types that can be compared with each other: all numbers, or all text and enums. */
function comparedAs(type: ValueType): string {
  if (isNumeric(type)) return 'decimal';
  return isText(type) || type.values ? 'string' : type.type;
}

/** Whether two computed values can be compared with each other. */
export function areComparable(left: ValueType, right: ValueType): boolean {
  if (left.items && right.items) return areComparable(left.items, right.items);
  return comparedAs(left) === comparedAs(right);
}
