// Writes the query string of an AshJsonApi list request.

import {
  assertQuery,
  attempt,
  fail,
  isList,
  isRecord,
  jsonEquals,
  queryCondition,
  quote,
} from '@filterform/core/internal';
import {
  toQuery,
  unwrap,
  type Context,
  type Field,
  type FilterForm,
  type Json,
  type JsonObject,
  type Page,
  type Query,
  type Resource,
  type Result,
} from 'filterform';
import { writeArguments, writeFilter } from '../filter/write';
import { withoutOffsetCursor } from '../source/paging';
import { select, type RowSelection } from '../source/selection';
import { flipsNils, refuseSort, toSortKeys, type SortKey, type SortRules } from '../source/sort';
import { spellingOf } from '../spelling/meta';
import { jsonApiDialect, jsonApiName } from './filter';

export const SORT_RULES: SortRules = { label: 'JSON:API', nils: false, arguments: false, followsActionSort: false };

export function jsonApiType(resource: Resource): string {
  return spellingOf(resource, 'jsonApi').type ?? resource.name;
}

function encode(text: string): string {
  try {
    return encodeURIComponent(text).replaceAll('%2C', ',');
  } catch {
    return fail('invalid_value', `${quote(text)} holds half of a character, which a URL cannot carry. Type it again.`, {
      culprit: text,
    });
  }
}

/** Filters are indexed and values are not: Plug cannot tell objects apart under `[]`, and Ash needs real lists. */
function toBracketPairs(key: string, value: Json | undefined): string[] {
  if (value === undefined || value === null) return [];
  if (typeof value !== 'object') return [`${key}=${encode(String(value))}`];
  if (isList(value))
    return value.flatMap((item, index) => toBracketPairs(`${key}[${isRecord(item) ? index : ''}]`, item));
  return Object.entries(value).flatMap(([name, inner]) => toBracketPairs(`${key}[${encodeKey(name)}]`, inner));
}

function encodeKey(name: string): string {
  return name.includes('[') || name.includes(']')
    ? fail('unsupported', `A query string cannot name ${quote(name)}. Rename it.`, { culprit: name })
    : encode(name);
}

export function writeParameters(parameters: Readonly<Record<string, Json | undefined>>): string {
  return Object.entries(parameters)
    .flatMap(([key, value]) => toBracketPairs(encodeKey(key), value))
    .join('&');
}

export function writeSort(keys: readonly SortKey[]): string | undefined {
  return keys.map(({ field, descending }) => (descending ? '-' : '') + jsonApiName(field)).join(',') || undefined;
}

export function includedPaths({ related }: RowSelection): string[] {
  return [...related].flatMap(([relationship, inner]) => {
    const name = jsonApiName(relationship);
    return inner.related.size ? includedPaths(inner).map((path) => `${name}.${path}`) : [name];
  });
}

function everySelection(selection: RowSelection): RowSelection[] {
  return [selection, ...[...selection.related.values()].flatMap(everySelection)];
}

/** The fields that any of one resource's selections has. The server takes one set of arguments for each. */
function mergeFields(selections: readonly RowSelection[]): Map<Field, JsonObject> {
  const merged = new Map<Field, JsonObject>();
  for (const [field, args] of selections.flatMap(({ fields }) => [...fields])) {
    if (!jsonEquals(merged.get(field) ?? args, args))
      fail('unsupported', `JSON:API cannot load "${field.name}" with two sets of arguments. Use one of them.`, {
        culprit: field.name,
      });
    merged.set(field, args);
  }
  return merged;
}

/** Fields are named for each type, and only where the server's default ones will not do. */
export function selectionParameters(root: RowSelection, namesAll: boolean): Record<string, Json | undefined> {
  const all = everySelection(root);
  const fields: [string, string][] = [];
  const inputs: [string, JsonObject][] = [];
  for (const resource of new Set(all.map((selection) => selection.resource))) {
    const wanted = mergeFields(all.filter((selection) => selection.resource === resource));
    if (!namesAll && [...wanted.keys()].every(({ kind }) => kind === 'attribute')) continue;
    // Where a document shows no key, the importer adds an `id` that is not filterable. The server knows no such field.
    const named = [...wanted].filter(
      ([field]) => field.filterable || wanted.size === 1 || resource.primaryKey.join() !== field.name,
    );
    const input = named.map(
      ([field, args]) => [jsonApiName(field), writeArguments(jsonApiDialect, field, args)] as const,
    );
    fields.push([jsonApiType(resource), input.map(([name]) => name).join(',')]);
    inputs.push([jsonApiType(resource), Object.fromEntries(input)]);
  }
  return {
    include: includedPaths(root).join(',') || undefined,
    fields: Object.fromEntries(fields),
    field_inputs: Object.fromEntries(inputs),
  };
}

const writePage = (page?: Page): JsonObject | undefined => page && { ...withoutOffsetCursor(page) };

/** A query without conditions does not know its resource. Its sort can still be written, by the names given. */
function writeBareQuery({ search, sort = [], page, load }: Query): string {
  if (search?.trim() || load?.length) {
    fail(
      'unsupported',
      'A search or a load needs its resource. Pass the form, or { resource } as the second argument.',
    );
  }
  const items = sort.map((by) =>
    flipsNils(by) || by.arguments || by.field.includes('.')
      ? refuseSort(SORT_RULES, by, 'it takes a resource’s own fields, without arguments or "nils"')
      : (by.direction === 'desc' ? '-' : '') + by.field,
  );
  return writeParameters({ sort: items.join(',') || undefined, page: writePage(page) });
}

/**
 * The query string of an AshJsonApi list request, without the `?`. The search becomes part of the filter.
 * A `Query` that has no filter needs `resource` to be searched, or sorted by a renamed field.
 */
export function toJsonApiQuery(
  given: Query | FilterForm,
  context: Context & { readonly resource?: Resource } = {},
): Result<string> {
  return attempt(() => {
    const query = 'root' in given ? unwrap(toQuery(given)) : given;
    const resource = 'root' in given ? given.resource : (context.resource ?? (query.filter ?? query.base)?.resource);
    assertQuery(query);
    if (!resource) return writeBareQuery(query);
    return writeParameters({
      filter: writeFilter(jsonApiDialect, { resource, root: queryCondition(resource, query) }, context),
      sort: writeSort(toSortKeys(resource, query.sort ?? [], SORT_RULES)),
      page: writePage(query.page),
      ...selectionParameters(select('jsonApi', resource, query), false),
    });
  });
}
