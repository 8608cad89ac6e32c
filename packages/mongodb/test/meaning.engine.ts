// Each place where MongoDB's own meaning differs from a filter's.
import { addPredicate, createFilterForm, toQuery, unwrap } from 'filterform';
import { toMongoFilter } from 'filterform/mongodb';
import { Decimal128, Long } from 'mongodb';
import { describe, expect, test } from 'vitest';
import { holding, open, queryOf, resourceOf } from './selecting';

const text = resourceOf({ x: 'string' });
const number = resourceOf({ x: 'integer' });
const list = resourceOf({ x: { type: 'array', items: 'string' } });
const withLines = resourceOf(
  {},
  { line: { attributes: { sku: 'string', units: 'integer', cost: 'decimal', extra: 'map' } } },
  {
    relationships: {
      lines: { type: 'has_many', destination: 'line' },
      first: { type: 'has_one', destination: 'line' },
    },
  },
);

describe('nil', () => {
  test('a negation keeps neither null nor absent', async () => {
    const { select } = await open(number, holding('x', 1, 2, null, undefined));
    for (const filter of ['x != 1', 'x not in [1, 3]', 'not (x == 1)', 'not (x < 2)', 'not (x == 1 or x > 5)'])
      expect(await select(filter)).toEqual([2]);
    expect(await select('x in [1, nil]')).toEqual([1]);
    expect(await select('is_nil(x)')).toEqual([3, 4]);
    expect(await select('not is_nil(x)')).toEqual([1, 2]);
  });

  test('a filter that is always or never true needs no empty $and or $or', async () => {
    const { select } = await open(number, holding('x', 1, null));
    expect([await select('true'), await select('false'), await select('x in []')]).toEqual([[1, 2], [], []]);
  });

  test('in an expression, nil is not less than a number, and absent is nil', async () => {
    const lines = holding('cost', new Decimal128('0.1'), null, undefined).map((line) => ({ lines: [line] }));
    const { select } = await open(withLines, lines);
    expect(await select('exists(lines, cost < 0.3)')).toEqual([1]);
    expect(await select('exists(lines, is_nil(cost) or cost > 0.3)')).toEqual([2, 3]);
  });

  test.each([
    ['asc', undefined, [4, 1, 5, 2, 3]],
    ['desc', undefined, [2, 3, 1, 5, 4]],
    ['asc', 'first', [2, 3, 4, 1, 5]],
    ['desc', 'last', [1, 5, 4, 2, 3]],
  ] as const)('a sort %s with nils %s', async (direction, nils, ids) => {
    const { sorted } = await open(number, holding('x', 7, null, undefined, -1, 7));
    expect(await sorted('x', direction, nils)).toEqual(ids);
  });
});

describe("users' text", () => {
  test('a value or a key is never a field or an operator', async () => {
    const extras = [
      { a: '$b', b: 'c' },
      { a: 'c', b: 'c' },
      { 'a.b': 1, $where: 'x' },
      { a: { b: 1 } },
      { a: [{ b: 1 }] },
    ];
    const { select } = await open(resourceOf({ x: 'map' }), holding('x', ...extras));
    expect(await select('x["a"] == "$b"')).toEqual([1]);
    expect(await select('x["a"] == "$x.b"')).toEqual([]);
    expect(await select('x["a.b"] == "1"')).toEqual([3]);
    expect(await select('x["a"]["b"] == "1"')).toEqual([4]);
    expect(await select('x["$where"] == "x"')).toEqual([3]);
    expect(await select('x == %{b: "c", a: "$b"}')).toEqual([1]);
    expect(await select('x == %{"$ne" => nil}')).toEqual([]);
  });

  test('a pattern takes newlines as any other character', async () => {
    const { select } = await open(text, holding('x', 'ab', 'ab\n', 'a\nb', 'x\nab', 'a.b', 'a\0b', 'a😀b'));
    expect(await select('string_ends_with(x, "ab")')).toEqual([1, 4]);
    expect(await select('string_starts_with(x, "ab")')).toEqual([1, 2]);
    expect(await select('like(x, "a_b")')).toEqual([3, 5, 6, 7]);
    expect(await select('contains(x, ".")')).toEqual([5]);
    expect(await select('contains(x, "\0")')).toEqual([6]);
  });

  test('a pattern of many wildcards is answered rightly on a long text', async () => {
    const { select } = await open(text, holding('x', `${'a'.repeat(3000)}cb`, `${'a'.repeat(3000)}bc`));
    expect(await select(`like(x, "${'%a'.repeat(20)}%c%b")`)).toEqual([1]);
    expect(await select(`not like(x, "${'%a'.repeat(20)}%c%b")`)).toEqual([2]);
  });

  test('the longest text works, and a longer one is refused with its id', async () => {
    const { select } = await open(text, holding('x', 'ⱥ'.repeat(6000), 'b'));
    expect(await select(`icontains(x, "${'Ⱥ'.repeat(6000)}")`)).toEqual([1]);
    const form = addPredicate(createFilterForm(text), { field: 'x', operator: 'contains', value: 'a'.repeat(33_000) });
    expect(toMongoFilter(unwrap(toQuery(form)))).toMatchObject({
      errors: [{ code: 'unsupported', id: form.root.components[0]!.id }],
    });
  });

  test('case is ignored beyond ASCII, and accents are not', async () => {
    const names = holding('x', 'Émile', 'émile', 'Emile', null);
    expect(await (await open(text, names)).select('icontains(x, "ÉMILE")')).toEqual([1, 2]);
    const { select, counted } = await open(resourceOf({ x: 'ci_string' }), names);
    expect([await select('x == "ÉMILE"'), await select('x != "émile"')]).toEqual([[1, 2], [3]]);
    expect(await counted('x')).toEqual([
      ['Émile', 2],
      ['Emile', 1],
      [null, 1],
    ]);
  });

  test("a collection's collation changes neither equality, order nor counts", async () => {
    const collation = { locale: 'en', strength: 1 };
    const { select, sorted, counted } = await open(text, holding('x', 'a', 'B', 'A', 'á'), { collation });
    expect(await select('x == "a"')).toEqual([1]);
    expect(await sorted('x', 'asc')).toEqual([3, 2, 1, 4]);
    expect(await counted('x')).toHaveLength(4);
  });

  test('a value of another type does not pass as "does not contain"', async () => {
    expect(await (await open(text, holding('x', 'b', 5))).select('not contains(x, "5")')).toEqual([1]);
  });
});

describe('lists', () => {
  const lists = holding('x', ['a', 'a', 'b'], [null], [], null, undefined, ['b', 'a']);

  test('a list of nil is not nil, and an empty one is not either', async () => {
    const { select } = await open(list, lists);
    expect(await select('is_nil(x)')).toEqual([4, 5]);
    expect(await select('x == []')).toEqual([3]);
    expect(await select('not has(x, "a")')).toEqual([2, 3]);
    expect(await select('x == ["b", "a"]')).toEqual([6]);
    expect(await select('x[0] == "b"')).toEqual([6]);
  });

  test('a facet counts a repeated item once, and an empty or absent list as nil', async () => {
    expect(await (await open(list, lists)).counted('x')).toEqual([
      [null, 3],
      ['a', 2],
      ['b', 2],
    ]);
  });

  test('conditions on one path are about one record, with or without an expression among them', async () => {
    const cost = new Decimal128('9.99');
    const { select } = await open(withLines, [
      { lines: [{ sku: 'a', units: 1, cost }] },
      { lines: [{ sku: 'a' }, { units: 1, cost }] },
      { lines: [] },
      { lines: [null] },
      {},
    ]);
    expect(await select('lines.sku == "a" and lines.units == 1')).toEqual([1]);
    expect(await select('lines.sku == "a" and lines.cost == 9.99')).toEqual([1]);
    expect(await select('exists(lines, true)')).toEqual([1, 2]);
    expect(await select('every(lines, sku == "a")')).toEqual([1, 3, 4, 5]);
  });

  test("the server's simplifying of opposite tests loses no branch", async () => {
    const { select } = await open(withLines, holding('first', null, {}, { units: 1 }));
    expect(await select('is_nil(first.units) or id > 9 or not is_nil(first.units)')).toEqual([1, 2, 3]);
    expect(await select('is_nil(first.units) or (id > 9 and id < 99) or not is_nil(first.units)')).toEqual([1, 2, 3]);
  });

  test('no related record is not a related record of nils', async () => {
    const { select } = await open(withLines, holding('first', { sku: 'a' }, {}, null, undefined));
    expect(await select('exists(first, is_nil(sku))')).toEqual([2]);
    expect(await select('is_nil(first.sku)')).toEqual([2, 3, 4]);
  });
});

describe('numbers', () => {
  const decimal = resourceOf({ x: 'decimal' });

  test('9.99 is the same as a Decimal128 and as a double', async () => {
    const prices = holding('x', new Decimal128('9.99'), 9.99, new Decimal128('9.990'), 10, 0.1, new Decimal128('0.1'));
    const { select, sorted, counted } = await open(decimal, prices);
    expect(await select('x == 9.99')).toEqual([1, 2, 3]);
    expect(await select('x != 9.99')).toEqual([4, 5, 6]);
    expect([await select('x > 9.99'), await select('x >= 9.99')]).toEqual([[4], [1, 2, 3, 4]]);
    expect([await select('x < 0.1'), await select('x <= 0.1')]).toEqual([[], [5, 6]]);
    expect(await sorted('x', 'asc')).toEqual([5, 6, 1, 2, 3, 4]);
    expect(await counted('x')).toEqual([
      ['9.99', 3],
      ['0.1', 2],
      ['10', 1],
    ]);
  });

  test('an operand of more than 34 digits is compared exactly', async () => {
    const { select } = await open(decimal, holding('x', new Decimal128('1.1'), new Decimal128('-1.1')));
    const above = `1.1${'0'.repeat(40)}1`;
    const asked = [
      `== ${above}`,
      `>= ${above}`,
      `< ${above}`,
      `> -${above}`,
      `<= -${above}`,
      `== 1.1${'0'.repeat(40)}`,
    ];
    const answers = await Promise.all(asked.map((test) => select(`x ${test}`)));
    expect(answers).toEqual([[], [], [1, 2], [1, 2], [], [1]]);
  });

  test.each([{}, { useBigInt64: true }, { promoteValues: false }])(
    'a Long keeps its digits with %o',
    async (options) => {
      const digits = ['9007199254740992', '9007199254740993', '9223372036854775807'];
      const { select, source } = await open(
        number,
        holding('x', ...digits.map((one) => Long.fromString(one))),
        options,
      );
      expect(await select('x == 9007199254740993')).toEqual([2]);
      expect(await select(`x < 1${'0'.repeat(400)}`)).toEqual([1, 2, 3]);
      expect(await source.read({})).toEqual({ rows: digits.map((x, at) => ({ id: at + 1, x })), count: 3 });
    },
  );

  test('NaN and infinity do not spoil a histogram', async () => {
    const { source } = await open(resourceOf({ x: 'float' }), holding('x', 1, 9, NaN, Infinity, null));
    const { ranges } = await source.facets({ fields: [], ranges: [{ field: 'x', buckets: 2 }] });
    expect(ranges!.x).toMatchObject({ min: 1, max: 9, empty: 1, buckets: [{ count: 1 }, { count: 1 }] });
  });

  test.each(['x / 0 > 1', 'round(x) == 3', 'x > id'])(
    'the formula %s is refused, and none is offered',
    async (formula) => {
      const { source } = await open(number, holding('x', 1));
      const refusal = { errors: [{ code: 'unsupported', message: expect.stringContaining('MongoDB cannot') }] };
      expect(toMongoFilter(queryOf(number, formula))).toMatchObject(refusal);
      await expect(source.read(queryOf(number, formula))).rejects.toMatchObject(refusal);
      expect(source.capabilities).toMatchObject({ formulas: false, computedFields: false });
    },
  );
});

describe('size', () => {
  test('the deepest filter and the longest list work', async () => {
    const { select } = await open(number, holding('x', 1, 2));
    let deep = 'x == 1';
    for (let level = 0; level < 60; level++) deep = level % 2 ? `(id > 0 and ${deep})` : `(id < 0 or ${deep})`;
    expect(await select(deep)).toEqual([1]);
    expect(await select(`x in [${Array.from({ length: 50_000 }, (_, at) => at + 2).join()}]`)).toEqual([2]);
  });
});
