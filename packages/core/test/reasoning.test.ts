import {
  addPredicate,
  andFilters,
  createFilterForm,
  defineSchema,
  isImpossible,
  isSubsetOf,
  pinsPrimaryKey,
  simplify,
  toFilterExpression,
  toFilterText,
  unwrap,
  type Expression,
} from 'filterform';
import { describe, expect, test } from 'vitest';
import { selectByForm } from '@filterform/testing/internal';
import { context, order, randomContext, randomForm, randomTables } from '@filterform/testing/internal';
import { errorOf, formOf, parse, seeds, selector } from './support';

const read = (text: string): Expression => parse(text, order);
const list = (count: number, make: (index: number) => string, word: string): string =>
  Array.from({ length: count }, (_, index) => make(index)).join(` ${word} `);

describe('isImpossible', () => {
  test.each([
    'false',
    'quantity > 5 and quantity < 3',
    'quantity > 3 and quantity < 4',
    'price > 2 and price <= 2.00',
    'serial > 9007199254740992 and serial < 9007199254740993',
    'due_on > "2024-02-29" and due_on < "2024-03-01"',
    'placed_at >= "2024-03-10T12:00:00.25Z" and placed_at <= "2024-03-10T12:00:00Z"',
    'title == "a" and title == "A"',
    'code == "a" and code != "A"',
    'title < "a" and title >= "a"',
    'quantity in [1, 2] and quantity in [3, 4]',
    'quantity in []',
    'not (quantity in [1, nil])',
    'title == nil',
    'is_nil(title) and contains(title, "a")',
    'is_nil(priority)',
    'paid != true and paid != false',
    'not (state in ["open", "held"]) and not (state in ["Sent out", "nil"])',
    'between(quantity, 1, 5) and not_between(quantity, 0, 6)',
    'has(tags, "a") and not intersects(tags, ["a", "b"])',
    '(paid or bulky) and (not paid or bulky) and (paid or not bulky) and (not paid or not bulky)',
    'payment.card.brand == "a" and payment.points > 1',
    'labels.name == "a" and labels.name == "b"',
    'exists(lines, units > 5 and units < 2)',
    'exists(lines, units > 5) and not exists(lines, units > 2)',
    'exists(lines, units > 5) and every(lines, units < 2)',
    'quantity * 2 > 9 and quantity * 2 < 3',
    'within(due_on, unit: :day, last: 7) and not within(due_on, unit: :day, last: 7)',
  ])('proves %s', (text) => expect(isImpossible(read(text))).toBe(true));

  test.each([
    '',
    'price > 3 and price < 4',
    'mean_units > 3 and mean_units < 4',
    'quantity / 2 > 3 and quantity / 2 < 4',
    'code == "a" and code == "A"',
    'code == "É" and code != "é"',
    'code == "É" and code == "é"',
    'title > "a" and title < "B"',
    'is_not(title, "a") and is_nil(title)',
    'is_nil(customer.rank)',
    'has(tags, "a") and has(tags, "b")',
    'exists(labels, name == "a") and exists(labels, name == "b")',
    'every(lines, units > 5) and every(lines, units < 2)',
    'every(labels, orders.quantity == 1) and exists(labels, orders.quantity == 2)',
    'scaled(factor: 1) > 5 and scaled(factor: -1) < 3',
  ])('makes no claim about %s', (text) => expect(isImpossible(read(text))).toBe(false));

  test('reads relative dates and days only in a context', () => {
    for (const text of [
      'within(due_on, unit: :day, last: 7) and due_on < "2020-01-01"',
      'on(placed_at, "2024-03-10") and placed_at >= "2024-03-11T00:00:00Z"',
    ]) {
      expect([isImpossible(read(text)), isImpossible(read(text), context)]).toEqual([false, true]);
    }
    expect(
      isImpossible(read('on(placed_at, "2024-03-10") and placed_at >= "2024-03-11T00:00:00Z"'), {
        timeZone: 'America/New_York',
      }),
    ).toBe(false);
  });

  test('does not trust a declared type that the expression contradicts', () => {
    const { item } = defineSchema({
      item: {
        attributes: { id: 'integer', code: 'ci_string' },
        calculations: { name: { type: 'string', expression: 'code' }, half: { type: 'integer', expression: 'id / 2' } },
      },
    });
    expect(isImpossible(parse('name == "a" and name == "A"', item))).toBe(false);
    expect(isImpossible(parse('half > 1 and half < 2', item))).toBe(false);
  });

  test('finds a contradiction behind many unrelated choices', () => {
    const noise = list(200, (index) => `(extra[:a${index}] == "x" or extra[:b${index}] == "x")`, 'and');
    expect(
      isImpossible(
        read(
          `${noise} and (paid or bulky) and (not paid or bulky) and (paid or not bulky) and (not paid or not bulky)`,
        ),
      ),
    ).toBe(true);
  });

  test('gives up on a puzzle that would take exponential time', () => {
    const pigeons = (count: number): Expression => {
      const seat = (bird: number, hole: number): string => `extra[:p${bird}_${hole}] == "x"`;
      const seated = list(count, (bird) => `(${list(count - 1, (hole) => seat(bird, hole), 'or')})`, 'and');
      const apart = (hole: number, a: number): string =>
        list(a, (b) => `(not ${seat(a, hole)} or not ${seat(b, hole)})`, 'and');
      return read(
        `${seated} and ${list(count - 1, (hole) => list(count - 1, (a) => apart(hole, a + 1), 'and'), 'and')}`,
      );
    };
    expect([isImpossible(pigeons(4)), isImpossible(pigeons(14))]).toEqual([true, false]);
  });

  test('copes with the largest filters', () => {
    const values = (from: number): string => list(20_000, (index) => String(from + 2 * index), ',');
    expect(isImpossible(read(`quantity in [${values(0)}] and quantity in [${values(1)}]`))).toBe(true);
    expect(isImpossible(read(list(5000, (index) => `quantity != ${index}`, 'and')))).toBe(false);
  });
});

describe('isSubsetOf', () => {
  test.each([
    ['quantity > 5', 'quantity >= 6', true],
    ['quantity >= 6', 'quantity > 5', true],
    ['price > 5', 'price >= 6', false],
    ['quantity in [1, 2]', 'between(quantity, 1, 2)', true],
    ['between(quantity, 1, 2)', 'quantity in [1, 2]', true],
    ['paid and bulky', 'paid or title == "a"', true],
    ['paid', '', true],
    ['', 'paid or not paid', false],
    ['', 'paid or not paid or is_nil(paid)', true],
    ['title != "a"', 'is_not(title, "a")', true],
    ['is_not(title, "a")', 'title != "a"', false],
    ['is_distinct_from(title, "a")', 'is_not(title, "a")', true],
    ['is_nil(customer.rank)', 'is_distinct_from(customer.rank, 1)', false],
    ['title > "b"', 'title > "a"', false],
    ['lines.units > 5', 'lines.units > 2', true],
    ['exists(lines, units > 5 and sku == "a")', 'exists(lines, units > 2)', true],
    ['not exists(lines, units > 2)', 'not exists(lines, units > 5)', true],
    ['not exists(lines, units > 5)', 'not exists(lines, units > 2)', false],
    ['not exists(lines)', 'every(lines, units > 2)', true],
    ['not exists(lines, units <= 2)', 'every(lines, units > 2)', false],
    ['every(lines, units > 2)', 'exists(lines, units > 2)', false],
    ['payment.card.limit > 1', 'type_in(payment, [:card, :bank])', true],
    ['false', 'paid', true],
  ])('%s in %s: %s', (candidate, filter, expected) => expect(isSubsetOf(read(candidate), read(filter))).toBe(expected));

  test('is false across resources', () => expect(isSubsetOf(read('false'), parse(''))).toBe(false));
});

describe('simplify', () => {
  test.each([
    ['quantity > 3 and quantity > 5', 'quantity > 5'],
    ['quantity > 3 or quantity > 5', 'quantity > 3'],
    ['state == :open or paid or state == :held', 'state in ["open", "held"] or paid == true'],
    ['not not (paid and (true and paid))', 'paid == true'],
    ['paid or (paid and bulky)', 'paid == true'],
    ['quantity > 3 or quantity <= 3', 'quantity > 3 or quantity <= 3'],
    ['priority > 3 or priority <= 3', ''],
    ['paid and (quantity == 1 and quantity == 2)', 'false'],
    ['not (quantity == 1 and quantity == 2)', 'not all(quantity == 1, quantity == 2)'],
    ['every(lines, units > 2 and units < 1)', 'not exists(lines)'],
    [
      'exists(lines, true) and within(due_on, unit: :day, last: 7)',
      'exists(lines) and within(due_on, unit: "day", last: 7)',
    ],
    ['placed_at > ago(1, :day) and placed_at > ago(1, :day)', 'placed_at > ago(1, "day")'],
  ])('%s -> %s', (text, expected) => expect(unwrap(toFilterText(simplify(read(text))))).toBe(expected));

  test('uses no operator that a field forbids', () => {
    const { item } = defineSchema({ item: { attributes: { id: { type: 'integer', operators: ['eq'] } } } });
    expect(unwrap(toFilterText(simplify(parse('id == 1 or id == 2', item))))).toBe('id == 1 or id == 2');
  });
});

test('pinsPrimaryKey needs one value for every part of the key', () => {
  const pinned = [
    'id == 1',
    'paid and id in [7]',
    '(id == 1 and paid) or id == 1',
    'id in [1, 2] and id != 1',
    'not (id != 3)',
  ];
  const loose = [
    '',
    'id in [1, 2]',
    'id == 1 or paid',
    'not (id == 1)',
    'customer.id == 1',
    'exists(lines, id == 1)',
    'id > 1',
  ];
  expect([...pinned, ...loose].filter((text) => pinsPrimaryKey(read(text)))).toEqual(pinned);
  const key = { type: 'integer', primaryKey: true };
  const { pair, keyless } = defineSchema({
    pair: { attributes: { a: key, b: key } },
    keyless: { attributes: { a: 'integer' } },
  });
  expect(
    [parse('a == 1', pair), parse('a == 1 and b == 2', pair), parse('a == 1', keyless)].map((one) =>
      pinsPrimaryKey(one),
    ),
  ).toEqual([false, true, false]);
});

test('andFilters joins filters of one resource', () => {
  const joined = andFilters(read('paid and bulky'), undefined, read(''), read('id == 1 or id == 2'));
  expect(unwrap(toFilterText(joined))).toBe('paid == true and bulky == true and (id == 1 or id == 2)');
  expect(() => andFilters(read('paid'), parse('fragile'))).toThrow(/"order" and "parcel"/);
});

test('an invalid form yields no claim', () => {
  const form = formOf('id == 1 and id == 2 and gone == 1', order);
  const claims = [
    isImpossible(form),
    pinsPrimaryKey(form),
    isSubsetOf(form, form),
    isSubsetOf(form, read('')),
    isSubsetOf(read('false'), form),
  ];
  expect(claims).not.toContain(true);
  expect(errorOf(simplify(form))?.code).toBe('no_such_field');
  expect(isImpossible(addPredicate(formOf('id == 1 and id == 2', order), { field: 'paid' }))).toBe(true);
});

describe('no claim is false', () => {
  const tables = randomTables(2, 60);
  const select = selector(order, tables);
  const meeting = [
    ['quantity', 'priority', 'units'],
    ['price', 'ratio', 'cost'],
    ['title', 'code', 'sku'],
    ['paid', 'state', 'bulky'],
    ['placed_at'],
    ['due_on', 'local_at', 'shipped_on'],
    ['tags', 'sizes'],
    ['payment', 'payment.card.limit', 'payment.wallet'],
    ['lines.units', 'customer.rank', 'units', 'id'],
    ['id', 'mean_units'],
  ];

  test('on every row that two fields can make', async () => {
    // Each value that filters use, and one in every gap between them.
    const prices = [
      null,
      ...'-2 -1.5 -1 0 0.05 0.1 1 2 3 12.5 12.5000000000000000005 12.500000000000000001 13 100 101'.split(' '),
    ];
    const quantities = [null, -4, -3, -1, 0, 1, 2, 3, 4, 5, 6, 7, 10, 11];
    const rows = prices.flatMap((price) => quantities.map((quantity) => ({ price, quantity, hidden: false })));
    const selectAll = selector(
      order,
      rows.map((row, id) => ({ ...row, id })),
    );
    for (const seed of seeds(100)) {
      const shape = { fields: ['price', 'quantity'].slice(seed % 2), scopes: false, formulas: false, depth: seed % 3 };
      const [form, other] = [randomForm(seed, shape), randomForm(-1 - seed, shape)];
      const [ids, others] = [await selectAll(form), new Set(await selectAll(other))];
      // These rows are all that there can be, so here a missed proof is a failure too.
      expect([isImpossible(form), isSubsetOf(form, other)], `seed ${seed}`).toEqual([
        !ids.length,
        ids.every((id) => others.has(id)),
      ]);
      expect(await selectAll(unwrap(simplify(form))), `seed ${seed}`).toEqual(ids);
    }
  });

  test('on random filters whose conditions meet', async () => {
    const proofs = { impossible: 0, subset: 0, pinned: 0, simpler: 0 };
    for (const seed of seeds(400)) {
      const shape = { fields: meeting[seed % meeting.length], depth: seed % 3, formulas: seed % 7 === 0 };
      const [form, other] = [randomForm(seed, shape), randomForm(-1 - seed, shape)];
      const at = randomContext(seed);
      const given = seed % 2 ? at : undefined;
      const label = `seed ${seed}: ${unwrap(toFilterText(form))}`;
      const ids = selectByForm(form, tables, at);
      const simple = unwrap(simplify(form));
      expect(await select(read(unwrap(toFilterText(simple))), at), label).toEqual(ids);
      const plain = createFilterForm(order, { filter: unwrap(toFilterExpression(form)) });
      proofs.simpler += +(unwrap(toFilterText(simple)).length < unwrap(toFilterText(plain)).length);
      if (isImpossible(form, given) && ++proofs.impossible) expect(ids, label).toEqual([]);
      if (pinsPrimaryKey(form, given) && ++proofs.pinned) expect(ids.length, label).toBeLessThan(2);
      if (!isSubsetOf(form, other, given)) continue;
      proofs.subset++;
      const others = selectByForm(other, tables, at);
      expect(
        ids.filter((id) => !others.includes(id)),
        label,
      ).toEqual([]);
    }
    expect(Math.min(proofs.impossible, proofs.subset, proofs.simpler)).toBeGreaterThan(20);
    expect(proofs.pinned).toBeGreaterThan(0);
  });
});
