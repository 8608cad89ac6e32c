// Locked components belong to the app. Nothing that comes from a user may remove or change them.
import { jsonEquals, reuse } from '../base/json';
import type { Resource } from '../model/resource';
import type { Component, Group } from './form';
import { asRootGroup } from './load';
import { isPlainAnd } from './params';
import { isSameFilter } from './same-filter';
import { allComponents, withUniqueIds } from './tree';

export function holdsLock(component: Component): boolean {
  return allComponents(component).some(({ locked }) => locked);
}

/** What stays when a user clears the filter: the locked components, inside the groups that hold them. */
export function onlyLocked(group: Group): Group {
  if (group.locked) return group;
  const components = group.components
    .filter(holdsLock)
    .map((part) => (part.kind === 'group' ? onlyLocked(part) : part));
  return { ...group, components };
}

function isTheApps(component: Component): boolean {
  if (component.locked) return true;
  return component.kind === 'group' && holdsLock(component) && jsonEquals(component, onlyLocked(component));
}

/** A root without the conditions that the app has locked, which `keepLocks` puts back. */
export function userRoot(root: Group): Group {
  if (root.locked || !isPlainAnd(root) || !holdsLock(root)) return root;
  return { ...root, components: root.components.filter((component) => !isTheApps(component)) };
}

/**
 * Puts the app's locked components of `current` back into a root that came from a user: a link, text or a
 * saved view. They are always required, whatever the user's root says. `asSent` is what became of a component on its way
 * to the user, if that was not the whole of it.
 */
export function keepLocks(
  resource: Resource,
  current: Group,
  incoming: Group,
  asSent = (part: Component): Component => part,
): Group {
  if (current.locked) return current;
  if (!holdsLock(current)) return incoming;
  const held = isPlainAnd(current) ? current.components.filter(holdsLock) : [current];
  const given = isPlainAnd(incoming) ? incoming.components : [{ ...incoming, id: '' }];
  const isSame = (own: Component, part: Component): boolean =>
    [own, asSent(own)].some((each) => isSameFilter(resource, each, part));
  const isGiven = (own: Component): boolean => given.some((part) => isSame(own, part));
  // A group that the user left as it was keeps its unlocked members too.
  const locked = held.map((part) => (part.kind === 'group' && !isGiven(part) ? onlyLocked(part) : part));
  const missing = new Set(locked);
  const taken = new Set(locked.flatMap(allComponents).map(({ id }) => id));
  const renamed = (part: Component): Component =>
    reuse(part, {
      ...part,
      id: taken.has(part.id) ? '' : part.id,
      ...(part.kind === 'group' && { components: part.components.map(renamed) }),
    });
  const placed = given.map((part) => {
    const original = [...missing].find((own) => isSame(own, part));
    if (!original) return renamed(part);
    missing.delete(original);
    return original;
  });
  const components = [...missing, ...placed];
  const id = isPlainAnd(current) ? current.id : '';
  return withUniqueIds({ ...asRootGroup(), id, components });
}
