import { defineSchema, parseFilterMap, toFilterMap, toFilterText, unwrap } from 'filterform';
import { describe, expect, test } from 'vitest';
import { context, order } from '@filterform/testing/internal';
import { errorOf, formOf, parse } from './support';

describe('reading', () => {
  test.each<[unknown, string]>([
    [true, ''],
    [[], ''],
    [{ not: {} }, 'not (true)'],
    [{ title: [] }, ''],
    [{ paid: {} }, 'paid == true'],
    [{ title: null }, 'title == nil'],
    [{ quantity: '' }, 'quantity == nil'],
    [{ sizes: [1, '2'] }, 'sizes == [1, 2]'],
    [[{ id: 1 }, { id: { '<': '2' } }], 'id == 1 and id < 2'],
    [{ or: { 10: { id: 1 }, 2: { id: 2 } } }, 'id == 2 or id == 1'],
    [{ id: { in: { 1: 2, 0: 1 } } }, 'id in [1, 2]'],
    [{ title: { is_nil: 'false' } }, 'not is_nil(title)'],
    [{ customer: 2 }, 'customer.id == 2'],
    [{ customer: { is_nil: true } }, 'is_nil(customer.id)'],
    [{ customer: { in: [1, 2], vip: true } }, 'customer.id in [1, 2] and customer.vip == true'],
    [{ customer: { or: [{ vip: true }, { region: 1 }] } }, 'customer.vip == true or customer.region.id == 1'],
    [{ customer: {}, id: 1 }, 'true and id == 1'],
    [{ lines: [{ units: 1 }, { not: { sku: 'a' } }] }, 'lines.units == 1 and not (lines.sku == "a")'],
    [{ scaled: { gt: 1 } }, 'scaled(factor: 2) > 1'],
    [{ box: { at_path: ['lid', 'weight'], gt: 1, lt: 2 } }, 'box.lid.weight > 1 and box.lid.weight < 2'],
    [{ contact: { at_path: ['verified'], eq: true } }, 'contact[:verified] == "true"'],
    [{ contact: { at_path: ['verified'] } }, 'contact[:verified] == "true"'],
  ])('%j', (map, text) => expect(unwrap(toFilterText(unwrap(parseFilterMap(order, map))))).toBe(text));

  test.each<[unknown, string]>([
    [{ 'customer.name': 'a' }, 'no_such_field'],
    [{ exists: 'lines' }, 'no_such_field'],
    [{ customer_id: 1 }, 'no_such_field'],
    [{ invoice: { in: [1] } }, 'no_such_field'],
    [{ box: { at_path: ['gone'], eq: 1 } }, 'no_such_field'],
    [{ box: { at_path: 'depth', eq: 1 } }, 'no_such_operator'],
    [{ id: { not: { eq: 1 } } }, 'no_such_operator'],
    [{ id: { contains: '1' } }, 'no_such_operator'],
    [{ id: { in: 1 } }, 'invalid_value'],
    [{ id: { eq: undefined } }, 'invalid_value'],
    [{ payment: { at_path: ['value', 'limit'], gt: 9 } }, 'invalid_value'],
    [{ scaled: { gt: 1, input: { other: 1 } } }, 'invalid_argument'],
    [null, 'invalid_filter'],
  ])('%j is %s', (map, code) => expect(errorOf(parseFilterMap(order, map))?.code).toBe(code));

  test('stored JSON on its own is a test for true', () => {
    expect(unwrap(toFilterText(parse('contact[:verified]', order)))).toBe('contact[:verified] == "true"');
  });
});

describe('writing', () => {
  const nothing = { id: { is_nil: true } };

  test.each<[string, unknown]>([
    ['any_of(title, ["a", nil])', { or: [{ title: { in: ['a'] } }, { title: { is_nil: true } }] }],
    ['is_not(priority, 1)', { priority: { not_eq: 1 } }],
    [
      'is_not(customer.rank, 1)',
      { or: [{ customer: { rank: { not_eq: 1 } } }, { customer: { rank: { is_nil: true } } }] },
    ],
    ['is_empty(tags)', { or: [{ tags: { is_nil: true } }, { tags: { eq: [] } }] }],
    ['is_not_distinct_from(title, nil)', { title: { is_nil: true } }],
    ['string_ends_with(title, "a\\\\")', { title: { like: '%a\\\\' } }],
    ['exists(lines, units > 1)', { and: [{ lines: { units: { greater_than: 1 } } }] }],
    [
      'exists(lines, is_nil(units))',
      { and: [{ lines: { id: { is_nil: false } } }, { and: [{ lines: { units: { is_nil: true } } }] }] },
    ],
    ['not exists(lines)', { not: { lines: { id: { is_nil: false } } } }],
    [
      'payment.card.brand == "a"',
      { and: [{ payment: { at_path: ['type'], eq: 'card' } }, { payment: { at_path: ['value', 'brand'], eq: 'a' } }] },
    ],
    ['type_in(contact, [:email, :phone])', { contact: { at_path: ['kind'], in: ['em', 'phone'] } }],
  ])('%s', (text, map) => expect(unwrap(toFilterMap(parse(text, order)))).toEqual({ and: [map] }));

  test.each(['false', 'id in []', 'title == nil', 'not (title == nil)', 'not (id in [1, nil])'])(
    '%s matches nothing',
    (text) => {
      expect(unwrap(toFilterMap(parse(text, order)))).toEqual(nothing);
    },
  );

  test.each([
    'not exists(lines, units > 1)',
    'every(lines, units > 1)',
    'lines.sku == "a" and exists(lines, units > 1)',
    'exists(lines, sku == "a") and exists(lines, units > 1)',
    'payment.card.limit > 1',
    'contact.email.verified',
    'quantity > priority',
    'tags[0] == "a"',
  ])('%s is unsupported, and the error names its component', (text) => {
    const form = formOf(text, order);
    expect(errorOf(toFilterMap(form, context))).toMatchObject({
      code: 'unsupported',
      id: form.root.components.at(-1)?.id,
    });
  });

  test('exposedAs names a calculation for a typed value inside a union', () => {
    const { item } = defineSchema({
      item: {
        attributes: {
          id: 'integer',
          size: { type: 'union', members: { count: { type: 'integer', exposedAs: 'size_count' } } },
        },
        calculations: { size_count: 'integer' },
      },
    });
    expect(unwrap(toFilterMap(parse('size.count > 9', item)))).toEqual({
      and: [{ and: [{ size: { at_path: ['type'], eq: 'count' } }, { size_count: { greater_than: 9 } }] }],
    });
  });
});
