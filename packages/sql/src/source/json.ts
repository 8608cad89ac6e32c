import { isList, isRecord, own, type Json } from '@filterform/core/json';
import type { Field, ValueType } from '@filterform/core/schema/resource';
import { castValue } from '@filterform/core/values/cast';
import { isScalar } from '@filterform/core/values/families';
import { findMember, toStoredUnion } from '@filterform/core/values/union';
import { joined, raw, sql, type Sql } from '../fragment';

// Every reply is one JSON text, so that no driver's own reading of dates, numbers or arrays comes into it.

/** Integers and decimals go as text, to keep their digits. */
export function encode(value: Sql, type: ValueType): Sql {
  const exact = /^(integer|decimal)$/.test((type.items ?? type).type);
  return sql`to_json(${value}${raw(!exact ? '' : type.items ? '::text[]' : '::text')})`;
}

export function jsonList(items: readonly Sql[]): Sql {
  return sql`to_json(array[${joined(items)}]::json[])`;
}

/** The list of what a SELECT of one JSON column gives, in its order. */
export function jsonRows(select: Sql): Sql {
  return sql`to_json(array(${select}))`;
}

function parsed(text: Json): unknown {
  try {
    return JSON.parse(text as string);
  } catch {
    return undefined;
  }
}

function decodeRecord({ type, attributes, tag }: Partial<Field>, record: Readonly<Record<string, unknown>>): Json {
  return Object.fromEntries(
    Object.entries(record as Record<string, Json>).flatMap(([key, value]): [string, Json][] => {
      const attribute = attributes?.get(key);
      if (attribute) return attribute.public ? [[key, decode(attribute, value)]] : [];
      return type === 'map' || key === tag ? [[key, value]] : [];
    }),
  );
}

/** A stored value in its one JSON spelling, without its private parts. A scalar that does not fit stays as stored. */
export function decode(type: ValueType, value: Json): Json {
  if (isScalar(type)) return castValue(type, value) ?? (type.custom && castValue(type, parsed(value))) ?? value;
  const { items } = type;
  if (items) return isList(value) ? (value as Json[]).map((item) => decode(items, item)) : null;
  if (!isRecord(value)) return null;
  if (!type.members) return decodeRecord(type, value);
  const named = type.storage === 'map_with_tag' ? undefined : type.members.get(own(value, 'type') as string);
  const [member, inner] = named ? [named, own(value, 'value') ?? null] : (findMember(type, value, castValue) ?? []);
  return member?.public ? toStoredUnion(type, member, decode(member, inner as Json)) : null;
}
