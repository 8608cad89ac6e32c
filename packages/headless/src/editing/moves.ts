// Where a component may be moved to, by dragging or one line at a time.
import { resourceInside, trailTo } from '@filterform/core/internal';
import type { Component, FilterForm, Group } from 'filterform';
import { DEFAULT_MAX_DEPTH, type DepthOptions } from './editing';
import { heightOf, isPinned } from './groups';

/** What `moveComponent` takes. `index` is the position after the move. */
export interface MoveDestination {
  readonly to: string;
  readonly index: number;
}

/** What limits a move. */
export interface MoveOptions extends DepthOptions {
  /** Whether a group shows its members. A step passes over one that does not. By default all do. */
  readonly isOpen?: (groupId: string) => boolean;
}

/** Whether users may remove a component, or move it at all: it is not the root, and no lock is in or around it. */
export function canRemove(form: FilterForm, id: string): boolean {
  const trail = trailTo(form, id);
  return trail.length > 1 && !trail.some(({ locked }) => locked) && !isPinned(trail.at(-1) as Component);
}

/** A move must leave locks alone, keep to the depth limit, and keep the component on the resource that it tests. */
export function canMove(form: FilterForm, id: string, to: string, options: DepthOptions = {}): boolean {
  const { maxDepth = DEFAULT_MAX_DEPTH } = options;
  const from = trailTo(form, id);
  const component = from.pop() as Component;
  const into = trailTo(form, to);
  if (isPinned(component) || [...from, ...into].some((group) => group.locked || group === component)) return false;
  // What is already too deep may still move, as long as it goes no deeper.
  const fits = into.length <= from.length || into.length - 1 + heightOf(component) <= maxDepth;
  return fits && resourceInside(form.resource, from) === resourceInside(form.resource, into);
}

/** One line up or down: into a neighbouring group that is open, past a neighbour, or out of its own at the edge. */
export function stepDestination(
  form: FilterForm,
  id: string,
  direction: 'up' | 'down',
  options: MoveOptions = {},
): MoveDestination | undefined {
  const [component, parent, grandparent] = trailTo(form, id).reverse() as [Component, Group?, Group?];
  if (!parent) return undefined;
  const isDown = direction === 'down';
  const index = parent.components.indexOf(component) + (isDown ? 1 : -1);
  const neighbour = parent.components[index];
  const candidates: MoveDestination[] = [];
  if (neighbour?.kind === 'group' && (options.isOpen?.(neighbour.id) ?? true))
    candidates.push({ to: neighbour.id, index: isDown ? 0 : neighbour.components.length });
  if (neighbour) candidates.push({ to: parent.id, index });
  if (grandparent)
    candidates.push({ to: grandparent.id, index: grandparent.components.indexOf(parent) + (isDown ? 1 : 0) });
  return candidates.find(({ to }) => canMove(form, id, to, options));
}
