/**
 * This folder says what editing a filter means, apart from any markup: which fields and operators are offered, what
 * choosing one writes, and what may be moved or removed. This file holds what every rule starts from.
 */
import { resourceInside, trailTo } from '@filterform/core/internal';
import type { Capabilities, Component, FilterStore, Flags, Group, Resource } from 'filterform';

/** A `FilterStore`, or the `Filter` that `useFilterForm` gives. */
export type EditableFilter = Omit<FilterStore, 'update' | 'load'>;

/** A filter, and what its source can run. */
export interface EditingContext {
  readonly filter: EditableFilter;
  readonly capabilities: Capabilities;
}

/** The limit on nesting, for whatever adds or moves groups. */
export interface DepthOptions {
  /** How many levels of groups users may add under the root. A deeper filter still shows. Defaults to 4. */
  readonly maxDepth?: number;
}

/** The `maxDepth` that applies when none is given. */
export const DEFAULT_MAX_DEPTH = 4;

/** A component's group, and its place in it. */
export interface ComponentPosition {
  readonly parent: Group;
  readonly index: number;
  /** Whose fields the component tests. Absent inside a scope whose path is broken. */
  readonly resource: Resource | undefined;
}

/** Where a component stands among its siblings. It must be in the form, and not be the root. */
export function positionOf(filter: EditableFilter, id: string): ComponentPosition {
  const form = filter.getForm();
  const groups = trailTo(form, id).slice(0, -1);
  const parent = groups.at(-1) as Group;
  const index = parent.components.findIndex((child) => child.id === id);
  return { parent, index, resource: resourceInside(form.resource, groups) };
}

/** Negates, disables or locks a component of any kind. */
export function setFlags(filter: EditableFilter, id: string, flags: Partial<Flags>): void {
  const kind: Component['kind'] | undefined = filter.getComponent(id)?.kind;
  if (kind === 'group') filter.updateGroup(id, flags);
  else if (kind === 'predicate') filter.updatePredicate(id, flags);
  else if (kind === 'formula') filter.updateFormula(id, flags);
}
