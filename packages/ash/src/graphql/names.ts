// What AshGraphql calls a resource, a field and a list query, where `meta.graphql` does not say.

import { fail, quote, someOf } from '@filterform/core/internal';
import type { Field, JsonObject, Relationship, Resource } from 'filterform';
import { camelCase, pascalCase, underscore } from '../spelling/case';
import { missingArgument, spellingOf } from '../spelling/meta';

/** Everything that becomes part of a document's syntax passes through here. */
export function checkName(name: string): string {
  if (/^[_A-Za-z]\w*$/.test(name)) return name;
  return fail('unsupported', `${quote(name)} is not a GraphQL name. Give the server’s name for it in "meta.graphql".`, {
    culprit: name,
  });
}

export function graphqlType(resource: Resource): string {
  return spellingOf(resource, 'graphql').type ?? pascalCase(resource.name);
}

/** AshGraphql has `urgent?` and `line_1` renamed. They usually become `urgent` and `line1`. */
export function graphqlName(part: Field | Relationship): string {
  return spellingOf(part, 'graphql').name ?? camelCase(part.name.replaceAll('?', ''));
}

/** The sort enum follows a field's GraphQL name, not its Ash name. */
export function sortFieldName(field: Field): string {
  return spellingOf(field, 'graphql').sortField ?? underscore(graphqlName(field)).toUpperCase();
}

function plural(name: string): string {
  if (/[^aeiou]y$/.test(name)) return `${name.slice(0, -1)}ies`;
  if (['ss', 'x', 'ch', 'sh'].some((ending) => name.endsWith(ending))) return `${name}es`;
  return name.endsWith('s') ? name : `${name}s`;
}

/**
 * The list query to read. Another query of the same resource may hold only some of its rows, and a schema does not
 * show that. So without `given` it is the one named after the resource, or else the only one that could be meant.
 */
export function chooseQuery(resource: Resource, given: string | undefined, args: JsonObject = {}): string {
  const { endpoints } = spellingOf(resource, 'graphql');
  const usualName = `list${pascalCase(plural(resource.name))}`;
  if (!endpoints) return given ?? usualName;

  const names = Object.keys(endpoints);
  const callable = Object.entries(endpoints).flatMap(([name, endpoint]) =>
    missingArgument(endpoint, args) ? [] : [name],
  );
  const candidates = callable.length ? callable : names;
  const named = [usualName, camelCase(plural(resource.name))].find((name) => candidates.includes(name));
  const chosen = given ?? named ?? (candidates.length === 1 ? candidates[0] : undefined);
  if (chosen !== undefined && names.includes(chosen)) return chosen;

  if (!names.length) {
    throw new TypeError(`"${resource.name}" has no list query. Add one on the server and import the schema again.`);
  }
  throw new TypeError(
    given === undefined
      ? `"${resource.name}" has several list queries, which may hold different rows. Set "query" to one of: ${someOf(names)}.`
      : `"${resource.name}" has no list query named "${given}". Use one of: ${someOf(names)}.`,
  );
}
