'use client';
// The condition on one field, as a column's header edits it.
import { addToTopLevel, fieldConditionOf } from '@filterform/headless/internal';
import type { FieldName, FilterForm, Resource } from 'filterform';
import { asCondition } from 'filterform/headless';
import { useEffect, useMemo } from 'react';
import { controllerOf } from '../controller/controller';
import type { Filter } from '../controller/filter';
import { useFilterState } from '../form/use-filter-state';
import { useCapabilities } from './use-component-slice';

/** One field's condition, as a column's header shows it. */
export interface FieldConditionState {
  /** Such as "Airport › State". */
  readonly label: string;
  /** The top-level condition to edit, for `usePredicate` and `useOperatorMenu`. Absent while there is none. */
  readonly id: string | undefined;
  /** Whether any condition on the field applies, wherever it stands. */
  readonly active: boolean;
  /** Whether one applies besides `id`: a second one, a locked one, or one inside a group. */
  readonly hasOthers: boolean;
  /** Call it as the editor opens. Where there is no condition, it adds a blank one. */
  readonly begin: () => void;
  /** Call it as the editor closes. It removes the condition if that has no value, as unmounting in between does. */
  readonly end: () => void;
}

function createVisit(filter: Filter, field: string): Pick<FieldConditionState, 'begin' | 'end'> {
  const { settings } = controllerOf(filter);
  const find = (): ReturnType<typeof fieldConditionOf> =>
    fieldConditionOf(filter.getForm(), field, settings.get().capabilities);
  let isOpen = false;
  let withBlank: FilterForm | undefined;
  return {
    begin() {
      isOpen = true;
      const found = find();
      if (!found || found.id !== undefined) return;
      addToTopLevel(filter, field, settings.get().capabilities);
      withBlank = filter.getForm();
    },
    end() {
      const id = isOpen ? find()?.id : undefined;
      const condition = id === undefined ? undefined : asCondition(filter.getComponent(id));
      isOpen = false;
      if (id === undefined || condition?.value !== undefined || condition?.locked) return;
      // Taking the addition back leaves no step for Undo to go through.
      if (filter.getForm() === withBlank) filter.undo();
      else filter.removeComponent(id);
    },
  };
}

/** Undefined when users cannot filter by the field: the resource lacks it, or the capabilities or a lock rule it out. */
export function useFieldCondition<R extends Resource, const Name extends string>(
  filter: Filter<R>,
  field: FieldName<R, Name>,
): FieldConditionState | undefined;
export function useFieldCondition(filter: Filter, field: string): FieldConditionState | undefined {
  const capabilities = useCapabilities(filter);
  const found = useFilterState(filter, (form) => fieldConditionOf(form, field, capabilities));
  const visit = useMemo(() => createVisit(filter, field), [filter, field]);
  useEffect(() => visit.end, [visit]);
  return found && { ...found, ...visit };
}
