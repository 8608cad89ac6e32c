// A range facet's two ends to conditions and back.
import { DAY_MS, factsOf, isDay, jsonEquals, type Node } from '@filterform/core/internal';
import type { FilterForm, Json, OperatorName, Relationship, ValueType } from 'filterform';
import type { FacetField } from './facet-field';
import {
  conditionsOn,
  replaceConditions,
  comparisonOn,
  type TopLevelCondition,
  type NewCondition,
  type Comparison,
} from './top-level';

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

const OPEN: RangeEnds = [null, null];

function addDays(day: string, days: number): string {
  return new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10);
}

/** The nearest value past a strict bound. Only whole numbers and days have one. */
function neighbour(type: ValueType, value: Json, step: 1 | -1): Json | undefined {
  if (isDay(value)) return addDays(value as string, step);
  if (type.type !== 'integer' || typeof value !== 'number') return undefined;
  return Number.isSafeInteger(value + step) ? value + step : undefined;
}

function readComparison({ type }: FacetField, { operator, value }: Comparison): RangeEnds | undefined {
  if (value === null) return undefined;
  // "On" an instant means its whole day, but as the end of a range the instant would mean only itself.
  if (factsOf(operator).family === 'day' && !isDay(value)) return undefined;
  switch (operator as OperatorName) {
    case 'between':
      return jsonEquals(value, OPEN) ? undefined : (value as unknown as RangeEnds);
    case 'eq':
    case 'on':
      return [value, value];
    case 'greater_than_or_equal':
    case 'on_or_after':
      return [value, null];
    case 'less_than_or_equal':
    case 'on_or_before':
      return [null, value];
    case 'greater_than':
    case 'after': {
      const from = neighbour(type, value, 1);
      return from === undefined ? undefined : [from, null];
    }
    case 'less_than':
    case 'before': {
      const to = neighbour(type, value, -1);
      return to === undefined ? undefined : [null, to];
    }
    default:
      return undefined;
  }
}

/** Undefined when both set the same end. */
function merge(left: RangeEnds | undefined, right: RangeEnds | undefined): RangeEnds | undefined {
  if (!left || !right || left.some((end, side) => end !== null && right[side] !== null)) return undefined;
  return [left[0] ?? right[0], left[1] ?? right[1]];
}

/** The range that a condition puts on a field. Undefined if no range selects the same rows. */
function rangeOf(field: FacetField, node: Node, prefix: readonly Relationship[] = []): RangeEnds | undefined {
  if (node.kind === 'exists') {
    const path = [...prefix, ...node.from, ...node.path];
    return node.quantifier === 'some' && node.condition ? rangeOf(field, node.condition, path) : undefined;
  }
  if ('operands' in node) {
    const ranges = node.operands.map((operand) => rangeOf(field, operand, prefix));
    // Two scopes may be met by two different related rows.
    const isOneRow = node.kind === 'and' && node.operands.every(({ kind }) => kind === 'call');
    return ranges.length === 1 || isOneRow ? ranges.reduce(merge) : undefined;
  }
  const comparison = comparisonOn(field, node, prefix);
  return comparison && readComparison(field, comparison);
}

/** Merges as many conditions as one range can show. Locked ones are shown only if there is no other. */
function mergeConditions(
  form: Pick<FilterForm, 'resource' | 'root'>,
  field: FacetField,
): FacetRangeSelection & { shown: TopLevelCondition[] } {
  const conditions = conditionsOn(form, field);
  const readable = conditions.filter(({ node }) => rangeOf(field, node));
  const locked = form.root.locked || (readable.length > 0 && readable.every((condition) => condition.locked));
  const shown: TopLevelCondition[] = [];
  let range = OPEN;
  for (const condition of readable) {
    const merged = merge(range, rangeOf(field, condition.node));
    // On a to-many field, a second condition may be met by another related row.
    const isAboutAnotherRow = field.scope.length > 0 && shown.length > 0;
    if (!merged || condition.locked !== locked || isAboutAnotherRow) continue;
    range = merged;
    shown.push(condition);
  }
  return { range, locked, shown, hasOthers: shown.length < conditions.length };
}

/** The range that a filter's top-level conditions put on a field. */
export function readFacetRange(form: Pick<FilterForm, 'resource' | 'root'>, field: FacetField): FacetRangeSelection {
  const { range, locked, hasOthers } = mergeConditions(form, field);
  return { range, locked, hasOthers };
}

/** Replaces the conditions that the range shows with one `between`. Every other condition stays. */
export function writeFacetRange<F extends FilterForm>(form: F, field: FacetField, next: RangeEnds): F {
  const { range, locked, shown } = mergeConditions(form, field);
  if (locked || jsonEquals(range, next)) return form;
  const wanted: NewCondition[] = jsonEquals(next, OPEN) ? [] : [{ operator: 'between', value: next }];
  return replaceConditions(form, field, shown, wanted);
}
