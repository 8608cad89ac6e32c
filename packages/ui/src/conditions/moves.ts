// Moves as a user makes them. Like the edits of `actions.ts`, each says what happened and decides where focus goes.
import { positionOf, type MoveDestination, type MoveOptions } from 'filterform/headless';
import { spokenNameOf } from './actions';
import type { View } from './view';

/** A step passes over a collapsed group. */
export function moveOptions({ maxDepth, focus }: View): MoveOptions {
  return { maxDepth, isOpen: (id) => !focus.elementOf(id)?.matches('[data-collapsed]') };
}

export function move(view: View, id: string, destination: MoveDestination, part?: string): void {
  view.filter.moveComponent(id, destination);
  moved(view, id, part);
}

export function moved(view: View, id: string, part = 'actions'): void {
  const { filter, text } = view;
  const { parent, index } = positionOf(filter, id);
  view.announce(
    text.said.moved(spokenNameOf(view, id), index + 1, parent.components.length, spokenNameOf(view, parent.id)),
  );
  view.focus.request({ id, parts: [part, 'actions'] });
}
