// This folder says what a value of each type is: how it is spelled in JSON, compared, and placed in time.
// This file casts: it brings a value from any source to the one spelling of its type, or refuses it.

import { isJson, isList, isPlainRecord, own, quote, type Json, type JsonObject } from '../base/json';
import { withinLimit } from '../base/limits';
import { fail, type ErrorCode } from '../base/result';
import type { BuiltInTypeName } from '../model/definition';
import type { Field, ValueType } from '../model/resource';
import { closest, someOf } from '../base/suggest';
import { readDecimal } from './decimal';
import { readMoment, readTime } from './temporal';
import { findMember, toStoredUnion } from './union';

type DatedTypeName = 'date' | 'utc_datetime' | 'naive_datetime';

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const BOOLEANS: Readonly<Record<string, boolean>> = { true: true, false: false, 1: true, 0: false };

function numberText(value: unknown): string | undefined {
  const readable = typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint';
  return readable ? readDecimal(String(value)) : undefined;
}

function castInteger(value: unknown): Json | undefined {
  // A number past 2^53 has already lost digits. Adding zero turns -0 into 0.
  if (typeof value === 'number') return Number.isSafeInteger(value) ? value + 0 : undefined;
  // The usual spelling is kept quick, since a list may hold thousands.
  if (typeof value === 'string' && /^[1-9]\d{0,14}$/.test(value)) return +value;
  const digits = numberText(value);
  if (digits === undefined || digits.includes('.')) return undefined;
  return Number.isSafeInteger(+digits) ? +digits : digits;
}

function castAll<T>(items: readonly T[], cast: (item: T) => Json | undefined): Json[] | undefined {
  const values = items.map(cast);
  return values.includes(undefined) ? undefined : (values as Json[]);
}

function castRecord(type: ValueType, record: Readonly<Record<string, unknown>>): JsonObject | undefined {
  const { attributes = new Map<string, Field>(), tag } = type as Partial<Field>;
  for (const { name, allowNil, default: fallback } of attributes.values()) {
    if (!allowNil && (own(record, name) ?? fallback) === undefined) return undefined;
  }
  const entries = castAll(
    Object.entries(record).filter(([, value]) => value !== undefined),
    ([key, value]) => {
      const attribute = attributes.get(key);
      const isFree = (type.type === 'map' || key === tag) && isJson(value);
      if (!attribute) return isFree ? [key, value] : undefined;
      const cast = castValue(attribute, value);
      return cast === undefined ? undefined : [key, cast];
    },
  );
  return entries && Object.fromEntries(entries as [string, Json][]);
}

/** The JSON spelling of `value` as a `type`, or undefined when it is not one. Nil is of every type. */
export function castValue(type: ValueType, value: unknown): Json | undefined {
  if (value === null) return null;
  if (type.custom) return type.custom.cast(value);
  const text = typeof value === 'string' ? value : undefined;
  const name = type.type as BuiltInTypeName;
  switch (name) {
    case 'string':
    case 'ci_string':
      return text;
    case 'integer':
      return castInteger(value);
    case 'decimal':
      return numberText(value);
    case 'float': {
      const number = typeof value === 'number' ? value : Number(numberText(value));
      return Number.isFinite(number) ? number + 0 : undefined;
    }
    case 'boolean':
      return typeof value === 'boolean' ? value : own(BOOLEANS, text ?? '');
    case 'enum':
      if (typeof value === 'number')
        return (type as Partial<Field>).definition?.values?.includes(value) ? String(value) : undefined;
      if (text === undefined || type.values?.includes(text)) return text;
      return type.values?.find((known) => known.toLowerCase() === text.toLowerCase());
    case 'uuid':
      return text !== undefined && UUID.test(text) ? text.toLowerCase() : undefined;
    case 'time':
      return readTime(text ?? '');
    case 'array': {
      const { items } = type;
      return items && isList(value) ? castAll([...value], (item) => castValue(items, item)) : undefined;
    }
    case 'map':
    case 'embedded':
      return isPlainRecord(value) ? castRecord(type, value) : undefined;
    case 'union': {
      const [member, inner] = findMember(type, value, castValue) ?? [];
      const cast = member && castValue(member, inner);
      return member && cast !== undefined ? toStoredUnion(type, member, cast) : undefined;
    }
    default:
      // A new type without a case does not compile.
      return readMoment(value instanceof Date ? value.toJSON() : (text ?? ''), name satisfies DatedTypeName);
  }
}

const EXPECTED: Readonly<Record<string, string>> = {
  string: 'text',
  ci_string: 'text',
  integer: 'a whole number, such as 140',
  float: 'a number, such as 12.5',
  decimal: 'a number, such as 12.5',
  boolean: 'true or false',
  date: 'a date, such as 2031-03-05',
  time: 'a time, such as 17:30',
  utc_datetime: 'a date and time, such as 2031-03-05T17:30:00Z',
  naive_datetime: 'a date and time, such as 2031-03-05T17:30:00',
};

/** Finishes the sentence "Enter …". */
export function describeType(type: ValueType): string {
  if (type.values) return `one of: ${someOf(type.values)}`;
  if (type.items) return 'a list';
  const parts = [...((type.attributes ?? type.members)?.values() ?? [])].filter((part) => part.public);
  const detail = parts.length ? ` (${someOf(parts.map((part) => part.name))})` : '';
  return type.custom?.expected ?? own(EXPECTED, type.type) ?? `a valid ${type.type}${detail}`;
}

/** Casts, or fails with a message that names `subject` and, in a list, the member at fault. */
export function castOrFail(type: ValueType, value: unknown, subject: string, code: ErrorCode = 'invalid_value'): Json {
  const { items } = type;
  if (items && isList(value)) {
    withinLimit('list values', value.length);
    return Array.from(value, (item) => castOrFail(items, item, subject, code));
  }
  if (typeof value === 'string') withinLimit('characters of text', value.length);
  const cast = castValue(type, value);
  if (cast !== undefined) return cast;
  const suggestion = typeof value === 'string' ? closest(value, type.values ?? []) : undefined;
  const advice = suggestion ? `Did you mean ${quote(suggestion)}?` : `Enter ${describeType(type)}.`;
  return fail(code, `${quote(value)} does not fit ${subject}. ${advice}`, {
    ...(suggestion && { suggestion }),
    culprit: value,
    expected: type.type,
  });
}
