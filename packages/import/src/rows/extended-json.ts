// Reads the wrappers in which mongoexport writes values that JSON lacks, such as `{ "$oid": "…" }`.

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

/** The key of a wrapper, such as `$oid`. */
export function wrapperOf(value: unknown): string | undefined {
  const [key, other] = isPlain(value) ? Object.keys(value) : [];
  return key !== undefined && other === undefined && WRAPPERS.has(key) ? key : undefined;
}

export function withoutWrappers(value: unknown, depth = 0): unknown {
  if (depth > MAX_DEPTH) return value;
  if (isList(value)) return value.map((item) => withoutWrappers(item, depth + 1));
  if (!isPlain(value)) return value;
  const key = wrapperOf(value);
  return key ? WRAPPERS.get(key)?.(value[key]) : mapValues(value, (inner) => withoutWrappers(inner, depth + 1));
}
