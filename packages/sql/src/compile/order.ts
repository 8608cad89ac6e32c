// How values are compared and sorted, so that PostgreSQL gives the order that memory does.
import { arrayOf, fail, INTEGER, isScalar, isText, STRING } from '@filterform/core/internal';
import type { ValueType } from 'filterform';
import type { Executable, ReadPlan, SortKey } from 'filterform/backend';
import { joined, raw, sql, type Sql } from '../fragment';
import { isPadded } from './column-types';
import { bareColumn, shownName } from './reference';
import { allColumns, columnOf, type TableRow } from './rows';
import { ignoresCase, literal, mapList } from './types';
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

/** A value's place among those of an ordered enum. One that is not declared comes after them all, and nil has none. */
export function rankOf(value: Sql, { values = [] }: ValueType): Sql {
  const place = sql`array_position(${literal([...values], arrayOf(STRING))}, ${value})`;
  return sql`(case when ${value} is not null then coalesce(${place}, ${literal(values.length + 1, INTEGER)}) end)`;
}

/** What to order by: the bare column where that has the right order, so that its index can be used. */
export function sortValue(node: Executable, row: TableRow): Sql {
  assertOrdered(node);
  if (node.type.ordered) return rankOf(valueOf(node, row), node.type);
  // A native enum has an order of its own, but other enums sort by name on every source.
  if (node.type.type === 'enum') return sql`${valueOf(node, row)} collate "C"`;
  const column = bareColumn(node, row);
  if (column && isCitext(node)) return sql`${column}::citext`;
  // Text may be kept in a column with an order of its own, such as citext.
  const isInOrder = !isText(node.type) || (node.kind === 'ref' && isPadded(node.field));
  return column && isInOrder ? column : comparable(valueOf(node, row), node.type);
}

function sortTerm(value: Sql, { direction, nils }: Omit<SortKey, 'value'>): Sql {
  return sql`${value} ${raw(direction === 'desc' ? 'desc' : 'asc')} nulls ${raw(nils === 'first' ? 'first' : 'last')}`;
}

/** A column of the row itself that is declared to have a value. */
export function isRequired(node: Executable): boolean {
  return node.kind === 'ref' && !node.path.length && !node.steps.length && !node.field.allowNil;
}

function sortTerms(sort: readonly SortKey[], row: TableRow): Sql[] {
  return sort.map(({ value, direction, nils }) => {
    // An ordinary index gives only the default placement, and without nils the placement makes no difference.
    const usual = direction === 'asc' ? 'last' : 'first';
    return sortTerm(sortValue(value, row), { direction, nils: isRequired(value) ? usual : nils });
  });
}

function orderClause(terms: readonly Sql[]): Sql {
  return terms.length ? sql` order by ${joined(terms)}` : raw('');
}

/** An ORDER BY clause after a space, or nothing. */
export function orderBy(sort: readonly SortKey[], row: TableRow): Sql {
  return orderClause(sortTerms(sort, row));
}

/** Stands in for a key: the first plain attribute, which gives a natural order, and then the text of the whole row. */
function tieBreakers(row: TableRow): Sql[] {
  const { resource: owner } = row;
  const shown = [...owner.fields.values()].filter((one) => one.kind === 'attribute' && one.public);
  const field = shown.find((one) => one.sortable && isScalar(one) && !one.custom);
  // These come first, so that the order of rows that look different tells nothing of their private columns.
  const publicColumns = shown.map(({ name }) => columnOf(row, name));
  const wholeRow = sql`row(${joined([...publicColumns, allColumns(row)])})::text collate "C"`;
  if (!field) return [wholeRow];
  return [sortValue({ kind: 'ref', owner, field, type: field, path: [], steps: [], arguments: {} }, row), wholeRow];
}

/** `orderBy` for a read. Pages of a table without a key must break ties alike, or rows would repeat and go missing. */
export function pageOrder({ sort, limit, offset }: ReadPlan, row: TableRow): Sql {
  const mayTie = !row.resource.primaryKey.length && (limit !== undefined || offset > 0);
  return orderClause([...sortTerms(sort, row), ...(mayTie ? tieBreakers(row) : [])]);
}
