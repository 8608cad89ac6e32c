import { defineSchema, parseFilterText } from 'filterform';
import { expect, test } from 'vitest';
import { errorOf, parse, selector } from './support';

const { item } = defineSchema(
  { item: { attributes: { id: 'integer', n: 'integer' } } },
  {
    operators: {
      up_to: { types: ['integer'], rewrite: 'between(^arg(:field), 1, ^arg(:value)) or is_empty(^arg(:field))' },
      just: { types: ['integer'], rewrite: 'up_to(^arg(:field), ^arg(:value)) and not_in(^arg(:field), [1])' },
    },
  },
);
const select = selector(
  item,
  [-1, 0, 2, 3, null].map((n, id) => ({ id, n })),
);

test.each([
  ['up_to(n + 1, 3)', [1, 2, 4]],
  ['just(n + 1, 3)', [2, 4]],
])('a rewrite may use a computed field more than once: %s', async (text, ids) => {
  expect(await select(parse(text, item))).toEqual(ids);
});

test('a rewrite inside the field of a rewrite is refused, since each level would multiply the filter', () => {
  expect(errorOf(parseFilterText(item, 'up_to(if(up_to(n + 1, 3), 1, 2), 3)'))?.code).toBe('limit_exceeded');
});
