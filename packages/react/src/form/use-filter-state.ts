'use client';
import { overlay, rewordError, type ErrorMessages } from '@filterform/core/describe/messages';
import { checkForm } from '@filterform/core/form/check';
import { findTrail } from '@filterform/core/form/tree';
import { queryErrors } from '@filterform/core/query/query';
import type { Component, FilterError, FilterForm, FilterState, Resource } from 'filterform';
import { useMemo, useSyncExternalStore } from 'react';
import { useCell, useSlice, type Watchable } from './cell';
import type { Filter, FilterSettings } from './filter';
import { runtimeOf } from './runtime';
import { watchComponents } from './watch-components';

/** A slice of the form being edited. The caller renders again only when the slice, or one of its members, changes. */
export function useFilterState<R extends Resource, Slice>(
  filter: Filter<R>,
  selector: (form: FilterForm<R>, state: FilterState<R>) => Slice,
): Slice {
  return useSlice(runtimeOf(filter).state, (state) => selector(state.form as FilterForm<R>, state as FilterState<R>));
}

export function useFilterSettings(filter: Filter): FilterSettings {
  return useCell(runtimeOf(filter).settings);
}

/** One area's wording: `english`, under whatever the filter's `messages` replace. */
export function useMessages<Table extends object>(filter: Filter, area: string, english: Table): Table {
  return overlay(english, useFilterSettings(filter).messages?.[area]);
}

const errorsByForm = new WeakMap<FilterForm, ReadonlyMap<string | undefined, FilterError>>();

/** Found once for a form, however many rows ask. */
function errorsIn(form: FilterForm): ReadonlyMap<string | undefined, FilterError> {
  let errors = errorsByForm.get(form);
  if (!errors) {
    const all = [...checkForm(form).errors.filter((error) => !error.unfinished), ...queryErrors(form.resource, form)];
    errors = new Map(all.reverse().map((error) => [error.id, error]));
    errorsByForm.set(form, errors);
  }
  return errors;
}

const watches = new WeakMap<Filter, ReturnType<typeof watchComponents>>();

/** The store's state, for a listener that cares about one component or sorter. */
function useComponentCell(filter: Filter, id: string): Watchable<FilterState> {
  return useMemo(
    () => ({
      ...runtimeOf(filter).state,
      subscribe(listener) {
        const watch = watches.get(filter) ?? watchComponents(filter, (form) => errorsIn(form).keys());
        watches.set(filter, watch);
        return watch(id, listener);
      },
    }),
    [filter, id],
  );
}

/** Like `useFilterState`, but the selector runs only when that component changes, or a scope or flag around it does. */
export function useComponentState<Slice>(filter: Filter, id: string, selector: (form: FilterForm) => Slice): Slice {
  return useSlice(useComponentCell(filter, id), ({ form }) => selector(form));
}

/** One component, or undefined once it is removed. A group changes whenever anything inside it does. */
export function useComponent(filter: Filter, id: string): Component | undefined {
  const { subscribe, initial } = useComponentCell(filter, id);
  return useSyncExternalStore(
    subscribe,
    () => filter.getComponent(id),
    () => (initial.form === filter.getForm() ? filter.getComponent(id) : findTrail(initial.form.root, id)?.at(-1)),
  );
}

/** Why a component or sorter is invalid, or was refused by the source. An unfinished one has no error. */
export function useComponentError(filter: Filter, id: string): FilterError | undefined {
  const refused = useCell(runtimeOf(filter).refusals);
  const error = useComponentState(filter, id, (form) => {
    const component = refused.size ? filter.getComponent(id) : undefined;
    return errorsIn(form).get(id) ?? (component && refused.get(component));
  });
  const wording: ErrorMessages | undefined = useFilterSettings(filter).messages?.errors;
  return useMemo(() => error && rewordError(error, wording), [error, wording]);
}
