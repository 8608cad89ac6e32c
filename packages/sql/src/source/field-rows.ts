// The rows and values that one facet or histogram counts.
import { fail } from '@filterform/core/internal';
import type { Resource } from 'filterform';
import type { Executable, FacetPlan, FieldPlan } from 'filterform/backend';
import { canRaise } from '../compile/analysis';
import { allOf, narrow } from '../compile/filter';
import { memberName } from '../compile/reference';
import {
  allColumns,
  clauses,
  columnOf,
  joinAlong,
  rowFrom,
  scan,
  type Compiler,
  type SelectedRow,
  type TableRow,
} from '../compile/rows';
import { valueOf } from '../compile/value';
import { joined, raw, sql, type Sql } from '../fragment';
import type { SharedRows } from './shared-rows';

export interface FacetStatement {
  readonly compiler: Compiler;
  readonly resource: Resource;
  readonly plan: FacetPlan;
  readonly shared?: SharedRows;
}

const NUMBER = sql`row_number() over ()`;

/** Without a key, rows are numbered: a view has no `ctid`, and the partitions of a table repeat each other's. */
function ownerKey(root: TableRow, { through }: FieldPlan): Sql {
  const key = root.resource.primaryKey.map((name) => columnOf(root, name));
  return key.length ? sql`(${joined(key)})` : through.length ? sql`${root.alias}.ff_number` : NUMBER;
}

/** The same rows, numbered before a join repeats them. */
function numbered(row: SelectedRow): SelectedRow {
  return rowFrom(
    row.compiler,
    row.resource,
    sql`(select ${allColumns(row)}, ${NUMBER} as ff_number ${clauses(row.select)})`,
  );
}

/** `value`, `label`, and `owner`, which tells counted rows apart where one can have several values. */
function columnsOf(
  field: FieldPlan,
  label: Executable | undefined,
  root: TableRow,
  row: TableRow,
  keep = (same: Sql) => same,
): Sql {
  const { value } = field;
  if (value.type.members && value.kind !== 'ref')
    fail('unsupported', `SQL cannot count the members of "${field.name}", which is computed. Use a stored union.`, {
      culprit: field.name,
    });
  const selected = keep(value.kind === 'ref' && value.type.members ? memberName(value, row) : valueOf(value, row));
  const labelled = label ? keep(valueOf(label, row)) : raw('null::text');
  const owner = field.through.length || value.type.items ? keep(ownerKey(root, field)) : raw('null');
  return sql`${selected} as value, ${labelled} as label, ${owner} as owner`;
}

/** A subquery of the rows that a facet counts. */
export function fieldRows(
  { compiler, resource, plan, shared }: FacetStatement,
  field: FieldPlan,
  label?: Executable,
): Sql {
  if (shared && !field.through.length) {
    const columns = columnsOf(field, label, shared.row, shared.row, (value) => shared.keep(value));
    return sql`(select ${columns} ${shared.from(field.own, field.guard && shared.keep(valueOf(field.guard, shared.row)))})`;
  }
  const matching = scan(compiler, resource);
  const others = plan.conditions.filter((_, index) => !field.own.includes(index));
  narrow(matching, allOf([...plan.base, ...plan.search, ...others]));
  const root = field.through.length && !resource.primaryKey.length ? numbered(matching) : matching;
  const row = joinAlong(root, field.through, root.select);
  narrow(row, field.guard);
  const columns = columnsOf(field, label, root, row);
  // OFFSET keeps the planner from computing the value before the base filters have been applied.
  return sql`(select ${columns} ${clauses(root.select)}${raw(canRaise(field.value) ? ' offset 0' : '')})`;
}
