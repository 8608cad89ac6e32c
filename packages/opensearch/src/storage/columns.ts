// The fields of the index that stand for one attribute. A document holds the row as it is, and beside it an added field
// for whatever cannot be indexed in place: `price:decimal`, `tags:size`, `box/depth:integer`.
import type { Field, Json, JsonObject, Resource, ValueType } from 'filterform';
import { castValue, findMember, refuse, type StoredField } from 'filterform/backend';
import { NAME, shownName } from '../base/failure';
import { own } from '../base/json';
import { BOOLEAN, codecOf, KEYWORD, LONG, type Codec, type Term } from './codecs';

export interface Column {
  /** Within its record. */
  readonly name: string;
  readonly codec: Codec;
}

/** A longer list is not indexed whole, and cannot be asked for whole. So many characters always fit in a term. */
export const LONGEST_WHOLE_LIST = 8191;

const WHOLE_LIST: Codec = {
  ...KEYWORD,
  mapping: { type: 'keyword', doc_values: false, ignore_above: LONGEST_WHOLE_LIST },
};

/** A dot would make an object, a star a pattern, and a first `_` may be one of the engine's own fields. */
export function escapeName(name: string): string {
  return name.replace(/^_|[^\p{L}\p{N}_-]/gu, (character) => `%${character.codePointAt(0)?.toString(16) ?? ''}%`);
}

const inside = (path: string, key: string): string => `${path}/${escapeName(key)}`;

/** The value, a list's items, or the name of a union's member. Undefined for anything else. */
export function valueColumn(path: string, type: ValueType): Column | undefined {
  if (type.members) return { name: `${path}:member`, codec: KEYWORD };
  const codec = codecOf(type.items ?? type);
  // Inside a value the type is always named, because the members of a union may keep different ones under one key.
  return codec && { name: codec.inPlace && !path.includes('/') ? path : `${path}:${codec.name}`, codec };
}

export const sizeColumn = (path: string): Column => ({ name: `${path}:size`, codec: LONG });
export const wholeColumn = (path: string): Column => ({ name: `${path}:whole`, codec: WHOLE_LIST });
export const presentColumn = (path: string): Column => ({ name: `${path}:present`, codec: BOOLEAN });

/** It has a value exactly when the field does. The engine itself cannot tell `[]` or `{}` from nil. */
export function witnessColumn(path: string, type: ValueType): Column {
  return type.items ? sizeColumn(path) : (valueColumn(path, type) ?? presentColumn(path));
}

/** The same text for two lists of scalars exactly when they are equal. */
export function wholeTerm(items: ValueType, list: readonly Json[]): string {
  const term = JSON.stringify(list.map((item) => (item === null ? null : codecOf(items)?.encode(item))));
  return items.type === 'ci_string' ? term.toLowerCase() : term;
}

/** What no filter, sort or search may name is only stored, so it may be of any length. */
function isIndexed(resource: Resource, field: Field): boolean {
  const isNamed = [...resource.primaryKey, resource.labelField, ...(resource.definition.search ?? [])].includes(
    field.name,
  );
  return field.filterable || field.sortable || !field.public || isNamed;
}

export function pathOf({ resource, attribute, keys }: StoredField): string {
  if (!isIndexed(resource, attribute)) refuse(NAME, `read ${shownName(attribute)}, which is not indexed`);
  return keys.reduce((path: string, key) => {
    if (typeof key === 'number') refuse(NAME, `read one position of ${shownName(attribute)}`);
    return inside(path, key);
  }, escapeName(attribute.name));
}

/** One column, and how its terms come from an attribute's cast value. */
export interface Filling extends Column {
  readonly read: (value: Json) => Term | readonly Term[] | undefined;
}

/** Fillings of a part of a value, as fillings of the whole. */
function within(fillings: readonly Filling[], partOf: (whole: Json) => Json | undefined): Filling[] {
  return fillings.map((filling) => ({
    ...filling,
    read(whole) {
      const part = partOf(whole) ?? null;
      return part === null ? undefined : filling.read(part);
    },
  }));
}

function listFillings(path: string, type: ValueType, items: ValueType): Filling[] {
  const listOf = (value: Json): readonly Json[] => value as readonly Json[];
  const size: Filling = { ...sizeColumn(path), read: (value) => listOf(value).length };
  const column = valueColumn(path, type);
  if (!column) return [size];
  return [
    size,
    { ...column, read: (value) => listOf(value).flatMap((item) => (item === null ? [] : column.codec.encode(item))) },
    { ...wholeColumn(path), read: (value) => wholeTerm(items, listOf(value)) },
  ];
}

function keyFillings(path: string, key: string, type: ValueType): Filling[] {
  return within(fillingsAt(inside(path, key), type), (record) => own(record as JsonObject, key));
}

function unionFillings(path: string, union: ValueType, members: readonly Field[]): Filling[] {
  const isTagged = union.storage === 'map_with_tag';
  const held = (value: Json): readonly [Field, unknown] | undefined => findMember(union, value, castValue);
  const tags = isTagged ? members.map(({ tag = 'type' }) => tag) : ['type'];
  return [
    { ...(valueColumn(path, union) as Column), read: (value) => held(value)?.[0].name },
    ...[...new Set(tags)].flatMap((tag) => keyFillings(path, tag, { type: 'string' })),
    ...members.flatMap((member) =>
      within(isTagged ? fillingsAt(path, member) : keyFillings(path, 'value', member), (value) =>
        held(value)?.[0] === member ? value : undefined,
      ),
    ),
  ];
}

function fillingsAt(path: string, type: ValueType): Filling[] {
  const { items, members, attributes } = type;
  if (items) return listFillings(path, type, items);
  if (members) return unionFillings(path, type, [...members.values()]);
  const column = valueColumn(path, type);
  if (column) return [{ ...column, read: (value) => column.codec.encode(value) }];
  const parts = [...(attributes?.values() ?? [])].flatMap((part) => keyFillings(path, part.name, part));
  return [{ ...presentColumn(path), read: () => true }, ...parts];
}

export interface StoredAttribute {
  readonly field: Field;
  /** Its key in a document. */
  readonly key: string;
  /** The members of a union may share a column, so one name may come twice. */
  readonly fillings: readonly Filling[];
}

const known = new WeakMap<Resource, readonly StoredAttribute[]>();

export function storedAttributes(resource: Resource): readonly StoredAttribute[] {
  const attributes =
    known.get(resource) ??
    [...resource.fields.values()]
      .filter(({ kind }) => kind === 'attribute')
      .map((field) => {
        const key = escapeName(field.name);
        return { field, key, fillings: isIndexed(resource, field) ? fillingsAt(key, field) : [] };
      });
  known.set(resource, attributes);
  return attributes;
}
