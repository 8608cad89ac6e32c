import { defineSchema } from 'filterform';
import { resourceResolver, type ResolverOptions } from 'filterform/forms';
import { describe, expect, test } from 'vitest';
import { schema } from '../../../fixtures/orders';

async function resolve(values: Record<string, unknown>, options: ResolverOptions = {}) {
  const resolver = resourceResolver(schema.order, { accept: Object.keys(values), locale: 'en', ...options });
  return (await resolver(values, undefined, { fields: {}, shouldUseNativeValidation: false })) as {
    values: any;
    errors: any;
  };
}

describe('the resolver alone', () => {
  test('casts what HTML inputs give, and reads blank text as nil', async () => {
    expect(await resolve({ reference: '00123', total: '12.50', due_on: '', customer_id: '9007199254740993' })).toEqual({
      errors: {},
      values: { reference: '00123', total: '12.50', due_on: null, customer_id: '9007199254740993' },
    });
  });

  test('fills in defaults, and submits nothing that is not accepted', async () => {
    const { values } = await resolve({ reference: 'A', margin: '5', id: 3 }, { accept: ['reference', 'status'] });
    expect(values).toEqual({ reference: 'A', status: 'open' });
  });

  test.each([
    [{ reference: '  ' }, 'required', 'Enter a value.'],
    [{ reference: '123456789' }, 'maxLength', 'Enter at most 8 characters.'],
    [{ total: 'a lot' }, 'invalid_value', 'Enter a number.'],
    [{ total: -1 }, 'min', 'Enter at least €0.'],
    [{ total: '999.990000000000000001' }, 'max', 'Enter at most €999.99.'],
    [{ due_on: '2019-12-31' }, 'min', 'Enter at least Jan 1, 2020.'],
    [{ status: 'lost' }, 'invalid_value', 'Enter one of the listed values.'],
  ])('refuses %j', async (values, type, message) => {
    expect((await resolve(values)).errors).toEqual({ [Object.keys(values)[0]!]: { type, message } });
  });

  test('checks nested values, patterns and list sizes by path', async () => {
    const { errors } = await resolve({
      parcels: [{ contents: 'a' }, { contents: 'b', weight: 0 }],
      refunds: ['SPRING', 'abc', { brand: 'Nova', last_four: '12' }],
    });
    expect(errors.parcels[1].weight.type).toBe('min');
    expect(errors.refunds.root.type).toBe('maxItems');
    expect(errors.refunds[1].value.type).toBe('minLength');
    expect(errors.refunds[2].last_four.type).toBe('pattern');
  });

  test('reads a pattern with a needless escape', async () => {
    const options = { accept: [], arguments: { zip: { type: 'string', constraints: { pattern: '^\\d+\\-\\d+$' } } } };
    expect((await resolve({ zip: '12-34' }, options)).values).toEqual({ zip: '12-34' });
    expect((await resolve({ zip: '1234' }, options)).errors.zip.type).toBe('pattern');
  });

  test('takes extra arguments', async () => {
    const options = {
      accept: [],
      arguments: { notify: { type: 'boolean', default: true }, copies: { type: 'integer', allowNil: false } },
    };
    expect((await resolve({ copies: '2' }, options)).values).toEqual({ notify: true, copies: 2 });
    expect((await resolve({}, options)).errors.copies.type).toBe('required');
  });

  test('names a field that cannot be accepted', () => {
    expect(() => resourceResolver(schema.order, { accept: ['referense'] })).toThrow('Did you mean "reference"?');
    expect(() => resourceResolver(schema.order, { accept: ['margin'] })).toThrow(
      'no attribute or relationship named "margin"',
    );
  });

  test('transforms errors, and still refuses when all are dropped', async () => {
    const reworded = await resolve(
      { reference: '' },
      { transformErrors: (error) => ({ ...error, message: `${error.path}!` }) },
    );
    expect(reworded.errors.reference.message).toBe('reference!');
    const dropped = await resolve({ reference: '' }, { transformErrors: () => [] });
    expect(dropped.values).toEqual({});
    expect(dropped.errors.root.form.message).toContain('could not be saved');
  });
});

describe('unions', () => {
  const card = { brand: 'Orbit', last_four: '4242' };
  const values = {
    payment: { type: 'card', value: card },
    refunds: [{ type: 'voucher', value: 'SPRING' }],
    delivery: { kind: 'box', number: 4 },
  };

  test.each([
    [
      'params',
      {
        payment: { _union_type: 'card', ...card },
        refunds: [{ _union_type: 'voucher', value: 'SPRING' }],
        delivery: { _union_type: 'locker', number: 4 },
      },
    ],
    ['stored', values],
    ['graphql', { payment: { card }, refunds: [{ voucher: 'SPRING' }], delivery: { locker: { number: 4 } } }],
  ] as const)('are read from either storage and submitted as %s', async (unions, expected) => {
    expect((await resolve(values, { unions })).values).toEqual(expected);
    expect((await resolve(expected, { unions: 'stored' })).values).toEqual(values);
  });

  test("neither check nor submit another member's fields", async () => {
    expect(await resolve({ payment: { _union_type: 'voucher', value: 'SPRING', last_four: 'x' } })).toEqual({
      errors: {},
      values: { payment: { _union_type: 'voucher', value: 'SPRING' } },
    });
  });

  test('of an unknown member are an error, never nil', async () => {
    expect((await resolve({ payment: { type: 'cash', value: 5 } })).errors.payment._union_type.message).toBe(
      'Choose a type.',
    );
    expect((await resolve({ payment: null })).values).toEqual({ payment: null });
  });
});

test('related records are picked by key, created from fields, or updated, with join fields', async () => {
  const { values } = await resolve(
    {
      customer: { id: 2, name: 'Hill Farm' },
      notes: [{ id: 7, text: 'old', order_id: 1 }, { text: 'new' }],
      tags: [{ id: 1, _join: { reason: 'Glass' } }, { name: 'Cold' }],
    },
    { relationships: { tags: { join: ['reason'] } } },
  );
  expect(values).toEqual({
    customer: { id: 2 },
    notes: [{ id: 7, text: 'old' }, { text: 'new' }],
    tags: [
      { id: 1, _join: { reason: 'Glass' } },
      { name: 'Cold', _join: { reason: null } },
    ],
  });
});

test('a nested belongs_to starts from its foreign key, and a private union member is never read as nil', async () => {
  const { post } = defineSchema({
    post: {
      attributes: {
        id: 'integer',
        mark: { type: 'union', members: { word: 'string', code: { type: 'integer', public: false } } },
      },
      relationships: { replies: { type: 'has_many', destination: 'reply' } },
    },
    reply: {
      attributes: { id: 'integer', post_id: 'integer', author_id: 'integer' },
      relationships: { author: { type: 'belongs_to', destination: 'author' } },
    },
    author: { attributes: { id: 'integer' } },
  });
  const resolver = resourceResolver(post, { relationships: { replies: { relationships: { author: {} } } } });
  const check = (values: Record<string, unknown>) =>
    resolver(values, undefined, { fields: {}, shouldUseNativeValidation: false });
  expect((await check({ replies: [{ id: 1, author_id: 0 }] })).values).toEqual({
    mark: null,
    replies: [{ id: 1, author: { id: 0 } }],
  });
  expect((await check({ mark: { _union_type: 'code', value: 4 } })).errors).toHaveProperty('mark._union_type');
});
