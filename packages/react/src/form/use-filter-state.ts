'use client';
import { overlay, rewordError, type ErrorMessages } from '@filterform/core/describe/messages';
import { checkForm } from '@filterform/core/form/check';
import { findTrail } from '@filterform/core/form/tree';
import { queryErrors } from '@filterform/core/query/query';
import type { Component, FilterError, FilterForm, FilterState, Resource } from 'filterform';
import { useMemo, useSyncExternalStore } from 'react';
import { useCell, useSlice } from './cell';
import type { Filter, FilterSettings } from './filter';
import { runtimeOf } from './runtime';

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

/** One component, or undefined once it is removed. A group changes whenever anything inside it does. */
export function useComponent(filter: Filter, id: string): Component | undefined {
  const { subscribe, initial } = runtimeOf(filter).state;
  return useSyncExternalStore(
    subscribe,
    () => filter.getComponent(id),
    () => (initial.form === filter.getForm() ? filter.getComponent(id) : findTrail(initial.form.root, id)?.at(-1)),
  );
}

const errorsByForm = new WeakMap<FilterForm, ReadonlyMap<string | undefined, FilterError>>();

/** Found once for a form, however many rows ask. */
function errorOf(form: FilterForm, id: string): FilterError | undefined {
  let errors = errorsByForm.get(form);
  if (!errors) {
    const all = [...checkForm(form).errors.filter((error) => !error.unfinished), ...queryErrors(form.resource, form)];
    errors = new Map(all.reverse().map((error) => [error.id, error]));
    errorsByForm.set(form, errors);
  }
  return errors.get(id);
}

/** Why a component or sorter is invalid, or was refused by the source. An unfinished one has no error. */
export function useComponentError(filter: Filter, id: string): FilterError | undefined {
  const { state, refusals } = runtimeOf(filter);
  const refused = useCell(refusals);
  const error = useSlice(state, ({ form }) => {
    const component = refused.size ? filter.getComponent(id) : undefined;
    return errorOf(form, id) ?? (component && refused.get(component));
  });
  const wording: ErrorMessages | undefined = useFilterSettings(filter).messages?.errors;
  return useMemo(() => error && rewordError(error, wording), [error, wording]);
}
