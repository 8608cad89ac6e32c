import { isList, isRecord, type Json } from '@filterform/core/json';
import { FilterFailure, type FilterError } from '@filterform/core/result';

export interface HttpOptions {
  readonly url: string | URL;
  /** A function is called for each attempt, so that it can renew a token. */
  readonly headers?: HeadersInit | (() => HeadersInit | Promise<HeadersInit>);
  readonly fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** Further attempts after a lost connection or a busy server. Defaults to 2. */
  readonly retries?: number;
}

type Reply = Readonly<Record<string, unknown>>;

/** A reply, or why there is none, with the milliseconds that the server asks for if another try is worth it. */
type Outcome = { readonly reply: Reply } | { readonly failure: FilterFailure; readonly retryAfter?: number };

const LONGEST_WAIT = 10_000;

function sourceFailed(message: string, cause?: unknown): FilterFailure {
  return new FilterFailure([{ code: 'source_failed', message }], { cause });
}

function parsed(text: string): Reply {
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

function waitAskedFor({ headers }: Response): number {
  const asked = headers.get('retry-after') ?? '0';
  return (/^\d+$/.test(asked) ? Number(asked) * 1000 : Date.parse(asked) - Date.now()) || 0;
}

/** For a reply that is not the handler's: a proxy's, say. */
function statusError({ ok, status }: Response): FilterError {
  if (status === 413)
    return { code: 'limit_exceeded', message: 'The request is too long for the server. Use fewer values.' };
  const advice = status === 401 || status === 403 ? 'Sign in again.' : 'Check the address, or try again later.';
  const what = ok ? 'something other than a result, such as a sign-in page' : `status ${status}`;
  return { code: 'source_failed', message: `The server answered with ${what}. ${advice}` };
}

function judge(response: Response, reply: Reply, fits: (reply: Reply) => boolean): Outcome {
  if (response.ok && fits(reply)) return { reply };
  const { status } = response;
  const errors =
    isList(reply.errors) && reply.errors.length > 0 && reply.errors.every(isError) ? reply.errors : undefined;
  const failure = new FilterFailure(errors ?? [statusError(response)]);
  // A query that ran out of time would do so again.
  const passing = [408, 429, 502, 503, 504].includes(status) && failure.errors[0]?.code === 'source_failed';
  return { failure: Object.assign(failure, { status }), retryAfter: passing ? waitAskedFor(response) : undefined };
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

/** POSTs a body, or GETs without one, and gives a reply that `fits`. An abort rejects with the signal's reason. */
export async function exchange(
  { url, headers: given, fetch: send = (...request) => fetch(...request), retries = 2 }: HttpOptions,
  body: Json | undefined,
  fits: (reply: Reply) => boolean,
  signal?: AbortSignal,
): Promise<Reply> {
  const request = body === undefined ? { method: 'GET' } : { method: 'POST', body: JSON.stringify(body) };
  for (let tries = 0; ; tries++) {
    let headers: Headers;
    try {
      headers = new Headers(typeof given === 'function' ? await given() : given);
    } catch (cause) {
      throw sourceFailed('The headers of the request could not be made. Sign in again.', cause);
    }
    headers.set('accept', 'application/json');
    if (body !== undefined) headers.set('content-type', 'application/json');
    signal?.throwIfAborted();
    let outcome: Outcome;
    try {
      const response = await send(String(url), { ...request, headers, signal });
      outcome = judge(response, parsed(await response.text()), fits);
    } catch (cause) {
      const failure = sourceFailed('The server could not be reached. Check the connection, and try again.', cause);
      outcome = { failure, retryAfter: 0 };
    }
    signal?.throwIfAborted();
    if ('reply' in outcome) return outcome.reply;
    const { failure, retryAfter = Infinity } = outcome;
    if (tries >= retries || retryAfter > LONGEST_WAIT) throw failure;
    // Spread out, so that clients which failed together do not return together.
    await wait(Math.max(retryAfter, Math.min(LONGEST_WAIT, 100 * 2 ** tries * (1 + Math.random()))), signal);
  }
}
