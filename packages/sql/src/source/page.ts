// The statement of `read`: a page of rows with what they load, the count of all matches, and the next cursor.
import { compact, mapInSlices, pauseAfterSlice } from '@filterform/core/internal';
import { unwrap, type Json, type Query, type ReadResult, type Resource } from 'filterform';
import { hasPublicKey, nextCursor, planRead, type Executable, type ReadPlan } from 'filterform/backend';
import { flattened } from '../compile/analysis';
import { narrow } from '../compile/filter';
import { pageOrder } from '../compile/order';
import { allColumns, clauses, rowFrom, scan, type Compiler, type SelectedRow } from '../compile/rows';
import { valueOf } from '../compile/value';
import { joined, parameter, raw, sql, type Sql } from '../fragment';
import { jsonList } from './json';
import { keepRowsAfter } from './keyset';
import { boundedPage } from './reply-size';
import { selectAll, selectCount, selectRecord, selectValue, type JsonSelection } from './selection';
import { withSortedCount } from './sorted-count';

/** Up to this many matches, keeping them costs less than finding them twice: for the page and for the count. */
const FEW_MATCHES = 30_000;

type Aggregate = Executable & { readonly kind: 'aggregate' };

/** The subqueries that a reply is made from. */
interface PageParts {
  /** A WITH clause and a space, or nothing. */
  readonly prelude: Sql;
  /** The rows of the page, and one more if there is one. */
  readonly page: Sql;
  readonly count?: Sql;
}

function matchingRows(compiler: Compiler, resource: Resource, { where }: ReadPlan): SelectedRow {
  const row = scan(compiler, resource);
  narrow(row, where);
  return row;
}

/** They are costly, so a page carries them along as columns instead of computing them again. */
function sortedAggregates({ sort }: ReadPlan): Aggregate[] {
  return sort.flatMap(({ value }) => (value.kind === 'aggregate' && !value.from.length ? [value] : []));
}

const aggregateColumn = (index: number): Sql => raw(`ff_key_${index}`);

/** A page of the given rows, cut before anything else is computed for them. */
function cutPage(selectRows: () => SelectedRow, plan: ReadPlan): Sql {
  const given = withSortedCount(selectRows, plan.sort);
  if (plan.after) keepRowsAfter(given, plan.sort, plan.after);
  const aggregates = sortedAggregates(plan).map((node) => [node.field, valueOf(node, given)] as const);
  // PostgreSQL computes an expression once when ORDER BY repeats it exactly.
  const computed = new Map(aggregates);
  const row = { ...given, computed };
  const carried = aggregates.map(([field], index) => sql`${computed.get(field) as Sql} as ${aggregateColumn(index)}`);
  const order = pageOrder(plan, row);
  // One more row tells whether there is a next page.
  const limit = plan.limit === undefined ? raw('all') : parameter(plan.limit + 1, 'int8');
  return sql`(select ${joined([allColumns(row), ...carried])} ${clauses(row.select)}${order}
    limit ${limit} offset ${parameter(plan.offset, 'int8')})`;
}

/**
 * The same page and count, found in one pass when few rows match. Only the branch that is taken runs, and the kept
 * matches are read no further than is needed to choose it.
 */
function sharingFewMatches(compiler: Compiler, resource: Resource, plan: ReadPlan, page: Sql, count: Sql): PageParts {
  const kept = matchingRows(compiler, resource, plan);
  const pageOfKept = cutPage(() => rowFrom(compiler, resource, sql`ff_kept`), plan);
  const isFew = sql`(select size <= ${raw(FEW_MATCHES)} from ff_size)`;
  return {
    prelude: sql`with
      ff_kept as materialized (select ${allColumns(kept)} ${clauses(kept.select)}),
      ff_size as materialized (
        select count(*) as size from (select from ff_kept limit ${raw(FEW_MATCHES + 1)}) as first) `,
    page: sql`(select * from ${pageOfKept} as few where ${isFew}
      union all select * from ${page} as many where not ${isFew})`,
    count: sql`(select case when size <= ${raw(FEW_MATCHES)} then to_json(size) else ${count} end from ff_size)`,
  };
}

/** The conditions are written up to three times. Long ones take a while, so other requests get a turn in between. */
async function pageParts(compiler: Compiler, resource: Resource, plan: ReadPlan, counts: boolean): Promise<PageParts> {
  let started = performance.now();
  const page = cutPage(() => matchingRows(compiler, resource, plan), plan);
  started = await pauseAfterSlice(started);
  const count = counts ? selectCount(compiler, resource, plan.where).json : undefined;
  await pauseAfterSlice(started);
  const isFiltered = flattened('and', plan.where).some(({ kind }) => kind !== 'literal');
  // After a cursor, the page and the count are over different rows.
  if (count && isFiltered && !plan.after) return sharingFewMatches(compiler, resource, plan, page, count);
  return { prelude: raw(''), page, count };
}

/** A row of the page, which knows the aggregates that it carries. */
function rowOfPage(compiler: Compiler, resource: Resource, plan: ReadPlan, page: Sql): SelectedRow {
  const row = rowFrom(compiler, resource, page);
  const columnAt = (index: number): Sql => sql`${row.alias}.${aggregateColumn(index)}`;
  return { ...row, computed: new Map(sortedAggregates(plan).map(({ field }, index) => [field, columnAt(index)])) };
}

export async function selectPage(
  compiler: Compiler,
  resource: Resource,
  query: Query,
  options: { readonly count: boolean; readonly maxRelated: number },
): Promise<JsonSelection<Promise<ReadResult<Json>>>> {
  const { context } = compiler;
  const started = performance.now();
  const plan = unwrap(planRead(resource, query, context));
  await pauseAfterSlice(started);
  const { prelude, page, count } = await pageParts(compiler, resource, plan, options.count);
  const row = rowOfPage(compiler, resource, plan, page);
  const record = selectRecord(row, plan.load, options.maxRelated);
  const cursorHasValues = plan.limit !== undefined && hasPublicKey(resource);
  const cursor = selectAll(cursorHasValues ? plan.sort.map(({ value }) => selectValue(value, row)) : []);
  const order = pageOrder(plan, row);
  const item = jsonList([record.json, cursor.json]);
  const rows = boundedPage(context, sql`select ${item} ${clauses(row.select)}${order}`);
  return {
    json: sql`(${prelude}select ${jsonList(count ? [rows, count] : [rows])})`,
    async read(json) {
      const [found, total] = json as [[record: Json, cursor: Json][], number?];
      const shown = found.slice(0, plan.limit);
      const last = found.length > shown.length ? shown.at(-1) : undefined;
      return compact({
        rows: await mapInSlices(shown, ([values]) => record.read(values), context.signal),
        count: total,
        next: last && nextCursor(resource, plan, shown.length, cursor.read(last[1])),
      });
    },
  };
}
