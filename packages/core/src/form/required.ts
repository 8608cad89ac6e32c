// The checked conditions that a form requires: at its top level, or together with one of its components.
import type { Node } from '../expression/node';
import { lookupAt, resolvePath } from '../expression/reference';
import { checkComponent, type Checked } from './check';
import type { Component, FilterForm, Group } from './form';
import { holdsLock } from './locks';
import { asPlainAnd } from './top-level';

export interface TopLevelPart extends Pick<Checked, 'node' | 'errors'> {
  readonly component: Component;
  /** Whether a lock keeps users from removing it. */
  readonly locked: boolean;
}

/** Each top-level component, with the outcome of its check. */
export function topLevelParts({ resource, root }: Pick<FilterForm, 'resource' | 'root'>): TopLevelPart[] {
  return asPlainAnd(root).components.map((component) => {
    const { node, errors } = checkComponent({ resource, groups: 1, steps: 0 }, component);
    return { component, node, errors, locked: root.locked || holdsLock(component) };
  });
}

/**
 * The conditions that the `and` groups along a trail require together with its last component. Undefined when they
 * cannot be told as conditions on the root's rows: one is invalid or inside a scope, or the trail enters `every`.
 */
export function conditionsBeside(resource: FilterForm['resource'], trail: readonly Component[]): Node[] | undefined {
  const required: Node[] = [];
  let lookup = { resource, steps: 0 };
  for (const [depth, group] of (trail.slice(0, -1) as Group[]).entries()) {
    if (group.scope?.quantifier === 'every') return undefined;
    lookup = lookupAt(lookup, resolvePath({ resource: lookup.resource }, group.scope?.path ?? []));
    const siblings = group.operator === 'and' ? group.components.filter((part) => part !== trail[depth + 1]) : [];
    for (const sibling of siblings) {
      const { node, errors } = checkComponent({ ...lookup, groups: depth + 1 }, sibling);
      if (errors.some((error) => !error.unfinished) || (node && lookup.steps)) return undefined;
      if (node) required.push(node);
    }
  }
  return required;
}
