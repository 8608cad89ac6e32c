// Edits as a user makes them: each also says what happened and decides where focus goes.
import type { Group } from 'filterform';
import {
  describeField,
  joinLabels,
  groupMatchOf,
  nextControlOf,
  pathLabel,
  positionOf,
  surroundingsOf,
  type GroupMatch,
} from 'filterform/headless';
import type { View } from './view';

interface NamedGroup {
  readonly match: GroupMatch;
  readonly members: readonly unknown[];
  readonly scope:
    { readonly quantifier: NonNullable<Group['scope']>['quantifier']; readonly label: string } | undefined;
}

export function groupName({ text }: View, { match, members, scope }: NamedGroup): string {
  return scope ? text.scopeChip(scope.quantifier, scope.label, members.length) : text.groupChip(match, members.length);
}

export function spokenNameOf(view: View, id: string): string {
  const { filter, text } = view;
  const component = filter.getComponent(id);
  const { resource } = surroundingsOf(filter.getForm(), id);
  if (component?.kind === 'group') {
    const scope = component.scope && { ...component.scope, label: pathLabel(resource, component.scope.path) };
    return groupName(view, { match: groupMatchOf(component), members: component.components, scope });
  }
  if (component?.kind === 'formula') return text.formula;
  return (component && joinLabels(describeField(resource, component).labels)) || text.condition;
}

/** After a field is chosen, goes on to what the condition needs next. Only a chip stops to ask for an operator. */
export function continueAt({ filter, focus }: View, id: string, askOperator = false): void {
  const component = filter.getComponent(id);
  if (component?.kind !== 'predicate') {
    const open = component?.kind === 'formula' || askOperator;
    return focus.request({ id, parts: ['value', 'summary', 'quantifier'], open });
  }
  const step = nextControlOf(filter.getForm(), component);
  const goesToValue = step === 'value' || (step === 'operator' && !askOperator);
  const parts = goesToValue ? ['value', 'inner-field', 'operator'] : [step];
  focus.request({ id, parts, open: component.value === undefined });
}

export function added(view: View, id: string): void {
  view.announce(view.text.said.added(spokenNameOf(view, id)));
}

/** Focus goes to `part` of the neighbour on the `side` asked for, or else to the group's add button. */
export function remove(view: View, id: string, part: 'actions' | 'remove', side: 1 | -1 = 1): void {
  const { filter, focus, text } = view;
  const { parent, index } = positionOf(filter, id);
  view.announce(text.said.removed(spokenNameOf(view, id)));
  filter.removeComponent(id);
  const neighbours = [parent.components[index + side], parent.components[index - side]];
  const next = neighbours.find((other) => other && !other.locked);
  focus.request(
    next
      ? { id: next.id, parts: [part, 'summary', 'match', 'quantifier'] }
      : { id: parent.id, parts: ['add-predicate'] },
  );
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
