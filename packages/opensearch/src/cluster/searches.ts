// Sends the searches that one call of a source starts together as one request, and takes no partial answer.
import type { Context, JsonObject, Row } from 'filterform';
import { NAME } from '../base/failure';
import { EngineError, type Connection } from './connection';

/** A `long` is a bigint where it has to be written with all its digits. */
export type SortValue = string | number | bigint | null;

export interface Search {
  readonly query: JsonObject;
  readonly counts?: boolean;
  /** Comes back as `Found.aggregation`. */
  readonly aggregation?: JsonObject;
  /** The members of the body that choose hits: `size`, `from`, `sort` and `_source`. */
  readonly page?: JsonObject;
  readonly after?: readonly SortValue[];
}

export interface Hit {
  readonly _source?: Row;
  readonly sort: readonly SortValue[];
}

export interface Found {
  /** Exact when a search asked for it. */
  readonly count: number;
  readonly hits: readonly Hit[];
  readonly aggregation: unknown;
}

interface Reply {
  readonly status?: number;
  readonly error?: unknown;
  readonly timed_out?: boolean;
  readonly _shards?: { readonly total: number; readonly successful: number };
  readonly hits?: { readonly total?: { readonly value: number }; readonly hits: readonly Hit[] };
  readonly aggregations?: Readonly<Record<string, unknown>>;
}

interface Waiting {
  readonly search: Search;
  readonly resolve: (found: Found) => void;
  readonly reject: (error: unknown) => void;
}

/** Without this flag, the rows of a shard that is lost or that fails are left out of a reply of 200. */
const HEADER = '{"allow_partial_search_results":false}';

/** Searches of the same rows become one, so that the engine finds those rows once. Only one of them may have hits. */
function groupByQuery(waiting: readonly Waiting[]): Waiting[][] {
  const groups = new Map<string | Waiting, Waiting[]>();
  for (const one of waiting) {
    const query = JSON.stringify(one.search.query);
    const isTaken = one.search.page && groups.get(query)?.some(({ search }) => search.page);
    const key = isTaken ? one : query;
    groups.set(key, [...(groups.get(key) ?? []), one]);
  }
  return [...groups.values()];
}

function writeBody(searches: readonly Search[]): string {
  const [{ query }] = searches as [Search];
  const { page, after } = searches.find((search) => search.page) ?? {};
  const aggs = searches.flatMap(({ aggregation }, index) => (aggregation ? [[index, aggregation] as const] : []));
  const body = JSON.stringify({
    query,
    size: 0,
    ...page,
    // Otherwise the total stops at 10,000.
    track_total_hits: searches.some(({ counts }) => counts),
    aggs: aggs.length ? Object.fromEntries(aggs) : undefined,
  });
  if (!after) return body;
  // The engine reads a number that is given as text through a double, and `JSON.stringify` cannot write a bigint.
  const values = after.map((value) => (typeof value === 'bigint' ? String(value) : JSON.stringify(value)));
  return `{"search_after":[${values.join(',')}],${body.slice(1)}`;
}

/** Some seconds after a node is lost its shards no longer count as failed, so only the successful ones tell. */
function assertWhole(reply: Reply | undefined): asserts reply is Reply & Required<Pick<Reply, 'hits'>> {
  if (reply?.error) throw new EngineError(reply.status ?? 500, reply.error);
  const { total = 0, successful = 0 } = reply?._shards ?? {};
  if (!reply?.hits || !total || successful !== total)
    throw new Error(`${NAME} answered from ${successful} of ${total} shards.`);
  if (reply.timed_out) throw new Error(`${NAME} stopped before it had read every row.`);
}

async function sendAll(connection: Connection, waiting: readonly Waiting[], signal?: AbortSignal): Promise<void> {
  signal?.throwIfAborted();
  const groups = groupByQuery(waiting);
  const lines = groups.map((group) => `${HEADER}\n${writeBody(group.map(({ search }) => search))}\n`).join('');
  const { responses } = (await connection.send({ method: 'POST', action: '_msearch', lines, signal })) as {
    responses?: readonly Reply[];
  };
  for (const [at, group] of groups.entries()) {
    const reply = responses?.[at];
    assertWhole(reply);
    const { total, hits } = reply.hits;
    for (const [index, { resolve }] of group.entries())
      resolve({ count: total?.value ?? 0, hits, aggregation: reply.aggregations?.[index] });
  }
}

/** Runs after every promise that is already settled has run on, however long its chain. A timer takes a millisecond. */
function afterPromises(task: () => void): void {
  if (typeof setImmediate === 'function') setImmediate(task);
  else setTimeout(task);
}

export type Searcher = (search: Search, context: Context) => Promise<Found>;

/** Each call of a source has a context of its own, so searches of different users never share a request. */
export function createSearcher(connection: Connection): Searcher {
  const batches = new WeakMap<Context, Waiting[]>();
  function openBatch(context: Context): Waiting[] {
    const waiting: Waiting[] = [];
    batches.set(context, waiting);
    afterPromises(() => {
      batches.delete(context);
      sendAll(connection, waiting, context.signal).catch((error: unknown) => {
        for (const { reject } of waiting) reject(error);
      });
    });
    return waiting;
  }
  return (search, context) =>
    new Promise((resolve, reject) => {
      (batches.get(context) ?? openBatch(context)).push({ search, resolve, reject });
    });
}
