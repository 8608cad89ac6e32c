// Where a value is stored, and how finely.
import type { Json } from '../base/json';
import { fail } from '../base/result';
import type { Ref } from '../expression/node';
import { storedPath } from '../formats/map/stored-path';
import type { Field, Resource, ValueType } from '../model/resource';
import { castValue } from '../values/cast';
import { toScaled } from '../values/decimal';
import { isNumeric } from '../values/families';

/** An attribute of one record, or a value inside it. */
export interface StoredField {
  readonly resource: Resource;
  readonly attribute: Field;
  /** The attribute's `column`, or else its name. */
  readonly column: string;
  /** The JSON keys and list indexes from the attribute to the value, as unions store them. */
  readonly keys: readonly (string | number)[];
  /** The type of the value that `keys` lead to. */
  readonly type: ValueType;
}

/** Where a reference's value lies in the record that its path leads to. */
export function toStoredField(ref: Ref): StoredField {
  const { owner, field, type } = ref;
  const column = field.definition.column ?? field.name;
  return { resource: owner, attribute: field, column, keys: storedPath(ref), type };
}

/** Throws the `unsupported` failure "`name` cannot `what`.", as in `refuse('MongoDB', 'divide')`. */
export function refuse(name: string, what: string): never {
  return fail('unsupported', `${name} cannot ${what}. Change or remove that part of the query.`);
}

/**
 * The greatest number, time or datetime that is not above `value` and has at most `places` digits after the point.
 * A number comes back as decimal text.
 */
export function roundDown(type: ValueType, value: Json, places: number): Json {
  if (!isNumeric(type)) {
    const cut = (value as string).replace(/\.(\d+)/, (_, digits: string) => `.${digits.slice(0, places) || '0'}`);
    return castValue(type, cut) ?? value;
  }
  const [digits, scale] = toScaled(value as string | number);
  const kept = Math.min(scale, places);
  const unit = 10n ** BigInt(scale - kept);
  const floor = digits / unit - (digits % unit < 0n ? 1n : 0n);
  return castValue({ type: 'decimal' }, `${floor}e-${kept}`) ?? value;
}
