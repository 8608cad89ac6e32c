// Recognises the queries and fields that give lists of records, and how they page.

import type { JsonObject } from 'filterform';
import {
  getNamedType,
  getNullableType,
  isListType,
  isNonNullType,
  isObjectType,
  isRequiredArgument,
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLOutputType,
} from 'graphql';
import { falseUnless } from '../build/resource';

export type OutputField = GraphQLField<unknown, unknown>;

/** The records that a field gives, and the kind of list or page that they come in. */
export interface Records {
  readonly of: GraphQLObjectType;
  /** Absent for a single record. */
  readonly pagination?: 'none' | 'offset' | 'keyset' | 'relay';
  readonly count?: boolean;
}

const objectIn = (type?: GraphQLOutputType): GraphQLObjectType | undefined => {
  const named = getNamedType(type);
  return isObjectType(named) ? named : undefined;
};

export function recordsOf({ type }: OutputField): Records | undefined {
  const object = objectIn(type);
  if (!object) return undefined;
  if (isListType(getNullableType(type))) return { of: object, pagination: 'none' };
  const { results, edges, pageInfo, endKeyset, hasNextPage, count } = object.getFields();
  const nodes = pageInfo && objectIn(objectIn(edges?.type)?.getFields().node?.type);
  const items = nodes ?? ((endKeyset ?? hasNextPage) && objectIn(results?.type));
  if (!items) return { of: object };
  if (nodes) return { of: items, pagination: 'relay', count: !!count };
  return { of: items, pagination: endKeyset ? 'keyset' : 'offset', count: !!count };
}

function argumentOf(field: OutputField, name: string): OutputField['args'][number] | undefined {
  return field.args.find((argument) => argument.name === name);
}

const STANDARD_ARGUMENTS = new Set(['filter', 'sort', 'limit', 'offset', 'first', 'last', 'after', 'before']);

export function readEndpoint(field: OutputField, { pagination, count }: Records): JsonObject {
  const limit = argumentOf(field, pagination === 'offset' ? 'limit' : 'first');
  const own = field.args.filter(({ name }) => !STANDARD_ARGUMENTS.has(name));
  // An argument with a default may be left out, and may then be given a variable that allows null.
  const types = own.map((argument): [string, string] => [
    argument.name,
    String(isRequiredArgument(argument) ? argument.type : getNullableType(argument.type)),
  ]);
  const takes = (name: string, suffix: string): boolean =>
    !!getNamedType(argumentOf(field, name)?.type)?.name.endsWith(suffix);
  return {
    pagination,
    count: pagination === 'none' ? undefined : falseUnless(!!count),
    filter: falseUnless(takes('filter', 'FilterInput')),
    sort: falseUnless(takes('sort', 'SortInput')),
    needsLimit: isNonNullType(limit?.type) || undefined,
    maxLimit: Number(/Maximum (\d+)/.exec(limit?.description ?? '')?.[1]) || undefined,
    arguments: own.length ? Object.fromEntries(types) : undefined,
  } as JsonObject;
}
