import { resourceInside } from '@filterform/core/form/target';
import { trailTo } from '@filterform/core/form/tree';
import type { Component, FilterForm, Group } from 'filterform';
import { heightOf, isPinned } from './groups';

/** `index` is the position after the move. */
export interface Destination {
  readonly to: string;
  readonly index: number;
}

/** A move must leave locks alone, keep to the depth limit, and keep the component on the resource that it tests. */
export function canMove(form: FilterForm, id: string, to: string, maxDepth: number): boolean {
  const from = trailTo(form, id);
  const component = from.pop() as Component;
  const into = trailTo(form, to);
  if (isPinned(component) || [...from, ...into].some((group) => group.locked || group === component)) return false;
  const fits = into.length <= from.length || into.length - 1 + heightOf(component) <= maxDepth;
  return fits && resourceInside(form.resource, from) === resourceInside(form.resource, into);
}

/** One line up or down: past a neighbour, into a neighbouring group that is open, or out of its own at the edge. */
export function stepFrom(
  form: FilterForm,
  id: string,
  step: 1 | -1,
  maxDepth: number,
  isOpen: (id: string) => boolean,
): Destination | undefined {
  const [component, parent, outer] = trailTo(form, id).reverse() as [Component, Group?, Group?];
  if (!parent) return undefined;
  const index = parent.components.indexOf(component) + step;
  const neighbour = parent.components[index];
  const candidates = [
    neighbour?.kind === 'group' &&
      isOpen(neighbour.id) && { to: neighbour.id, index: step > 0 ? 0 : neighbour.components.length },
    neighbour && { to: parent.id, index },
    outer && { to: outer.id, index: outer.components.indexOf(parent) + Math.max(0, step) },
  ];
  return candidates.find((place): place is Destination => !!place && canMove(form, id, place.to, maxDepth));
}
