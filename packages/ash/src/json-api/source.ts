// The source for AshJsonApi: the address of a list request, and the page in its reply.

import { fail } from '@filterform/core/internal';
import type { Json, JsonObject, Resource, RowOf } from 'filterform';
import { someNested } from '../filter/dialect';
import { writeFilter } from '../filter/write';
import { createAshSource, tenantHeaders } from '../source/create';
import type { AshSource, AshSourceOptions } from '../source/options';
import { asCount, asRecord, asText } from '../source/shape';
import { spellingOf, type Endpoint } from '../spelling/meta';
import { readDocument } from './document';
import { jsonApiDialect } from './filter';
import { includedPaths, selectionParameters, SORT_RULES, writeParameters, writeSort } from './query';

/** The options of a source over AshJsonApi. */
export interface JsonApiSourceOptions extends AshSourceOptions {
  /** The address of the list route, such as `/api/json/parcels`. */
  readonly url: string | URL;
  /** Defaults to what an imported schema says of the route, or else to `both`. */
  readonly pagination?: 'offset' | 'keyset' | 'both' | 'none';
  /** The header that carries the context's tenant. Defaults to `x-tenant`. */
  readonly tenantHeader?: string;
}

/** The imported route that an address ends in. A `{parameter}` stands for any one segment. */
function findRoute(resource: Resource, address: string): Endpoint | undefined {
  const segments = (path: string): string[] => path.split('/').filter(Boolean).reverse();
  const actual = segments(address);
  return Object.entries(spellingOf(resource, 'jsonApi').endpoints ?? {})
    .filter(([path]) => segments(path).every((segment, index) => segment.startsWith('{') || segment === actual[index]))
    .sort(([a], [b]) => segments(b).length - segments(a).length)[0]?.[1];
}

const OWN_PARAMETERS = new Set(['filter', 'sort', 'page', 'include', 'fields', 'field_inputs']);

/** An address, which may be relative, and its query string. A fragment is dropped. */
function splitUrl(url: string | URL): [address: string, fixed: string] {
  const [withoutFragment = ''] = String(url).split('#');
  const [address = '', ...rest] = withoutFragment.split('?');
  return [address, rest.join('?')];
}

function isEmptyCollection(value: Json): boolean {
  return typeof value === 'object' && value !== null && Object.keys(value).length === 0;
}

/** A parameter that is overwritten or left out would no longer narrow the rows, and nothing would say so. */
function checkParameters(fixed: string, args: JsonObject = {}): void {
  if ([...new URLSearchParams(fixed).keys()].some((key) => key === 'filter' || key.startsWith('filter[')))
    throw new TypeError('A query’s filter would overwrite the one in "url". Pass that one as the query’s "base".');
  for (const [name, value] of Object.entries(args)) {
    if (OWN_PARAMETERS.has(name))
      throw new TypeError(`"${name}" is one of JSON:API’s own parameters. Rename the argument on the server.`);
    if (someNested(value, isEmptyCollection))
      throw new TypeError(`A query string cannot hold the empty list or map in the argument "${name}". Use RPC.`);
  }
}

/** Reads rows from a list route of AshJsonApi. */
export function createJsonApiSource<R extends Resource>(
  resource: R,
  options: JsonApiSourceOptions,
): AshSource<RowOf<R>> {
  const [address, fixed] = splitUrl(options.url);
  checkParameters(fixed, options.arguments);
  const route = findRoute(resource, address);
  const { pagination = route?.pagination } = options;
  return createAshSource(resource, options, {
    name: 'jsonApi',
    target: address,
    endpoint: () => ({ ...route, pagination }),
    sortRules: SORT_RULES,
    capabilities: {
      innerFields: true,
      nilSort: false,
      operatorsByType: { array: ['has', 'intersects', 'is_nil'], map: ['is_nil'] },
    },
    filter: (expression, context, operators) => writeFilter(jsonApiDialect, expression, context, operators),
    request({ filter, sort, page, count, selection, context }) {
      const barred = includedPaths(selection).find((path) => route?.includes && !route.includes.includes(path));
      if (barred)
        fail('unsupported', `This server cannot include "${barred}". Add it to the resource’s "includes".`, {
          culprit: barred,
        });
      const parameters = writeParameters({
        ...options.arguments,
        filter,
        sort: writeSort(sort),
        page: page && { ...page, ...(count && { count }) },
        ...selectionParameters(selection, !!options.fields),
      });
      const query = [fixed, parameters].filter(Boolean).join('&');
      const headers = { accept: 'application/vnd.api+json', ...tenantHeaders(context, options.tenantHeader) };
      return { method: 'GET', url: query ? `${address}?${query}` : address, headers };
    },
    reply(body, { page }) {
      const { records, layout } = readDocument(resource, body);
      const { next, self } = asRecord(body.links);
      // Only the cursor is taken from the link: behind a proxy its host is often wrong.
      const link = asText(next) ?? asText(asRecord(next).href);
      const paging = asRecord(body.meta).page;
      return {
        records,
        layout,
        // An action without pagination answers with every row, and with no link but `self`.
        whole: !paging && (page ? !!self && next === undefined : !link),
        count: asCount(asRecord(paging).total),
        // A page that was cut to the server's maximum has no link either.
        more: link === undefined && page ? undefined : link !== undefined,
        keyset: new URLSearchParams(link?.replace(/^[^?]*/, '')).get('page[after]') ?? undefined,
      };
    },
  });
}
