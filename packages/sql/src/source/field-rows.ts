import type { Executable } from '@filterform/core/expression/executable';
import type { FacetPlan, FieldPlan } from '@filterform/core/query/facet-plan';
import { fail } from '@filterform/core/result';
import type { Resource } from '@filterform/core/schema/resource';
import { canRaise } from '../compile/analysis';
import { allOf, narrow } from '../compile/filter';
import { memberName } from '../compile/reference';
import { clauses, columnOf, follow, scan, type Compiler } from '../compile/rows';
import { valueOf } from '../compile/value';
import { joined, raw, sql, type Sql } from '../fragment';

export interface FacetScope {
  readonly compiler: Compiler;
  readonly resource: Resource;
  readonly plan: FacetPlan;
}

/** A subquery of the rows that a facet counts: `value`, `label`, and `owner`, which tells counted rows apart. */
export function fieldRows({ compiler, resource, plan }: FacetScope, field: FieldPlan, label?: Executable): Sql {
  const root = scan(compiler, resource);
  const others = plan.conditions.filter((_, index) => !field.own.includes(index));
  narrow(root, allOf([...plan.base, ...plan.search, ...others]));
  const row = follow(root, field.through, root.select);
  narrow(row, field.guard);

  const { value } = field;
  if (value.type.members && value.kind !== 'ref')
    fail('unsupported', `SQL cannot count the members of "${field.name}", which is computed. Use a stored union.`);
  const selected = value.kind === 'ref' && value.type.members ? memberName(value, row) : valueOf(value, row);
  const labelled = label ? valueOf(label, row) : raw('null::text');
  const key = resource.primaryKey.map((name) => columnOf(root, name));
  const repeats = field.through.length > 0 || !!value.type.items;
  const owner = !repeats ? raw('null') : key.length ? sql`(${joined(key)})` : sql`${root.alias}.ctid`;
  // OFFSET keeps the planner from computing the value before the base filters have been applied.
  const fence = raw(canRaise(value) ? ' offset 0' : '');
  return sql`(select ${selected} as value, ${labelled} as label, ${owner} as owner ${clauses(root.select)}${fence})`;
}
