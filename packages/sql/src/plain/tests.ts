// Tests of a value against known ones, and the order of values. Each test is nil where the value is.
import { INTEGER, isNumeric, isScalar, isText, STRING } from '@filterform/core/internal';
import type { Json, ValueType } from 'filterform';
import { compareValues, refuse, type Comparison, type SortKey } from 'filterform/backend';
import { joined, logic, raw, sql, type Sql } from '../fragment';
import type { Engine, Operand } from './engine';
import { compareByDays, compareStored, formatOf, isDatetime } from './moments';
import { itemAt } from './stored';

export const SIGNS = { lt: '<', lte: '<=', gt: '>', gte: '>=' } as const;

/** SQLite parses a run of `or` into a tree as deep as it is long, and refuses one of 1,000. */
const LONGEST_RUN = 32;

export function junction(operator: 'and' | 'or', parts: readonly Sql[]): Sql {
  if (parts.length <= LONGEST_RUN) return logic(operator, parts);
  const runs = Array.from({ length: Math.ceil(parts.length / LONGEST_RUN) }, (_, index) =>
    logic(operator, parts.slice(index * LONGEST_RUN, (index + 1) * LONGEST_RUN)),
  );
  return junction(operator, runs);
}

const never = ({ sql: value }: Operand): Sql => sql`(case when ${value} is not null then 0 end)`;

/** A value in the form in which it is compared and grouped. */
export function comparable(engine: Engine, { sql: value, type }: Operand): Sql {
  if (type.type === 'ci_string') return engine.exact(sql`lower(${value})`);
  return isText(type) || type.values || type.type === 'uuid' ? engine.exact(value) : value;
}

/** `comparable`, but an ordered enum gives its value's place. One that is not declared comes after them all. */
export function ordered(engine: Engine, operand: Operand): Sql {
  const { type, columnType } = operand;
  // A custom type's `compare` cannot run in SQL. Naming the column's type vouches that it has the same order.
  if (type.custom?.compare && !columnType) refuse(engine.name, `order a "${type.type}" that has no "columnType"`);
  if (!type.ordered) return comparable(engine, operand);
  const cases = (type.values ?? []).map((value, at) => sql`when ${engine.among(operand, [value])} then ${raw(at)}`);
  return sql`(case ${joined(cases, ' ')} when ${operand.sql} is not null then ${raw(cases.length)} end)`;
}

export const known = (engine: Engine, value: Json, type: ValueType): Operand => ({
  sql: engine.value(value, type),
  type,
});

/** Without `nils`, the value is never nil. */
export function sortTerms(
  engine: Engine,
  operand: Operand,
  direction: SortKey['direction'],
  nils?: SortKey['nils'],
): Sql {
  const inOrder = ordered(engine, operand);
  const order = formatOf(operand) ? 'exact' : engine.columnOrder(operand);
  const key = operand.column && (order === 'exact' || order === 'shifted') ? operand.column : inOrder;
  return nils ? engine.sortTerms(key, direction, nils) : sql`${key} ${raw(direction)}`;
}

/** The same comparison with a number that the engine can hold. */
function fitted(engine: Engine, type: ValueType, comparison: Comparison): Comparison {
  if (!isNumeric(type)) return comparison;
  const value = engine.nearest(comparison.value, type);
  const moved = compareValues(type, value, comparison.value);
  if (!moved) return comparison;
  if (comparison.operator === 'lt' || comparison.operator === 'lte')
    return { operator: moved < 0 ? 'lte' : 'lt', value };
  return { operator: moved < 0 ? 'gt' : 'gte', value };
}

export function compare(engine: Engine, operand: Operand, given: Comparison): Sql {
  const { type, column } = operand;
  if (type.type === 'ci_string' && !engine.lowersUnicode) refuse(engine.name, 'order text while ignoring its case');
  const comparison = fitted(engine, type, given);
  const format = formatOf(operand);
  if (column && format) return compareStored(engine, operand, format, comparison);
  const sign = raw(SIGNS[comparison.operator]);
  const bound = { ...known(engine, comparison.value, type), columnType: operand.columnType };
  const test = sql`(${ordered(engine, operand)} ${sign} ${ordered(engine, bound)})`;
  const order = engine.columnOrder(operand);
  if (!column || order === 'none') return test;
  return order === 'exact' ? sql`(${column} ${sign} ${bound.sql})` : compareByDays(engine, column, comparison, test);
}

function amongIgnoringCase(engine: Engine, operand: Operand, values: readonly string[]): Sql {
  const canLower = (value: string): boolean => engine.lowersUnicode || !/[^\0-\x7f]/.test(value);
  const lowered = values.filter(canLower).map((value) => comparable(engine, known(engine, value, operand.type)));
  const patterns = values
    .filter((value) => !canLower(value))
    .map((value) => engine.matches(operand, { value, at: 'whole', ignoreCase: true }));
  const inList = lowered.length ? [sql`(${comparable(engine, operand)} in (${joined(lowered)}))`] : [];
  return junction('or', [...inList, ...patterns]);
}

/** None of the values is nil. */
export function oneOf(engine: Engine, operand: Operand, given: readonly Json[]): Sql {
  const { type, column } = operand;
  const values = given.filter((value) => !isNumeric(type) || !compareValues(type, engine.nearest(value, type), value));
  if (!values.length) return never(operand);
  if (type.type === 'ci_string') return amongIgnoringCase(engine, operand, values as string[]);
  const test = engine.among(operand, values);
  if (!column || !isDatetime(type) || (!formatOf(operand) && engine.columnOrder(operand) === 'exact')) return test;
  // The range around the moments is for the index.
  const sorted = [...values].sort((left, right) => compareValues(type, left, right));
  const isInRange = logic('and', [
    compare(engine, operand, { operator: 'gte', value: sorted[0] as Json }),
    compare(engine, operand, { operator: 'lte', value: sorted.at(-1) as Json }),
  ]);
  return sql`(${isInRange} and ${test})`;
}

/** How many items of a list pass. It counts, because MySQL gives wrong rows for EXISTS over JSON_TABLE. */
export function countItems(engine: Engine, list: Operand, passes: (item: Operand) => Sql): Sql {
  const type = list.type.items ?? STRING;
  const { from, item } = engine.items(list.sql);
  const test = passes({ type, sql: engine.fromUnwrapped(item, type) });
  return sql`(case when ${list.sql} is not null then (select count(*) from ${from} where ${test}) end)`;
}

export function hasAny(engine: Engine, list: Operand, values: readonly Json[]): Sql {
  if (!isScalar(list.type.items ?? STRING)) refuse(engine.name, 'compare whole items of this list');
  return sql`(${countItems(engine, list, (item) => oneOf(engine, item, values))} > 0)`;
}

export function listEquals(engine: Engine, list: Operand, values: readonly Json[]): Sql {
  if (values.length && !isScalar(list.type.items ?? STRING)) refuse(engine.name, 'compare whole items of this list');
  const tests = values.map((value, index) => {
    const item = itemAt(engine, list, raw(index));
    return value === null ? sql`${item.sql} is null` : sql`coalesce(${oneOf(engine, item, [value])}, 0)`;
  });
  const hasLength = sql`${engine.listLength(list.sql)} = ${engine.value(values.length, INTEGER)}`;
  return sql`(case when ${list.sql} is not null then ${junction('and', [hasLength, ...tests])} end)`;
}
