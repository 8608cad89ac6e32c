// What a definition's `meta` may say about a server: its names for things, and what its actions can do.

import type { JsonObject, ValueType } from 'filterform';

export type Pagination = 'offset' | 'keyset' | 'both' | 'relay' | 'none';

/** What one route, query or action can do. An absent member means that it can. */
export interface Endpoint {
  readonly pagination?: Pagination;
  readonly count?: boolean;
  readonly filter?: boolean;
  readonly sort?: boolean;
  /** It refuses a request that has no page size. */
  readonly needsLimit?: boolean;
  readonly maxLimit?: number;
  /** False where a request has no place for an offset. JSON:API and RPC take one even on a keyset action. */
  readonly takesOffset?: boolean;
  /** JSON:API: the relationship paths that may be included. */
  readonly includes?: readonly string[];
  /** The action's own arguments. On GraphQL each has its type, such as `Boolean!`; a `!` marks a required one. */
  readonly arguments?: Readonly<Record<string, string>>;
}

/** How one transport spells a resource, field, argument, union member or relationship. */
export interface Spelling {
  readonly name?: string;
  /** JSON:API: Ash's own name for a field whose name in the schema is the server's renamed one. */
  readonly ashName?: string;
  /** Of a resource, a union or a union's member. */
  readonly type?: string;
  /** Of a resource: by route, query or action. */
  readonly endpoints?: Readonly<Record<string, Endpoint>>;
  /** False for what can be filtered by but not read. */
  readonly readable?: boolean;
  /** The rest is GraphQL's. Of an enum: the server's name for each value. */
  readonly values?: Readonly<Record<string, string>>;
  readonly sortField?: string;
  readonly filterInput?: string;
  readonly sortInput?: string;
  /** Of a union's member: it is its own type, with no `value` around it. */
  readonly unnested?: boolean;
  /** Of a to-many relationship that comes in pages. */
  readonly pagination?: Pagination;
}

/** The members of a definition's `meta` that this package reads. The importers write them. */
interface Meta {
  readonly jsonApi?: Spelling;
  readonly graphql?: Spelling;
  readonly rpc?: Spelling;
  /** The primitive operators that the server has for a field. `operators` lists what users may pick. */
  readonly serverOperators?: readonly string[];
}

export type TransportName = 'jsonApi' | 'graphql' | 'rpc';

type HasMeta = ValueType | { readonly definition: { readonly meta?: object } };

export function metaOf(part: HasMeta): Meta {
  return ('definition' in part && part.definition.meta) || {};
}

export function spellingOf(part: HasMeta, transport: TransportName): Spelling {
  return metaOf(part)[transport] ?? {};
}

/** The first required argument that `given` lacks. */
export function missingArgument(endpoint: Endpoint, given: JsonObject): string | undefined {
  const declared = Object.entries(endpoint.arguments ?? {});
  return declared.find(([name, type]) => type.endsWith('!') && !Object.hasOwn(given, name))?.[0];
}
