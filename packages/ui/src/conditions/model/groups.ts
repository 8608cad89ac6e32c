import type { Component, Group } from 'filterform';
import type { Match } from '../messages';

/** A group without its members' contents, so that it stays equal while one of them is edited. */
export interface GroupShape extends Omit<Group, 'components'> {
  /** The members' kinds and ids, as JSON. */
  readonly members: string;
  readonly count: number;
  /** It holds several screens of rows, at any depth. */
  readonly long: boolean;
  /** It is locked, or something in it is. Changing how it matches would then undo the lock. */
  readonly pinned: boolean;
}

const LONG = 60;
const sizes = new WeakMap<Component, number>();

function sizeOf(component: Component): number {
  if (component.kind !== 'group') return 1;
  const size = sizes.get(component) ?? component.components.reduce((total, child) => total + sizeOf(child), 1);
  sizes.set(component, size);
  return size;
}

const shapes = new WeakMap<Group, GroupShape>();

export function shapeOf(group: Group): GroupShape {
  let shape = shapes.get(group);
  if (!shape) {
    const { components, ...rest } = group;
    const members = JSON.stringify(components.map(({ kind, id }) => [kind, id]));
    shape = {
      ...rest,
      members,
      count: components.length,
      long: sizeOf(group) > LONG,
      pinned: group.locked || components.some(isPinned),
    };
    shapes.set(group, shape);
  }
  return shape;
}

export function membersOf({ members }: GroupShape): [kind: Component['kind'], id: string][] {
  return JSON.parse(members) as [Component['kind'], string][];
}

export function isPinned(component: Component): boolean {
  return component.kind === 'group' ? shapeOf(component).pinned : component.locked;
}

/** A scope's `negated` denies the whole scope, so it is no part of how the conditions match. */
export function matchOf({ operator, negated, scope }: Omit<Group, 'components'>): Match {
  if (negated && !scope) return operator === 'or' ? 'none' : 'notAll';
  return operator === 'or' ? 'any' : 'all';
}

/** How many levels of groups a component is. */
export function heightOf(component: Component): number {
  return component.kind === 'group'
    ? 1 + component.components.reduce((most, child) => Math.max(most, heightOf(child)), 0)
    : 0;
}

/** Whether a group holds anything that users may remove. */
export function canClear({ locked, components }: Group): boolean {
  return !locked && components.some((child) => !isPinned(child) || (child.kind === 'group' && canClear(child)));
}
