// Ticks to conditions and back: which values a facet shows as included or excluded.
import { isText, jsonEquals, type Node } from '@filterform/core/internal';
import type { FilterForm, Json, Relationship } from 'filterform';
import { uniqueValues, valueKey, type FacetField } from './facet-field';
import { conditionsOn, replaceConditions, testOn, type Condition, type NewCondition, type Test } from './top-level';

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

/** A condition that is true exactly when a row has any, all or none of some values. */
interface ValueTest {
  readonly kind: FacetMatch | 'none';
  readonly values: readonly Json[];
}

/** Whether the field can be nil where a condition reads it. */
function mayBeNil({ ref }: FacetField): boolean {
  return ref.field.allowNil || ref.field.kind !== 'attribute' || ref.path.length + ref.steps.length > 0;
}

function readTest(field: FacetField, { operator, value }: Test): ValueTest | undefined {
  const { type } = field.ref;
  const list = value as readonly Json[];
  const flag = (values: Json[]): ValueTest => ({ kind: value ? 'any' : 'none', values });
  // Only the derived operators take nil for "(Empty)". To the primitive ones it matches nothing.
  const given = (kind: ValueTest['kind'], values: readonly Json[]): ValueTest | undefined =>
    values.includes(null) ? undefined : { kind, values };
  if (operator === 'any_of' || operator === 'type_in') return { kind: 'any', values: list };
  if (operator === 'not_in') return { kind: 'none', values: list };
  if (operator === 'has_all') return { kind: 'all', values: list };
  if (operator === 'in' || operator === 'intersects') return given('any', list);
  if (operator === 'has') return given('any', [value]);
  if (operator === 'is_empty') return flag(isText(type) ? [null, ''] : [null]);
  if (type.items) return undefined;
  if (operator === 'is_nil') return flag([null]);
  if (operator === 'eq') return given('any', [value]);
  if (operator === 'is_not_distinct_from') return { kind: 'any', values: [value] };
  if (operator === 'is_not' || operator === 'is_distinct_from') return { kind: 'none', values: [value] };
  if (operator !== 'not_eq' || value === null) return undefined;
  return { kind: 'none', values: mayBeNil(field) ? [value, null] : [value] };
}

function negate(field: FacetField, operand: Node, prefix: readonly Relationship[]): ValueTest | undefined {
  const reading = read(field, operand, prefix);
  if (reading?.kind !== 'any') return undefined;
  // `not` is nil where its operand is, so it drops empty rows too. These two are never nil.
  const isTotal = operand.kind === 'exists' || testOn(field, operand, prefix)?.operator === 'is_not_distinct_from';
  if (isTotal || !mayBeNil(field) || reading.values.includes(null)) return { ...reading, kind: 'none' };
  return field.many ? undefined : { kind: 'none', values: [...reading.values, null] };
}

function readInside(field: FacetField, node: Node, prefix: readonly Relationship[]): ValueTest | undefined {
  if (node.kind === 'not') return negate(field, node.operand, prefix);
  if (node.kind === 'exists') {
    const inner = node.condition && read(field, node.condition, [...prefix, ...node.from, ...node.path]);
    if (inner?.kind !== 'any' || node.quantifier === 'every' || !field.scope.length) return undefined;
    return { ...inner, kind: node.quantifier === 'some' ? 'any' : 'none' };
  }
  if ('operands' in node) {
    const readings = node.operands.map((operand) => read(field, operand, prefix));
    if (readings.length === 1) return readings[0];
    return node.kind === 'or' && readings.every((reading) => reading?.kind === 'any')
      ? { kind: 'any', values: readings.flatMap((reading) => reading?.values ?? []) }
      : undefined;
  }
  const test = testOn(field, node, prefix);
  return test && readTest(field, test);
}

function read(field: FacetField, node: Node, prefix: readonly Relationship[] = []): ValueTest | undefined {
  const reading = readInside(field, node, prefix);
  // Said of one related row, "none" and "all" do not mean what they mean of all related rows.
  const isOfOneRow =
    field.scope.length > 0 && (node.kind === 'call' || (node.kind === 'not' && node.operand.kind !== 'exists'));
  return reading?.values.length && (reading.kind === 'any' || !isOfOneRow) ? reading : undefined;
}

type TickedCondition = Condition & ValueTest;

interface Sides {
  readonly including: readonly TickedCondition[];
  readonly excluding: readonly TickedCondition[];
}

/** Ticks can show several conditions together only as "all of". Otherwise they show the first. */
function toSides(field: FacetField, shown: readonly TickedCondition[]): Sides {
  const including = shown.filter(({ kind }) => kind !== 'none');
  const combine =
    field.many && including.every(({ kind, values }) => kind === 'all' || (values.length === 1 && values[0] !== null));
  return {
    including: combine ? including : including.slice(0, 1),
    excluding: shown.filter(({ kind }) => kind === 'none'),
  };
}

function toChoice({ type }: FacetField, { including, excluding }: Sides): FacetChoice {
  const valuesOf = (shown: readonly TickedCondition[]): Json[] =>
    uniqueValues(
      type,
      shown.flatMap(({ values }) => values),
    );
  const included = valuesOf(including);
  const isAll = including.length > 1 || including[0]?.kind === 'all';
  return { included, excluded: valuesOf(excluding), match: isAll ? 'all' : included.length > 1 ? 'any' : undefined };
}

function inspect(
  form: Pick<FilterForm, 'resource' | 'root'>,
  field: FacetField,
): Record<'free' | 'locked', Sides> & { count: number } {
  const conditions = conditionsOn(form, field);
  const shown = conditions.flatMap((condition) => {
    const reading = read(field, condition.node);
    return reading ? [{ ...condition, ...reading }] : [];
  });
  return {
    free: toSides(
      field,
      shown.filter(({ locked }) => !locked),
    ),
    locked: toSides(
      field,
      shown.filter(({ locked }) => locked),
    ),
    count: conditions.length,
  };
}

/** The values of a field that a filter's top-level conditions include and exclude. */
export function readFacetSelection(form: Pick<FilterForm, 'resource' | 'root'>, field: FacetField): FacetSelection {
  const { free, locked, count } = inspect(form, field);
  const shown = [free, locked].flatMap(({ including, excluding }) => [...including, ...excluding]);
  return { ...toChoice(field, free), locked: toChoice(field, locked), hasOthers: shown.length < count };
}

/** The best of the field's operators for "has one of these values", if any can say it. */
function anyOf({ operators, ref, takesEmpty }: FacetField, values: readonly Json[]): NewCondition | undefined {
  if (!takesEmpty && values.includes(null)) return undefined;
  const [first = null] = values;
  const single = values.length === 1 && first !== null ? (ref.type.items ? 'has' : 'eq') : '';
  const lists = ['type_in', 'any_of', ...(values.includes(null) ? [] : ['in', 'intersects'])];
  const operator = (ref.type.type === 'boolean' ? [single, ...lists] : [...lists, single]).find((name) =>
    operators.has(name),
  );
  return operator === undefined ? undefined : { operator, value: operator === single ? first : values };
}

function including(field: FacetField, { included, match }: FacetChoice): (NewCondition | undefined)[] {
  if (!included.length) return [];
  if (match !== 'all' || !field.many || included.includes(null)) return [anyOf(field, included)];
  if (!field.scope.length && field.operators.has('has_all')) return [{ operator: 'has_all', value: included }];
  return included.map((value) => anyOf(field, [value]));
}

function excluding(field: FacetField, values: readonly Json[]): (NewCondition | undefined)[] {
  if (!values.length) return [];
  if (!field.scope.length) return [field.operators.has('not_in') ? { operator: 'not_in', value: values } : undefined];
  const positive = (field.scopes?.includes('none') ?? true) ? anyOf(field, values) : undefined;
  return [positive && { ...positive, quantifier: 'none' }];
}

/** What the field's operators and the source let a facet offer. */
export function abilitiesOf(field: FacetField): Record<'one' | 'several' | 'empty' | 'exclude', boolean> {
  return {
    one: !!anyOf(field, [0]),
    several: !!anyOf(field, [0, 1]),
    empty: !!anyOf(field, [null]),
    exclude: !!excluding(field, [0])[0],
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
  const { free } = inspect(form, field);
  const current = toChoice(field, free);
  const next = change(current);
  const sides = [
    [free.including, including(field, current), including(field, next)],
    [free.excluding, excluding(field, current.excluded), excluding(field, next.excluded)],
  ] as const;
  const changed = sides.filter(([, before, after]) => !jsonEquals(before, after));
  if (changed.some(([, , after]) => after.includes(undefined))) return form;
  return changed.reduce(
    (edited, [old, , after]) => replaceConditions(edited, field, old, after as NewCondition[]),
    form,
  );
}

/** How one value is ticked in a facet. */
export type FacetValueState = 'included' | 'excluded' | 'off';

export function valueStateOf({ type }: FacetField, { included, excluded }: FacetChoice, value: Json): FacetValueState {
  const isIt = (other: Json): boolean => valueKey(type, other) === valueKey(type, value);
  return excluded.some(isIt) ? 'excluded' : included.some(isIt) ? 'included' : 'off';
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
