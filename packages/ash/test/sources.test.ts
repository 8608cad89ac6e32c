import { defineSchema, parseFilterText, predicates, unwrap, type Query, type Resource } from 'filterform';
import {
  createGraphqlSource,
  createJsonApiSource,
  createRpcSource,
  type AshSource,
  type AshSourceOptions,
} from 'filterform/ash';
import { fromGraphql } from 'filterform/import';
import { createMemorySource } from 'filterform/memory';
import { afterAll, describe, expect, test } from 'vitest';
import { parcel, records } from '../../../fixtures/parcels';
import { sdl, startAshServer } from './ash-server';

const server = await startAshServer();
afterAll(() => server.close());

const imported = defineSchema(unwrap(fromGraphql(sdl))).parcel!;
const memory = createMemorySource(parcel, records);
const where = (resource: Resource, text: string) => unwrap(parseFilterText(resource, text));
const answer = (status: number, body: unknown) =>
  server.once((response) => response.writeHead(status).end(typeof body === 'string' ? body : JSON.stringify(body)));
const failure = (reading: Promise<unknown>) =>
  reading.then(
    () => expect.unreachable(),
    (error) => error.errors,
  );

type Extra = Partial<AshSourceOptions>;
const jsonApi =
  (path: string, more = {}) =>
  (extra?: Extra) =>
    createJsonApiSource(parcel, { url: server.origin + path, ...more, ...extra });
const graphql = (query: string) => (extra?: Extra) =>
  createGraphqlSource(imported, { url: `${server.origin}/gql`, query, ...extra });
const rpc =
  (action: string, more = {}) =>
  (extra?: Extra) =>
    createRpcSource(parcel, { url: `${server.origin}/rpc/run`, action, ...more, ...extra });

const SOURCES: [name: string, create: (extra?: Extra) => AshSource][] = [
  ['JSON:API by offset', jsonApi('/parcels')],
  ['JSON:API by keyset', jsonApi('/keyset/parcels')],
  ['JSON:API without pages', jsonApi('/parcels', { pagination: 'none' })],
  ['GraphQL by offset', graphql('listParcels')],
  ['GraphQL by keyset', graphql('keysetParcels')],
  ['GraphQL by relay', graphql('relayParcels')],
  ['GraphQL without pages', graphql('allParcels')],
  ['RPC', rpc('list_parcels')],
  ['RPC in snake_case', rpc('list_parcels', { formatter: 'snake_case' })],
  ['RPC without pages', rpc('all_parcels')],
];

describe.each(SOURCES)('%s', (name, create) => {
  const source = create();
  const resource = source.resource!;
  const ids = async (query: Query) => (await source.read(query)).rows.map((row) => row.id);

  test('gives the rows that the memory source gives, unions and related data included', async () => {
    const query = { load: ['courier', 'scans', 'scan_count'] };
    const { rows } = await source.read(query);
    expect(rows).toHaveLength(6);
    expect((await memory.read(query)).rows).toMatchObject(rows);
    expect(rows[0]).toMatchObject({
      id: 1,
      fee: '12.50',
      stage: 'packed',
      box: { material: 'card', depth: 9 },
      payment: { type: 'card', value: { brand: 'orbit' } },
      courier: { id: 1, on_duty: true },
      scans: [{ site: 'dock' }, { site: 'hub' }],
      scan_count: 2,
    });
    expect(rows[1]!.payment).toEqual({ type: 'voucher', value: 'SPRING' });
    expect(rows[3]).toMatchObject({ payment: null, courier: null, scans: [] });
  });

  test('filters, searches and sorts', async () => {
    const filter = where(resource, 'exists(scans, site == "dock") and stage != "delivered" or courier.name == "Bruno"');
    expect(await ids({ filter, sort: [{ field: 'weight', direction: 'desc' }] })).toEqual([6, 2, 3, 1]);
    expect(await ids({ base: where(resource, 'weight > 5'), search: 'GLASS', filter })).toEqual([2]);
  });

  test('selects only the named fields, and passes a calculation its arguments', async () => {
    const { rows } = await create({ fields: ['label', 'courier.name'] }).read({
      load: ['scaled_weight(factor: 3)'],
      page: { limit: 1 },
    });
    expect(rows).toEqual([{ id: 1, label: 'Glass vase', scaled_weight: 12, courier: { id: 1, name: 'Imani' } }]);
  });

  test('walks the pages by their cursors, and the last has none', async () => {
    const sort = [{ field: 'ship_on', direction: 'asc' }] as const;
    const first = await source.read({ sort, page: { limit: 4 } });
    const last = await source.read({ sort, page: { limit: 4, after: first.next } });
    expect([first, last].map(({ rows, count }) => [rows.map((row) => row.id), count])).toEqual([
      [[5, 1, 2, 6], 6],
      [[3, 4], 6],
    ]);
    expect(last).not.toHaveProperty('next');
    expect(await source.read({ page: { limit: 6 } })).not.toHaveProperty('next');
    expect(await source.read({ page: { limit: 0 } })).toEqual({ rows: [], count: 6 });
  });

  test('takes an offset, or refuses one where there are only keysets', async () => {
    const reading = ids({ page: { limit: 2, offset: 3 } });
    if (/GraphQL by (keyset|relay)/.test(name)) expect(await failure(reading)).toMatchObject([{ code: 'unsupported' }]);
    else expect(await reading).toEqual([4, 5]);
  });

  test('gives an empty page', async () => {
    expect(await source.read({ filter: where(resource, 'weight > 999'), page: { limit: 5 } })).toEqual({
      rows: [],
      count: 0,
    });
  });

  test('refuses what it cannot say before making a request', async () => {
    const before = server.received.length;
    const queries: Query[] = [
      { filter: where(resource, 'not exists(scans, site == "dock")') },
      { filter: { resource, root: where(resource, 'weight == courier_id or weight == 1').root } },
    ];
    for (const query of queries) {
      expect(await failure(source.read(query))).toMatchObject([{ code: 'unsupported' }]);
      expect(source.toRequest(query).ok).toBe(false);
    }
    expect(server.received).toHaveLength(before);
  });
});

describe.each([SOURCES[0]!, SOURCES[3]!, SOURCES[7]!])('the exchange of %s', (name, create) => {
  test('sends fresh headers and the tenant, and what toRequest shows', async () => {
    let token = 0;
    const source = create({ headers: async () => ({ authorization: `Bearer ${++token}` }) });
    const query = { filter: where(source.resource!, 'label == "a b"') };
    await source.read({});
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
        { id: 'e1', status: '400', code: 'invalid_sort', title: 'InvalidSort', detail: 'Invalid sort field: fee' },
        { id: 'e2', status: '400', code: 'something_went_wrong', title: 'SomethingWentWrong' },
      ],
    });
    expect(await failure(jsonApi('/parcels')().read({}))).toEqual([
      { code: 'invalid_sort', message: 'The server refused the request: Invalid sort field: fee (invalid_sort)' },
      {
        code: 'source_failed',
        message: 'The server refused the request: SomethingWentWrong (something_went_wrong, error id e2)',
      },
    ]);
    expect(await failure(jsonApi('/keyset')().read({ page: { limit: 1, after: 'stale' } }))).toMatchObject([
      { code: 'invalid_value' },
    ]);
  });

  test('GraphQL, where data beside errors is not passed off as rows', async () => {
    answer(200, {
      data: { allParcels: [{ id: '1', label: null }] },
      errors: [{ code: 'forbidden_field', message: 'forbidden field' }],
    });
    expect(await failure(graphql('allParcels')().read({}))).toMatchObject([
      { code: 'source_failed', message: expect.stringContaining('forbidden_field') },
    ]);
  });

  test('RPC, which fails with status 200', async () => {
    expect((await failure(rpc('lost')().read({})))[0].message).toContain('RPC action lost not found');
    answer(200, {
      success: false,
      errors: [{ code: 'internal_error', message: 'Something went wrong', errorId: 'abc' }],
    });
    expect((await failure(rpc('list_parcels', { pagination: 'none' })().read({})))[0].message).toContain(
      'error id abc',
    );
  });
});

describe('a server whose pages are not as the source expects', () => {
  /** As Ash answers when `max_page_size` is 2 and the limit is more: with three rows, and nothing after them. */
  const short = (ids: number[], count: number) => ({
    jsonApi: {
      data: ids.map((id) => ({ type: 'parcel', id: String(id) })),
      links: { next: null },
      meta: { page: { total: count } },
    },
    rpc: { success: true, data: { results: ids.map((id) => ({ id })), count, hasMore: false, nextPage: 'keyset' } },
  });
  const TRANSPORTS = [
    ['jsonApi', (more?: object) => jsonApi('/parcels', more)()],
    ['rpc', (more?: object) => rpc('list_parcels', more)()],
  ] as const;

  test.each(TRANSPORTS)('%s goes on after a page that was cut to max_page_size', async (name, create) => {
    answer(200, short([1, 2, 3], 6)[name]);
    const first = await create().read({ page: { limit: 5 } });
    const last = await create().read({ page: { limit: 5, after: first.next } });
    expect([first, last].map(({ rows }) => rows.map(({ id }) => id))).toEqual([
      [1, 2, 3],
      [4, 5, 6],
    ]);
    expect(last).not.toHaveProperty('next');
  });

  test.each(TRANSPORTS)('%s goes on after a cut under keyset pagination too', async (name, create) => {
    const source = create({ pagination: 'keyset' });
    answer(200, short([1, 2, 3], 6)[name]);
    const { next } = await source.read({ page: { limit: 5 } });
    expect((await source.read({ page: { limit: 5, after: next } })).rows.map(({ id }) => id)).toEqual([4, 5, 6]);
  });

  test.each(TRANSPORTS)('%s does not pass off an unasked-for first page as a later one', async (name, create) => {
    const read = () => create({ pagination: 'none' }).read({ page: { limit: 2, offset: 2 } });
    const { jsonApi, rpc } = short([1, 2, 3], 6);
    const paged = {
      jsonApi: { ...jsonApi, links: { next: '/parcels?page[offset]=3' } },
      rpc: { ...rpc, data: { ...rpc.data, hasMore: true } },
    };
    answer(200, paged[name]);
    expect((await failure(read()))[0].message).toContain('"pagination"');
    answer(200, short([1, 2, 3], 3)[name]);
    expect(await read()).toMatchObject({ rows: [{ id: 3 }], count: 3 });
  });
});

describe('particulars', () => {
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

  test('a query’s own arguments are required, typed and passed', async () => {
    expect(() => graphql('parcelsAtStage')()).toThrow('needs the argument "stage"');
    expect(() => graphql('nope')()).toThrow('Use one of: listParcels');
    const source = graphql('parcelsAtStage')({ arguments: { stage: 'DELIVERED' } });
    expect((await source.read({})).rows.map((row) => row.id)).toEqual([3, 4]);
    expect(await failure(source.read({ sort: [{ field: 'weight', direction: 'asc' }] }))).toMatchObject([
      { code: 'unsupported' },
    ]);
    expect(source.key).not.toEqual(graphql('parcelsAtStage')({ arguments: { stage: 'PACKED' } }).key);
  });

  test('a page that the server would cut short is refused', async () => {
    expect(await failure(graphql('listParcels')().read({ page: { limit: 101 } }))).toMatchObject([
      { code: 'limit_exceeded' },
    ]);
  });

  test('a scope over an imported GraphQL resource needs a row, since any field may be a count', () => {
    const { body } = unwrap(
      graphql('listParcels')().toRequest({ filter: where(imported, 'exists(scans, score == 0)') }),
    );
    expect((body!.variables as any).filter).toEqual({
      and: [{ scans: { id: { isNil: false } } }, { scans: { score: { eq: 0 } } }],
    });
  });

  test.each([graphql('listParcels'), rpc('list_parcels')])('nils go where they are asked to', async (create) => {
    const { rows } = await create().read({
      sort: [{ field: 'weight', direction: 'asc', nils: 'first' }],
      page: { limit: 2 },
    });
    expect(rows.map((row) => row.id)).toEqual([4, 1]);
  });

  test('RPC refuses a sort through a relationship, whose dot the server would turn into a slash', async () => {
    const reading = rpc('list_parcels')().read({ sort: [{ field: 'courier.name', direction: 'asc' }] });
    expect(await failure(reading)).toMatchObject([{ code: 'unsupported' }]);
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
