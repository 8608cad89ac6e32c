// The source that all three transports share: it plans a query, has it answered, and cuts the page.

import { attempt, compact, fail, queryCondition, quote } from '@filterform/core/internal';
import type { Context, Json, JsonObject, Page, Query, ReadResult, Resource, Row, RowOf } from 'filterform';
import { compareValues } from 'filterform/backend';
import { missingArgument } from '../spelling/meta';
import { serverOperators, toCapabilities } from './capabilities';
import type { AshSource, AshSourceOptions } from './options';
import { cursorAfter, hasMore, offsetCursor, requestPage, withoutOffsetCursor } from './paging';
import { createRequester, type Answer } from './requests';
import { readRow } from './rows';
import { select } from './selection';
import { endingWithKey, toSortKeys } from './sort';
import type { PlannedRead, Transport } from './transport';

/** Printable ASCII, without a space at either end. */
const HEADER_VALUE = /^[!-~]([ -~]*[!-~])?$/;

/** The tenant as a header. Ash has no header of its own for it: a plug on the server reads this one. */
export function tenantHeaders({ tenant }: Context, header = 'x-tenant'): Record<string, string> {
  if (tenant === undefined || tenant === null) return {};
  const text = typeof tenant === 'string' ? tenant : JSON.stringify(tenant);
  if (!HEADER_VALUE.test(text)) {
    fail('invalid_value', `The tenant ${quote(tenant)} does not fit in a header. Use plain ASCII, such as its id.`, {
      culprit: tenant,
    });
  }
  return { [header]: text };
}

function rowsOf({ read, reply }: Answer): Row[] {
  return reply.records.map((record) => readRow(reply.layout, read.selection, record));
}

function sortedByKey({ primaryKey, fields }: Resource, rows: readonly Row[]): Row[] {
  const keys = primaryKey.flatMap((name) => fields.get(name) ?? []);
  const known = keys.filter(({ name }) => rows.every((row) => row[name] !== undefined && row[name] !== null));
  const compare = (left: Row, right: Row): number =>
    known.map((key) => compareValues(key, left[key.name] as Json, right[key.name] as Json)).find(Boolean) ?? 0;
  return [...rows].sort(compare);
}

/** A page of rows that came all at once. */
function cutPage(all: readonly Row[], page: Page = { limit: Infinity }): ReadResult {
  const { limit, offset = 0 } = withoutOffsetCursor(page);
  const rows = all.slice(offset, offset + limit);
  const end = offset + rows.length;
  return compact({ rows, count: all.length, next: rows.length && end < all.length ? offsetCursor(end) : undefined });
}

export function createAshSource<R extends Resource>(
  resource: R,
  options: AshSourceOptions,
  transport: Transport,
): AshSource<RowOf<R>> {
  const { name, target, sortRules } = transport;
  const { fields, keepOrder, arguments: args = {} } = options;
  const missing = missingArgument(transport.endpoint(), args);
  if (missing) throw new TypeError(`"${target}" needs the argument "${missing}". Give it under "arguments".`);
  const operators = serverOperators(resource, options.operators);
  let largestPage = 0;

  function planQuery(query: Query, context: Context): PlannedRead {
    const endpoint = transport.endpoint();
    const filter = transport.filter({ resource, root: queryCondition(resource, query) }, context, operators);
    const asked = query.sort ?? [];
    // Ash would pass such a parameter to the action, or ignore it, and answer with every row.
    if (filter && endpoint.filter === false)
      fail('unsupported', `"${target}" takes no filter. Use another action.`, { culprit: target });
    if (asked.length && endpoint.sort === false)
      fail('unsupported', `"${target}" cannot be sorted. Clear the sort.`, { culprit: target });
    const askedKeys = toSortKeys(resource, asked, sortRules);
    const page = requestPage(query.page, askedKeys, endpoint);
    // The server ends a page's order with the key. Without a page the key is sent, if it leaves the action's order first.
    const sendsKey = asked.length > 0 || (!page && sortRules.followsActionSort);
    return {
      filter,
      sort: sendsKey ? toSortKeys(resource, endingWithKey(resource, asked), sortRules) : [],
      page,
      count: options.count ?? endpoint.count ?? true,
      selection: select(name, resource, { fields, load: query.load }),
      context,
    };
  }

  const requester = createRequester(transport, options, planQuery);

  /** Asks for other rows of the same query, without counting them again. */
  const sendPage = (read: PlannedRead, page: Page): Promise<Answer> =>
    requester.send({ ...read, page: withoutOffsetCursor(page), count: false });

  /** The page to give, and the cursor after it. Where a reply leaves open whether it is the last, the server is asked. */
  async function findNext(answer: Answer): Promise<[Answer, next?: string]> {
    const { read, reply } = answer;
    const size = reply.records.length;
    const more = hasMore(reply, read, largestPage);
    largestPage = Math.max(largestPage, size);
    if (more === false) return [answer];
    const cursor = cursorAfter(reply, read, transport.endpoint());
    if (more) return [answer, cursor];
    if (cursor !== undefined) {
      const following = await sendPage(read, { limit: 1, after: cursor });
      return following.reply.records.length ? [answer, cursor] : [answer];
    }
    // JSON:API gives no keyset for a page that it calls the last. A cut page holds one row over the maximum,
    // so the same page without its last row is within it, and has a keyset.
    if (size < 2 || !read.page) return [answer];
    const shorter = await sendPage(read, { ...read.page, limit: size - 1 });
    const { keyset } = shorter.reply;
    if (keyset === undefined) return [answer];
    const following = await sendPage(read, { limit: 2, after: keyset });
    return following.reply.records.length > 1 ? [shorter, keyset] : [answer];
  }

  async function read(query: Query, context: Context): Promise<ReadResult> {
    const answer = await requester.ask(query, context);
    const { whole, more, count, records } = answer.reply;
    const expectsWhole = transport.endpoint().pagination === 'none';
    // No page was asked for, so this is the server's first, whichever one was wanted.
    if (expectsWhole && (more === true || (count ?? 0) > records.length)) {
      fail('source_failed', 'The server answers in pages, which this source does not expect. Set its "pagination".');
    }
    if (whole || expectsWhole) {
      const isOrdered = keepOrder === true || answer.read.sort.length > 0;
      return cutPage(isOrdered ? rowsOf(answer) : sortedByKey(resource, rowsOf(answer)), query.page);
    }
    if (query.page?.limit === 0) return compact({ rows: [], count });
    const [page, next] = await findNext(answer);
    return compact({ rows: rowsOf(page), count, next });
  }

  const identity = { transport: name, url: String(options.url), resource: resource.name, target, args, fields };
  return {
    key: compact({ ...identity, keepOrder }) as JsonObject,
    resource,
    capabilities: toCapabilities(
      resource,
      transport.endpoint().filter === false ? [] : operators,
      transport.capabilities,
    ),
    toRequest: (query, context = {}) => attempt(() => transport.request(requester.plan(query, context))),
    read: (query, context = {}) => read(query, context) as Promise<ReadResult<RowOf<R>>>,
  };
}
