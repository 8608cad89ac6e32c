// Where a value lies in stored JSON, which for a union is not the path that users name.
import { typeBefore, type Ref } from '../../expression/node';
import type { Field, ValueType } from '../../model/resource';

type StoredPath = (string | number)[];

/** The JSON keys that lead to a reference's value, as its unions store it. */
export function storedPath(ref: Ref): StoredPath {
  return ref.steps.flatMap(({ key, member }, index) => {
    if (!member) return [key];
    return typeBefore(ref, index).storage === 'map_with_tag' ? [] : ['value'];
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
export function readsInnerArray(ref: Ref, operator = 'is_nil'): boolean {
  const { steps, type } = ref;
  const indexes = steps.some((_, index) => typeBefore(ref, index).items);
  return indexes || (steps.length > 0 && !!type.items && operator !== 'is_nil');
}

/** Whether Ash, which reads a value inside a union as text, compares it rightly without a cast. */
export function needsNoCast({ type }: ValueType): boolean {
  return type === 'string' || type === 'enum';
}

/** Members tagged under different keys lack each other's key, which must read as false and not as nil. */
export function hasSeveralTags({ storage, members }: ValueType): boolean {
  return storage === 'map_with_tag' && new Set([...(members?.values() ?? [])].map(({ tag }) => tag)).size > 1;
}
