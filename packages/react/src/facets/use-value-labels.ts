'use client';
import { isRecordKey, predicateField } from '@filterform/headless/internal';
import { facetField } from 'filterform/headless';
import type { Filter } from '../controller/filter';
import { useComponentState } from '../form/use-filter-state';
import { useLabels, type ValueLabels } from './use-labels';
import { useChosenValues } from './use-predicate-facet';

/** The names of the related records that a predicate's value holds the keys of. Other fields request nothing. */
export function useValueLabels(filter: Filter, id: string): ValueLabels {
  // Selecting the name keeps edits of other conditions from rendering this one again.
  const name = useComponentState(filter, id, (form) => {
    const found = predicateField(form, id);
    return found && isRecordKey(found.ref) ? found.name : undefined;
  });
  const field = name === undefined ? undefined : facetField(filter.resource, name);
  return useLabels(filter, field, useChosenValues(filter, id, field));
}
