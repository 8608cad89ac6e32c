import type { Context } from '@filterform/core/context';
import type { Source } from '@filterform/core/query/source';
import { attempt, fail } from '@filterform/core/result';
import { publicDefinitions } from '@filterform/core/schema/public-definitions';
import type { Resource } from '@filterform/core/schema/resource';
import { limitFacets, limitRead, loadPath, toLimits, type HandlerLimits } from './limits';
import { publicRow } from './public-row';
import { refuse, reply, serverFailed, sourceFailed } from './reply';
import { parseRequest, readBody } from './request';

type ServerContext = Pick<Context, 'actor' | 'tenant' | 'now' | 'timeZone'>;

export interface HandlerOptions {
  /** Who is asking: the only origin of `actor` and `tenant`. Return a Response, such as a 401, to refuse the request. */
  readonly context?: (request: Request) => ServerContext | Response | Promise<ServerContext | Response>;
  readonly limits?: Partial<HandlerLimits>;
  /** The to-many paths that `load` may name. They can hold any number of rows, so by default there are none. */
  readonly loadLists?: readonly string[];
  /** Whether GET gives the public schema. Defaults to true. */
  readonly schema?: boolean;
  /** Told of each failure whose cause is kept from the client. Defaults to `console.error`. */
  readonly onError?: (error: unknown, request: Request) => void;
}

/** Rejects as soon as the signal aborts, even if the source takes no notice of it. */
function untilAborted<T>(signal: AbortSignal, work: () => Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason as Error));
    work().then(resolve, reject);
  });
}

/** Checks a body, and gives the work that it asks for. */
function prepare(
  source: Source<unknown>,
  resource: Resource,
  body: string,
  limits: HandlerLimits,
  lists: readonly string[],
): (context: Context) => Promise<unknown> {
  const { query, facets, now, timeZone } = parseRequest(resource, body);
  // The client's clock and zone move its own conditions. Base filters stay on the server's.
  const withClock = (context: Context): Context => {
    const server = { now: context.now ?? Date.now(), timeZone: context.timeZone ?? 'UTC' };
    return { ...context, server, now: now ?? server.now, timeZone: timeZone ?? server.timeZone };
  };
  if (facets) {
    if (!source.facets) fail('unsupported', 'This source does not count facets. Ask it for rows.');
    const limited = limitFacets(resource, { ...query, ...facets }, limits);
    return async (context) => source.facets?.(limited, withClock(context));
  }
  const limited = limitRead(resource, query, limits, lists);
  const loaded = (query.load ?? []).map((name) => loadPath(resource, name));
  return async (context) => {
    const { rows, count, next } = await source.read(limited, withClock(context));
    return { rows: rows.map((row) => publicRow(resource, row, loaded)), count, next };
  };
}

/** Serves a source: POST runs a query, and GET gives the public schema. The returned function never rejects. */
export function createHandler(
  source: Source<unknown>,
  options: HandlerOptions = {},
): (request: Request) => Promise<Response> {
  const { resource } = source;
  if (!resource) throw new TypeError('This source does not say what it reads. Give it a "resource" member.');
  const { context, loadLists = [], schema = true, onError = (error) => console.error(error) } = options;
  const limits = toLimits(options.limits);
  for (const name of loadLists) loadPath(resource, name);
  const methods = schema ? ['GET', 'POST'] : ['POST'];

  /** A logger that fails must not cost the client its reply, nor end the process. */
  function report(error: unknown, request: Request): void {
    Promise.resolve()
      .then(() => onError(error, request))
      .catch(console.error);
  }

  async function run(request: Request, work: ReturnType<typeof prepare>, given: ServerContext): Promise<Response> {
    const { timeout } = limits;
    const controller = new AbortController();
    const stop = (): void => controller.abort();
    const timer = timeout < 2 ** 31 ? setTimeout(stop, timeout) : undefined;
    request.signal.addEventListener('abort', stop);
    try {
      request.signal.throwIfAborted();
      const { signal } = controller;
      return reply(200, await untilAborted(signal, () => work({ ...given, signal, timeout })));
    } catch (error) {
      if (request.signal.aborted) return refuse(499, 'source_failed', 'The request was cancelled.');
      if (controller.signal.aborted)
        return refuse(504, 'limit_exceeded', `The query took more than ${timeout} ms. Narrow it, and try again.`);
      const { response, hidesCause } = sourceFailed(error);
      if (hidesCause) report(error, request);
      return response;
    } finally {
      clearTimeout(timer);
      request.signal.removeEventListener('abort', stop);
    }
  }

  return async (request) => {
    try {
      if (!methods.includes(request.method))
        return refuse(405, 'unsupported', 'This method is not served here. Use POST.', { allow: methods.join(', ') });
      const given = context ? await context(request) : {};
      // Not instanceof: servers such as Hono's for Node replace the global class.
      if ('status' in given && 'headers' in given) return given;
      if (request.method === 'GET') {
        const definitions = publicDefinitions({ resource });
        const { capabilities } = source;
        return reply(200, { resource: resource.name, definitions, capabilities, facets: !!source.facets });
      }
      const body = await readBody(request, limits.bodyBytes);
      if (body === undefined)
        return refuse(413, 'limit_exceeded', `A request holds at most ${limits.bodyBytes} bytes. Use fewer values.`);
      const work = attempt(() => prepare(source, resource, body, limits, loadLists));
      return work.ok ? await run(request, work.value, given) : reply(400, { errors: work.errors });
    } catch (error) {
      if (!request.signal.aborted) report(error, request);
      return serverFailed(error);
    }
  };
}
