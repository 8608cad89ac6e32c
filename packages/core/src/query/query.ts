// This folder says what a source is asked and what it answers. This file makes a Query from a form, and checks
// its search, sort and page.
import { compact, isPlainRecord, quote } from '../base/json';
import { withinLimit } from '../base/limits';
import { attempt, fail, FilterFailure, type FilterError, type Result } from '../base/result';
import { call, exists, join, literal, type Expression, type Node, type Ref } from '../expression/node';
import { resolveName } from '../expression/reference';
import { checkForm } from '../form/check';
import type { FilterForm, FormPage } from '../form/form';
import type { Resource } from '../model/resource';
import type { Sort } from '../model/sort';
import { isScalar, isText, STRING } from '../values/families';

/** Which rows to give: at most `limit`, from an `offset` or `after` a cursor. */
export interface Page extends FormPage {
  readonly limit: number;
}

/** All that is needed to fetch rows. A row must pass `base`, `search` and `filter` together. */
export interface Query {
  /**
   * Tells a writer the resource when there is neither `base` nor `filter`. `toQuery` sets it as a member that is not
   * enumerable, so a copy made with `...` lacks it. A source ignores it.
   */
  readonly resource?: Resource;
  /** The app's own conditions. Facets always count within them. */
  readonly base?: Expression;
  /** Each term must occur in one of the resource's search fields, ignoring case. */
  readonly search?: string;
  readonly filter?: Expression;
  /** Every sort ends with the primary key. */
  readonly sort?: readonly Sort[];
  /** Without a page, a source gives every row that it is willing to. */
  readonly page?: Page;
  /** Relationships, calculations and aggregates to add to each row, dotted for nested ones. */
  readonly load?: readonly string[];
}

const DEFAULT_LIMIT = 50;

/** Those of a `FacetQuery` too. */
const QUERY_KEYS = [
  'resource',
  'base',
  'search',
  'filter',
  'sort',
  'page',
  'load',
  'fields',
  'limit',
  'valueSearch',
  'ranges',
  'stages',
];

/** A form, a Result, a promise or a misspelt key would otherwise read as a query for every row. */
export function assertQuery(query: Query): void {
  if (!isPlainRecord(query))
    fail('invalid_filter', 'This is not a query. Pass unwrap(toQuery(form)), awaited if it is a promise.');
  const foreign = Object.keys(query).find((key) => !QUERY_KEYS.includes(key));
  if (foreign !== undefined)
    fail('invalid_filter', `A query has no part named ${quote(foreign)}. Pass unwrap(toQuery(form)).`, {
      culprit: foreign,
    });
}

export function searchTerms(search = ''): string[] {
  withinLimit('characters of text', search.length);
  const terms = [...new Set(search.split(/\s+/).filter(Boolean))];
  withinLimit('search terms', terms.length);
  return terms;
}

export function searchFields(resource: Resource): readonly string[] {
  const usable = [...resource.fields.values()].filter(
    (field) => field.kind === 'attribute' && isText(field) && field.public && field.filterable && !field.operators,
  );
  return resource.definition.search ?? usable.map(({ name }) => name);
}

/** Tests a reference through a scope when its path is to-many, so that it shares no related row. */
export function throughScope(ref: Ref, test: (ref: Ref) => Node): Node {
  return ref.path.some(({ many }) => many) ? exists('some', ref.path, test({ ...ref, path: [] })) : test(ref);
}

/** Undefined when there is nothing to search for. */
export function searchCondition(resource: Resource, search?: string): Node | undefined {
  const terms = searchTerms(search);
  if (!terms.length) return undefined;
  const refs = searchFields(resource).map((name) => resolveName({ resource, trusted: true }, name));
  if (!refs.length)
    fail('unsupported', `"${resource.name}" has no fields to search. Clear the search, or list some under "search".`, {
      culprit: resource.name,
    });
  const holds = (term: string): Node =>
    join(
      'or',
      refs.map((field) => throughScope(field, (ref) => call('icontains', [ref, literal(term, STRING)]))),
    );
  return join('and', terms.map(holds));
}

/** Whether a sorter is `_match`, which puts the best matches of the search first. A field of that name keeps it. */
export function isBestMatch({ fields }: Resource, { field, direction }: Sort): boolean {
  return field === '_match' && direction === 'asc' && !fields.has(field);
}

export function resolveSort(resource: Resource, { field, direction, nils, arguments: args }: Sort): Ref {
  const found = attempt(() => resolveName({ resource, needs: 'sortable' }, field, args));
  if (!found.ok)
    throw new FilterFailure(
      found.errors.map((error) => (error.code === 'limit_exceeded' ? error : { ...error, code: 'invalid_sort' })),
    );
  const { path, type } = found.value;
  if (path.some(({ many }) => many))
    fail('invalid_sort', `"${field}" has many values for each row. Sort by an aggregate of it.`, { culprit: field });
  if (!isScalar(type) || (type.custom && !type.custom.compare))
    fail('invalid_sort', `"${field}" has no order. Sort by another field.`, { culprit: field });
  if (!['asc', 'desc'].includes(direction) || ![undefined, 'first', 'last'].includes(nils)) {
    fail('invalid_sort', `"${field}" needs the direction asc or desc, and its nils first or last.`, { culprit: field });
  }
  return found.value;
}

function checkPage({ page: limits }: Resource, { limit = 1, offset = 0, after }: FormPage): void {
  if (!Number.isSafeInteger(limit) || limit < 0)
    fail('invalid_value', `${quote(limit)} is not a page size. Give a whole number.`, { culprit: limit });
  if (!Number.isSafeInteger(offset) || offset < 0)
    fail('invalid_value', `${quote(offset)} is not an offset. Give a whole number from 0.`, { culprit: offset });
  if (limit > (limits.maxLimit ?? limit))
    fail('limit_exceeded', `A page holds at most ${limits.maxLimit ?? 0} rows. Ask for fewer.`);
  if (after !== undefined && (typeof after !== 'string' || offset))
    fail('invalid_value', 'A page starts at an offset or after a cursor. Give one of them.');
}

/** Errors in the search, the sort and the page. */
export function queryErrors(
  resource: Resource,
  {
    search,
    sort = [],
    page = {},
  }: Pick<Query, 'search'> & { readonly sort?: readonly (Sort & { id?: string })[]; readonly page?: FormPage },
): FilterError[] {
  const errorsOf = (work: () => unknown, id?: string): readonly FilterError[] => {
    const result = attempt(work);
    return result.ok ? [] : result.errors.map((error) => compact({ ...error, id }));
  };
  const tooMany = errorsOf(() => withinLimit('sorters', sort.length));
  const byField = sort.filter((sorter) => !isBestMatch(resource, sorter));
  return [
    ...errorsOf(() => searchTerms(search)),
    ...(tooMany.length
      ? tooMany
      : byField.flatMap((sorter) => errorsOf(() => resolveSort(resource, sorter), sorter.id))),
    ...errorsOf(() => checkPage(resource, page)),
  ];
}

export function toPage(
  { page: limits }: Resource,
  { limit = limits.defaultLimit, offset, after }: FormPage,
): Page | undefined {
  if (limit === undefined && !offset && after === undefined) return undefined;
  return compact({ limit: limit ?? Math.min(DEFAULT_LIMIT, limits.maxLimit ?? DEFAULT_LIMIT), offset, after });
}

/** Not enumerable, so that a query with no conditions stays plain data. */
export function madeFor(resource: Resource, query: Query): Query {
  return Object.defineProperty(query, 'resource', { value: resource });
}

/**
 * What a source is asked for: the form's conditions, search, sort and page.
 *
 * @example
 * const { rows, count } = await source.read(unwrap(toQuery(form)));
 */
export function toQuery(form: FilterForm): Result<Query> {
  const { resource, search, sort, page } = form;
  const checked = checkForm(form);
  const errors = [...checked.errors.filter((error) => !error.unfinished), ...queryErrors(resource, form)];
  if (errors.length) return { ok: false, errors };
  const query = compact({
    search: search.trim() ? search : undefined,
    filter: checked.node && { resource, root: checked.node },
    sort: sort.length
      ? sort.map(({ field, direction, nils, arguments: args }) => compact({ field, direction, nils, arguments: args }))
      : undefined,
    page: toPage(resource, page),
  });
  return { ok: true, value: madeFor(resource, query) };
}
