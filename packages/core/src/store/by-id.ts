// An index of a form's components.
import type { Component } from '../form/form';
import { allComponents } from '../form/tree';

/** Notes the components that were replaced. False when one was added, removed or moved. */
function patch(byId: Map<string, Component>, from: Component, to: Component): boolean {
  const changed = [[from, to] as const];
  for (const [before, after] of changed) {
    if (before.id !== after.id || before.kind !== after.kind) return false;
    byId.set(after.id, after);
    if (before.kind !== 'group' || after.kind !== 'group') continue;
    if (before.components.length !== after.components.length) return false;
    after.components.forEach((child, index) => {
      if (child !== before.components[index]) changed.push([before.components[index] as Component, child]);
    });
  }
  return true;
}

/** Finds components in constant time. It follows a root from edit to edit, so typing does not index it all again. */
export function createFinder(): (root: Component, id: string) => Component | undefined {
  let indexed: Component | undefined;
  let byId = new Map<string, Component>();
  return (root, id) => {
    if (indexed !== root && !(indexed && patch(byId, indexed, root)))
      byId = new Map(allComponents(root).map((component) => [component.id, component]));
    indexed = root;
    return byId.get(id);
  };
}
