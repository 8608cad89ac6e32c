// Turns a query into the plan that every executing source runs, so that they cannot read it differently.
import {
  inlineRef,
  primaryKeySort,
  toExecutable,
  toSortKey,
  type Executable,
  type SortKey,
} from '../expression/executable';
import { type Ref } from '../expression/node';
import { resolveName, resolvePath } from '../expression/reference';
import { resourceAt } from '../form/target';
import { jsonEquals, own, quote, type Json } from '../base/json';
import type { Relationship, Resource } from '../model/resource';
import { bestMatchKeys } from './best-match';
import { readCursor, type PageStart } from './cursor';
import { isBestMatch, resolveSort, type Query } from '../query/query';
import { parseFieldText } from '../syntax/sort-text';
import { withNow, type Context } from '../base/context';
import { attempt, fail, type Result } from '../base/result';
import { expressionToWrite, queryCondition, type FilterInput } from '../query/conditions';

/** What to add to the rows of one resource. */
export interface LoadPlan {
  /** Calculations and aggregates by name. */
  readonly values: Map<string, Executable>;
  /** Relationships whose records to add, each with what to add to those. */
  readonly related: Map<Relationship, LoadPlan>;
}

/** Which rows are wanted. No resource's `baseFilter` is included: see `baseFilterOf`. */
export interface FilterPlan {
  readonly resource: Resource;
  /** The given context, with the `now` that the plan was made for. Use it for all other work on this request. */
  readonly context: Context;
  /** Base, search and filter, which share their related rows. */
  readonly where: Executable;
}

/** A query as every executing source reads it. */
export interface ReadPlan extends FilterPlan, PageStart {
  /** Ends with the primary key. */
  readonly sort: readonly SortKey[];
  /** The most rows to give. Absent when every row is wanted. */
  readonly limit?: number;
  readonly load: LoadPlan;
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

/** Adds a path to a plan, and gives the plan of the records at its end. */
export function loadAlong(root: LoadPlan, path: readonly Relationship[]): LoadPlan {
  return path.reduce((plan, relationship) => {
    const inner = plan.related.get(relationship) ?? { values: new Map(), related: new Map() };
    plan.related.set(relationship, inner);
    return inner;
  }, root);
}

function planLoad(resource: Resource, names: readonly string[], context: Context): LoadPlan {
  const root: LoadPlan = { values: new Map(), related: new Map() };
  const scope = { resource, needs: 'public' } as const;
  const loaded = new Map<string, Json[]>();
  for (const name of names) {
    const { field, arguments: args } = parseFieldText(name);
    const ref = resourceAt(resource, field.split('.')) ? undefined : resolveName(scope, field, args);
    const plan = loadAlong(root, ref?.path ?? resolvePath(scope, field.split('.')));
    if (!ref || ref.field.kind === 'attribute') continue;
    assertLoadedOnce(ref, loaded);
    plan.values.set(ref.field.name, inlineRef({ ...ref, path: [], steps: [], type: ref.field }, context));
  }
  return root;
}

function toReadPlan(resource: Resource, query: Query, context: Context): ReadPlan {
  const where = toExecutable(resource, queryCondition(resource, query), context);
  const keys = (query.sort ?? []).flatMap((by) =>
    isBestMatch(resource, by)
      ? bestMatchKeys(resource, query.search ?? '', context)
      : [toSortKey(resolveSort(resource, by), by.direction, by.nils, context)],
  );
  const sort = [...keys, ...primaryKeySort(resource, context)];
  const { limit = resource.page.maxLimit, offset = 0, after: cursor } = query.page ?? {};
  return {
    resource,
    context,
    where,
    sort,
    limit,
    ...(cursor === undefined ? { offset } : readCursor(resource, sort, cursor)),
    load: planLoad(resource, query.load ?? [], context),
  };
}

/** Checks a query against the resource, and resolves its conditions, sort, cursor and `load`. */
export function planRead(resource: Resource, query: Query, context?: Context): Result<ReadPlan> {
  return attempt(() => toReadPlan(resource, query, withNow(context)));
}

/** The conditions alone, for a writer. */
export function planFilter(filter: FilterInput, given?: Context): Result<FilterPlan> {
  return attempt(() => {
    const { resource, root } = expressionToWrite(filter);
    const context = withNow(given);
    return { resource, context, where: toExecutable(resource, root, context) };
  });
}
