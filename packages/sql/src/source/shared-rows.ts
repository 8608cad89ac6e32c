// Lets the facets of one request count from one pass over the table, where each would otherwise make its own.
import type { Resource } from 'filterform';
import type { FacetPlan } from 'filterform/backend';
import { isFlat } from '../compile/analysis';
import { allOf, narrow } from '../compile/filter';
import { clauses, scan, type Compiler, type TableRow } from '../compile/rows';
import { valueOf } from '../compile/value';
import { joined, logic, raw, sql, type Sql } from '../fragment';

/**
 * A facet leaves out the conditions on its own field. These rows pass all the other conditions, and carry a column for
 * each of those, which says whether it holds. Facets through a to-many relationship do not use them.
 */
export interface SharedRows {
  readonly row: TableRow;
  /** Keeps a value of `row`, and gives its column. */
  keep(value: Sql): Sql;
  /** FROM and WHERE for the rows that pass every condition but those at `own`. */
  from(own: readonly number[], also?: Sql): Sql;
  /** Puts the WITH clause that finds these rows around the value that reads them. Call it last. */
  around(json: Sql): Sql;
}

/** Undefined when a scan for each facet is likely to be faster: with nothing in common, they can use their own indexes. */
export function shareRows(compiler: Compiler, resource: Resource, plan: FacetPlan): SharedRows | undefined {
  const fields = [...plan.facets, ...plan.ranges].filter(({ through }) => !through.length);
  const isOwned = (index: number): boolean => fields.some(({ own }) => own.includes(index));
  const common = [...plan.search, ...plan.conditions.filter((_, index) => !isOwned(index))];
  const owned = [...plan.conditions.entries()].filter(([index]) => isOwned(index));
  // Only a flat condition is sure to share no related row with the others, and so can be tested apart from them.
  const canShare = owned.every(([, condition]) => isFlat(condition));
  if (!fields.length || !canShare || common.every(({ kind }) => kind === 'literal')) return undefined;

  const row = scan(compiler, resource);
  narrow(row, allOf([...plan.base, ...common]));
  const columns: Sql[] = [];
  function keep(value: Sql): Sql {
    const name = raw(`kept_${columns.length + 1}`);
    columns.push(sql`${value} as ${name}`);
    return name;
  }
  const passes = owned.map(([index, condition]) => [index, keep(valueOf(condition, row))] as const);
  const facetTests: Sql[] = [];
  return {
    row,
    keep,
    from(own, also) {
      const tests = passes.filter(([index]) => !own.includes(index)).map(([, column]) => column);
      const test = logic('and', also ? [...tests, also] : tests);
      facetTests.push(test);
      return sql`from ff_shared where ${test}`;
    },
    around(json) {
      // Without the rows that nothing counts, the rest more often fit in `work_mem`.
      // OFFSET keeps the planner from running these tests before the base filters.
      const tested = sql`(select ${joined(columns)} ${clauses(row.select)} offset 0) as tested`;
      const rows = sql`select * from ${tested} where ${logic('or', facetTests)}`;
      return sql`(with ff_shared as materialized (${rows}) select ${json})`;
    },
  };
}
