'use client';
import { canRemove, stepDestination } from 'filterform/headless';
import type { KeyboardEvent, ReactElement } from 'react';
import { isComposing, isTextEntry } from '../../primitives/keys';
import { remove } from '../actions';
import type { ActionListProps } from '../controls/menu-lists';
import { ActionMenu } from '../controls/menus';
import { move, moveOptions } from '../moves';
import { useView, type View } from '../view';

/** Alt with an up or down arrow moves the row or group that has focus. Delete removes it, outside its value. */
export function editByKey(view: View, event: KeyboardEvent): void {
  const target = event.target as HTMLElement;
  const id = target.closest<HTMLElement>('[data-id]')?.dataset.id;
  if (
    id === undefined ||
    event.defaultPrevented ||
    isComposing(event) ||
    target.closest('.ff-layer') !== event.currentTarget.closest('.ff-layer')
  )
    return;
  if (event.altKey && (event.key === 'ArrowUp' || event.key === 'ArrowDown')) {
    event.preventDefault();
    const direction = event.key === 'ArrowUp' ? 'up' : 'down';
    const destination = stepDestination(view.filter.getForm(), id, direction, moveOptions(view));
    if (destination) move(view, id, destination, target.dataset.part);
  } else if (event.key === 'Delete' && !event.repeat && !isTextEntry(target) && !target.closest('.ff-add, .ff-value')) {
    if (canRemove(view.filter.getForm(), id)) remove(view, id, 'actions');
  }
}

/** The "…" menu of a row or a group. */
export function RowActions({ name, ...list }: ActionListProps & { readonly name: string }): ReactElement {
  const label = useView().text.actionsFor(name);
  return (
    <ActionMenu
      {...list}
      label={label}
      align="end"
      trigger={
        <button
          type="button"
          className="ff-button ff-square ff-actions"
          data-variant="ghost"
          data-part="actions"
          aria-label={label}
        />
      }
    />
  );
}
