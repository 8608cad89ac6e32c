// A mistake in a schema is the developer's, not a user's, so it throws at once and names its place.

import { isRecord, quote } from '../base/json';
import { attempt } from '../base/result';
import { closest } from '../base/suggest';

const FLAG_KEYS = ['public', 'filterable', 'sortable', 'allowNil', 'primaryKey', 'ordered'];
const TEXT_KEYS = ['baseFilter', 'filter', 'expression', 'sort', 'field'];

/** Keys whose silent loss would expose data or change results. */
const VITAL_KEYS = [
  'public',
  'filterable',
  'sortable',
  'allowNil',
  'default',
  'operators',
  'primaryKey',
  'baseFilter',
  'filter',
  'expression',
  'arguments',
  'attributes',
  'calculations',
  'aggregates',
  'relationships',
  'destination',
  'sourceAttribute',
  'destinationAttribute',
  'tagValue',
];

export function refuseSchema(place: string, problem: string): never {
  throw new TypeError(`The schema is wrong at ${place}: ${problem}`);
}

/** Runs `work`, and reports its failure as a mistake at `place`. */
export function checkAt<T>(place: string, work: () => T): T {
  const result = attempt(work);
  return result.ok ? result.value : refuseSchema(place, result.errors[0]?.message ?? '');
}

/** Unknown keys pass, so that a newer server's schema still loads, unless they look like a slip of the hand. */
export function checkKeys(place: string, definition: unknown): void {
  if (!isRecord(definition)) refuseSchema(place, `expected an object, not ${quote(definition)}.`);
  for (const [key, value] of Object.entries(definition)) {
    const meant = VITAL_KEYS.includes(key) ? key : closest(key, VITAL_KEYS);
    if (meant && !(meant in definition)) refuseSchema(place, `there is no option "${key}". Did you mean "${meant}"?`);
    if (value === undefined) continue;
    if (FLAG_KEYS.includes(key) && typeof value !== 'boolean') refuseSchema(place, `"${key}" must be true or false.`);
    if (TEXT_KEYS.includes(key) && typeof value !== 'string') refuseSchema(place, `"${key}" must be text.`);
  }
}

export function namedEntries<T>(place: string, record: Readonly<Record<string, T>> = {}): [string, T][] {
  if (!isRecord(record)) refuseSchema(place, `expected an object keyed by name, not ${quote(record)}.`);
  const entries = Object.entries(record);
  for (const [name] of entries) {
    if (name === '' || name.includes('.') || name === '__proto__')
      refuseSchema(place, `${quote(name)} cannot be a name. Use one without a dot.`);
  }
  return entries;
}
