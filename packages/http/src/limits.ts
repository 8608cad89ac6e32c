import { operandsOf, readsOf, pathName, type Node } from '@filterform/core/expression/node';
import { resolveName, resolvePath } from '@filterform/core/expression/reference';
import { follow } from '@filterform/core/form/target';
import { compact, isList, quote, toJsonText } from '@filterform/core/json';
import { resolveFacet } from '@filterform/core/query/facet-plan';
import { searchTerms, type Query } from '@filterform/core/query/query';
import { parseFieldText } from '@filterform/core/query/sort-text';
import type { FacetQuery } from '@filterform/core/query/source';
import { fail } from '@filterform/core/result';
import type { Relationship, Resource } from '@filterform/core/schema/resource';

/** What one request may ask for. */
export interface HandlerLimits {
  /** Defaults to 1,048,576. */
  readonly bodyBytes: number;
  /** Rows in a page, and the size of the page that a query without one gets. Defaults to 1,000. */
  readonly pageSize: number;
  /** Facets and histograms together. Defaults to 32. */
  readonly facets: number;
  /** Values listed for one facet, besides the selected ones. Defaults to 1,000. */
  readonly facetValues: number;
  /** Names in `load`. Defaults to 32. */
  readonly loads: number;
  /** Conditions, function calls, search terms and sorters, and one for each 100 characters of a value. Defaults to 500. */
  readonly complexity: number;
  /** To-many relationships whose rows multiply with each other. Defaults to 2. */
  readonly toManySteps: number;
  /** Milliseconds for the source to answer. Defaults to 10,000. */
  readonly timeout: number;
}

const DEFAULT_LIMITS: HandlerLimits = {
  bodyBytes: 1_048_576,
  pageSize: 1000,
  facets: 32,
  facetValues: 1000,
  loads: 32,
  complexity: 500,
  toManySteps: 2,
  timeout: 10_000,
};

/** The defaults, with the given limits in their place. A wrong one throws. */
export function toLimits(given: Partial<HandlerLimits> = {}): HandlerLimits {
  const limits = { ...DEFAULT_LIMITS, ...compact(given) };
  for (const [name, limit] of Object.entries(limits)) {
    if (!Object.hasOwn(DEFAULT_LIMITS, name) || !(limit === Infinity || (Number.isSafeInteger(limit) && limit >= 0))) {
      const names = Object.keys(DEFAULT_LIMITS).join(', ');
      throw new TypeError(`"${name}" is not a limit with a whole number from 0, or Infinity. Use: ${names}.`);
    }
  }
  return limits;
}

function atMost(amount: number, most: number, what: string): void {
  if (amount > most) fail('limit_exceeded', `This server allows at most ${most} ${what}. Ask for fewer.`);
}

const sum = (amounts: readonly number[]): number => amounts.reduce((total, amount) => total + amount, 0);
const bulk = (value: unknown): number => Math.floor(toJsonText(value).length / 100);
const toManyIn = (path: readonly Relationship[]): number => path.filter(({ many }) => many).length;

function hasJoin(node: Node): boolean {
  return (node.kind === 'call' && node.name === 'string_join') || operandsOf(node).some(hasJoin);
}

/** Roughly the work that a node takes for each row. */
function complexityOf(resource: Resource, node: Node): number {
  if (node.kind === 'literal') return bulk(node.value);
  if (node.kind === 'ref') return bulk(node.arguments);
  if (node.kind === 'exists') return 1 + (node.condition ? complexityOf(resource, node.condition) : 0);
  const parts = operandsOf(node).map((operand) => complexityOf(resource, operand));
  if (node.kind !== 'call') return Math.max(parts.length - 1, sum(parts));
  const [subject, value] = node.args;
  const plain = value?.kind === 'literal' ? value.value : undefined;
  // Joining is the one function whose result can be many times as long as its arguments.
  const isShort = !value || (typeof plain === 'string' && plain.length <= 10);
  if (node.name === 'string_join' && (!isShort || (subject && hasJoin(subject)))) {
    fail(
      'limit_exceeded',
      'This server runs "string_join" only with a plain separator of up to 10 characters, and not inside itself. Simplify the formula.',
    );
  }
  const operator = resource.operators.get(node.name);
  if (!operator) return 1 + parts.length + sum(parts);
  const [ofSubject = 0, ofValue = 0] = parts;
  if (node.name === 'has_all' && isList(plain)) return Math.max(1, plain.length) * (1 + ofSubject);
  // A derived operator repeats its subject. A list of options is looked up, not walked.
  return 1 + ofSubject * (operator.derived ? 3 : 1) + (operator.shape === 'list' && isList(plain) ? 0 : ofValue);
}

/** Bare to-many paths are joined with each other, and a scope's rows are visited for each such combination. */
function toManyStepsOf(conditions: readonly Node[]): number {
  const reads = conditions.flatMap((condition) => readsOf(condition));
  const joins = reads
    .map((read) => (read.kind === 'ref' ? read.path : read.from))
    .flatMap((path) => path.flatMap(({ many }, index) => (many ? [pathName(path.slice(0, index + 1))] : [])));
  const scopes = reads.map((read) =>
    read.kind === 'exists' ? toManyIn(read.path) + toManyStepsOf(read.condition ? [read.condition] : []) : 0,
  );
  return new Set(joins).size + scopes.reduce((most, steps) => Math.max(most, steps), 0);
}

function checkConditions(resource: Resource, { base, filter, search, sort = [] }: Query, limits: HandlerLimits): void {
  const conditions = [base, filter].flatMap((expression) => expression?.root ?? []);
  const extras = [...searchTerms(search), ...sort.map((sorter) => sorter.arguments)].map((part) => 1 + bulk(part));
  const complexity = sum([...conditions.map((condition) => complexityOf(resource, condition)), ...extras]);
  atMost(
    complexity,
    limits.complexity,
    'conditions, calls, search terms and sorters, where a long value counts as several',
  );
  atMost(toManyStepsOf(conditions), limits.toManySteps, 'to-many relationships inside or joined with each other');
}

/** The relationships that a name in `load` goes through. */
export function loadPath(resource: Resource, name: string): readonly Relationship[] {
  const { field, arguments: args } = parseFieldText(name);
  const scope = { resource, needs: 'public' } as const;
  return follow(resource, field.split('.'))
    ? resolvePath(scope, field.split('.'))
    : resolveName(scope, field, args).path;
}

/** The query to run: the given one, with a page unless pages have no limit. `lists` are the to-many paths that may be loaded. */
export function limitRead(resource: Resource, query: Query, limits: HandlerLimits, lists: readonly string[]): Query {
  const largest = Math.min(limits.pageSize, resource.page.maxLimit ?? Infinity);
  const { load = [], page = largest === Infinity ? undefined : { limit: largest } } = query;
  checkConditions(resource, query, limits);
  atMost(page?.limit ?? 0, limits.pageSize, 'rows in a page');
  atMost(sum(load.map((name) => 1 + bulk(name))), limits.loads, 'names to load');
  for (const name of load) {
    const path = loadPath(resource, name);
    const list = pathName(path.slice(0, path.findLastIndex(({ many }) => many) + 1));
    if (list && !lists.some((allowed) => `${allowed}.`.startsWith(`${list}.`))) {
      fail(
        'limit_exceeded',
        `This server does not load the list ${quote(list)}. Name it in the handler's "loadLists".`,
      );
    }
  }
  return compact({ ...query, page });
}

export function limitFacets(resource: Resource, query: FacetQuery, limits: HandlerLimits): FacetQuery {
  const { fields, ranges = [], limit = Math.min(100, limits.facetValues) } = query;
  const names = [...fields, ...ranges.map(({ field }) => field)];
  checkConditions(resource, query, limits);
  atMost(sum(names.map((name) => 1 + bulk(name))), limits.facets, 'facets and histograms');
  atMost(limit, limits.facetValues, 'values for each facet');
  for (const name of names) {
    atMost(toManyIn(resolveFacet(resource, name).path), limits.toManySteps, 'to-many relationships in a facet');
  }
  return { ...query, limit };
}
