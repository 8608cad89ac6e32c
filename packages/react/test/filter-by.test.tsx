// @vitest-environment happy-dom
import { cleanup, renderHook } from '@testing-library/react';
import {
  addPredicate,
  createFilterForm,
  defineFlatApi,
  defineSchema,
  formErrors,
  toParams,
  toQuery,
  toSearchParams,
  unwrap,
} from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { useFilterForm, type Filter, type FilterOptions } from 'filterform/react';
import { afterEach, describe, expect, it } from 'vitest';

afterEach(cleanup);

const { trip } = defineSchema({
  trip: {
    attributes: {
      id: 'integer',
      note: 'string',
      fare: 'decimal',
      paid: 'boolean',
      day: 'date',
      left_at: 'utc_datetime',
      port_id: 'integer',
      status: { type: 'enum', values: ['open', 'done', 'lost'] },
      tags: { type: 'array', items: 'string' },
      payment: {
        type: 'union',
        members: {
          card: { type: 'embedded', attributes: { brand: 'string' } },
          cash: { type: 'embedded', attributes: { coins: 'integer' } },
        },
      },
    },
    relationships: {
      port: { type: 'belongs_to', destination: 'port' },
      stops: { type: 'has_many', destination: 'stop' },
    },
  },
  port: { attributes: { id: 'integer', name: 'string' } },
  stop: { attributes: { id: 'integer', trip_id: 'integer', town: 'string' } },
});

const context = { timeZone: 'America/Chicago' };
const mount = (defaultValue: unknown = '', options: FilterOptions<typeof trip> = {}) =>
  renderHook(() => useFilterForm(trip, { defaultValue, context, ...options })).result.current;
const textOf = (filter: Filter) => toSearchParams(filter.getForm()).get('filter');

const card = (brand: string | null) => ({ type: 'card', value: { brand } });
const stop = (id: number, town: string | null) => ({ id, town });
const ROWS = [
  { id: 1, note: 'a', fare: '1.50', paid: true, day: '2031-03-05', left_at: '2031-03-06T02:00:00Z', status: 'open' },
  { id: 2, note: '', fare: '2', paid: false, day: '2031-03-06', left_at: '2031-03-06T12:00:00Z', status: 'done' },
  { id: 3, note: null, fare: null, paid: null, day: null, left_at: null, status: null },
  { id: 4, note: '50%', fare: '0', paid: true, day: '2031-03-07', left_at: '2031-03-05T06:00:00Z', status: 'lost' },
].map((row, index) => ({
  ...row,
  tags: [['x', 'y'], [], null, ['z']][index],
  payment: [card('visa'), { type: 'cash', value: { coins: 2 } }, null, card(null)][index],
  port_id: [7, 8, null, 7][index],
  port: [{ id: 7, name: 'Oslo' }, { id: 8, name: 'Kiel' }, null, { id: 7, name: 'Oslo' }][index],
  stops: [[stop(1, 'Aa'), stop(2, 'Bb')], [stop(3, 'Cc')], [], [stop(4, null)]][index]?.map((each) => ({
    ...each,
    trip_id: row.id,
  })),
}));

describe('the rows of a cell', () => {
  const source = createMemorySource(trip, ROWS as never[]);
  async function idsBy(field: string, value: unknown, exclude: boolean) {
    const filter = mount();
    expect(filter.filterBy(field, value, { exclude })).toBe(true);
    return (await source.read(unwrap(toQuery(filter.getForm())), context)).rows.map(({ id }) => id);
  }

  it.each<[string, unknown, number[]]>([
    ['note', 'a', [1]],
    ['note', '', [2]],
    ['note', null, [3]],
    ['fare', 1.5, [1]],
    ['fare', { toString: () => '2.00' }, [2]],
    ['fare', 0, [4]],
    ['fare', NaN, [3]],
    ['fare', '', [3]],
    ['paid', false, [2]],
    ['status', undefined, [3]],
    ['status', ['open', 'lost'], [1, 4]],
    ['day', '2031-03-05', [1]],
    ['day', new Date('2031-03-06'), [2]],
    ['day', new Date(2031, 2, 7, 23, 30), [4]],
    ['left_at', '2031-03-06T02:00:00Z', [1, 4]],
    ['left_at', new Date('2031-03-06T12:00:00Z'), [2]],
    ['left_at', Date.parse('2031-03-06T12:00:00Z'), [2]],
    ['left_at', '2031-03-06', [2]],
    ['tags', 'x', [1]],
    ['tags', ['x', 'y'], [1]],
    ['tags', [], [2, 3]],
    ['payment', card('visa'), [1, 4]],
    ['payment', 'cash', [2]],
    ['payment', null, [3]],
    ['payment.card.brand', 'visa', [1]],
    ['payment.card.brand', undefined, [2, 3, 4]],
    ['port', { id: 7, name: 'Oslo' }, [1, 4]],
    ['port', 8, [2]],
    ['port', null, [3]],
    ['port.name', 'Kiel', [2]],
    ['port.name', { id: 8, name: 'Kiel' }, [2]],
    ['stops', [stop(1, 'Aa'), stop(2, 'Bb')], [1]],
    ['stops', [], [3]],
    ['stops.town', 'Cc', [2]],
    ['stops.town', null, [3, 4]],
  ])('%s %j, and excluding it leaves all the others', async (field, value, ids) => {
    expect(await idsBy(field, value, false)).toEqual(ids);
    expect(await idsBy(field, value, true)).toEqual([1, 2, 3, 4].filter((id) => !ids.includes(id)));
  });
});

describe('merging', () => {
  it.each<[string, string, unknown, boolean, string]>([
    ['status == "open" and id > 0', 'status', 'done', false, 'any_of(status, ["open", "done"]) and id > 0'],
    ['status == "open"', 'status', null, false, 'any_of(status, ["open", nil])'],
    ['status in ["open", "done"]', 'status', 'done', false, 'status == "done"'],
    ['status in ["open", "done"]', 'status', 'done', true, 'status == "open"'],
    ['status == "open"', 'status', 'open', true, 'is_not(status, "open")'],
    ['is_not(status, "open")', 'status', 'done', true, 'not_in(status, ["open", "done"])'],
    ['is_not(status, "open")', 'status', 'open', false, 'status == "open"'],
    ['status == ?', 'status', 'open', false, 'status == "open"'],
    ['fare > 1', 'fare', 2, false, 'fare > 1 and fare == 2'],
    ['id == 1 or id == 2', 'status', 'open', false, '(id == 1 or id == 2) and status == "open"'],
    ['not (status == "done")', 'status', 'open', false, 'not (status == "done") and status == "open"'],
    ['any_of(tags, ["x"])', 'tags', 'y', false, 'has_all(tags, ["x", "y"])'],
    ['any_of(tags, ["x", "z"])', 'tags', 'y', false, 'any_of(tags, ["x", "z"]) and any_of(tags, ["y"])'],
    ['on(left_at, "2031-03-05")', 'left_at', '2031-03-06', false, 'on(left_at, "2031-03-06")'],
    ['exists(stops, town == "Aa")', 'stops.town', 'Aa', true, 'not exists(stops, town == "Aa")'],
  ])('%s with %s %j, exclude: %s', (before, field, value, exclude, after) => {
    const filter = mount(`?${new URLSearchParams({ filter: before, offset: '50' })}`);
    const start = filter.getForm();
    filter.filterBy(field, value, { exclude });
    expect([textOf(filter), filter.getForm().page]).toEqual([after, {}]);
    filter.undo();
    expect([filter.getForm(), filter.getState().canUndo]).toEqual([start, false]);
  });

  it.each(['status', 'tags', 'stops.town', 'payment.card.brand'])('changes nothing the second time on %s', (field) => {
    for (const exclude of [false, true]) {
      const filter = mount();
      expect([1, 2].map(() => filter.filterBy(field, 'open', { exclude }))).toEqual([true, false]);
    }
  });

  it('leaves locks alone', () => {
    const form = addPredicate(createFilterForm(trip), { field: 'status', value: 'open', locked: true });
    const filter = mount(toParams(form));
    filter.filterBy('status', 'done');
    expect(textOf(filter)).toBe('status == "open" and status == "done"');
    expect(mount(toParams({ ...form, root: { ...form.root, locked: true } })).filterBy('id', 1)).toBe(false);
  });

  it('keeps to the capabilities', () => {
    const { capabilities } = defineFlatApi({ operators: { eq: '', greater_than: '_gt' } });
    const filter = mount('fare > 1 and status == "open"', { capabilities });
    expect([filter.filterBy('note', null), filter.filterBy('id', 1, { exclude: true })]).toEqual([false, false]);
    filter.filterBy('fare', 2);
    filter.filterBy('status', 'done');
    expect(textOf(filter)).toBe('fare == 2 and status == "done"');
  });

  it('shows a value that does not fit as an error, and throws for an unknown field', () => {
    const filter = mount();
    filter.filterBy('id', 'seven');
    expect(formErrors(filter.getForm())).toMatchObject([{ code: 'invalid_value' }]);
    // @ts-expect-error: a port has no such field
    expect(() => filter.filterBy('port.nme', 1)).toThrow('Did you mean "name"?');
  });
});
