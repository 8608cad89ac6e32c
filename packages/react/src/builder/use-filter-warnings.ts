'use client';
import { isImpossible } from 'filterform';
import { emptyRowsLosses, keepEmptyRows, type EmptyRowsLoss } from 'filterform/headless';
import { useMemo } from 'react';
import type { Filter } from '../controller/filter';
import { useFilterSettings } from '../form/use-filter-state';
import { useCapabilities } from './use-component-slice';
import { usePausedForm } from './use-paused-form';

/** What is valid about a filter but probably not meant. */
export interface FilterWarnings {
  /** The conditions can never all hold. */
  readonly impossible: boolean;
  /** The first three conditions that leave out rows with no value, perhaps by surprise. */
  readonly losses: readonly EmptyRowsLoss[];
  /** Mends the loss of that id, if it has a `remedy`. */
  readonly keepEmptyRows: (id: string) => void;
}

const MOST_LOSSES = 3;
/** Long enough that a number on its way to 1000 is not judged at 1. */
const PAUSE_MS = 400;

/** What is valid about a filter but probably not meant. It follows edits once they pause. */
export function useFilterWarnings(filter: Filter): FilterWarnings {
  const { context } = useFilterSettings(filter);
  const capabilities = useCapabilities(filter);
  const form = usePausedForm(filter, PAUSE_MS);
  return {
    impossible: useMemo(() => isImpossible(form, context), [form, context]),
    losses: useMemo(() => emptyRowsLosses(form, capabilities, MOST_LOSSES), [form, capabilities]),
    keepEmptyRows: (id) => keepEmptyRows({ filter, capabilities }, id),
  };
}
