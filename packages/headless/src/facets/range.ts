// A range facet's two ends to conditions and back.
import { DAY_MS, factsOf, isDay, jsonEquals, type Node } from '@filterform/core/internal';
import type { FilterForm, Json, Relationship, ValueType } from 'filterform';
import type { FacetField } from './facet-field';
import { conditionsOn, replaceConditions, testOn, type Condition, type NewCondition, type Test } from './top-level';

/** Both ends are included. Nil leaves an end open. */
export type RangeEnds = readonly [from: Json, to: Json];

/** What a range facet shows of a filter. */
export interface FacetRangeSelection {
  readonly range: RangeEnds;
  /** The range is the app's, and users cannot change it. */
  readonly locked: boolean;
  /** Whether a condition on the field applies that the range does not show. */
  readonly hasOthers: boolean;
}

export const OPEN: RangeEnds = [null, null];

export function addDays(day: string, days: number): string {
  return new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10);
}

/** The nearest value past a strict bound. Only whole numbers and days have one. */
function neighbour(type: ValueType, value: Json, step: 1 | -1): Json | undefined {
  if (isDay(value)) return addDays(value as string, step);
  return type.type === 'integer' && typeof value === 'number' && Number.isSafeInteger(value + step)
    ? value + step
    : undefined;
}

function readTest({ type }: FacetField, { operator, value }: Test): RangeEnds | undefined {
  if (value === null) return undefined;
  if (operator === 'between') return jsonEquals(value, OPEN) ? undefined : (value as unknown as RangeEnds);
  // The day operators widen an instant to its day, which a pair does only for a bare day.
  if (factsOf(operator).family === 'day' && !isDay(value)) return undefined;
  if (operator === 'eq' || operator === 'on') return [value, value];
  if (operator === 'greater_than_or_equal' || operator === 'on_or_after') return [value, null];
  if (operator === 'less_than_or_equal' || operator === 'on_or_before') return [null, value];
  if (operator === 'greater_than' || operator === 'after') {
    const from = neighbour(type, value, 1);
    return from === undefined ? undefined : [from, null];
  }
  const to = operator === 'less_than' || operator === 'before' ? neighbour(type, value, -1) : undefined;
  return to === undefined ? undefined : [null, to];
}

/** Undefined when both set the same end. */
function merge(left: RangeEnds | undefined, right: RangeEnds | undefined): RangeEnds | undefined {
  if (!left || !right || left.some((end, side) => end !== null && right[side] !== null)) return undefined;
  return [left[0] ?? right[0], left[1] ?? right[1]];
}

function read(field: FacetField, node: Node, prefix: readonly Relationship[] = []): RangeEnds | undefined {
  if (node.kind === 'exists') {
    const path = [...prefix, ...node.from, ...node.path];
    return node.quantifier === 'some' && node.condition ? read(field, node.condition, path) : undefined;
  }
  if ('operands' in node) {
    const ranges = node.operands.map((operand) => read(field, operand, prefix));
    // Two scopes may be met by two different related rows.
    const isOneRow = node.kind === 'and' && node.operands.every(({ kind }) => kind === 'call');
    return ranges.length === 1 || isOneRow ? ranges.reduce(merge) : undefined;
  }
  const test = testOn(field, node, prefix);
  return test && readTest(field, test);
}

function inspect(
  form: Pick<FilterForm, 'resource' | 'root'>,
  field: FacetField,
): FacetRangeSelection & { shown: Condition[] } {
  const conditions = conditionsOn(form, field);
  const readable = conditions.filter(({ node }) => read(field, node));
  const locked = form.root.locked || (readable.length > 0 && readable.every((condition) => condition.locked));
  const shown: Condition[] = [];
  let range = OPEN;
  for (const condition of readable) {
    const merged = merge(range, read(field, condition.node));
    if (!merged || condition.locked !== locked || (field.scope.length && shown.length)) continue;
    range = merged;
    shown.push(condition);
  }
  return { range, locked, shown, hasOthers: shown.length < conditions.length };
}

/** The range that a filter's top-level conditions put on a field. */
export function readFacetRange(form: Pick<FilterForm, 'resource' | 'root'>, field: FacetField): FacetRangeSelection {
  const { range, locked, hasOthers } = inspect(form, field);
  return { range, locked, hasOthers };
}

/** Replaces the conditions that the range shows with one `between`. Every other condition stays. */
export function writeFacetRange<F extends FilterForm>(form: F, field: FacetField, next: RangeEnds): F {
  const { range, locked, shown } = inspect(form, field);
  if (locked || jsonEquals(range, next)) return form;
  const wanted: NewCondition[] = jsonEquals(next, OPEN) ? [] : [{ operator: 'between', value: next }];
  return replaceConditions(form, field, shown, wanted);
}
