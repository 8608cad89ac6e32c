// Following `next` gives every row once, under every kind of read action. Answered by recordings of a running Ash.

import { defineSchema, unwrap, type Query, type Resource } from 'filterform';
import { createGraphqlSource, createJsonApiSource, createRpcSource, type AshSource } from 'filterform/ash';
import { fromGraphql } from 'filterform/import';
import { describe, expect, test } from 'vitest';
import { parcel } from '../../../fixtures/parcels';
import { failure, sdl } from './helpers';
import { recordedAsh } from './recorded-ash';

const ash = recordedAsh('paging');
const common = { fetch: ash.fetch, fields: ['id'] };
const camelCase = (name: string) => name.replace(/_(.)/g, (_, first) => first.toUpperCase());

type Create = (action: string, options?: object, server?: string) => AshSource;

const jsonApi: Create = (action, options, server = 'post') =>
  createJsonApiSource(parcel, {
    url: `/${server}/json/parcels${action === 'read' ? '' : `/${action}`}`,
    ...common,
    ...options,
  });
const graphql: Create = (action, options, server = 'post') =>
  createGraphqlSource(parcel, { url: `/${server}/gql`, query: `${camelCase(action)}Parcels`, ...common, ...options });
const rpc: Create = (action, options, server = 'post') =>
  createRpcSource(parcel, { url: `/${server}/rpc/run`, action: `${action}_parcels`, ...common, ...options });

const BY_KEY = [1, 2, 3, 4, 5, 6];
const BY_WEIGHT = { sort: [{ field: 'weight', direction: 'desc' }], ids: [4, 6, 5, 2, 3, 1] } as const;

/** The ids of each page. */
async function walk(source: AshSource | (() => AshSource), limit: number | undefined, query: Query = {}) {
  const pages: unknown[][] = [];
  let after: string | undefined;
  do {
    const page = limit === undefined && after === undefined ? undefined : { limit: limit ?? 4, after };
    const { rows, next } = await (typeof source === 'function' ? source() : source).read({ ...query, page });
    pages.push(rows.map(({ id }) => id));
    after = next;
  } while (after !== undefined && pages.length < 10);
  return pages;
}

/** The actions named `small` give at most 2 rows, and the `strict` one requires a page. */
const ACTIONS = [
  'read',
  'offset',
  'keyset',
  'unpaged',
  'uncounted',
  'small',
  'small_keyset',
  'small_uncounted',
  'strict',
];

describe.each([
  ['JSON:API', jsonApi, ACTIONS, 'min_id'],
  ['GraphQL', graphql, [...ACTIONS, 'relay'], 'minId'],
  ['RPC', rpc, ACTIONS, 'minId'],
])('%s', (name, create, actions, argument) => {
  describe.each(actions)('%s', (action) => {
    // RPC refuses a page on such an action without saying why, and reading a whole table is no safe guess.
    const source = () => create(action, name === 'RPC' && action === 'unpaged' ? { pagination: 'none' } : {});

    // Ash cuts a page one row past its maximum, so a limit of 3 gives a page that looks full and final.
    test.each([undefined, 3, 4])('reaches the last row with a limit of %s', async (limit) => {
      expect((await walk(source(), limit)).flat()).toEqual(BY_KEY);
    });

    test('keeps a sort with nils, ends without an empty page, and needs no memory of earlier pages', async () => {
      const pages = await walk(source, 5, { sort: BY_WEIGHT.sort });
      expect(pages.flat()).toEqual(BY_WEIGHT.ids);
      expect(pages).not.toContainEqual([]);
    });
  });

  test('passes the action’s arguments on every page', async () => {
    expect(await walk(create('above', { arguments: { [argument]: 1 } }), 3)).toEqual([
      [2, 3, 4],
      [5, 6],
    ]);
  });

  test('goes on when the limit grows past the maximum behind a keyset', async () => {
    const source = create('small_keyset');
    const ids: unknown[] = [];
    let { next } = await source.read({ page: { limit: 1 } });
    for (let pages = 0; next !== undefined && pages < 10; pages++) {
      const page = await source.read({ page: { limit: 10, after: next } });
      ids.push(...page.rows.map(({ id }) => id));
      next = page.next;
    }
    expect(ids).toEqual([2, 3, 4, 5, 6]);
  });

  test('an ordinary walk takes one request for each page', async () => {
    const before = ash.sent.length;
    expect(await walk(create('read'), 4)).toHaveLength(2);
    expect(ash.sent.length - before).toBe(2);
  });

  test('follows its cursors where the server’s default pages are offsets', async () => {
    expect((await walk(create('read', {}, 'post-offset'), 4)).flat()).toEqual(BY_KEY);
  });
});

describe.each([
  ['JSON:API', jsonApi],
  ['RPC', rpc],
])('%s', (_, create) => {
  test.each([
    ['offset', 'post'],
    ['keyset', 'post-offset'],
  ])(
    'takes its own cursors with %s pagination, where the server prefers the other kind',
    async (pagination, server) => {
      expect((await walk(create('read', { pagination }, server), 4)).flat()).toEqual(BY_KEY);
    },
  );

  test.each(['read', 'keyset'])('pages %s by a field that is not filterable', async (action) => {
    expect((await walk(create(action), 4, { sort: [{ field: 'memo', direction: 'desc' }] })).flat()).toEqual([
      2, 3, 4, 6, 5, 1,
    ]);
  });

  test('goes on after a cut under keyset pagination', async () => {
    expect((await walk(create('small_keyset', { pagination: 'keyset' }), 4)).flat()).toEqual(BY_KEY);
  });

  test('does not pass off an unasked-for first page as a later one', async () => {
    const reading = create('small', { pagination: 'none' }).read({ page: { limit: 2, offset: 2 } });
    expect((await failure(reading))[0].message).toContain('"pagination"');
  });
});

describe('GraphQL', () => {
  test('says why keysets cannot follow a sort by a field that is not filterable', async () => {
    const walking = walk(graphql('keyset'), 4, { sort: [{ field: 'memo', direction: 'desc' }] });
    expect(await failure(walking)).toMatchObject([{ code: 'unsupported', message: expect.stringContaining('"memo"') }]);
  });

  test('reads an imported query whose page type has a count that its action refuses', async () => {
    const imported: Resource = defineSchema(
      unwrap(fromGraphql(sdl.replace('listParcels', 'uncountedParcels'))),
    ).parcel!;
    const source = createGraphqlSource(imported, { url: '/post/gql', query: 'uncountedParcels', ...common });
    expect((await walk(source, 2)).flat()).toEqual(BY_KEY);
  });
});
