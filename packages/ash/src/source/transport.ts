// What differs between JSON:API, GraphQL and RPC. Everything else about reading rows is shared.

import type { Capabilities, Context, Expression, JsonObject, Page } from 'filterform';
import type { Endpoint, TransportName } from '../spelling/meta';
import type { ServerError } from './errors';
import type { AshRequest } from './options';
import type { ReplyLayout } from './rows';
import type { RowSelection } from './selection';
import type { RawObject } from './shape';
import type { SortKey, SortRules } from './sort';

/** A query, checked and ready for a transport to spell. */
export interface PlannedRead {
  readonly filter?: JsonObject;
  readonly sort: readonly SortKey[];
  /** The page to ask the server for. */
  readonly page?: Page;
  /** Whether to ask for the count of a page. */
  readonly count: boolean;
  readonly selection: RowSelection;
  readonly context: Context;
}

/** The records of one reply, and what the server said about those after them. */
export interface Reply {
  readonly records: readonly RawObject[];
  readonly layout: ReplyLayout;
  readonly count?: number;
  /** Whether more rows follow. Undefined where the server does not say, or may be wrong. */
  readonly more?: boolean;
  /** The server's keyset for the next page. */
  readonly keyset?: string;
  /** The server gave every matching row at once. */
  readonly whole?: boolean;
}

export interface Transport {
  readonly name: TransportName;
  /** The route, query or action. */
  readonly target: string;
  /** What is known of the target. `learn` may add to it. */
  readonly endpoint: () => Endpoint;
  readonly capabilities: Capabilities;
  readonly sortRules: SortRules;
  readonly filter: (expression: Expression, context: Context, operators: readonly string[]) => JsonObject | undefined;
  readonly request: (read: PlannedRead) => AshRequest;
  /** The errors that fail a read. Defaults to all that the reply lists. */
  readonly errors?: (body: RawObject, request: AshRequest) => ServerError[];
  readonly reply: (body: RawObject, read: PlannedRead) => Reply;
  /** Asks the server what the schema does not say. It is called only when a read cannot go on without that. */
  readonly learn?: (context: Context) => Promise<void>;
  /** What to check when such a refusal stands. */
  readonly advice?: (read: PlannedRead) => string | undefined;
}
