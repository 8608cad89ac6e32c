// Serves a source over HTTP. A POST is read (request.ts), held to the limits (limits.ts), and put to the source
// (answer.ts) under a timeout. reply.ts decides what a client may learn of a failure.
import { pauseAfterSlice, untilAborted } from '@filterform/core/internal';
import { FilterFailure, publicDefinitions, type Context, type Source } from 'filterform';
import { prepareAnswer, type Answer, type Service } from './answer';
import { loadPath, toLimits, type HandlerLimits } from './limits';
import { refuse, reply, replyWithText, serverFailed, sourceFailed } from './reply';
import { readBody } from './request';

/** What a server knows of a request. The client cannot set the actor or the tenant. */
export type ServerContext = Pick<Context, 'actor' | 'tenant' | 'now' | 'timeZone'>;

/** Who is asking, what they may ask for, and who hears of failures. */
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

/** `setTimeout` fires at once for a longer delay. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** How long an aborted source is waited for, so that it can leave a transaction of the app's in order. */
const GRACE_MS = 250;

function describeSchema({ source, resource }: Service): Response {
  const definitions = publicDefinitions({ resource });
  const { capabilities } = source;
  return reply(200, { resource: resource.name, definitions, capabilities, facets: !!source.facets });
}

/** Settles as `work` does, but no later than a short grace after the signal aborts. */
async function untilGivenUp<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  try {
    return await untilAborted(work, signal);
  } finally {
    if (signal.aborted) await untilAborted(work, AbortSignal.timeout(GRACE_MS)).catch(() => undefined);
  }
}

async function runQuery(
  service: Service,
  request: Request,
  given: ServerContext,
  report: (error: unknown) => void,
): Promise<Response> {
  const { timeout, bodyBytes, replyBytes, replyValues } = service.limits;
  const body = await readBody(request, bodyBytes);
  if (body === undefined)
    return refuse(413, 'limit_exceeded', `A request holds at most ${bodyBytes} bytes. Use fewer values.`);
  const started = performance.now();
  let answer: Answer;
  try {
    answer = await prepareAnswer(service, body);
  } catch (error) {
    if (error instanceof FilterFailure) return reply(400, { errors: error.errors });
    throw error;
  }
  await pauseAfterSlice(started);

  const timeLeft = Math.max(1, Math.ceil(timeout - (performance.now() - started)));
  const controller = new AbortController();
  const { signal } = controller;
  const stop = (): void => controller.abort();
  const timer = timeLeft <= LONGEST_TIMER_MS ? setTimeout(stop, timeLeft) : undefined;
  request.signal.addEventListener('abort', stop);
  try {
    request.signal.throwIfAborted();
    const context = { ...given, signal, timeout: timeLeft, replyLimits: { bytes: replyBytes, values: replyValues } };
    return replyWithText(200, await untilGivenUp(answer(context), signal));
  } catch (error) {
    if (request.signal.aborted) return refuse(499, 'source_failed', 'The request was cancelled.');
    if (signal.aborted)
      return refuse(504, 'limit_exceeded', `The query took more than ${timeout} ms. Narrow it, and try again.`);
    const { response, hidesCause } = sourceFailed(error);
    if (hidesCause) report(error);
    return response;
  } finally {
    clearTimeout(timer);
    request.signal.removeEventListener('abort', stop);
  }
}

/**
 * Serves a source: POST runs a query, and GET gives the public schema. The returned function never rejects.
 *
 * @example
 * const handler = createHandler(source, { context: () => ({ tenant: 7 }) });
 * const response = await handler(new Request('https://shop.example/api/orders'));
 */
export function createHandler(
  source: Source<unknown>,
  options: HandlerOptions = {},
): (request: Request) => Promise<Response> {
  const { resource } = source;
  if (!resource) throw new TypeError('This source does not say what it reads. Give it a "resource" member.');
  const { context, loadLists = [], schema = true, onError = (error) => console.error(error) } = options;
  const service = { source, resource, loadLists, limits: toLimits(options.limits) };
  // Throws now for a path that does not exist.
  for (const name of loadLists) loadPath(resource, name);
  const methods = schema ? ['GET', 'HEAD', 'POST'] : ['POST'];

  async function respond(request: Request, report: (error: unknown) => void): Promise<Response> {
    if (!methods.includes(request.method))
      return refuse(405, 'unsupported', 'This method is not served here. Use POST.', { allow: methods.join(', ') });
    const given = context ? await context(request) : {};
    // Not instanceof: servers such as Hono's for Node replace the global class.
    if ('status' in given && 'headers' in given) return given;
    return request.method === 'POST' ? runQuery(service, request, given, report) : describeSchema(service);
  }

  return async (request) => {
    // A logger that fails must not cost the client its reply, nor end the process.
    const report = (error: unknown): void => {
      Promise.resolve()
        .then(() => onError(error, request))
        .catch(console.error);
    };
    const response = await respond(request, report).catch((error: unknown) => {
      if (!request.signal.aborted) report(error);
      return serverFailed(error);
    });
    const { status, headers } = response;
    return request.method === 'HEAD' ? new Response(null, { status, headers }) : response;
  };
}
