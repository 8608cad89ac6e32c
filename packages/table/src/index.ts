export { useDataGridState, type DataGridState } from './use-data-grid-state';
export { useRowFilter, type RowFilter, type RowFilterOptions } from './use-row-filter';
export { useTableState, type TableState } from './use-table-state';
