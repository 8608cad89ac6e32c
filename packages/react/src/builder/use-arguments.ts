'use client';
import { compact, own } from '@filterform/core/internal';
import type { Field, Json, JsonObject } from 'filterform';
import { isValueOfType } from 'filterform/headless';
import type { Filter } from '../controller/filter';
import { useOperand } from './use-operand';

/** One argument of a calculation. */
export interface ArgumentState {
  /** Its name, label, type and default. */
  readonly argument: Field;
  /** As given. While it is undefined, the default applies. */
  readonly value: Json | undefined;
  /** It is unreadable, or it is required and the predicate is otherwise finished. */
  readonly invalid: boolean;
  /** Quick successive calls are one undo step. */
  readonly set: (value: Json | undefined) => void;
}

/** The arguments of the calculation that a predicate tests. Other fields have none. Type them with `useTypedText`. */
export function useArguments(filter: Filter, id: string): readonly ArgumentState[] {
  const { operand } = useOperand(filter, id);
  if (!operand) return [];
  const given = operand.predicate.arguments;
  return [...(operand.ref.field.arguments?.values() ?? [])].map((argument) => {
    const { name } = argument;
    const value = own(given, name);
    const isMissing = (value ?? argument.default) === undefined && !argument.allowNil && operand.value !== undefined;
    function set(next: Json | undefined): void {
      const values = compact({ ...given, [name]: next }) as JsonObject;
      if (!operand?.locked) filter.updatePredicate(id, { arguments: values }, { merge: `argument ${name} ${id}` });
    }
    return { argument, value, invalid: isMissing || !isValueOfType(argument, value), set };
  });
}
