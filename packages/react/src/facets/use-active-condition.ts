'use client';
import { asRootGroup, forOperator } from '@filterform/core/internal';
import { asPredicate, chosenValues, predicateField } from '@filterform/headless/internal';
import type { Predicate } from 'filterform';
import type { FacetField, FormatOptions } from 'filterform/headless';
import type { Filter } from '../controller/filter';
import type { ActiveFilter } from './use-active-filters';
import { useFormatOptions } from './use-facet-field';
import { useLabels } from './use-labels';

/** What a chip shows of an active filter. Without a `field`, show the sentence of `describeComponent`. */
export interface ActiveCondition {
  /** The operator and value as they read from outside any scope. */
  readonly predicate: Predicate | undefined;
  readonly field: FacetField | undefined;
  /** For `formatValue` and `formatOperand`. It names related records once they have loaded. */
  readonly format: FormatOptions;
}

/** One of `useActiveFilters`' filters as field, operator and value, if it reads that way. */
export function useActiveCondition(filter: Filter, { component, error }: ActiveFilter): ActiveCondition {
  const { resource } = filter;
  const format = useFormatOptions(filter);
  const predicate = error === undefined ? asPredicate(component) : undefined;
  const field = predicate && predicateField({ resource, root: asRootGroup(component) }, predicate.id);
  const { labelOf } = useLabels(filter, field, field ? chosenValues(resource, predicate, field.type) : []);
  const operator = field && resource.operators.get(predicate.operator);
  return { predicate, field, format: operator ? forOperator(operator, { ...format, labelOf }) : format };
}
