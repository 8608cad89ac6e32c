// The condition that starts a page after a cursor's row.
import { BOOLEAN, FALSE, literal, TRUE } from '@filterform/core/internal';
import type { Json } from 'filterform';
import type { Executable, SortKey } from 'filterform/backend';
import { canRaise } from '../compile/analysis';
import { shielded } from '../compile/filter';
import { orderedSides } from '../compile/operands';
import { isRequired } from '../compile/order';
import type { SelectedRow, TableRow } from '../compile/rows';
import { valueOf } from '../compile/value';
import { joined, raw, sql, type Sql } from '../fragment';

const call = (name: string, ...args: Executable[]): Executable => ({ kind: 'call', name, args, type: BOOLEAN });
const both = (...operands: Executable[]): Executable => ({ kind: 'and', operands, type: BOOLEAN });
const either = (...operands: Executable[]): Executable => ({ kind: 'or', operands, type: BOOLEAN });

/** True of the rows that sort after one with these values. It starts `a >= 1 and …`, where an index can seek to. */
function afterCondition(sort: readonly SortKey[], values: readonly Json[]): Executable {
  return sort.reduceRight((onTie: Executable, { value: key, direction, nils }, index) => {
    const value = values[index] ?? null;
    if (value === null) {
      return nils === 'last' ? both(call('is_nil', key, TRUE), onTie) : either(call('is_nil', key, FALSE), onTie);
    }
    const [beyond, bound] = [direction === 'asc' ? 'greater_than' : 'less_than', literal(value, key.type)];
    const later = both(call(`${beyond}_or_equal`, key, bound), either(call(beyond, key, bound), onTie));
    return nils === 'last' && !isRequired(key) ? either(later, call('is_nil', key, TRUE)) : later;
  }, FALSE);
}

/**
 * `(a, b) >= (1, 2)` over the leading keys that have one direction and no nils. It follows from `afterCondition`, but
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
  const later = afterCondition(sort, values);
  const isLater = shielded(later, valueOf(later, row), row.select.visible);
  const seek = seekCondition(sort, values, row);
  // Given `a >= 1` as well, PostgreSQL may seek on that alone. IS TRUE hides it from the index.
  if (seek) row.select.where.push(seek, sql`(${isLater} is true)`);
  else row.select.where.push(isLater);
}
