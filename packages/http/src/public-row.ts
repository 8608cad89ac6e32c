import { isList, isRecord } from '@filterform/core/internal';
import type { Json, Relationship, Resource } from 'filterform';
import { castValue, redact, type Redaction } from 'filterform/backend';

function keep(record: unknown, pick: (key: string, value: unknown) => Json | undefined): Json {
  if (!isRecord(record)) return null;
  const entries = Object.entries(record).map(
    ([key, value]) => [key, value === undefined ? value : pick(key, value)] as const,
  );
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Json;
}

const FROM_ANY_SOURCE: Redaction = {
  // An object where a scalar is declared may be a whole related record, with whatever that holds.
  spell: (type, value) => castValue(type, value) ?? (typeof value === 'object' ? null : value),
  keepsUndeclared: false,
};

/** Only what the schema declares as public, and of related rows only those on `loaded`, whatever a source returned. */
export function publicRow(resource: Resource, row: unknown, loaded: readonly (readonly Relationship[])[]): Json {
  return keep(row, (key, value) => {
    const field = resource.fields.get(key);
    if (field) return field.public ? (redact(field, value, FROM_ANY_SOURCE) as Json) : undefined;
    const paths = loaded.filter(([first]) => first?.name === key);
    const destination = paths[0]?.[0]?.destination;
    if (!destination) return undefined;
    const rest = paths.map((path) => path.slice(1));
    return isList(value)
      ? value.map((item) => publicRow(destination, item, rest))
      : publicRow(destination, value, rest);
  });
}
