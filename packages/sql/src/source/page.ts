import type { Executable } from '@filterform/core/expression/executable';
import { compact, type Json } from '@filterform/core/json';
import { mapInSlices } from '@filterform/core/long-work';
import { hasPublicKey, nextCursor } from '@filterform/core/query/cursor';
import { planRead, type ReadPlan } from '@filterform/core/query/plan';
import type { Query } from '@filterform/core/query/query';
import type { ReadResult } from '@filterform/core/query/source';
import type { Resource } from '@filterform/core/schema/resource';
import { flattened } from '../compile/analysis';
import { narrow } from '../compile/filter';
import { pageOrder } from '../compile/order';
import { allColumns, clauses, rowFrom, scan, type Compiler, type SelectedRow } from '../compile/rows';
import { valueOf } from '../compile/value';
import { joined, parameter, raw, sql, type Sql } from '../fragment';
import { jsonList } from './json';
import { keepRowsAfter } from './keyset';
import { boundedPage } from './reply-size';
import { selectAll, selectCount, selectRecord, selectValue, type Selection } from './selection';
import { withSortedCount } from './sorted-count';

/** Up to this many matches, keeping them costs less than finding them twice: for the page and for the count. */
const FEW = 30_000;

function matches(compiler: Compiler, resource: Resource, { where }: ReadPlan): SelectedRow {
  const row = scan(compiler, resource);
  narrow(row, where);
  return row;
}

/** The aggregates that are sorted by. They are costly, so a page carries them along as columns. */
function carried({ sort }: ReadPlan): (Executable & { kind: 'aggregate' })[] {
  return sort.flatMap(({ value }) => (value.kind === 'aggregate' && !value.from.length ? [value] : []));
}

/** A page of the given rows, cut before anything else is computed for them. */
function cut(selectRows: () => SelectedRow, plan: ReadPlan, window: Sql): Sql {
  const given = withSortedCount(selectRows, plan.sort);
  if (plan.after) keepRowsAfter(given, plan.sort, plan.after);
  const values = carried(plan).map((node) => [node.field, valueOf(node, given)] as const);
  // PostgreSQL computes an expression once when ORDER BY repeats it exactly.
  const row = { ...given, computed: new Map(values) };
  const extras = values.map(([field], index) => sql`${row.computed.get(field) as Sql} as ff_key_${raw(index)}`);
  const order = pageOrder(plan, row);
  return sql`(select ${joined([allColumns(row), ...extras])} ${clauses(row.select)}${order} ${window})`;
}

export function selectPage(
  compiler: Compiler,
  resource: Resource,
  query: Query,
  options: { readonly count: boolean; readonly maxRelated: number },
): Selection<Promise<ReadResult<Json>>> {
  const plan = planRead(resource, query, compiler.context);
  const { limit, offset } = plan;
  // One more row tells whether there is a next page.
  const window = sql`limit ${limit === undefined ? raw('all') : parameter(limit + 1, 'int8')} offset ${parameter(offset, 'int8')}`;

  let page = cut(() => matches(compiler, resource, plan), plan, window);
  let count = options.count ? selectCount(compiler, resource, plan.where).json : undefined;
  let prelude = raw('');
  if (count && !plan.after && flattened('and', plan.where).some(({ kind }) => kind !== 'literal')) {
    // Only the branch that is taken runs, and the kept matches are read no further than needed to choose it.
    const kept = matches(compiler, resource, plan);
    const isFew = sql`(select size <= ${raw(FEW)} from ff_size)`;
    prelude = sql`with ff_kept as materialized (select ${allColumns(kept)} ${clauses(kept.select)}), ff_size as materialized (select count(*) as size from (select from ff_kept limit ${raw(FEW + 1)}) as first) `;
    page = sql`(select * from ${cut(() => rowFrom(compiler, resource, sql`ff_kept`), plan, window)} as few where ${isFew} union all select * from ${page} as many where not ${isFew})`;
    count = sql`(select case when size <= ${raw(FEW)} then to_json(size) else ${count} end from ff_size)`;
  }

  const paged = rowFrom(compiler, resource, page);
  const computed = new Map(carried(plan).map(({ field }, index) => [field, sql`${paged.alias}.ff_key_${raw(index)}`]));
  const row = { ...paged, computed };
  const record = selectRecord(row, plan.load, options.maxRelated);
  const cursorHasValues = limit !== undefined && hasPublicKey(resource);
  const cursor = selectAll(cursorHasValues ? plan.sort.map(({ value }) => selectValue(value, row)) : []);
  const order = pageOrder(plan, row);
  const rows = boundedPage(
    compiler.context,
    sql`select ${jsonList([record.json, cursor.json])} ${clauses(row.select)}${order}`,
  );
  return {
    json: sql`(${prelude}select ${jsonList(count ? [rows, count] : [rows])})`,
    async read(json) {
      const [all, total] = json as [[Json, Json][], number?];
      const shown = all.slice(0, limit);
      const last = all.length > shown.length ? shown.at(-1) : undefined;
      return compact({
        rows: await mapInSlices(shown, ([item]) => record.read(item), compiler.context.signal),
        count: total,
        next: last && nextCursor(resource, plan, shown.length, cursor.read(last[1])),
      });
    },
  };
}
