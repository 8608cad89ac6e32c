'use client';
import type { Filter } from '../controller/filter';
import { useFoundValues } from './use-found-values';
import { usePicker, type FieldPickerOptions, type FieldPickerState } from './use-picker';

/**
 * A searchable tree of the fields that a condition can test, and the finished conditions that the search could mean.
 * Mount it with the popup, so that each opening starts afresh.
 */
export function useFieldPicker(filter: Filter, id: string, options: FieldPickerOptions = {}): FieldPickerState {
  return usePicker(filter, id, options, useFoundValues);
}
