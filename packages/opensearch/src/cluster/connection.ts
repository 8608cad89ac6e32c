// Sends one request, with `fetch` or with the app's client.
import { fail, NAME } from '../base/failure';
import { isRecord } from '../base/json';

/** The part of `@opensearch-project/opensearch`'s `Client` that is used. */
export interface OpenSearchClient {
  readonly transport: {
    request(parameters: {
      method: string;
      path: string;
      querystring?: Record<string, string>;
      body?: string;
      bulkBody?: string;
    }): PromiseLike<{ body?: unknown }> & { abort?(): void };
  };
}

/** An index or an alias, and the way to its cluster: an address, or the app's client. */
export type OpenSearchConnection = { readonly index: string } & (
  | {
      /** A name and password in it are sent as basic authentication. */
      readonly url: string;
      readonly headers?: Readonly<Record<string, string>>;
      readonly fetch?: (url: string, init: RequestInit) => Promise<Response>;
    }
  | { readonly client: OpenSearchClient }
);

export interface EngineRequest {
  readonly method: 'GET' | 'PUT' | 'POST';
  /** Follows the index in the path, as `_bulk` does. */
  readonly action?: string;
  readonly parameters?: Record<string, string>;
  readonly json?: object;
  /** Lines of JSON, each of which ends with a newline. */
  readonly lines?: string;
  readonly signal?: AbortSignal;
}

/** The engine's own words, which may name private fields and stored values. So they go only into a `cause`. */
export class EngineError extends Error {
  override readonly name = 'OpenSearchError';
  readonly status: number;
  /** The error's own type, and those of its causes. */
  readonly types: readonly string[];

  constructor(status: number, error: unknown) {
    const causes = causesOf(error);
    const words = causes.map(({ type, reason }) => `${type}: ${reason}`);
    super(`${NAME} answered ${status}. ${[...new Set(words)].join('; ') || JSON.stringify(error ?? '').slice(0, 300)}`);
    this.status = status;
    this.types = causes.map(({ type }) => type);
  }
}

function causesOf(error: unknown): { type: string; reason: string }[] {
  if (typeof error !== 'object' || error === null) return [];
  const { type, reason } = error as Record<string, unknown>;
  const itself = typeof type === 'string' ? [{ type, reason: typeof reason === 'string' ? reason : '' }] : [];
  return [...itself, ...Object.values(error).flatMap(causesOf)];
}

export interface Connection {
  readonly index: string;
  /** Names the cluster and the index, and holds no password. */
  readonly key: readonly string[];
  /** Gives the reply's JSON. Rejects with an `EngineError` for a status that is not a success. */
  send(request: EngineRequest): Promise<unknown>;
}

function pathOf(index: string, { action }: EngineRequest): string {
  return `/${encodeURIComponent(index)}${action ? `/${action}` : ''}`;
}

function withClient(index: string, client: OpenSearchClient): Connection {
  async function send(request: EngineRequest): Promise<unknown> {
    const { method, parameters: querystring, json, lines: bulkBody, signal } = request;
    signal?.throwIfAborted();
    const body = json && JSON.stringify(json);
    const sent = client.transport.request({ method, path: pathOf(index, request), querystring, body, bulkBody });
    const abort = (): void => sent.abort?.();
    signal?.addEventListener('abort', abort);
    try {
      return (await sent).body;
    } catch (error) {
      signal?.throwIfAborted();
      const { statusCode, body: reply } = error as { statusCode?: unknown; body?: unknown };
      throw typeof statusCode === 'number' ? new EngineError(statusCode, reply) : error;
    } finally {
      signal?.removeEventListener('abort', abort);
    }
  }
  return { index, key: [index], send };
}

function parseReply(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function withFetch(options: Extract<OpenSearchConnection, { url: string }>): Connection {
  const { index, url, headers, fetch: ownFetch } = options;
  const { origin, pathname, username, password } = new URL(url);
  const base = origin + pathname.replace(/\/$/, '');
  // `fetch` refuses an address with a password. `btoa` takes one character for each byte.
  const login = `${username}:${password}`.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  const authorization: Record<string, string> = username ? { authorization: `Basic ${btoa(login)}` } : {};

  async function send(request: EngineRequest): Promise<unknown> {
    const { method, parameters, json, lines, signal } = request;
    const query = parameters ? `?${new URLSearchParams(parameters).toString()}` : '';
    const type = lines === undefined ? 'application/json' : 'application/x-ndjson';
    const response = await (ownFetch ?? fetch)(base + pathOf(index, request) + query, {
      method,
      headers: { 'content-type': type, ...authorization, ...headers },
      body: lines ?? (json && JSON.stringify(json)),
      signal,
    });
    const reply = parseReply(await response.text());
    if (!response.ok || !isRecord(reply)) throw new EngineError(response.status, reply);
    return reply;
  }
  return { index, key: [base, index], send };
}

const isWebAddress = (url: unknown): boolean => typeof url === 'string' && /^https?:\/\//i.test(url);

/** A password's own /, ? or # would make the user's name the host, and leave the rest of it in the source's key. */
function isWellFormed(url: string): boolean {
  if (!URL.canParse(url)) return false;
  const { pathname, search, hash } = new URL(url);
  return !(pathname + search + hash).includes('@');
}

export function connect(options: OpenSearchConnection): Connection {
  const invalid = (message: string): never => fail({ code: 'invalid_argument', message });
  // Without a name, a search would read every index of the cluster.
  if (typeof options.index !== 'string' || /^\.*$/.test(options.index)) invalid(`Name the ${NAME} index in "index".`);
  if ('client' in options && options.client) return withClient(options.index, options.client);
  if ('url' in options && isWebAddress(options.url)) {
    if (isWellFormed(options.url)) return withFetch(options);
    invalid(`${NAME}'s "url" is not a valid address. In a password, write / as %2F, ? as %3F and # as %23.`);
  }
  return invalid(`Give ${NAME}'s "url", which starts with http:// or https://, or a "client".`);
}
