import type { Resource } from 'filterform';
import { createHttpSource, type HttpSource, type HttpSourceOptions } from 'filterform/http';

export type Handler = (request: Request) => Promise<Response>;

export const URL = 'http://127.0.0.1/api';

/** A `fetch` that calls a handler in this process. */
export const fetchFrom = (handler: Handler) => (url: string, init: RequestInit) => handler(new Request(url, init));

export function clientOf<R extends Resource>(
  resource: R,
  handler: Handler,
  options?: Partial<HttpSourceOptions>,
): HttpSource<R> {
  return createHttpSource(resource, { url: URL, fetch: fetchFrom(handler), ...options });
}

/** Sends a body as it is, as a client other than ours might. */
export async function post(
  handler: Handler,
  body: unknown,
  headers?: HeadersInit,
): Promise<{ status: number; body: any }> {
  const text = typeof body === 'string' ? body : JSON.stringify(body);
  const response = await handler(new Request(URL, { method: 'POST', body: text, headers }));
  return { status: response.status, body: await response.json() };
}

/** A request's body, with a filter of one formula. */
export function asking(text?: string, query?: object, rest?: object): object {
  const filter =
    text === undefined ? undefined : { kind: 'group', operator: 'and', components: [{ kind: 'formula', text }] };
  return { query: { version: 1, filter, ...query }, ...rest };
}
