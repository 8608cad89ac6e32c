// The one place where private parts are taken out of a stored value before it is returned.
import { isList, isRecord, own, type Json } from '../base/json';
import type { Field, ValueType } from '../model/resource';
import { castValue } from './cast';
import { isScalar } from './families';
import { findMember, toStoredUnion } from './union';

type StoredRecord = Readonly<Record<string, unknown>>;

/** What differs between the places that return rows. Neither member can let a private part through. */
export interface Redaction {
  /** Gives a scalar the spelling in which it is returned. */
  readonly spell: (type: ValueType, value: unknown) => unknown;
  /** Whether an embedded value keeps the keys that the schema does not declare. A map always does. */
  readonly keepsUndeclared: boolean;
}

/** Whether `redact` may have to take something out of a value of this type. */
export function hidesParts(type: ValueType, redaction: Redaction): boolean {
  if (type.items) return hidesParts(type.items, redaction);
  if (!redaction.keepsUndeclared && (type.type === 'embedded' || type.type === 'union')) return true;
  const parts = [...((type.attributes ?? type.members)?.values() ?? [])];
  return parts.some((part) => !part.public || hidesParts(part, redaction));
}

function memberAndValue(union: ValueType, stored: unknown): readonly [Field, unknown] | undefined {
  if (isRecord(stored) && union.storage !== 'map_with_tag') {
    const named = union.members?.get(own(stored, 'type') as string);
    // A member whose own tag is `type` may also come unwrapped, as the record itself.
    const mayBeUnwrapped = named?.tag === 'type' && !isRecord(stored.value);
    if (named && !(named.public && mayBeUnwrapped)) return [named, own(stored, 'value') ?? null];
  }
  return findMember(union, stored, castValue);
}

function redactRecord(type: ValueType, record: StoredRecord, redaction: Redaction): StoredRecord {
  const { attributes, tag } = type as Partial<Field>;
  const isOpen = type.type === 'map' || redaction.keepsUndeclared;
  const kept = Object.entries(record).flatMap(([key, value]): [string, unknown][] => {
    if (value === undefined) return [];
    const attribute = attributes?.get(key);
    if (attribute) return attribute.public ? [[key, redact(attribute, value, redaction)]] : [];
    return isOpen || key === tag ? [[key, value]] : [];
  });
  return Object.fromEntries(kept);
}

/**
 * A stored value without its private parts. A union that holds a private member is nil. A value of another shape than
 * its type, such as a list in a map, stays as stored, unless the type hides parts: there is then no telling which.
 */
export function redact(type: ValueType, value: unknown, redaction: Redaction): unknown {
  if (value === null || value === undefined) return null;
  if (isScalar(type)) return redaction.spell(type, value);
  const { items } = type;
  if (items && isList(value)) {
    // A PostgreSQL array may have any number of dimensions, whatever its column declares.
    const isDimension = (item: unknown): boolean => isList(item) && !items.items && !items.custom;
    return value.map((item) => redact(isDimension(item) ? type : items, item, redaction));
  }
  if (type.members) {
    const [member, inner] = memberAndValue(type, value) ?? [];
    if (member) return member.public ? toStoredUnion(type, member, redact(member, inner, redaction) as Json) : null;
  } else if (!items && isRecord(value)) {
    return redactRecord(type, value, redaction);
  }
  return hidesParts(type, redaction) ? null : value;
}
