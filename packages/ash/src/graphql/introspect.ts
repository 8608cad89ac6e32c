// Asks a GraphQL server for two things that a hand-written schema cannot say: how a query pages, and which enums
// the server has as plain strings (an `:atom` with `one_of`, or an enum type without a GraphQL name).

import { isList, own } from '@filterform/core/internal';
import type { Resource, ValueType } from 'filterform';
import { reachable } from '../source/capabilities';
import { asRecord, asText, type RawObject } from '../source/shape';
import { spellingOf, type Endpoint } from '../spelling/meta';
import { checkName, graphqlName, graphqlType } from './names';

export interface ServerFacts {
  readonly endpoint: Endpoint;
  /** Enums whose values the server spells as the schema does. */
  readonly textEnums: ReadonlySet<ValueType>;
}

/** Deep enough for a required list of required items. */
const TYPE = 'type { name ofType { name ofType { name ofType { name } } } }';
const PAGE_TYPE = 'type { fields { name } ofType { fields { name } } }';

export function introspectionQuery(root: Resource): string {
  const types = Array.from(reachable(root), (resource, index) => {
    const name = JSON.stringify(checkName(graphqlType(resource)));
    return `type${index}: __type(name: ${name}) { fields { name ${TYPE} args { name ${TYPE} } } }`;
  });
  return `{ __schema { queryType { fields { name ${PAGE_TYPE} } } } ${types.join(' ')} }`;
}

function findNamed(items: unknown, name: string): RawObject | undefined {
  return isList(items) ? items.map(asRecord).find((item) => item.name === name) : undefined;
}

function innermostName(type: unknown): string | undefined {
  const { name, ofType } = asRecord(type);
  return asText(name) ?? (ofType ? innermostName(ofType) : undefined);
}

function readEndpoint(query: RawObject | undefined): Endpoint {
  if (!query) return {};
  const type = asRecord(query.type);
  const fields = type.fields ?? asRecord(type.ofType).fields;
  const has = (name: string): boolean => findNamed(fields, name) !== undefined;
  if (has('edges')) return { pagination: 'relay', count: has('count') };
  if (has('results')) return { pagination: has('endKeyset') ? 'keyset' : 'offset', count: has('count') };
  return { pagination: 'none' };
}

/** Reads the `data` of a reply to `introspectionQuery`. */
export function readFacts(root: Resource, query: string, data: RawObject): ServerFacts {
  const textEnums = new Set<ValueType>();
  const check = (type: ValueType, described: RawObject | undefined): void => {
    const item = type.items ?? type;
    const isUnspelled = item.values !== undefined && !spellingOf(item, 'graphql').values;
    if (isUnspelled && innermostName(described?.type) === 'String') textEnums.add(item);
  };
  [...reachable(root)].forEach((resource, index) => {
    const { fields } = asRecord(own(data, `type${index}`));
    for (const field of resource.fields.values()) {
      const described = findNamed(fields, graphqlName(field));
      check(field, described);
      for (const argument of field.arguments?.values() ?? []) {
        check(argument, findNamed(described?.args, graphqlName(argument)));
      }
    }
  });
  const queries = asRecord(asRecord(data.__schema).queryType).fields;
  return { endpoint: readEndpoint(findNamed(queries, query)), textEnums };
}
