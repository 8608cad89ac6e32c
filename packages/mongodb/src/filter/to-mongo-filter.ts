// The filter for an app's own MongoDB query.
import type { Capabilities, Context, Result } from 'filterform';
import { capabilitiesOf, writeFilter, type FilterInput } from 'filterform/backend';
import { unseenLayout } from './layout';
import type { BsonClasses } from './operands';
import { printFilter, type MongoFilter } from './print-filter';
import { mongoTarget } from './target';

/** The options of `toMongoFilter`. */
export interface MongoFilterOptions {
  /**
   * The driver's `BSON`. Without it, ObjectIds, UUIDs and decimals are made by the server in `$expr`, which selects the
   * same documents but cannot use an index on a list.
   */
  readonly bson?: BsonClasses;
}

/**
 * A filter for `collection.find` or a Mongoose model's `find`, with base filters joined in. A query gives its base and
 * search too. What MongoDB cannot say exactly is an `unsupported` error.
 *
 * @example
 * const filter = unwrap(toMongoFilter(query, { tenant: 7 }));
 * const rows = await db.collection('orders').find(filter).toArray();
 */
export function toMongoFilter(
  filter: FilterInput,
  context?: Context,
  { bson }: MongoFilterOptions = {},
): Result<MongoFilter> {
  const written = writeFilter(mongoTarget, filter, context);
  return written.ok ? { ok: true, value: printFilter(written.value(unseenLayout(bson))) } : written;
}

/**
 * What `toMongoFilter` can write. Give it to `useFilterForm` as `capabilities`, and the interface offers nothing else.
 * A source brings its own.
 */
export function mongoCapabilities(): Capabilities {
  return capabilitiesOf(mongoTarget);
}
