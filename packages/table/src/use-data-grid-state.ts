'use client';
// A filter's sort and page, in the shape of the props of MUI's DataGrid.
import { useFilterState, type Filter } from 'filterform/react';
import { useMemo } from 'react';
import { EVERY_ROW, useTableState } from './use-table-state';

type SortModel = readonly { field: string; sort: 'asc' | 'desc' | null | undefined }[];
type PaginationModel = { page: number; pageSize: number };

/** Props for DataGrid, whose columns' `field`s are the schema's names. The filter holds the sort and the page. */
export interface DataGridState {
  readonly sortingMode: 'server';
  readonly sortModel: SortModel;
  readonly onSortModelChange: (model: SortModel) => void;
  readonly paginationMode: 'server';
  readonly paginationModel: PaginationModel;
  readonly onPaginationModelChange: (model: PaginationModel) => void;
}

/** DataGrid's page size for "all rows". */
const ALL = -1;

/** Sorting and paging for MUI's DataGrid, with any source: spread it into the grid's props. */
export function useDataGridState(filter: Filter): DataGridState {
  const { state, onSortingChange, onPaginationChange } = useTableState(filter);
  const { pageIndex, pageSize } = state.pagination;
  // The free grid drops every sorter but the first, so it is told of no other.
  const { field, direction } = useFilterState(filter, ({ sort }) => ({
    field: sort[0]?.field,
    direction: sort[0]?.direction,
  }));
  // The grid turns back to its first page whenever it is given another array.
  const sortModel = useMemo(() => (field ? [{ field, sort: direction }] : []), [field, direction]);
  const paginationModel = useMemo(
    () => ({ page: pageIndex, pageSize: pageSize === EVERY_ROW ? ALL : pageSize }),
    [pageIndex, pageSize],
  );
  return {
    sortingMode: 'server',
    sortModel,
    onSortModelChange: (model) =>
      onSortingChange(model.flatMap((item) => (item.sort ? { id: item.field, desc: item.sort === 'desc' } : []))),
    paginationMode: 'server',
    paginationModel,
    onPaginationModelChange: (model) =>
      onPaginationChange({ pageIndex: model.page, pageSize: model.pageSize === ALL ? EVERY_ROW : model.pageSize }),
  };
}
