// A form's top-level conditions: the ones that must all hold, and that facets and lists of active filters show.
import type { Component, FilterForm, Group } from './form';
import { asRootGroup } from './load';
import { isPlainAnd } from './params';
import { idsAfter, retireIds, withRoot } from './tree';

/** The root as a plain `and` with the same meaning, so that one more condition can only narrow it. */
export function asPlainAnd(root: Group, nextId: () => string = idsAfter({ root })): Group {
  if (isPlainAnd(root)) return root;
  const { id, components, scope, negated, enabled, locked } = root;
  const isTrivial = !scope && (!components.length || (components.length === 1 && enabled && !negated));
  const inside = isTrivial ? components : [{ ...root, id: nextId() }];
  return { ...asRootGroup(...inside), id, locked };
}

/** Applies an edit to the top-level conditions. `nextId` gives ids for new components. */
export function editTopLevel<F extends FilterForm>(
  form: F,
  edit: (components: readonly Component[], nextId: () => string) => readonly Component[],
): F {
  if (form.root.locked) return form;
  const nextId = idsAfter(form);
  const root = asPlainAnd(form.root, nextId);
  const components = edit(root.components, nextId);
  if (components === root.components) return form;
  return retireIds(form, withRoot(form, { ...root, components }));
}
