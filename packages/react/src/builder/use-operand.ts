'use client';
import { isDated } from '@filterform/core/internal';
import type { Predicate } from 'filterform';
import { operandOf, type Operand } from 'filterform/headless';
import { controllerOf } from '../controller/controller';
import type { Filter } from '../controller/filter';
import { useCapabilities, useComponentSlice } from './use-component-slice';

/** A predicate, and its value if it can have one yet. */
export interface OperandState {
  /** Undefined while the predicate has no field, or has a field or an operator that does not exist. */
  readonly operand: Operand | undefined;
  /** Undefined once it is removed. */
  readonly predicate: Predicate | undefined;
}

/** A predicate's value, its type and the way to set it. `useValueInput` builds on this, and is the simpler start. */
export function useOperand(filter: Filter, id: string): OperandState {
  const capabilities = useCapabilities(filter);
  const { predicate, ...around } = useComponentSlice(filter, id, (component, { scopePath, locked }) => ({
    predicate: component?.kind === 'predicate' ? component : undefined,
    scopePath,
    locked,
  }));
  const operand = predicate && operandOf({ filter, capabilities }, predicate, around);
  if (!operand) return { predicate, operand };
  const set: Operand['set'] = (value, change = {}) => {
    const tentative = isDated(operand.type) || !!change.operator;
    controllerOf(filter).visits.edit(id, { typing: change.typing, tentative }, () => operand.set(value, change));
  };
  return { predicate, operand: { ...operand, set } };
}
