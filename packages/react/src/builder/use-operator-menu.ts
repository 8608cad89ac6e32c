'use client';
import { own } from '@filterform/core/internal';
import { canQuantify, isSameChoice, isTicked, positiveOf } from '@filterform/headless/internal';
import type { OperatorName } from 'filterform';
import { chooseOperator, offeredOperators, type OfferedOperator, type OperatorChoice } from 'filterform/headless';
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

const SYMBOLS: Readonly<Record<string, string>> = {
  eq: '=',
  is_not: '≠',
  greater_than: '>',
  greater_than_or_equal: '≥',
  less_than: '<',
  less_than_or_equal: '≤',
} satisfies Partial<Record<OperatorName, string>>;

/** The operators that suit a condition's field and that the source can run. `id` is as for `usePredicate`. */
export function useOperatorMenu(filter: Filter, id: string): OperatorMenuState {
  const condition = useCondition(filter, id);
  if (!condition) return { options: [], choose: () => undefined };
  const { outline, field, capabilities, labelOf } = condition;
  const current = { operator: outline.operator, variant: outline.variant };
  // Seen through its scope, a negative operator needs the quantifier `none`.
  const canDeny = outline.id === id || canQuantify(capabilities, 'none');
  const options = offeredOperators(filter.resource, field, capabilities, current)
    .map((choice) => ({
      ...choice,
      key: choice.variant === undefined ? choice.operator : `${choice.operator} ${choice.variant}`,
      label: labelOf(choice),
      symbol: isTicked(field) ? undefined : own(SYMBOLS, choice.operator),
      selected: isSameChoice(choice, current),
    }))
    .filter(({ operator, selected }) => canDeny || selected || !positiveOf(operator));
  return {
    options,
    choose(choice) {
      if (!outline.locked) chooseOperator(condition, id, choice);
    },
  };
}
