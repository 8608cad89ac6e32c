import { compareText } from '@filterform/core/internal';
import type { Facet, FacetValue, Json } from 'filterform';
import { listFacetValues, matchesValueSearch, type ValuesPlan } from 'filterform/backend';
import type { Bits } from '../columns/bits';
import { NIL_CODE, type Column } from '../columns/column';
import { tally } from '../columns/scan';
import { selectVisible } from '../columns/select';
import { pathSignature, signature } from '../columns/signature';
import { itemType, type Table } from '../columns/table';
import { enter, type Environment } from '../rows/environment';
import { rowsAlong } from '../rows/related';
import { compileValue, memberOf } from '../rows/value';
import { storedText } from '../values/cell';
import { conversion } from '../values/functions';
import { hasOneSpelling, identifier, sorter } from '../values/order';
import { firstInOrder } from './top';

type Labels = ReadonlyMap<unknown, string>;

const ASCENDING = { direction: 'asc', nils: 'last' } as const;

/** The labels of the records that any row leads to, by the identity of their keys. */
function labelsOf(table: Table, { through, value, label, type }: ValuesPlan, env: Environment): Labels | undefined {
  if (!label) return undefined;
  const { run } = env;
  return table.remember(
    run,
    ['labels', pathSignature(through, env), signature(value, env), signature(label, env)],
    () => {
      const inner = enter(env, through);
      const [related, readKey, readLabel] = [
        rowsAlong(env, [], through),
        compileValue(value, inner),
        compileValue(label, inner),
      ];
      const [labels, identify] = [new Map<unknown, string>(), identifier(type)];
      for (const row of table.rows) {
        for (const record of related(row)) {
          const key = readKey(record);
          const text = key === null || labels.has(identify(key)) ? null : storedText(readLabel(record));
          if (text !== null) labels.set(identify(key), text);
        }
      }
      return labels;
    },
  );
}

const sortedCodes = new WeakMap<Column, Map<string, Int32Array>>();

/** Moves the counts of equal values to one of their codes: that of the first spelling which is counted. */
function mergeEqual(column: Column, counts: Int32Array, type: ValuesPlan['type']): void {
  const { dictionary } = column;
  const order = sorter(ASCENDING, type);
  const compare = (left: number, right: number): number => order(dictionary[left] as Json, dictionary[right] as Json);
  const spelling = (left: number, right: number): number =>
    type.type === 'ci_string' && left && right
      ? compareText(dictionary[left] as string, dictionary[right] as string)
      : 0;
  const known = sortedCodes.get(column) ?? new Map<string, Int32Array>();
  const sorted =
    known.get(type.type) ??
    Int32Array.from([...dictionary.keys()].sort((left, right) => compare(left, right) || spelling(left, right)));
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

export function countValues(table: Table, given: ValuesPlan, limit: number, within: Bits, env: Environment): Facet {
  const plan = { ...given, fold: env.run.data.text.fold };
  const { type, selected } = plan;
  const value = plan.ref.type.members ? memberOf(plan.value) : plan.value;
  const column = table.listColumn({ ...plan, value }, env, type);
  const counts = tally(column, within);
  if (column.repeats || !(hasOneSpelling(type) && hasOneSpelling(itemType(value)))) mergeEqual(column, counts, type);

  const convert = conversion(itemType(value), type) ?? ((same) => same);
  const valueAt = (code: number): Json => convert(column.dictionary[code] as Json);
  const [labels, identify] = [labelsOf(table, plan, env), identifier(type)];
  const identityOf = (found: Json): unknown => (found === null ? null : identify(found));
  const labelAt = (found: Json): string | undefined => labels?.get(identityOf(found));
  const uncounted = new Map(selected.map((found) => [identityOf(found), found]));

  const listed = new Set<number>();
  const matching = new Int32Array(counts.length);
  let size = 0;
  for (let code = NIL_CODE; code < counts.length; code++) {
    if (!counts[code]) continue;
    if (uncounted.size && uncounted.delete(identityOf(valueAt(code)))) listed.add(code);
    if (plan.search === undefined || matchesValueSearch(plan, valueAt(code), labelAt(valueAt(code)))) {
      matching[size] = code;
      size += 1;
    }
  }
  const order = sorter(ASCENDING, type);
  const byCount = (left: number, right: number): number =>
    (counts[right] as number) - (counts[left] as number) || order(valueAt(left), valueAt(right));
  // Selected values do not count as left out, so it takes that many more to tell whether any are.
  for (const code of firstInOrder(matching.subarray(0, size), limit + listed.size + 1, byCount)) listed.add(code);

  const counted = [...listed].map((code): FacetValue => {
    const found = valueAt(code);
    return { value: found, count: counts[code] as number, label: labelAt(found) };
  });
  if (labels && uncounted.size) {
    // A record that only hidden rows lead to may be another tenant's, so its label stays unknown.
    tally(column, selectVisible(table, env)).forEach((count, code) => {
      const found = valueAt(code);
      if (count && uncounted.delete(identityOf(found))) counted.push({ value: found, count: 0, label: labelAt(found) });
    });
  }
  return listFacetValues(plan, counted, limit);
}
