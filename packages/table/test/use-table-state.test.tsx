// @vitest-environment happy-dom
import * as nine from '@tanstack/react-table';
import { act, cleanup, renderHook, waitFor } from '@testing-library/react';
import { createMemorySource } from 'filterform/memory';
import { useFilterForm, useFilterResults } from 'filterform/react';
import { useRowFilter, useTableState } from 'filterform/table';
import * as eight from 'react-table-8';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { ids, link, makeOrders, order, type Order } from './orders';

afterEach(() => {
  cleanup();
  vi.restoreAllMocks();
});

const orders = makeOrders();
const columns = [
  { accessorKey: 'title' },
  { accessorKey: 'total' },
  { id: 'luck', accessorFn: () => 7 },
  { id: 'customer.id', accessorFn: (row: Order) => row.customer?.id },
  { id: 'customer_name', accessorFn: (row: Order) => row.customer?.name },
];
const features = nine.tableFeatures({
  rowSortingFeature: nine.rowSortingFeature,
  rowPaginationFeature: nine.rowPaginationFeature,
});

function useEight(defaultValue: unknown) {
  const { filter, rows, count } = useRowFilter(order, orders, { defaultValue });
  const getCoreRowModel = eight.getCoreRowModel<Order>();
  const table = eight.useReactTable({
    data: rows,
    columns,
    rowCount: count,
    ...useTableState(filter),
    getCoreRowModel,
  });
  return { filter, table, shown: ids(table.getRowModel().rows.map((row) => row.original)) };
}

function useNine(defaultValue: unknown) {
  const { filter, rows, count } = useRowFilter(order, orders, { defaultValue });
  const table = nine.useTable({ features, data: rows, columns, rowCount: count, ...useTableState(filter) });
  return { filter, table, shown: ids(table.getRowModel().rows.map((row) => row.original)) };
}

describe.each([
  [8, useEight],
  [9, useNine],
])('TanStack Table %i', (_, useVersion) => {
  function mount(defaultValue?: unknown) {
    const { result } = renderHook(() => useVersion(defaultValue));
    const column = (id: string) => result.current.table.getColumn(id)!;
    const sorted = () => result.current.filter.getForm().sort.map(({ field, direction }) => `${field} ${direction}`);
    return { result, column, sorted };
  }

  test('a header sorts one way, the other way, and not at all', () => {
    const { result, column } = mount();
    const turns = [1, 2, 3].map(() => {
      act(() => column('title').toggleSorting());
      return [column('title').getIsSorted(), result.current.shown.join('')];
    });
    expect(turns).toEqual([
      ['asc', '52431'],
      ['desc', '13425'],
      [false, '12345'],
    ]);
  });

  test.each(['customer_name', 'customer.id'])('the column %s sorts by a related field, beside another', (id) => {
    const field = id.replace('_', '.');
    const { column, sorted } = mount(link(`sort=-${field}`));
    expect(column(id).getIsSorted()).toBe('desc');
    act(() => column('title').toggleSorting(false, true));
    act(() => column(id).toggleSorting(false, true));
    expect(sorted()).toEqual([`${field} asc`, 'title asc']);
  });

  test('empty cells come last either way', () => {
    const { result, column } = mount();
    for (const desc of [true, false]) {
      act(() => column('customer_name').toggleSorting(desc));
      expect(result.current.shown.at(-1)).toBe(4);
    }
  });

  test('a column that is no field leaves the filter valid, and says why', () => {
    const complaints = vi.spyOn(console, 'error').mockImplementation(() => undefined);
    const { column, sorted } = mount(link('sort=title'));
    act(() => column('luck').toggleSorting());
    expect(sorted()).toEqual(['title asc']);
    expect(JSON.stringify(complaints.mock.calls)).toContain('luck');
  });

  test('pages turn and change size, and a search goes back to the first', () => {
    const { result } = mount(link('limit=2'));
    expect(result.current.table.getPageCount()).toBe(3);
    act(() => result.current.table.nextPage());
    expect(result.current.shown).toEqual([3, 4]);
    act(() => result.current.filter.setSearch('a'));
    expect(result.current.table.getCanPreviousPage()).toBe(false);
    act(() => result.current.table.setPageSize(3));
    act(() => result.current.table.lastPage());
    expect(result.current.shown).toEqual([4, 5]);
  });

  test('without a page size there is one page of every row', () => {
    const { result } = mount();
    expect([result.current.table.getPageCount(), result.current.table.getCanNextPage()]).toEqual([1, false]);
    act(() => result.current.table.setPageSize(2));
    expect(result.current.shown).toEqual([1, 2]);
  });
});

test('it drives any source', async () => {
  const source = createMemorySource(order, orders);
  const { result } = renderHook(() => {
    const filter = useFilterForm(order, { source });
    return { rows: useFilterResults(filter).data?.rows ?? [], options: useTableState(filter) };
  });
  act(() => result.current.options.onSortingChange([{ id: 'total', desc: true }]));
  act(() => result.current.options.onPaginationChange({ pageIndex: 1, pageSize: 2 }));
  await waitFor(() => expect(ids(result.current.rows)).toEqual([1, 4]));
});
