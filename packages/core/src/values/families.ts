import type { ValueType } from '../schema/resource';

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
  return isText(type) || isNumeric(type) || isDated(type) || type.type === 'time' || !!type.custom?.compare;
}

export function isScalar({ type }: ValueType): boolean {
  return type !== 'array' && type !== 'map' && type !== 'embedded' && type !== 'union';
}

export function isScalarList(type: ValueType): boolean {
  return !!type.items && isScalar(type.items);
}

/** Whether two computed values can be compared with each other. */
export function areComparable(left: ValueType, right: ValueType): boolean {
  if (left.items && right.items) return areComparable(left.items, right.items);
  const family = (type: ValueType): string =>
    isNumeric(type) ? 'decimal' : isText(type) || type.values ? 'string' : type.type;
  return family(left) === family(right);
}
