// Reads a GraphQL schema from any server: the types that its queries return, and each one with an `id` that they reach.

import { fail } from '@filterform/core/internal';
import type { AttributeDefinition, Definitions, RelationshipDefinition, ResourceDefinition } from 'filterform';
import {
  getNamedType,
  getNullableType,
  isEnumType,
  isInterfaceType,
  isIntrospectionType,
  isListType,
  isNonNullType,
  isObjectType,
  isRequiredArgument,
  isScalarType,
  type GraphQLInterfaceType,
  type GraphQLObjectType,
  type GraphQLSchema,
  type GraphQLType,
} from 'graphql';
import { enter, readNamed, skip, type ImportSite } from '../build/import';
import { falseUnless, relationshipType, snakeCase, toResource, uniqueNames } from '../build/resource';
import { hideSecrets } from '../build/secrets';
import { asText } from '../input/shape';
import { ENVELOPE_KEYS } from '../rows/envelope';
import type { OutputField } from './lists';

type Shape = GraphQLObjectType | GraphQLInterfaceType;
type Names = ReadonlyMap<Shape, string>;

/** By field type, the scalars that servers and their libraries commonly declare, in lower case. */
const SCALARS = Object.entries({
  string: 'string id url uri email emailaddress html objectid citext bpchar awsemail awsurl',
  integer: 'int long short bigint bigserial smallint int2 int4 int8 positiveint nonnegativeint',
  float: 'float double float4 float8',
  decimal: 'decimal bigdecimal bigfloat numeric',
  boolean: 'boolean',
  uuid: 'uuid guid',
  date: 'date localdate iso8601date awsdate',
  time: 'localtime',
  utc_datetime: 'datetime datetimeiso instant timestamptz offsetdatetime iso8601datetime awsdatetime',
  naive_datetime: 'naivedatetime localdatetime',
  map: 'json jsonb jsonobject',
});

const isShape = (type: unknown): type is Shape => isObjectType(type) || isInterfaceType(type);
const fieldsOf = (type: Shape): OutputField[] => Object.values(type.getFields());
const hasKey = (type: Shape): boolean => 'id' in type.getFields() || '_id' in type.getFields();
const isMany = (type: GraphQLType): boolean => isListType(getNullableType(type));

/** The shape that a field gives, looking through a list, a Relay connection or a page such as `{ items, total }`. */
function shapeIn(given: GraphQLType): { shape: Shape; many: boolean } | undefined {
  const shape = getNamedType(given);
  if (!isShape(shape)) return undefined;
  const page = fieldsOf(shape).find(
    ({ name, type }) => ENVELOPE_KEYS.has(name) && isMany(type) && isShape(getNamedType(type)),
  );
  if (!page || hasKey(shape) || isMany(given)) return { shape, many: isMany(given) };
  const item = getNamedType(page.type) as Shape;
  const node = page.name === 'edges' ? getNamedType(item.getFields().node?.type) : undefined;
  return { shape: isShape(node) ? node : item, many: true };
}

function readScalar(name: string, site: ImportSite): AttributeDefinition {
  const [type] = SCALARS.find(([, names]) => names.split(' ').includes(name.toLowerCase())) ?? [];
  if (!type) skip(site, `The scalar ${name} is the server’s own, so it is text. Override its type if it is not.`);
  return { type: type ?? 'string' };
}

function readType(given: GraphQLType, names: Names, site: ImportSite): AttributeDefinition | undefined {
  const type = getNullableType(given);
  if (isListType(type)) {
    const items = readType(type.ofType, names, site);
    return items && { type: 'array', items };
  }
  if (isScalarType(type)) return readScalar(type.name, site);
  if (isEnumType(type) && type.getValues().length)
    return { type: 'enum', values: type.getValues().map(({ name }) => name) };
  if (!isShape(type)) return skip(site, 'It is a union, whose fields differ by record. Add it by an override.');
  if (names.has(type)) return skip(site, 'It is a relationship inside an embedded value.');
  const inner = enter(site, type);
  const attributes = inner && readAttributes(fieldsOf(type), names, inner);
  return attributes && Object.keys(attributes).length ? { type: 'embedded', attributes } : undefined;
}

function readAttributes(
  fields: readonly OutputField[],
  names: Names,
  site: ImportSite,
): Record<string, AttributeDefinition> {
  const named = fields.map((field) => [field.name, field] as const);
  return readNamed(site, named, ({ type, args, description }, inner) => {
    if (args.some(isRequiredArgument)) return skip(inner, 'It needs arguments, so a row has no one value for it.');
    const read = readType(type, names, inner);
    return read && { ...read, description: asText(description), allowNil: falseUnless(!isNonNullType(type)) };
  });
}

function readResource(shape: Shape, names: Names, site: ImportSite): ResourceDefinition {
  const related = new Map(
    fieldsOf(shape).flatMap((field) => {
      const inside = shapeIn(field.type);
      const destination = inside && names.get(inside.shape);
      return destination ? [[field.name, { field, destination, many: inside.many }] as const] : [];
    }),
  );
  const own = fieldsOf(shape).filter(({ name }) => !related.has(name));
  const attributes = readAttributes(own, names, site);
  const relationships = readNamed(site, related, ({ field, destination, many }): RelationshipDefinition => ({
    type: relationshipType(field.name, many, attributes),
    destination,
    description: asText(field.description),
  }));
  return toResource(site, { description: asText(shape.description), attributes, relationships });
}

function recordTypes(schema: GraphQLSchema): Shape[] {
  const roots = new Set<unknown>([schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()]);
  const shapesUnder = (owner: Shape): Shape[] =>
    fieldsOf(owner)
      .flatMap(({ type }) => shapeIn(type)?.shape ?? [])
      .filter((shape) => !roots.has(shape));
  const query = schema.getQueryType();
  const returned = query ? shapesUnder(query) : [];
  const reached = new Set(returned);
  for (const shape of reached) for (const inner of shapesUnder(shape)) reached.add(inner);
  const declared = Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .filter((type) => !isIntrospectionType(type) && !roots.has(type));
  // An interface with nothing but a key, such as Relay's Node, says nothing to filter by.
  const records = [...reached].filter(
    (shape) => (returned.includes(shape) || hasKey(shape)) && (isObjectType(shape) || fieldsOf(shape).length > 1),
  );
  return [records, declared.filter(hasKey), declared].find((found) => found.length) ?? [];
}

export function readOrdinary(schema: GraphQLSchema, site: ImportSite): Definitions {
  const shapes = recordTypes(schema).sort((a, b) => (a.name < b.name ? -1 : 1));
  if (!shapes.length)
    fail('unsupported', 'This GraphQL schema has no object types besides its root. Give one that has.');
  const names = uniqueNames(
    shapes,
    ({ name }) => snakeCase(name),
    ({ name }) => name,
  );
  const named = Array.from(names, ([shape, name]) => [name, shape] as const);
  return hideSecrets(
    readNamed(site, named, (shape, inner) => readResource(shape, names, inner)),
    site,
  );
}
