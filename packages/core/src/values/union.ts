// Finds which member of a union a value is, in whichever shape it arrives, and writes it as it is stored.

import { isRecord, own, type Json, type JsonObject } from '../base/json';
import type { Field, ValueType } from '../model/resource';

type Found = readonly [member: Field, value: unknown];

const squash = (name: string): string => name.replaceAll('_', '').toLowerCase();

/** GraphQL's type names end in the member's name. The longest match wins, so `GiftCard` is not taken for `card`. */
function memberForTypename(members: readonly Field[], typename: string): Field | undefined {
  const matching = members.filter((member) => squash(typename).endsWith(squash(member.name)));
  return matching.sort((a, b) => b.name.length - a.name.length)[0];
}

/** The member that an object names: by `_union_type`, `__typename`, a tag, `type` or its only key. */
function findNamedMember(
  members: ReadonlyMap<string, Field>,
  record: Readonly<Record<string, unknown>>,
): Found | undefined {
  const { _union_type: formType, __typename: graphqlType, ...data } = record;
  const keys = Object.keys(data);
  const all = [...members.values()];
  // Whether `value` holds the member's whole value, rather than being one of its attributes.
  const wraps = (member: Field): boolean => 'value' in data && !member.attributes?.has('value');
  const tagged = all.find(({ tag, tagValue }) => tag !== undefined && own(data, tag) === tagValue);

  const named = typeof graphqlType === 'string' ? memberForTypename(all, graphqlType) : members.get(formType as string);
  if (named) return [named, keys.length === 1 && (wraps(named) || isRecord(data.value)) ? data.value : data];

  const paired = keys.length === 2 && 'value' in data ? members.get(data.type as string) : undefined;
  if (paired && (!tagged || wraps(tagged))) return [paired, data.value];
  if (tagged) return [tagged, data];

  const [onlyKey = ''] = keys;
  const keyed = keys.length === 1 && !all.some((member) => member.attributes?.has(onlyKey)) && members.get(onlyKey);
  return keyed ? [keyed, data[onlyKey]] : undefined;
}

/** A value that names no member belongs to the first untagged member that casts it. */
export function findMember(
  { members = new Map<string, Field>() }: ValueType,
  value: unknown,
  cast: (type: ValueType, value: unknown) => Json | undefined,
): Found | undefined {
  if (value === null || value === undefined) return undefined;
  const named = isRecord(value) ? findNamedMember(members, value) : undefined;
  if (named) return named;
  for (const member of members.values()) {
    const inner = member.tag === undefined ? cast(member, value) : undefined;
    if (inner !== undefined) return [member, inner];
  }
  return undefined;
}

/** A member's value in the shape that its union is stored in. */
export function toStoredUnion(union: ValueType, member: Field, value: Json): JsonObject {
  if (union.storage !== 'map_with_tag') return { type: member.name, value };
  return { ...(value as JsonObject), [member.tag ?? '']: member.tagValue ?? member.name };
}
