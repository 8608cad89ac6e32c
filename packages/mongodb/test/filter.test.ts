// The shape of a filter, which needs no server. The `*.engine.ts` files test what filters select.
import { defineSchema, parseFilterText, predicates, unwrap } from 'filterform';
import { mongoCapabilities, toMongoFilter } from 'filterform/mongodb';
import { expect, test } from 'vitest';

const { order } = defineSchema({
  order: {
    attributes: { id: 'integer', status: 'string', code: 'ci_string', total: 'decimal', placed: 'utc_datetime' },
    relationships: { lines: { type: 'has_many', destination: 'line' } },
  },
  line: { baseFilter: 'shop == ^tenant()', attributes: { sku: 'string', shop: { type: 'integer', public: false } } },
});
const filterOf = (text: string) => unwrap(parseFilterText(order, text));

test.each([
  ['status != "void" and total >= 100', { status: { $nin: [null, 'void'] }, total: { $gte: 100 } }],
  ['id > 1 and id <= 5', { id: { $gt: 1, $lte: 5 } }],
  ['placed > "2024-03-10T12:00:00Z"', { placed: { $gt: new Date('2024-03-10T12:00:00Z') } }],
  ['string_starts_with(status, "a.")', { status: { $regex: '^a\\.', $options: 's' } }],
  ['exists(lines, sku == "a")', { lines: { $elemMatch: { shop: { $eq: 7 }, sku: { $eq: 'a' } } } }],
])('%s is as plain as if written by hand', (text, filter) => {
  expect(unwrap(toMongoFilter(filterOf(text), { tenant: 7 }))).toEqual(filter);
});

test('what is refused is not offered', () => {
  expect(toMongoFilter(filterOf('code > "a"'))).toMatchObject({ errors: [{ code: 'unsupported' }] });
  const offered = (field: string) => predicates(order, field, mongoCapabilities()).map(({ name }) => name);
  expect(offered('status')).toContain('greater_than');
  expect(offered('code')).not.toContain('greater_than');
});
