// Writes the fields that a GraphQL query selects, and finds them again in its reply.

import { isList, isRecord, own } from '@filterform/core/internal';
import { readUnion, type Field, type Json, type JsonObject, type ValueType } from 'filterform';
import { castValue } from 'filterform/backend';
import { writeArguments } from '../filter/write';
import type { ReplyLayout } from '../source/rows';
import { innerParts, type RowSelection } from '../source/selection';
import { asRecord, type RawObject } from '../source/shape';
import { pascalCase } from '../spelling/case';
import { spellingOf, type Pagination } from '../spelling/meta';
import { graphqlDialect, readScalar, type TextEnums } from './filter';
import { checkName, graphqlName, graphqlType } from './names';

/** A JSON string is also a GraphQL string, so text stays text. */
export function writeLiteral(value: Json, type?: ValueType, textEnums?: TextEnums): string {
  if (isList(value)) return `[${value.map((item) => writeLiteral(item, type?.items, textEnums)).join(', ')}]`;
  if (isRecord(value)) return `{${writePairs(value, type?.attributes, textEnums)}}`;
  const isEnum = type?.values !== undefined && !textEnums?.has(type);
  return isEnum && typeof value === 'string' ? checkName(value) : JSON.stringify(value);
}

function writePairs(values: JsonObject, declared?: ReadonlyMap<string, Field>, textEnums?: TextEnums): string {
  const typeOf = (key: string): Field | undefined => innerParts(declared).find((field) => graphqlName(field) === key);
  return Object.entries(values)
    .map(([key, value]) => `${checkName(key)}: ${writeLiteral(value, typeOf(key), textEnums)}`)
    .join(', ');
}

/** Members may give one name to fields of different types, which GraphQL allows only under different aliases. */
function aliasOf(member: Field, name: string): string {
  const prefix = member.name.replace(/\W/g, '_');
  // A GraphQL name cannot start with a digit.
  return /^\d/.test(prefix) ? `_${prefix}_${name}` : `${prefix}_${name}`;
}

function writeMember(member: Field, unionName: string): string {
  const { type = unionName + pascalCase(member.name), unnested } = spellingOf(member, 'graphql');
  const fields = unnested
    ? innerParts(member.attributes).map((field) => `${aliasOf(member, graphqlName(field))}: ${writeField(field, type)}`)
    : [`${aliasOf(member, 'value')}: value${writeInner(member, type)}`];
  return `... on ${checkName(type)} { ${fields.join(' ') || '__typename'} }`;
}

/** `typeName` is what AshGraphql would call this value's type, unless the schema says otherwise. */
function writeInner(type: ValueType, typeName: string): string {
  const name = spellingOf(type, 'graphql').type ?? typeName;
  if (type.items) return writeInner(type.items, name);
  if (type.members) {
    const members = innerParts(type.members).map((member) => writeMember(member, name));
    return ` { __typename ${members.join(' ')} }`;
  }
  const fields = innerParts(type.attributes).map((field) => writeField(field, name));
  return type.attributes ? ` { ${fields.join(' ') || '__typename'} }` : '';
}

function writeField(field: Field, owner: string, args = ''): string {
  return checkName(graphqlName(field)) + (args && `(${args})`) + writeInner(field, owner + pascalCase(field.name));
}

export function inPage(pagination: Pagination | undefined, fields: string): string {
  if (!pagination || pagination === 'none') return fields;
  return pagination === 'relay' ? `edges { node { ${fields} } }` : `results { ${fields} }`;
}

export function outOfPage(value: unknown): unknown {
  if (!isRecord(value)) return value;
  return isList(value.edges) ? value.edges.map((edge) => asRecord(edge).node) : value.results;
}

export function writeSelection({ resource, fields, related }: RowSelection, textEnums?: TextEnums): string {
  const ownFields = Array.from(fields, ([field, given]) => {
    const args = writeArguments(graphqlDialect(textEnums), field, given);
    return writeField(field, graphqlType(resource), writePairs(args, field.arguments, textEnums));
  });
  const relatedFields = Array.from(related, ([relationship, inner]) => {
    const { pagination } = spellingOf(relationship, 'graphql');
    return `${checkName(graphqlName(relationship))} { ${inPage(pagination, writeSelection(inner, textEnums))} }`;
  });
  return [...ownFields, ...relatedFields].join(' ') || '__typename';
}

function findMember(union: ValueType, value: unknown): readonly [Field, unknown] | undefined {
  const record = asRecord(value);
  const member =
    innerParts(union.members).find((candidate) => spellingOf(candidate, 'graphql').type === record.__typename) ??
    union.members?.get(readUnion(union, { __typename: record.__typename })?.member ?? '');
  if (!member) return undefined;
  const prefix = aliasOf(member, '');
  const fields: RawObject = Object.fromEntries(
    Object.entries(record).map(([key, inner]) => [key.startsWith(prefix) ? key.slice(prefix.length) : key, inner]),
  );
  return [member, spellingOf(member, 'graphql').unnested ? fields : fields.value];
}

/** With `relay_ids?` a key arrives as Base64 of `type:key`, although filters take the key itself. */
function withoutRelayId(type: ValueType, value: unknown): unknown {
  if (typeof value !== 'string' || castValue(type, value) !== undefined) return value;
  try {
    return castValue(type, atob(value).replace(/^\w+:/, '')) ?? value;
  } catch {
    return value;
  }
}

export const layout: ReplyLayout = {
  get: (record, field) => own(record, graphqlName(field)),
  related(record, relationship) {
    const value = own(record, graphqlName(relationship));
    return relationship.many ? outOfPage(value) : value;
  },
  member: findMember,
  scalar(type, value) {
    const mayBeKey = type.type === 'uuid' || type.type === 'integer';
    return mayBeKey ? withoutRelayId(type, value) : readScalar(type, value);
  },
};
