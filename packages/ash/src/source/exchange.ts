import { own } from '@filterform/core/json';
import { FilterFailure, type Context, type ErrorCode, type FilterError } from 'filterform';
import type { AshRequest, AshSourceOptions } from './options';
import { asRecord, asText, type RawObject } from './shape';

const CODES: Readonly<Record<string, ErrorCode>> = {
  invalid_filter: 'invalid_filter',
  invalid_query: 'invalid_filter',
  invalid_sort: 'invalid_sort',
  invalid_pagination: 'invalid_value',
  invalid_page: 'invalid_value',
  invalid_keyset: 'invalid_value',
  invalid_field: 'no_such_field',
  unknown_field: 'no_such_field',
  invalid_includes: 'invalid_path',
  invalid_argument: 'invalid_argument',
  required: 'invalid_argument',
};

/** One of Ash's errors, in whichever transport's shape. */
function toFilterError(given: unknown): FilterError {
  const error = asRecord(given);
  const kind = asText(error.type) ?? asText(error.code) ?? asText(asRecord(error.extensions).code);
  const vars = asRecord(error.vars);
  const said = (asText(error.detail) ?? asText(error.message) ?? asText(error.title) ?? 'no reason given').replace(
    /%\{(\w+)\}/g,
    (placeholder, name: string) => {
      const value = own(vars, name);
      return typeof value === 'string' || typeof value === 'number' ? String(value) : placeholder;
    },
  );
  // Ash hides most causes behind an id, which is the only way to find them in the server's log.
  const id = asText(error.id) ?? asText(error.errorId) ?? asText(error.error_id);
  const code = own(CODES, kind ?? '') ?? 'source_failed';
  const lead = code === 'source_failed' && id && !said.includes(id) ? `error id ${id}` : undefined;
  const details = [kind, lead].filter(Boolean).join(', ');
  return { code, message: `The server refused the request: ${said}${details && ` (${details})`}` };
}

/** Elixir writes integers of any size as bare numbers, whose last digits `JSON.parse` would change. */
function parseJson(text: string): unknown {
  const keepDigits = (token: string): string =>
    /^-?\d+$/.test(token) && !Number.isSafeInteger(+token) ? `"${token}"` : token;
  try {
    return JSON.parse(
      /\d{16}/.test(text) ? text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g, keepDigits) : text,
    );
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

/** Sends a request and gives the JSON of a reply without errors. Rejects with the signal's reason when cancelled. */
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
    ({ status } = response);
    text = await response.text();
  } catch (cause) {
    signal?.throwIfAborted();
    const message = `The request to ${address} failed: ${cause instanceof Error ? cause.message : String(cause)}`;
    throw new FilterFailure([{ code: 'source_failed', message }], { cause });
  }
  const json = parseJson(text);
  const { errors } = asRecord(json);
  // GraphQL may send data beside errors. Such rows have holes that would pass for nil, so they are not used.
  if (Array.isArray(errors) && errors.length) throw new FilterFailure(errors.map(toFilterError));
  if (status >= 300 || json === undefined) throw new FilterFailure([statusError(address, status)]);
  return asRecord(json);
}
