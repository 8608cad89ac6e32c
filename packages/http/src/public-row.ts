import { isList, isRecord, type Json } from '@filterform/core/json';
import type { Relationship, Resource, Field, ValueType } from '@filterform/core/schema/resource';
import { castValue } from '@filterform/core/values/cast';
import { isScalar } from '@filterform/core/values/families';
import { findMember, toStoredUnion } from '@filterform/core/values/union';

function keep(record: unknown, pick: (key: string, value: unknown) => Json | undefined): Json {
  if (!isRecord(record)) return null;
  const entries = Object.entries(record).map(
    ([key, value]) => [key, value === undefined ? value : pick(key, value)] as const,
  );
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Json;
}

function publicValue(type: ValueType, value: unknown): Json {
  const { items, attributes, members, tag } = type as Partial<Field>;
  if (isScalar(type)) return castValue(type, value) ?? (typeof value === 'object' ? null : (value as Json));
  if (items) return isList(value) ? value.map((item) => publicValue(items, item)) : null;
  if (members) {
    const [member, inner] = findMember(type, value, castValue) ?? [];
    return member?.public ? toStoredUnion(type, member, publicValue(member, inner)) : null;
  }
  return keep(value, (key, part) => {
    const attribute = attributes?.get(key);
    if (attribute) return attribute.public ? publicValue(attribute, part) : undefined;
    return type.type === 'map' || key === tag ? (part as Json) : undefined;
  });
}

/** Only what the schema declares as public, and of related rows only those on `loaded`, whatever a source returned. */
export function publicRow(resource: Resource, row: unknown, loaded: readonly (readonly Relationship[])[]): Json {
  return keep(row, (key, value) => {
    const field = resource.fields.get(key);
    if (field) return field.public ? publicValue(field, value) : undefined;
    const paths = loaded.filter(([first]) => first?.name === key);
    const destination = paths[0]?.[0]?.destination;
    if (!destination) return undefined;
    const rest = paths.map((path) => path.slice(1));
    return isList(value)
      ? value.map((item) => publicRow(destination, item, rest))
      : publicRow(destination, value, rest);
  });
}
