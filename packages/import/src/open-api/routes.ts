// Finds the routes that list records, and what each can do.

import type { JsonObject } from 'filterform';
import { falseUnless, paginationOf } from '../build/resource';
import { asList, asRecord, asText, asTexts, dig, type RawObject } from '../input/shape';
import { resolve } from '../json-schema/resolve';

/** A route that lists records. */
export interface Route {
  readonly path: string;
  /** The schema of its resource objects. */
  readonly origin: unknown;
  readonly sortable: readonly string[];
  readonly endpoint: JsonObject;
}

const STANDARD_PARAMETERS = new Set([
  'filter',
  'sort',
  'page',
  'include',
  'fields',
  'included_page',
  'filter_included',
  'sort_included',
  'field_inputs',
]);
const OUTSIDE_THE_QUERY = new Set(['path', 'header', 'cookie']);

/** The words that a comma-separated parameter allows: a pattern `^(a|b)(,(a|b))*$`, or on older servers an enum. */
function wordsOf(root: unknown, parameter: RawObject | undefined): string[] | undefined {
  const { schema } = resolve(root, parameter?.schema);
  const listed = dig(schema, 'items', 'enum') ?? schema.enum;
  if (listed) return asTexts(listed);
  const pattern = asText(schema.pattern) ?? asText(dig(schema, 'items', 'pattern'));
  const words = /^\^\(([^()]*)\)/.exec(pattern ?? '')?.[1];
  return words
    ?.split('|')
    .map((word) => word.replace(/\\(.)/g, '$1'))
    .filter(Boolean);
}

function readEndpoint(root: unknown, parameters: ReadonlyMap<string, RawObject>): JsonObject {
  const page = asRecord(resolve(root, parameters.get('page')?.schema).schema.properties);
  const own = [...parameters].filter(([name]) => !STANDARD_PARAMETERS.has(name));
  // The document's types are not needed, so a required argument has only the mark `!` for its type.
  const required = own.flatMap(([name, parameter]) => (parameter.required === true ? [[name, '!'] as const] : []));
  return {
    pagination: paginationOf({ offset: !!page.offset, keyset: !!page.after }),
    count: falseUnless(!!page.count),
    // A `filter` of any other shape is the action's own argument.
    filter: falseUnless(!!dig(resolve(root, parameters.get('filter')?.schema).schema, 'properties')),
    sort: falseUnless(!!wordsOf(root, parameters.get('sort'))),
    needsLimit: parameters.get('page')?.required === true || undefined,
    includes: parameters.has('include') ? wordsOf(root, parameters.get('include')) : [],
    arguments: required.length ? Object.fromEntries(required) : undefined,
  } as JsonObject;
}

export function readRoutes(root: RawObject): Route[] {
  return Object.entries(asRecord(root.paths)).flatMap(([path, item]): Route[] => {
    const response = resolve(root, dig(item, 'get', 'responses', '200')).schema;
    const [media] = Object.values(asRecord(response.content));
    const data = resolve(root, dig(resolve(root, dig(media, 'schema')).schema, 'properties', 'data')).schema;
    if (data.type !== 'array') return [];
    const listed = [...asList(dig(item, 'parameters')), ...asList(dig(item, 'get', 'parameters'))];
    const inQuery = listed
      .map((given) => resolve(root, given).schema)
      .filter((parameter) => !OUTSIDE_THE_QUERY.has(asText(parameter.in) ?? ''));
    const parameters = new Map(inQuery.map((parameter) => [asText(parameter.name) ?? '', parameter]));
    // A route with its own default fields describes its records in place, but still names their filter.
    const type = /([^/]+)-filter$/.exec(asText(dig(parameters.get('filter'), 'schema', '$ref')) ?? '')?.[1];
    const origin = (type && dig(root, 'components', 'schemas', type)) ?? resolve(root, data.items).origin;
    return [
      { path, origin, sortable: wordsOf(root, parameters.get('sort')) ?? [], endpoint: readEndpoint(root, parameters) },
    ];
  });
}
