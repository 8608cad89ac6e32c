import { isList, isRecord, own } from '@filterform/core/json';
import { fail } from '@filterform/core/result';
import { readUnion, type Field, type Resource, type RowOf, type ValueType } from 'filterform';
import { writeFilter } from '../filter/write';
import { createAshSource, tenantHeaders } from '../source/create';
import type { AshSource, AshSourceOptions } from '../source/options';
import { asCount, asRecord, asText, recordsOf, type Fields, type Layout } from '../source/rows';
import { innerParts } from '../source/selection';
import { spellingOf, type Endpoint } from '../spelling/meta';
import { jsonApiDialect, jsonApiName } from './filter';
import { includedPaths, selectionParameters, SORT_RULES, writeParameters, writeSort } from './query';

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

/** A union arrives as its bare value, so a record without a tag goes to the member that has most of its keys. */
function findMember(union: ValueType, value: unknown): readonly [Field, unknown] | undefined {
  const member = union.members?.get(readUnion(union, value)?.member ?? '');
  if (member || !isRecord(value)) return member && [member, value];
  const shared = ({ attributes }: Field): number =>
    innerParts(attributes).filter((attribute) => Object.hasOwn(value, jsonApiName(attribute))).length;
  const [best] = innerParts(union.members).sort((a, b) => shared(b) - shared(a));
  return best && shared(best) ? [best, value] : undefined;
}

/** Flattens resource objects into records, and finds related ones among all that the document holds. */
function readDocument(resource: Resource, body: Fields): { records: Fields[]; layout: Layout } {
  const identity = ({ type, id }: Fields): string => JSON.stringify([type, id]);
  const data = recordsOf(body.data, 'list of records under "data"');
  const known = new Map<string, Fields>();
  for (const object of [...recordsOf(body.included ?? [], '"included" list'), ...data]) {
    const earlier = known.get(identity(object));
    const linked = Object.entries(asRecord(object.relationships)).filter(([, link]) => 'data' in asRecord(link));
    known.set(identity(object), {
      id: object.id,
      attributes: { ...asRecord(earlier?.attributes), ...asRecord(object.attributes) },
      relationships: { ...asRecord(earlier?.relationships), ...Object.fromEntries(linked) },
    });
  }
  const links = new WeakMap<Fields, Fields>();
  const flatten = ({ primaryKey, fields }: Resource, identifier: unknown): Fields | undefined => {
    const object = known.get(identity(asRecord(identifier)));
    if (!object) return undefined;
    // A lone key is not among the attributes.
    const key = primaryKey.length === 1 ? fields.get(primaryKey[0] ?? '') : undefined;
    const record = { ...(key && { [jsonApiName(key)]: object.id }), ...asRecord(object.attributes) };
    links.set(record, asRecord(object.relationships));
    return record;
  };
  return {
    records: data.map((object) => flatten(resource, object) ?? {}),
    layout: {
      get: (record, field) => own(record, jsonApiName(field)),
      member: findMember,
      related(record, relationship) {
        const { data: linkage } = asRecord(own(links.get(record), jsonApiName(relationship)));
        const find = (identifier: unknown): unknown => flatten(relationship.destination, identifier);
        return isList(linkage) ? linkage.map(find) : linkage && find(linkage);
      },
    },
  };
}

/** Reads rows from a list route of AshJsonApi. */
export function createJsonApiSource<R extends Resource>(
  resource: R,
  options: JsonApiSourceOptions,
): AshSource<RowOf<R>> {
  const [, address = '', fixed] = /^([^?#]*)(?:\?([^#]*))?/.exec(String(options.url)) ?? [];
  const route = findRoute(resource, address);
  const { pagination = route?.pagination, count = route?.count ?? true } = options;
  return createAshSource(resource, options, {
    name: 'jsonApi',
    target: address,
    endpoint: { ...route, pagination },
    sortRules: SORT_RULES,
    capabilities: {
      innerFields: true,
      nilSort: false,
      operatorsByType: { array: ['has', 'intersects', 'is_nil'], map: ['is_nil'] },
    },
    filter: (expression, context, operators) => writeFilter(jsonApiDialect, expression, context, operators),
    request({ filter, sort, page, selection, context }) {
      const barred = includedPaths(selection).find((path) => route?.includes && !route.includes.includes(path));
      if (barred) fail('unsupported', `This server cannot include "${barred}". Add it to the resource’s "includes".`);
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
        more: !!link,
        cursor: new URLSearchParams(link?.replace(/^[^?]*/, '')).get('page[after]') ?? undefined,
      };
    },
  });
}
