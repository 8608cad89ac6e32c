// Makes a whole source from a driver (driver.ts). This file runs each call within its signal and its timeout, and turns
// what the engine rejects with into a failure that a user may see.
import { withNow, type Context } from '../../base/context';
import { untilAborted } from '../../base/long-work';
import { FilterFailure } from '../../base/result';
import type { Capabilities } from '../../model/capabilities';
import type { Resource } from '../../model/resource';
import { searchFields } from '../../query/query';
import type { ReadResult, Source } from '../../query/source';
import type { RowOf } from '../../schema/row';
import { capabilitiesOf } from '../filter/target';
import type { Driver, SourceOptions } from './driver';
import { facets } from './facets';
import { read } from './read';
import type { Session } from './session';

/** The source that `createSource` gives. It always has facets. */
export type DriverSource<R extends Resource> = Source<RowOf<R>> &
  Required<Pick<Source, 'facets'>> & { readonly resource: R };

const LONGEST_TIMEOUT = 2 ** 31 - 1;

function timedOut(): FilterFailure {
  const failure = new FilterFailure([
    { code: 'limit_exceeded', message: 'The query took too long. Narrow it, and try again.' },
  ]);
  return Object.assign(failure, { retryable: false, timedOut: true });
}

/** The engine's own words name tables and stored values, so they go only into the failure's `cause`. */
function toFailure(driver: Driver<unknown>, cause: unknown): FilterFailure {
  if (cause instanceof FilterFailure) return cause;
  const error = driver.explain?.(cause) ?? {
    code: 'source_failed',
    message: `${driver.filter.name} could not run this query. Try again later.`,
  };
  return Object.assign(new FilterFailure([error], { cause }), { retryable: error.code === 'source_failed' });
}

function driverCapabilities(resource: Resource, driver: Driver<unknown>): Capabilities {
  const { filter, computes = false, ranks = computes, relatedSort = false } = driver;
  const ofFilter = 'compile' in filter ? filter.capabilities : capabilitiesOf(filter);
  const searchesRelated = searchFields(resource).some((name) => resource.relationships.has(name.split('.')[0] ?? ''));
  const bestMatch = ranks && (relatedSort || !searchesRelated);
  return { ...ofFilter, computedFields: computes && ofFilter.computedFields !== false, relatedSort, bestMatch };
}

/** A source with counts, sorts, cursors, `load`, facets and histograms, which is safe behind `createHandler`. */
export function createSource<R extends Resource, Where>(
  resource: R,
  driver: Driver<Where>,
  { key, count = true, maxRelated = 1000, maxScanned = 100_000 }: SourceOptions = {},
): DriverSource<R> {
  async function run<T>(given: Context = {}, work: (session: Session) => Promise<T>): Promise<T> {
    const { signal, timeout = Infinity } = given;
    signal?.throwIfAborted();
    const stop = new AbortController();
    const passOn = (): void => stop.abort(signal?.reason);
    signal?.addEventListener('abort', passOn);
    const timer = timeout <= LONGEST_TIMEOUT ? setTimeout(() => stop.abort(timedOut()), timeout) : undefined;
    const context = { ...withNow(given), signal: stop.signal };
    try {
      return await untilAborted(work({ driver, resource, context, count, maxRelated, maxScanned }), stop.signal);
    } catch (error) {
      stop.signal.throwIfAborted();
      stop.abort();
      throw toFailure(driver, error);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', passOn);
    }
  }
  return {
    key: key ?? [driver.key, resource.name],
    resource,
    capabilities: driverCapabilities(resource, driver),
    read: (query, context) => run(context, (session) => read(session, query)) as Promise<ReadResult<RowOf<R>>>,
    facets: (query, context) => run(context, (session) => facets(session, query)),
  };
}
