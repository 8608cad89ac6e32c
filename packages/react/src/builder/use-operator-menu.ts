'use client';
import { operatorLines } from '@filterform/headless/internal';
import { chooseOperator, type OfferedOperator, type OperatorChoice } from 'filterform/headless';
import type { Filter } from '../controller/filter';
import { useCondition } from './use-condition';

/** A line of an operator menu, with its label. */
export interface OperatorOption extends OfferedOperator {
  /** Unique in the menu, for a select's value. */
  readonly key: string;
  readonly label: string;
  /** Such as `≥`. */
  readonly symbol: string | undefined;
  readonly selected: boolean;
}

/** The menu of a condition's operators. */
export interface OperatorMenuState {
  /** One of them is selected. Empty when `id` names no condition. */
  readonly options: readonly OperatorOption[];
  /** Keeps what it can of the value. A negative operator on related records becomes "none of them". */
  readonly choose: (choice: OperatorChoice) => void;
}

/** The operators that suit a condition's field and that the source can run. `id` is as for `usePredicate`. */
export function useOperatorMenu(filter: Filter, id: string): OperatorMenuState {
  const condition = useCondition(filter, id);
  if (!condition) return { options: [], choose: () => undefined };
  const { outline, field, capabilities, labelOf } = condition;
  const lines = operatorLines(filter.resource, field, capabilities, outline, outline.id !== id);
  return {
    options: lines.map((line) => ({ ...line, label: labelOf(line) })),
    choose(choice) {
      if (!outline.locked) chooseOperator(condition, id, choice);
    },
  };
}
