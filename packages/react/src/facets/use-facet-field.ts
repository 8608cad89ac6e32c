'use client';
import { english } from '@filterform/core/internal';
import type { FilterForm, Json, ValueType } from 'filterform';
import { facetField, formatValue, type FacetField, type FormatOptions } from 'filterform/headless';
import { useMemo } from 'react';
import type { Filter } from '../controller/filter';
import { useFilterSettings, useFilterState, useMessages } from '../form/use-filter-state';

/** A facet's field, and what `read` makes of the conditions being edited. */
export function useFacetField<T>(
  filter: Filter,
  name: string,
  read: (form: Pick<FilterForm, 'resource' | 'root'>, field: FacetField) => T,
): readonly [FacetField, T] {
  const { resource } = filter;
  const { capabilities } = useFilterSettings(filter);
  const field = useMemo(() => facetField(resource, name, capabilities), [resource, name, capabilities]);
  const root = useFilterState(filter, (form) => form.root);
  return [field, useMemo(() => read({ resource, root }, field), [read, resource, root, field])];
}

/** The filter's locale, time zone and wording, for `formatValue` and `formatOperand`. */
export function useFormatOptions(filter: Filter): FormatOptions {
  const { locale, context } = useFilterSettings(filter);
  const messages = useMessages(filter, 'sentence', english);
  return { locale, messages, timeZone: context.timeZone };
}

/** Writes values in the filter's language. */
export function useValueText(filter: Filter, type: ValueType): (value: Json) => string {
  const options = useFormatOptions(filter);
  return (value) => formatValue(type, value, options);
}

/** A click is a whole edit, so its requests need not wait for a pause. */
export function editNow(filter: Filter, edit: (form: FilterForm) => FilterForm): void {
  filter.update(edit, { reason: 'update' });
  filter.flush();
}
