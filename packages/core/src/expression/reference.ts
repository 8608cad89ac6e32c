// Turns names into references: follows relationships, finds a field, and steps inside its value.
// Every reader of user input comes through here, so this is where private and unfilterable parts are refused.

import { isRecord, own, quote, type Json, type JsonObject } from '../base/json';
import { withinLimit } from '../base/limits';
import { blame, fail } from '../base/result';
import type { Field, Relationship, Resource, ValueType } from '../model/resource';
import { failUnknown } from '../base/suggest';
import { castOrFail } from '../values/cast';
import { STRING } from '../values/families';
import type { Ref, InnerStep } from './node';
import type { AggregateDefinition } from '../model/definition';

/** Where names are looked up, and on whose behalf. */
export interface Lookup {
  readonly resource: Resource;
  /** The schema's own text may use private and unfilterable fields. */
  readonly trusted?: boolean;
  /** Which flag each part of a path must have. Defaults to `filterable`. */
  readonly needs?: 'filterable' | 'sortable' | 'public';
  /** Relationship steps that enclosing scopes have taken. */
  readonly steps?: number;
  /** Leaves a calculation's arguments unread, for a reference that is still being put together. */
  readonly skipArguments?: boolean;
}

export interface Segment {
  readonly key: string | number;
  /** Narrows what the key may name. A `stored` key reads raw JSON and never names a union's member. */
  readonly only?: 'relationship' | 'member' | 'inner' | 'stored';
  readonly arguments?: unknown;
  readonly position?: number;
  readonly end?: number;
}

type Part = Field | Relationship;

/** The part of this name, unless it is private and the lookup is not trusted. */
function visible<T extends Part>(
  lookup: Lookup,
  parts: ReadonlyMap<string, T> | undefined,
  key: string | number,
): T | undefined {
  const part = parts?.get(String(key));
  return part && (part.public || lookup.trusted) ? part : undefined;
}

function usableNames({ needs = 'filterable' }: Lookup, ...maps: (ReadonlyMap<string, Part> | undefined)[]): string[] {
  return maps.flatMap((parts) =>
    [...(parts?.values() ?? [])].filter((part) => part.public && part[needs]).map((part) => part.name),
  );
}

function permitted<T extends Part>({ trusted, needs = 'filterable' }: Lookup, part: T): T {
  if (trusted || part[needs]) return part;
  return fail('not_filterable', `"${part.name}" is not ${needs}. Choose another field.`, { culprit: part.name });
}

function at<T>({ position, end }: Segment, work: () => T): T {
  return position === undefined ? work() : blame({ position, end }, work);
}

export function destinationOf(resource: Resource, path: readonly Relationship[]): Resource {
  return path.at(-1)?.destination ?? resource;
}

/** The lookup for conditions on the rows that `path` leads to. */
export function lookupAt<S extends Lookup>(lookup: S, path: readonly Relationship[]): S {
  return { ...lookup, resource: destinationOf(lookup.resource, path), steps: (lookup.steps ?? 0) + path.length };
}

/** Whether a segment can only name something inside a value. */
const namesInside = ({ only = 'relationship' }: Segment): boolean => only !== 'relationship';

/** Follows segments for as long as they name relationships. */
function followRelationships(lookup: Lookup, segments: readonly Segment[]): Relationship[] {
  const path: Relationship[] = [];
  for (const segment of segments) {
    const { relationships } = destinationOf(lookup.resource, path);
    const relationship = namesInside(segment) ? undefined : visible(lookup, relationships, segment.key);
    if (!relationship && segment.only !== 'relationship') break;
    at(segment, () => {
      if (!relationship)
        failUnknown('invalid_path', 'relationship', String(segment.key), usableNames(lookup, relationships));
      path.push(permitted(lookup, relationship));
      withinLimit('relationship steps', (lookup.steps ?? 0) + path.length);
    });
  }
  return path;
}

export function resolvePath(lookup: Lookup, segments: readonly (Segment | string)[]): Relationship[] {
  return followRelationships(
    lookup,
    segments.map((segment) => ({
      ...(typeof segment === 'string' ? { key: segment } : segment),
      only: 'relationship',
    })),
  );
}

function castArguments(field: Field, given: unknown = {}): JsonObject {
  if (!isRecord(given))
    fail('invalid_argument', `The arguments of "${field.name}" must be given by name.`, { culprit: field.name });
  const declared = field.arguments ?? new Map<string, Field>();
  const unknown = Object.keys(given).find((name) => !declared.has(name));
  if (unknown !== undefined)
    failUnknown('invalid_argument', `argument of "${field.name}"`, unknown, [...declared.keys()]);
  const entries = [...declared.values()].flatMap((argument): [string, Json][] => {
    const subject = `the argument "${argument.name}" of "${field.name}"`;
    const value = own(given, argument.name) ?? argument.default ?? null;
    if (value === null && !argument.allowNil)
      fail('invalid_argument', `Give a value for ${subject}.`, { culprit: argument.name });
    return value === null ? [] : [[argument.name, castOrFail(argument, value, subject, 'invalid_argument')]];
  });
  return Object.fromEntries(entries);
}

/** What a union may store under `key` while it holds `member`. */
function storedForMember(union: ValueType, member: Field, key: string | number): ValueType[] {
  if (union.storage === 'map_with_tag') return storedUnder(member, key);
  if (key === 'type') return [STRING];
  return key === 'value' ? [member] : [];
}

/** What stored JSON of this type may hold under `key`. */
function storedUnder(type: ValueType, key: string | number): ValueType[] {
  if (type.storedAs) return type.storedAs.flatMap((candidate) => storedUnder(candidate, key));
  if (type.items) return typeof key === 'number' ? [type.items] : [];
  if (type.members) {
    // Whatever a closed member stores is closed too, and so is the key that would spell its name.
    return [...type.members.values()].flatMap((member) =>
      storedForMember(type, member, key).map((found) => (isClosed(member) ? member : found)),
    );
  }
  const attribute = type.attributes?.get(String(key));
  if (attribute) return [attribute];
  if ((type as Field).tag === key) return [STRING];
  return type.type === 'map' ? [{ type: 'map' }] : [];
}

/** Whether any part of a value is closed to filters, so that reading all of it as text would leak that part. */
function hasClosedParts(type: ValueType): boolean {
  const parts = [...((type.attributes ?? type.members)?.values() ?? [])];
  return isClosed(type) || parts.some(hasClosedParts) || (!!type.items && hasClosedParts(type.items));
}

/** Closed to filters, wholly or for some operators. */
function isClosed(type: Partial<Field>): boolean {
  return type.public === false || type.filterable === false || !!type.operators;
}

function stepInto(lookup: Lookup, type: ValueType, { key, only }: Segment): InnerStep {
  const member = only === 'stored' ? undefined : visible(lookup, type.members, key);
  if (member) return { key: member.name, member: permitted(lookup, member), type: member };
  if (only !== 'member') {
    const attribute = visible(lookup, type.attributes, key);
    if (attribute) return { key: attribute.name, type: permitted(lookup, attribute) };
    if (type.items && /^\d{1,9}$/.test(String(key))) return { key: Number(key), type: type.items };
    const storedAs = storedUnder(type, key);
    if (storedAs.length && (lookup.trusted || !storedAs.some(isClosed)))
      return { key, type: { type: 'string', storedAs } };
  }
  const what = type.members ? 'union member' : 'inner field';
  return failUnknown('no_such_field', what, String(key), usableNames(lookup, type.members ?? type.attributes));
}

/** Moves from a reference to a value inside it. */
export function resolveSteps(lookup: Lookup, ref: Ref, segments: readonly Segment[]): Ref {
  withinLimit('levels of nesting', segments.length);
  let { type } = ref;
  const steps = [...ref.steps];
  for (const segment of segments) {
    const step = at(segment, () => stepInto(lookup, type, segment));
    if (segment.arguments !== undefined)
      fail('invalid_argument', `${quote(segment.key)} takes no arguments. Remove them.`, {
        culprit: String(segment.key),
      });
    steps.push(step);
    type = step.type;
  }
  if (!lookup.trusted && type.storedAs?.some(hasClosedParts)) {
    fail('not_filterable', `This part of "${ref.field.name}" cannot be read as a whole. Name a field inside it.`, {
      culprit: ref.field.name,
    });
  }
  return { ...ref, steps, type };
}

/** Reads relationships, then a field, then steps inside it. A bare relationship stands for its primary key. */
export function resolveReference(lookup: Lookup, segments: readonly Segment[]): Ref {
  const path = followRelationships(lookup, segments);
  const resource = destinationOf(lookup.resource, path);
  const [named, ...inside] = segments.slice(path.length);
  if (!named && (resource.primaryKey.length !== 1 || !visible(lookup, resource.fields, resource.primaryKey[0] ?? ''))) {
    fail('no_such_field', `"${resource.name}" has no single key to compare. Name one of its fields.`, {
      culprit: resource.name,
    });
  }
  const segment = named ?? { key: resource.primaryKey[0] ?? '' };
  const ref = at(segment, (): Ref => {
    if (namesInside(segment))
      fail('invalid_path', `${quote(segment.key)} follows a relationship. Put a dot before it.`, {
        culprit: String(segment.key),
      });
    const field = visible(lookup, resource.fields, segment.key);
    if (!field) {
      // A name with a dot after it was meant as a relationship.
      const code = inside[0] && !inside[0].only ? 'invalid_path' : 'no_such_field';
      failUnknown(code, 'field', String(segment.key), usableNames(lookup, resource.fields, resource.relationships));
    }
    permitted(lookup, field);
    const args = lookup.skipArguments ? {} : castArguments(field, segment.arguments);
    return { kind: 'ref', path, owner: resource, field, arguments: args, steps: [], type: field };
  });
  return inside.length ? resolveSteps(lookup, ref, inside) : ref;
}

/** Resolves a dotted name, such as `courier.depot.city`. `args` go to the calculation that it names. */
export function resolveName(lookup: Lookup, name: string, args?: unknown): Ref {
  const segments: Segment[] = name.split('.').map((key) => ({ key }));
  const fieldIndex = followRelationships(lookup, segments).length;
  return resolveReference(
    lookup,
    segments.map((segment, index) => (index === fieldIndex ? { ...segment, arguments: args } : segment)),
  );
}

export function aggregatePath(resource: Resource, { path = [] }: Pick<AggregateDefinition, 'path'>): Relationship[] {
  return resolvePath({ resource, trusted: true }, typeof path === 'string' ? path.split('.') : path);
}
