// The source that a browser uses to reach a handler.
import { isList, isRecord, own } from '@filterform/core/internal';
import {
  defineSchema,
  FilterFailure,
  type Capabilities,
  type Context,
  type Definitions,
  type FacetQuery,
  type FacetResult,
  type Json,
  type Query,
  type ReadResult,
  type Resource,
  type RowOf,
  type SchemaOptions,
  type Source,
} from 'filterform';
import { restoreErrorIds } from 'filterform/backend';
import { exchange, type HttpOptions } from './exchange';
import { writeRequest } from './request';

/** The options of `createHttpSource`. */
export interface HttpSourceOptions extends HttpOptions {
  /** Its identity in caches. Defaults to the address. */
  readonly key?: Json;
  /** What the server's source can run. Defaults to everything. */
  readonly capabilities?: Capabilities;
  /**
   * A new request cancels the last one of its kind, for a source that serves one view. The hooks have no need of
   * this: they cancel through the context's `signal`.
   */
  readonly latestOnly?: boolean;
}

/** A source that asks a handler. It always has facets. */
export type HttpSource<R extends Resource> = Source<RowOf<R>> &
  Required<Pick<Source, 'facets'>> & { readonly resource: R };

/**
 * The client of `createHandler`.
 *
 * @example
 * const source = createHttpSource(order, { url: '/api/orders' });
 */
export function createHttpSource<R extends Resource>(resource: R, options: HttpSourceOptions): HttpSource<R> {
  const { key = ['http', String(options.url), resource.name], capabilities = {}, latestOnly } = options;
  // By kind of request: rows, or one set of facets.
  const running = new Map<string, AbortController>();

  async function ask(query: Query, facets: FacetQuery | undefined, context: Context = {}): Promise<unknown> {
    const { signal } = context;
    signal?.throwIfAborted();
    const body = writeRequest(query, facets, context);
    const kind = JSON.stringify([facets?.fields, facets?.ranges]);
    const controller = new AbortController();
    const cancel = (): void => controller.abort(signal?.reason);
    if (latestOnly) running.get(kind)?.abort();
    running.set(kind, controller);
    signal?.addEventListener('abort', cancel);
    try {
      return await exchange(
        options,
        body,
        (reply) => (facets ? isRecord(reply.facets) : isList(reply.rows)),
        controller.signal,
      );
    } catch (error) {
      if (error instanceof FilterFailure) Object.assign(error, { errors: restoreErrorIds(query, error.errors) });
      throw error;
    } finally {
      signal?.removeEventListener('abort', cancel);
      if (running.get(kind) === controller) running.delete(kind);
    }
  }

  return {
    key,
    resource,
    capabilities,
    read: (query, context) => ask(query, undefined, context) as Promise<ReadResult<RowOf<R>>>,
    facets: (query, context) => ask(query, query, context) as Promise<FacetResult>,
  };
}

/**
 * Fetches a handler's public schema and gives a source for it, so that a page needs no definitions of its own: use
 * the source's `resource`. Custom types and operators are code, which cannot be fetched, so pass them here.
 */
export async function connectHttpSource(
  options: HttpSourceOptions & SchemaOptions & { readonly signal?: AbortSignal },
): Promise<Source & { readonly resource: Resource }> {
  const reply = await exchange(
    options,
    undefined,
    ({ resource, definitions }) => isRecord(definitions) && isRecord(own(definitions, String(resource))),
    options.signal,
  );
  const resource = defineSchema(reply.definitions as Definitions, options)[reply.resource as string] as Resource;
  const source = createHttpSource(resource, { capabilities: reply.capabilities as Capabilities, ...options });
  return reply.facets ? source : { ...source, facets: undefined };
}
