// Ash's filter map as JSON:API spells it, where every value is text.

import { isList, isRecord, isText, type AshCondition, type AshFilter } from '@filterform/core/internal';
import type { Field, Json, Relationship, Resource } from 'filterform';
import { someNested, type Dialect } from '../filter/dialect';
import { operatorNamed, publicParts, readArguments, type FilterReader } from '../filter/read';
import { spellingOf } from '../spelling/meta';
import { withCastValue } from './uncast';

export function jsonApiName(part: Field | Relationship): string {
  return spellingOf(part, 'jsonApi').name ?? part.name;
}

function ashName(part: Field | Relationship): string {
  return spellingOf(part, 'jsonApi').ashName ?? part.name;
}

function isUnwritableEntry([key, value]: [string, unknown]): boolean {
  return (
    key === '' || key.includes('[') || key.includes(']') || typeof value === 'number' || typeof value === 'boolean'
  );
}

/** A query string holds text alone, and Plug cannot tell the items of a list apart once they have parts. */
function isUnwritable(value: Json): boolean {
  if (isList(value)) return !value.length || value.some((item) => typeof item === 'object');
  if (!isRecord(value)) return value === null;
  const entries = Object.entries(value);
  return !entries.length || entries.some(isUnwritableEntry);
}

function adapt(condition: AshCondition): AshFilter | string {
  const { ref, atPath, operator, value } = condition;
  if (atPath.some((step) => typeof step === 'number')) return 'it cannot point into a list. Use has or intersects';
  if ([value, ...Object.values(ref.arguments)].some((given) => someNested(given, isUnwritable))) {
    return 'a query string has no way to write nil, an empty list, or a map of anything but text. Choose another operator';
  }
  // The value arrives as text. AshSql casts it for `intersects`, and binds it as it is for `has`.
  const needsCast = operator === 'has' && !isText(ref.type.items ?? ref.type);
  return needsCast ? { ...condition, operator: 'intersects', value: [value] } : withCastValue(condition);
}

export const jsonApiDialect: Dialect = {
  label: 'A JSON:API query',
  // Directly under a relationship that points at a key, Ash does not undo a field's renaming.
  key: (part, parent) => (parent && !parent.many ? ashName(part) : jsonApiName(part)),
  word: (name) => name,
  listsNot: false,
  adapt,
};

export function findByJsonApiName(resource: Resource, name: string): Field | Relationship | undefined {
  return publicParts(resource).find((part) => jsonApiName(part) === name);
}

export const jsonApiReader: FilterReader = {
  // A filter may also use Ash's own name for a renamed field.
  part: (resource, key) =>
    findByJsonApiName(resource, key) ?? publicParts(resource).find((part) => ashName(part) === key),
  tests(resource, field, given) {
    if (!isRecord(given)) return given;
    return Object.fromEntries(
      Object.entries(given).map(([key, value]) =>
        key === 'input'
          ? [key, readArguments(field, value, (argument, name) => jsonApiName(argument) === name)]
          : [operatorNamed(resource, key), value],
      ),
    );
  },
};
