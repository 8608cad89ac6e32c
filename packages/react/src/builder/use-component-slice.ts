'use client';
/**
 * The hooks in this folder give a filter builder its behaviour, and none of its markup. Each takes a filter and a
 * component's id, watches only that component, and leaves the rules to React-free functions. This file is their base.
 */
import { componentIn, useComponentState } from '../form/use-filter-state';
import type { Capabilities, Component } from 'filterform';
import { useFilterSettings, type Filter } from 'filterform/react';
import { surroundingsOf, type Surroundings } from '@filterform/headless/editing/surroundings';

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

export const UNRESTRICTED: Capabilities = {};

/** What the filter's source can run. Without a source, nothing is restricted. */
export function useCapabilities(filter: Filter): Capabilities {
  return useFilterSettings(filter).source?.capabilities ?? UNRESTRICTED;
}
