import fc from 'fast-check';
import { defineSchema, parseFilterText, unwrap, type Resource } from 'filterform';
import { calculate, compileFilter, createMemorySource } from 'filterform/memory';
import { describe, expect, test } from 'vitest';

const { item } = defineSchema({
  item: {
    attributes: {
      id: 'integer',
      count: 'integer',
      ratio: 'float',
      price: 'decimal',
      name: 'string',
      code: 'ci_string',
      open: 'boolean',
      state: { type: 'enum', values: ['open', 'paid'] },
      day: 'date',
      at: 'utc_datetime',
      sizes: { type: 'array', items: 'integer' },
      extra: 'map',
      constructor: 'string',
      payment: {
        type: 'union',
        members: { points: 'integer', card: { type: 'embedded', attributes: { brand: 'string' } } },
      },
    },
  },
});

/** The answer of the row test, after checking that the index gives the same. */
async function passes(text: string, values: object, resource: Resource = item): Promise<boolean> {
  const [filter, row] = [unwrap(parseFilterText(resource, text)), { id: 1, ...values }];
  const answer = unwrap(compileFilter(filter))(row);
  expect((await createMemorySource(resource, [row]).read({ filter })).count, `index: ${text}`).toBe(Number(answer));
  return answer;
}

test.each<[string, object]>([
  ['count == 9007199254740993', { count: 9007199254740993n }],
  ['count != 9007199254740992 and count > 9007199254740991', { count: '9007199254740993' }],
  ['count >= 10 and count in [10]', { count: '10' }],
  ['ratio > 9 and ratio < 11', { ratio: '1e1' }],
  ['price == 12.5 and price in [12.500]', { price: 12.5 }],
  ['price > 12.5', { price: '12.500000000000000001' }],
  ['name == "123" and name in ["123"]', { name: 123 }],
  ['open == true', { open: 1 }],
  ['state == "paid"', { state: 'PAID' }],
  ['state != "paid"', { state: 'refunded' }],
  ['day >= "2031-03-05" and day <= "2031-03-05"', { day: new Date('2031-03-05') }],
  ['day <= "2031-03-05"', { day: '2031-03-05T17:30:00Z' }],
  ['at == "2031-03-05T17:30:00Z"', { at: '2031-03-05T19:30:00+02:00' }],
  ['at == "2031-03-05T17:30:00Z"', { at: '2031-03-05T17:30:00.000Z' }],
  ['at == "2031-03-05T17:30:00.25Z" and at > "2031-03-05T17:30:00Z"', { at: new Date('2031-03-05T17:30:00.250Z') }],
  ['has(sizes, 2) and sizes == [2, 3]', { sizes: ['2', 3n] }],
  ['is_nil(name) and is_nil(constructor) and is_nil(extra[:toString])', { name: undefined, extra: {} }],
  ['constructor == "Bob"', { constructor: 'Bob' }],
  ['extra[:deep] == "{\\"b\\": [1, null], \\"aa\\": 2}"', { extra: { deep: { aa: 2, b: [1, null] } } }],
  ['not has(sizes, 2) and not is_empty(sizes)', { sizes: [null] }],
])('%s holds of a row that spells its values in its own way', async (text, values) => {
  expect(await passes(text, values)).toBe(true);
  expect(await passes(`not (${text})`, values)).toBe(false);
});

test.each([
  { brand: 'nova' },
  { type: 'card', value: { brand: 'nova' } },
  { __typename: 'ItemPaymentCard', value: { brand: 'nova' } },
  { _union_type: 'card', brand: 'nova' },
  { card: { brand: 'nova' } },
])('a union is read and returned from the shape %j', async (payment) => {
  const text = 'payment.card.brand == "nova" and type_in(payment, ["card"]) and payment[:value][:brand] == "nova"';
  expect(await passes(text, { payment })).toBe(true);
  expect(await passes('is_nil(payment.points)', { payment })).toBe(false);
  const { rows } = await createMemorySource(item, [{ id: 1, payment }]).read({});
  expect(rows[0]?.payment).toEqual({ type: 'card', value: { brand: 'nova' } });
});

test.each<[string, object, RegExp]>([
  ['is_nil(count)', { count: 'many' }, /a value in "count" that is not a whole number/],
  ['count > 1', { count: 1.5 }, /"count"/],
  ['not (ratio > 1)', { ratio: 'NaN%' }, /"ratio"/],
  ['day >= "2031-01-01"', { day: '03/05/2031' }, /"day" that is not a date/],
  ['at >= "2031-01-01"', { at: 'soon' }, /"at"/],
  ['not_in(payment, ["card"])', { payment: true }, /"payment"/],
])('%s is an error, and not a guess, on a value of the wrong type', async (text, values, message) => {
  const filter = unwrap(parseFilterText(item, text));
  expect(() => unwrap(compileFilter(filter))(values)).toThrow(message);
  await expect(createMemorySource(item, [values]).read({ filter })).rejects.toThrow(message);
});

test.each<[string, string, object, unknown]>([
  ['decimal', 'price + 0.2', { price: '0.1' }, '0.3'],
  ['decimal', 'price * count - 1', { price: '-1.25', count: 3 }, '-4.75'],
  ['decimal', 'price / 3', { price: '-2' }, '-0.66666666666666666667'],
  ['decimal', 'price / count', { price: '1', count: 0 }, null],
  ['decimal', 'round(price, 1)', { price: '-0.25' }, '-0.3'],
  ['decimal', 'round(price)', { price: '-0.4' }, '0'],
  ['decimal', 'count', { count: 3 }, '3'],
  ['decimal', 'price || count', { price: null, count: 3 }, '3'],
  ['integer', 'count + 2', { count: 9007199254740991 }, '9007199254740993'],
  ['integer', 'count * count', { count: 94906267 }, '9007199515875289'],
  ['integer', 'count - 2', { count: '9007199254740993' }, 9007199254740991],
  ['integer', 'rem(count, 10)', { count: '-9007199254740993' }, -3],
  ['integer', 'rem(7, count)', { count: 0 }, null],
  ['integer', '-count', { count: 0 }, 0],
  ['integer', 'round(count, -1)', { count: -25 }, -30],
  ['integer', 'round(count, 2)', { count: 7 }, 7],
  ['float', 'count / 2', { count: 7 }, 3.5],
  ['float', 'ratio / 0', { ratio: 1 }, null],
  ['float', 'round(ratio, 2)', { ratio: 1.005 }, 1.01],
  ['integer', 'string_length(name)', { name: 'a😀' }, 2],
  ['integer', 'string_position(name, "b")', { name: '😀b' }, 1],
  ['integer', 'count_nils(sizes) + length(sizes)', { sizes: [1, null] }, 3],
  ['integer', 'at(sizes, count)', { sizes: [1], count: -1 }, null],
  ['string', 'string_trim(name)', { name: '\t a\u00a0\n' }, 'a\u00a0'],
  ['string', 'string_join(string_split(name, ",", true), "+")', { name: 'a,,b' }, 'a+b'],
  ['string', 'string_join([name, code, "c"])', { name: 'a', code: null }, 'ac'],
  ['string', 'if(open, "yes", "no")', { open: null }, 'no'],
  ['date', 'date_add(day, count, :month)', { day: '2024-01-31', count: 1 }, '2024-02-29'],
  ['utc_datetime', 'start_of_day(at, "Asia/Tokyo")', { at: '2031-03-05T17:30:00Z' }, '2031-03-05T15:00:00Z'],
])('the %s %s of %j is %j', (type, expression, values, result) => {
  const { sum } = defineSchema({ sum: { ...item.definition, calculations: { result: { type, expression } } } });
  expect(unwrap(calculate(sum, 'result', values))).toEqual(result);
});

describe('text', () => {
  const text = (units: string[]) => fc.string({ unit: fc.constantFrom(...units), maxLength: 6 });
  const quoted = (value: string): string => `"${value.replaceAll('\\', '\\\\')}"`;

  test('a pattern matches what the same regular expression does', async () => {
    const parts: Record<string, string> = { '%': '.*', _: '.', '\\%': '%', '\\\\': '\\\\', a: 'a', B: 'B', '😀': '😀' };
    const patterns = fc.array(fc.constantFrom(...Object.keys(parts)), { maxLength: 5 });
    const law = fc.asyncProperty(
      patterns,
      text(['a', 'b', 'B', '%', '\\', '😀', '\n']),
      fc.boolean(),
      async (pattern, name, anyCase) => {
        const expected = new RegExp(`^${pattern.map((part) => parts[part]).join('')}$`, anyCase ? 'isu' : 'su').test(
          name,
        );
        expect(await passes(`${anyCase ? 'ilike' : 'like'}(name, ${quoted(pattern.join(''))})`, { name })).toBe(
          expected,
        );
      },
    );
    await fc.assert(law, { seed: 1, numRuns: 600 });
  });

  test('ignoring case means comparing lower case, where İ is also i, whichever shortcut is taken', async () => {
    const letters = ['k', 'K', '\u212a', 'i', 'I', '\u0130', 'é', 'É', 's', 'ſ', '.', '\x80', '\\'];
    const names = fc.sample(text(letters), { seed: 2, numRuns: 400 });
    const rows = names.flatMap((name, id) => [{ id, name, code: name, count: id % 9 }]);
    const source = createMemorySource(item, rows);
    for (const sought of fc.sample(text(letters), { seed: 3, numRuns: 80 }).map((part) => part.slice(0, 2))) {
      const lower = (given: string) => given.replaceAll('\u0130', 'i').toLowerCase();
      const holding = rows.filter(({ name }) => lower(name).includes(lower(sought)));
      for (const [condition, expected] of [
        [`icontains(name, ${quoted(sought)})`, holding],
        [`count == 1 and contains(code, ${quoted(sought)})`, holding.filter(({ count }) => count === 1)],
      ] as const) {
        const filter = unwrap(parseFilterText(item, condition));
        expect(rows.filter(unwrap(compileFilter(filter))), condition).toEqual(expected);
        expect(
          (await source.read({ filter })).rows.map(({ id }) => id),
          condition,
        ).toEqual(expected.map(({ id }) => id));
      }
    }
  });

  test('a pattern with many wildcards gives its answer', async () => {
    // A backtracking matcher would not finish this in the age of the universe.
    expect(await passes(`like(name, "${'%a'.repeat(60)}%b")`, { name: 'a'.repeat(3000) })).toBe(false);
  });
});

test('an excluded end keeps the very next float', async () => {
  expect(await passes('ratio > 1', { ratio: 1 + Number.EPSILON })).toBe(true);
  expect(await passes('ratio < -1', { ratio: -1 - Number.EPSILON })).toBe(true);
  expect(await passes('ratio > 0 or ratio < 0', { ratio: -0 })).toBe(false);
  expect(await passes('not (ratio >= 0)', { ratio: -Number.MIN_VALUE })).toBe(true);
});

describe('custom types and operators', () => {
  const parts = (version: unknown): number[] => (version as string).split('.').map(Number);
  const { release } = defineSchema(
    { release: { attributes: { id: 'integer', version: 'version' } } },
    {
      types: {
        version: {
          cast: (value) => (typeof value === 'string' ? /^v?(\d+\.\d+)$/.exec(value)?.[1] : undefined),
          compare: (left, right) => parts(left)[0]! - parts(right)[0]! || parts(left)[1]! - parts(right)[1]!,
        },
      },
      operators: {
        major: { types: ['version'], value: 'integer', memory: (version, major) => parts(version)[0] === major },
        similar: { types: ['version'], sql: (field, value, sql) => sql`${field} % ${value}` },
      },
    },
  );

  test('are cast, compared and run', async () => {
    expect(
      await passes('version > "1.9" and version == "1.10" and major(version, 1)', { version: 'v1.10' }, release),
    ).toBe(true);
    expect(await passes('not major(version, 1)', { version: null }, release)).toBe(false);
    const source = createMemorySource(
      release,
      ['1.10', 'v1.9', '1.9'].map((version, id) => ({ id, version })),
    );
    expect((await source.read({ sort: [{ field: 'version', direction: 'asc' }] })).rows.map(({ id }) => id)).toEqual([
      1, 2, 0,
    ]);
    expect((await source.facets({ fields: ['version'] })).facets.version?.values).toEqual([
      { value: '1.9', count: 2 },
      { value: '1.10', count: 1 },
    ]);
  });

  test('are refused, and not offered, without a function for memory', () => {
    expect(compileFilter(unwrap(parseFilterText(release, 'similar(version, "1.0")')))).toMatchObject({
      errors: [{ code: 'unsupported', message: expect.stringContaining('"similar"') as string }],
    });
    const { operators } = createMemorySource(release, []).capabilities;
    expect(operators).toEqual(expect.arrayContaining(['major', 'eq']));
    expect(operators).not.toContain('similar');
  });
});
