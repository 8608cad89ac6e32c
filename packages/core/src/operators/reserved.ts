// The names that filters use for themselves. No custom operator may take one.

import { own } from '../base/json';

export type ReservedRole =
  /** A call that gives a value, with rules of its own in place of a signature. */
  | 'value'
  /** A call that holds or marks a condition. */
  | 'structure'
  /** A word of the parser, a key of filter maps, or the name of a call that only the checker makes. */
  | 'word';

const RESERVED: Readonly<Record<string, ReservedRole>> = {
  if: 'value',
  type: 'value',
  get_path: 'value',
  exists: 'structure',
  none: 'structure',
  every: 'structure',
  formula: 'structure',
  invalid: 'structure',
  disabled: 'structure',
  and: 'word',
  or: 'word',
  not: 'word',
  all: 'word',
  any: 'word',
  list: 'word',
  fallback: 'word',
  input: 'word',
  at_path: 'word',
};

/** Undefined for a name that is not reserved. */
export function reservedRole(name: string): ReservedRole | undefined {
  return own(RESERVED, name);
}

/** Whether text can call this name, though it is neither an operator nor a function. */
export function isReservedCall(name: string): boolean {
  const role = reservedRole(name);
  return role === 'value' || role === 'structure';
}
