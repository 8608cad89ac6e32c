// Reads a page of rows, at any depth.
import type { Json, JsonObject, Row } from 'filterform';
import type { LoadPlan, RowsRequest, SortKey } from 'filterform/backend';
import type { Hit, SortValue } from '../cluster/searches';
import type { Clause } from '../query/clauses';
import { readDocument } from '../storage/document';
import { enter, type Place } from '../storage/layout';
import { scoringQueries } from './best-match';
import type { Call } from './call';
import { sortersOf, type Sorter } from './sort';

/** `index.max_result_window`: the most that `from` and `size` may come to. */
const WINDOW = 10_000;

type RowsCall = Call<RowsRequest<Clause>>;

const sortValues = new WeakMap<Row, (key: SortKey) => Json | undefined>();

export const sortValueOf = (row: Row, key: SortKey): Json | undefined => sortValues.get(row)?.(key);

/** Refuses a `load` of records that the documents do not hold. */
function assertHeld(place: Place, related: LoadPlan['related'] | RowsRequest<Clause>['nested']): void {
  for (const [step, inner] of related) assertHeld(enter(place, step), inner.related);
}

function rankedQuery({ request, root }: RowsCall): JsonObject {
  const { resource, where, sort, write } = request;
  const ranks = sort.filter(({ ofSearch }) => ofSearch);
  const should = scoringQueries(ranks, (tier) => write(resource, tier)(root));
  return should.length ? { bool: { filter: [where(root)], should, minimum_should_match: 0 } } : where(root);
}

function exactValues(sorters: readonly Sorter[], hit: Hit): SortValue[] {
  return sorters.map((sorter, index) => sorter.exact(hit.sort[index] ?? null, hit));
}

/** Past the window, each request starts after the last hit of the one before. Hits that are passed over stay small. */
async function fetchHits(call: RowsCall, sorters: readonly Sorter[]): Promise<readonly Hit[]> {
  const { offset, limit = Infinity } = call.request;
  const query = rankedQuery(call);
  const sort = sorters.map(({ clause }) => clause);
  const end = offset + limit;
  if (end <= WINDOW) return (await call.search({ query, page: { sort, from: offset, size: limit } })).hits;

  const needed = sorters.flatMap(({ needs }) => needs ?? []);
  const pages: (readonly Hit[])[] = [];
  let after: SortValue[] | undefined;
  for (let position = 0; position < end;) {
    const isWanted = position >= offset;
    const size = Math.min(WINDOW, (isWanted ? end : offset) - position);
    const _source = isWanted || (needed.length > 0 && needed);
    const { hits } = await call.search({ query, after, page: { sort, size, _source } });
    if (isWanted) pages.push(hits);
    if (hits.length < size) break;
    after = exactValues(sorters, hits.at(-1) as Hit);
    position += size;
  }
  return pages.flat();
}

export async function readRows(call: RowsCall): Promise<Row[]> {
  const { request, root } = call;
  assertHeld(root, request.nested);
  const sorters = sortersOf(call, request.sort);
  return (await fetchHits(call, sorters)).map((hit) => {
    const row = readDocument(request.resource, hit._source ?? {}, root.layout);
    sortValues.set(row, (key) => {
      const index = sorters.findIndex((sorter) => sorter.key === key);
      return sorters[index]?.decode(exactValues(sorters, hit)[index] ?? null);
    });
    return row;
  });
}
