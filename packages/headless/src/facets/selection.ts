// Ticks to conditions and back: which values a facet shows as included or excluded.
import { jsonEquals } from '@filterform/core/internal';
import type { FilterForm, Json, OperatorName } from 'filterform';
import { uniqueValues, valueKey, type FacetField } from './facet-field';
import { conditionsOn, replaceConditions, type NewCondition, type TopLevelCondition } from './top-level';
import { valueTestOf, type ValueTest } from './value-tests';

/** Whether a row needs any of the ticked values, or all of them. */
export type FacetMatch = 'any' | 'all';

/** What users have chosen in a facet. Nil stands for "(Empty)". */
export interface FacetChoice {
  readonly included: readonly Json[];
  readonly excluded: readonly Json[];
  /** Undefined when the conditions do not say, as with no value at all. */
  readonly match?: FacetMatch;
}

/** What a list facet shows of a filter. */
export interface FacetSelection extends FacetChoice {
  /** Set by the app, and not part of `included` and `excluded`. */
  readonly locked: FacetChoice;
  /** Whether a condition on the field applies that ticks cannot show. */
  readonly hasOthers: boolean;
}

type TickedCondition = TopLevelCondition & ValueTest;

/** The conditions behind a facet's ticks, and those behind its crosses. */
interface Sides {
  readonly including: readonly TickedCondition[];
  readonly excluding: readonly TickedCondition[];
}

/** Whether a condition requires each of its values, as one with a single value does. */
function requiresEach({ kind, values }: ValueTest): boolean {
  return kind === 'all' || (values.length === 1 && values[0] !== null);
}

/** Ticks can show several conditions together only as "all of". Otherwise they show the first. */
function toSides(field: FacetField, ticked: readonly TickedCondition[]): Sides {
  const including = ticked.filter(({ kind }) => kind !== 'none');
  const isAllOf = field.many && including.every(requiresEach);
  return {
    including: isAllOf ? including : including.slice(0, 1),
    excluding: ticked.filter(({ kind }) => kind === 'none'),
  };
}

function valuesIn({ type }: FacetField, conditions: readonly TickedCondition[]): Json[] {
  const values = conditions.flatMap((condition) => condition.values);
  return uniqueValues(type, values);
}

function toChoice(field: FacetField, { including, excluding }: Sides): FacetChoice {
  const included = valuesIn(field, including);
  const excluded = valuesIn(field, excluding);
  if (including.length > 1 || including[0]?.kind === 'all') return { included, excluded, match: 'all' };
  return { included, excluded, match: included.length > 1 ? 'any' : undefined };
}

interface SortedConditions {
  /** What users may change. */
  readonly free: Sides;
  readonly locked: Sides;
  /** How many conditions there are on the field, whether ticks can show them or not. */
  readonly count: number;
}

function sortConditions(form: Pick<FilterForm, 'resource' | 'root'>, field: FacetField): SortedConditions {
  const conditions = conditionsOn(form, field);
  const ticked = conditions.flatMap((condition) => {
    const test = valueTestOf(field, condition.node);
    return test ? [{ ...condition, ...test }] : [];
  });
  const free = ticked.filter((condition) => !condition.locked);
  const locked = ticked.filter((condition) => condition.locked);
  return { free: toSides(field, free), locked: toSides(field, locked), count: conditions.length };
}

/** The values of a field that a filter's top-level conditions include and exclude. */
export function readFacetSelection(form: Pick<FilterForm, 'resource' | 'root'>, field: FacetField): FacetSelection {
  const { free, locked, count } = sortConditions(form, field);
  const shown = [free, locked].flatMap(({ including, excluding }) => [...including, ...excluding]);
  return { ...toChoice(field, free), locked: toChoice(field, locked), hasOthers: shown.length < count };
}

/** The best of the field's operators for "has one of these values", if any can say it. */
function anyOf({ operators, ref, takesEmpty }: FacetField, values: readonly Json[]): NewCondition | undefined {
  if (!takesEmpty && values.includes(null)) return undefined;
  const [first = null] = values;
  const listOperators: OperatorName[] = ['type_in', 'any_of'];
  // These two would ignore "(Empty)".
  if (!values.includes(null)) listOperators.push('in', 'intersects');
  const asList = listOperators.map((operator) => ({ operator, value: values }));
  const isLone = values.length === 1 && first !== null;
  const asOne = isLone ? [{ operator: ref.type.items ? 'has' : 'eq', value: first }] : [];
  // A list keeps its operator as ticks come and go. A boolean reads better as "is true".
  const candidates: NewCondition[] = ref.type.type === 'boolean' ? [...asOne, ...asList] : [...asList, ...asOne];
  return candidates.find(({ operator }) => operators.has(operator));
}

/** Conditions to write. One is undefined where the field's operators cannot say what is asked. */
type Wanted = (NewCondition | undefined)[];

function conditionsIncluding(field: FacetField, { included, match }: FacetChoice): Wanted {
  if (!included.length) return [];
  if (match !== 'all' || !field.many || included.includes(null)) return [anyOf(field, included)];
  if (!field.scope.length && field.operators.has('has_all')) return [{ operator: 'has_all', value: included }];
  return included.map((value) => anyOf(field, [value]));
}

function conditionsExcluding(field: FacetField, values: readonly Json[]): Wanted {
  if (!values.length) return [];
  if (!field.scope.length) return [field.operators.has('not_in') ? { operator: 'not_in', value: values } : undefined];
  // Of related rows, "not these" means that none of them has one.
  const allowsNone = field.scopes?.includes('none') ?? true;
  const positive = allowsNone ? anyOf(field, values) : undefined;
  return [positive && { ...positive, quantifier: 'none' }];
}

/** What the field's operators and the source let a facet offer. It is found by trying, and any value will do. */
export function abilitiesOf(field: FacetField): Record<'one' | 'several' | 'empty' | 'exclude', boolean> {
  return {
    one: !!anyOf(field, [0]),
    several: !!anyOf(field, [0, 1]),
    empty: !!anyOf(field, [null]),
    exclude: !!conditionsExcluding(field, [0])[0],
  };
}

/**
 * Rewrites the conditions that the facet shows, and only the side that changed. Every other condition stays.
 * A choice that the field's operators cannot say changes nothing.
 */
export function writeFacetSelection<F extends FilterForm>(
  form: F,
  field: FacetField,
  change: (current: FacetChoice) => FacetChoice,
): F {
  const { free } = sortConditions(form, field);
  const current = toChoice(field, free);
  const next = change(current);
  const sides = [
    { old: free.including, before: conditionsIncluding(field, current), after: conditionsIncluding(field, next) },
    {
      old: free.excluding,
      before: conditionsExcluding(field, current.excluded),
      after: conditionsExcluding(field, next.excluded),
    },
  ];
  let edited = form;
  for (const { old, before, after } of sides) {
    if (jsonEquals(before, after)) continue;
    if (!after.every((condition) => condition !== undefined)) return form;
    edited = replaceConditions(edited, field, old, after);
  }
  return edited;
}

/** How one value is ticked in a facet. */
export type FacetValueState = 'included' | 'excluded' | 'off';

/** A value that is both included and excluded matches no row, so it counts as excluded. */
export function valueStateOf({ type }: FacetField, { included, excluded }: FacetChoice, value: Json): FacetValueState {
  const isIt = (other: Json): boolean => valueKey(type, other) === valueKey(type, value);
  if (excluded.some(isIt)) return 'excluded';
  return included.some(isIt) ? 'included' : 'off';
}

/** A choice with one value ticked differently, to return from the `change` of `writeFacetSelection`. */
export function withValueState(
  { type }: FacetField,
  choice: FacetChoice,
  value: Json,
  state: FacetValueState,
): FacetChoice {
  const key = valueKey(type, value);
  const next = (side: 'included' | 'excluded'): Json[] =>
    state === side
      ? uniqueValues(type, [...choice[side], value])
      : choice[side].filter((other) => valueKey(type, other) !== key);
  return { ...choice, included: next('included'), excluded: next('excluded') };
}
