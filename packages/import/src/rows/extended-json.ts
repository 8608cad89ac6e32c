// Reads the wrappers in which mongoexport writes values that JSON lacks, such as `{ "$oid": "…" }`,
// and the classes in which MongoDB's driver gives the same values.

import { isList, mapValues, writeMoment } from '@filterform/core/internal';
import { dig } from '../input/shape';
import { isPlain } from './infer-type';

const MAX_DEPTH = 32;

function toNumber(text: unknown): unknown {
  const number = Number(text);
  return Number.isFinite(number) ? number : null;
}

function toInstant(value: unknown): unknown {
  if (typeof value === 'string') return value;
  const moment = writeMoment(Number(dig(value, '$numberLong') ?? value));
  return moment ? `${moment}Z` : null;
}

const WRAPPERS = new Map<string, (value: unknown) => unknown>([
  ['$oid', (hex) => hex],
  ['$uuid', (text) => text],
  ['$date', toInstant],
  ['$numberInt', toNumber],
  ['$numberDouble', toNumber],
  ['$numberLong', (digits) => (Number.isSafeInteger(Number(digits)) ? Number(digits) : digits)],
  ['$numberDecimal', (digits) => (toNumber(digits) === null ? null : digits)],
]);

/** By the driver's `_bsontype`. Each prints as the text that its wrapper holds. */
const DRIVER_CLASSES = new Map<unknown, string>([
  ['ObjectId', '$oid'],
  ['Decimal128', '$numberDecimal'],
  ['Long', '$numberLong'],
  ['Int32', '$numberInt'],
  ['Double', '$numberDouble'],
]);
const UUID_SUBTYPE = 4;

/** The key of a wrapper, such as `$oid`, or of the wrapper that would stand for a driver's value. */
export function wrapperOf(value: unknown): string | undefined {
  if (isPlain(value) && value._bsontype)
    return value.sub_type === UUID_SUBTYPE ? '$uuid' : DRIVER_CLASSES.get(value._bsontype);
  const [key, other] = isPlain(value) ? Object.keys(value) : [];
  return key !== undefined && other === undefined && WRAPPERS.has(key) ? key : undefined;
}

export function withoutWrappers(value: unknown, depth = 0): unknown {
  if (depth > MAX_DEPTH) return value;
  if (isList(value)) return value.map((item) => withoutWrappers(item, depth + 1));
  if (!isPlain(value)) return value;
  const key = wrapperOf(value);
  if (key) return WRAPPERS.get(key)?.(value._bsontype ? (value as { toString(): string }).toString() : value[key]);
  // Bytes and the driver's other classes have no field type, and their insides are not fields.
  if (value._bsontype || Object.hasOwn(value, '$binary')) return null;
  return mapValues(value, (inner) => withoutWrappers(inner, depth + 1));
}
