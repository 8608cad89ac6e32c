// A sortable, paged table for any TanStack Table instance. It knows nothing of filters.

import { flexRender, type Cell, type Column, type Table } from '@tanstack/react-table';
import { ArrowDown, ArrowUp, ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from './button';
import { CellMenu } from './cell-menu';

const ARIA_SORT = { asc: 'ascending', desc: 'descending' } as const;

interface DataTableProps<Row> {
  table: Table<Row>;
  /** Shown after each column's name. */
  headerAction: (column: Column<Row>) => ReactNode;
  onPickCell: (cell: Cell<Row, unknown>, exclude: boolean) => void;
}

export function DataTable<Row>({ table, headerAction, onPickCell }: DataTableProps<Row>) {
  const { rows } = table.getRowModel();
  return (
    <>
      <div className="overflow-x-auto rounded-lg border">
        <table className="w-full text-sm tabular-nums">
          <thead>
            <tr>
              {table.getFlatHeaders().map(({ id, column, getContext }) => {
                const sorted = column.getIsSorted();
                return (
                  <th key={id} aria-sort={sorted ? ARIA_SORT[sorted] : undefined} className="h-11 px-2 font-medium">
                    <div className="flex items-center">
                      <Button onClick={column.getToggleSortingHandler()}>
                        {flexRender(column.columnDef.header, getContext())}
                        {sorted && (sorted === 'asc' ? <ArrowUp /> : <ArrowDown />)}
                      </Button>
                      {headerAction(column)}
                    </div>
                  </th>
                );
              })}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={row.id} className="border-t hover:bg-muted/50">
                {row.getVisibleCells().map((cell) => (
                  <td key={cell.id} className="px-2 py-1">
                    <CellMenu onPick={(exclude) => onPickCell(cell, exclude)}>
                      {flexRender(cell.column.columnDef.cell, cell.getContext())}
                    </CellMenu>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
        {rows.length === 0 && <p className="border-t p-10 text-center text-sm text-muted-foreground">No results.</p>}
      </div>
      <Pages table={table} />
    </>
  );
}

function Pages<Row>({ table }: { table: Table<Row> }) {
  return (
    <nav aria-label="Pages" className="flex items-center justify-end gap-2 text-sm">
      <span className="mr-2 text-muted-foreground">
        Page {table.getState().pagination.pageIndex + 1} of {Math.max(table.getPageCount(), 1)}
      </span>
      <Button
        variant="outline"
        aria-label="Previous page"
        disabled={!table.getCanPreviousPage()}
        onClick={table.previousPage}
      >
        <ChevronLeft />
      </Button>
      <Button variant="outline" aria-label="Next page" disabled={!table.getCanNextPage()} onClick={table.nextPage}>
        <ChevronRight />
      </Button>
    </nav>
  );
}
