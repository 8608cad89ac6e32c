// The three sources over the parcels, answered by recordings of a running Ash.

import { defineSchema, type Query } from 'filterform';
import { createGraphqlSource, createJsonApiSource, createRpcSource, type AshSource } from 'filterform/ash';
import { createMemorySource } from 'filterform/memory';
import { describe, expect, test } from 'vitest';
import { parcel, records } from '../../../fixtures/parcels';
import { failure, importedParcel, where, type Extra } from './helpers';
import { recordedAsh } from './recorded-ash';

const ash = recordedAsh('sources');
const { fetch } = ash;
const memory = createMemorySource(parcel, records);

const jsonApi =
  (route: string, more = {}) =>
  (extra?: Extra) =>
    createJsonApiSource(parcel, { url: `/post/json/parcels/${route}`, fetch, ...more, ...extra });
const graphql = (query: string) => (extra?: Extra) =>
  createGraphqlSource(importedParcel, { url: '/post/gql', query, fetch, ...extra });
const rpc =
  (action: string, more = {}) =>
  (extra?: Extra) =>
    createRpcSource(parcel, { url: '/post/rpc/run', action, fetch, ...more, ...extra });

const SOURCES: [name: string, create: (extra?: Extra) => AshSource][] = [
  ['JSON:API by offset', jsonApi('offset')],
  ['JSON:API by keyset', jsonApi('keyset')],
  ['JSON:API without pages', jsonApi('unpaged', { pagination: 'none' })],
  ['GraphQL by offset', graphql('listParcels')],
  ['GraphQL by keyset', graphql('keysetParcels')],
  ['GraphQL by relay', graphql('relayParcels')],
  ['GraphQL without pages', graphql('allParcels')],
  ['RPC', rpc('list_parcels')],
  ['RPC in snake_case', rpc('list_parcels', { url: '/post-snake/rpc/run', formatter: 'snake_case' })],
  ['RPC without pages', rpc('all_parcels', { pagination: 'none' })],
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
    if (name === 'GraphQL by keyset' || name === 'GraphQL by relay')
      expect(await failure(reading)).toMatchObject([{ code: 'unsupported' }]);
    else expect(await reading).toEqual([4, 5]);
  });

  test('gives an empty page', async () => {
    expect(await source.read({ filter: where(resource, 'weight > 999'), page: { limit: 5 } })).toEqual({
      rows: [],
      count: 0,
    });
  });

  test('refuses what it cannot say before making a request', async () => {
    const before = ash.sent.length;
    const queries: Query[] = [
      { filter: where(resource, 'not exists(scans, site == "dock")') },
      { filter: { resource, root: where(resource, 'weight == courier_id or weight == 1').root } },
    ];
    for (const query of queries) {
      expect(await failure(source.read(query))).toMatchObject([{ code: 'unsupported' }]);
      expect(source.toRequest(query).ok).toBe(false);
    }
    expect(ash.sent).toHaveLength(before);
  });
});

describe('particulars', () => {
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
});

describe('Ash’s errors', () => {
  // The server's parcel has no such field.
  const stale = defineSchema({ parcel: { attributes: { id: 'integer', ghost: 'string' } } }).parcel;
  const options = { fields: ['id'], fetch };
  const sources = {
    jsonApi: createJsonApiSource(stale, { url: '/post/json/parcels', ...options }),
    graphql: createGraphqlSource(stale, { url: '/post/gql', query: 'readParcels', ...options }),
    rpc: createRpcSource(stale, { url: '/post/rpc/run', action: 'list_parcels', ...options }),
  };

  test.each(Object.entries(sources))('%s tells an unknown sort and a stale cursor', async (_, source) => {
    const sorting = source.read({ sort: [{ field: 'ghost', direction: 'asc' }] });
    expect(await failure(sorting)).toMatchObject([{ code: 'invalid_sort' }]);
    const paging = source.read({ page: { limit: 1, after: 'stale' } });
    expect(await failure(paging)).toMatchObject([{ code: 'invalid_value' }]);
  });

  test.each(Object.entries(sources))('%s gives no rows for a filter that the server refuses', async (_, source) => {
    const reading = source.read({ filter: where(stale, 'ghost == "a"'), page: { limit: 2 } });
    expect(await failure(reading)).toHaveLength(1);
  });

  test.each([
    [jsonApi('above')(), 'min_id'],
    [rpc('above_parcels')(), 'minId'],
    [rpc('above_parcels')({ arguments: { minId: 'many' } }), 'minId'],
  ])('a missing or mistyped argument is named (%#)', async (source, name) => {
    expect(await failure(source.read({}))).toEqual([
      { code: 'invalid_argument', culprit: name, message: expect.stringContaining(`"${name}"`) },
    ]);
  });

  test('RPC fails with status 200, and says how to read an action without pages', async () => {
    expect((await failure(rpc('lost')().read({})))[0].message).toContain('action_not_found');
    const reading = rpc('all_parcels')(options).read({ page: { limit: 2 } });
    expect((await failure(reading))[0].message).toContain('set "pagination" to "none"');
  });
});
