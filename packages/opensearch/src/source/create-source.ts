// The driver, from which `createSource` makes the source.
import type { FilterError, Resource } from 'filterform';
import { createSource, type DriverRequest, type DriverSource, type SourceOptions } from 'filterform/backend';
import { fail, NAME } from '../base/failure';
import { connect, EngineError, type Connection, type OpenSearchConnection } from '../cluster/connection';
import { readLayout } from '../cluster/read-layout';
import { createSearcher } from '../cluster/searches';
import type { Clause } from '../query/clauses';
import { withinLimits } from '../query/limits';
import { target } from '../query/target';
import { assertKeyed } from '../storage/document';
import type { Layout } from '../storage/layout';
import type { Call } from './call';
import { countBuckets, findExtent } from './histogram';
import { readRows, sortValueOf } from './rows';
import { countValues } from './values';

/** Where the index is, and how it is read. */
export type OpenSearchSourceOptions = OpenSearchConnection &
  Omit<SourceOptions, 'maxScanned'> & {
    /** How many values of a facet each shard reports. With more, the facet is `approximate`. Defaults to 10,000. */
    readonly maxFacetValues?: number;
  };

/** An alias may be moved to another index, so its mapping is read again after this long. */
const MAPPING_LIFE_MS = 60_000;

/** Many calls wait on one reading of the mapping, so none of their signals may end it. */
const MAPPING_TIMEOUT_MS = 30_000;

const TOO_LARGE = new Set([
  'too_many_clauses',
  'too_many_nested_clauses',
  'too_many_buckets_exception',
  'too_complex_to_determinize_exception',
]);

function explain(error: unknown): FilterError | undefined {
  if (!(error instanceof EngineError)) return undefined;
  if (error.types.some((type) => TOO_LARGE.has(type)))
    return { code: 'limit_exceeded', message: `This query is too large for ${NAME}. Simplify it.` };
  if (error.status === 401 || error.status === 403)
    return { code: 'source_failed', message: `${NAME} refused this app's account. Check its password and rights.` };
  return undefined;
}

function watchLayout(resource: Resource, connection: Connection): () => Promise<Layout> {
  let latest: { readonly layout: Promise<Layout>; readonly at: number } | undefined;
  async function read(): Promise<Layout> {
    const message = `The ${NAME} index of "${resource.name}" does not exist. Check its name, or load it first.`;
    const layout = await readLayout(resource, connection, AbortSignal.timeout(MAPPING_TIMEOUT_MS));
    return layout ?? fail({ code: 'source_failed', message });
  }
  return () => {
    if (!latest || Date.now() - latest.at > MAPPING_LIFE_MS) {
      latest = { layout: read(), at: Date.now() };
      latest.layout.catch(() => {
        latest = undefined;
      });
    }
    return latest.layout;
  };
}

/**
 * A source over an index that `loadOpenSearch` filled: rows, search, best match, facets and histograms. It checks the
 * index's mapping first, and rejects any answer that lacks a shard. Run it on a server, behind `createHandler`.
 *
 * @example
 * const source = createOpenSearchSource(order, { url: 'http://localhost:9200', index: 'orders' });
 */
export function createOpenSearchSource<R extends Resource>(
  resource: R,
  options: OpenSearchSourceOptions,
): DriverSource<R> {
  const { maxFacetValues = 10_000, key, count, maxRelated } = options;
  assertKeyed(resource);
  if (!Number.isSafeInteger(maxFacetValues) || maxFacetValues < 1)
    fail({ code: 'invalid_argument', message: '"maxFacetValues" is a whole number from 1.' });
  const connection = connect(options);
  const searcher = createSearcher(connection);
  const currentLayout = watchLayout(resource, connection);

  async function open<Request extends DriverRequest<Clause>>(request: Request): Promise<Call<Request>> {
    const root = { prefix: '', layout: await currentLayout() };
    const where = withinLimits(request.where(root));
    const search: Call['search'] = ({ query, ...rest }) =>
      searcher({ ...rest, query: query ? withinLimits(query) : where }, request.context);
    return { request, root, search };
  }

  return createSource<R, Clause>(
    resource,
    {
      key: ['opensearch', ...connection.key],
      filter: target,
      batches: true,
      ranks: true,
      relatedSort: true,
      nests: () => true,
      rows: async (request) => readRows(await open(request)),
      count: async (request) => (await (await open(request)).search({ counts: true })).count,
      countValues: async (request) => countValues(await open(request), maxFacetValues),
      extent: async (request) => findExtent(await open(request)),
      countBuckets: async (request, starts) => countBuckets(await open(request), starts),
      sortValue: sortValueOf,
      explain,
    },
    { key, count, maxRelated },
  );
}
