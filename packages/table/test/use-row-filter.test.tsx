// @vitest-environment happy-dom
import { act, cleanup, fireEvent, render, renderHook, screen, waitFor } from '@testing-library/react';
import { defineSchema, parseFilterText, unwrap } from 'filterform';
import { useActiveFilters, useFacet, useResultCount, useValueInput, type Filter } from 'filterform/react';
import { useRowFilter, type RowFilterOptions } from 'filterform/table';
import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, expect, expectTypeOf, onTestFinished, test, vi } from 'vitest';
import { ids, link, makeOrders, order, type Order } from './orders';

afterEach(() => {
  cleanup();
  vi.restoreAllMocks();
  history.replaceState(null, '', '/');
});

type Data = readonly (Order | null)[] | undefined;

/** `seen` holds the ids of every render. */
function mount(first: Data, options?: RowFilterOptions<typeof order>) {
  const seen: unknown[][] = [];
  const hook = renderHook(
    (data: Data) => {
      const found = useRowFilter(order, data, options);
      seen.push(ids(found.rows));
      return found;
    },
    { initialProps: first, wrapper: StrictMode },
  );
  return { ...hook, seen, filter: hook.result.current.filter };
}

const pause = (ms: number) => act(() => new Promise((resolve) => setTimeout(resolve, ms)));

test('the first render has the same objects, searched, sorted and paged', () => {
  const orders = makeOrders();
  const { result, seen } = mount(orders, { defaultValue: link('q=a&sort=-total&limit=2') });
  expect(seen[0]).toEqual([3, 5]);
  expect(result.current.count).toBe(5);
  expect(result.current.rows[0]).toBe(orders[2]);
  expectTypeOf(result.current.rows).toEqualTypeOf<Order[]>();
});

test('a link is applied in the first render', () => {
  history.replaceState(null, '', '/?sort=-total&limit=1');
  expect(new Set(mount(makeOrders(), { url: true }).seen.map(String))).toEqual(new Set(['3']));
});

test('a server renders the rows, and the browser hydrates them without complaint', async () => {
  const complaints = vi.spyOn(console, 'error');
  function Page() {
    const { rows } = useRowFilter(order, makeOrders(), { url: { searchParams: 'sort=title' } });
    return <p>{rows.map((row) => row.shout()).join()}</p>;
  }
  const host = document.createElement('div');
  host.innerHTML = renderToString(<Page />);
  expect(host.textContent).toBe('A-2,A-10,APPLE,BANANA,ÉCLAIR');
  const root = await act(async () => hydrateRoot(host, <Page />));
  expect(complaints).not.toHaveBeenCalled();
  act(() => root.unmount());
});

test.each([
  ['de', ['Ärger', 'Zeit']],
  ['sv', ['Zeit', 'Ärger']],
])('text sorts for the locale %s', (locale, titles) => {
  const rows = [{ title: 'Zeit' }, { title: 'Ärger' }];
  const { result } = renderHook(() => useRowFilter(order, rows, { locale, defaultValue: link('sort=title') }));
  expect(result.current.rows.map(({ title }) => title)).toEqual(titles);
});

test('rows follow each key, unless a debounce is given', async () => {
  const [instant, waiting] = [mount(makeOrders()), mount(makeOrders(), { debounce: 20 })];
  act(() => [instant, waiting].forEach(({ filter }) => filter.setSearch('ban')));
  expect([instant.result.current.count, waiting.result.current.count]).toEqual([1, 5]);
  await waitFor(() => expect(waiting.result.current.count).toBe(1));
});

test('a new array shows at once, with no empty render between', () => {
  const { rerender, seen } = mount(makeOrders(), { defaultValue: link('q=a-') });
  rerender(makeOrders().slice(2));
  expect(new Set(seen.map(String))).toEqual(new Set(['2,5', '5']));
});

test('rows keep their identity while nothing changes', () => {
  const orders = makeOrders();
  const { rerender, result, filter } = mount(orders);
  const { rows } = result.current;
  rerender(orders);
  act(() => void filter.addPredicate());
  expect(result.current.rows).toBe(rows);
});

test('an input in a row keeps focus while each key makes new rows', () => {
  function Editable({ title }: { title: string }) {
    const { rows } = useRowFilter(order, [{ id: 1, title }]);
    return rows.map((row) => <input key={row.id} value={row.title} readOnly />);
  }
  const { rerender } = render(<Editable title="a" />);
  screen.getByRole('textbox').focus();
  rerender(<Editable title="ab" />);
  expect(document.activeElement).toHaveProperty('value', 'ab');
});

test('rows and a schema made on every render come to rest beside the hooks that count them', async () => {
  let renders = 0;
  function Page() {
    renders++;
    const { filter } = useRowFilter(defineSchema({ order: { attributes: { id: 'integer', placed: 'date' } } }).order, [
      ...makeOrders(),
    ]);
    return <button onClick={() => filter.setSort('id')}>{useResultCount(filter).data?.count}</button>;
  }
  render(<Page />);
  fireEvent.click(await screen.findByText('5'));
  await pause(50);
  const settled = renders;
  await pause(50);
  expect(renders).toBe(settled);
});

test('counts follow rows that arrive late or were changed in place, and name related records', async () => {
  const orders = makeOrders();
  const { result, rerender } = renderHook(
    (data: Data) => {
      const { filter } = useRowFilter(order, data);
      return [useFacet(filter, 'status'), useFacet(filter, 'customer')].map(({ options }) =>
        options.map(({ label, count }) => `${label} ${count}`).sort(),
      );
    },
    { initialProps: undefined as Data },
  );
  rerender(orders);
  await waitFor(() => expect(result.current[0]).toEqual(['open 3', 'paid 2']));
  expect(result.current[1]).toEqual(expect.arrayContaining(['Ann 2', 'Zoe 2']));
  orders[0]!.status = 'paid';
  rerender([...orders]);
  await waitFor(() => expect(result.current[0]).toEqual(['open 2', 'paid 3']));
});

test("a link's page waits for rows that are loading, and turns back when its rows have gone", async () => {
  const { rerender, result, filter } = mount(undefined, { defaultValue: link('limit=2&offset=4') });
  await pause(10);
  expect(result.current).toMatchObject({ rows: [], count: 0, errors: [] });
  rerender(makeOrders());
  expect(ids(result.current.rows)).toEqual([5]);
  rerender(makeOrders().slice(0, 4));
  expect(ids(result.current.rows)).toEqual([3, 4]);
  await waitFor(() => expect(filter.getForm().page).toEqual({ limit: 2, offset: 2 }));
});

test('an invalid edit keeps the last valid rows, and a filter that was loaded invalid has none', () => {
  const { result, filter } = mount(makeOrders());
  let id = '';
  act(() => void (id = filter.addPredicate({ field: 'total', operator: 'greater_than', value: 35 })));
  act(() => filter.updatePredicate(id, { value: '35x' }));
  expect(ids(result.current.rows)).toEqual([3, 5]);
  expect(result.current.errors).toMatchObject([{ id }]);

  history.replaceState(null, '', '/?filter[nothing]=1');
  const linked = mount(makeOrders(), { url: true });
  expect(linked.seen.flat()).toEqual([]);
  expect(linked.result.current.errors).not.toEqual([]);
});

test('a base applies', () => {
  const base = unwrap(parseFilterText(order, 'total > 35'));
  expect(mount(makeOrders(), { base }).seen[0]).toEqual([3, 5]);
});

test('null items are left out, and a row that cannot be read is an error', () => {
  const orders = makeOrders();
  const { result, rerender } = mount([null, ...orders], { defaultValue: link('sort=total') });
  expect(result.current.count).toBe(5);
  Object.assign(orders[3]!, { total: 'twenty' });
  rerender(orders);
  expect(result.current).toMatchObject({ rows: [], errors: [{ code: 'source_failed' }] });
});

test('rows keep the order in which they came, whatever their ids, where the sort leaves them tied', () => {
  const rows = [{ id: 9, total: 1 }, { id: 'x', total: 2 }, { id: 9, total: 1 }, { total: 1 }, { id: 1, total: 1 }];
  const { result } = renderHook(() => useRowFilter(order, rows, { defaultValue: link('limit=4') }));
  expect(result.current.rows.map((row) => rows.indexOf(row))).toEqual([0, 1, 2, 3]);
  act(() => result.current.filter.setSort('total'));
  expect(result.current.rows.map((row) => rows.indexOf(row))).toEqual([0, 2, 3, 4]);
});

test('a row that was changed in place is read again from a new array', () => {
  const orders = makeOrders();
  const { result, rerender } = mount(orders, { defaultValue: link('sort=customer.name&limit=1') });
  orders[0]!.customer!.name = 'Abe';
  rerender([...orders]);
  expect(ids(result.current.rows)).toEqual([1]);
});

test('blank cells are empty, accents can be ignored, and a getter that throws is an error', () => {
  const rows = [
    { title: 'São', total: NaN },
    { title: 'Sao', total: '' },
    { title: 'Saó', total: 2n },
  ];
  const options = { ignoreAccents: true, defaultValue: link('q=sao&sort=total') };
  const { result, rerender } = renderHook((data: object[]) => useRowFilter(order, data, options), {
    initialProps: rows,
  });
  expect(result.current.rows).toEqual([rows[2], rows[0], rows[1]]);
  rerender([
    {
      get title(): string {
        throw new Error('Not loaded');
      },
    },
  ]);
  expect(result.current.errors).toMatchObject([{ code: 'source_failed' }]);
});

function Box({ filter }: { filter: Filter }) {
  const value = useValueInput(filter, filter.getForm().root.components[0]!.id);
  return value?.kind === 'typed' && <input {...value.typed.input} />;
}

test.each([
  ['after(placed, "1990-01-01")', ['1/1/30', '1/1/30x', '1/1/2039'], true],
  ['total > 0', ['<0', '<0.001'], true],
  ['total > 0', ['99999'], false],
])('under %s, whether %j waits for Enter: %s', async (condition, texts, waits) => {
  const orders = makeOrders();
  function Page() {
    const defaultValue = link(`filter=${encodeURIComponent(condition)}`);
    const { filter, count } = useRowFilter(order, orders, { defaultValue, locale: 'en-US' });
    return (
      <p title={String(count)}>
        <Box filter={filter} />
      </p>
    );
  }
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  render(<Page />);
  const input = screen.getByRole('textbox');
  const count = () => Number(input.parentElement!.title);
  const before = count();
  expect(before).toBeGreaterThan(0);
  act(() => input.focus());
  for (const value of texts) {
    fireEvent.change(input, { target: { value } });
    expect(count()).toBe(waits ? before : 0);
  }
  fireEvent.keyDown(input, { key: 'Enter' });
  act(() => void vi.advanceTimersByTime(0));
  expect(count()).toBe(0);
});

test('errors name a field by its label, in the rows and in the active filters', () => {
  const { result, filter } = mount(makeOrders(), { defaultValue: link('filter=between(total, 5000, 1)') });
  const message = 'Total: 5,000 is above 1. Put the lower first.';
  expect(result.current.errors).toMatchObject([{ message }]);
  expect(renderHook(() => useActiveFilters(filter)).result.current.filters).toMatchObject([{ error: message }]);
});
