// Starting an "or" from a condition.
import { findTrail } from '@filterform/core/internal';
import type { Capabilities, FilterForm, Group } from 'filterform';
import { offeredActions } from './component-actions';
import { positionOf, type DepthOptions, type EditableFilter } from './editing';
import { canRemove } from './moves';

/** Whether users may put an alternative beside a component, given its locks, its depth and the source. */
export function canAddAlternative(
  form: FilterForm,
  id: string,
  capabilities: Capabilities,
  options?: DepthOptions,
): boolean {
  const parent = findTrail(form.root, id)?.at(-2) as Group | undefined;
  return parent?.operator === 'or' ? canRemove(form, id) : !!offeredActions(form, id, capabilities, options).wrap;
}

/** Adds a blank condition that may hold in place of this component, in an `or` group made if need be. Returns its id. */
export function addAlternative(filter: EditableFilter, id: string): string {
  const { parent, index } = positionOf(filter, id);
  if (parent.operator === 'or') return filter.addPredicate({ to: parent.id, index: index + 1 });
  return filter.batch(() => filter.addPredicate({ to: filter.wrapComponent(id, { operator: 'or' }) }));
}
