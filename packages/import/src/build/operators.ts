// Turns the operators that a server lists for a field into those that users may pick.

import { builtInOperators, isScalar, primitivesOf } from '@filterform/core/internal';
import type { AttributeDefinition, ValueType } from 'filterform';
import { skip, type ImportSite } from './import';
import { toDefinition } from './unions';

type Typed = Pick<AttributeDefinition, 'type' | 'items' | 'attributes' | 'members' | 'meta'>;

/** As much of a linked type as decides which operators fit it. */
function toValueType(given: Typed | string): ValueType {
  const { type, items, attributes, members }: Typed = typeof given === 'string' ? { type: given } : given;
  return {
    type,
    items: items === undefined ? items : toValueType(items),
    attributes: attributes && new Map(),
    members: members && new Map(),
  };
}

/** What users may pick: the server's operators that fit the type, and the derived ones that they are enough for. */
export function offeredOperators(definition: Typed, server: readonly string[]): string[] {
  const type = toValueType(definition);
  const needs = (name: string): readonly string[] => [
    ...primitivesOf(name, type),
    ...(name === 'any_of' ? ['is_nil'] : []),
    // Text without text operators may be a decimal or an atom, for which Ash reads "" as nil and matches nothing.
    ...(name === 'is_empty' && type.type === 'string' ? ['contains'] : []),
  ];
  return [...builtInOperators().values()]
    .filter(({ name, fits }) => fits(type) && needs(name).every((needed) => server.includes(needed)))
    .map(({ name }) => name);
}

/** The operators among `names` that have a meaning here, in one order whatever the document's. */
export function knownOperators(names: readonly string[]): string[] {
  return [...builtInOperators().values()].flatMap(({ name, derived }) =>
    !derived && names.includes(name) ? [name] : [],
  );
}

/** The keys of a filter that join conditions and name no field. */
export const BOOLEAN_WORDS: ReadonlySet<string> = new Set(['and', 'or', 'not']);

export function withOperators<T extends Typed>(definition: T, names: readonly string[]): T {
  const serverOperators = knownOperators(names);
  const operators = offeredOperators(definition, serverOperators);
  if (!operators.length) return { ...definition, filterable: false };
  return { ...definition, operators, meta: { ...definition.meta, serverOperators } };
}

/**
 * For a server whose document describes a field's filter as comparing it whole. Text is all that a query string
 * or a JSON scalar could be compared by, so a value with parts gets the nil test alone.
 */
export function withListedOperators(
  site: ImportSite,
  definition: AttributeDefinition,
  names: readonly string[],
): AttributeDefinition {
  if (isScalar({ type: definition.type })) return withOperators(definition, names);
  skip(site, 'The server compares it only as a whole, so only "is empty" is offered.');
  const close = (parts: AttributeDefinition['attributes']): AttributeDefinition['attributes'] =>
    parts &&
    Object.fromEntries(
      Object.entries(parts).map(([name, part]) => [name, { ...toDefinition(part), filterable: false }]),
    );
  const closed = { ...definition, attributes: close(definition.attributes), members: close(definition.members) };
  return withOperators(closed, names.includes('is_nil') ? ['is_nil'] : []);
}

/** One line for each resource, because a server lists the same unknown operators on every field. */
export function noteUnknownOperators(site: ImportSite, names: readonly string[]): void {
  const known = knownOperators(names);
  const unknown = [...new Set(names)].filter((name) => !known.includes(name)).sort();
  if (unknown.length)
    skip(site, `The operators ${unknown.join(', ')} are not built in. Add any that you need as custom operators.`);
}
