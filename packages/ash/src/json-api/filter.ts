import { isList, isRecord, type Json } from '@filterform/core/json';
import { isText } from '@filterform/core/values/families';
import type { Field, Relationship } from 'filterform';
import { someNested, type Dialect } from '../filter/dialect';
import { operatorNamed, publicParts, readArguments, type FilterReader } from '../filter/read';
import { spellingOf } from '../spelling/meta';

export function jsonApiName(part: Field | Relationship): string {
  return spellingOf(part, 'jsonApi').name ?? part.name;
}

/** A query string holds text alone, and Plug cannot tell the items of a list apart once they have parts. */
function isUnwritable(value: Json): boolean {
  if (isList(value)) return !value.length || value.some((item) => typeof item === 'object');
  if (!isRecord(value)) return value === null;
  const entries = Object.entries(value);
  return !entries.length || entries.some(([key, inner]) => /^$|[[\]]/.test(key) || /^(num|bool)/.test(typeof inner));
}

export const jsonApiDialect: Dialect = {
  label: 'A JSON:API query',
  key: jsonApiName,
  word: (name) => name,
  listsNot: false,
  adapt(condition) {
    const { ref, atPath, operator, value } = condition;
    if (atPath.some((step) => typeof step === 'number')) return 'it cannot point into a list. Use has or intersects';
    if ([value, ...Object.values(ref.arguments)].some((given) => someNested(given, isUnwritable))) {
      return 'a query string has no way to write nil, an empty list, or a map of anything but text. Choose another operator';
    }
    // The value arrives as text. AshSql casts it for `intersects`, and binds it as it is for `has`.
    const needsCast = operator === 'has' && !isText(ref.type.items ?? ref.type);
    return needsCast ? { ...condition, operator: 'intersects', value: [value] } : condition;
  },
};

export const jsonApiReader: FilterReader = {
  part: (resource, key) => publicParts(resource).find((part) => jsonApiName(part) === key),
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
