// A query as JSON, for HTTP, workers and cache keys. Its conditions are written as a form's components, and read
// back through the same checks as any saved filter.
import type { Expression } from '../expression/node';
import { checkForm, expressionOf } from '../form/check';
import type { Component, Group } from '../form/form';
import { expressionToRoot } from '../form/from-expression';
import { loadRoot } from '../form/load';
import { assertVersion, readPage, readSearch, readSort } from '../form/params';
import { allComponents, withUniqueIds } from '../form/tree';
import { compact, isList, isRecord, quote, type JsonObject } from '../base/json';
import { withinLimit } from '../base/limits';
import { attempt, fail, FilterFailure, type FilterError, type Result } from '../base/result';
import type { Resource } from '../model/resource';
import { assertQuery, madeFor, queryErrors, toPage, type Query } from './query';

const QUERY_PARTS = new Set(['version', 'base', 'search', 'filter', 'sort', 'page', 'load']);

/** Components without ids or default flags, so that equal filters give equal JSON. */
function writeComponent(component: Component): JsonObject {
  const bare = {
    ...component,
    id: undefined,
    enabled: undefined,
    locked: undefined,
    negated: component.negated || undefined,
  };
  return compact(
    component.kind === 'group' ? { ...bare, components: component.components.map(writeComponent) } : bare,
  ) as unknown as JsonObject;
}

/** A query's versioned format, for HTTP, workers and cache keys. Relative dates stay relative. */
export function toQueryJson(query: Query): JsonObject {
  assertQuery(query);
  const { base, search, filter, sort, page, load } = query;
  const write = (expression?: Expression): JsonObject | undefined =>
    expression && writeComponent(expressionToRoot(expression.root));
  const sorts = sort?.map(({ field, direction, nils, arguments: args }) =>
    compact({ field, direction, nils, arguments: args }),
  );
  return compact({
    version: 1,
    base: write(base),
    search,
    filter: write(filter),
    sort: sorts,
    page: page && compact(page),
    load,
  }) as unknown as JsonObject;
}

function withoutIds(component: Component): Component {
  const bare = { ...component, id: '' };
  return bare.kind === 'group' ? { ...bare, components: bare.components.map(withoutIds) } : bare;
}

/** Each component's id is its part and its position, such as `filter:3`, which `restoreErrorIds` reads. */
function readExpression(resource: Resource, part: 'base' | 'filter', json: unknown): Expression | undefined {
  if (json === undefined) return undefined;
  let position = -1;
  const nextId = (): string => {
    position += 1;
    return `${part}:${position}`;
  };
  const loaded = loadRoot(resource, json, { ash: false, keepLocks: false });
  const root = withUniqueIds(withoutIds(loaded) as Group, nextId);
  // A query has no blanks. Leaving one out, as a form would, could widen a damaged request.
  const blankPart =
    allComponents(root).find(({ enabled }) => !enabled) ??
    checkForm({ resource, root }).errors.find(({ unfinished }) => unfinished);
  if (blankPart)
    fail('incomplete', 'A condition of this query is disabled or has no field or value. Finish it, or leave it out.', {
      id: blankPart.id,
    });
  return expressionOf({ resource, root, sort: [], search: '', page: {} });
}

function readLoad(load: unknown): readonly string[] | undefined {
  if (load === undefined) return undefined;
  if (!isList(load) || !load.every((name) => typeof name === 'string'))
    fail('invalid_path', `"load" must be a list of names, not ${quote(load)}.`, { culprit: load });
  withinLimit('components', load.length);
  return load;
}

/** Reads the result of `toQueryJson`, or its text, afresh as user input. */
export function parseQueryJson(resource: Resource, json: unknown): Result<Query> {
  return attempt(() => {
    let given = json;
    try {
      if (typeof json === 'string') given = JSON.parse(json);
    } catch {
      fail('syntax_error', 'This query is not JSON. Send the result of toQueryJson.');
    }
    if (!isRecord(given) || given.version === undefined)
      fail('invalid_filter', 'A query is an object with a "version". Send the result of toQueryJson.');
    assertVersion(given.version);
    const unknown = Object.keys(given).find((key) => !QUERY_PARTS.has(key));
    if (unknown !== undefined)
      fail('invalid_filter', `A query has no part named ${quote(unknown)}. Send the result of toQueryJson.`, {
        culprit: unknown,
      });
    const search = readSearch(given.search);
    const sort = readSort(given.sort).map(({ field, direction = 'asc', nils, arguments: args }) =>
      compact({ field, direction, nils, arguments: args }),
    );
    const page = readPage(given.page);
    const errors = queryErrors(resource, { search, sort, page });
    if (errors.length) throw new FilterFailure(errors);
    const query = compact({
      base: readExpression(resource, 'base', given.base),
      search: search || undefined,
      filter: readExpression(resource, 'filter', given.filter),
      sort: sort.length ? sort : undefined,
      page: given.page === undefined ? undefined : toPage(resource, page),
      load: readLoad(given.load),
    });
    return madeFor(resource, query);
  });
}

/** Errors about a query that crossed as JSON name components by position. This gives them the form's ids again. */
export function restoreErrorIds({ filter }: Query, errors: readonly FilterError[]): FilterError[] {
  const components = filter ? allComponents(expressionToRoot(filter.root, true)) : [];
  return errors.map((error) => {
    const position = /^filter:(\d+)$/.exec(error.id ?? '')?.[1];
    const component = position === undefined ? undefined : components[Number(position)];
    // A component that the conversion added has an empty id.
    return compact({ ...error, id: component?.id || undefined });
  });
}
