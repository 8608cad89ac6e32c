import type { Facet, FacetValue, Json } from 'filterform';
import { listFacetValues, matchesValueSearch, type ValuesPlan } from 'filterform/backend';
import type { Bits } from '../columns/bits';
import { mergeEqual, rankCodes } from '../columns/ranking';
import { tally } from '../columns/tally';
import { selectVisible } from '../columns/select';
import { pathSignature, signature } from '../columns/signature';
import { itemType, type Table } from '../columns/table';
import { enter, type Environment } from '../rows/environment';
import { rowsAlong } from '../rows/related';
import { compileValue, memberOf } from '../rows/value';
import { storedText } from '../values/cell';
import { conversion } from '../values/functions';
import { hasOneSpelling, identifier } from '../values/order';

type Labels = ReadonlyMap<unknown, string>;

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

  const countedAt = (code: number): FacetValue => {
    const found = valueAt(code);
    return { value: found, count: counts[code] as number, label: labelAt(found) };
  };

  const ranked = rankCodes(column, counts, type);
  const counted: FacetValue[] = [];
  // Selected values do not count as left out, so it takes that many more to tell whether any are.
  let wanted = limit + uncounted.size + 1;
  for (let rank = 0; rank < ranked.length && (wanted || uncounted.size); rank++) {
    const candidate = countedAt(ranked[rank] as number);
    const isSelected = uncounted.size > 0 && uncounted.delete(identityOf(candidate.value));
    const isWanted = wanted > 0 && matchesValueSearch(plan, candidate.value, candidate.label);
    if (isWanted) wanted -= 1;
    if (isWanted || isSelected) counted.push(candidate);
  }
  if (!labels || !uncounted.size) return listFacetValues(plan, counted, limit, { sorted: true });

  // A record that only hidden rows lead to may be another tenant's, so its label stays unknown.
  tally(column, selectVisible(table, env)).forEach((count, code) => {
    const found = valueAt(code);
    if (count && uncounted.delete(identityOf(found))) counted.push({ value: found, count: 0, label: labelAt(found) });
  });
  return listFacetValues(plan, counted, limit);
}
