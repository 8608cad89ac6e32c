// The handler's responses, and how much of a failure a client may see.
import { compact, isList, isRecord } from '@filterform/core/internal';
import type { FilterError } from 'filterform';

const HEADERS = {
  'content-type': 'application/json',
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
};

/** A reply whose JSON is written already. */
export function replyWithText(status: number, json: string, headers?: Record<string, string>): Response {
  return new Response(json, { status, headers: { ...HEADERS, ...headers } });
}

export function reply(status: number, body: unknown, headers?: Record<string, string>): Response {
  return replyWithText(status, JSON.stringify(body), headers);
}

export function refuse(
  status: number,
  code: FilterError['code'],
  message: string,
  headers?: Record<string, string>,
): Response {
  return reply(status, { errors: [{ code, message }] }, headers);
}

export function serverFailed(error: unknown): Response {
  const status = isRecord(error) && error.retryable === true ? 503 : 500;
  return refuse(status, 'source_failed', 'The server could not run this query. Try again later.');
}

/** The errors of a failure that the request itself caused. Empty for any other. */
function requestErrors(error: unknown): readonly FilterError[] {
  const errors = isRecord(error) && error.name === 'FilterFailure' && isList(error.errors) ? error.errors : [];
  const blamesRequest = (one: unknown): boolean =>
    isRecord(one) && !!one.code && !!one.message && one.code !== 'source_failed';
  return errors.every(blamesRequest) ? (errors as FilterError[]) : [];
}

/** What the client may know of whatever a source rejected with. */
export function sourceFailed(error: unknown): { readonly response: Response; readonly hidesCause: boolean } {
  const errors = requestErrors(error);
  if (!errors.length) return { response: serverFailed(error), hidesCause: true };
  // Only errors in text have a position, and the request's own text was checked before the source ran. So this is the
  // schema's text, a base filter say, failing for want of an actor or tenant. Its message may name private fields.
  if (errors.some(({ position }) => position !== undefined)) {
    const message = 'This query needs an actor or a tenant that the request lacks. Sign in again.';
    return { response: refuse(403, 'invalid_argument', message), hidesCause: true };
  }
  const shown = errors.map(({ code, message, id, suggestion, culprit, field, expected, limit }) =>
    compact({ code, message, id, suggestion, culprit, field, expected, limit }),
  );
  if (isRecord(error) && error.timedOut === true) return { response: reply(504, { errors: shown }), hidesCause: false };
  return { response: reply(400, { errors: shown }), hidesCause: (error as Error).cause !== undefined };
}
