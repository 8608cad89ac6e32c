'use client';
import { useFieldPicker } from 'filterform/react';
import type { ReactNode } from 'react';
import { useView } from '../view';
import { PickerList, usePickerOptions, type OpenPickerProps } from './field-picker';

/** The picker that also asks the filter's sources for values. Only this one brings TanStack Query. */
export function SourceFieldPicker(props: OpenPickerProps): ReactNode {
  const picker = useFieldPicker(useView().filter, props.id, usePickerOptions(props));
  return <PickerList {...props} picker={picker} />;
}
