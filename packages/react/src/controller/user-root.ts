import { holdsLock, isPlainAnd, jsonEquals, onlyLocked } from '@filterform/core/internal';
import type { Component, Group } from 'filterform';

function isTheApps(component: Component): boolean {
  return (
    component.locked ||
    (component.kind === 'group' && holdsLock(component) && jsonEquals(component, onlyLocked(component)))
  );
}

/** A root without the conditions that the app has locked, which `keepLocks` puts back. */
export function userRoot(root: Group): Group {
  if (root.locked || !isPlainAnd(root) || !holdsLock(root)) return root;
  return { ...root, components: root.components.filter((component) => !isTheApps(component)) };
}
