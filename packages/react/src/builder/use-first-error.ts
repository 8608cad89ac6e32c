'use client';
import type { FilterError } from 'filterform';
import { useComponentError, useFilterState, type Filter } from 'filterform/react';
import { firstInvalidId } from '@filterform/headless/editing/conditions';

/** The error of the first invalid component in the filter, or in one group, for a view that does not draw them all. */
export function useFirstError(filter: Filter, groupId?: string): FilterError | undefined {
  // With nothing invalid in it, the group itself may still have been refused by the source.
  const id = useFilterState(filter, (form) => firstInvalidId(form, groupId) ?? groupId ?? '');
  return useComponentError(filter, id);
}
