// What an offer holds, and the operators under which a condition lists values.
import { factsOf, own } from '@filterform/core/internal';
import { predicates, type Capabilities, type Json, type OperatorName, type Resource, type Target } from 'filterform';
import { describeField, relationshipsAlong } from '../fields/field-info';
import { positiveOf } from '../operators/operator-choices';

/**
 * A finished condition, on its whole path. On related records, a negative operator means that none of them passes the
 * positive one. A target without a field takes `is_empty`, and asks whether there are related records.
 */
export interface OfferedCondition extends Target {
  readonly operator: string;
  readonly value?: Json;
  /** Another field, in place of the value. */
  readonly other?: Target;
}

/** What typed text was taken to mean. */
export interface Offer {
  /** Each list must hold, and it does when any of its conditions does. */
  readonly conditions: readonly (readonly OfferedCondition[])[];
  /** Words to add to the filter's search. */
  readonly search?: string;
}

/** A resource, and what its source can run. */
export interface Ground {
  readonly resource: Resource;
  readonly capabilities: Capabilities;
}

/** The part of a target's path that needs a scope: up to its last to-many step. */
export function scopePathOf(resource: Resource | undefined, { path }: Target): readonly string[] {
  return path.slice(0, relationshipsAlong(resource, path).findLastIndex(({ many }) => many) + 1);
}

/** How many related records a condition asks for, if it is about any, and the operator that each is tested by. */
export function quantified(
  resource: Resource,
  condition: OfferedCondition,
): { readonly quantifier?: 'some' | 'none'; readonly operator: string } {
  const { field, operator, value } = condition;
  if (!scopePathOf(resource, condition).length) return { operator };
  const positive = positiveOf(operator, describeField(resource, condition).ref?.type);
  const isDenied = field === undefined ? value : positive;
  return { quantifier: isDenied ? 'none' : 'some', operator: positive ?? operator };
}

/** The names of the operators that both the schema and the source allow on a target. */
export function operatorsOn({ resource, capabilities }: Ground, target: Target): string[] {
  const type = describeField(resource, target).ref?.type;
  return type ? predicates(resource, type, capabilities).map(({ name }) => name) : [];
}

/** Some values that a field must have one of, or none of. */
export interface Listing {
  readonly values: readonly Json[];
  readonly excluded: boolean;
}

/** The operators that list values, and whether they exclude them. Those for one value come first. */
const EXCLUDES: Readonly<Record<string, boolean>> = {
  ...{ eq: false, type_in: false, any_of: false, in: false, intersects: false, has: false },
  ...{ is_not: true, not_in: true },
} satisfies Partial<Record<OperatorName, boolean>>;

/** On an array these compare the whole of it, and so list nothing. */
const WHOLE_VALUE = new Set(['eq', 'is_not']);

/** Undefined for a condition that says anything else. */
export function listingOf(resource: Resource, condition: OfferedCondition): Listing | undefined {
  const { operator, value } = condition;
  const excluded = own(EXCLUDES, operator);
  const type = describeField(resource, condition).ref?.type;
  if (excluded === undefined || value === undefined || !type) return undefined;
  if (type.items && WHOLE_VALUE.has(operator)) return undefined;
  const values = [value].flat();
  // A nil that matches nothing must not be carried over to an operator that reads it as "(Empty)".
  return values.includes(null) && factsOf(operator).ignoresNil ? undefined : { values, excluded };
}

/** The condition that says a listing, if any allowed operator can. */
export function listingCondition(
  ground: Ground,
  target: Target,
  { values, excluded }: Listing,
): OfferedCondition | undefined {
  const allowed = operatorsOn(ground, target);
  const isArray = !!describeField(ground.resource, target).ref?.type.items;
  const takesList = (name: string): boolean => ground.resource.operators.get(name)?.shape === 'list';
  const operator = Object.keys(EXCLUDES)
    .filter((name) => EXCLUDES[name] === excluded && allowed.includes(name) && !(isArray && WHOLE_VALUE.has(name)))
    .find((name) => values.length === 1 || takesList(name));
  return operator === undefined ? undefined : { ...target, operator, value: takesList(operator) ? values : values[0] };
}
