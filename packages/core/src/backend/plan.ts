// Turns a query into the plan that every executing source runs, so that they cannot read it differently.
import type { Context } from '../base/context';
import {
  inlineRef,
  primaryKeySort,
  toExecutable,
  toSortKey,
  type Executable,
  type SortKey,
} from '../expression/executable';
import { join, type Node, type Ref } from '../expression/node';
import { resolveName, resolvePath } from '../expression/reference';
import { resourceAt } from '../form/target';
import { jsonEquals, own, quote, type Json } from '../base/json';
import { fail, FilterFailure } from '../base/result';
import type { Relationship, Resource } from '../model/resource';
import { readCursor, type PageStart } from './cursor';
import { conditionFor } from '../query/identity';
import { assertQuery, queryErrors, resolveSort, searchCondition, type Query } from '../query/query';
import { parseFieldText } from '../syntax/sort-text';

/** What to add to the rows of one resource. */
export interface LoadPlan {
  /** Calculations and aggregates by name. */
  readonly values: Map<string, Executable>;
  readonly related: Map<Relationship, LoadPlan>;
}

/** A query as every executing source reads it. The resource's own `baseFilter` is not included. */
export interface ReadPlan extends PageStart {
  /** Base, search and filter, which share their related rows. */
  readonly where: Executable;
  readonly sort: readonly SortKey[];
  /** The most rows to give. Absent when every row is wanted. */
  readonly limit?: number;
  readonly load: LoadPlan;
}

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

function argumentValues({ field, arguments: given }: Ref): Json[] {
  return [...(field.arguments?.values() ?? [])].map(({ name, default: fallback = null }) => {
    const value = own(given, name);
    return value === undefined ? fallback : value;
  });
}

/** A row has one member for each field, so it cannot hold the field's values for two sets of arguments. */
function assertLoadedOnce(ref: Ref, loaded: Map<string, Json[]>): void {
  const name = [...ref.path, ref.field].map((part) => part.name).join('.');
  const values = argumentValues(ref);
  if (!jsonEquals(loaded.get(name) ?? values, values)) {
    const advice = 'Load it once, and define a calculation for each other set of arguments.';
    fail('invalid_argument', `${quote(name)} is loaded twice, with different arguments. ${advice}`, { culprit: name });
  }
  loaded.set(name, values);
}

function planLoad(resource: Resource, names: readonly string[], context: Context): LoadPlan {
  const root: LoadPlan = { values: new Map(), related: new Map() };
  const scope = { resource, needs: 'public' } as const;
  const loaded = new Map<string, Json[]>();
  for (const name of names) {
    const { field, arguments: args } = parseFieldText(name);
    const ref = resourceAt(resource, field.split('.')) ? undefined : resolveName(scope, field, args);
    let plan = root;
    for (const relationship of ref?.path ?? resolvePath(scope, field.split('.'))) {
      const inner = plan.related.get(relationship) ?? { values: new Map(), related: new Map() };
      plan.related.set(relationship, inner);
      plan = inner;
    }
    if (!ref || ref.field.kind === 'attribute') continue;
    assertLoadedOnce(ref, loaded);
    plan.values.set(ref.field.name, inlineRef({ ...ref, path: [], steps: [], type: ref.field }, context));
  }
  return root;
}

/** Pass a context from `withNow`. */
export function planRead(resource: Resource, query: Query, context: Context): ReadPlan {
  const where = toExecutable(resource, queryCondition(resource, query), context);
  const keys = (query.sort ?? []).map((by) => toSortKey(resolveSort(resource, by), by.direction, by.nils, context));
  const sort = [...keys, ...primaryKeySort(resource, context)];
  const { limit = resource.page.maxLimit, offset = 0, after: cursor } = query.page ?? {};
  return {
    where,
    sort,
    limit,
    ...(cursor === undefined ? { offset } : readCursor(resource, sort, cursor)),
    load: planLoad(resource, query.load ?? [], context),
  };
}
