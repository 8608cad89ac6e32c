// Whether conditions on related records must be met by one and the same record, or may each be met by another.
import { findTrail } from '@filterform/core/internal';
import type { Component, FilterForm, Group } from 'filterform';
import { positionOf, type EditableFilter } from './editing';
import { isPinned } from './groups';
import { surroundingsOf } from './surroundings';

/** "Some related record meets all of these", which users may change. */
function isOpenScope(component: Component | undefined): component is Group {
  if (component?.kind !== 'group' || component.scope?.quantifier !== 'some') return false;
  const { operator, components, negated, enabled } = component;
  const needsAll = components.length === 1 || (components.length > 1 && operator === 'and');
  return needsAll && enabled && !negated && !isPinned(component);
}

/** The group around a component, provided that all of its members must hold and no lock is around them. */
function conjunctionAround(form: FilterForm, id: string): Group | undefined {
  const parent = findTrail(form.root, id)?.at(-2) as Group | undefined;
  return parent?.operator === 'and' && !surroundingsOf(form, id).locked ? parent : undefined;
}

/** The ids of the scopes that could be about the same record as this one, its own among them. Empty if there is no other. */
export function sameRecordScopes(form: FilterForm, id: string): string[] {
  const scopes = conjunctionAround(form, id)?.components.filter(isOpenScope) ?? [];
  const path = scopes.find((scope) => scope.id === id)?.scope?.path.join('.');
  const alike = scopes.filter(({ scope }) => scope?.path.join('.') === path);
  return alike.length > 1 ? alike.map((scope) => scope.id) : [];
}

/** Makes one scope of the `sameRecordScopes`, so that one record must meet all their conditions. Returns its id. */
export function joinScopes(filter: EditableFilter, id: string): string {
  const [first = id, ...others] = sameRecordScopes(filter.getForm(), id);
  filter.batch(() => {
    for (const other of others) {
      filter.updateGroup(first, { operator: 'and' });
      for (const member of (filter.getComponent(other) as Group).components)
        filter.moveComponent(member.id, { to: first });
      filter.removeComponent(other);
    }
  });
  return first;
}

/** Whether a scope needs one record to meet several conditions, and could let each be met by another. */
export function canSplitScope(form: FilterForm, id: string): boolean {
  const scope = conjunctionAround(form, id)?.components.find((member) => member.id === id);
  return isOpenScope(scope) && scope.components.length > 1;
}

/** The reverse of `joinScopes`: gives each of a scope's conditions a scope of its own. */
export function splitScope(filter: EditableFilter, id: string): void {
  if (!canSplitScope(filter.getForm(), id)) return;
  const { scope, components } = filter.getComponent(id) as Group;
  const { parent, index } = positionOf(filter, id);
  filter.batch(() => {
    for (const member of components.slice(1).reverse())
      filter.moveComponent(member.id, { to: filter.addGroup({ to: parent.id, index: index + 1, scope }) });
  });
}
