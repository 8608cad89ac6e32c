// The condition that starts a page after a cursor's row.
import { literal } from '@filterform/core/internal';
import type { Json } from 'filterform';
import { keysetCondition, type SortKey } from 'filterform/backend';
import { canRaise } from '../compile/analysis';
import { shielded } from '../compile/filter';
import { orderedSides } from '../compile/operands';
import { isRequired } from '../compile/order';
import type { SelectedRow, TableRow } from '../compile/rows';
import { valueOf } from '../compile/value';
import { joined, raw, sql, type Sql } from '../fragment';

/**
 * `(a, b) >= (1, 2)` over the leading keys that have one direction and no nils. It follows from `keysetCondition`, but
 * lets an index of several columns seek on all of them, and not only on the first.
 */
function seekCondition(sort: readonly SortKey[], values: readonly Json[], row: TableRow): Sql | undefined {
  const direction = sort[0]?.direction;
  const pairs: [Sql, Sql][] = [];
  for (const [index, key] of sort.entries()) {
    const value = values[index] ?? null;
    if (key.direction !== direction || value === null || !isRequired(key.value) || canRaise(key.value)) break;
    const bound = literal(value, key.value.type);
    pairs.push(orderedSides(key.value, bound, row));
  }
  if (pairs.length < 2) return undefined;
  const columns = joined(pairs.map(([column]) => column));
  const bounds = joined(pairs.map(([, bound]) => bound));
  return sql`(${columns}) ${raw(direction === 'asc' ? '>=' : '<=')} (${bounds})`;
}

/** Keeps the rows of a SELECT that sort after one with these values. */
export function keepRowsAfter(row: SelectedRow, sort: readonly SortKey[], values: readonly Json[]): void {
  const later = keysetCondition(sort, values);
  const isLater = shielded(later, valueOf(later, row), row.select.visible);
  const seek = seekCondition(sort, values, row);
  // Given `a >= 1` as well, PostgreSQL may seek on that alone. IS TRUE hides it from the index.
  if (seek) row.select.where.push(seek, sql`(${isLater} is true)`);
  else row.select.where.push(isLater);
}
