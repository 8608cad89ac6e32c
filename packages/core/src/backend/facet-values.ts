import { own, type Json } from '../base/json';
import type { ValueType } from '../model/resource';
import { compareValues } from '../values/compare';
import { foldCase } from '../values/fold';
import type { ValuesPlan } from './facet-plan';
import type { Facet, FacetValue } from '../query/source';

/** `12.50` as `12.5`, and `3.00` as `3`. */
export function trimDecimal(digits: string): string {
  if (!digits.includes('.')) return digits;
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, digits[end - 1] === '.' ? end - 1 : end);
}

/** The same text for two cast scalars exactly when they are equal. */
export function equalityText({ type }: ValueType, value: Json): string {
  if (typeof value !== 'string') return JSON.stringify(value);
  return `"${type === 'decimal' ? trimDecimal(value) : type === 'ci_string' ? value.toLowerCase() : value}`;
}

/** Whether a value, its record's label or its enum label contains the plan's search text, ignoring case. */
export function matchesValueSearch(
  { type, search, fold = foldCase }: ValuesPlan,
  value: Json,
  label?: string,
): boolean {
  if (search === undefined) return true;
  if (value === null) return false;
  const text = typeof value !== 'string' ? JSON.stringify(value) : type.type === 'decimal' ? trimDecimal(value) : value;
  const [lower, folded] = [search.toLowerCase(), fold(search)];
  const holds = (shown?: string): boolean =>
    shown !== undefined && (shown.toLowerCase().includes(lower) || fold(shown).includes(folded));
  return [text, label, own(type.labels, text)].some(holds);
}

function facetOrder(type: ValueType): (left: FacetValue, right: FacetValue) => number {
  return ({ value: left, count: leftCount }, { value: right, count: rightCount }) =>
    rightCount - leftCount ||
    (left === null || right === null
      ? Number(left === null) - Number(right === null)
      : compareValues(type, left, right));
}

/**
 * A facet from counted values: the `limit` most frequent that match the search, and every selected one.
 *
 * Each count is the number of rows that ticking the value selects:
 * - a row counts once for each distinct value that it has;
 * - a nil or empty array counts as nil, and a nil item counts for nothing;
 * - a row with no `through` rows, or whose guard is not true, counts for nothing.
 *
 * `counted` holds each cast value once, in any order; of several spellings of a `ci_string`, the first by code
 * point. It may be cut down to the first `limit + 1` matches plus the selected values. Give a selected record that
 * no row has with a count of 0, so that it has its label. `sorted` promises that it is in the facet's order already:
 * the most frequent first, then by value, with nil last.
 */
export function listFacetValues(
  plan: ValuesPlan,
  counted: readonly FacetValue[],
  limit: number,
  { sorted = false }: { readonly sorted?: boolean } = {},
): Facet {
  const { type } = plan;
  // A selected value keeps the filter's spelling, so that the interface finds it.
  const unseen = new Map(plan.selected.map((value) => [equalityText(type, value), value]));
  function takeSelected(value: Json): Json | undefined {
    const identity = equalityText(type, value);
    const selected = unseen.get(identity);
    unseen.delete(identity);
    return selected;
  }
  const values: FacetValue[] = [];
  let matches = 0;
  let more = false;
  for (const { value, count, label } of sorted ? counted : [...counted].sort(facetOrder(type))) {
    const selected = unseen.size ? takeSelected(value) : undefined;
    const matching = count > 0 && matchesValueSearch(plan, value, label);
    if (matching) matches++;
    if ((matching && matches <= limit) || selected !== undefined) {
      const spelled = selected ?? (type.type === 'decimal' && typeof value === 'string' ? trimDecimal(value) : value);
      values.push(label === undefined ? { value: spelled, count } : { value: spelled, count, label });
    } else more ||= matching;
  }
  for (const value of unseen.values()) values.push({ value, count: 0 });
  if (unseen.size) values.sort(facetOrder(type));
  return more ? { values, more } : { values };
}
