// A sort by a count needs that count for every matching row. A subquery for each row walks the whole path again each
// time, so a count that lies several joins away is taken for all the rows at once, as one would write it by hand.
import type { Aggregate, SortKey } from 'filterform/backend';
import { narrow } from '../compile/filter';
import { allColumns, clauses, columnOf, joinAlong, mayRepeat, rowFrom, type SelectedRow } from '../compile/rows';
import { joined, logic, raw, sql, type Sql } from '../fragment';

function distantCount(sort: readonly SortKey[]): Aggregate | undefined {
  const node = sort[0]?.value;
  if (node?.kind !== 'aggregate' || node.aggregate !== 'count' || node.value || node.from.length) return undefined;
  const isDistant = node.path.length > 1 || node.path.some(({ through }) => through);
  const canTellApart = !mayRepeat(node.path) || !!node.path.at(-1)?.destination.primaryKey.length;
  return isDistant && canTellApart ? node : undefined;
}

const keyOf = (row: SelectedRow): Sql[] => row.resource.primaryKey.map((name) => columnOf(row, name));

/** A SELECT of `key_0`, `key_1`… and `total`, for each of the owners that leads to any row. */
function countsByOwner(node: Aggregate, owner: SelectedRow): Sql {
  const counted = joinAlong(owner, node.path, owner.select);
  narrow(counted, node.filter);
  const key = keyOf(owner);
  owner.select.where.push(...key.map((column) => sql`${column} is not null`));
  const named = key.map((column, index) => sql`${column} as key_${raw(index)}`);
  const total = mayRepeat(node.path) ? sql`count(distinct (${joined(keyOf(counted))}))` : sql`count(*)`;
  return sql`select ${joined(named)}, ${total} as total ${clauses(owner.select)} group by ${joined(key)}`;
}

/** The rows that `selectRows` gives, which it may be asked for twice, with the count that leads the sort computed. */
export function withSortedCount(selectRows: () => SelectedRow, sort: readonly SortKey[]): SelectedRow {
  const given = selectRows();
  const node = distantCount(sort);
  if (!node || !given.resource.primaryKey.length) return given;
  const row = rowFrom(given.compiler, given.resource, sql`(select ${allColumns(given)} ${clauses(given.select)})`);
  const sameKey = keyOf(row).map((column, index) => sql`${column} = ff_counts.key_${raw(index)}`);
  // Every count has its row, so this gives what a left join would. But a full join is never a nested loop, in which
  // a poor estimate would have all the counts taken again for each row.
  row.select.from.push(sql`full join (${countsByOwner(node, selectRows())}) as ff_counts on ${logic('and', sameKey)}`);
  return { ...row, computed: new Map([[node.field, sql`coalesce(ff_counts.total, 0)`]]) };
}
