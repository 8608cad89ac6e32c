// @vitest-environment happy-dom
import { act, cleanup, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { addFormula, addPredicate, createFilterForm, defineSchema, toParams, toSearchParams } from 'filterform';
import type { FilterForm, Predicate } from 'filterform';
import { facetField, readFacetRange } from 'filterform/headless';
import { createMemorySource } from 'filterform/memory';
import { useAppliedQuery, useFilterForm, useFormula, type Filter, type FilterOptions } from 'filterform/react';
import { FacetRange, FilterBar, germanMessages, InlineValue, ValueEditor } from 'filterform/ui';
import type { ReactNode } from 'react';
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { compileLazyParts } from './lazy-parts';

beforeAll(compileLazyParts);

const { strike } = defineSchema({
  strike: {
    attributes: {
      id: 'integer',
      date: 'date',
      speed: 'integer',
      total_cost: { type: 'integer', format: { currency: 'USD' } },
      phase: { type: 'enum', values: ['Climb', 'Taxi'] },
    },
  },
});

beforeAll(() => import('../src/editors/dates/calendar'));
afterEach(() => {
  cleanup();
  vi.useRealTimers();
  vi.restoreAllMocks();
});

const withCondition = (field: string, operator: string, value?: Predicate['value']) =>
  addPredicate<typeof strike, object>(createFilterForm(strike), { id: 'p', field, operator, value });
const editor = (filter: Filter) => <ValueEditor filter={filter} id="p" onDone={() => undefined} />;
const row = (filter: Filter) => <InlineValue filter={filter} id="p" />;

function mount(form: FilterForm, draw: (filter: Filter) => ReactNode, options: FilterOptions = {}) {
  const entries: string[] = [];
  const navigate = (params: URLSearchParams, { replace }: { replace: boolean }) => {
    if (replace) entries.pop();
    entries.push(params.get('filter') ?? '');
  };
  const made = vi.fn<(filter: Filter) => void>();
  function Host() {
    const filter = useFilterForm(strike, {
      defaultValue: toParams(form),
      locale: 'en-US',
      context: { now: '2026-12-24T12:00:00Z', timeZone: 'UTC' },
      url: { searchParams: '', navigate },
      ...options,
    });
    made(filter);
    const query = useAppliedQuery(filter);
    return (
      <>
        {draw(filter)}
        <p data-testid="banner">{!query.ok && query.errors[0]?.message}</p>
      </>
    );
  }
  render(<Host />);
  const filter = made.mock.calls[0]![0];
  const state = () => [(filter.getComponent('p') as Predicate).operator, (filter.getComponent('p') as Predicate).value];
  return { filter, entries, state };
}

const box = (index = 0) => screen.getAllByRole<HTMLInputElement>('textbox')[index]!;
const wait = (ms: number) => act(() => void vi.advanceTimersByTime(ms));
const banner = () => screen.getByTestId('banner').textContent;
const isScolded = () => !!banner() || !!document.querySelector('[data-invalid]');

/** Types slowly into a box that must stay on screen, and fails at the first complaint. */
function type(text: string, input = box()) {
  if (!vi.isFakeTimers()) vi.useFakeTimers();
  act(() => input.focus());
  for (let length = 1; length <= text.length; length++) {
    fireEvent.change(input, { target: { value: text.slice(0, length) } });
    wait(400);
    expect([input.isConnected, input.value, isScolded()]).toEqual([true, text.slice(0, length), false]);
  }
}

function enter(input = box()) {
  fireEvent.keyDown(input, { key: 'Enter' });
  wait(0);
}

describe('typing is not committing', () => {
  test('a date is stored at each key, but applied only once it is finished', () => {
    const { entries, filter, state } = mount(withCondition('date', 'on'), editor);
    type('3/15/1999');
    expect([state(), entries]).toEqual([['on', '1999-03-15'], []]);
    enter();
    expect(entries).toEqual([expect.stringContaining('1999-03-15')]);
    act(() => filter.undo());
    expect(state()).toEqual(['on', undefined]);
  });

  test('a visit with long pauses is one undo step and one history entry, and the next visit is another', () => {
    const { entries, filter, state } = mount(withCondition('speed', 'eq'), row);
    type('25');
    wait(5000);
    fireEvent.change(box(), { target: { value: '250' } });
    enter();
    expect(entries).toEqual(['speed == 250']);
    type('3');
    enter();
    expect(entries).toEqual(['speed == 250', 'speed == 3']);
    act(() => filter.undo());
    expect(state()).toEqual(['eq', 250]);
    act(() => filter.undo());
    expect(state()).toEqual(['eq', undefined]);
  });

  test('the ticks of one visit to a list are one step too', () => {
    const { entries, filter, state } = mount(withCondition('phase', 'eq'), editor);
    vi.useFakeTimers();
    for (const name of ['Climb', 'Taxi']) {
      fireEvent.click(screen.getByRole('option', { name }));
      wait(3000);
    }
    expect([state(), entries.length]).toEqual([['any_of', ['Climb', 'Taxi']], 1]);
    act(() => filter.undo());
    expect(state()).toEqual(['eq', undefined]);
  });

  test.each([
    ['Enter', () => enter()],
    ['blur', () => (act(() => box().blur()), wait(200))],
    ['a pause', () => wait(1200)],
  ])('unreadable text is reported after %s, by its label, and makes no entry', (_, finish) => {
    const { entries } = mount(withCondition('total_cost', 'eq', 5), editor);
    type('$');
    finish();
    expect(box().getAttribute('aria-invalid')).toBe('true');
    expect(banner()).toBe('Total cost: “$” is not valid. Enter a whole number, such as 140.');
    expect(entries).toEqual([]);
  });

  test('the upper end of a range may pass through numbers below the lower', () => {
    const { state } = mount(withCondition('total_cost', 'between', [50_000, null]), editor);
    type('60000', box(1));
    expect(state()).toEqual(['between', [50_000, 60_000]]);
    type('100', box(1));
    enter(box(1));
    expect(banner()).toBe('Total cost: $50,000 is above $100. Put the lower first.');
  });

  test('a formula waits as a value does', () => {
    function Formula({ filter }: { filter: Filter }) {
      const { text, setText, error } = useFormula(filter, 'p')!;
      return <input value={text} onChange={({ target }) => setText(target.value)} data-invalid={error && ''} />;
    }
    mount(addFormula(createFilterForm(strike), { id: 'p' }), (filter) => <Formula filter={filter} />);
    type('speed >');
    enter();
    expect(isScolded()).toBe(true);
  });
});

describe('a phrase in a box for one value', () => {
  test.each([
    ['date', 'on', '1999', 'between', ['1999-01-01', '1999-12-31']],
    ['date', 'on', 'last 30 days', 'within', { unit: 'day', last: 30 }],
    ['date', 'before', 'March 1999', 'before', '1999-03-01'],
    ['date', 'after', 'Q2 1999', 'after', '1999-06-30'],
    ['speed', 'eq', '>120', 'greater_than', 120],
    ['speed', 'greater_than', '=120', 'greater_than_or_equal', 120],
    ['speed', 'greater_than', '<120', 'less_than', 120],
    ['speed', 'is_not', '10-20', 'not_between', [10, 20]],
    ['total_cost', 'eq', '$10k-50k', 'between', [10_000, 50_000]],
    ['total_cost', 'between', 'over 10k', 'greater_than', 10_000],
  ])('%s %s %s', (field, operator, text, ...expected) => {
    const { state, filter } = mount(withCondition(field, operator), editor);
    type(text);
    expect(state()).toEqual(expected);
    expect(screen.getByText(/^Read as/)).toBeTruthy();
    act(() => filter.undo());
    expect(state()).toEqual([operator, undefined]);
  });

  test('a range runs from the start of its first period to the end of its second', () => {
    const { state } = mount(withCondition('date', 'between'), editor);
    type('1995');
    type('March 1999', box(1));
    expect(state()).toEqual(['between', ['1995-01-01', '1999-03-31']]);
    expect(screen.getByText('Read as between Jan 1, 1995 and Mar 31, 1999.')).toBeTruthy();
  });

  test('deleting the phrase gives the operator back', () => {
    const { state } = mount(withCondition('speed', 'eq'), editor);
    type('>1');
    type('7');
    expect(state()).toEqual(['eq', 7]);
  });

  test('in the language of the messages', () => {
    const { state } = mount(withCondition('total_cost', 'eq'), editor, { locale: 'de', messages: germanMessages });
    type('über 1,5 Mio.');
    expect(state()).toEqual(['greater_than', 1_500_000]);
  });

  test('in a builder row, even when it is typed before its reader has loaded', async () => {
    const { state } = mount(withCondition('speed', 'eq'), row);
    act(() => box().focus());
    fireEvent.change(box(), { target: { value: '>120' } });
    await screen.findByText('Read as more than 120.');
    fireEvent.keyDown(box(), { key: 'Enter' });
    expect([state(), box().value, box().inputMode]).toEqual([['greater_than', 120], '120', 'numeric']);
  });
});

test('the calendar opens where the data is, and jumps by month and year', async () => {
  const rows = [
    { id: 1, date: '1990-01-08' },
    { id: 2, date: '2002-07-25' },
  ];
  const { state } = mount(withCondition('date', 'before'), editor, { source: createMemorySource(strike, rows) });
  await screen.findByRole('grid', { name: 'July 2002' });
  fireEvent.change(screen.getByRole('combobox', { name: 'Year' }), { target: { value: '1999' } });
  fireEvent.change(screen.getByRole('combobox', { name: 'Month' }), { target: { value: '2' } });
  fireEvent.click(screen.getByRole('button', { name: 'Monday, March 15, 1999' }));
  expect(state()).toEqual(['before', '1999-03-15']);
});

test.each([
  ['total_cost', 0, '10k-50k', [10_000, 50_000], ['10,000', '50,000']],
  ['total_cost', 0, 'over 10k', [10_001, null], ['10,001', '']],
  ['date', 1, '1999', [null, '1999-12-31'], ['', 'Dec 31, 1999']],
] as const)('a range facet of %s reads the phrase in box %i, %s', async (field, side, text, value, shown) => {
  const { filter } = mount(createFilterForm(strike), (each) => <FacetRange filter={each} field={field} />);
  await screen.findAllByRole('textbox');
  type(text, box(side));
  enter(box(side));
  expect(filter.getForm().root.components).toMatchObject([{ field }]);
  expect([box(0).value, box(1).value]).toEqual(shown);
  expect(isScolded()).toBe(false);
  expect(readFacetRange(filter.getForm(), facetField(strike, field)).range).toEqual(value);
});

test('on a phone, the operator menu is a sheet, and a number pad can be left for the full keyboard', async () => {
  const matchMedia = window.matchMedia.bind(window);
  vi.spyOn(window, 'matchMedia').mockImplementation((query) =>
    matchMedia(/coarse|520px/.test(query) ? '(min-width: 1px)' : query),
  );
  mount(withCondition('speed', 'eq', 5), (filter) => (
    <>
      <FilterBar filter={filter} />
      {row(filter)}
    </>
  ));
  act(() => box().focus());
  expect(box().inputMode).toBe('numeric');
  fireEvent.click(screen.getByRole('button', { name: 'Show letters and signs' }));
  expect(box().inputMode).toBe('text');
  fireEvent.click(document.querySelector('button[data-part=operator]')!);
  await act(() => vi.dynamicImportSettled());
  expect((await screen.findByRole('menu')).hasAttribute('data-sheet')).toBe(true);
});

test("an editor's count is marked stale until the source has answered", async () => {
  const memory = createMemorySource(strike, [{ id: 1, speed: 5 }]);
  let answered = Promise.resolve();
  let answer = (): void => undefined;
  const read: typeof memory.read = (...given) => answered.then(() => memory.read(...given));
  mount(withCondition('speed', 'eq', 5), editor, { source: { ...memory, read }, debounce: 0 });
  const count = await screen.findByText('1 strike');
  expect(count.className).toBe('');
  answered = new Promise((resolve) => (answer = resolve));
  fireEvent.change(box(), { target: { value: '6' } });
  await waitFor(() => expect(count.className).toBe('ff-stale'));
  answer();
  expect((await screen.findByText('0 strikes')).className).toBe('');
});

describe('pasted periods', () => {
  const YEAR = 'between(date, "1999-01-01", "1999-12-31")';
  const QUARTER = 'between(date, "2001-04-01", "2001-06-30")';

  async function paste(form: FilterForm, text: string) {
    const { filter } = mount(form, editor);
    const input = await waitFor(() => document.querySelector('input') ?? Promise.reject(new Error('No box yet')));
    fireEvent.paste(input, { clipboardData: { getData: () => text } });
    return filter;
  }

  test.each([
    ['on', undefined, '1999\nQ2 2001', `(${YEAR} or ${QUARTER})`],
    ['on', undefined, '1999, Q2 2001', `(${YEAR} or ${QUARTER})`],
    ['on', undefined, '1999\n3/4/2005', `(${YEAR} or on(date, "2005-03-04"))`],
    ['any_of', ['2005-03-04'], '1999\nQ2 2001', `(any_of(date, ["2005-03-04"]) or ${YEAR} or ${QUARTER})`],
    ['not_in', undefined, '1999\nQ2 2001', `not_${YEAR} and not_${QUARTER}`],
    ['between', undefined, '1999\tQ2 2001', 'between(date, "1999-01-01", "2001-06-30")'],
    ['any_of', undefined, '1/2/1999\n1/3/1999', 'any_of(date, ["1999-01-02", "1999-01-03"])'],
  ])('under %s with %j: %j', async (operator, value, text, expected) => {
    const form = withCondition('date', operator, value);
    const filter = await paste(form, text);
    expect(toSearchParams(filter.getForm()).get('filter')).toBe(expected);
    act(() => filter.undo());
    expect(filter.getForm().root).toEqual(form.root);
  });

  test('with a cell that is no period, nothing is dropped and the condition is invalid', async () => {
    const filter = await paste(withCondition('date', 'any_of'), '1999\nsoon');
    expect(filter.getComponent('p')).toMatchObject({ value: ['1999', 'soon'] });
  });
});
