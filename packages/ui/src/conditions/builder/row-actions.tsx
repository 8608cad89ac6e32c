'use client';
import { trailTo } from '@filterform/core/form/tree';
import type { Component } from 'filterform';
import type { KeyboardEvent, ReactElement } from 'react';
import { isComposing, isTextEntry } from '../../primitives/keys';
import { Menu, type MenuItem } from '../../primitives/menu';
import { added, clear, flagItems, move, remove, setFlags } from '../actions';
import { canClear, heightOf, isPinned } from '../model/groups';
import { stepFrom, type Destination } from '../model/moves';
import { useView, type MemberProps, type View } from '../view';

function stepOf({ filter, maxDepth, focus }: View, id: string, step: 1 | -1): Destination | undefined {
  return stepFrom(
    filter.getForm(),
    id,
    step,
    maxDepth,
    (group) => !focus.elementOf(group)?.matches('[data-collapsed]'),
  );
}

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
    const destination = stepOf(view, id, event.key === 'ArrowUp' ? -1 : 1);
    if (destination) move(view, id, destination, target.dataset.part);
  } else if (event.key === 'Delete' && !event.repeat && !isTextEntry(target) && !target.closest('.ff-add, .ff-value')) {
    const trail = trailTo(view.filter.getForm(), id);
    if (trail.length > 1 && !trail.some(({ locked }) => locked) && !isPinned(trail.at(-1) as Component))
      remove(view, id, 'actions');
  }
}

function itemsFor(view: View, { id, place }: MemberProps, onCollapse?: () => void): MenuItem[] {
  const { filter, text, focus, capabilities, maxDepth } = view;
  const component = filter.getComponent(id);
  if (!component) return [];
  const isGroup = component.kind === 'group';
  const free = !place.locked && !isPinned(component);
  const movable = free && place.depth > 0;
  const arrive = (next: string, parts: string[]): void => {
    added(view, next);
    focus.request({ id: next, parts });
  };
  const shift = (step: 1 | -1): MenuItem => {
    const destination = stepOf(view, id, step);
    const [label, icon, key] =
      step < 0 ? ([text.moveUp, 'arrow-up', '↑'] as const) : ([text.moveDown, 'arrow-down', '↓'] as const);
    return {
      label,
      icon,
      keys: ['Alt', key],
      section: 'move',
      disabled: !destination,
      onSelect: () => destination && move(view, id, destination),
    };
  };
  const edit = (label: string, icon: MenuItem['icon'], onSelect: () => void): MenuItem => ({
    label,
    icon,
    onSelect,
    section: 'edit',
  });
  const items = [
    isGroup &&
      !place.locked &&
      !component.locked &&
      capabilities.formulas !== false && {
        label: text.addFormula,
        icon: 'function' as const,
        onSelect: () => arrive(filter.addFormula({ to: id }), ['value']),
      },
    movable && edit(text.duplicate, 'copy', () => arrive(filter.duplicateComponent(id), ['actions'])),
    movable && {
      ...edit(text.wrap, 'group', () => arrive(filter.wrapComponent(id, { operator: 'or' }), ['match'])),
      disabled: place.depth + heightOf(component) > maxDepth,
    },
    free && component.enabled && edit(text.disable, 'pause', () => setFlags(view, component, { enabled: false })),
    ...(free ? flagItems(view, { ...component, negated: component.negated && (!isGroup || !!component.scope) }) : []),
    onCollapse && edit(text.collapse, 'chevron-up', onCollapse),
    ...(movable ? [shift(-1), shift(1)] : []),
    movable && {
      label: text.remove,
      icon: 'trash' as const,
      keys: ['Del'],
      section: 'remove',
      onSelect: () => remove(view, id, 'actions'),
    },
    isGroup &&
      !place.depth && {
        label: text.clear,
        icon: 'trash' as const,
        section: 'remove',
        disabled: !canClear(component),
        onSelect: () => clear(view),
      },
  ];
  return items.filter((item) => !!item);
}

/** The "…" menu of a row or a group. */
export function RowActions({
  name,
  onCollapse,
  ...member
}: MemberProps & { readonly name: string; readonly onCollapse?: () => void }): ReactElement {
  const view = useView();
  const label = view.text.actionsFor(name);
  return (
    <Menu
      label={label}
      align="end"
      items={() => itemsFor(view, member, onCollapse)}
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
