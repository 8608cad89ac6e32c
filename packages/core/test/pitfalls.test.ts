import {
  addPredicate,
  createFilterForm,
  defineSchema,
  formErrors,
  fromSearchParams,
  parseFilterMap,
  parseFilterText,
  removeComponent,
  toAshParams,
  toFilterMap,
  toFilterText,
  toParams,
  toQuery,
  toQueryJson,
  toSearchParams,
  unwrap,
  updatePredicate,
  type FilterForm,
  type Json,
  type Resource,
} from 'filterform';
import { describe, expect, test } from 'vitest';
import { errorOf, firstOf, formOf, load, parse, selector, viaJson } from './support';

const item: Resource = defineSchema({
  item: {
    attributes: { id: 'integer', name: 'string', n: 'integer', day: 'date', at: 'utc_datetime' },
    calculations: {
      matches: { type: 'boolean', arguments: { query: 'string' }, expression: 'contains(name, ^arg(:query))' },
    },
  },
}).item;

const where = (field: string, operator: string, value: Json): FilterForm =>
  addPredicate(createFilterForm(item), { field, operator, value });
const over = (field: string, values: Json[]) =>
  selector(
    item,
    values.map((value, id) => ({ id, [field]: value })),
  );
const textOf = (form: FilterForm): string => unwrap(toFilterText(form));

/** The form as each saved format gives it back. */
const reloaded = (form: FilterForm): FilterForm[] => [
  load(viaJson(toParams(form)), item),
  fromSearchParams(item, toSearchParams(form).toString()),
  createFilterForm(item, { filter: parse(textOf(form), item) }),
];

function expectKept(form: FilterForm): void {
  for (const copy of reloaded(form)) expect(copy.root.components).toEqual([{ ...firstOf(form), id: firstOf(copy).id }]);
}

describe('escaping', () => {
  test.each(['-5C', 'a"b', 'a"b\'c', 'a*b', 'North East'])('the value %s is only itself', async (value) => {
    const select = over('name', [value, '5C', 'axb', 'North', 'a']);
    for (const form of [where('name', 'any_of', [value]), where('name', 'icontains', value)]) {
      expectKept(form);
      expect(await select(form)).toEqual([0]);
    }
  });

  test('a value with a space is quoted', () =>
    expect(textOf(where('name', 'eq', 'North East'))).toBe('name == "North East"'));
  test('a comma does not split a bound', () => expectKept(where('name', 'between', ['a,b', 'c'])));
});

describe('parsing and serialising', () => {
  test('a negative number is one value, and unreadable text is an error', () => {
    expect(formOf('n > -20', item).root.components).toMatchObject([
      { field: 'n', operator: 'greater_than', value: -20 },
    ]);
    expect(errorOf(parseFilterText(item, 'n > -20 and ###'))).toMatchObject({ code: 'syntax_error', position: 12 });
  });

  test('negation is kept and shown', () => {
    const form = createFilterForm(item, { filter: parse('not (n == 1)', item) });
    expect([firstOf(form).negated, textOf(form)]).toEqual([true, 'not (n == 1)']);
  });

  test("every output carries a calculation's argument", () => {
    const form = addPredicate(createFilterForm(item), { field: 'matches', arguments: { query: 'x' }, value: true });
    expectKept(form);
    expect(unwrap(toFilterMap(form))).toEqual({ and: [{ matches: { eq: true, input: { query: 'x' } } }] });
    expect(unwrap(toFilterText(form, { dialect: 'ash' }))).toBe('matches(query: "x") == true');
    for (const json of [unwrap(toAshParams(form)), toQueryJson(unwrap(toQuery(form)))])
      expect(JSON.stringify(json)).toContain('"arguments":{"query":"x"}');
  });

  test.each([{ or: [] }, { and: 5 }, { and: {} }, { or: null }])('%j is an error', (map) => {
    expect(errorOf(parseFilterMap(item, map))?.code).toBe('invalid_filter');
  });
});

describe('dates and time zones', () => {
  const context = { timeZone: 'America/New_York', now: '2024-04-24T02:00:00Z' };

  test('a date is the same date in any zone', () => {
    const form = where('day', 'on', '2024-04-24');
    expectKept(form);
    expect(unwrap(toFilterMap(form, context))).toEqual({ and: [{ day: { eq: '2024-04-24' } }] });
  });

  test('an instant is saved untouched', () => {
    const form = where('at', 'greater_than', '2024-04-23T09:30:00Z');
    expectKept(form);
    expect(unwrap(toFilterMap(form, context))).toEqual({ and: [{ at: { greater_than: '2024-04-23T09:30:00Z' } }] });
  });

  test('a range of days ends just before the next day in the zone', async () => {
    const select = over('at', [
      '2024-03-01T04:59:59Z',
      '2024-03-01T05:00:00Z',
      '2024-03-31T15:00:00Z',
      '2024-04-01T03:59:59.999999Z',
      '2024-04-01T04:00:00Z',
    ]);
    expect(await select(where('at', 'between', ['2024-03-01', '2024-03-31']), context)).toEqual([1, 2, 3]);
  });

  test('neighbouring weeks have seven days each and share none', async () => {
    const select = over(
      'at',
      Array.from({ length: 200 }, (_, day) => new Date(Date.UTC(2023, 10, 1 + day, 5)).toISOString()),
    );
    const week = (offset: number) => select(where('at', 'within', { unit: 'week', offset }), context);
    expect([await week(-17), await week(-16)]).toEqual([
      [54, 55, 56, 57, 58, 59, 60],
      [61, 62, 63, 64, 65, 66, 67],
    ]);
  });
});

describe('numbers', () => {
  test('every digit of a large integer survives', async () => {
    const form = formOf('n == 9007199254740993', item);
    expectKept(form);
    expect(unwrap(toFilterMap(form))).toEqual({ and: [{ n: { eq: '9007199254740993' } }] });
    expect(await over('n', ['9007199254740992', '9007199254740993'])(form)).toEqual([1]);
    expect(formErrors(where('n', 'eq', 2 ** 53))).toMatchObject([{ code: 'invalid_value' }]);
  });

  test("the field's type decides how a value is read", () => {
    expectKept(where('name', 'eq', '00123'));
    expect(['name == 00123', 'n == "00123"'].map((text) => firstOf(formOf(text, item)).value)).toEqual(['00123', 123]);
  });
});

describe('null and empty', () => {
  test('zero is a value', async () => expect(await over('n', [0, 1, null])(where('n', 'eq', 0))).toEqual([0]));

  test('is_not keeps the nil row, which not_eq drops', async () => {
    const select = over('name', ['a', 'b', null]);
    expect([await select(where('name', 'is_not', 'a')), await select(where('name', 'not_eq', 'a'))]).toEqual([
      [1, 2],
      [1],
    ]);
  });
});

describe('URL and saved state', () => {
  test('a long list comes back whole', () =>
    expectKept(
      where(
        'n',
        'any_of',
        Array.from({ length: 25 }, (_, index) => index),
      ),
    ));

  test('a default that was cleared stays cleared', () => {
    const defaults = where('name', 'eq', 'open');
    const follow = (form: FilterForm): FilterForm =>
      fromSearchParams(item, toSearchParams(form, { defaults }), { defaults });
    const cleared = follow(removeComponent(defaults, firstOf(defaults).id));
    expect([textOf(follow(defaults)), textOf(cleared)]).toEqual(['name == "open"', '']);
    expect(textOf(follow(addPredicate(cleared, { field: 'n', value: 1 })))).toBe('n == 1');
  });

  test('a stale condition shows a fixable error, and the rest loads', () => {
    const old: Resource = defineSchema({ item: { attributes: { n: 'string', name: 'string' } } }).item;
    const saved = formOf('contains(n, "a") and name == "x"', old);
    for (const form of [load(toParams(saved), item), fromSearchParams(item, toSearchParams(saved))]) {
      const { id } = firstOf(form);
      expect(firstOf(form)).toMatchObject({ field: 'n', operator: 'contains', value: 'a' });
      expect(formErrors(form)).toMatchObject([{ code: 'no_such_operator', id }]);
      expect(textOf(updatePredicate(form, id, { operator: 'eq', value: 1 }))).toBe('n == 1 and name == "x"');
    }
  });
});

describe('editing', () => {
  test('a new operator on a blank value leaves the query as it is', () => {
    const form = addPredicate(where('n', 'eq', 1), { id: 'p', field: 'name' });
    const queryOf = (one: FilterForm): Json => toQueryJson(unwrap(toQuery(one)));
    expect(queryOf(updatePredicate(form, 'p', { operator: 'not_in' }))).toEqual(queryOf(form));
  });

  test('a value follows its operator to a range and back', () => {
    const form = where('n', 'eq', 5);
    const range = updatePredicate(form, firstOf(form).id, { operator: 'between' });
    expect([range, updatePredicate(range, firstOf(form).id, { operator: 'eq' })].map(textOf)).toEqual([
      'between(n, 5, nil)',
      'n == 5',
    ]);
  });
});
