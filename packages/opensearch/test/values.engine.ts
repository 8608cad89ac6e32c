// Values that OpenSearch gets wrong when they are mapped or asked for in the obvious way.
import { defineSchema, unwrap, type Query } from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { toOpenSearchDocument, toOpenSearchMapping, toOpenSearchQuery } from 'filterform/opensearch';
import { beforeAll, describe, expect, test } from 'vitest';
import { engine, indexed, newIndex, shards, where } from './engine';

const size = { type: 'enum', values: ['small', 'medium', 'large'], ordered: true } as const;
const { parcel } = defineSchema({
  parcel: {
    attributes: {
      id: 'integer',
      name: 'string',
      code: 'ci_string',
      count: 'integer',
      ratio: 'float',
      price: 'decimal',
      day: 'date',
      at: 'utc_datetime',
      size,
      tags: { type: 'array', items: 'string' },
      marks: { type: 'array', items: 'ci_string' },
      serials: { type: 'array', items: 'integer' },
      notes: { type: 'string', filterable: false, sortable: false },
      _id: 'string',
      depot_id: 'integer',
    },
    relationships: {
      scans: { type: 'has_many', destination: 'scan' },
      depot: { type: 'belongs_to', destination: 'depot' },
    },
  },
  scan: { attributes: { id: 'integer', parcel_id: 'integer', site: 'string', weight: 'integer' } },
  depot: {
    labelField: 'name',
    baseFilter: 'id != 9',
    attributes: { id: 'integer', name: 'string', size },
  },
});

const LONG_NAME = 'x'.repeat(300);
const scans = (...pairs: [string, number][]) => pairs.map(([site, weight], id) => ({ id, site, weight }));
const rows = [
  { name: 'Émile', code: 'Ab', count: 2, ratio: 0.1, price: '19.99', at: '2024-03-10T10:00:00.123Z', tags: [] },
  { name: 'émile', code: 'AB', count: 3, ratio: -0, price: '19.994', at: '2024-03-10T10:00:00Z', tags: [null] },
  { name: '', count: '9007199254740993', ratio: 0.10000000001, at: '2024-03-10T10:00:00.000001Z', tags: ['Étui', 'b'] },
  { name: LONG_NAME, count: '9007199254740992', at: '0001-01-01T00:00:00.000001Z', day: '0001-01-01', size: 'large' },
  { name: 'a*b?\\', price: '-19.99', at: '9999-12-31T23:59:59.999999Z', day: '9999-12-31', size: 'small' },
  { name: 'ΟΔΟΣ', scans: scans(['dock', 1], ['gate', 9]), size: 'medium', marks: ['Up', 'Dry'], tags: ['ÉTUI'] },
  { name: null, scans: scans(['dock', 9], ['dock', 8], ['dock', 7]), notes: 'n'.repeat(40_000), marks: ['UP'] },
  { scans: scans(['gate', 1]), _id: 'own', serials: ['9007199254740993', 1], depot: { id: 9, size: 'small' } },
  { serials: ['9007199254740992'], depot: { id: 1, name: 'Åre', size: 'large' } },
  { depot: { id: 2, name: 'Lund' } },
].map((row, index) => ({ id: index + 1, scans: [], depot: null, ...row }));

const memory = createMemorySource(parcel, rows);
let cluster: Awaited<ReturnType<typeof indexed>>;
beforeAll(async () => {
  cluster = await indexed(parcel, rows, shards(2));
});

test.each<[string, string, number[]]>([
  ['a negation leaves out rows without a value', 'count != 2', [2, 3, 4]],
  ['a negated pair is not "neither"', 'not (count == 2 and ratio == 0)', [1, 2, 3, 4]],
  ['an empty choice matches nothing', 'count in []', []],
  ['an "or" beside an "and" applies', 'id < 4 and (count == 2 or count == 3)', [1, 2]],
  ['empty text is a value', 'name == ""', [3]],
  ['null and absent are nil', 'is_nil(name)', [7, 8, 9, 10]],
  ['an empty list, and a list of nil, are not nil', 'not is_nil(tags)', [1, 2, 3, 6]],
  ['only the empty list is empty', 'tags == []', [1]],
  ['a whole list', 'tags == ["Étui", "b"] or marks == ["up"]', [3, 7]],
  ['nil is no bound', 'count > nil', []],
  ['nil in a choice', 'count in [2, nil]', [1]],
  ['long text is indexed', `name == "${LONG_NAME}"`, [4]],
  ['a float has 64 bits', 'ratio == 0.1', [1]],
  ['minus zero is zero', 'ratio == 0', [2]],
  ['case is ignored beyond ASCII', 'icontains(name, "ÉMILE")', [1, 2]],
  ['a last capital sigma', 'icontains(name, "ΟΣ")', [6]],
  ['case is otherwise kept', 'contains(name, "Ém")', [1]],
  ['wildcards are text', 'contains(name, "*") and contains(name, "?\\\\")', [5]],
  ['wildcards are text when case is ignored', 'icontains(name, "A*B?\\\\")', [5]],
  ['conditions in a scope meet on one record', 'exists(scans, site == "dock" and weight == 9)', [7]],
  ['a long past 2^53', 'count == 9007199254740993', [3]],
  ['a bound past 2^53', 'count > 9007199254740992', [3]],
  ['a bound past 32 bits', 'count < 3000000000', [1, 2]],
  ['a bound past 64 bits', 'count < 99999999999999999999999', [1, 2, 3, 4]],
  ['a decimal is not rounded', 'price == 19.994', [2]],
  ['nor is its bound', 'price > 19.989', [1, 2]],
  ['a whole second is not rounded up', 'at > "2024-03-10T10:00:00Z" and id < 4', [1, 3]],
  [
    'the years 1 and 9999, to the microsecond',
    'at > "0001-01-01T00:00:00Z" and at < "9999-12-31T23:59:59.999999Z"',
    [1, 2, 3, 4],
  ],
  ['the first and last days', 'day < "0001-01-02" or day > "9999-12-30"', [4, 5]],
  ["a field with one of the engine's own names", '_id == "own"', [8]],
])('%s', async (_, text, ids) => {
  expect(await cluster.select(text)).toEqual(ids);
});

test('fields are never compared by a script', async () => {
  await expect(cluster.select('count > id')).rejects.toMatchObject({ errors: [{ code: 'unsupported' }] });
});

test('rows come back with every digit, and with text that is too long to index', async () => {
  const query = { load: ['scans', 'depot'] };
  const got = (await cluster.source.read(query)).rows;
  expect(got[2]).toMatchObject({ count: '9007199254740993', at: '2024-03-10T10:00:00.000001Z' });
  expect(got[6]).toMatchObject({ notes: rows[6]!.notes });
  expect(got[7]).toMatchObject({ _id: 'own', depot: null, scans: [{ site: 'gate' }] });
});

describe.each(['count', 'at', 'day', 'ratio', 'price', 'code', 'size', 'depot.size', 'depot.name'])(
  'by %s',
  (field) => {
    test.each([
      ['asc', 'first'],
      ['asc', 'last'],
      ['desc', 'first'],
      ['desc', 'last'],
    ] as const)('cursors walk %s, with nils %s', async (direction, nils) => {
      const query: Query = { sort: [{ field, direction, nils }] };
      const ids: unknown[] = [];
      let after: string | undefined;
      do {
        const page = await cluster.source.read({ ...query, page: { limit: 3, after } });
        ids.push(...page.rows.map((row: any) => row.id));
        after = page.next;
      } while (after);
      expect(ids).toEqual((await memory.read(query)).rows.map(({ id }) => id));
    });
  },
);

describe('facets', () => {
  test('count rows, and not related records', async () => {
    const { facets } = await cluster.source.facets({ fields: ['scans.site'], limit: 1 });
    // "dock" has more scans than "gate", and as many rows.
    expect(facets['scans.site']).toEqual({ values: [{ value: 'dock', count: 2 }], more: true });
    const gate = await cluster.source.facets({ ...where(parcel, 'id > 6'), fields: ['scans.weight'], limit: 1 });
    expect(gate.facets['scans.weight']?.values).toEqual([{ value: 1, count: 1 }]);
  });

  test.each([
    ['', {}],
    ['has(serials, 9007199254740993) and has(marks, "dry") and size == :small and count == 9007199254740993', {}],
    ['', { name: 'ÉM', tags: 'étu', marks: 'U', depot: 'åR', count: '93', size: 'L' }],
    ['', { name: '*', tags: '.', depot: '2', price: '.99', day: '9999' }],
  ])('agree with memory under "%s" and the searches %j', async (text, valueSearch) => {
    const fields = ['name', 'code', 'count', 'price', 'day', 'at', 'size', 'tags', 'marks', 'serials', 'depot'];
    for (const condition of text.split(' and ')) {
      const query = { ...where(parcel, condition), fields, valueSearch, limit: 2 };
      expect(await cluster.source.facets(query)).toEqual(await memory.facets(query));
    }
  });

  test.each(['linear', 'log'] as const)('%s histograms keep every digit', async (scale) => {
    const ranges = ['count', 'price', 'at', 'day', 'ratio', 'scans.weight'].map((field) => ({ field, scale }));
    for (const text of ['', 'id in [3, 4]', 'id == 99']) {
      const query = { ...where(parcel, text), fields: [], ranges };
      expect(await cluster.source.facets(query)).toEqual(await memory.facets(query));
    }
  });
});

test('the mapping, the documents and the query work without the loader and the source', async () => {
  const index = newIndex();
  await engine('PUT', index, { mappings: toOpenSearchMapping(parcel) });
  for (const row of rows) await engine('PUT', `${index}/_doc/${row.id}`, unwrap(toOpenSearchDocument(parcel, row)));
  await engine('POST', `${index}/_refresh`);
  const query = unwrap(toOpenSearchQuery({ ...where(parcel, 'price > 19.99'), search: 'ÉMI' }));
  const { hits } = await engine('POST', `${index}/_search`, { query });
  expect(hits.hits.map((hit: any) => hit._source)).toMatchObject([{ id: 2, price: '19.994' }]);
});
