// Answers `read`: selects the rows through the index, cuts the page and makes its rows fit to return.
import { unwrap, type Json, type Query, type ReadResult, type Row } from 'filterform';
import { nextCursor, planRead, type LoadPlan, type SortKey } from 'filterform/backend';
import { bitAt, countBits, keepBits, listBits, type Bits } from '../columns/bits';
import { select, selectVisible } from '../columns/select';
import { signature } from '../columns/signature';
import type { Table } from '../columns/table';
import type { Environment } from '../rows/environment';
import { compileValue } from '../rows/value';
import { sorter, type Compare } from '../values/order';
import { presentRows } from './present';
import { firstInOrder } from './top';

interface Key {
  readonly at: (row: number) => Json;
  readonly compare: Compare;
}

/** A search's ranks serve one query, so they are worked out for the rows that it compares, and make no column. */
function ranksOf({ rows }: Table, { value }: SortKey, env: Environment): Key['at'] {
  const read = compileValue(value, env);
  const ranks = new Int16Array(rows.length).fill(-1);
  return (row) => {
    if (ranks[row] === -1) ranks[row] = read(rows[row] as Row) as number;
    return ranks[row] as number;
  };
}

function sortKeys(table: Table, sort: readonly SortKey[], env: Environment): Key[] {
  const chosen = sort.length - env.resource.primaryKey.length;
  return sort.map((key, index): Key => {
    const compare = sorter(key, key.value.type, index < chosen ? env.run.data.text.collator : undefined);
    if (key.ofSearch) return { compare, at: ranksOf(table, key, env) };
    if (index < chosen) {
      const { dictionary, codes } = table.column(key.value, env);
      return { compare, at: (row) => dictionary[codes[row] as number] as Json };
    }
    // The primary key only breaks ties, and its values are all different, so a column of it would not pay.
    const read = compileValue(key.value, env);
    return { compare, at: (row) => read(table.rows[row] as Row) };
  });
}

function rowOrder(keys: readonly Key[]): (left: number, right: number) => number {
  return (left, right) => {
    for (const { at, compare } of keys) {
      const order = compare(at(left), at(right));
      if (order) return order;
    }
    return left - right;
  };
}

function isInOrder({ rows }: Table, keys: readonly Key[]): boolean {
  const order = rowOrder(keys);
  for (let row = 1; row < rows.length; row++) if (order(row - 1, row) > 0) return false;
  return true;
}

function rowsAfter(cursor: readonly Json[], keys: readonly Key[], within: Bits): Bits {
  return keepBits(within, (row) => {
    for (let index = 0; index < keys.length; index++) {
      const { at, compare } = keys[index] as Key;
      const order = compare(at(row), cursor[index] ?? null);
      if (order) return order > 0;
    }
    return false;
  });
}

interface Selection extends Omit<ReadResult, 'rows'> {
  /** The rows' places in the table. */
  readonly page: Int32Array;
  readonly load: LoadPlan;
}

/** A collator is slow, so a page that ends past this row is worth putting every row in order, once for all queries. */
const LONG_PAGE = 200;

function firstOfKept(order: Int32Array, within: Bits, most: number): Int32Array {
  const rows = new Int32Array(Math.min(most, countBits(within)));
  for (let at = 0, size = 0; size < rows.length; at++) {
    rows[size] = order[at] as number;
    size += bitAt(within, order[at] as number);
  }
  return rows;
}

/** `ties` says how rows come that the query's sort leaves equal. */
export function selectPage(table: Table, query: Query, env: Environment, ties: 'by key' | 'as given'): Selection {
  const { resource, run } = env;
  const plan = unwrap(planRead(resource, query, run.context));
  const { where, sort, after, offset, limit = Infinity, load } = plan;
  const matching = select(table, [{ node: where, want: true }], selectVisible(table, env), env);

  const keys = sortKeys(table, sort, env);
  const chosen = keys.slice(0, keys.length - resource.primaryKey.length);
  // Rows that were given in the order of their primary key need not be asked for it again.
  const byKey = sort.slice(chosen.length).map(({ value }) => signature(value, env));
  const given =
    (ties === 'as given' && !after) ||
    table.remember(run, ['in order', byKey], () => isInOrder(table, keys.slice(chosen.length)));
  const candidates = after ? rowsAfter(after, keys, matching) : matching;
  const end = offset + limit;
  const order = rowOrder(given ? chosen : keys);
  const wholeOrder = (): Int32Array => {
    const name = ['order', given, sort.map((key) => [signature(key.value, env), key.direction, key.nils])];
    return table.remember(run, name, () => Int32Array.from([...table.rows.keys()].sort(order)));
  };
  const isLasting = !sort.some(({ ofSearch }) => ofSearch);
  let first: Int32Array;
  if (given && !chosen.length) first = listBits(candidates, end);
  else if (isLasting && run.data.text.collator && Math.min(end, countBits(candidates)) > LONG_PAGE)
    first = firstOfKept(wholeOrder(), candidates, end);
  else first = firstInOrder(listBits(candidates), end, order);
  const page = first.subarray(offset);

  const result = { page, load, count: countBits(matching) };
  const last = page.at(-1);
  if (last === undefined || countBits(candidates) <= end) return result;
  // Without the key's values, a cursor counts rows.
  const lastValues = (ties === 'by key' ? keys : []).map(({ at }) => at(last));
  return { ...result, next: nextCursor(resource, plan, page.length, lastValues) };
}

export function read(table: Table, query: Query, env: Environment): ReadResult {
  const { page, load, ...rest } = selectPage(table, query, env, 'by key');
  return { rows: presentRows(table, page, load, env), ...rest };
}
