'use client';
// Hooks that read a slice of the filter, and render only when that slice changes.
import { findTrail, overlay, rewordError } from '@filterform/core/internal';
import { labelError } from '@filterform/headless/internal';
import type { Component, ErrorMessages, FilterError, FilterForm, FilterState, Resource } from 'filterform';
import { useMemo } from 'react';
import { shallowEqual, type Watchable } from '../controller/cell';
import { errorsById } from '../controller/component-errors';
import { controllerOf } from '../controller/controller';
import type { Filter, FilterSettings } from '../controller/filter';
import { useCell, useSlice } from './use-cell';

/**
 * A slice of the form being edited. The caller renders again only when the slice, or one of its members, changes.
 *
 * @example
 * const conditions = useFilterState(filter, (form) => form.root.components.length);
 */
export function useFilterState<R extends Resource, Slice>(
  filter: Filter<R>,
  selector: (form: FilterForm<R>, state: FilterState<R>) => Slice,
): Slice {
  return useSlice(controllerOf(filter).state, (state) =>
    selector(state.form as FilterForm<R>, state as FilterState<R>),
  );
}

/** The filter's options, with their defaults. */
export function useFilterSettings(filter: Filter): FilterSettings {
  return useCell(controllerOf(filter).settings);
}

/** One area's wording: `english`, under whatever the filter's `messages` replace. */
export function useMessages<Table extends object>(filter: Filter, area: string, english: Table): Table {
  return overlay(english, useFilterSettings(filter).messages?.[area]);
}

/** Like `useFilterState`, but the selector runs only when that component changes, or a scope or flag around it does. */
export function useComponentState<Slice>(filter: Filter, id: string, selector: (form: FilterForm) => Slice): Slice {
  const cell = useMemo(
    (): Watchable<FilterState> => ({
      ...controllerOf(filter).state,
      subscribe: (listener) => controllerOf(filter).watchComponent(id, listener),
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

/** Reads a cell now, or as a server rendered it. */
type Reading = <T>(cell: Watchable<T>) => T;

const current: Reading = (cell) => cell.get();
const initial: Reading = (cell) => cell.initial;

function unwordedError(filter: Filter, id: string, read: Reading): FilterError | undefined {
  const { state, refusals, excess, settings, visits } = controllerOf(filter);
  const { form } = read(state);
  const own = errorsById(form).get(id);
  if (own) return read(visits.quiet) === id ? undefined : labelError(own, form, read(settings).locale);
  const refused = read(refusals);
  const component = refused.size ? filter.getComponent(id) : undefined;
  return read(excess).find((each) => each.id === id) ?? (component && refused.get(component));
}

/** The error of a component, or else that of the group around it. */
function errorCell(filter: Filter, id: string, outerId: string): Watchable<FilterError | undefined> {
  const { settings, watchComponent } = controllerOf(filter);
  let last: { error?: FilterError; wording?: ErrorMessages; worded?: FilterError } = {};
  function wordedError(read: Reading): FilterError | undefined {
    const error =
      unwordedError(filter, id, read) ?? (outerId === id ? undefined : unwordedError(filter, outerId, read));
    const wording = read(settings).messages?.errors;
    if (wording !== last.wording || !shallowEqual(error, last.error))
      last = { error, wording, worded: error && rewordError(error, wording) };
    return last.worded;
  }
  return {
    get initial() {
      return wordedError(initial);
    },
    get: () => wordedError(current),
    subscribe(listener) {
      const stops = [...new Set([id, outerId])].map((each) => watchComponent(each, listener));
      return () => stops.forEach((stop) => stop());
    },
  };
}

/** `useComponentError` for a predicate that reads as one condition with the scope around it. */
export function useConditionError(filter: Filter, id: string, outerId: string): FilterError | undefined {
  return useCell(useMemo(() => errorCell(filter, id, outerId), [filter, id, outerId]));
}

/** Why a component or sorter is invalid, or was refused by the source. An unfinished one has no error, nor has one that is being typed. */
export function useComponentError(filter: Filter, id: string): FilterError | undefined {
  return useConditionError(filter, id, id);
}
