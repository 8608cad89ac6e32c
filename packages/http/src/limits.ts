// What one request may ask of the handler, and the checks that hold a parsed query to it.
import {
  compact,
  fail,
  resourceAt,
  parseFieldText,
  pathName,
  quote,
  resolveFacet,
  resolvePath,
} from '@filterform/core/internal';
import type { FacetQuery, Query, Relationship, Resource } from 'filterform';
import { resolveName } from 'filterform/backend';
import { complexityOf, weightOfAll } from './complexity';
import { multiplyingSteps, multiplyingStepsAlong } from './to-many';

/** What one request may ask for. */
export interface HandlerLimits {
  /** Defaults to 1,048,576. */
  readonly bodyBytes: number;
  /** Items in all the lists of a request together. Defaults to 50,000. */
  readonly listValues: number;
  /** Rows in a page, and the size of the page that a query without one gets. Defaults to 1,000. */
  readonly pageSize: number;
  /** Facets and histograms together. Defaults to 32. */
  readonly facets: number;
  /** Values listed for one facet, besides the selected ones. Defaults to 1,000. */
  readonly facetValues: number;
  /** Names in `load`. Defaults to 32. */
  readonly loads: number;
  /**
   * Conditions, function calls, search terms and sorters, and one for each 100 characters of a value. Defaults to 500.
   * Each facet tests the conditions again, and together they may come to four times this.
   */
  readonly complexity: number;
  /** To-many relationships whose rows multiply with each other. Defaults to 2. */
  readonly toManySteps: number;
  /** The JSON that a source may give. Defaults to 16,777,216. */
  readonly replyBytes: number;
  /** Values in a reply from PostgreSQL, those of related rows included. One row may hold a tenth. Defaults to 500,000. */
  readonly replyValues: number;
  /** Milliseconds for checking and answering a request. Defaults to 10,000. */
  readonly timeout: number;
}

const DEFAULT_LIMITS: HandlerLimits = {
  bodyBytes: 1_048_576,
  listValues: 50_000,
  pageSize: 1000,
  facets: 32,
  facetValues: 1000,
  loads: 32,
  complexity: 500,
  toManySteps: 2,
  replyBytes: 16_777_216,
  replyValues: 500_000,
  timeout: 10_000,
};

/** How many times `complexity` the conditions of all facets may come to. */
const FACET_ALLOWANCE = 4;

/** The defaults, with the given limits in their place. A wrong one throws. */
export function toLimits(given: Partial<HandlerLimits> = {}): HandlerLimits {
  // Whoever allows a longer body does so for longer lists.
  const growth = Math.max(1, (given.bodyBytes ?? 0) / DEFAULT_LIMITS.bodyBytes);
  const listValues = Math.ceil(DEFAULT_LIMITS.listValues * growth);
  const limits = { ...DEFAULT_LIMITS, listValues, ...compact(given) };
  for (const [name, limit] of Object.entries(limits)) {
    const isAmount = limit === Infinity || (Number.isSafeInteger(limit) && limit >= 0);
    if (!isAmount || !Object.hasOwn(DEFAULT_LIMITS, name)) {
      const names = Object.keys(DEFAULT_LIMITS).join(', ');
      throw new TypeError(`"${name}" is not a limit with a whole number from 0, or Infinity. Use: ${names}.`);
    }
  }
  return limits;
}

const COUNTED = {
  listValues: 'values in the lists of a request',
  pageSize: 'rows in a page',
  facets: 'facets and histograms',
  facetValues: 'values for each facet',
  loads: 'names to load',
  complexity: 'conditions, calls, search terms and sorters, where a long value counts as several',
  replyBytes: 'bytes in a reply',
} as const;

function refuseOver(most: number, what: string, advice: string, option: keyof HandlerLimits): never {
  const wayOut = `${advice}, or raise the handler's "limits.${option}"`;
  return fail('limit_exceeded', `This server allows at most ${most} ${what}. ${wayOut}.`);
}

/** Fails when an amount is past one of the limits. */
export function assertWithin(limits: HandlerLimits, option: keyof typeof COUNTED, amount: number): void {
  if (amount > limits[option]) refuseOver(limits[option], COUNTED[option], 'Ask for fewer', option);
}

function assertFewSteps(limits: HandlerLimits, steps: readonly Relationship[], advice: string): void {
  if (steps.length <= limits.toManySteps) return;
  const names = steps.map(({ name }) => quote(name)).join(', ');
  const what = `to-many relationships whose rows multiply, and this request has ${steps.length}: ${names}`;
  refuseOver(limits.toManySteps, what, advice, 'toManySteps');
}

/** Checks base, search, filter and sort, and gives their complexity. */
function checkConditions(resource: Resource, query: Query, limits: HandlerLimits): number {
  const complexity = complexityOf(resource, query);
  assertWithin(limits, 'complexity', complexity);
  const conditions = [query.base, query.filter].flatMap((expression) => expression?.root ?? []);
  const advice = 'Test each in a scope of its own, side by side, as in "exists(a, …) and exists(b, …)"';
  assertFewSteps(limits, multiplyingSteps(conditions), advice);
  return complexity;
}

/** The relationships that a name in `load` goes through. */
export function loadPath(resource: Resource, name: string): readonly Relationship[] {
  const { field, arguments: args } = parseFieldText(name);
  const scope = { resource, needs: 'public' } as const;
  const isRelationship = resourceAt(resource, field.split('.')) !== undefined;
  return isRelationship ? resolvePath(scope, field.split('.')) : resolveName(scope, field, args).path;
}

function assertLoadable(path: readonly Relationship[], loadLists: readonly string[]): void {
  const list = pathName(path.slice(0, path.findLastIndex(({ many }) => many) + 1));
  if (!list || loadLists.some((allowed) => `${allowed}.`.startsWith(`${list}.`))) return;
  fail('limit_exceeded', `This server does not load the list ${quote(list)}. Name it in the handler's "loadLists".`);
}

/** The query to run: the given one, with a page unless pages have no limit. */
export function limitRead(
  resource: Resource,
  query: Query,
  limits: HandlerLimits,
  loadLists: readonly string[],
): Query {
  const largest = Math.min(limits.pageSize, resource.page.maxLimit ?? Infinity);
  const { load = [], page = largest === Infinity ? undefined : { limit: largest } } = query;
  checkConditions(resource, query, limits);
  assertWithin(limits, 'pageSize', page?.limit ?? 0);
  assertWithin(limits, 'loads', weightOfAll(load));
  for (const name of load) assertLoadable(loadPath(resource, name), loadLists);
  return compact({ ...query, page });
}

/** The facet query to run: the given one, with a limit on its values. */
export function limitFacets(resource: Resource, query: FacetQuery, limits: HandlerLimits): FacetQuery {
  const { fields, ranges = [], limit = Math.min(100, limits.facetValues) } = query;
  const names = [...fields, ...ranges.map(({ field }) => field)];
  const complexity = checkConditions(resource, query, limits);
  assertWithin(limits, 'facets', weightOfAll(names));
  assertWithin(limits, 'facetValues', limit);
  const allowance = limits.complexity * FACET_ALLOWANCE;
  if (complexity * names.length > allowance) {
    const what = 'conditions, counted once for each facet and histogram';
    refuseOver(allowance, what, 'Ask for fewer facets at a time', 'complexity');
  }
  for (const name of names) {
    assertFewSteps(limits, multiplyingStepsAlong(resolveFacet(resource, name).path), 'Count a nearer field');
  }
  return { ...query, limit };
}
