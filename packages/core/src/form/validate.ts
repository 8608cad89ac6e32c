// Takes a submitted HTML form as the next state of a filter form.
import { compact, reuse } from '../base/json';
import type { Component, FilterForm, Group } from './form';
import { keepLocks } from './locks';
import { loadParams } from './params';
import { defaultOperator, typeAt } from './refit';
import { resourceAt } from './target';
import { withRoot, withUniqueIds } from './tree';

/** How `validate` treats a condition whose field has changed. */
export interface ValidateOptions {
  /** Clears the operator and value of a predicate whose field or `_union_type` changed. Defaults to true. */
  readonly resetOnChange?: boolean;
}

/**
 * Replaces the conditions with submitted params, matching components by id within each group as
 * AshPhoenix.FilterForm does. Locked components stay as they are, whatever was submitted.
 */
export function validate<F extends FilterForm>(
  form: F,
  params: unknown = {},
  { resetOnChange = true }: ValidateOptions = {},
): F {
  const merge = (
    resource: F['resource'] | undefined,
    current: Component | undefined,
    incoming: Component,
  ): Component => {
    if (current?.locked) return current;
    if (current?.kind === 'group' && incoming.kind === 'group') {
      const inside = resourceAt(resource, incoming.scope?.path);
      const known = new Map(current.components.map((child) => [child.id, child]));
      return reuse(current, {
        ...incoming,
        components: incoming.components.map((child) => merge(inside, known.get(child.id), child)),
      });
    }
    if (current?.kind !== 'predicate' || incoming.kind !== 'predicate') return reuse(current, incoming);
    const changed = current.field !== incoming.field || current._union_type !== incoming._union_type;
    if (!changed || !resetOnChange) return reuse(current, incoming);
    // The old member's inner field is still in the submitted form.
    const target = typeAt(resource, incoming) ? incoming : { ...incoming, atPath: undefined };
    const operator =
      incoming.value === undefined && target === incoming
        ? incoming.operator
        : defaultOperator(resource, typeAt(resource, target));
    return compact({ ...target, operator, value: undefined });
  };
  const submitted = { ...loadParams(form.resource, params, false).root, id: form.root.id };
  const root = withUniqueIds(merge(form.resource, form.root, submitted) as Group);
  return withRoot(form, reuse(form.root, keepLocks(form.resource, form.root, root)));
}
