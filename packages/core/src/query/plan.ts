import type { Context } from '../context';
import {
  inlineRef,
  primaryKeySort,
  toExecutable,
  toSortKey,
  type Executable,
  type SortKey,
} from '../expression/executable';
import { join, type Node } from '../expression/node';
import { resolveName, resolvePath } from '../expression/reference';
import { follow } from '../form/target';
import { isList, type Json } from '../json';
import { fail, FilterFailure } from '../result';
import type { Relationship, Resource } from '../schema/resource';
import { castValue } from '../values/cast';
import { assertQuery, queryErrors, resolveSort, searchCondition, type Query } from './query';
import { parseFieldText } from './sort-text';

/** What to add to the rows of one resource. */
export interface LoadPlan {
  /** Calculations and aggregates by name. */
  readonly values: Map<string, Executable>;
  readonly related: Map<Relationship, LoadPlan>;
}

/** A query as every executing source reads it. The resource's own `baseFilter` is not included. */
export interface ReadPlan {
  /** Base, search and filter, which share their related rows. */
  readonly where: Executable;
  readonly sort: readonly SortKey[];
  /** The sort values of the row after which the page starts. */
  readonly after?: readonly Json[];
  readonly load: LoadPlan;
}

/** Base and search, after checking that the query is whole and is for this resource. */
export function stageConditions(resource: Resource, query: Query): { readonly base: Node[]; readonly search: Node[] } {
  assertQuery(query);
  const errors = queryErrors(resource, query);
  if (errors.length) throw new FilterFailure(errors);
  for (const part of [query.base, query.filter]) {
    if (part && part.resource !== resource) {
      fail(
        'invalid_filter',
        `This source reads "${resource.name}", but the filter was made for another resource or schema ("${part.resource.name}"). Make both from one resource.`,
      );
    }
  }
  const search = searchCondition(resource, query.search);
  return { base: query.base ? [query.base.root] : [], search: search ? [search] : [] };
}

/** Base, search and filter as one condition. */
export function queryCondition(resource: Resource, query: Query): Node {
  const { base, search } = stageConditions(resource, query);
  return join('and', [...base, ...search, ...(query.filter ? [query.filter.root] : [])]);
}

function planLoad(resource: Resource, names: readonly string[], context: Context): LoadPlan {
  const root: LoadPlan = { values: new Map(), related: new Map() };
  const scope = { resource, needs: 'public' } as const;
  for (const name of names) {
    const { field, arguments: args } = parseFieldText(name);
    const ref = follow(resource, field.split('.')) ? undefined : resolveName(scope, field, args);
    let plan = root;
    for (const relationship of ref?.path ?? resolvePath(scope, field.split('.'))) {
      const inner = plan.related.get(relationship) ?? { values: new Map(), related: new Map() };
      plan.related.set(relationship, inner);
      plan = inner;
    }
    if (ref && ref.field.kind !== 'attribute')
      plan.values.set(ref.field.name, inlineRef({ ...ref, path: [], steps: [], type: ref.field }, context));
  }
  return root;
}

/** A cursor holds a row's sort values, the primary key last. */
export function encodeCursor(values: readonly Json[]): string {
  const bytes = new TextEncoder().encode(JSON.stringify(values));
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
}

/** Cursors show their values, so a resource has them only when its key is public. */
export function hasCursors({ primaryKey, fields }: Resource): boolean {
  return primaryKey.length > 0 && primaryKey.every((name) => fields.get(name)?.public);
}

function decodeCursor(resource: Resource, cursor: string, sort: readonly SortKey[]): Json[] {
  let values: unknown;
  try {
    const bytes = Uint8Array.from(atob(cursor.replaceAll('-', '+').replaceAll('_', '/')), (character) =>
      character.charCodeAt(0),
    );
    values = JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    values = undefined;
  }
  const given = isList(values) && values.length === sort.length && hasCursors(resource) ? values : [];
  const cast = sort.map(({ value }, index) => castValue(value.type, given[index]));
  if (!given.length || cast.includes(undefined))
    fail('invalid_value', 'This cursor is damaged or belongs to another sort. Start from the first page.');
  return cast as Json[];
}

/** Pass a context from `withNow`. */
export function planRead(resource: Resource, query: Query, context: Context): ReadPlan {
  const where = toExecutable(resource, queryCondition(resource, query), context);
  const keys = (query.sort ?? []).map((by) => toSortKey(resolveSort(resource, by), by.direction, by.nils, context));
  const sort = [...keys, ...primaryKeySort(resource, context)];
  const cursor = query.page?.after;
  return {
    where,
    sort,
    after: cursor === undefined ? undefined : decodeCursor(resource, cursor, sort),
    load: planLoad(resource, query.load ?? [], context),
  };
}
