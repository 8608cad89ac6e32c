import type { Executable, SortKey } from '@filterform/core/expression/executable';
import { fail } from '@filterform/core/result';
import type { ValueType } from '@filterform/core/schema/resource';
import { joined, raw, sql, type Sql } from '../fragment';
import { bareColumn, shownName } from './reference';
import type { Row } from './rows';
import { ignoresCase, mapList } from './types';
import { valueOf } from './value';

/** A ci_string column is taken to be citext unless its definition says otherwise. */
export function isCitext(node: Executable): boolean {
  if (node.kind !== 'ref' || node.steps.length || node.type.type !== 'ci_string') return false;
  return (node.field.definition.columnType ?? 'citext') === 'citext';
}

/** A custom type's `compare` cannot run in SQL. Naming the column's type vouches that it has the same order. */
export function assertOrdered(node: Executable): void {
  if (!node.type.custom?.compare) return;
  if (node.kind === 'ref' && !node.steps.length && node.field.definition.columnType) return;
  const name = node.kind === 'ref' ? shownName(node.field) : 'A computed value';
  fail('unsupported', `${name} has no order in SQL. Keep it in a column whose "columnType" has that order.`);
}

/** A value in the form in which it is compared, grouped and ordered. */
export function comparable(value: Sql, type: ValueType, folded = ignoresCase(type)): Sql {
  if (!folded) return value;
  return type.items ? mapList(value, (item) => sql`lower(${item})`) : sql`lower(${value})`;
}

/** What to order by: the bare column where that has the right order, so that its index can be used. */
export function sortValue(node: Executable, row: Row): Sql {
  assertOrdered(node);
  // A native enum has an order of its own, but enums sort by name on every source.
  if (node.type.type === 'enum') return sql`${valueOf(node, row)} collate "C"`;
  const column = bareColumn(node, row);
  if (column && isCitext(node)) return sql`${column}::citext`;
  return (!node.type.type.endsWith('string') && column) || comparable(valueOf(node, row), node.type);
}

function sortTerm(value: Sql, { direction, nils }: Omit<SortKey, 'value'>): Sql {
  return sql`${value} ${raw(direction === 'desc' ? 'desc' : 'asc')} nulls ${raw(nils === 'first' ? 'first' : 'last')}`;
}

/** A column of the row itself that is declared to have a value. */
export function isRequired(node: Executable): boolean {
  return node.kind === 'ref' && !node.path.length && !node.steps.length && !node.field.allowNil;
}

/** An ORDER BY clause after a space, or nothing. */
export function orderBy(sort: readonly SortKey[], row: Row): Sql {
  const terms = sort.map(({ value, direction, nils }) =>
    // An ordinary index gives only the default placement, and without nils the placement makes no difference.
    sortTerm(sortValue(value, row), {
      direction,
      nils: isRequired(value) ? (direction === 'asc' ? 'last' : 'first') : nils,
    }),
  );
  return terms.length ? sql` order by ${joined(terms)}` : raw('');
}
