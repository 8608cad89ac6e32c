// What a predicate tests, as people read it.
import { attempt, resolveTarget, type Ref } from '@filterform/core/internal';
import type { Field, Relationship, Resource, Target } from 'filterform';

/** What a predicate tests, as people read it. */
export interface FieldInfo {
  /** The field, its type and the way to it. Absent when no field is chosen, or the schema has no such field. */
  readonly ref?: Ref;
  /** Such as `['Airport', 'State']`. Empty when no field is chosen. Unknown names are shown as they were saved. */
  readonly labels: readonly string[];
  /** It is the key of a related record, so values are picked by name. */
  readonly isRecord: boolean;
}

/** The names that lead to a target, outermost first. */
export function namesOf({ path, field, _union_type, atPath = [] }: Target): (string | number)[] {
  return [...path, field, _union_type, ...atPath].filter((name) => name !== undefined);
}

/** Just the members of a predicate that say what it tests. */
export function pickTarget({ path, field, _union_type, atPath, arguments: args }: Target): Target {
  return { path, field, _union_type, atPath, arguments: args };
}

/** The labels and type of what a predicate tests. It never throws, whatever the target names. */
export function describeField(resource: Resource | undefined, target: Target): FieldInfo {
  if (target.field === undefined) return { labels: [], isRecord: false };
  const found = resource && attempt(() => resolveTarget({ resource, skipArguments: true }, target));
  if (!found?.ok) return { labels: namesOf(target).map(String), isRecord: false };
  const ref = found.value;
  const isRecord = ref.path.length > 0 && !ref.steps.length && ref.owner.primaryKey.join() === target.field;
  const way = ref.path.map(({ label }) => label);
  const inner = ref.steps.map(({ key, type }) => (type as Partial<Field>).label ?? String(key));
  return { ref, isRecord, labels: isRecord ? way : [...way, ref.field.label, ...inner] };
}

/** The public relationships that `path` names, as far as it can be followed. */
export function relationshipsAlong(resource: Resource | undefined, path: readonly string[]): Relationship[] {
  const found: Relationship[] = [];
  for (const name of path) {
    const next = (found.at(-1)?.destination ?? resource)?.relationships.get(name);
    if (!next?.public) break;
    found.push(next);
  }
  return found;
}

/** "Airport › State". */
export function joinLabels(labels: readonly string[]): string {
  return labels.join(' › ');
}

/** The label of a path of relationships. Unknown names are shown as they were saved. */
export function pathLabel(resource: Resource | undefined, path: readonly string[]): string {
  const known = relationshipsAlong(resource, path);
  return joinLabels(path.map((name, index) => known[index]?.label ?? name));
}

/** Whether values are ticked in a list, where "is" and "is any of" are one choice. */
export function isTicked({ ref, isRecord }: FieldInfo): boolean {
  return isRecord || !!(ref?.type.values ?? ref?.type.members);
}

/** What the field picker gives. A target without a field asks whether there are related records. */
export type FieldChoice = Target | 'formula';
