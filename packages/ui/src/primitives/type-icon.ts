import type { Field, ValueType } from 'filterform';
import type { IconName } from './icon';

const BY_TYPE: Readonly<Partial<Record<ValueType['type'], IconName>>> = {
  integer: 'number',
  float: 'number',
  decimal: 'number',
  boolean: 'boolean',
  enum: 'list',
  array: 'list',
  date: 'calendar',
  utc_datetime: 'calendar',
  naive_datetime: 'calendar',
  time: 'clock',
  map: 'braces',
  embedded: 'braces',
  union: 'union',
};

/** The icon that stands for a field, or for a type. */
export function iconOf(field: ValueType & Partial<Pick<Field, 'kind' | 'arguments'>>): IconName {
  return field.arguments?.size || field.kind === 'aggregate' ? 'function' : (BY_TYPE[field.type] ?? 'text');
}
