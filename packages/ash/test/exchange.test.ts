// What a source sends, and what it makes of replies that are scripted here: failures, and shapes that are hard to record.

import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { defineSchema, predicates, unwrap } from 'filterform';
import { createGraphqlSource, createJsonApiSource, createRpcSource, type AshSource } from 'filterform/ash';
import { fromGraphql } from 'filterform/import';
import { afterAll, afterEach, describe, expect, test } from 'vitest';
import { parcel } from '../../../fixtures/parcels';
import { failure, importedParcel, sdl, where, type Extra } from './helpers';

type Script = (response: ServerResponse) => void;

const scripts: Script[] = [];
const received: { url: string; headers: IncomingHttpHeaders; body: any }[] = [];
const listener = createServer(async (request, response) => {
  const text = Buffer.concat(await request.toArray()).toString();
  received.push({ url: request.url!, headers: request.headers, body: text && JSON.parse(text) });
  const script = scripts.shift();
  if (script) script(response);
  else response.writeHead(501).end();
});
await new Promise<void>((resolve) => listener.listen(0, '127.0.0.1', resolve));

const server = {
  origin: `http://127.0.0.1:${(listener.address() as AddressInfo).port}`,
  received,
  /** Answers the next request. */
  once: (script: Script) => void scripts.push(script),
};

afterEach(() => expect(scripts.splice(0), 'replies that nothing asked for').toEqual([]));
afterAll(() => {
  listener.closeAllConnections();
  listener.close();
});

const answer = (status: number, body: unknown) =>
  server.once((response) => response.writeHead(status).end(typeof body === 'string' ? body : JSON.stringify(body)));

const jsonApi =
  (path: string, more = {}) =>
  (extra?: Extra) =>
    createJsonApiSource(parcel, { url: server.origin + path, ...more, ...extra });
const graphql = (query: string) => (extra?: Extra) =>
  createGraphqlSource(importedParcel, { url: `${server.origin}/gql`, query, ...extra });
const rpc =
  (action: string, more = {}) =>
  (extra?: Extra) =>
    createRpcSource(parcel, { url: `${server.origin}/rpc/run`, action, ...more, ...extra });

describe.each([
  ['JSON:API', jsonApi('/parcels', { pagination: 'none' }), { data: [] }],
  ['GraphQL', graphql('allParcels'), { data: { allParcels: [] } }],
  ['RPC', rpc('all_parcels', { pagination: 'none' }), { success: true, data: [] }],
])('the exchange of %s', (name, create, noRows) => {
  test('sends fresh headers and the tenant, and what toRequest shows', async () => {
    let token = 0;
    const source = create({ headers: async () => ({ authorization: `Bearer ${++token}` }) });
    const query = { filter: where(source.resource!, 'label == "a b"') };
    answer(200, noRows);
    await source.read({});
    answer(200, noRows);
    await source.read(query, { tenant: 'north' });
    const { url, headers, body } = server.received.at(-1)!;
    const shown = unwrap(source.toRequest(query, { tenant: 'north' }));
    expect(headers).toMatchObject({ ...shown.headers, authorization: 'Bearer 2' });
    expect([server.origin + url, body || undefined]).toEqual([shown.url, shown.body]);
    expect(name === 'RPC' ? body.tenant : headers['x-tenant']).toBe('north');
  });

  test('a slow reply can be cancelled, and the server sees the request end', async () => {
    const controller = new AbortController();
    const closed = new Promise((resolve) =>
      server.once((response) => {
        response.on('close', resolve).write('{"data":');
        controller.abort();
      }),
    );
    await expect(create().read({}, { signal: controller.signal })).rejects.toMatchObject({ name: 'AbortError' });
    await closed;
  });

  test.each([
    [500, '<html>Oops</html>', 'source_failed', 'answered 500'],
    [401, '', 'source_failed', 'Sign in'],
    [414, '', 'limit_exceeded', 'fewer values'],
    [200, '<html>Sign in</html>', 'source_failed', 'did not answer with JSON'],
    [200, { data: 5 }, 'source_failed', 'reply has no'],
  ])('turns %i %j into an error', async (status, body, code, words) => {
    answer(status, body);
    expect(await failure(create().read({}))).toEqual([{ code, message: expect.stringContaining(words) }]);
  });

  test('a malformed header is not quoted in the error', async () => {
    const [error] = await failure(create({ headers: { authorization: 'Bearer secret\nx' } }).read({}));
    expect(error).toEqual({ code: 'source_failed', message: expect.not.stringContaining('secret') });
  });

  test('a dropped connection is an error', async () => {
    server.once((response) => response.destroy());
    expect(await failure(create().read({}))).toMatchObject([{ code: 'source_failed' }]);
  });
});

describe('each transport’s errors', () => {
  test('JSON:API', async () => {
    answer(400, {
      errors: [
        { id: 'e1', status: '400', code: 'invalid_sort', title: 'InvalidSort', detail: 'No sorting by fee' },
        { id: 'e2', status: '400', code: 'something_went_wrong', title: 'SomethingWentWrong' },
      ],
    });
    expect(await failure(jsonApi('/parcels')().read({}))).toEqual([
      { code: 'invalid_sort', message: 'The server refused the request: No sorting by fee (invalid_sort)' },
      {
        code: 'source_failed',
        message: 'The server refused the request: SomethingWentWrong (something_went_wrong, error id e2)',
      },
    ]);
  });

  test('GraphQL, where data beside errors is not passed off as rows', async () => {
    answer(200, {
      data: { allParcels: [{ id: '1', label: null }] },
      errors: [{ code: 'timeout', message: 'Too slow', path: ['allParcels', 0, 'label'] }],
    });
    expect(await failure(graphql('allParcels')().read({}))).toMatchObject([
      { code: 'source_failed', message: expect.stringContaining('timeout') },
    ]);
  });

  test('GraphQL, where a hidden field that cannot be null takes its record with it', async () => {
    const errors = [0, 1].map((row) => ({ code: 'forbidden_field', path: ['allParcels', row, 'courier', 'name'] }));
    answer(200, { data: { allParcels: ['1', '2'].map((id) => ({ id, courier: null })) }, errors });
    expect(await failure(graphql('allParcels')().read({ load: ['courier'] }))).toEqual([
      { code: 'source_failed', message: expect.stringContaining('forbidden_field') },
    ]);
  });

  test('GraphQL, where the server will not describe a query that it refused', async () => {
    for (const message of ['No such page', 'No introspection', 'No such page']) answer(200, { errors: [{ message }] });
    const [error] = await failure(createGraphqlSource(parcel, { url: server.origin }).read({}));
    expect(error.message).toMatch(/No such page.*"pagination"/);
  });

  test('RPC, which fails with status 200', async () => {
    const error = { type: 'action_not_found', message: 'No action %{action_name}', vars: { actionName: 'lost' } };
    answer(200, { success: false, errors: [error] });
    expect((await failure(rpc('lost')().read({})))[0].message).toContain('No action lost');
    answer(200, {
      success: false,
      errors: [{ code: 'internal_error', message: 'Something went wrong', errorId: 'abc' }],
    });
    expect((await failure(rpc('list_parcels', { pagination: 'none' })().read({})))[0].message).toContain(
      'error id abc',
    );
  });
});

describe('particulars', () => {
  test('one refusal does not stop the counting, and two in a row do', async () => {
    const source = rpc('list_parcels')({ fields: ['id'] });
    const asksForCount = () => (unwrap(source.toRequest({ page: { limit: 2 } })).body!.page as any).count === true;
    const readAfterRefusal = () => {
      answer(200, { success: false, errors: [{ code: 'internal_error' }] });
      answer(200, { success: true, data: { results: [], hasMore: false } });
      return source.read({ page: { limit: 2 } });
    };
    await readAfterRefusal();
    expect(asksForCount()).toBe(true);
    await readAfterRefusal();
    expect(asksForCount()).toBe(false);
  });

  test('RPC does not guess between two fields that came back under other names', async () => {
    answer(200, { success: true, data: [{ id: 1, caption: 'a', note: 'b' }] });
    const [error] = await failure(rpc('all_parcels')({ fields: ['label', 'memo'] }).read({}));
    expect(error.message).toMatch(/"caption", "note" in place of "label", "memo".*meta\.rpc\.name/);
  });

  test('an imported GraphQL schema reads the query named after the resource, and asks where there is none', () => {
    const targetOf = (text: string, name = 'parcel') =>
      (createGraphqlSource(defineSchema(unwrap(fromGraphql(text)))[name]!, { url: '/gql' }).key as any).target;
    // The query with offset pages and the shortest name now narrows the rows.
    const narrowing = sdl.replace('listParcels', 'lateParcels');
    expect(targetOf(narrowing.replace('keysetParcels', 'listParcels'))).toBe('listParcels');
    expect(() => targetOf(narrowing)).toThrow('Set "query" to one of: lateParcels');
    expect(targetOf(sdl.replace('listCouriers', 'staff'), 'courier')).toBe('staff');
  });

  test('a hand-written schema gets AshGraphql’s default names', () => {
    const source = createGraphqlSource(parcel, {
      url: '/gql',
      fields: ['ship_on', 'payment'],
      arguments: { note: 'a") { x }' },
    });
    const sort = [{ field: 'scaled_weight', direction: 'desc', nils: 'last', arguments: { factor: 2 } }] as const;
    expect(unwrap(source.toRequest({ sort, page: { limit: 20 } })).body).toEqual({
      query:
        'query($sort: [ParcelSortInput!], $first: Int!) { listParcels(sort: $sort, first: $first, note: "a\\") { x }") { count endKeyset results { ' +
        'id shipOn payment { __typename ... on ParcelPaymentCard { card_value: value { brand } } ... on ParcelPaymentVoucher { voucher_value: value } } } } }',
      variables: {
        sort: [
          { field: 'SCALED_WEIGHT', order: 'DESC_NULLS_LAST', scaledWeightInput: { factor: 2 } },
          { field: 'ID', order: 'ASC' },
        ],
        first: 20,
      },
    });
  });

  test('nested union members, relay ids and JSON text are read back', async () => {
    const { post } = defineSchema({
      post: { attributes: { id: 'integer', extra: 'map', payment: parcel.fields.get('payment')!.definition as never } },
    });
    const row = {
      id: btoa('post:7'),
      extra: '{"a":1}',
      payment: { __typename: 'PostPaymentCard', card_value: { brand: 'nova' } },
    };
    answer(200, { data: { listPosts: { results: [row] } } });
    expect((await createGraphqlSource(post, { url: server.origin }).read({})).rows).toEqual([
      { id: 7, extra: { a: 1 }, payment: { type: 'card', value: { brand: 'nova' } } },
    ]);
  });

  test('a scope over an imported GraphQL resource needs a row, since any field may be a count', () => {
    const { body } = unwrap(
      graphql('listParcels')().toRequest({ filter: where(importedParcel, 'exists(scans, score == 0)') }),
    );
    expect((body!.variables as any).filter).toEqual({
      and: [{ scans: { id: { isNil: false } } }, { scans: { score: { eq: 0 } } }],
    });
  });

  test('a related field of an imported GraphQL resource keeps Ash from dropping rows that lack the record', () => {
    const filter = where(importedParcel, 'courier.on_duty == false');
    const { body } = unwrap(graphql('listParcels')().toRequest({ filter }));
    const onDuty = (test: object) => ({ courier: { onDuty: test } });
    expect((body!.variables as any).filter).toEqual({
      or: [onDuty({ eq: false }), { and: [onDuty({ isNil: true }), onDuty({ isNil: false })] }],
    });
  });

  test('every digit of a large integer survives', async () => {
    answer(200, '{"success":true,"data":[{"id":9007199254740993,"label":"9007199254740993 \\" 12345678901234567"}]}');
    const { rows } = await rpc('all_parcels')({ fields: ['label'] }).read({});
    expect(rows).toEqual([{ id: '9007199254740993', label: '9007199254740993 " 12345678901234567' }]);
  });

  test('a page is cut here when the route turns out to have no pagination', async () => {
    answer(200, { data: ['1', '2', '3'].map((id) => ({ type: 'parcel', id })), links: { self: '/parcels' } });
    const reading = jsonApi('/parcels')({ fields: ['id'] }).read({ page: { limit: 5, offset: 2 } });
    expect(await reading).toEqual({ rows: [{ id: 3 }], count: 3 });
  });

  test('records without a key, whose ids are all nil, stay apart', async () => {
    const { total } = defineSchema({ total: { attributes: { region: 'string' } } });
    const data = ['north', 'south'].map((region) => ({ type: 'total', id: null, attributes: { region } }));
    answer(200, { data, links: { self: '/totals' } });
    const { rows } = await createJsonApiSource(total, { url: server.origin }).read({});
    expect(rows).toEqual([{ region: 'north' }, { region: 'south' }]);
  });

  test('a private member of a union stays out of rows', async () => {
    const members = { pin: { type: 'integer', public: false }, word: 'string' } as const;
    const { lock } = defineSchema({ lock: { attributes: { id: 'integer', code: { type: 'union', members } } } });
    answer(200, { data: [{ type: 'lock', id: '1', attributes: { code: 1234 } }] });
    expect((await createJsonApiSource(lock, { url: server.origin }).read({})).rows).toEqual([{ id: 1, code: null }]);
  });

  test('JSON:API refuses two sets of arguments for one calculation, since it would send only one', () => {
    const { crate } = defineSchema({
      crate: {
        attributes: { id: 'integer', outer_id: 'integer' },
        calculations: { scaled: { type: 'integer', arguments: { factor: 'integer' } } },
        relationships: { outer: { type: 'belongs_to', destination: 'crate' } },
      },
    });
    const source = createJsonApiSource(crate, { url: '/crates' });
    const request = (factor: number) =>
      source.toRequest({ load: ['scaled(factor: 2)', `outer.scaled(factor: ${factor})`] });
    expect(request(2).ok).toBe(true);
    expect(request(3)).toMatchObject({ errors: [{ code: 'unsupported' }] });
  });

  test.each<[Extra, string]>([
    [{ url: '/parcels?filter[stage][eq]=packed' }, '"base"'],
    [{ url: '/parcels?filter%5Bstage%5D=packed' }, '"base"'],
    [{ arguments: { filter: 'mine' } }, 'own parameters'],
    [{ arguments: { depot_ids: [] } }, '"depot_ids"'],
  ])('JSON:API refuses %j, which would be lost and so widen the rows', (extra, words) => {
    expect(() => jsonApi('/parcels')(extra)).toThrow(words);
  });

  test('related data that did not come is an error, not "no rows"', async () => {
    answer(200, { data: [{ type: 'parcel', id: '1', relationships: { scans: { links: {} } } }] });
    expect((await failure(jsonApi('/parcels')().read({ load: ['scans'] })))[0].message).toContain('"scans"');
  });

  test('the URL’s own parameters stay, and no count is asked of an action without one', () => {
    const source = createJsonApiSource(parcel, { url: '/parcels?v=2', count: false, arguments: { region: 'a b' } });
    expect(unwrap(source.toRequest({ page: { limit: 5 } })).url).toBe('/parcels?v=2&region=a%20b&page[limit]=5');
  });

  test('capabilities offer only what the transport and the server have', async () => {
    const offered = (source: AshSource, field: string) =>
      predicates(parcel, field, source.capabilities).map(({ name }) => name);
    expect(offered(createGraphqlSource(parcel, { url: '/gql' }), 'marks')).toEqual([]);
    expect(offered(jsonApi('/parcels')(), 'marks')).toEqual([
      'any_of',
      'has_all',
      'not_in',
      'has',
      'intersects',
      'is_nil',
    ]);
    expect(offered(rpc('list_parcels')(), 'marks')).toContain('is_empty');
    const plain = rpc('list_parcels')({ operators: ['eq', 'contains'] });
    expect(offered(plain, 'label')).toEqual(['eq', 'contains']);
    expect((await failure(plain.read({ search: 'a' })))[0].message).toContain('needs "ilike"');
    expect(plain.capabilities).toMatchObject({ scopes: ['some'], formulas: false, relatedSort: false });
    expect(plain).not.toHaveProperty('facets');
  });
});
