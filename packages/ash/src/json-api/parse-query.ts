// Reads the query string of an AshJsonApi list request back into a query.

import {
  attempt,
  compact,
  fail,
  failUnknown,
  isRecord,
  own,
  printKeywords,
  queryErrors,
  quote,
  readBrackets,
  toPage,
  withinLimit,
} from '@filterform/core/internal';
import {
  FilterFailure,
  type ErrorCode,
  type Field,
  type JsonObject,
  type Page,
  type Query,
  type Resource,
  type Result,
  type Sort,
} from 'filterform';
import { publicParts, readArguments, readFilter } from '../filter/read';
import { asRecord } from '../source/shape';
import { findByJsonApiName, jsonApiName, jsonApiReader } from './filter';
import { jsonApiType } from './query';

const splitList = (text: unknown): string[] => (typeof text === 'string' ? text.split(',').filter(Boolean) : []);

function nest(entries: readonly [string, string][], code: ErrorCode, name: string): Record<string, unknown> {
  return (
    readBrackets(entries) ??
    fail(code, `The brackets of "${name}" are damaged or contradict each other. Write it again.`, { culprit: name })
  );
}

function findField(resource: Resource, name: string, code: ErrorCode): Field {
  const part = findByJsonApiName(resource, name);
  if (part && 'kind' in part) return part;
  const fields = publicParts(resource).filter((candidate) => 'kind' in candidate);
  return failUnknown(code, 'field', name, fields.map(jsonApiName));
}

function readSort(resource: Resource, given: unknown): Sort[] {
  if (typeof given === 'object') fail('invalid_sort', '"sort" takes no brackets. Write it as sort=-weight,label.');
  return splitList(given).map((item) => ({
    field: findField(resource, item.replace(/^-/, ''), 'invalid_sort').name,
    direction: item.startsWith('-') ? 'desc' : 'asc',
  }));
}

function readPage(resource: Resource, given: unknown): Page | undefined {
  if (given === undefined) return undefined;
  if (!isRecord(given)) fail('invalid_value', '"page" needs brackets. Write it as page[limit]=10.');
  if ('before' in given) fail('unsupported', 'Pages are read forwards only. Use page[after] or page[offset].');
  const count = (key: string): number | undefined => {
    const text = given[key];
    if (text === undefined) return undefined;
    if (typeof text === 'string' && /^\d{1,15}$/.test(text)) return Number(text);
    return fail('invalid_value', `${quote(text)} does not fit page[${key}]. Give a whole number.`, { culprit: text });
  };
  return toPage(resource, { limit: count('limit'), offset: count('offset'), after: given.after as string | undefined });
}

/** Included relationships, and the calculations and aggregates among the fields of each type that they reach. */
function readLoad(root: Resource, include: unknown, fields: unknown, inputs: unknown): string[] {
  const reached = new Map([['', root]]);
  const included = splitList(include).map((path) => {
    let prefix = '';
    let resource = root;
    for (const name of path.split('.')) {
      const part = findByJsonApiName(resource, name);
      if (!part || !('destination' in part)) {
        const known = publicParts(resource).filter((candidate) => 'destination' in candidate);
        failUnknown('invalid_path', 'relationship', name, known.map(jsonApiName));
      }
      prefix += `${part.name}.`;
      resource = part.destination;
      withinLimit('relationship steps', prefix.split('.').length - 1);
      reached.set(prefix, resource);
    }
    return prefix.slice(0, -1);
  });
  const computed = [...reached].flatMap(([prefix, resource]) =>
    splitList(own(asRecord(fields), jsonApiType(resource))).flatMap((name) => {
      const part = findByJsonApiName(resource, name) ?? findField(resource, name, 'no_such_field');
      if (!('kind' in part) || part.kind === 'attribute') return [];
      const given = own(asRecord(own(asRecord(inputs), jsonApiType(resource))), name);
      const args = readArguments(part, asRecord(given), (argument, key) => jsonApiName(argument) === key);
      const keywords = printKeywords(args as JsonObject);
      return [prefix + part.name + (keywords && `(${keywords})`)];
    }),
  );
  return [...included, ...computed];
}

/** Drops an address in front of the parameters. Left there, it would become part of the first one's name. */
function queryStringOf(text: string): string {
  const isAddress = /^([a-z][a-z\d+.-]*:)?\//i.test(text);
  return isAddress ? text.replace(/#.*/s, '').replace(/^[^?]*/, '') : text.replace(/^[^=&]*\?/, '');
}

/** Reads the query string of an AshJsonApi list request as user input. Other parameters are the action's own. */
export function parseJsonApiQuery(resource: Resource, text: string): Result<Query> {
  return attempt(() => {
    withinLimit('characters of text', text.length);
    const entries = [...new URLSearchParams(queryStringOf(text.trimStart()))];
    const read = (name: string, code: ErrorCode): unknown =>
      nest(
        entries.filter(([key]) => key === name || key.startsWith(`${name}[`)),
        code,
        name,
      )[name];

    if (read('filter_included', 'invalid_filter') !== undefined) {
      fail('unsupported', '"filter_included" narrows related rows, which a query cannot say. Remove it.');
    }
    const given = read('filter', 'invalid_filter');
    const filter =
      typeof given === 'string' ? nest([...new URLSearchParams(given)], 'invalid_filter', 'filter') : given;
    if (Array.isArray(filter))
      fail('invalid_filter', '"filter" cannot be a list. Write it as filter[field][eq]=value.');
    const sort = readSort(resource, read('sort', 'invalid_sort'));
    const load = readLoad(
      resource,
      read('include', 'invalid_path'),
      read('fields', 'no_such_field'),
      read('field_inputs', 'invalid_argument'),
    );
    const query: Query = compact({
      filter: filter === undefined ? undefined : readFilter(jsonApiReader, resource, filter),
      sort: sort.length ? sort : undefined,
      page: readPage(resource, read('page', 'invalid_value')),
      load: load.length ? load : undefined,
    });
    const errors = queryErrors(resource, query);
    if (errors.length) throw new FilterFailure(errors);
    return query;
  });
}
