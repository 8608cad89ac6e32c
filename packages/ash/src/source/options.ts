import type { Context, JsonObject, Query, Result, Row, Source } from 'filterform';

/** What the three Ash sources share: where the server is, and how to call it. */
export interface AshSourceOptions {
  readonly url: string | URL;
  /** A function is called for each request, so that it can give a fresh token. */
  readonly headers?: HeadersInit | ((context: Context) => HeadersInit | Promise<HeadersInit>);
  readonly credentials?: RequestCredentials;
  readonly fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** The read action's own arguments, spelled as the server spells them. */
  readonly arguments?: JsonObject;
  /** What each row holds besides its key, dotted for related data. Defaults to every public attribute. */
  readonly fields?: readonly string[];
  /** Whether to ask for a count. Left out, the source asks until the server refuses. */
  readonly count?: boolean;
  /**
   * Keeps the action's own order where a query has no sort and the server gives every row at once.
   * Otherwise those rows are put in the order of their keys, as a page is.
   */
  readonly keepOrder?: boolean;
  /** The primitive operators that the server has, where the schema does not say. Defaults to AshPostgres's. */
  readonly operators?: readonly string[];
}

/** A request without the caller's `headers`. */
export interface AshRequest {
  readonly method: 'GET' | 'POST';
  readonly url: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly body?: JsonObject;
}

/** A source over one of Ash's transports, which can also show the request that it would send. */
export interface AshSource<T = Row> extends Source<T> {
  /** What `read` would send, or the errors that it would reject with before sending anything. */
  toRequest(query: Query, context?: Context): Result<AshRequest>;
}
