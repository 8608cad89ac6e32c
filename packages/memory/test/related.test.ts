import { defineSchema, parseFilterText, unwrap, type Context } from 'filterform';
import { compileFilter, createMemorySource } from 'filterform/memory';
import { expect, test } from 'vitest';

let reads = 0;
const { order } = defineSchema({
  order: {
    attributes: { id: 'integer', due_on: 'date' },
    relationships: { lines: { type: 'has_many', destination: 'line' } },
    calculations: {
      scaled: {
        type: 'integer',
        arguments: { by: { type: 'integer', default: 2 } },
        expression: 'id * ^arg(:by)',
      },
    },
  },
  line: {
    attributes: { id: 'integer', order_id: 'integer', product_id: 'integer', units: 'integer' },
    relationships: { product: { type: 'belongs_to', destination: 'product' } },
    calculations: {
      mine: { type: 'boolean', calculate: (row, _, { tenant }: Context) => row.units === tenant },
    },
  },
  product: { attributes: { id: 'integer' }, relationships: { lines: { type: 'has_many', destination: 'line' } } },
});
const filterOf = (text: string) => unwrap(parseFilterText(order, text));

/** Each order has one line, of one of five products. Only the last line has many units. */
function tablesOf(size: number) {
  const ids = Array.from({ length: size }, (_, id) => id);
  const lineOf = (id: number) => ({
    ...{ id, order_id: id, product_id: id % 5 },
    get units() {
      reads++;
      return id === size - 1 ? 9 : 1;
    },
  });
  return { order: ids.map((id) => ({ id })), line: ids.map(lineOf), product: ids.slice(0, 5).map((id) => ({ id })) };
}

test.each([
  'exists(lines.product.lines, units > 5)',
  'exists(lines.product.lines, units > 5 and id >= 0)',
  'not every(lines.product.lines, units < 5)',
  'exists(lines, exists(product.lines, units > 5))',
  'exists(lines, product.exists(lines, units > 5))',
  'lines.product.lines.units > 5',
])('%s reads each line about once, and not once for each order', async (text) => {
  reads = 0;
  const { count } = await createMemorySource(order, tablesOf(200), { key: 1 }).read({ filter: filterOf(text) });
  expect(count).toBe(40);
  expect(reads).toBeLessThanOrEqual(2 * 200);
});

test('a verdict is kept neither for another tenant nor after rows have changed', async () => {
  const source = createMemorySource(order, tablesOf(10));
  const filter = filterOf('exists(lines.product.lines, mine)');
  expect((await source.read({ filter }, { tenant: 9 })).count).toBe(2);
  expect((await source.read({ filter }, { tenant: 1 })).count).toBe(10);

  const other = { units: 1 };
  const row = { lines: [{ product: { lines: [other] } }] };
  const passes = unwrap(compileFilter(filterOf('exists(lines.product.lines, units > 5)')));
  expect(passes(row)).toBe(false);
  other.units = 9;
  expect(passes(row)).toBe(true);
});

test.each(['dddd-dd-dd', '2020-13-01', '2020-01-00', '20x0-01-01'])(
  'a row test refuses the date %s, as the source does',
  async (due_on) => {
    for (const filter of ['due_on >= "2020-01-01"', 'due_on <= "2020-01-01"'].map(filterOf)) {
      await expect(createMemorySource(order, [{ id: 1, due_on }]).read({ filter })).rejects.toThrow(/not a date/);
      expect(() => unwrap(compileFilter(filter))({ due_on })).toThrow(/not a date/);
    }
  },
);

test('a field cannot be loaded with two sets of arguments', async () => {
  const source = createMemorySource(order, [{ id: 5 }]);
  await expect(source.read({ load: ['scaled(by: 2)', 'scaled(by: 3)'] })).rejects.toMatchObject({
    errors: [{ code: 'invalid_argument', message: expect.stringContaining('"scaled" is loaded twice') }],
  });
  expect((await source.read({ load: ['scaled', 'scaled(by: 2)'] })).rows).toMatchObject([{ scaled: 10 }]);
});

test('a cursor stays short when the text that is sorted by is long', async () => {
  const { note } = defineSchema({ note: { attributes: { id: 'integer', text: 'string' } } });
  const source = createMemorySource(
    note,
    ['c', 'b'.repeat(100_000), 'a', 'd'].map((text, id) => ({ id, text })),
  );
  const ids: unknown[] = [];
  let after: string | undefined;
  do {
    const { rows, next } = await source.read({
      sort: [{ field: 'text', direction: 'asc' }],
      page: { limit: 1, after },
    });
    ids.push(...rows.map(({ id }) => id));
    after = next;
    expect(after?.length ?? 0).toBeLessThan(100);
  } while (after);
  expect(ids).toEqual([2, 1, 0, 3]);
});
