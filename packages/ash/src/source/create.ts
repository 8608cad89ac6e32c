import { compact, quote } from '@filterform/core/json';
import { queryCondition } from '@filterform/core/query/plan';
import type { Page } from '@filterform/core/query/query';
import { attempt, fail } from '@filterform/core/result';
import type { Capabilities, Context, Expression, JsonObject, Query, Resource, RowOf } from 'filterform';
import type { Endpoint, TransportName } from '../spelling/meta';
import { serverOperators, toCapabilities } from './capabilities';
import { exchange } from './exchange';
import type { AshRequest, AshSource, AshSourceOptions } from './options';
import { requestPage, toReadResult, type Reply } from './paging';
import { readRow, type ReplyLayout } from './rows';
import { select, type RowSelection } from './selection';
import type { RawObject } from './shape';
import { endingWithKey, toSortKeys, type SortKey, type SortRules } from './sort';

/** A query, checked and ready for a transport to spell. */
export interface PlannedRead {
  readonly filter?: JsonObject;
  readonly sort: readonly SortKey[];
  readonly page?: Page;
  readonly selection: RowSelection;
  readonly context: Context;
}

export interface Transport {
  readonly name: TransportName;
  /** The route, query or action. */
  readonly target: string;
  readonly endpoint: Endpoint;
  readonly capabilities: Capabilities;
  readonly sortRules: SortRules;
  readonly filter: (expression: Expression, context: Context, operators: readonly string[]) => JsonObject | undefined;
  readonly request: (read: PlannedRead) => AshRequest;
  readonly reply: (body: RawObject, read: PlannedRead) => Reply<RawObject> & { readonly layout: ReplyLayout };
}

/** The tenant as a header. Ash has no header of its own for it: a plug on the server reads this one. */
export function tenantHeaders({ tenant }: Context, header = 'x-tenant'): Record<string, string> {
  if (tenant === undefined || tenant === null) return {};
  const text = typeof tenant === 'string' ? tenant : JSON.stringify(tenant);
  if (!/^[!-~]([ -~]*[!-~])?$/.test(text)) {
    fail('invalid_value', `The tenant ${quote(tenant)} does not fit in a header. Use plain ASCII, such as its id.`);
  }
  return { [header]: text };
}

export function createAshSource<R extends Resource>(
  resource: R,
  options: AshSourceOptions,
  transport: Transport,
): AshSource<RowOf<R>> {
  const { name, target, endpoint } = transport;
  const { fields, arguments: args = {} } = options;
  const missing = Object.entries(endpoint.arguments ?? {}).find(([key, type]) => type.endsWith('!') && !(key in args));
  if (missing) throw new TypeError(`"${target}" needs the argument "${missing[0]}". Give it under "arguments".`);
  const operators = serverOperators(resource, options.operators);

  const plan = (query: Query, context: Context): PlannedRead => {
    const filter = transport.filter({ resource, root: queryCondition(resource, query) }, context, operators);
    // Ash would pass such a parameter to the action, or ignore it, and answer with every row.
    if (filter && endpoint.filter === false) fail('unsupported', `"${target}" takes no filter. Use another action.`);
    if (query.sort?.length && endpoint.sort === false)
      fail('unsupported', `"${target}" cannot be sorted. Clear the sort.`);
    return {
      filter,
      sort: toSortKeys(resource, endingWithKey(resource, query.sort), transport.sortRules),
      page: requestPage(query.page, endpoint),
      selection: select(name, resource, { fields, load: query.load }),
      context,
    };
  };

  return {
    key: compact({
      transport: name,
      url: String(options.url),
      resource: resource.name,
      target,
      args,
      fields,
    }) as JsonObject,
    resource,
    capabilities: toCapabilities(resource, endpoint.filter === false ? [] : operators, transport.capabilities),
    toRequest: (query, context = {}) => attempt(() => transport.request(plan(query, context))),
    async read(query, context = {}) {
      const read = plan(query, context);
      const reply = transport.reply(await exchange(transport.request(read), options, context), read);
      const result = toReadResult(reply, query.page, endpoint);
      return {
        ...result,
        rows: result.rows.map((record) => readRow(reply.layout, read.selection, record) as RowOf<R>),
      };
    },
  };
}
