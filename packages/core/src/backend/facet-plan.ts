// The same as plan.ts for facets: which rows each one counts, and where its values come from.
import { withNow, type Context } from '../base/context';
import { inlineRef, toExecutable, type Executable } from '../expression/executable';
import { memberGuards } from '../expression/lower';
import { join, operandsOf, readsOf, refName, type Node, type Ref } from '../expression/node';
import { resolveName } from '../expression/reference';
import { isList, own, toJsonText, type Json } from '../base/json';
import { withinLimit } from '../base/limits';
import { factsOf, optionType } from '../operators/table';
import { attempt, fail, type Result } from '../base/result';
import type { Field, Relationship, Resource, ValueType } from '../model/resource';
import { isDated, isNumeric, isScalar } from '../values/families';
import { stageConditions } from '../query/conditions';
import { parseFieldText } from '../syntax/sort-text';
import type { FacetQuery, RangeRequest } from '../query/source';

/** Where a facet's values come from, and which rows it counts. */
export interface FieldPlan {
  /** As it was asked for. */
  readonly name: string;
  readonly ref: Ref;
  /** The path up to its last to-many step. A row counts once for each distinct value among these related rows. */
  readonly through: readonly Relationship[];
  /** Read from a `through` row, as are `guard` and `label`. An array gives its items, and a union its member's name. */
  readonly value: Executable;
  /** Only rows where this is true count: those that are the union member which holds the value. */
  readonly guard?: Executable;
  /** Indexes into the plan's `conditions` of those that are on this field alone, and so do not apply. */
  readonly own: readonly number[];
}

/** A facet that lists values with their counts. */
export interface ValuesPlan extends FieldPlan {
  /** The type of each listed value. */
  readonly type: ValueType;
  readonly label?: Executable;
  /** Always listed, with a count of 0 if need be. */
  readonly selected: readonly Json[];
  readonly search?: string;
  /** Gives the same for texts that `search` takes for the same. By default they differ only in case. */
  readonly fold?: (text: string) => string;
}

/** A histogram. */
export interface RangePlan extends FieldPlan, Required<Omit<RangeRequest, 'field'>> {}

/** A facet query as every executing source reads it. Conditions that apply together share their related rows. */
export interface FacetPlan {
  /** The given context, with the `now` that the plan was made for. */
  readonly context: Context;
  readonly base: readonly Executable[];
  readonly search: readonly Executable[];
  /** The filter's top-level conditions. */
  readonly conditions: readonly Executable[];
  readonly limit: number;
  readonly facets: readonly ValuesPlan[];
  readonly ranges: readonly RangePlan[];
}

const keyOf = (ref: Ref, prefix: readonly Relationship[] = []): string =>
  refName({ ...ref, path: [...prefix, ...ref.path] }) + toJsonText(ref.arguments);

/** The fields that a condition reads. A scope that tests only existence counts as a field of its own. */
function keysIn(node: Node, prefix: readonly Relationship[] = []): string[] {
  return readsOf(node).flatMap((read) =>
    read.kind === 'ref'
      ? [keyOf(read, prefix)]
      : read.condition
        ? keysIn(read.condition, [...prefix, ...read.from, ...read.path])
        : [''],
  );
}

/** The values that a condition names, which its facet lists even when no row has them. */
function selectedIn(node: Node): Json[] {
  if (node.kind === 'exists') return node.condition ? selectedIn(node.condition) : [];
  if (node.kind !== 'call') return operandsOf(node).flatMap(selectedIn);
  const [subject, operand] = node.args;
  if (subject?.kind !== 'ref' || operand?.kind !== 'literal') return [];
  const { family } = factsOf(node.name);
  if (family === 'emptiness') return operand.value ? [null] : [];
  if (family !== 'choice') return [];
  return isList(operand.value) ? (operand.value as Json[]) : [operand.value];
}

/** An `or` or negated root is one condition. */
export function topLevelConditions(root: Node | undefined): readonly Node[] {
  return !root ? [] : root.kind === 'and' ? root.operands : [root];
}

export function resolveFacet(resource: Resource, name: string): Ref {
  const { field, arguments: args } = parseFieldText(name);
  return resolveName({ resource }, field, args);
}

/** The field that names the record, when `ref` is a related record's key. */
export function labelOf({ path, owner, field, steps }: Ref): Ref | undefined {
  const isKey = path.length > 0 && !steps.length && owner.primaryKey.length === 1 && owner.primaryKey[0] === field.name;
  if (!isKey || owner.labelField === undefined) return undefined;
  const label = attempt(() => resolveName({ resource: owner, needs: 'public' }, owner.labelField ?? ''));
  return label.ok && !label.value.path.some(({ many }) => many)
    ? { ...label.value, path: [...path, ...label.value.path] }
    : undefined;
}

function wholeNumber(what: string, value: number, most: number): number {
  return Number.isInteger(value) && value >= 0 && value <= most
    ? value
    : fail('invalid_value', `A facet's ${what} is a whole number from 0 to ${most}.`);
}

function toFacetPlan(resource: Resource, query: FacetQuery, context: Context): FacetPlan {
  const { fields, ranges = [], valueSearch, limit = 100 } = query;
  withinLimit('components', fields.length + ranges.length);
  const { base, search, filter } = stageConditions(resource, query);
  const conditions = topLevelConditions(filter);
  const keys = conditions.map((condition) => new Set(keysIn(condition)));
  const run = (node: Node): Executable => toExecutable(resource, node, context);

  const planField = (name: string): FieldPlan => {
    const ref = resolveFacet(resource, name);
    const through = ref.path.slice(0, ref.path.findLastIndex(({ many }) => many) + 1);
    const local = { ...ref, path: ref.path.slice(through.length) };
    const guards = memberGuards(local);
    const owned = keys.flatMap((read, index) => (read.size === 1 && read.has(keyOf(ref)) ? [index] : []));
    return {
      name,
      ref,
      through,
      value: inlineRef(local, context),
      guard: guards.length ? run(join('and', guards)) : undefined,
      own: owned,
    };
  };
  const planValues = (name: string): ValuesPlan => {
    const plan = planField(name);
    const type = optionType(plan.ref.type);
    const parts = [...(plan.ref.type.members?.values() ?? [])];
    if (!isScalar(type) || parts.some((member: Field) => !member.public))
      fail('not_filterable', `"${name}" has no values to count. Name a field inside it.`, { culprit: name });
    const label = labelOf(plan.ref);
    const selected = [...new Set(plan.own.flatMap((index) => selectedIn(conditions[index] as Node)))];
    const text = own(valueSearch, name)?.trim();
    return {
      ...plan,
      type,
      selected,
      search: text || undefined,
      label: label && inlineRef({ ...label, path: label.path.slice(plan.through.length) }, context),
    };
  };
  const planRange = ({ field, buckets = 24, scale = 'linear' }: RangeRequest): RangePlan => {
    const plan = planField(field);
    if (!isNumeric(plan.ref.type) && !isDated(plan.ref.type))
      fail('not_filterable', `"${field}" has no range. Use a number or a date.`, { culprit: field });
    return { ...plan, buckets: Math.max(1, wholeNumber('bucket count', buckets, 200)), scale };
  };
  return {
    context,
    base: base.map(run),
    search: search.map(run),
    conditions: conditions.map(run),
    limit: wholeNumber('limit', limit, Number.MAX_SAFE_INTEGER),
    facets: [...new Set(fields)].map(planValues),
    ranges: ranges.map(planRange),
  };
}

/** Checks a facet query against the resource, and resolves its conditions and fields. */
export function planFacets(resource: Resource, query: FacetQuery, context?: Context): Result<FacetPlan> {
  return attempt(() => toFacetPlan(resource, query, withNow(context)));
}
