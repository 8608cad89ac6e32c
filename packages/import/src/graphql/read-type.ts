// Reads a GraphQL type as a field's definition.

import { isJson } from '@filterform/core/internal';
import type { AttributeDefinition, JsonObject } from 'filterform';
import {
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isListType,
  isNonNullType,
  isObjectType,
  isRequiredArgument,
  isScalarType,
  isUnionType,
  type GraphQLEnumType,
  type GraphQLNamedType,
  type GraphQLType,
  type GraphQLUnionType,
} from 'graphql';
import { at, enter, readNamed, skip, type ImportSite } from '../build/import';
import { falseUnless, snakeCase, uniqueNames } from '../build/resource';
import { mayBeTagged } from '../build/unions';
import { asRecord, asText } from '../input/shape';
import type { OutputField } from './lists';

const SCALARS = new Map([
  ['String', 'string'],
  ['Int', 'integer'],
  ['Float', 'float'],
  ['Boolean', 'boolean'],
  // AshGraphql gives `ID` to UUIDs.
  ['ID', 'uuid'],
  ['Decimal', 'decimal'],
  ['Date', 'date'],
  ['Time', 'time'],
  ['DateTime', 'utc_datetime'],
  ['NaiveDateTime', 'naive_datetime'],
  ['Json', 'map'],
  ['JsonString', 'map'],
]);

/** The types whose default a schema spells as the kit does. */
const TYPES_WITH_DEFAULTS = new Set(['string', 'integer', 'float', 'boolean']);

/** An output field, an input field or an argument. */
export interface GraphqlPart {
  readonly name: string;
  readonly type: GraphQLType;
  readonly description?: string | null;
  readonly defaultValue?: unknown;
  readonly args?: OutputField['args'];
}

/** Whether a type is a record in its own right, which is reached by a relationship and never embedded. */
export type IsRecord = (type: GraphQLNamedType) => boolean;

export function withSpelling<T extends { readonly meta?: JsonObject }>(
  definition: T,
  spelling: Readonly<Record<string, unknown>>,
): T {
  if (Object.values(spelling).every((value) => value === undefined)) return definition;
  return {
    ...definition,
    meta: { ...definition.meta, graphql: { ...asRecord(definition.meta?.graphql), ...spelling } },
  };
}

/** A single lower-case word is spelled alike everywhere. Any other name is kept as the server has it. */
export const serverName = (name: string): string | undefined => (/^[a-z][a-z\d]*$/.test(name) ? undefined : name);

/** Parts under Ash's own names, which are snake_case. */
export function byAshName<T extends { readonly name: string }>(parts: readonly T[]): [string, T][] {
  return Array.from(
    uniqueNames(
      parts,
      ({ name }) => snakeCase(name),
      ({ name }) => name,
    ),
    ([part, name]) => [name, part],
  );
}

function readEnum(type: GraphQLEnumType): AttributeDefinition {
  const names = type.getValues().map(({ name }) => name);
  const values = uniqueNames(
    names,
    (name) => name.toLowerCase(),
    (name) => name,
  );
  const irregular = [...values]
    .filter(([name, value]) => value.toUpperCase() !== name)
    .map(([name, value]) => [value, name]);
  const spelling = { values: irregular.length ? (Object.fromEntries(irregular) as unknown) : undefined };
  return withSpelling<AttributeDefinition>({ type: 'enum', values: [...values.values()] }, spelling);
}

function readUnion(union: GraphQLUnionType, site: ImportSite, isRecord: IsRecord): AttributeDefinition | undefined {
  const types = union.getTypes();
  const wrapped = (type: (typeof types)[number]): GraphqlPart | undefined =>
    type.name.startsWith(union.name) && Object.keys(type.getFields()).join() === 'value'
      ? type.getFields().value
      : undefined;
  const names = uniqueNames(
    types,
    (type) => snakeCase(wrapped(type) ? type.name.slice(union.name.length) : type.name),
    ({ name }) => name,
  );
  const members = readNamed(
    site,
    Array.from(names, ([type, name]) => [name, type] as const),
    (type, inner) => {
      const value = wrapped(type);
      const member = readType(value?.type ?? type, inner, isRecord);
      return member && withSpelling(member, { type: type.name, unnested: !value || undefined });
    },
  );
  if (!Object.keys(members).length) return skip(site, 'None of its members has a usable type.');
  if (mayBeTagged({ members })) {
    skip(
      site,
      'The schema omits how this union is stored. Rows have it as { type, value } until an override gives "storage".',
    );
  }
  return { type: 'union', members };
}

export function readType(given: GraphQLType, site: ImportSite, isRecord: IsRecord): AttributeDefinition | undefined {
  const type = getNullableType(given);
  if (isListType(type)) {
    const items = readType(type.ofType, site, isRecord);
    return items && { type: 'array', items };
  }
  if (isEnumType(type)) return type.getValues().length ? readEnum(type) : skip(site, 'Its enum has no values.');
  if (isScalarType(type)) {
    const known = SCALARS.get(type.name);
    return known
      ? { type: known }
      : skip(site, `The scalar ${type.name} is the server’s own. Add the field by an override.`);
  }
  const inner = enter(site, type);
  if (!inner) return undefined;
  if (isUnionType(type)) return readUnion(type, inner, isRecord);
  if (!isObjectType(type) && !isInputObjectType(type))
    return skip(site, 'It is an interface, whose fields differ by record.');
  const attributes = readNamed(inner, byAshName(Object.values<GraphqlPart>(type.getFields())), (part, within) => {
    if (isRecord(getNamedType(part.type))) return skip(within, 'It is a relationship inside an embedded value.');
    if (part.args?.some(isRequiredArgument)) return skip(within, 'It needs arguments inside an embedded value.');
    return readPart(part, within, isRecord);
  });
  return Object.keys(attributes).length
    ? { type: 'embedded', attributes }
    : skip(site, 'None of its fields has a usable type.');
}

export function readPart(part: GraphqlPart, site: ImportSite, isRecord: IsRecord): AttributeDefinition | undefined {
  const definition = readType(part.type, site, isRecord);
  if (!definition) return undefined;
  const { defaultValue: given } = part;
  const keepsDefault = TYPES_WITH_DEFAULTS.has(definition.type) && given !== null && isJson(given);
  return withSpelling(
    {
      ...definition,
      description: asText(part.description),
      allowNil: falseUnless(!isNonNullType(part.type) || given !== undefined),
      default: keepsDefault ? given : undefined,
    },
    { name: serverName(part.name) },
  );
}

/** Undefined when an argument that must be given has no usable type. */
export function readArguments(
  parts: readonly GraphqlPart[],
  site: ImportSite,
  isRecord: IsRecord,
): Record<string, AttributeDefinition> | undefined {
  const named = byAshName(parts);
  const read = readNamed(at(site, 'input'), named, (part, inner) => readPart(part, inner, isRecord));
  const lacksOne = named.some(([name, part]) => !Object.hasOwn(read, name) && isNonNullType(part.type));
  return lacksOne ? skip(site, 'It needs an argument that has no usable type.') : read;
}
