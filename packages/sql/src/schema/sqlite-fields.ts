// Which field type a SQLite column gets. SQLite takes any words as a type, so they are read as people mean them.
import type { AttributeDefinition } from 'filterform';
import { datetimeType, firstWord, type Timestamps } from './table';

const BY_NAME = new Map([
  ['bool', 'boolean'],
  ['boolean', 'boolean'],
  ['date', 'date'],
  ['time', 'time'],
  ['uuid', 'uuid'],
  ['json', 'map'],
  ['jsonb', 'map'],
]);

/** SQLite's own rule, in its order: a type that holds one of these letters has that affinity. */
const BY_AFFINITY = Object.entries({
  int: 'integer',
  char: 'string',
  clob: 'string',
  text: 'string',
  real: 'float',
  floa: 'float',
  doub: 'float',
});

/** Undefined for a blob, and for a column with no declared type. */
export function sqliteField(declared: string, timestamps: Timestamps): AttributeDefinition | undefined {
  const word = firstWord(declared);
  const lower = declared.toLowerCase();
  if (['datetime', 'timestamp', 'timestamptz'].includes(word)) return { type: datetimeType(timestamps) };
  if (word === 'decimal' || word === 'numeric')
    return lower.includes('(') ? { type: 'decimal', columnType: lower.replaceAll(' ', '') } : { type: 'decimal' };
  if (lower.startsWith('tinyint(1)')) return { type: 'boolean' };
  const type = BY_NAME.get(word) ?? BY_AFFINITY.find(([letters]) => lower.includes(letters))?.[1];
  return type === undefined ? undefined : { type };
}
