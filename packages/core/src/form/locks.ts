import type { Resource } from '../schema/resource';
import type { Component, Group } from './form';
import { asRootGroup } from './load';
import { isPlainAnd } from './params';
import { rootToText } from './to-text';
import { flatten, withUniqueIds } from './tree';

export function holdsLock(component: Component): boolean {
  return flatten(component).some(({ locked }) => locked);
}

/** What stays when a user clears the filter: the locked components, inside the groups that hold them. */
export function onlyLocked(group: Group): Group {
  if (group.locked) return group;
  const components = group.components
    .filter(holdsLock)
    .map((part) => (part.kind === 'group' ? onlyLocked(part) : part));
  return { ...group, components };
}

/**
 * Puts the app's locked components of `current` back into a root that came from a user: a link, text or a
 * saved view. They are always required, whatever the user's root says.
 */
export function keepLocks(resource: Resource, current: Group, incoming: Group): Group {
  if (current.locked) return current;
  if (!holdsLock(current)) return incoming;
  const held = isPlainAnd(current) ? current.components.filter(holdsLock) : [current];
  const textOf = (component: Component): string => rootToText(resource, asRootGroup(component));
  const given = isPlainAnd(incoming) ? incoming.components : [{ ...incoming, id: '' }];
  const texts = new Set(given.map(textOf));
  // A group that the user left as it was keeps its unlocked members too.
  const locked = held.map((part) => (part.kind === 'group' && !texts.has(textOf(part)) ? onlyLocked(part) : part));
  const lockedTexts = new Set(locked.map(textOf));
  const components = [...locked, ...given.filter((part) => !lockedTexts.has(textOf(part)))];
  return withUniqueIds({ ...asRootGroup(...components), id: isPlainAnd(current) ? current.id : '' });
}
