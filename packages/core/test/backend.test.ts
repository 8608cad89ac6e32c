import {
  addPredicate,
  createFilterForm,
  defineSchema,
  parseFilterText,
  setSearch,
  toAshParams,
  toFilterMap,
  toFilterText,
  toQuery,
  unwrap,
  type FilterFailure,
} from 'filterform';
import { createSource, planRead, writeFilter, type Driver, type FilterTarget } from 'filterform/backend';
import { compileFilter } from 'filterform/memory';
import { toSql } from 'filterform/sql';
import { describe, expect, test } from 'vitest';

const { box } = defineSchema({
  box: {
    attributes: { id: 'integer', name: 'string', size: 'integer', at: 'utc_datetime' },
    relationships: { items: { type: 'has_many', destination: 'item' } },
  },
  item: { attributes: { id: 'integer', box_id: 'integer', size: 'integer' } },
});
const where = (text: string) => unwrap(parseFilterText(box, text));
const words: FilterTarget<string> = {
  name: 'Words',
  all: (parts) => `all(${parts.join(', ')})`,
  any: (parts) => `any(${parts.join(', ')})`,
  missing: ({ column }, isMissing) => `${column} ${isMissing ? 'missing' : 'present'}`,
  tests: { compare: ({ column }, { operator, value }) => `${column} ${operator} ${value}` },
  related: ({ name }, quantifier, inside = '') => `${quantifier} ${name}(${inside})`,
  precision: ({ column }) => (column === 'at' ? { places: 3 } : { max: 100 }),
};

describe('writeFilter', () => {
  test.each([
    ['not (size < 3)', 'size gte 3'],
    ['size < 3000', 'size present'],
    ['size > 3000', 'any()'],
    ['at >= ~U[2024-01-01 00:00:00.0005Z]', 'at gt 2024-01-01T00:00:00Z'],
    ['items.size > 1 and items.size < 5', 'some items(all(size gt 1, size lt 5))'],
    ['is_nil(items.size)', 'any(some items(size missing), none items())'],
  ])('%s', (text, written) => {
    expect(unwrap(writeFilter(words, where(text)))).toBe(written);
  });

  test("refuses in the target's name, with the condition's id", () => {
    const form = addPredicate(createFilterForm(box), { id: 'mine', field: 'name', operator: 'contains', value: 'a' });
    expect(writeFilter(words, form)).toMatchObject({
      errors: [{ code: 'unsupported', id: 'mine', message: expect.stringContaining('Words cannot') }],
    });
  });

  test('refuses paths that would split without end', () => {
    const text = Array.from({ length: 20 }, (_, at) => `(items.size > ${at} or size > ${at})`).join(' and ');
    expect(writeFilter(words, where(text))).toMatchObject({ errors: [{ code: 'unsupported' }] });
  });
});

describe('a writer given a query', () => {
  const form = setSearch(createFilterForm(box), 'needle');
  const query = unwrap(toQuery(form));

  test.each([toFilterMap, toFilterText, toAshParams, toSql])('includes its search and base: %o', (write) => {
    const written = (input: Parameters<typeof write>[0]) => JSON.stringify(unwrap<unknown>(write(input)));
    expect(written(query)).toContain('needle');
    expect(written({ ...query, base: where('size > 417') })).toMatch(/417.*needle/);
    expect(written(form)).not.toContain('needle');
    expect(write({ ...query })).toMatchObject({ errors: [{ code: 'invalid_filter' }] });
    expect(write({ ok: true, value: query } as never)).toMatchObject({ ok: false });
  });

  test('compileFilter too', () => {
    expect([{ name: 'A needle' }, { name: 'hay' }].map(unwrap(compileFilter(query)))).toEqual([true, false]);
  });
});

test('planRead reads the clock, and gives errors as a Result', () => {
  expect(unwrap(planRead(box, {})).context.now).toBeTypeOf('number');
  expect(planRead(box, { load: ['nothing'] })).toMatchObject({ ok: false });
});

describe('createSource', () => {
  const sourceOf = (rows: Driver<string>['rows']) =>
    createSource(
      box,
      { key: 'test', filter: words, rows, count: async () => 2, nests: () => true },
      { maxRelated: 1, maxScanned: 1 },
    );
  const two = sourceOf(async () => [{ id: 1, items: [{ id: 1 }, { id: 2 }], undeclared: 1 }, { id: 2 }]);
  const tooMuch = { errors: [{ code: 'limit_exceeded' }] };

  test("keeps the engine's words out of its errors", async () => {
    const cause = new Error('table secrets');
    const failure = (await sourceOf(() => Promise.reject(cause))
      .read({})
      .catch((error) => error)) as FilterFailure;
    expect(failure).toMatchObject({ cause, errors: [{ code: 'source_failed' }] });
    expect(failure.message).not.toContain('secrets');
  });

  test('stops at the timeout and at an abort, and tells the driver', async () => {
    const signals: AbortSignal[] = [];
    const stuck = sourceOf(({ context }) => new Promise(() => signals.push(context.signal!)));
    await expect(stuck.read({}, { timeout: 5 })).rejects.toMatchObject(tooMuch);
    const stop = new AbortController();
    const reading = stuck.read({}, { signal: stop.signal });
    stop.abort('enough');
    await expect(reading).rejects.toBe('enough');
    expect(signals.map(({ aborted }) => aborted)).toEqual([true, true]);
  });

  test('holds to its limits, and returns only what is declared', async () => {
    expect((await two.read({})).rows[0]).toEqual({ id: 1, name: null, size: null, at: null });
    await expect(two.read({ load: ['items'] })).rejects.toMatchObject(tooMuch);
    await expect(two.facets({ fields: ['size'] })).rejects.toMatchObject(tooMuch);
    await expect(two.read({}, { replyLimits: { bytes: 10, values: 100 } })).rejects.toMatchObject(tooMuch);
    await expect(two.read({}, { replyLimits: { bytes: 1000, values: 3 } })).rejects.toMatchObject(tooMuch);
  });
});
