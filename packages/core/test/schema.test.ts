import {
  createFilterForm,
  defineSchema,
  fields,
  fromSearchParams,
  isImpossible,
  parseFilterMap,
  parseFilterText,
  predicates,
  readUnion,
  toFilterMap,
  toFilterText,
  toSearchParams,
  unwrap,
  type Definitions,
  type Json,
  type Resource,
} from 'filterform';
import { describe, expect, test } from 'vitest';
import { order } from '@filterform/testing/internal';
import { codesOf, errorOf, firstOf, formOf, load, parse, selector } from './support';

describe('a wrong definition throws and names its place', () => {
  const attribute = (x: unknown): object => ({ attributes: { x } });
  const calculations = (texts: Record<string, string>): object => ({
    calculations: Object.fromEntries(
      Object.entries(texts).map(([name, expression]) => [name, { type: 'integer', expression }]),
    ),
  });
  const aggregate = (x: object): object => ({ aggregates: { x: { path: 'kids', ...x } } });
  const tagged = { type: 'embedded', attributes: {}, tagValue: 'same' };

  test.each<[object, RegExp]>([
    [attribute('strng'), /a\.attributes\.x.*Did you mean "string"/],
    [attribute({ type: 'enum' }), /a\.attributes\.x.*"values"/],
    [attribute({ type: 'array' }), /a\.attributes\.x.*"items"/],
    [attribute({ type: 'embedded', attributes: { y: 'what' } }), /a\.attributes\.x\.attributes\.y/],
    [attribute({ type: 'string', pubic: false }), /a\.attributes\.x.*Did you mean "public"/],
    [attribute({ type: 'string', public: 'false' }), /a\.attributes\.x.*true or false/],
    [attribute({ type: 'integer', default: 'one' }), /a\.attributes\.x.*default/],
    [attribute({ type: 'integer', operators: ['contains'] }), /a\.attributes\.x.*"contains"/],
    [attribute({ type: 'union', members: {} }), /a\.attributes\.x.*"members"/],
    [attribute({ type: 'union', storage: 'map_with_tag', tag: 't', members: { y: 'string' } }), /x\.members\.y/],
    [attribute({ type: 'union', tag: 't', members: { y: tagged, z: tagged } }), /x\.members\.z/],
    [attribute(null), /a\.attributes\.x.*object/],
    [{ attributes: { 'x.y': 'string' } }, /a\.attributes.*"x\.y"/],
    [{ relationships: { id: { type: 'belongs_to', destination: 'a' } } }, /a\.id.*twice/],
    [{ relationships: { x: { type: 'belongs_to', destination: 'b' } } }, /a\.relationships\.x.*"b"/],
    [
      { relationships: { x: { type: 'has_many', destination: 'a', destinationAttribute: 'y' } } },
      /a\.relationships\.x.*"y"/,
    ],
    [calculations({ x: 'y + 1', y: 'x + 1' }), /a\.calculations\.x -> a\.calculations\.y -> a\.calculations\.x/],
    [calculations({ x: 'nmae' }), /a\.calculations\.x.*"name"/],
    [calculations({ x: 'name' }), /a\.calculations\.x.*does not fit/],
    [calculations({ x: 'kids.id' }), /a\.x.*to-many/],
    [calculations({ x: '^arg(:y)' }), /a\.calculations\.x.*"y"/],
    [
      { calculations: { x: { type: 'string', arguments: { y: { type: 'string', public: false } } } } },
      /a\.calculations\.x.*private/,
    ],
    [aggregate({ kind: 'total' }), /a\.aggregates\.x.*"total"/],
    [aggregate({ kind: 'sum', field: 'name' }), /a\.aggregates\.x.*"sum"/],
    [aggregate({ kind: 'max' }), /a\.aggregates\.x.*"field"/],
    [aggregate({ kind: 'sum', field: 'id', uniq: true }), /a\.aggregates\.x.*"uniq"/],
    [aggregate({ kind: 'count', filter: 'x > 1' }), /a\.aggregates\.x.*depends on itself/],
    [{ baseFilter: 'exists(kids)' }, /a\.baseFilter.*depends on itself/],
    [{ baseFilter: 'id ==' }, /a\.baseFilter/],
    [{ baseFilter: { id: 1 } }, /at a: "baseFilter"/],
    [{ base_filter: 'id == 1' }, /Did you mean "baseFilter"/],
    [{ search: ['id'] }, /a\.search.*not text/],
    [{ labelField: 'gone' }, /a\.labelField/],
  ])('%j', (part, message) => {
    const a = {
      attributes: { id: 'integer', name: 'string' },
      relationships: { kids: { type: 'has_many', destination: 'a' } },
      ...part,
    };
    expect(() => defineSchema({ a } as Definitions)).toThrow(message);
  });
});

test('fields and predicates list what can be filtered, derived operators first', () => {
  const names = fields(order).map(({ name }) => name);
  expect(['title', 'bulky', 'line_count', 'memo', 'secret', 'customer'].filter((name) => names.includes(name))).toEqual(
    ['title', 'bulky', 'line_count'],
  );
  const offered = (...args: [string, Parameters<typeof predicates>[2]?]): string =>
    predicates(order, ...args)
      .map(({ name }) => name)
      .join(' ');
  expect(offered('payment')).toBe('type_in not_in is_empty is_nil');
  expect(offered('customer.name', { operators: ['eq', 'in'] })).toBe('any_of eq in');
  expect(offered('tags', { operatorsByType: { array: ['has'] } })).toBe('has_all has');
});

describe('values', () => {
  test.each<[string, Json, Json | undefined]>([
    ['quantity', '+007', 7],
    ['quantity', '1.5', undefined],
    ['quantity', '0x10', undefined],
    ['quantity', ' ', undefined],
    ['price', 1e-7, '0.0000001'],
    ['price', '-0.00', '0.00'],
    ['ratio', 'Infinity', undefined],
    ['paid', '0', false],
    ['state', 'sent OUT', 'Sent out'],
    ['token', 'A0000000-0000-4000-8000-00000000000A', 'a0000000-0000-4000-8000-00000000000a'],
    ['due_on', '2024-02-29T23:00:00-05:00', '2024-02-29'],
    ['due_on', '2023-02-29', undefined],
    ['opens_at', '09:30', '09:30:00'],
    ['opens_at', '24:00', undefined],
    ['placed_at', '2024-03-01 00:30:00+05:45', '2024-02-29T18:45:00Z'],
    ['placed_at', '2024-03-01T10:00:00', '2024-03-01T10:00:00Z'],
    ['placed_at', '0099-01-01', '0099-01-01T00:00:00Z'],
    ['local_at', '2024-03-01T10:00:10.000', '2024-03-01T10:00:10'],
    ['title', 5, undefined],
  ])('%s reads %j as %j', (field, value, cast) => {
    const map = toFilterMap(load({ field, value }, order));
    expect(map.ok ? map.value : map.errors[0]?.code).toEqual(
      cast === undefined ? 'invalid_value' : { and: [{ [field]: { eq: cast } }] },
    );
  });

  // A map says this as a range, because Ash cuts an operand to whole seconds.
  test('an instant keeps its microseconds', () => {
    const form = load({ field: 'placed_at', value: '2024-03-01 00:30:00.123456+05:45' }, order);
    expect(unwrap(toFilterText(form))).toBe('placed_at == "2024-02-29T18:45:00.123456Z"');
  });
});

describe('readUnion', () => {
  const card = { member: 'card', value: { brand: 'orbit' } };
  const email = { kind: 'em', address: 'a' };

  test.each<[string, unknown, unknown]>([
    ['payment', { type: 'card', value: { brand: 'orbit' } }, card],
    ['payment', { brand: 'orbit' }, card],
    ['payment', { card: { brand: 'orbit' } }, card],
    ['payment', { _union_type: 'card', brand: 'orbit' }, card],
    ['payment', { __typename: 'OrderPaymentCard', value: { brand: 'orbit' } }, card],
    ['payment', { __typename: 'Card', brand: 'orbit' }, card],
    ['payment', { limit: '2024-01-01' }, { member: 'bank', value: { limit: '2024-01-01' } }],
    ['payment', '5', { member: 'points', value: 5 }],
    ['payment', 'five', { member: 'voucher', value: 'five' }],
    ['payment', { type: 'voucher', value: '5' }, { member: 'voucher', value: '5' }],
    ['payment', { __typename: 'OrderPaymentVoucher', value: '5' }, { member: 'voucher', value: '5' }],
    ['payment', 1.5, { member: 'wallet', value: { type: 'credit', value: '1.5' } }],
    ['payment', { type: 'cheque', value: 1 }, undefined],
    ['payment', { _union_type: 'cheque', brand: 'orbit' }, undefined],
    ['payment', null, undefined],
    ['contact', email, { member: 'email', value: email }],
    ['contact', { type: 'email', value: email }, { member: 'email', value: email }],
    ['contact', { address: 'a' }, undefined],
  ])('%s: %j', (name, given, expected) => expect(readUnion(order.fields.get(name)!, given)).toEqual(expected));
});

describe('extensions', () => {
  type Point = Readonly<Record<'lat' | 'lng', number>>;
  const radians = (degrees: number): number => (degrees * Math.PI) / 180;
  const kilometres = (a: Point, b: Point): number => {
    const sines = Math.sin(radians(a.lat)) * Math.sin(radians(b.lat));
    return (
      6371 *
      Math.acos(
        Math.min(1, sines + Math.cos(radians(a.lat)) * Math.cos(radians(b.lat)) * Math.cos(radians(a.lng - b.lng))),
      )
    );
  };
  const required = { type: 'float', allowNil: false } as const;
  const parts = (version: Json): number[] => (version as string).split('.').map(Number);

  const shop: Resource = defineSchema(
    {
      shop: {
        attributes: { id: 'integer', place: 'point', app: 'version', stars: 'integer' },
        calculations: {
          initial: { type: 'string', calculate: (row: Readonly<Record<string, unknown>>) => String(row.app).charAt(0) },
        },
      },
    },
    {
      types: {
        point: {
          cast: (value) => {
            const { lat, lng } = Object(value) as Partial<Point>;
            return typeof lat === 'number' && typeof lng === 'number' ? { lat, lng } : undefined;
          },
        },
        version: {
          expected: 'a version, such as 1.2',
          cast: (value) => /^v?(\d+\.\d+)$/.exec(String(value))?.[1],
          compare: (a, b) =>
            parts(a)
              .map((part, index) => part - (parts(b)[index] ?? 0))
              .find(Boolean) ?? 0,
        },
      },
      operators: {
        near: {
          types: ['point'],
          value: { type: 'embedded', attributes: { lat: required, lng: required, km: required } },
          memory: (place, circle) => kilometres(place as Point, circle as Point) <= (circle as { km: number }).km,
        },
        about: { types: ['integer'], rewrite: '^arg(:field) >= ^arg(:value) - 1 and ^arg(:field) <= ^arg(:value) + 1' },
        outside: {
          types: ['integer'],
          value: { type: 'embedded', attributes: { low: 'integer', high: 'integer' } },
          rewrite: 'not between(^arg(:field), ^arg(:value)[:low], ^arg(:value)[:high])',
        },
      },
    },
  ).shop;
  const select = selector(shop, [
    { id: 1, place: { lat: 41.15, lng: -8.61 }, app: '1.9', stars: 1 },
    { id: 2, place: { lat: 38.72, lng: -9.14 }, app: '1.10', stars: 3 },
    { id: 3, place: null, app: '2.0', stars: 5 },
  ]);

  test.each([
    ['near(place, lat: 41.55, lng: -8.42, km: 50)', [1]],
    ['not near(place, lat: 41.55, lng: -8.42, km: 50)', [2]],
    ['app > "v1.9"', [2, 3]],
    ['between(app, "1.2", "1.10")', [1, 2]],
    ['about(stars, 4)', [2, 3]],
    ['outside(stars, low: 2, high: 4)', [1, 3]],
    ['initial == "2"', [3]],
  ])('%s', async (text, ids) => {
    const form = createFilterForm(shop, { filter: parse(text, shop) });
    expect(firstOf(form).kind).toBe('predicate');
    for (const copy of [form, fromSearchParams(shop, toSearchParams(form))]) expect(await select(copy)).toEqual(ids);
  });

  test('an operator is offered, checked and written like any other', () => {
    expect(predicates(shop, 'place').map(({ name }) => name)).toContain('near');
    expect(codesOf(formOf('near(place, lat: 1, lng: 1) and near(stars, 1)', shop))).toEqual([
      'invalid_value',
      'no_such_operator',
    ]);
    expect(errorOf(parseFilterText(shop, 'app == "new"'))?.message).toContain('Enter a version, such as 1.2.');
    const near = unwrap(parseFilterMap(shop, { place: { near: { lat: '1', lng: 2, km: 3 } } }));
    expect([errorOf(toFilterMap(near))?.code, errorOf(toFilterText(near, { dialect: 'ash' }))?.code]).toEqual([
      'unsupported',
      'unsupported',
    ]);
    expect(unwrap(toFilterMap(parse('outside(stars, low: 2, high: 4)', shop)))).toEqual({
      and: [{ not: { and: [{ stars: { greater_than_or_equal: 2 } }, { stars: { less_than_or_equal: 4 } }] } }],
    });
    expect(isImpossible(parse('app > "1.9" and app < "1.11"', shop))).toBe(false);
  });

  test.each(['eq', 'gt', 'length', 'exists', 'get_path', 'two words'])('an operator cannot be named %s', (name) => {
    expect(() => defineSchema({}, { operators: { [name]: { types: ['string'], memory: () => true } } })).toThrow(
      `operators.${name}`,
    );
  });
});
