'use client';
import { overlay, rewordError, type ErrorMessages } from '@filterform/core/describe/messages';
import { checkForm } from '@filterform/core/form/check';
import { findTrail } from '@filterform/core/form/tree';
import { queryErrors } from '@filterform/core/query/query';
import type { Component, FilterError, FilterForm, FilterState, Resource } from 'filterform';
import { useMemo } from 'react';
import { shallowEqual, useCell, useSlice, type Watchable } from './cell';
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

function watchComponent(filter: Filter, id: string, listener: () => void): () => void {
  const watch = watches.get(filter) ?? watchComponents(filter, (form) => errorsIn(form).keys());
  watches.set(filter, watch);
  return watch(id, listener);
}

/** Like `useFilterState`, but the selector runs only when that component changes, or a scope or flag around it does. */
export function useComponentState<Slice>(filter: Filter, id: string, selector: (form: FilterForm) => Slice): Slice {
  const cell = useMemo(
    (): Watchable<FilterState> => ({
      ...runtimeOf(filter).state,
      subscribe: (listener) => watchComponent(filter, id, listener),
    }),
    [filter, id],
  );
  return useSlice(cell, ({ form }) => selector(form));
}

/** While hydrating, `form` is the one that the server rendered. */
export function componentIn(filter: Filter, form: FilterForm, id: string): Component | undefined {
  return form === filter.getForm() ? filter.getComponent(id) : findTrail(form.root, id)?.at(-1);
}

/** One component, or undefined once it is removed. A group changes whenever anything inside it does. */
export function useComponent(filter: Filter, id: string): Component | undefined {
  return useComponentState(filter, id, (form) => componentIn(filter, form, id));
}

/** Three stores behind one subscription, since every row of a builder has two of these. */
function errorCell(filter: Filter, id: string): Watchable<FilterError | undefined> {
  const { state, refusals, settings } = runtimeOf(filter);
  let last: { error?: FilterError; wording?: ErrorMessages; worded?: FilterError } = {};
  const read = (when: <T>(cell: Watchable<T>) => T): FilterError | undefined => {
    const refused = when(refusals);
    const component = refused.size ? filter.getComponent(id) : undefined;
    const error = errorsIn(when(state).form).get(id) ?? (component && refused.get(component));
    const wording = when(settings).messages?.errors;
    if (wording !== last.wording || !shallowEqual(error, last.error))
      last = { error, wording, worded: error && rewordError(error, wording) };
    return last.worded;
  };
  return {
    get initial() {
      return read((cell) => cell.initial);
    },
    get: () => read((cell) => cell.get()),
    subscribe(listener) {
      const stops = [watchComponent(filter, id, listener), refusals.subscribe(listener), settings.subscribe(listener)];
      return () => stops.forEach((stop) => stop());
    },
  };
}

/** Why a component or sorter is invalid, or was refused by the source. An unfinished one has no error. */
export function useComponentError(filter: Filter, id: string): FilterError | undefined {
  return useCell(useMemo(() => errorCell(filter, id), [filter, id]));
}
