'use client';
import { editTopLevel, holdsLock, topLevelParts } from '@filterform/core/internal';
import type { Component } from 'filterform';
import { useMemo } from 'react';
import type { Filter } from '../controller/filter';
import { useFilterSettings, useFilterState } from '../form/use-filter-state';
import { wordError } from '../form/word-error';

/** One top-level condition that applies. */
export interface ActiveFilter {
  readonly component: Component;
  readonly locked: boolean;
  /** Why it is invalid. It then blocks the whole filter until it is corrected or removed. */
  readonly error: string | undefined;
  readonly remove: () => void;
}

/** The conditions that apply, and the way to clear them. */
export interface ActiveFiltersState {
  /** The top-level conditions, without unfinished and disabled ones. An `or` or negated root is one condition. */
  readonly filters: readonly ActiveFilter[];
  readonly canClear: boolean;
  /** Removes every condition that is not locked. The search stays. */
  readonly clear: () => void;
}

/** The top-level conditions that apply, each with a way to remove it. */
export function useActiveFilters(filter: Filter): ActiveFiltersState {
  const root = useFilterState(filter, (form) => form.root);
  const { locale, messages } = useFilterSettings(filter);
  return useMemo(() => {
    const filters = topLevelParts({ resource: filter.resource, root }).flatMap(
      ({ component, node, errors, locked }) => {
        const error = errors.find(({ unfinished }) => !unfinished);
        const remove = (): void =>
          filter.update(
            (form) => editTopLevel(form, (all) => all.filter((other) => other.id !== component.id || holdsLock(other))),
            { reason: 'remove' },
          );
        return (node ?? error)
          ? [
              {
                component,
                locked,
                error: error && wordError(error, { ...filter.getForm(), root }, { locale, messages }).message,
                remove,
              },
            ]
          : [];
      },
    );
    return { filters, canClear: filters.some(({ locked }) => !locked), clear: filter.clear };
  }, [filter, root, locale, messages]);
}
