// One request of the client, with its retries, and the reading of whatever comes back.
import { isList, isRecord } from '@filterform/core/internal';
import { FilterFailure, type FilterError, type Json } from 'filterform';

/** Where a handler is, and how requests reach it. */
export interface HttpOptions {
  readonly url: string | URL;
  /** A function is called for each attempt, so that it can renew a token. */
  readonly headers?: HeadersInit | (() => HeadersInit | Promise<HeadersInit>);
  readonly fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** Further attempts after a lost connection or a busy server. Defaults to 2. With 0, they are left to the caller. */
  readonly retries?: number;
}

type Reply = Readonly<Record<string, unknown>>;

interface Miss {
  readonly failure: FilterFailure;
  /** Set when another attempt may work: the milliseconds that the server asks to be left alone. */
  readonly retryAfter?: number;
}

const FIRST_WAIT_MS = 100;
const LONGEST_WAIT_MS = 10_000;
const PASSING_STATUSES = new Set([408, 429, 502, 503, 504]);

function sourceFailed(message: string, cause?: unknown): FilterFailure {
  return new FilterFailure([{ code: 'source_failed', message }], { cause });
}

function parseReply(text: string): Reply {
  try {
    const json: unknown = JSON.parse(text);
    return isRecord(json) ? json : {};
  } catch {
    return {};
  }
}

function isError(error: unknown): error is FilterError {
  return isRecord(error) && typeof error.code === 'string' && typeof error.message === 'string';
}

/** `Retry-After` is a number of seconds or a date. */
function waitAskedFor({ headers }: Response): number {
  const asked = headers.get('retry-after') ?? '0';
  const milliseconds = /^\d+$/.test(asked) ? Number(asked) * 1000 : Date.parse(asked) - Date.now();
  return milliseconds > 0 ? milliseconds : 0;
}

/** For a reply that is not the handler's: a proxy's, say. */
function statusError({ ok, status }: Response): FilterError {
  if (status === 413)
    return { code: 'limit_exceeded', message: 'The request is too long for the server. Use fewer values.' };
  const advice = status === 401 || status === 403 ? 'Sign in again.' : 'Check the address, or try again later.';
  const what = ok ? 'something other than a result, such as a sign-in page' : `status ${status}`;
  return { code: 'source_failed', message: `The server answered with ${what}. ${advice}` };
}

function missOf(response: Response, { errors }: Reply): Miss {
  const { status } = response;
  const isHandlers = isList(errors) && errors.length > 0 && errors.every(isError);
  const failure = new FilterFailure(isHandlers ? errors : [statusError(response)]);
  // The handler's 504 is a limit, not an outage: a query that ran out of time would do so again.
  const isOutage = failure.errors[0]?.code === 'source_failed';
  return {
    failure: Object.assign(failure, { status, timedOut: status === 504 }),
    retryAfter: isOutage && PASSING_STATUSES.has(status) ? waitAskedFor(response) : undefined,
  };
}

function wait(milliseconds: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', done);
      resolve();
    };
    const timer = setTimeout(done, milliseconds);
    signal?.addEventListener('abort', done);
  });
}

/** Sends the request once. */
async function attemptOnce(
  { url, headers: given, fetch: send = (...request) => fetch(...request) }: HttpOptions,
  body: string | undefined,
  fits: (reply: Reply) => boolean,
  signal?: AbortSignal,
): Promise<{ readonly reply: Reply } | Miss> {
  let headers: Headers;
  try {
    headers = new Headers(typeof given === 'function' ? await given() : given);
  } catch (cause) {
    return { failure: sourceFailed('The headers of the request could not be made. Sign in again.', cause) };
  }
  headers.set('accept', 'application/json');
  if (body !== undefined) headers.set('content-type', 'application/json');
  signal?.throwIfAborted();
  try {
    const request = body === undefined ? { method: 'GET' } : { method: 'POST', body };
    const response = await send(String(url), { ...request, headers, signal });
    const reply = parseReply(await response.text());
    return response.ok && fits(reply) ? { reply } : missOf(response, reply);
  } catch (cause) {
    const failure = sourceFailed('The server could not be reached. Check the connection, and try again.', cause);
    return { failure, retryAfter: 0 };
  }
}

/** POSTs a body, or GETs without one, and gives a reply that `fits`. An abort rejects with the signal's reason. */
export async function exchange(
  options: HttpOptions,
  body: Json | undefined,
  fits: (reply: Reply) => boolean,
  signal?: AbortSignal,
): Promise<Reply> {
  const { retries = 2 } = options;
  const text = body === undefined ? undefined : JSON.stringify(body);
  for (let tries = 0; ; tries++) {
    const outcome = await attemptOnce(options, text, fits, signal);
    signal?.throwIfAborted();
    if ('reply' in outcome) return outcome.reply;
    const { failure, retryAfter } = outcome;
    if (retryAfter === undefined || retryAfter > LONGEST_WAIT_MS || tries >= retries) {
      // Only one layer retries: this one, or else the caller's.
      throw Object.assign(failure, { retryable: retries === 0 && retryAfter !== undefined, retryAfter });
    }
    // Spread out, so that clients which failed together do not return together.
    const backoff = Math.min(LONGEST_WAIT_MS, FIRST_WAIT_MS * 2 ** tries * (1 + Math.random()));
    await wait(Math.max(retryAfter, backoff), signal);
  }
}
