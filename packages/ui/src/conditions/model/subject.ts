import type { Ref } from '@filterform/core/expression/node';
import type { Target } from '@filterform/core/form/form';
import { resolveTarget } from '@filterform/core/form/target';
import { attempt } from '@filterform/core/result';
import type { Field, Predicate, Relationship, Resource } from 'filterform';
import type { IconName } from '../../primitives/icon';
import { iconOf } from '../../primitives/type-icon';

/** What a predicate tests, as people read it. */
export interface Subject {
  /** Absent when no field is chosen, or the schema has no such field. */
  readonly ref?: Ref;
  /** Empty when no field is chosen. Unknown names are shown as they were saved. */
  readonly labels: readonly string[];
  readonly icon: IconName;
  /** It is the key of a related record, so values are picked by name. */
  readonly isRecord?: boolean;
}

export function subjectOf(resource: Resource | undefined, target: Target): Subject {
  const { path, field, _union_type, atPath = [] } = target;
  if (field === undefined) return { labels: [], icon: 'filter' };
  const found = resource && attempt(() => resolveTarget({ resource, skipArguments: true }, target));
  if (!found?.ok) return { labels: [...path, field, _union_type ?? [], ...atPath].flat().map(String), icon: 'alert' };
  const ref = found.value;
  const isRecord = path.length > 0 && !ref.steps.length && ref.owner.primaryKey.join() === field;
  const inner = ref.steps.map(({ key, type }) => (type as Partial<Field>).label ?? String(key));
  return {
    ref,
    isRecord,
    labels: [...ref.path.map(({ label }) => label), ...(isRecord ? [] : [ref.field.label, ...inner])],
    icon: ref.path.some(({ many }) => many) ? 'to-many' : isRecord ? 'list' : iconOf(ref.type),
  };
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

export function pathLabels(resource: Resource | undefined, path: readonly string[]): string[] {
  const known = relationshipsAlong(resource, path);
  return path.map((name, index) => known[index]?.label ?? name);
}

export function joinLabels(labels: readonly string[]): string {
  return labels.join(' › ');
}

/** Whether there is nothing to test yet: no field, or a value with fields of its own and none of them chosen. */
export function awaitsField(
  { ref, labels }: Subject,
  { operator, value }: Pick<Predicate, 'operator' | 'value'>,
): boolean {
  return !labels.length || (operator === 'eq' && value === undefined && !!(ref?.type.attributes ?? ref?.type.members));
}
