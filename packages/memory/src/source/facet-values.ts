import type { Facet, FacetValue, Json, Row } from 'filterform';
import { inlineRef, type Executable } from '@filterform/core/expression/executable';
import { labelOf, type ValuesPlan } from '@filterform/core/query/facet-plan';
import { listFacetValues, matchesValueSearch } from '@filterform/core/query/facet-values';
import { compareText } from '@filterform/core/values/compare';
import type { Bits } from '../columns/bits';
import { NIL_CODE, tally, type Column } from '../columns/column';
import { pathSignature, signature } from '../columns/signature';
import { itemType, type Table } from '../columns/table';
import { rowsAlong, visibility } from '../rows/related';
import { enter, type Scope } from '../rows/scope';
import { compileValue, memberOf } from '../rows/value';
import { jsonbText } from '../values/cell';
import { conversion } from '../values/functions';
import { hasOneSpelling, identifier, sorter } from '../values/order';
import { firstInOrder } from './top';

type Labels = ReadonlyMap<unknown, string>;

const ASCENDING = { direction: 'asc', nils: 'last' } as const;

/** Collects labels by the identity of their record's key. */
function labeller(labels: Map<unknown, string>, key: Executable, label: Executable, scope: Scope): (row: Row) => void {
  const [readKey, readLabel, identify] = [compileValue(key, scope), compileValue(label, scope), identifier(key.type)];
  return (row) => {
    const value = readKey(row);
    const text = value === null || labels.has(identify(value)) ? null : readLabel(row);
    if (text !== null) labels.set(identify(value), typeof text === 'string' ? text : jsonbText(text));
  };
}

/** From the records' own table where there is one, so that a selected record which no row refers to has its label. */
function labelsOf(table: Table, { ref, through, value, label }: ValuesPlan, scope: Scope): Labels | undefined {
  const { run } = scope;
  const [named, records] = [labelOf(ref), run.data.table(ref.owner)];
  if (!label || !named) return undefined;
  const name = ['labels', pathSignature(through, run), signature(value, run), signature(label, run)];
  return table.remember(run, name, () => {
    const labels = new Map<unknown, string>();
    if (records) {
      const key = inlineRef({ ...ref, path: [] }, run.context);
      const text = inlineRef({ ...named, path: named.path.slice(ref.path.length) }, run.context);
      const isVisible = visibility(scope, ref.owner);
      (isVisible ? records.filter(isVisible) : records).forEach(labeller(labels, key, text, enter(scope, ref.path)));
    } else {
      const [related, collect] = [rowsAlong(scope, [], through), labeller(labels, value, label, enter(scope, through))];
      for (const row of table.rows) related(row).forEach(collect);
    }
    return labels;
  });
}

const sortedCodes = new WeakMap<Column, Map<string, Uint32Array>>();

/** Moves the counts of equal values to one of their codes: that of the first spelling which is counted. */
function mergeEqual(column: Column, counts: Uint32Array, type: ValuesPlan['type']): void {
  const { dictionary } = column;
  const order = sorter(ASCENDING, type);
  const compare = (left: number, right: number): number => order(dictionary[left] as Json, dictionary[right] as Json);
  const spelling = (left: number, right: number): number =>
    type.type === 'ci_string' && left && right
      ? compareText(dictionary[left] as string, dictionary[right] as string)
      : 0;
  const known = sortedCodes.get(column) ?? new Map<string, Uint32Array>();
  const sorted =
    known.get(type.type) ??
    Uint32Array.from([...dictionary.keys()].sort((left, right) => compare(left, right) || spelling(left, right)));
  sortedCodes.set(column, known.set(type.type, sorted));
  let leader: number | undefined;
  for (const code of sorted) {
    if (!counts[code]) continue;
    if (leader === undefined || compare(leader, code)) {
      leader = code;
    } else {
      (counts[leader] as number) += counts[code];
      counts[code] = 0;
    }
  }
}

export function countValues(table: Table, plan: ValuesPlan, limit: number, within: Bits, scope: Scope): Facet {
  const { type, selected } = plan;
  const value = plan.ref.type.members ? memberOf(plan.value) : plan.value;
  const column = table.listColumn({ ...plan, value }, scope, type);
  const counts = tally(column, within);
  if (column.repeats || !(hasOneSpelling(type) && hasOneSpelling(itemType(value)))) mergeEqual(column, counts, type);

  const convert = conversion(itemType(value), type) ?? ((same) => same);
  const valueAt = (code: number): Json => convert(column.dictionary[code] as Json);
  const [labels, identify] = [labelsOf(table, plan, scope), identifier(type)];
  const identityOf = (found: Json): unknown => (found === null ? null : identify(found));
  const labelAt = (found: Json): string | undefined => labels?.get(identityOf(found));
  const uncounted = new Map(selected.map((found) => [identityOf(found), found]));

  const listed = new Set<number>();
  const matching = new Uint32Array(counts.length);
  let size = 0;
  for (let code = NIL_CODE; code < counts.length; code++) {
    if (!counts[code]) continue;
    if (uncounted.size && uncounted.delete(identityOf(valueAt(code)))) listed.add(code);
    if (plan.search === undefined || matchesValueSearch(plan, valueAt(code), labelAt(valueAt(code))))
      matching[size++] = code;
  }
  const order = sorter(ASCENDING, type);
  const byCount = (left: number, right: number): number =>
    (counts[right] as number) - (counts[left] as number) || order(valueAt(left), valueAt(right));
  // Selected values do not count as left out, so it takes that many more to tell whether any are.
  for (const code of firstInOrder(matching.subarray(0, size), limit + listed.size + 1, byCount)) listed.add(code);

  const entry = (found: Json, count: number): FacetValue => ({ value: found, count, label: labelAt(found) });
  const counted = [...listed].map((code) => entry(valueAt(code), counts[code] as number));
  return listFacetValues(plan, [...counted, ...[...uncounted.values()].map((found) => entry(found, 0))], limit);
}
