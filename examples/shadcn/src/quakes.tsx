import { getCoreRowModel, useReactTable } from '@tanstack/react-table';
import { useRowFilter, useTableState } from 'filterform/table';
import { FieldFilter, FilterToolbar } from 'filterform/ui';
import { columns } from './columns';
import { DataTable } from './components/data-table';
import { quakes } from './data';
import { quake } from './schema';

export function Quakes() {
  const { filter, rows, count } = useRowFilter(quake, quakes, { url: true });
  const table = useReactTable({
    columns,
    data: rows,
    rowCount: count,
    getRowId: (row) => row.id,
    getCoreRowModel: getCoreRowModel(),
    ...useTableState(filter),
  });
  return (
    <>
      <FilterToolbar filter={filter} />
      <DataTable
        table={table}
        headerAction={(column) => <FieldFilter filter={filter} field={column.id} />}
        onPickCell={(cell, exclude) => filter.filterBy(cell.column.id, cell.getValue(), { exclude })}
      />
    </>
  );
}
