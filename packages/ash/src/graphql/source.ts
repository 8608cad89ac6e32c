import { own, type Json, type JsonObject } from '@filterform/core/json';
import { fail } from '@filterform/core/result';
import { someOf } from '@filterform/core/suggest';
import type { Resource, RowOf } from 'filterform';
import { writeArguments } from '../filter/write';
import { createAshSource, tenantHeaders, type PlannedRead } from '../source/create';
import type { AshSource, AshSourceOptions } from '../source/options';
import { MAX_PAGE_SIZE } from '../source/paging';
import { asCount, asRecord, asText, recordsOf } from '../source/shape';
import type { SortKey } from '../source/sort';
import { pascalCase, underscore } from '../spelling/case';
import { spellingOf, type Endpoint } from '../spelling/meta';
import { graphqlDialect, graphqlName, writeGraphqlFilter } from './filter';
import { checkName, graphqlType, inPage, layout, outOfPage, writeLiteral, writeSelection } from './selection';

export interface GraphqlSourceOptions extends AshSourceOptions {
  /** The list query. Defaults to an imported schema's first, or else to a name such as `listParcels`. */
  readonly query?: string;
  /** Defaults to what an imported schema says of the query, or else to `keyset`, as AshGraphql does. */
  readonly pagination?: 'offset' | 'keyset' | 'relay' | 'none';
  /** The header that carries the context's tenant. Defaults to `x-tenant`. */
  readonly tenantHeader?: string;
}

const PAGE_FIELDS = { offset: 'hasNextPage', keyset: 'endKeyset', relay: 'pageInfo { hasNextPage endCursor }' };

function findQuery(resource: Resource, given?: string): [name: string, Endpoint | undefined] {
  const { endpoints } = spellingOf(resource, 'graphql');
  const plural = resource.name
    .replace(/([^aeiou])y$/, '$1ie')
    .replace(/(ss|x|[cs]h)$/, '$1e')
    .replace(/s?$/, 's');
  if (!endpoints) return [given ?? `list${pascalCase(plural)}`, undefined];
  const names = Object.keys(endpoints);
  const name = given ?? names[0] ?? '';
  const endpoint = own(endpoints, name);
  if (endpoint) return [name, endpoint];
  const advice = names.length ? `Use one of: ${someOf(names)}.` : 'Add one on the server and import the schema again.';
  throw new TypeError(`"${resource.name}" has no list query${given ? ` named "${given}"` : ''}. ${advice}`);
}

function writeSorter({ field, arguments: args, descending, flipsNils }: SortKey): JsonObject {
  const input = writeArguments(graphqlDialect, field, args);
  return {
    field: spellingOf(field, 'graphql').sortField ?? underscore(field.name).toUpperCase(),
    order: descending ? `DESC${flipsNils ? '_NULLS_LAST' : ''}` : `ASC${flipsNils ? '_NULLS_FIRST' : ''}`,
    ...(Object.keys(input).length > 0 && { [`${graphqlName(field)}Input`]: input }),
  };
}

function checkType(type: string): string {
  return /^\[*[_A-Za-z]\w*[!\]]*$/.test(type)
    ? type
    : fail('unsupported', `"${type}" is not a GraphQL type. Correct it in "meta.graphql".`);
}

/** Reads rows from a list query of AshGraphql. */
export function createGraphqlSource<R extends Resource>(
  resource: R,
  options: GraphqlSourceOptions,
): AshSource<RowOf<R>> {
  const [name, known] = findQuery(resource, options.query);
  const imported = known?.pagination === 'both' ? 'keyset' : known?.pagination;
  const { pagination = imported ?? 'keyset', count = known?.count ?? true } = options;
  const type = graphqlType(resource);
  const { filterInput = `${type}FilterInput`, sortInput = `${type}SortInput` } = spellingOf(resource, 'graphql');

  const writeBody = ({ filter, sort, page, selection }: PlannedRead): JsonObject => {
    const given: [name: string, type: string | undefined, value: Json | undefined][] = [
      ['filter', filterInput, filter],
      ['sort', `[${sortInput}!]`, sort.length ? sort.map(writeSorter) : undefined],
      [pagination === 'offset' ? 'limit' : 'first', 'Int!', page?.limit],
      ['offset', 'Int!', page?.offset],
      ['after', 'String!', page?.after],
      ...Object.entries(options.arguments ?? {}).map(([key, value]): [string, string | undefined, Json] => [
        checkName(key),
        own(known?.arguments, key),
        value,
      ]),
    ];
    const sent = given.flatMap(([key, of, value]) => (value === undefined ? [] : [{ key, of, value }]));
    const variables = sent.filter(({ of }) => of !== undefined);
    const list = (items: readonly string[]): string => (items.length ? `(${items.join(', ')})` : '');
    const declared = list(variables.map(({ key, of = '' }) => `$${key}: ${checkType(of)}`));
    const passed = list(sent.map(({ key, of, value }) => `${key}: ${of ? `$${key}` : writeLiteral(value)}`));
    const paging = pagination === 'none' ? '' : `${count ? 'count ' : ''}${PAGE_FIELDS[pagination]} `;
    return {
      query: `query${declared} { ${checkName(name)}${passed} { ${paging}${inPage(pagination, writeSelection(selection))} } }`,
      variables: Object.fromEntries(variables.map(({ key, value }) => [key, value])),
    };
  };

  return createAshSource(resource, options, {
    name: 'graphql',
    target: name,
    endpoint: { ...known, pagination },
    sortRules: { label: 'GraphQL', nils: true, arguments: true },
    capabilities: {
      innerFields: false,
      nilSort: true,
      operatorsByType: { array: [], union: [], embedded: [] },
    },
    filter: writeGraphqlFilter,
    request: (read) => ({
      method: 'POST',
      url: String(options.url),
      headers: {
        accept: 'application/json',
        'content-type': 'application/json',
        ...tenantHeaders(read.context, options.tenantHeader),
      },
      body: writeBody(read),
    }),
    reply(body, { page }) {
      const result = own(asRecord(body.data), name);
      const records = recordsOf(outOfPage(result), `records under "${name}"`);
      if (pagination === 'none') return { records, layout };
      const { count: total, hasNextPage, endKeyset, pageInfo } = asRecord(result);
      const reply = { records, layout, count: asCount(total) };
      if (pagination === 'offset') return { ...reply, more: hasNextPage === true };
      const info = asRecord(pageInfo);
      const cursor = asText(pagination === 'relay' ? info.endCursor : endKeyset);
      if (pagination === 'relay') return { ...reply, cursor, more: !!cursor && info.hasNextPage === true };
      // A keyset page does not say whether it is the last. The count tells for the first; a full one may have a next.
      const isFull = records.length >= Math.min(page?.limit ?? 1, known?.maxLimit ?? MAX_PAGE_SIZE);
      const more = reply.count !== undefined && page?.after === undefined ? reply.count > records.length : isFull;
      return { ...reply, cursor, more: !!cursor && more };
    },
  });
}
