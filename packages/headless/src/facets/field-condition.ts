// Finds and adds the one condition that stands for a field, as in a column's header.
import { attempt, editTopLevel, holdsLock, topLevelParts, toTarget } from '@filterform/core/internal';
import type { Capabilities, FilterForm, FilterStore } from 'filterform';
import { addField } from '../editing/choose';
import { asCondition } from '../editing/conditions';
import { targetKey } from '../fields/field-tree';
import { facetField } from './facet-field';
import { conditionsOn } from './top-level';

export interface FieldCondition {
  readonly label: string;
  readonly id: string | undefined;
  readonly active: boolean;
  readonly hasOthers: boolean;
}

/** Undefined when the field has no condition to show, and none can be added. */
export function fieldConditionOf(
  form: FilterForm,
  name: string,
  capabilities: Capabilities,
): FieldCondition | undefined {
  const found = attempt(() => facetField(form.resource, name, capabilities));
  if (!found.ok) return undefined;
  const field = found.value;
  const own = topLevelParts(form)
    .map(({ component }) => component)
    .filter((component) => {
      const condition = component.enabled && asCondition(component);
      return condition && targetKey(condition) === targetKey(field.target);
    });
  const isReachable = !field.ref.steps.length || capabilities.innerFields !== false;
  const canAdd = !form.root.locked && isReachable && field.operators.size > 0 && (field.repeats || !own.length);
  const edited = own.find((component) => !holdsLock(component)) ?? (canAdd ? undefined : own[0]);
  const others = conditionsOn(form, field).filter(({ component }) => component !== edited);
  if (!edited && !canAdd) return undefined;
  const hasOthers = others.length > 0;
  return {
    label: field.label,
    id: edited?.id,
    active: hasOthers || asCondition(edited)?.value !== undefined,
    hasOthers,
  };
}

/** Adds a blank condition that can only narrow the filter, even where the root is an `or`. It is one undo step. */
export function addToTopLevel(filter: FilterStore, name: string, capabilities: Capabilities): void {
  const { resource, root } = filter.getForm();
  filter.batch(() => {
    if (root.operator === 'or' || root.negated || root.scope || !root.enabled)
      filter.update((form) => editTopLevel(form, (all) => [...all]), { reason: 'add' });
    addField({ filter, capabilities }, root.id, toTarget(resource, { field: name }));
  });
}
