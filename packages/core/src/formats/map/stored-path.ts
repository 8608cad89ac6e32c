import type { Ref } from '../../expression/node';
import type { Field, ValueType } from '../../model/resource';

type StoredPath = (string | number)[];

/** The JSON keys that lead to a reference's value, as its unions store it. */
export function storedPath({ field, steps }: Ref): StoredPath {
  return steps.flatMap(({ key, member }, index) => {
    const union: ValueType = steps[index - 1]?.type ?? field;
    return !member ? [key] : union.storage === 'map_with_tag' ? [] : ['value'];
  });
}

/** Where a stored union says which member it is, and what it says there for these members. */
export function memberTests(union: Ref, names: readonly string[]): [StoredPath, string[]][] {
  const byKey = new Map<string, string[]>();
  for (const name of names) {
    const member = union.type.storage === 'map_with_tag' ? union.type.members?.get(name) : undefined;
    const key = member?.tag ?? 'type';
    byKey.set(key, [...(byKey.get(key) ?? []), member?.tagValue ?? name]);
  }
  return [...byKey].map(([key, tags]) => [[...storedPath(union), key], tags]);
}

/** The calculation that the schema names for a value inside a union, or else the reference itself. */
export function exposedRef(ref: Ref): Ref {
  const name = ref.steps.length ? (ref.type as Partial<Field>).definition?.exposedAs : undefined;
  const field = name === undefined ? undefined : ref.owner.fields.get(name);
  return field ? { ...ref, field, type: field, steps: [], arguments: {} } : ref;
}

/**
 * AshPostgres reads every inner path as JSON text. That fails for an index into an array column, and gives
 * text where an array operator needs an array.
 */
export function readsInnerArray({ field, steps, type }: Ref, operator = 'is_nil'): boolean {
  const indexes = steps.some((_, index) => (steps[index - 1]?.type ?? field).items);
  return indexes || (steps.length > 0 && !!type.items && operator !== 'is_nil');
}

/** Members tagged under different keys lack each other's key, which must read as false and not as nil. */
export function hasSeveralTags({ storage, members }: ValueType): boolean {
  return storage === 'map_with_tag' && new Set([...(members?.values() ?? [])].map(({ tag }) => tag)).size > 1;
}
