'use client';
// A filter's sort and page, in the shape of TanStack Table's options.
import { toPage } from '@filterform/core/internal';
import { createFilterForm, setSort, toQuery, type FilterForm, type Resource } from 'filterform';
import { useFilterSettings, useFilterState, type Filter } from 'filterform/react';
import { useMemo } from 'react';
import { columnsOfField, fieldOfColumn } from './column-ids';

type Sorting = { id: string; desc: boolean }[];
type Pagination = { pageIndex: number; pageSize: number };
type Updater<T> = T | ((old: T) => T);

/** Options for TanStack Table 8 or 9. The filter holds the sort and the page, and its source applies them. */
export interface TableState {
  readonly state: { readonly sorting: Sorting; readonly pagination: Pagination };
  readonly onSortingChange: (change: Updater<Sorting>) => void;
  readonly onPaginationChange: (change: Updater<Pagination>) => void;
  readonly manualSorting: true;
  readonly manualPagination: true;
  readonly manualFiltering: true;
}

/** The page size of a filter that has no pages. With `Infinity`, a table would count no pages instead of one. */
export const EVERY_ROW = Number.MAX_SAFE_INTEGER;

const updated = <T extends object>(change: Updater<T>, old: T): T =>
  typeof change === 'function' ? change(old) : change;

function paginationOf(resource: Resource, page: FilterForm['page']): Pagination {
  // A link may ask for more than the resource allows, and some grids throw on that.
  const pageSize = Math.min(toPage(resource, page)?.limit || EVERY_ROW, resource.page.maxLimit || EVERY_ROW);
  return { pageIndex: Math.floor((page.offset ?? 0) / pageSize) || 0, pageSize };
}

function changePage(filter: Filter, change: Updater<Pagination>): void {
  const { resource, page } = filter.getForm();
  const before = paginationOf(resource, page);
  const { pageIndex, pageSize } = updated(change, before);
  if (pageSize >= EVERY_ROW && before.pageSize === EVERY_ROW) return;
  const limit = Math.min(pageSize, resource.page.maxLimit ?? EVERY_ROW);
  const offset = Math.max(0, pageIndex) * limit || undefined;
  // A size that the schema gives stays out of links.
  const keepsSize = limit === before.pageSize && limit === toPage(resource, { ...page, offset })?.limit;
  filter.setPage(keepsSize ? { offset } : { limit, offset });
}

/**
 * A field may go by several column ids, and there is no telling which one the table has. So each is listed, the
 * likeliest first, and the table passes over those that it does not know.
 */
function sortingOf(resource: Resource, sort: FilterForm['sort']): Sorting {
  const columns = sort.map(({ field, direction }) =>
    columnsOfField(resource, field).map((id) => ({ id, desc: direction === 'desc' })),
  );
  return [...columns.flatMap((ids) => ids.slice(0, 1)), ...columns.flatMap((ids) => ids.slice(1))];
}

function changeSort(filter: Filter, change: Updater<Sorting>, canPlaceNils: boolean): void {
  const form = filter.getForm();
  const { resource, sort } = form;
  const fieldOf = (id: string): string => fieldOfColumn(resource, id) ?? id;
  const spelled = (seen: Sorting): Sorting =>
    sort.map(({ field, direction }) => ({
      id: seen.findLast(({ id }) => fieldOf(id) === field)?.id ?? field,
      desc: direction === 'desc',
    }));
  // A first try shows the id of the column that was clicked, by which the table must find it in the old sort.
  const next = updated(change, spelled(updated(change, spelled([]))));
  const sorters = next.map(({ id, desc }) => {
    const field = fieldOf(id);
    const direction = desc ? 'desc' : 'asc';
    const old = sort.find((sorter) => sorter.field === field);
    if (old?.direction === direction) return old;
    // Nil sorts as the largest value, but nobody clicks a header to see a page of blanks.
    const nils = desc && canPlaceNils && resource.fields.get(field)?.allowNil !== false ? 'last' : undefined;
    return { ...old, field, direction, nils } as const;
  });
  const checked = toQuery(setSort(createFilterForm(resource), sorters));
  if (checked.ok) filter.setSort(sorters);
  // A click on a header must not leave the user with a filter that they cannot mend.
  else
    console.error(
      `This column cannot sort: give it a field's name as its id, or enableSorting: false.`,
      checked.errors,
    );
}

/**
 * Sorting and paging for TanStack Table, with any source: spread it into the table's options.
 *
 * @example
 * import { getCoreRowModel, useReactTable } from '@tanstack/react-table';
 *
 * const { filter, rows, count } = useRowFilter(order, orders);
 * const options = { data: rows, columns: [{ accessorKey: 'total' }], rowCount: count, ...useTableState(filter) };
 * const table = useReactTable({ ...options, getCoreRowModel: getCoreRowModel() });
 */
export function useTableState(filter: Filter): TableState {
  const sort = useFilterState(filter, (form) => form.sort);
  const { pageIndex, pageSize } = useFilterState(filter, (form) => paginationOf(form.resource, form.page));
  const canPlaceNils = useFilterSettings(filter).capabilities.nilSort !== false;
  const sorting = useMemo(() => sortingOf(filter.resource, sort), [filter, sort]);
  const pagination = useMemo(() => ({ pageIndex, pageSize }), [pageIndex, pageSize]);
  return useMemo(
    () => ({
      state: { sorting, pagination },
      onSortingChange: (change) => changeSort(filter, change, canPlaceNils),
      onPaginationChange: (change) => changePage(filter, change),
      manualSorting: true,
      manualPagination: true,
      manualFiltering: true,
    }),
    [filter, sorting, pagination, canPlaceNils],
  );
}
