import { readFileSync } from 'node:fs';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { parseFilterMap, unwrap, type Sort } from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { buildSchema, graphql } from 'graphql';
import { parcel, records } from '../../../fixtures/parcels';

// The three transports over the parcels, as Ash's source has them. It shares no code with filterform/ash.

export const sdl = readFileSync(new URL('../../import/fixtures/parcels.graphql', import.meta.url), 'utf8');

const store = createMemorySource(parcel, records);
const snake = (key: string) => key.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
const camel = (key: string) => key.replace(/_(.)/g, (_, first) => first.toUpperCase());
const keyset = (row: any) => btoa(`keyset ${row.id}`);

function withKeys(value: any, rename: (key: string) => string): any {
  if (Array.isArray(value)) return value.map((item) => withKeys(item, rename));
  if (typeof value !== 'object' || !value) return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [rename(key), withKeys(inner, rename)]));
}

function sortOf(text = ''): Sort[] {
  return text
    .split(',')
    .filter(Boolean)
    .map((item) => ({
      field: snake(item.replace(/^[+-]+/, '')),
      direction: item.startsWith('-') ? 'desc' : 'asc',
      nils: item.startsWith('++') ? 'first' : item.startsWith('--') ? 'last' : undefined,
    }));
}

async function run(filter: unknown, sort: Sort[], page: { limit?: number; offset?: number; after?: string } = {}) {
  const load = ['courier.depot', 'scans', 'scan_count'];
  const all: readonly any[] = (await store.read({ filter: unwrap(parseFilterMap(parcel, filter ?? {})), sort, load }))
    .rows;
  const start = page.after ? all.findIndex((row) => keyset(row) === page.after) + 1 : Number(page.offset ?? 0);
  if (page.after && !start)
    throw Object.assign(new Error('Invalid value provided as a keyset'), { code: 'invalid_keyset' });
  const rows = all.slice(start, start + Number(page.limit ?? Infinity));
  return {
    rows,
    count: all.length,
    more: start + rows.length < all.length,
    last: rows.length ? keyset(rows.at(-1)) : null,
  };
}

/** Plug.Conn.Query.decode. */
function decode(query: URLSearchParams): any {
  const root = {};
  for (const [key, value] of query) {
    const names = key.replaceAll(']', '').split('[');
    names.reduce((parent: any, name, index) => {
      if (index === names.length - 1) return name ? (parent[name] = value) : parent.push(value);
      return (parent[name] ??= names[index + 1] ? {} : []);
    }, root);
  }
  return root;
}

async function jsonApi(url: URL) {
  const { filter, sort, page, include = '', fields = {}, field_inputs: inputs } = decode(url.searchParams);
  const { rows, count, more, last } = await run(filter, sortOf(sort), page);
  const TYPES: Record<string, string> = { courier: 'courier', depot: 'depot', scans: 'scan' };
  const included = new Map<string, object>();
  const write = (type: string, row: any, paths: string[][]): object => {
    const { id, courier, depot, scans, scan_count, ...stored } = row;
    const all = {
      ...stored,
      scan_count,
      scaled_weight: row.weight * inputs?.parcel?.scaled_weight?.factor,
      payment: row.payment?.value ?? null,
    };
    const names: string[] = fields[type]?.split(',').filter((name: string) => name !== 'id') ?? Object.keys(stored);
    const relationships = Object.keys(TYPES)
      .filter((name) => name in row)
      .map((name) => {
        const inner = paths.filter(([first]) => first === name).map((path) => path.slice(1));
        const link = (other: any) => {
          if (other) included.set(`${name} ${other.id}`, write(TYPES[name]!, other, inner));
          return other && { type: TYPES[name], id: String(other.id) };
        };
        return [
          name,
          inner.length ? { data: Array.isArray(row[name]) ? row[name].map(link) : link(row[name]) } : { links: {} },
        ];
      });
    return {
      type,
      id: String(id),
      attributes: Object.fromEntries(names.map((name) => [name, all[name]])),
      relationships: Object.fromEntries(relationships),
    };
  };
  const data = rows.map((row) =>
    write(
      'parcel',
      row,
      include.split(',').map((path: string) => path.split('.')),
    ),
  );
  if (!page) return { data, included: [...included.values()], links: { self: url.href } };
  const byKeyset = url.pathname.includes('keyset') && !page.offset;
  const onward = byKeyset ? ['page[after]', last!] : ['page[offset]', String(+(page.offset ?? 0) + +page.limit)];
  const next = more ? `https://behind-a-proxy.invalid/parcels?${new URLSearchParams([onward])}` : null;
  return {
    data,
    included: [...included.values()],
    links: { next },
    meta: { page: page.count === 'true' ? { total: count } : {} },
  };
}

async function rpc({ action, filter, sort, page, fields }: any) {
  if (!/^(list|all)_parcels$/.test(action)) {
    return {
      success: false,
      errors: [
        { type: 'action_not_found', message: 'RPC action %{action_name} not found', vars: { action_name: action } },
      ],
    };
  }
  const pick = (row: any, wanted: any[]): any => {
    if (Array.isArray(row)) return row.map((item) => pick(item, wanted));
    const entries =
      row &&
      wanted.map((item) => {
        const [key, inner] = typeof item === 'string' ? [item] : (Object.entries(item)[0] as [string, any]);
        const value = row[snake(key)];
        if (inner?.args) return [key, row.weight * inner.args.factor];
        if (!inner && value?.constructor === Object) throw new Error(`${key} requires field selection`);
        if (key !== 'payment' || !value) return [key, inner ? pick(value, inner) : value];
        return [key, { [value.type]: pick({ [value.type]: value.value }, inner)[value.type] }];
      });
    return entries ? Object.fromEntries(entries) : null;
  };
  const paged = action === 'list_parcels' ? page : undefined;
  const { rows, count, more, last } = await run(withKeys(filter, snake), sortOf(sort), paged);
  const results = pick(rows, fields);
  if (!paged) return { success: true, data: results };
  const kind = page.offset === undefined ? { type: 'keyset', nextPage: last } : { type: 'offset', offset: page.offset };
  return { success: true, data: { ...kind, results, hasMore: more, count: page.count ? count : null } };
}

const schema = buildSchema(sdl);

async function list({ filter, sort = [], limit, first, offset, after, stage }: any) {
  const sorters = sort.map(({ field, order }: any) => ({
    field: field.toLowerCase(),
    direction: order.startsWith('ASC') ? 'asc' : 'desc',
    nils: /FIRST|LAST/.exec(order)?.[0].toLowerCase(),
  }));
  const page = await run([withKeys(filter ?? {}, snake), stage ? { stage } : {}], sorters, {
    limit: limit ?? first,
    offset,
    after,
  });
  const results = page.rows.map((row) => ({
    ...withKeys(row, camel),
    stage: row.stage?.toUpperCase(),
    scaledWeight: ({ factor }: any) => row.weight * factor,
    payment:
      row.payment &&
      (row.payment.type === 'card'
        ? { __typename: 'Card', ...row.payment.value }
        : { __typename: 'PaymentVoucher', ...row.payment }),
  }));
  const edges = results.map((node) => ({ node }));
  return {
    count: page.count,
    results,
    edges,
    hasNextPage: page.more,
    endKeyset: page.last,
    pageInfo: { hasNextPage: page.more, endCursor: page.last },
  };
}

const whole = async (args: unknown) => (await list(args)).results;
const rootValue = {
  listParcels: list,
  keysetParcels: list,
  relayParcels: list,
  allParcels: whole,
  parcelsAtStage: whole,
};

export interface Received {
  readonly url: string;
  readonly headers: IncomingHttpHeaders;
  readonly body: any;
}

export async function startAshServer() {
  const received: Received[] = [];
  const scripted: ((response: ServerResponse) => void)[] = [];
  const server = createServer(async (request, response) => {
    const text = Buffer.concat(await request.toArray()).toString();
    const body = text && JSON.parse(text);
    received.push({ url: request.url!, headers: request.headers, body });
    const script = scripted.shift();
    if (script) return script(response);
    const url = new URL(request.url!, 'http://127.0.0.1');
    try {
      if (url.pathname === '/gql')
        response.end(
          JSON.stringify(await graphql({ schema, rootValue, source: body.query, variableValues: body.variables })),
        );
      else response.end(JSON.stringify(url.pathname === '/rpc/run' ? await rpc(body) : await jsonApi(url)));
    } catch (error: any) {
      response.writeHead(400).end(JSON.stringify({ errors: [{ code: error.code, detail: error.message }] }));
    }
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    received,
    /** Takes over the next request. */
    once: (script: (response: ServerResponse) => void) => void scripted.push(script),
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}
