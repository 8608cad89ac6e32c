'use client';
import type { Filter } from '../controller/filter';
import type { Answers } from './use-found-values';
import { usePicker, type FieldPickerOptions, type FieldPickerState } from './use-picker';

const NO_ANSWERS: Answers = { found: [], mayHaveMore: false, loading: false };

/** `useFieldPicker` from the schema alone. It asks no source for values, so it needs no TanStack Query in the bundle. */
export function useLocalFieldPicker(filter: Filter, id: string, options: FieldPickerOptions = {}): FieldPickerState {
  return usePicker(filter, id, options, () => NO_ANSWERS);
}
