// Imports a GraphQL schema. Of AshGraphql's, the object types that have a filter input or a list query become
// resources. Any other schema is read in `ordinary.ts`.

import { getNamedType, isInputObjectType, isObjectType, type GraphQLNamedType, type GraphQLSchema } from 'graphql';
import { at, readNamed, runImport, skip, type ImportResult } from '../build/import';
import { recordsOf } from './lists';
import { readOrdinary } from './ordinary';
import { readResource } from './read-resource';
import { readSchema } from './read-schema';
import { byAshName } from './read-type';

/** Other servers have a `PostFilterInput` too. Only Ash's has an input for each field, such as `PostFilterTitle`. */
function hasAshFilter(schema: GraphQLSchema, { name }: GraphQLNamedType): boolean {
  const filter = schema.getType(`${name}FilterInput`);
  if (!isInputObjectType(filter)) return false;
  return Object.values(filter.getFields()).some(({ type }) => {
    const tests = getNamedType(type);
    return tests.name.startsWith(`${name}Filter`) && isInputObjectType(tests) && 'isNil' in tests.getFields();
  });
}

/**
 * Definitions from a GraphQL schema's SDL or introspection. From AshGraphql's, names and enum values become Ash's own,
 * in snake_case, and the server's spellings are kept under `meta.graphql`. From any other they stay as they are.
 */
export function fromGraphql(sdlOrIntrospection: unknown): ImportResult {
  return runImport((site) => {
    const schema = readSchema(sdlOrIntrospection);
    const root = schema.getQueryType() ?? schema.getType('RootQueryType');
    const queries = isObjectType(root) ? Object.values(root.getFields()) : [];
    const lists = queries.filter((query) => recordsOf(query)?.pagination);
    const hasFilter = ({ name }: GraphQLNamedType): boolean => isInputObjectType(schema.getType(`${name}FilterInput`));
    const objects = Object.values(schema.getTypeMap())
      .filter(isObjectType)
      .sort((a, b) => (a.name < b.name ? -1 : 1));
    if (!objects.some((type) => hasAshFilter(schema, type))) return readOrdinary(schema, site);

    const listed = new Set<GraphQLNamedType | undefined>(lists.map((query) => recordsOf(query)?.of));
    const returned = new Set<GraphQLNamedType | undefined>(queries.map((query) => recordsOf(query)?.of));
    const resources = byAshName(
      objects.filter((type) => hasFilter(type) || (listed.has(type) && 'id' in type.getFields())),
    );
    const names = new Map<GraphQLNamedType, string>(resources.map(([name, type]) => [type, name]));
    for (const type of objects) {
      if (returned.has(type) && !names.has(type))
        skip(at(site, type.name), 'It has no filter, and no query lists it by key.');
    }
    const isRecord = (type: GraphQLNamedType): boolean =>
      names.has(type) || (returned.has(type) && isObjectType(type) && 'id' in type.getFields());
    return readNamed(site, resources, (type, inner) => readResource({ schema, names, lists, isRecord }, type, inner));
  });
}
