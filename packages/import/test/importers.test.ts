import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { defineSchema, fields, parseFilterText, predicates, unwrap, type Definitions, type Resource } from 'filterform';
import {
  createJsonApiSource,
  createRpcSource,
  parseJsonApiQuery,
  toGraphqlFilter,
  toJsonApiQuery,
  toRpcFilter,
} from 'filterform/ash';
import {
  fromAshManifest,
  fromGraphql,
  fromJsonSchema,
  fromOpenApi,
  fromRows,
  importSchema,
  withOverrides,
  type ImportResult,
} from 'filterform/import';
import { createMemorySource } from 'filterform/memory';
import { describe, expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { z } from 'zod';
import { records } from '../../../fixtures/parcels';
import { manifest } from '../fixtures/manifest';

const fixture = (name: string) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8');
const [openApi, sdl] = [fixture('parcels.openapi.yaml'), fixture('parcels.graphql')];

const skippedOf = (result: ImportResult) =>
  Object.fromEntries(result.ok ? result.skipped.map(({ path, reason }) => [path, reason]) : []);
const messageOf = (result: ImportResult) => (result.ok ? 'no error' : result.errors[0]!.message);
const typesOf = ({ fields }: Resource) =>
  Object.fromEntries([...fields.values()].map(({ name, type }) => [name, type]));
const operatorsOf = (resource: Resource, field: string) => predicates(resource, field).map(({ name }) => name);
const where = (resource: Resource, text: string) => unwrap(parseFilterText(resource, text));
const onlyResource = (result: ImportResult) => Object.values(defineSchema(unwrap(result)))[0]!;

describe('OpenAPI', () => {
  const result = fromOpenApi(openApi);
  const parcel = defineSchema(unwrap(result)).parcel!;

  test('keeps types, descriptions, relationships, arguments and sortability', () => {
    expect(typesOf(parcel)).toEqual({
      id: 'integer',
      label: 'string',
      weight: 'integer',
      fee: 'string',
      stage: 'enum',
      ship_on: 'date',
      scanned_at: 'utc_datetime',
      marks: 'array',
      scan_count: 'integer',
      scaled_weight: 'integer',
    });
    expect(parcel.fields.get('label')?.description).toBe('What the sender wrote on it.');
    expect(parcel.fields.get('stage')?.values).toEqual(['packed', 'in_transit', 'delivered']);
    expect(parcel.fields.get('scan_count')?.kind).toBe('calculation');
    expect(parcel.fields.get('scaled_weight')?.arguments?.get('factor')).toMatchObject({
      type: 'integer',
      allowNil: false,
    });
    expect(
      [...parcel.relationships.values()].map(({ name, many, destination }) => [name, many, destination.name]),
    ).toEqual([
      ['courier', false, 'courier'],
      ['scans', true, 'scan'],
    ]);
    expect([...parcel.fields.values()].filter(({ sortable }) => sortable).map(({ name }) => name)).toEqual([
      'id',
      'label',
      'weight',
    ]);
    expect(parcel).toMatchObject({ primaryKey: ['id'], labelField: 'label', definition: { search: ['label'] } });
  });

  test('offers a derived operator only where the server has all that it needs', () => {
    expect(operatorsOf(parcel, 'scaled_weight')).toEqual(['is_empty', 'eq', 'greater_than', 'is_nil']);
    expect(operatorsOf(parcel, 'ship_on')).toEqual(expect.arrayContaining(['within', 'between', 'on']));
    expect(operatorsOf(parcel, 'fee')).not.toContain('is_empty');
    expect(fields(parcel).map(({ name }) => name)).not.toContain('marks');
  });

  test('lists what it left out or assumed', () => {
    expect(skippedOf(result)).toEqual({
      'parcel.fee': expect.stringContaining('may be a decimal'),
      'parcel.scanned_at': expect.stringContaining('taken for a utc_datetime'),
      'parcel.marks': expect.stringContaining('no filter'),
      'parcel.route': expect.stringContaining('no type'),
      'parcel.insurer': expect.stringContaining('names its type'),
    });
  });

  const withAttribute = (name: string, schema: object) => {
    const document = parseYaml(openApi, { maxAliasCount: -1 });
    document.components.schemas.parcel.properties.attributes.properties[name] = schema;
    return fromOpenApi(document);
  };

  test('invents no names for a union’s members', () => {
    const card = { type: 'object', properties: { brand: { type: 'string' } } };
    const cheque = { type: 'object', properties: { bank: { type: 'string' } } };
    const mixed = withAttribute('payment', { anyOf: [card, { type: 'string' }] });
    expect(typesOf(defineSchema(unwrap(mixed)).parcel!)).not.toHaveProperty('payment');
    expect(skippedOf(mixed)['parcel.payment']).toContain('"members"');
    const objects = withAttribute('payments', { type: 'array', items: { anyOf: [card, cheque] } });
    expect(defineSchema(unwrap(objects)).parcel!.fields.get('payments')?.items?.type).toBe('map');
  });

  test('a renamed field goes by Ash’s name under a to-one relationship, and by the server’s elsewhere', () => {
    const document = parseYaml(openApi, { maxAliasCount: -1 });
    for (const [type, from, to] of [
      ['courier', 'name', 'full-name'],
      ['scan', 'site', 'siteName'],
    ] as const) {
      const { [type]: record, [`${type}-filter`]: filter } = document.components.schemas;
      for (const { properties } of [record.properties.attributes, filter]) {
        properties[to] = properties[from];
        delete properties[from];
      }
    }
    const renamed = defineSchema(unwrap(fromOpenApi(document))).parcel!;
    const filter = where(renamed, 'courier.`full-name` == "a" and scans.siteName == "b"');
    const text = unwrap(toJsonApiQuery({ filter }));
    expect(text).toBe('filter[and][0][courier][full_name][eq]=a&filter[and][1][scans][siteName][eq]=b');
    expect(unwrap(toJsonApiQuery(unwrap(parseJsonApiQuery(renamed, text))))).toBe(text);
  });

  test('a source knows its route: a filter that the server would ignore is refused', () => {
    const request = (url: string, query: object) => createJsonApiSource(parcel, { url }).toRequest(query);
    const filter = where(parcel, 'weight > 1');
    expect(request('/v1/api/parcels', { filter, load: ['courier'] }).ok).toBe(true);
    expect(request('/api/parcels/late', { filter })).toMatchObject({ errors: [{ code: 'unsupported' }] });
    expect(request('/api/parcels', { load: ['scans'] })).toMatchObject({ errors: [{ code: 'unsupported' }] });
    expect(unwrap(request('/api/parcels', { load: ['scan_count'] })).url).toMatch(
      /fields\[parcel\]=id,label,.*,scan_count$/,
    );
  });
});

describe('GraphQL', () => {
  const result = fromGraphql(sdl);
  const parcel = defineSchema(unwrap(result)).parcel!;

  test('gives Ash’s names and remembers the server’s', () => {
    expect(typesOf(parcel)).toMatchObject({
      id: 'integer',
      fee: 'decimal',
      ship_on: 'date',
      scanned_at: 'utc_datetime',
      box: 'embedded',
      payment: 'union',
    });
    expect(parcel.fields.get('stage')?.values).toEqual(['packed', 'in_transit', 'delivered']);
    expect(parcel.definition.description).toBe('Something on its way, from Porto to Zürich');
    expect(parcel.relationships.get('courier')?.type).toBe('belongs_to');
    expect(parcel.page).toEqual({ maxLimit: 100 });
    expect(skippedOf(result)).toMatchObject({
      'parcel.route': expect.stringContaining('LineString'),
      parcel: expect.stringContaining('range_overlaps'),
    });

    const odd = defineSchema(
      unwrap(
        fromGraphql(
          sdl.replaceAll('shipOn', 'ship_On').replaceAll('weight:', 'netKG:').replace('IN_TRANSIT', 'inTransit'),
        ),
      ),
    ).parcel!;
    expect(unwrap(toGraphqlFilter(where(odd, 'is_nil(ship_on) and net_kg == 1 and stage == "intransit"')))).toEqual({
      and: [{ ship_On: { isNil: true } }, { netKG: { eq: 1 } }, { stage: { eq: 'inTransit' } }],
    });
  });

  test('an operator whose operand has the wrong type is not offered', () => {
    const mistyped = fromGraphql(sdl.replace('isNil: Boolean\n  in: [Decimal]', 'isNil: Decimal\n  in: Decimal'));
    expect(
      operatorsOf(defineSchema(unwrap(mistyped)).parcel!, 'fee').filter((name) => /in$|nil|empty|any/.test(name)),
    ).toEqual([]);
    expect(skippedOf(mistyped)['parcel.fee']).toContain('isNil and in');
  });

  test('a union of records has a note on its storage', () => {
    expect(skippedOf(result)['parcel.payment']).not.toContain('"storage"');
    const { skipped } = fromGraphql(sdl.replace('Card | PaymentVoucher', 'Card | Box')) as any;
    expect(skipped).toContainEqual({ path: 'parcel.payment', reason: expect.stringContaining('"storage"') });
  });

  test('a field without a filter is not sortable where every query pages by keysets', () => {
    const isSortable = (text: string) =>
      defineSchema(unwrap(fromGraphql(text.replace('  weight: IntTests\n', '')))).parcel!.fields.get('weight')
        ?.sortable;
    const keysetsOnly = sdl
      .replace('): PageOfParcel', '): KeysetPageOfParcel')
      .replaceAll('[Parcel!]!', 'ParcelConnection');
    expect([isSortable(sdl), isSortable(keysetsOnly)]).toEqual([true, false]);
  });

  test('a server without `like` has no search, and refuses a backslash that it might misread', () => {
    const plain = fromGraphql(sdl.replace(/ {2}i?like: String\n/g, ''));
    const resource = defineSchema(unwrap(plain)).parcel!;
    expect(resource.definition.search).toEqual([]);
    expect(skippedOf(plain).parcel).toContain('no search');
    expect(toGraphqlFilter(where(resource, 'contains(label, "a\\\\b")'))).toMatchObject({
      errors: [{ code: 'unsupported' }],
    });
  });
});

describe('Ash’s manifest', () => {
  const result = fromAshManifest(manifest);
  const parcel = defineSchema(unwrap(result)).parcel!;

  test('keeps kinds, types, relationships and page limits', () => {
    expect(typesOf(parcel)).toMatchObject({
      code: 'ci_string',
      stage: 'enum',
      scanned_at: 'utc_datetime',
      marks: 'array',
      box: 'embedded',
      payment: 'union',
    });
    expect(parcel.fields.get('scan_count')).toMatchObject({ kind: 'aggregate', definition: { kind: 'count' } });
    expect(
      [...parcel.fields.get('scaled_weight')!.arguments!.values()].map(({ name, allowNil }) => [name, allowNil]),
    ).toEqual([
      ['factor', false],
      ['extra', true],
    ]);
    expect(parcel.relationships.get('helpers')).toMatchObject({ type: 'many_to_many', filterable: false });
    expect(parcel.relationships.get('courier')?.description).toBe('Who has it');
    expect([parcel.fields.get('memo')?.filterable, parcel.fields.get('scanned_at')?.sortable]).toEqual([false, false]);
    expect(parcel).toMatchObject({
      page: { defaultLimit: 20, maxLimit: 100 },
      definition: { search: ['label', 'code'] },
    });
  });

  test('reads operators by their symbols', () => {
    expect(operatorsOf(parcel, 'marks')).toEqual([
      'any_of',
      'has_all',
      'not_in',
      'is_empty',
      'eq',
      'not_eq',
      'has',
      'intersects',
      'is_nil',
    ]);
    expect(operatorsOf(parcel, 'pin')).toEqual(['eq']);
    expect(operatorsOf(parcel, 'payment.points')).toEqual(['is_empty', 'is_nil']);
    expect(operatorsOf(parcel, 'box.material')).not.toContain('icontains');
  });

  test('lists what it left out or assumed', () => {
    expect(Object.keys(skippedOf(result)).sort()).toEqual([
      'parcel',
      'parcel.box.inner',
      'parcel.box.volume',
      'parcel.insurer',
      'parcel.photo',
      'parcel.pin',
    ]);
  });

  const withField = (name: string, field: object) => {
    const [first, ...others] = manifest.resources;
    const fields = { ...first!.fields, [name]: { kind: 'attribute', filterable: true, sortable: true, ...field } };
    return fromAshManifest({ ...manifest, resources: [{ ...first, fields }, ...others] });
  };

  test('a union that may be a tagged map is closed until an override gives its storage', () => {
    const members = ['crate', 'tube'].map((name) => ({
      name,
      type: { kind: 'embedded_resource', module: 'Post.Box' },
    }));
    const text = 'wrap.tube.material == "card"';
    const settle = (imported: ImportResult) =>
      defineSchema(
        withOverrides(unwrap(imported), { parcel: { attributes: { wrap: { storage: 'map_with_tag', tag: 'kind' } } } }),
      ).parcel!;
    const imported = withField('wrap', { type: { kind: 'union', members } });
    expect(skippedOf(imported)['parcel.wrap']).toContain('"storage"');
    expect(parseFilterText(defineSchema(unwrap(imported)).parcel!, text)).toMatchObject({
      errors: [{ code: 'not_filterable' }],
    });
    expect(unwrap(toRpcFilter(where(settle(imported), text)))).toEqual({
      and: [{ wrap: { atPath: ['kind'], eq: 'tube' } }, { wrap: { atPath: ['material'], eq: 'card' } }],
    });
    const closedByServer = withField('wrap', { type: { kind: 'union', members }, filterable: false });
    expect(parseFilterText(settle(closedByServer), text).ok).toBe(false);
  });

  test('a time in microseconds is sent with its fraction as it is', () => {
    const filter = where(parcel, 'scanned_at == "2031-03-05T12:00:00.5Z"');
    expect(unwrap(toRpcFilter(filter))).toEqual({ scannedAt: { eq: '2031-03-05T12:00:00.5Z' } });
  });

  test('an average is not sortable, since Ash fails on that', () => {
    const imported = withField('mean', { kind: 'aggregate', aggregate_kind: 'avg', type: { kind: 'float' } });
    expect(defineSchema(unwrap(imported)).parcel!.fields.get('mean')).toMatchObject({
      sortable: false,
      filterable: true,
    });
  });

  test('drives an RPC source', () => {
    const source = createRpcSource(parcel, { url: '/rpc/run', action: 'list_parcels', fields: ['box', 'payment'] });
    expect(unwrap(source.toRequest({ filter: where(parcel, 'scan_count > 1'), page: { limit: 5 } })).body).toEqual({
      action: 'list_parcels',
      input: {},
      fields: ['id', { box: ['material', 'depth'] }, { payment: ['voucher', 'points'] }],
      filter: { scanCount: { greaterThan: 1 } },
      page: { limit: 5 },
    });
  });

  test('tells resources of one name apart by their modules', () => {
    const twins = ['Shop.Order', 'Bank.Order'].map((module) => ({ ...manifest.resources[1], name: 'Order', module }));
    expect(Object.keys(unwrap(fromAshManifest({ ...manifest, resources: twins })))).toEqual([
      'shop_order',
      'bank_order',
    ]);
  });
});

describe('JSON Schema', () => {
  const order = z.object({
    id: z.uuid(),
    note: z.string().max(20).nullable().describe('For the driver'),
    count: z.int().min(1).default(1),
    price: z.number().optional(),
    state: z.enum(['open', 'paid']),
    due: z.iso.date(),
    at: z.iso.datetime(),
    tags: z.array(z.string()),
    extra: z.record(z.string(), z.unknown()),
    payment: z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('card'), brand: z.string() }),
      z.object({ kind: z.literal('cash.eur') }),
    ]),
    pair: z.tuple([z.string(), z.int()]),
  });

  test('reads Zod’s, and Zod itself', async () => {
    const result = fromJsonSchema(order, { name: 'order' });
    expect(result).toEqual(
      fromJsonSchema(JSON.stringify(z.toJSONSchema(order, { unrepresentable: 'any' })), { name: 'order' }),
    );
    const resource = defineSchema(unwrap(result)).order!;
    expect(typesOf(resource)).toEqual({
      id: 'uuid',
      note: 'string',
      count: 'integer',
      price: 'float',
      state: 'enum',
      due: 'date',
      at: 'utc_datetime',
      tags: 'array',
      extra: 'map',
      payment: 'union',
    });
    expect(resource.fields.get('note')).toMatchObject({
      allowNil: true,
      description: 'For the driver',
      constraints: { maxLength: 20 },
    });
    expect(resource.fields.get('count')?.definition).toEqual({
      type: 'integer',
      allowNil: false,
      default: 1,
      constraints: { min: 1 },
    });
    expect(Object.keys(skippedOf(result))).toEqual(['order.pair']);

    const rows = [{ payment: { kind: 'card', brand: 'nova' } }, { payment: { kind: 'cash.eur' } }];
    const count = async (text: string) =>
      (await createMemorySource(resource, rows).read({ filter: where(resource, text) })).count;
    expect([await count('payment.card.brand == "nova"'), await count('type_in(payment, ["cash_eur"])')]).toEqual([
      1, 1,
    ]);
  });

  test('follows references, merges allOf, and makes records with an id relationships', () => {
    const result = fromJsonSchema({
      title: 'Blog post',
      allOf: [{ $ref: '#/$defs/Base' }, { properties: { title: { type: ['string', 'null'], title: 'Headline' } } }],
      properties: {
        author: { anyOf: [{ $ref: '#/$defs/User' }, { type: 'null' }] },
        replies: { type: 'array', items: { $ref: '#' } },
        tree: { $ref: '#/$defs/Tree' },
        size: {
          oneOf: [
            { const: 's', title: 'Small' },
            { const: 'l', title: 'Large' },
          ],
        },
        amount: { type: ['integer', 'string'] },
        pet: {
          oneOf: [{ $ref: '#/$defs/Cat' }, { $ref: '#/$defs/Tree' }],
          discriminator: { propertyName: 'is', mapping: { cat: '#/$defs/Cat' } },
        },
        stored: {
          oneOf: ['integer', 'string'].map((type) => ({
            properties: { type: { const: `a_${type}` }, value: { type } },
          })),
        },
        far: { $ref: 'other.json' },
        'a.b': { type: 'string' },
      },
      $defs: {
        Base: { properties: { key: { type: 'integer', default: 'no' } }, required: ['key'] },
        User: { type: 'object', properties: { id: { type: 'integer' }, name: { type: 'string' } } },
        Tree: { type: 'object', properties: { name: { type: 'string' }, branch: { $ref: '#/$defs/Tree' } } },
        Cat: { type: 'object', properties: { is: { type: 'string' }, lives: { type: 'integer' } } },
      },
    });
    const { blog_post: post, user } = unwrap(result);
    expect(post!.relationships).toEqual({
      author: { type: 'has_one', destination: 'user' },
      replies: { type: 'has_many', destination: 'blog_post' },
    });
    expect(user!.labelField).toBe('name');
    expect(post!.attributes).toMatchObject({
      key: { type: 'integer', allowNil: false },
      title: { type: 'string', label: 'Headline' },
      size: { type: 'enum', values: ['s', 'l'], labels: { s: 'Small', l: 'Large' } },
      amount: { type: 'union', members: { integer: { type: 'integer' }, string: { type: 'string' } } },
      pet: {
        storage: 'map_with_tag',
        tag: 'is',
        members: { cat: { attributes: { lives: { type: 'integer' } } }, Tree: { tagValue: 'Tree' } },
      },
    });
    expect(post!.attributes.stored).toEqual({
      type: 'union',
      members: { a_integer: { type: 'integer' }, a_string: { type: 'string' } },
    });
    expect(skippedOf(result)).toMatchObject({
      'blog_post.tree.branch': 'Its type holds itself.',
      'blog_post.far': expect.stringContaining('other.json'),
      'blog_post.a.b': expect.stringContaining('dot'),
    });
  });

  test('types that all hold each other do not multiply without end', () => {
    const properties = Object.fromEntries(
      Array.from({ length: 20 }, (_, index) => [`t${index}`, { $ref: `#/$defs/t${index}` }]),
    );
    const $defs = Object.fromEntries(
      Object.keys(properties).map((name) => [name, { properties: { n: { type: 'integer' }, ...properties } }]),
    );
    expect(Object.values(skippedOf(fromJsonSchema({ properties: { top: properties.t0 }, $defs })))).toContain(
      'It is nested too deeply.',
    );
  });
});

describe('rows', () => {
  const typeOf = (...values: unknown[]) =>
    onlyResource(fromRows(values.map((value) => ({ id: 1, value })))).fields.get('value')?.type;
  const repeated = (...values: string[]) => Array.from({ length: 30 }, (_, index) => values[index % values.length]);

  test.each([
    [['00123', '00456'], 'string'],
    [['123', '456'], 'string'],
    [['01.5', '2.5'], 'string'],
    [['1e5', '2.5'], 'string'],
    [['12.50', '3'], 'decimal'],
    [[1, null, 2], 'integer'],
    [[1, '9007199254740993', 5n], 'integer'],
    [[1, 2.5], 'float'],
    [['true', 'false'], 'string'],
    [['2031-03-05', '2031-02-30'], 'string'],
    [['2031-03-05', '2031-03-05T10:00:00Z'], 'string'],
    [['01/02/2031'], 'string'],
    [['2031-03-05T10:00:00+02:00'], 'utc_datetime'],
    [['2031-03-05 10:00:00'], 'naive_datetime'],
    [[new Date(0)], 'utc_datetime'],
    [['10:00:00'], 'time'],
    [['open', 'paid', 'open'], 'string'],
    [repeated('open', 'paid'), 'enum'],
    [[...repeated('open', 'paid'), 'rare'], 'string'],
    [repeated('00123', '00456'), 'string'],
    [repeated('Open', 'open'), 'string'],
    [[1, 'a'], 'string'],
    [[1, true], undefined],
    [[null, null], undefined],
  ])('infers case %#', (values, type) => expect(typeOf(...values)).toBe(type));

  test('text that looks like dates or numbers comes with a note', () => {
    const row = { a: '01/02/2031', b: '5 March 2031', c: '12', d: '00123', e: 'Porto' };
    expect(Object.keys(skippedOf(fromRows([row])))).toEqual(['row.a', 'row.b', 'row.c']);
  });

  test('reads the parcels, which a memory source then filters', async () => {
    const parcel = defineSchema(unwrap(fromRows(records))).parcel!;
    expect(typesOf(parcel)).toMatchObject({
      fee: 'decimal',
      ship_on: 'date',
      scanned_at: 'utc_datetime',
      marks: 'array',
      box: 'embedded',
      payment: 'union',
    });
    const { rows } = await createMemorySource(parcel, records.parcel).read({
      filter: where(parcel, 'fee > 10 and payment.card.brand == "orbit"'),
    });
    expect(rows.map((row) => row.id)).toEqual([1]);
  });

  test('a field is required only when many rows all have it, and a gap is explained', () => {
    const many = Array.from({ length: 20 }, (_, id) => ({
      id,
      ...(id > 0 && { size: id }),
      blank: null,
      lines: [{ units: id }],
    }));
    const result = fromRows(many, { name: 'order' });
    expect(unwrap(result).order).toEqual({
      attributes: { id: { type: 'integer', allowNil: false }, size: { type: 'integer' } },
      relationships: { lines: { type: 'has_many', destination: 'order_lines' } },
    });
    expect(skippedOf(result)).toEqual({ 'order.blank': expect.stringContaining('No row has a value') });
    expect(onlyResource(fromRows(many.slice(1))).fields.get('size')?.allowNil).toBe(true);
  });
});

describe('overrides', () => {
  const imported = unwrap(fromOpenApi(openApi));

  test('change labels and types, add fields, and leave the import as it was', () => {
    const before = JSON.stringify(imported);
    const changed = withOverrides(imported, {
      parcel: {
        label: 'Package',
        attributes: {
          fee: { type: 'decimal', format: { currency: 'EUR' } },
          route: { type: 'map', filterable: false },
        },
      },
    });
    const parcel = defineSchema(changed).parcel!;
    expect(parcel.label).toBe('Package');
    expect(parcel.fields.get('fee')).toMatchObject({ type: 'decimal', format: { currency: 'EUR' }, sortable: false });
    expect(operatorsOf(parcel, 'fee')).toContain('is_empty');
    expect(parcel.fields.has('route')).toBe(true);
    expect(JSON.stringify(imported)).toBe(before);
  });

  test('one that has gone stale throws', () => {
    expect(() => withOverrides(imported, { parcel: { attributes: { lable: { label: 'x' } } } })).toThrow(
      'parcel.attributes.lable. Did you mean "label"?',
    );
    expect(() => withOverrides(imported, { package: { label: 'x' } })).toThrow('nothing to override at package');
  });
});

describe('any input', () => {
  const documents = {
    openapi: parseYaml(openApi, { maxAliasCount: -1 }),
    manifest,
    'json-schema': z.toJSONSchema(
      z.object({ id: z.int(), a: z.union([z.string(), z.object({ b: z.array(z.enum(['x'])) })]) }),
    ),
    rows: records,
  };

  test.each([...Object.entries(documents), ['graphql', sdl], ['openapi', openApi], ['rows', '{"a":1}\n{"a":2}\n']])(
    '%s is detected',
    (format, input) => {
      expect(importSchema(input)).toMatchObject({ ok: true, format });
    },
  );

  test.each([
    ['', 'empty'],
    ['{\n"openapi": "3.0.0",\n}', 'line 3'],
    ['openapi: 3\n  paths: [', 'YAML is damaged'],
    ['type Post {\n  id ID\n}', 'line 2'],
    ['type Query { a: Int }', 'no object types'],
    ['<!doctype html>', 'HTML'],
    ['// rows\n[]', 'JSON is damaged'],
    ['Dear reader', 'rows in JSON or CSV'],
    ['import { pgTable } from "drizzle-orm/pg-core";', 'fromDrizzle'],
    ['{"swagger": "2.0"}', 'no object'],
    ['{"openapi": "3.1.0"}', 'no object'],
    ['{"version": "1.0", "actions": []}', 'ash.manifest.dump'],
    ['{"errors": [{"message": "introspection is off"}]}', 'introspection is off'],
    ['[]', 'nothing to import'],
    ['[{"a": 1}, 5]', 'Row 2'],
  ])('%j fails with its cause', (text, words) => expect(messageOf(importSchema(text))).toContain(words));

  test.each(Object.entries(documents))(
    'a damaged %s gives errors or a usable schema, and never throws',
    (format, document) => {
      const paths = (value: any): string[][] =>
        value && typeof value === 'object'
          ? Object.keys(value).flatMap((key) => [[key], ...paths(value[key]).map((rest) => [key, ...rest])])
          : [];
      fc.assert(
        fc.property(
          fc.constantFrom(...paths(document)),
          fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.constantFrom({ $ref: '#' }, '__proto__', [null])),
          (path, value) => {
            const copy = JSON.parse(JSON.stringify(document));
            path.slice(0, -1).reduce((inner, key) => inner[key], copy)[path.at(-1)!] = value;
            const result = importSchema(copy, { format: format as never });
            if (result.ok) defineSchema(result.value as Definitions);
            else expect(result.errors[0]!.message).not.toContain('The schema is wrong');
          },
        ),
        { seed: 1, numRuns: 100 },
      );
    },
  );
});
