'use client';
/**
 * The hooks in this folder give a filter builder its behaviour, and none of its markup. Each takes a filter and a
 * component's id, watches only that component, and leaves the rules to React-free functions. This file is their base.
 */
import type { Capabilities, Component } from 'filterform';
import { surroundingsOf, type Surroundings } from 'filterform/headless';
import type { Filter } from '../controller/filter';
import { componentIn, useComponentState, useFilterSettings } from '../form/use-filter-state';

/**
 * A slice of one component and of what it inherits from its groups. The caller renders again only when the slice, or
 * one of its members, changes. The component is undefined once it is removed.
 */
export function useComponentSlice<Slice>(
  filter: Filter,
  id: string,
  select: (component: Component | undefined, around: Surroundings) => Slice,
): Slice {
  return useComponentState(filter, id, (form) => select(componentIn(filter, form, id), surroundingsOf(form, id)));
}

/** What the filter's back end can run. */
export function useCapabilities(filter: Filter): Capabilities {
  return useFilterSettings(filter).capabilities;
}
