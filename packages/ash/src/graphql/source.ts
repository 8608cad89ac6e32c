// The source for AshGraphql: the document of a list query, and the page in its reply.

import { fail, own } from '@filterform/core/internal';
import { FilterFailure, type Context, type Json, type JsonObject, type Resource, type RowOf } from 'filterform';
import type { Dialect } from '../filter/dialect';
import { writeArguments } from '../filter/write';
import { createAshSource, tenantHeaders } from '../source/create';
import { exchange } from '../source/exchange';
import type { AshRequest, AshSource, AshSourceOptions } from '../source/options';
import { asCount, asRecord, asText, recordsOf } from '../source/shape';
import type { SortKey } from '../source/sort';
import type { PlannedRead, Reply } from '../source/transport';
import { spellingOf, type Endpoint } from '../spelling/meta';
import { graphqlErrors } from './errors';
import { graphqlDialect, writeGraphqlFilter } from './filter';
import { introspectionQuery, readFacts, type ServerFacts } from './introspect';
import { checkName, chooseQuery, graphqlName, graphqlType, sortFieldName } from './names';
import { inPage, layout, outOfPage, writeLiteral, writeSelection } from './selection';

type GraphqlPagination = 'offset' | 'keyset' | 'relay' | 'none';

/** The options of a source over AshGraphql. */
export interface GraphqlSourceOptions extends AshSourceOptions {
  /** The list query. Defaults to a name such as `listParcels`, or else to an imported schema's only one. */
  readonly query?: string;
  /** Defaults to what an imported schema or the server says of the query, or else to `keyset`, as AshGraphql does. */
  readonly pagination?: 'offset' | 'keyset' | 'relay' | 'none';
  /** The header that carries the context's tenant. Defaults to `x-tenant`. */
  readonly tenantHeader?: string;
}

interface GraphqlEndpoint extends Endpoint {
  readonly pagination: GraphqlPagination;
}

/** An argument of the query. One whose type is known travels as a variable, and any other as a literal. */
interface Argument {
  readonly name: string;
  readonly type?: string;
  readonly value?: Json;
}

const PAGE_FIELDS = { offset: 'hasNextPage', keyset: 'endKeyset', relay: 'pageInfo { hasNextPage endCursor }' };

function writeSorter(dialect: Dialect, { field, arguments: args, descending, flipsNils }: SortKey): JsonObject {
  const input = writeArguments(dialect, field, args);
  const flipped = descending ? 'DESC_NULLS_LAST' : 'ASC_NULLS_FIRST';
  const plain = descending ? 'DESC' : 'ASC';
  return {
    field: sortFieldName(field),
    order: flipsNils ? flipped : plain,
    ...(Object.keys(input).length > 0 && { [`${graphqlName(field)}Input`]: input }),
  };
}

/** A name inside any brackets and `!` marks, such as `[Stage!]!`. */
function checkType(type: string): string {
  if (/^\[*[_A-Za-z]\w*[!\]]*$/.test(type)) return type;
  return fail('unsupported', `"${type}" is not a GraphQL type. Correct it in "meta.graphql".`, { culprit: type });
}

function inParentheses(items: readonly string[]): string {
  return items.length ? `(${items.join(', ')})` : '';
}

function writeBody(query: string, args: readonly Argument[], selection: string): JsonObject {
  const declared: string[] = [];
  const passed: string[] = [];
  const variables: [string, Json][] = [];
  for (const { name, type, value } of args) {
    if (value === undefined) continue;
    passed.push(`${checkName(name)}: ${type ? `$${name}` : writeLiteral(value)}`);
    if (!type) continue;
    declared.push(`$${name}: ${checkType(type)}`);
    variables.push([name, value]);
  }
  return {
    query: `query${inParentheses(declared)} { ${checkName(query)}${inParentheses(passed)} { ${selection} } }`,
    variables: Object.fromEntries(variables),
  };
}

/** A keyset page does not say whether it is the last. Undefined leaves that to the count, or to another request. */
function moreAfterKeyset(
  { records, count }: Reply,
  { page }: PlannedRead,
  { maxLimit }: Endpoint,
): boolean | undefined {
  if (!page || (page.after === undefined && count !== undefined)) return undefined;
  if (records.length >= page.limit) return true;
  // Within a known maximum, a short page was not cut.
  return maxLimit === undefined ? undefined : false;
}

function readReply(result: unknown, query: string, read: PlannedRead, endpoint: GraphqlEndpoint): Reply {
  const records = recordsOf(outOfPage(result), `records under "${query}"`);
  const page = asRecord(result);
  const reply = { records, layout, count: asCount(page.count) };
  switch (endpoint.pagination) {
    case 'none':
      return { records, layout, whole: true };
    case 'offset':
      return { ...reply, more: page.hasNextPage === true };
    case 'relay': {
      const { endCursor, hasNextPage } = asRecord(page.pageInfo);
      return { ...reply, keyset: asText(endCursor), more: hasNextPage === true };
    }
    case 'keyset':
      return { ...reply, keyset: asText(page.endKeyset), more: moreAfterKeyset(reply, read, endpoint) };
  }
}

/** Reads rows from a list query of AshGraphql. */
export function createGraphqlSource<R extends Resource>(
  resource: R,
  options: GraphqlSourceOptions,
): AshSource<RowOf<R>> {
  const query = chooseQuery(resource, options.query, options.arguments);
  const type = graphqlType(resource);
  const spelling = spellingOf(resource, 'graphql');
  const { filterInput = `${type}FilterInput`, sortInput = `${type}SortInput` } = spelling;
  const imported = own(spelling.endpoints, query);
  let learned: ServerFacts | undefined;

  function endpoint(): GraphqlEndpoint {
    const known = imported ?? learned?.endpoint;
    const given = options.pagination ?? known?.pagination;
    const pagination = given === undefined || given === 'both' ? 'keyset' : given;
    return { ...known, pagination, takesOffset: pagination === 'offset' };
  }

  function post(body: JsonObject, context: Context): AshRequest {
    const headers = { accept: 'application/json', 'content-type': 'application/json' };
    const tenant = tenantHeaders(context, options.tenantHeader);
    return { method: 'POST', url: String(options.url), headers: { ...headers, ...tenant }, body };
  }

  function request({ filter, sort, page, count, selection, context }: PlannedRead): AshRequest {
    const { pagination, arguments: types } = endpoint();
    const dialect = graphqlDialect(learned?.textEnums);
    const sorters = sort.map((key) => writeSorter(dialect, key));
    const args: Argument[] = [
      { name: 'filter', type: filterInput, value: filter },
      { name: 'sort', type: `[${sortInput}!]`, value: sorters.length ? sorters : undefined },
      { name: pagination === 'offset' ? 'limit' : 'first', type: 'Int!', value: page?.limit },
      { name: 'offset', type: 'Int!', value: page?.offset },
      { name: 'after', type: 'String!', value: page?.after },
      ...Object.entries(options.arguments ?? {}).map(([name, value]) => ({ name, type: own(types, name), value })),
    ];
    const records = inPage(pagination, writeSelection(selection, learned?.textEnums));
    const parts = pagination === 'none' ? [records] : [...(count ? ['count'] : []), PAGE_FIELDS[pagination], records];
    return post(writeBody(query, args, parts.join(' ')), context);
  }

  async function learn(context: Context): Promise<void> {
    if (imported || learned) return;
    try {
      const { data } = await exchange(post({ query: introspectionQuery(resource) }, context), options, context);
      learned = readFacts(resource, query, asRecord(data));
    } catch (error) {
      // The refusal that led here is the error to report.
      if (!(error instanceof FilterFailure)) throw error;
    }
  }

  return createAshSource(resource, options, {
    name: 'graphql',
    target: query,
    endpoint,
    sortRules: { label: 'GraphQL', nils: true, arguments: true, followsActionSort: false },
    capabilities: {
      innerFields: false,
      nilSort: true,
      operatorsByType: { array: [], union: [], embedded: [] },
    },
    filter: (expression, context, operators) => writeGraphqlFilter(expression, context, operators, learned?.textEnums),
    request,
    errors: graphqlErrors,
    reply: (body, read) => readReply(own(asRecord(body.data), query), query, read, endpoint()),
    learn,
    advice: () =>
      imported || learned?.endpoint.pagination
        ? undefined
        : `The server did not describe "${query}". Check "query" and "pagination", or import the schema.`,
  });
}
