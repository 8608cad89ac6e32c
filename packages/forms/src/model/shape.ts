// This folder is what a form means, without React. This file derives its shape from a resource; `values.ts` makes what
// the form holds from data, and `submission.ts` makes what is submitted from that.

import { checkAt, failUnknown, linkArguments, type InputName } from '@filterform/core/internal';
import type { AttributeDefinition, Field, Relationship, Resource } from 'filterform';

/** Which inputs a form has for a related record. */
export interface RelationshipOptions extends Omit<ShapeOptions, 'arguments'> {
  /** Whether a new related record can be entered. Defaults to true. */
  readonly create?: boolean;
  /** For a many-to-many: attributes of the join resource, which are edited and submitted under `_join`. */
  readonly join?: readonly string[];
}

/** Which attributes, arguments and relationships a form has inputs for. */
export interface ShapeOptions {
  /** Attributes and relationships, in the order shown. Defaults to the public attributes other than the key. */
  readonly accept?: readonly string[];
  /** Inputs that are not attributes, defined as attributes are. */
  readonly arguments?: Readonly<Record<string, string | AttributeDefinition>>;
  /** How related records are edited. A relationship named here is accepted. */
  readonly relationships?: Readonly<Record<string, RelationshipOptions>>;
}

/** Makes the compiler check what a form accepts against the resource. */
export interface AcceptedOf<R extends Resource, Name extends string> {
  readonly accept?: readonly InputName<R, Name>[];
}

export type Parts = ReadonlyMap<string, Shape>;

interface Labelled {
  readonly label: string;
  readonly description?: string;
  readonly required: boolean;
}

export interface RelatedShape extends Labelled {
  readonly kind: 'related';
  readonly relationship: Relationship;
  /** What a new record is made of, and a loaded one that this record owns. */
  readonly parts: Parts;
  readonly creates: boolean;
  readonly join?: Shape;
}

/** What a form is derived from. Values, validation, submission and rendering each walk it. */
export type Shape =
  | (Labelled & { readonly kind: 'value'; readonly field: Field })
  | (Labelled & { readonly kind: 'record'; readonly parts: Parts; readonly field?: Field })
  | (Labelled & { readonly kind: 'union'; readonly members: ReadonlyMap<string, Parts>; readonly field: Field })
  | (Labelled & { readonly kind: 'list'; readonly item: Shape; readonly field?: Field })
  | RelatedShape;

export type ShapeOf<Kind extends Shape['kind']> = Shape & { readonly kind: Kind };

/** react-hook-form reads these signs as path syntax, and drops a value of one of these names without a word. */
function isUnusableName(name: string): boolean {
  return /["'|[\]]/.test(name) || name === 'constructor' || name === 'prototype';
}

function toParts(entries: readonly (readonly [string, Shape])[]): Parts {
  const [name] = entries.find(([key]) => isUnusableName(key)) ?? [];
  if (name === undefined) return new Map(entries);
  throw new TypeError(`react-hook-form cannot hold a field named "${name}". Rename it, or leave it out with "accept".`);
}

function partsOf(fields: Iterable<Field>): Parts {
  return toParts([...fields].filter((field) => field.public).map((field) => [field.name, fieldShape(field)]));
}

/** A member that is not a record is edited as `value`. */
function memberParts(member: Field): Parts {
  if (!isRecordField(member)) return new Map([['value', fieldShape(member, true)]]);
  return partsOf([...(member.attributes?.values() ?? [])].filter(({ name }) => name !== member.tag));
}

export function isRecordField({ type }: Field): boolean {
  return type === 'embedded';
}

/** Whether the related records belong to this one: they hold the key that points back at it. */
export function ownsRecords({ type }: Relationship): boolean {
  return type === 'has_one' || type === 'has_many';
}

function fieldShape(field: Field, required = !field.allowNil): Shape {
  const base = { label: field.label, description: field.description, required, field };
  if (field.members) {
    const members = [...field.members.values()].filter((member) => member.public);
    return { ...base, kind: 'union', members: new Map(members.map((member) => [member.name, memberParts(member)])) };
  }
  if (isRecordField(field)) return { ...base, kind: 'record', parts: partsOf(field.attributes?.values() ?? []) };
  const item = field.items as Field | undefined;
  const isNested = item && (isRecordField(item) || item.members);
  return isNested ? { ...base, kind: 'list', item: fieldShape(item, true) } : { ...base, kind: 'value' };
}

function relationshipShape(relationship: Relationship, options: RelationshipOptions = {}): Shape {
  const { label, description, type, source, destination, through, many } = relationship;
  const { create = true, join } = options;
  if (join && !through)
    throw new TypeError(`"${relationship.name}" has no join resource. Give it "through", or leave "join" out.`);
  // The parent fills in the key that points back at it.
  const parts = resourceParts(
    destination,
    options,
    ownsRecords(relationship) ? relationship.destinationAttribute : undefined,
  );
  const item: Shape = {
    kind: 'related',
    label: many ? destination.label : label,
    description,
    required: many || (type === 'belongs_to' && source.fields.get(relationship.sourceAttribute)?.allowNil === false),
    relationship,
    parts,
    creates: create,
    join: through &&
      join && { kind: 'record', label: through.label, required: true, parts: resourceParts(through, { accept: join }) },
  };
  return many ? { kind: 'list', label, description, required: false, item } : item;
}

function resourceParts(resource: Resource, { accept, relationships = {} }: ShapeOptions, backKey?: string): Parts {
  const attributes = [...resource.fields.values()].filter((field) => field.kind === 'attribute' && field.public);
  const related = [...resource.relationships.values()].filter((relationship) => relationship.public);
  const managedKeys = related
    .filter(({ name, type }) => type === 'belongs_to' && name in relationships)
    .map(({ sourceAttribute }) => sourceAttribute);
  const implied = attributes
    .map(({ name }) => name)
    .filter((name) => ![...resource.primaryKey, ...managedKeys, backKey].includes(name));
  const names = new Set([...(accept ?? implied), ...Object.keys(relationships)]);
  return toParts(
    [...names].map((name) => {
      const attribute = attributes.find((field) => field.name === name);
      const relationship = related.find((candidate) => candidate.name === name);
      if (attribute) return [name, fieldShape(attribute)];
      if (relationship) return [name, relationshipShape(relationship, relationships[name])];
      const known = [...attributes, ...related].map((part) => part.name);
      return checkAt(`the form for ${resource.name}`, () =>
        failUnknown('no_such_field', 'attribute or relationship', name, known),
      );
    }),
  );
}

/** Throws when the options name something that the resource does not have. */
export function formShape(resource: Resource, options: ShapeOptions): ShapeOf<'record'> {
  const extra = linkArguments(resource, resource.name, options.arguments);
  return {
    kind: 'record',
    label: resource.label,
    required: true,
    parts: new Map([...resourceParts(resource, options), ...partsOf(extra.values())]),
  };
}
