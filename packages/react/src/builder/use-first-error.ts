'use client';
import { firstInvalidId } from '@filterform/headless/internal';
import type { FilterError } from 'filterform';
import { controllerOf } from '../controller/controller';
import type { Filter } from '../controller/filter';
import { useCell } from '../form/use-cell';
import { useComponentError, useFilterState } from '../form/use-filter-state';

/** The error of the first invalid component in the filter, or in one group, for a view that does not draw them all. */
export function useFirstError(filter: Filter, groupId?: string): FilterError | undefined {
  const excess = useCell(controllerOf(filter).excess);
  // With nothing invalid in it, the group itself may still have been refused by the source.
  const id = useFilterState(filter, (form) => firstInvalidId(form, groupId, excess) ?? groupId ?? '');
  return useComponentError(filter, id);
}
