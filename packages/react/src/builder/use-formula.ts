'use client';
import type { FilterError } from 'filterform';
import { controllerOf } from '../controller/controller';
import type { Filter } from '../controller/filter';
import { useComponentError } from '../form/use-filter-state';
import { useComponentSlice } from './use-component-slice';

/** What a row shows of a formula. */
export interface FormulaState {
  readonly id: string;
  readonly text: string;
  /** Quick successive calls are one undo step. */
  readonly setText: (text: string) => void;
  readonly negated: boolean;
  /** Its own flag. */
  readonly enabled: boolean;
  /** It and every group around it are enabled. */
  readonly active: boolean;
  /** It, or a group around it, is locked. */
  readonly locked: boolean;
  /** A blank formula is unfinished, and has none. */
  readonly error: FilterError | undefined;
}

/** A condition that is written as text. For any other kind of component it is undefined. */
export function useFormula(filter: Filter, id: string): FormulaState | undefined {
  const error = useComponentError(filter, id);
  const formula = useComponentSlice(filter, id, (component, around) => {
    if (component?.kind !== 'formula') return undefined;
    const { text, negated, enabled, locked } = component;
    return { text, negated, enabled, active: around.enabled && enabled, locked: around.locked || locked };
  });
  if (!formula) return undefined;
  const setText = (text: string): void => {
    if (!formula.locked)
      controllerOf(filter).visits.edit(id, { typing: true }, () => filter.updateFormula(id, { text }));
  };
  return { ...formula, id, error, setText };
}
