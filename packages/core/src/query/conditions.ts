// The conditions of a query, and of whatever else a writer is given.
import { isRecord } from '../base/json';
import { fail, FilterFailure } from '../base/result';
import { join, type Expression, type Node } from '../expression/node';
import { expressionOf } from '../form/check';
import type { FilterForm } from '../form/form';
import type { Resource } from '../model/resource';
import { conditionFor } from './identity';
import { assertQuery, queryErrors, searchCondition, type Query } from './query';

/** What every writer takes. A query gives its base, search and filter; a form or an expression its conditions alone. */
export type FilterInput = Query | FilterForm | Expression;

/** Base, search and filter, after checking that the query is whole and is for this resource. */
export function stageConditions(
  resource: Resource,
  query: Query,
): { readonly base: Node[]; readonly search: Node[]; readonly filter?: Node } {
  assertQuery(query);
  const errors = queryErrors(resource, query);
  if (errors.length) throw new FilterFailure(errors);
  const base = query.base ? [conditionFor(resource, query.base)] : [];
  const filter = query.filter && conditionFor(resource, query.filter);
  const search = searchCondition(resource, query.search);
  return { base, search: search ? [search] : [], filter };
}

/** Base, search and filter as one condition. */
export function queryCondition(resource: Resource, query: Query): Node {
  const { base, search, filter } = stageConditions(resource, query);
  return join('and', [...base, ...search, ...(filter ? [filter] : [])]);
}

const hasRoot = (input: unknown): input is FilterForm | Expression => isRecord(input) && 'root' in input;

export function expressionToWrite(input: FilterInput): Expression {
  if (hasRoot(input)) return expressionOf(input);
  assertQuery(input);
  const resource = input.resource ?? (input.filter ?? input.base)?.resource;
  if (!resource)
    fail('invalid_filter', 'This query has no condition that tells its resource. Pass { ...query, resource }.');
  return { resource, root: queryCondition(resource, input) };
}
