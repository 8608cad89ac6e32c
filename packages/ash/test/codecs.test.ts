import {
  addGroup,
  addPredicate,
  createFilterForm,
  defineSchema,
  parseFilterText,
  setSearch,
  toFilterExpression,
  toQuery,
  unwrap,
  type Expression,
  type Query,
  type Resource,
  type Result,
} from 'filterform';
import {
  parseGraphqlFilter,
  parseJsonApiQuery,
  parseRpcFilter,
  toGraphqlFilter,
  toJsonApiQuery,
  toRpcFilter,
} from 'filterform/ash';
import { createMemorySource } from 'filterform/memory';
import { describe, expect, test } from 'vitest';
import { selectByForm } from '@filterform/testing/internal';
import { cases, definitions, parcel, records } from '../../../fixtures/parcels';
import { order, randomContext, randomForm, randomTables } from '@filterform/testing/internal';

const asQuery = (result: Result<Expression>): Result<Query> =>
  result.ok ? { ok: true, value: { filter: result.value } } : result;
const where = (text: string, resource: Resource = parcel) => unwrap(parseFilterText(resource, text));
const errorOf = (result: Result<unknown>) => (result.ok ? undefined : result.errors[0]);

const READERS: Record<string, (resource: Resource, input: any) => Result<Query>> = {
  'json-api-query': parseJsonApiQuery,
  'graphql-filter': (resource, input) => asQuery(parseGraphqlFilter(resource, input)),
  'rpc-filter': (resource, input) => asQuery(parseRpcFilter(resource, input)),
};

const parcels = createMemorySource(parcel, records);
const idsOf = async (query: Result<Query>) => (await parcels.read(unwrap(query))).rows.map((row) => row.id);

describe('conformance', () => {
  const ours = cases.filter(({ kind }) => kind in READERS);
  test('covers the three transports', () => expect(ours).toHaveLength(23));
  test.each(ours)('$name', async ({ kind, input, expect: expected }) => {
    const query = READERS[kind]!(parcel, input);
    if (expected.error) expect(errorOf(query)?.code).toBe(expected.error.replaceAll(' ', '_'));
    else expect(await idsOf(query)).toEqual(expected.ids);
  });
});

describe('writing and then reading a random filter selects the rows that the naive evaluator does', () => {
  const tables = randomTables(7);
  const source = createMemorySource(order, tables);
  const overTheWire = (value: unknown) => JSON.parse(JSON.stringify(value));
  test.each([
    ['json-api-query', (filter: Expression, context: object) => toJsonApiQuery({ filter }, context)],
    ['graphql-filter', toGraphqlFilter],
    ['rpc-filter', toRpcFilter],
  ] as const)('%s', async (kind, write) => {
    let compared = 0;
    for (let seed = 0; seed < 900; seed++) {
      const form = randomForm(seed, {
        formulas: false,
        depth: seed % 3,
        scopes: seed % 2 === 0,
        innerFields: kind !== 'graphql-filter',
      });
      const context = randomContext(seed);
      const written: Result<unknown> = write(unwrap(toFilterExpression(form)), context);
      if (!written.ok) {
        expect(written.errors[0], `seed ${seed}`).toMatchObject({ code: 'unsupported', id: expect.any(String) });
        continue;
      }
      const { rows } = await source.read(unwrap(READERS[kind]!(order, overTheWire(written.value))), context);
      expect(
        rows.map((row) => row.id),
        `seed ${seed}`,
      ).toEqual(selectByForm(form, tables, context));
      compared++;
    }
    expect(compared).toBeGreaterThan(400);
  });
});

describe('JSON:API', () => {
  const write = (text: string) => unwrap(toJsonApiQuery({ filter: where(text) }));

  test.each([
    ['label == "a&b=c+d [é]"', 'filter[label][eq]=a%26b%3Dc%2Bd%20%5B%C3%A9%5D'],
    ['label == ""', 'filter[label][eq]='],
    ['stage in ["packed", "delivered"]', 'filter[stage][in][]=packed&filter[stage][in][]=delivered'],
    [
      'not (courier.name == "x" or fragile == true)',
      'filter[not][or][0][courier][name][eq]=x&filter[not][or][1][fragile][eq]=true',
    ],
    ['box.material == "wood"', 'filter[box][at_path][]=material&filter[box][eq]=wood'],
    ['scaled_weight(factor: 2) > 9', 'filter[scaled_weight][greater_than]=9&filter[scaled_weight][input][factor]=2'],
    ['weight in []', 'filter[id][is_nil]=true'],
  ])('writes %s', (text, expected) => expect(write(text)).toBe(expected));

  test('writes and reads sort, page and related data', () => {
    const query: Query = {
      sort: [
        { field: 'weight', direction: 'desc' },
        { field: 'label', direction: 'asc' },
      ],
      page: { limit: 2, offset: 4 },
      load: ['courier.depot', 'scaled_weight(factor: 3)'],
    };
    const text = unwrap(toJsonApiQuery(query, { resource: parcel }));
    expect(text).toMatch(
      /^sort=-weight,label&page\[limit\]=2&page\[offset\]=4&include=courier.depot&fields\[parcel\]=id,label,.*,scaled_weight&field_inputs\[parcel\]\[scaled_weight\]\[factor\]=3$/,
    );
    expect(text).not.toContain('locker_pin');
    expect(unwrap(parseJsonApiQuery(parcel, `https://example.test/parcels?${text}&other[=1`))).toEqual({
      ...query,
      load: ['courier.depot', 'scaled_weight(factor: "3")'],
    });
  });

  test('a query without conditions is written without its resource, unless it has a search', async () => {
    expect(unwrap(toJsonApiQuery({}))).toBe('');
    expect(
      unwrap(toJsonApiQuery({ sort: [{ field: 'fee', direction: 'desc' }], page: { limit: 5, after: 'g3Q=' } })),
    ).toBe('sort=-fee&page[limit]=5&page[after]=g3Q%3D');
    const form = setSearch(createFilterForm(parcel), 'GLASS');
    expect(errorOf(toJsonApiQuery({ search: 'GLASS' }))?.message).toContain('{ resource }');
    expect(await idsOf(parseJsonApiQuery(parcel, unwrap(toJsonApiQuery(form))))).toEqual([1, 2]);
  });

  test('base, search and filter all apply', async () => {
    const text = unwrap(toJsonApiQuery({ base: where('weight > 5'), search: 'a', filter: where('fragile == false') }));
    expect(await idsOf(parseJsonApiQuery(parcel, text))).toEqual([2, 6]);
  });

  test.each([
    [{ field: 'courier.name', direction: 'asc' }],
    [{ field: 'weight', direction: 'asc', nils: 'first' }],
    [{ field: 'scaled_weight', direction: 'asc', arguments: { factor: 2 } }],
  ] as const)('refuses the sort %j', (by) => {
    for (const context of [{}, { resource: parcel }])
      expect(errorOf(toJsonApiQuery({ sort: [by] }, context))?.code).toBe('unsupported');
  });

  test.each([
    ['filter[label]=a&filter[label][eq]=b', 'invalid_filter'],
    ['filter[label=a', 'invalid_filter'],
    ['filter[locker_pin]=1', 'no_such_field'],
    ['filter[__proto__][eq]=1', 'no_such_field'],
    ['filter=oops', 'no_such_field'],
    ['sort=%2B%2Bweight', 'invalid_sort'],
    ['sort=locker_pin', 'invalid_sort'],
    ['sort[]=weight', 'invalid_sort'],
    ['page[limit]=ten', 'invalid_value'],
    ['page=3', 'invalid_value'],
    ['page[before]=x', 'unsupported'],
    ['include=corier', 'invalid_path'],
    ['filter_included[scans][site]=dock', 'unsupported'],
  ])('rejects %s', (text, code) => expect(errorOf(parseJsonApiQuery(parcel, text))?.code).toBe(code));

  test.each([
    'https://example.com/parcels;v=2/a&b?filter[id][eq]=2',
    '/parcels?filter[id][eq]=2#results',
    'parcels?filter[id][eq]=2',
    ' filter[id][eq]=2',
  ])('finds the filter in %j', async (text) => {
    expect(await idsOf(parseJsonApiQuery(parcel, text))).toEqual([2]);
  });

  test('reads a filter that is itself a query string', async () => {
    expect(await idsOf(parseJsonApiQuery(parcel, `filter=${encodeURIComponent('weight[gt]=20')}`))).toEqual([5, 6]);
  });

  test('half a character is an error, not a crash', () => {
    const form = addPredicate(createFilterForm(parcel), { field: 'label', operator: 'eq', value: '\ud83d' });
    expect(toJsonApiQuery(form).ok).toBe(false);
  });
});

describe('GraphQL', () => {
  test('writes camelCase, upper-case enums and a one-element not', () => {
    expect(
      unwrap(toGraphqlFilter(where('stage in ["in_transit"] or not (scaled_weight(factor: 2) < 9) or is_nil(stage)'))),
    ).toEqual({
      or: [
        { stage: { in: ['IN_TRANSIT'] } },
        { not: [{ scaledWeight: { lessThan: 9, input: { factor: 2 } } }] },
        { stage: { isNil: true } },
      ],
    });
    expect(unwrap(toGraphqlFilter(createFilterForm(parcel)))).toEqual({});
  });

  test('drops empty objects from a list, as the server does', async () => {
    expect(await idsOf(asQuery(parseGraphqlFilter(parcel, { or: [{}, { weight: { eq: 4 } }] })))).toEqual([1]);
  });

  test.each([
    [{ not: [] }, 'invalid_filter'],
    [{ not: [{ weight: { eq: 1 } }, { weight: { eq: 2 } }] }, 'invalid_filter'],
    [{ and: null }, 'invalid_filter'],
    [{ weight: 3 }, 'invalid_filter'],
    [{ courier: 2 }, 'invalid_filter'],
    [{ ship_on: { isNil: true } }, 'no_such_field'],
    [{ label: { icontains: 'a' } }, 'no_such_operator'],
    [{ stage: { eq: 'LOST' } }, 'invalid_value'],
  ])('rejects %j', (input, code) => expect(errorOf(parseGraphqlFilter(parcel, input))?.code).toBe(code));
});

describe('RPC', () => {
  const { home } = defineSchema({
    home: {
      attributes: {
        id: 'integer',
        address_line_1: 'string',
        extra: 'map',
        main_door: { type: 'embedded', attributes: { key_code: 'string' } },
      },
    },
  });

  test('sends a name as it is where camelCase would not come back, and path segments untouched', () => {
    expect(unwrap(toRpcFilter(where('address_line_1 == "a" and not (main_door.key_code != "b")', home)))).toEqual({
      and: [{ address_line_1: { eq: 'a' } }, { not: [{ mainDoor: { atPath: ['key_code'], notEq: 'b' } }] }],
    });
    expect(errorOf(parseRpcFilter(home, { addressLine1: { eq: 'a' } }))?.code).toBe('no_such_field');
  });

  test('refuses a map whose keys the server would rename', () => {
    const comparing = (value: object) =>
      toRpcFilter(addPredicate(createFilterForm(home), { field: 'extra', operator: 'eq', value: value as never }));
    expect(errorOf(comparing({ inner: { zipCode: 1 } }))?.code).toBe('unsupported');
    expect(comparing({ zip_code: 1 }).ok).toBe(true);
  });

  test('two spellings of one field are two conditions', async () => {
    const input = { shipOn: { gte: '2031-03-02' }, ship_on: { lte: '2031-03-31' } };
    expect(await idsOf(asQuery(parseRpcFilter(parcel, input)))).toEqual([2, 6]);
    expect(errorOf(parseRpcFilter(parcel, { weight: { notEq: 4, not_eq: 12 } }))?.code).toBe('invalid_filter');
  });
});

describe('every transport', () => {
  const writers = { jsonApi: toJsonApiQuery, graphql: toGraphqlFilter, rpc: toRpcFilter };

  test.each([
    ['jsonApi', { field: 'marks', operator: 'is_empty', value: true }],
    ['graphql', { field: 'marks', operator: 'has', value: 'gift' }],
    ['graphql', { field: 'box.depth', operator: 'eq', value: 9 }],
    ['graphql', { field: 'payment', operator: 'type_in', value: ['card'] }],
    ['graphql', { field: 'weight', operator: 'eq', value: '9007199254740993' }],
  ] as const)('%s refuses %j on that condition', (transport, predicate) => {
    const form = addPredicate(addPredicate(createFilterForm(parcel), { field: 'weight', operator: 'eq', value: 1 }), {
      ...predicate,
      id: 'culprit',
    });
    expect(errorOf(writers[transport](form))).toMatchObject({
      code: 'unsupported',
      id: 'culprit',
      message: expect.stringContaining(predicate.field),
    });
  });

  test.each(Object.entries(writers))('%s refuses "none match" and an invalid form', (_, write) => {
    const scoped = addGroup(createFilterForm(parcel), { id: 'none', scope: { path: ['scans'], quantifier: 'none' } });
    expect(
      errorOf(write(addPredicate(scoped, { to: 'none', field: 'site', operator: 'eq', value: 'dock' }))),
    ).toMatchObject({ code: 'unsupported', id: 'none' });
    const invalid = addPredicate(createFilterForm(parcel), { field: 'weight', operator: 'eq', value: 'heavy' });
    expect(errorOf(write(invalid))?.code).toBe('invalid_value');
  });

  test.each([parseGraphqlFilter, parseRpcFilter])(
    'an object without keys of its own is not "no condition"',
    (parse) => {
      const filter = { weight: { eq: 1 } };
      for (const odd of [Promise.resolve(filter), new Map(Object.entries(filter)), new Date(0)]) {
        for (const given of [odd, { or: [odd] }, { and: odd }, { courier: odd }, { fragile: odd }]) {
          expect(parse(parcel, given).ok, JSON.stringify(given)).toBe(false);
        }
      }
    },
  );

  test.each([parseGraphqlFilter, parseRpcFilter])('a bottomless filter is past the limit', (parse) => {
    const deep = Array.from({ length: 50_000 }).reduce((inner) => ({ not: [inner] }), { weight: { eq: 1 } });
    expect(errorOf(parse(parcel, deep))?.code).toBe('limit_exceeded');
  });

  test('the server’s own names, from meta, and a custom operator’s Ash name go out and come back', () => {
    const stage = {
      type: 'enum',
      values: ['on hold'],
      meta: { jsonApi: { name: 'the-stage' }, graphql: { name: 'phase', values: { 'on hold': 'ON_HOLD' } } },
    };
    const { parcel: renamed } = defineSchema(
      { ...definitions, parcel: { ...definitions.parcel!, attributes: { ...definitions.parcel!.attributes, stage } } },
      { operators: { near: { types: ['string'], ash: 'sounds_like' } } },
    );
    const filter = where('stage == "on hold" and near(label, "x")', renamed);
    const [text, graphql, rpc] = [
      unwrap(toJsonApiQuery({ filter })),
      unwrap(toGraphqlFilter(filter)),
      unwrap(toRpcFilter(filter)),
    ];
    expect(text).toBe('filter[and][0][the-stage][eq]=on%20hold&filter[and][1][label][sounds_like]=x');
    expect(graphql).toEqual({ and: [{ phase: { eq: 'ON_HOLD' } }, { label: { soundsLike: 'x' } }] });
    const read = [
      unwrap(parseJsonApiQuery(renamed, text)).filter!,
      unwrap(parseGraphqlFilter(renamed, graphql)),
      unwrap(parseRpcFilter(renamed, rpc)),
    ];
    for (const back of read) expect(unwrap(toRpcFilter(back))).toEqual(rpc);
  });

  test('a search from toQuery keeps its conditions', async () => {
    const form = setSearch(
      addPredicate(createFilterForm(parcel), { field: 'fragile', operator: 'eq', value: true }),
      'glass',
    );
    expect(await idsOf(parseJsonApiQuery(parcel, unwrap(toJsonApiQuery(unwrap(toQuery(form))))))).toEqual([1]);
  });
});
