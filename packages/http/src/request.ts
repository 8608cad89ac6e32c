// The body of a POST: how the client writes it, and how the handler reads it.
import {
  compact,
  fail,
  isList,
  isRecord,
  nowOf,
  pauseAfterSlice,
  quote,
  readMoment,
  toWall,
} from '@filterform/core/internal';
import {
  parseQueryJson,
  toQueryJson,
  unwrap,
  type Context,
  type FacetQuery,
  type JsonObject,
  type Query,
  type RangeRequest,
  type Resource,
} from 'filterform';
import type { HandlerLimits } from './limits';
import { assertParsable } from './request-size';

type FacetParts = Omit<FacetQuery, keyof Query>;

/** A request's body, checked. With `facets` it asks for counts, and without for rows. */
export interface ParsedRequest {
  readonly query: Query;
  readonly facets?: FacetParts;
  readonly now?: string;
  readonly timeZone?: string;
}

/** Of the context, only the clock and the zone are sent. */
export function writeRequest(query: Query, facets: FacetParts | undefined, { now, timeZone }: Context): JsonObject {
  const { fields, limit, valueSearch, ranges, stages } = facets ?? {};
  return compact({
    query: toQueryJson(query),
    facets: facets && compact({ fields, limit, valueSearch, ranges, stages }),
    now: now === undefined ? undefined : new Date(nowOf({ now })).toJSON(),
    timeZone,
  }) as unknown as JsonObject;
}

/** For each part of an object: what it should be, in words, and the test of that. */
type Shape<T> = { readonly [Key in keyof T]-?: readonly [expected: string, fits: (value: unknown) => boolean] };

const ZONE_NAME = /^[\w/+:-]+$/;

const isText = (value: unknown): value is string => typeof value === 'string';
const optional =
  (fits: (value: unknown) => boolean) =>
  (value: unknown): boolean =>
    value === undefined || fits(value);
const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0;

/** An unknown part is refused: ignoring one that was meant to narrow the results would widen them. */
function readShape<T>(what: string, value: unknown, shape: Shape<T>): T {
  const parts = Object.entries<Shape<T>[keyof T]>(shape);
  const names = parts.map(([name]) => name).join(', ');
  if (!isRecord(value)) fail('invalid_filter', `${what} must be an object. Its parts are: ${names}.`);
  const unknown = Object.keys(value).find((key) => !Object.hasOwn(shape, key));
  if (unknown !== undefined)
    fail('invalid_filter', `${what} has no part named ${quote(unknown)}. Send only: ${names}.`, { culprit: unknown });
  for (const [name, [expected, fits]] of parts) {
    if (!fits(value[name]))
      fail('invalid_value', `"${name}" cannot be ${quote(value[name])}. Send ${expected}.`, { culprit: name });
  }
  return value as T;
}

function readFacets(json: unknown): FacetParts {
  const facets = readShape<FacetParts>('"facets"', json, {
    fields: ['a list of names', (value) => isList(value) && value.every(isText)],
    limit: ['a whole number', optional(isCount)],
    valueSearch: ['text for each field', optional((value) => isRecord(value) && Object.values(value).every(isText))],
    ranges: ['a list', optional(isList)],
    stages: ['true or false', optional((value) => typeof value === 'boolean')],
  });
  for (const range of facets.ranges ?? []) {
    readShape<RangeRequest>('A range', range, {
      field: ['a name', isText],
      buckets: ['a whole number', optional(isCount)],
      scale: ['linear or log', optional((value) => value === 'linear' || value === 'log')],
    });
  }
  return facets;
}

/** Reads a body afresh, as user input. */
export async function parseRequest(resource: Resource, body: string, limits: HandlerLimits): Promise<ParsedRequest> {
  const started = performance.now();
  let json: unknown;
  try {
    json = JSON.parse(body);
  } catch {
    fail('syntax_error', 'The body of this request is not JSON. Send it with createHttpSource.');
  }
  const { query, facets, now, timeZone } = readShape<ParsedRequest>('A request', json, {
    query: ['the result of toQueryJson', isRecord],
    facets: ['an object', optional(isRecord)],
    now: ['an ISO date and time', optional((value) => isText(value) && !!readMoment(value, 'utc_datetime'))],
    timeZone: ['an IANA name, such as Europe/Lisbon', optional((value) => isText(value) && ZONE_NAME.test(value))],
  });
  // Fails on a zone that does not exist.
  toWall(0, timeZone);
  assertParsable(query, limits);
  await pauseAfterSlice(started);
  return { query: unwrap(parseQueryJson(resource, query)), facets: facets && readFacets(facets), now, timeZone };
}

/** Undefined when the body is longer than `most` bytes, in which case the rest is not read. */
export async function readBody(request: Request, most: number): Promise<string | undefined> {
  if (Number(request.headers.get('content-length')) > most) return undefined;
  if (!request.body) return '';
  const reader = request.body.getReader();
  const decoder = new TextDecoder();
  let text = '';
  let bytes = 0;
  for (;;) {
    const { done, value: chunk } = await reader.read();
    if (done) return text + decoder.decode();
    bytes += chunk.byteLength;
    if (bytes > most) {
      reader.releaseLock();
      return undefined;
    }
    text += decoder.decode(chunk, { stream: true });
  }
}
