// What react-querybuilder's operators and lists mean.

import { isList } from '@filterform/core/internal';

export interface Meaning {
  readonly operator: string;
  readonly negated?: true;
}

/** By name in lower case. As in its SQL, a negative operator leaves out the rows that have no value. */
export const MEANINGS: ReadonlyMap<string, Meaning> = new Map<string, Meaning>([
  ['=', { operator: 'eq' }],
  ['!=', { operator: 'not_eq' }],
  ['<', { operator: 'less_than' }],
  ['<=', { operator: 'less_than_or_equal' }],
  ['>', { operator: 'greater_than' }],
  ['>=', { operator: 'greater_than_or_equal' }],
  ['contains', { operator: 'contains' }],
  ['beginswith', { operator: 'string_starts_with' }],
  ['endswith', { operator: 'string_ends_with' }],
  ['doesnotcontain', { operator: 'contains', negated: true }],
  ['doesnotbeginwith', { operator: 'string_starts_with', negated: true }],
  ['doesnotendwith', { operator: 'string_ends_with', negated: true }],
  ['null', { operator: 'is_nil' }],
  ['notnull', { operator: 'is_nil', negated: true }],
  ['in', { operator: 'in' }],
  ['notin', { operator: 'in', negated: true }],
  ['between', { operator: 'between' }],
  ['notbetween', { operator: 'between', negated: true }],
]);

/** A list is saved as an array, or as text joined by commas in which `\,` is a comma. Items are trimmed. */
export function toList(saved: unknown, { keepBlanks = false } = {}): unknown[] {
  if (isList(saved)) return saved.map((item) => (typeof item === 'string' ? item.trim() : item));
  if (typeof saved !== 'string') return typeof saved === 'number' ? [saved] : [];
  const items = saved.split(/(?<!\\),/).map((item) => item.replaceAll('\\,', ',').trim());
  return keepBlanks ? items : items.filter(Boolean);
}
