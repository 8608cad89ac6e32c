// The "…" menu of a row or a group: which actions it has, and what each does.
import { findTrail } from '@filterform/core/internal';
import type { Capabilities, FilterForm } from 'filterform';
import { DEFAULT_MAX_DEPTH, setFlags, type EditableFilter } from './editing';
import { canClear, canNest, heightOf, isPinned } from './groups';
import { stepDestination, type MoveOptions } from './moves';
import { surroundingsOf } from './surroundings';

/** One item of the "…" menu of a row or a group. */
export type ComponentAction =
  'addFormula' | 'duplicate' | 'wrap' | 'disable' | 'enable' | 'removeNot' | 'moveUp' | 'moveDown' | 'remove' | 'clear';

/** In a menu's order. An action that does not apply is absent, and one that cannot be done just now is `false`. */
export type OfferedActions = Readonly<Partial<Record<ComponentAction, boolean>>>;

/** What users may do to a component, given its locks, its depth and the source. */
export function offeredActions(
  form: FilterForm,
  id: string,
  capabilities: Capabilities,
  options: MoveOptions = {},
): OfferedActions {
  const component = findTrail(form.root, id)?.at(-1);
  if (!component) return {};
  const { maxDepth = DEFAULT_MAX_DEPTH } = options;
  const { depth, locked } = surroundingsOf(form, id);
  const isGroup = component.kind === 'group';
  const isFree = !locked && !isPinned(component);
  const offered: Partial<Record<ComponentAction, boolean>> = {};

  if (isGroup && !locked && !component.locked && capabilities.formulas !== false) offered.addFormula = true;
  if (isFree && depth > 0) {
    if (capabilities.repeatedFields !== false) offered.duplicate = true;
    if (canNest(capabilities)) offered.wrap = depth + heightOf(component) <= maxDepth;
  }
  if (isFree) offered[component.enabled ? 'disable' : 'enable'] = true;
  // A plain group's negation is a part of its match, as in "none of", and is changed there.
  if (isFree && component.negated && (!isGroup || component.scope)) offered.removeNot = true;
  if (isFree && depth > 0) {
    offered.moveUp = !!stepDestination(form, id, 'up', options);
    offered.moveDown = !!stepDestination(form, id, 'down', options);
    offered.remove = true;
  }
  if (isGroup && depth === 0) offered.clear = canClear(component);
  return offered;
}

/** Does one of the `offeredActions`. Returns the id of the component that it made, or else `id`. */
export function runComponentAction(
  filter: EditableFilter,
  id: string,
  action: ComponentAction,
  options?: MoveOptions,
): string {
  switch (action) {
    case 'addFormula':
      return filter.addFormula({ to: id });
    case 'duplicate':
      return filter.duplicateComponent(id);
    case 'wrap':
      return filter.wrapComponent(id, { operator: 'or' });
    case 'disable':
    case 'enable':
      setFlags(filter, id, { enabled: action === 'enable' });
      return id;
    case 'removeNot':
      setFlags(filter, id, { negated: false });
      return id;
    case 'moveUp':
    case 'moveDown': {
      const destination = stepDestination(filter.getForm(), id, action === 'moveUp' ? 'up' : 'down', options);
      if (destination) filter.moveComponent(id, destination);
      return id;
    }
    case 'remove':
      filter.removeComponent(id);
      return id;
    case 'clear':
      filter.clear();
      return id;
  }
}
