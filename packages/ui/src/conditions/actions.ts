import type { Flags } from '@filterform/core/form/form';
import { resourceInside } from '@filterform/core/form/target';
import { findTrail } from '@filterform/core/form/tree';
import { isNumeric } from '@filterform/core/values/families';
import type { Component, Group } from 'filterform';
import type { MenuItem } from '../primitives/menu';
import { positionOf } from './model/choose';
import { matchOf, type GroupShape } from './model/groups';
import type { Destination } from './model/moves';
import { joinLabels, pathLabels, subjectOf } from './model/subject';
import type { Place, View } from './view';

// Edits as a user makes them: each also says what happened and decides where focus goes.

export function groupName(
  { text }: View,
  group: Omit<Group, 'components'> & Pick<GroupShape, 'count'>,
  resource: Place['resource'],
): string {
  const { scope, count } = group;
  return scope
    ? text.scopeChip(scope.quantifier, joinLabels(pathLabels(resource, scope.path)), count)
    : text.groupChip(matchOf(group), count);
}

function nameOf(view: View, id: string): string {
  const { filter, text } = view;
  const trail = findTrail(filter.getForm().root, id) ?? [];
  const component = trail.pop();
  const resource = resourceInside(filter.resource, trail);
  if (component?.kind === 'group')
    return groupName(view, { ...component, count: component.components.length }, resource);
  if (component?.kind === 'formula') return text.formula;
  return (component && joinLabels(subjectOf(resource, component).labels)) || text.condition;
}

/** After a field is chosen, goes on to what the condition needs next. */
export function continueAt(view: View, id: string, askOperator = false): void {
  const { filter, focus } = view;
  const component = filter.getComponent(id);
  if (component?.kind !== 'predicate')
    return focus.request({
      id,
      parts: ['value', 'summary', 'quantifier'],
      open: component?.kind === 'formula' || askOperator,
    });
  const { ref, isRecord } = subjectOf(positionOf(filter, id).resource, component);
  const lacksArgument = [...(ref?.field.arguments?.values() ?? [])].some(
    ({ name, allowNil, default: preset }) => !allowNil && (component.arguments?.[name] ?? preset) === undefined,
  );
  const open = component.value === undefined;
  // No one operator suits most questions about a number.
  const isOpenQuestion = askOperator && open && ref && !isRecord && isNumeric(ref.type);
  const parts = lacksArgument ? ['arguments'] : isOpenQuestion ? ['operator'] : ['value', 'inner-field', 'operator'];
  focus.request({ id, parts, open });
}

export function added(view: View, id: string): void {
  view.announce(view.text.said.added(nameOf(view, id)));
}

/** Focus goes to `part` of the neighbour on the `side` asked for, or else to the group's add button. */
export function remove(view: View, id: string, part: 'actions' | 'remove', side: 1 | -1 = 1): void {
  const { filter, focus, text } = view;
  const { parent, index } = positionOf(filter, id);
  view.announce(text.said.removed(nameOf(view, id)));
  filter.removeComponent(id);
  const neighbours = [parent.components[index + side], parent.components[index - side]];
  const next = neighbours.find((other) => other && !other.locked);
  focus.request(next ? { id: next.id, parts: [part, 'summary'] } : { id: parent.id, parts: ['add-predicate'] });
}

export function move(view: View, id: string, destination: Destination, part = 'actions'): void {
  const { filter, text } = view;
  filter.moveComponent(id, destination);
  const { parent, index } = positionOf(filter, id);
  view.announce(text.said.moved(nameOf(view, id), index + 1, parent.components.length, nameOf(view, parent.id)));
  view.focus.request({ id, parts: [part, 'actions'] });
}

export function clear({ filter, focus, text, announce }: View): void {
  filter.clear();
  announce(text.said.cleared);
  focus.keep();
}

export function travel({ filter, focus, text, announce }: View, direction: 'undo' | 'redo'): void {
  if (!filter.getState()[direction === 'undo' ? 'canUndo' : 'canRedo']) return;
  filter[direction]();
  announce(direction === 'undo' ? text.said.undone : text.said.redone);
  focus.keep();
}

export function setFlags({ filter }: View, { id, kind }: Pick<Component, 'id' | 'kind'>, flags: Partial<Flags>): void {
  if (kind === 'group') filter.updateGroup(id, flags);
  else if (kind === 'predicate') filter.updatePredicate(id, flags);
  else filter.updateFormula(id, flags);
}

/** The ways out of being disabled and of a "Not" that no operator or match spells. */
export function flagItems(view: View, component: Pick<Component, 'id' | 'kind' | 'enabled' | 'negated'>): MenuItem[] {
  const { text } = view;
  const item = (label: string, icon: MenuItem['icon'], flags: Partial<Flags>): MenuItem => ({
    label,
    icon,
    section: 'edit',
    onSelect: () => setFlags(view, component, flags),
  });
  return [
    ...(component.enabled ? [] : [item(text.enable, 'play', { enabled: true })]),
    ...(component.negated ? [item(text.removeNot, 'not', { negated: false })] : []),
  ];
}
