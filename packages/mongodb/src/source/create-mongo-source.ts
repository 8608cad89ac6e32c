// A source over one MongoDB collection, whose documents have their related records nested.
import type { FilterError, Resource } from 'filterform';
import { createSource, type DriverRequest, type DriverSource, type SourceOptions } from 'filterform/backend';
import type { Where } from '../filter/layout';
import { mongoTarget } from '../filter/target';
import { connect, countDocuments, nameOf, type Connection, type MongoCollection } from './collection';
import { canCount, countBuckets, countValues, findExtent } from './facets';
import { readRows, sortValueOf } from './rows';
import { layoutFinder } from './sample';

/** By MongoDB's error code, the failures that trying again would not mend. */
const LIMITS: ReadonlyMap<unknown, string> = new Map([
  [15, 'The filter is nested too deeply for MongoDB. Use fewer levels.'],
  [50, 'The query took too long. Narrow it, and try again.'],
  [292, 'The sort needs more memory than MongoDB allows. Narrow the query, and try again.'],
  [10334, 'The query is too large for MongoDB. Use fewer values.'],
]);

function explain(error: unknown): FilterError | undefined {
  const message = LIMITS.get((error as { code?: unknown } | null)?.code);
  return message === undefined ? undefined : { code: 'limit_exceeded', message };
}

/**
 * Rows, counts, sorts, cursors, `load`, facets and histograms from a collection, a view or a Mongoose model.
 *
 * @example
 * const source = createMongoSource(order, db.collection('orders'));
 * const handler = createHandler(source);
 */
export function createMongoSource<R extends Resource>(
  resource: R,
  collection: MongoCollection,
  options: SourceOptions = {},
): DriverSource<R> {
  if (
    typeof (collection as Partial<MongoCollection> | undefined)?.aggregate !== 'function' ||
    'databaseName' in collection
  )
    throw new TypeError('createMongoSource needs a collection, such as db.collection("orders"), or a Mongoose model.');
  const { maxScanned = 100_000 } = options;
  const findLayout = layoutFinder(collection, resource);
  const open = async ({ context }: DriverRequest<Where>): Promise<Connection> =>
    connect(collection, await findLayout(context), context);

  return createSource<R, Where>(
    resource,
    {
      key: ['mongodb', nameOf(collection)],
      filter: mongoTarget,
      relatedSort: true,
      nests: () => true,
      explain,
      // The driver gives the Long 2^53 as a number, which as such would be taken for a rounded one.
      decode: (value, { type }) => (type === 'integer' && Number.isInteger(value) ? BigInt(value as number) : value),
      rows: async (request) => readRows(await open(request), request),
      sortValue: (row, _, index) => sortValueOf(row, index),
      async count(request) {
        const connection = await open(request);
        return countDocuments(connection, request.where(connection.layout));
      },
      countValues: async (request) =>
        canCount(request.facet) ? countValues(await open(request), request, maxScanned) : undefined,
      extent: async (request) => (canCount(request.range) ? findExtent(await open(request), request) : undefined),
      countBuckets: async (request, starts) => countBuckets(await open(request), request, starts),
    },
    options,
  );
}
