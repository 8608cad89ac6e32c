// One HTTP request to an Ash server, and the JSON of its reply.

import { FilterFailure, type Context, type FilterError } from 'filterform';
import { errorsIn } from './errors';
import type { AshRequest, AshSourceOptions } from './options';
import { asRecord, type RawObject } from './shape';

/** A JSON string or number. Strings are matched too, so that digits inside them are passed over. */
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** Elixir writes integers of any size as bare numbers, whose last digits `JSON.parse` would change. */
function parseJson(text: string): unknown {
  const quoteIfHuge = (token: string): string =>
    /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token;
  const mayHoldHuge = /\d{16}/.test(text);
  try {
    return JSON.parse(mayHoldHuge ? text.replace(STRING_OR_NUMBER, quoteIfHuge) : text);
  } catch {
    return undefined;
  }
}

function statusError(address: string, status: number): FilterError {
  if (status === 413 || status === 414 || status === 431) {
    return { code: 'limit_exceeded', message: `The request is too long for the server (${status}). Use fewer values.` };
  }
  const advice = status === 401 || status === 403 ? 'Sign in again, or check the source’s "headers".' : '';
  const problem = status < 300 ? 'did not answer with JSON. Check the source’s "url".' : `answered ${status}.`;
  return { code: 'source_failed', message: `${address} ${problem} ${advice}`.trim() };
}

/** The error for a malformed header quotes its value, which is often a token. */
function toHeaders(given: HeadersInit | undefined): Headers {
  try {
    return new Headers(given);
  } catch (cause) {
    throw new TypeError('one of the source’s "headers" is malformed.', { cause });
  }
}

/** Sends a request and gives the JSON of its reply, which may list errors. Rejects with the signal's reason when cancelled. */
export async function exchange(request: AshRequest, options: AshSourceOptions, context: Context): Promise<RawObject> {
  const { signal } = context;
  const address = request.url.replace(/\?.*/s, '');
  let status: number;
  let text: string;
  try {
    signal?.throwIfAborted();
    const headers = new Headers(request.headers);
    const given = typeof options.headers === 'function' ? await options.headers(context) : options.headers;
    toHeaders(given).forEach((value, name) => headers.set(name, value));
    const body = request.body && JSON.stringify(request.body);
    const send = options.fetch ?? fetch;
    const response = await send(request.url, {
      method: request.method,
      headers,
      body,
      signal,
      credentials: options.credentials,
    });
    status = response.status;
    text = await response.text();
  } catch (cause) {
    signal?.throwIfAborted();
    const message = `The request to ${address} failed: ${cause instanceof Error ? cause.message : String(cause)}`;
    throw new FilterFailure([{ code: 'source_failed', message }], { cause });
  }
  const json = parseJson(text);
  const reply = asRecord(json);
  const failed = status >= 300 || json === undefined;
  if (failed && !errorsIn(reply).length) throw new FilterFailure([statusError(address, status)]);
  return reply;
}
