// Reads a transport's filter: its keys and values are turned back into Ash's, and the map's parser does the rest.

import { indexedItems, isPlainRecord, LIMITS, withinLimit } from '@filterform/core/internal';
import { parseFilterMap, unwrap, type Expression, type Field, type Relationship, type Resource } from 'filterform';

type Entries = [key: string, value: unknown][];

/** How to turn a transport's keys and values back into those of Ash's filter map. */
export interface FilterReader {
  /** Undefined leaves the key for the map's parser, which knows Ash's shorthands and reports the rest. */
  readonly part: (resource: Resource, key: string) => Field | Relationship | undefined;
  readonly tests: (resource: Resource, field: Field, given: unknown) => unknown;
  /** Renames an operator that stands directly under a relationship. */
  readonly word?: (key: string) => string;
  /** Applies the transport's own rules for `and`, `or` and `not` to one object. */
  readonly entries?: (filter: unknown) => Entries;
}

export function publicParts({ fields, relationships }: Resource): (Field | Relationship)[] {
  return [...relationships.values(), ...fields.values()].filter((part) => part.public);
}

/** Two spellings of one key are two conditions, so they are kept apart instead of one replacing the other. */
function toMap(entries: Entries): unknown {
  const map = Object.fromEntries(entries);
  return Object.keys(map).length === entries.length ? map : entries.map(([key, value]) => ({ [key]: value }));
}

/** The schema's name for an operator that the server calls `name`. */
export function operatorNamed({ operators }: Resource, name: string): string {
  return [...operators.values()].find(({ custom }) => custom?.ash === name)?.name ?? name;
}

/** A calculation's `input` under the schema's names. */
export function readArguments(
  field: Field,
  given: unknown,
  isNamed: (argument: Field, key: string) => boolean,
  readValue: (argument: Field, value: unknown) => unknown = (_, value) => value,
): unknown {
  if (!isPlainRecord(given)) return given;
  return Object.fromEntries(
    Object.entries(given).map(([key, value]) => {
      const argument = [...(field.arguments?.values() ?? [])].find((candidate) => isNamed(candidate, key));
      return argument ? [argument.name, readValue(argument, value)] : [key, value];
    }),
  );
}

export function readFilter<R extends Resource>(reader: FilterReader, root: R, json: unknown): Expression<R> {
  const read = (resource: Resource, filter: unknown, depth: number): unknown => {
    // The map's parser holds the exact limits. This looser one only keeps a bottomless filter from overflowing the stack.
    if (depth > 8 * LIMITS['levels of nesting']) withinLimit('levels of nesting', depth);
    const inner = (operand: unknown): unknown => read(resource, operand, depth + 1);
    if (!reader.entries && !isPlainRecord(filter)) return Array.isArray(filter) ? filter.map(inner) : filter;
    const entries = reader.entries?.(filter) ?? Object.entries(filter as object);
    return toMap(
      entries.map(([key, given]): Entries[number] => {
        if (key === 'and' || key === 'or') return [key, indexedItems(given)?.map(inner) ?? inner(given)];
        if (key === 'not') return [key, inner(given)];
        const part = reader.part(resource, key);
        if (!part) return [reader.word?.(key) ?? key, given];
        return [
          part.name,
          'destination' in part ? read(part.destination, given, depth + 1) : reader.tests(resource, part, given),
        ];
      }),
    );
  };
  return unwrap(parseFilterMap(root, read(root, json ?? {}, 0)));
}
