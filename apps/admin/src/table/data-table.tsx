import {
  createColumnHelper,
  rowPaginationFeature,
  rowSortingFeature,
  tableFeatures,
  useTable,
} from '@tanstack/react-table';
import type { Resource, Row, RowOf } from 'filterform';
import { useFilterResults, type Filter } from 'filterform/react';
import { useTableState } from 'filterform/table';
import { FieldFilter } from 'filterform/ui';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import { CellMenu } from './cell-menu';
import { Pager } from './pager';

export interface Column<T> {
  /** The field that the column sorts by. One that starts with a colon neither sorts nor filters. */
  readonly id: string;
  /** The field that it filters by, if that is another. */
  readonly field?: string;
  /** What "filter by this cell" takes, if not that field and the row's member of its name. */
  readonly filterBy?: (row: T) => readonly [field: string, value: unknown];
  readonly header: string;
  readonly kind?: 'number' | 'name' | 'code' | 'action';
  readonly cell: (row: T) => ReactNode;
}

interface DataTableProps<R extends Resource> {
  readonly filter: Filter<R>;
  readonly columns: readonly Column<RowOf<R>>[];
  readonly load?: readonly string[];
  readonly whenEmpty?: string;
  /** A failure of the page's own, to show with the table's. */
  readonly problem?: string;
}

const features = tableFeatures({ rowPaginationFeature, rowSortingFeature });
const helper = createColumnHelper<typeof features, Row>();
const NO_ROWS: Row[] = [];
const ARROWS = { asc: '↑', desc: '↓' };
const ORDERS = { asc: 'ascending', desc: 'descending' } as const;

const isField = ({ id }: { readonly id: string }): boolean => !id.startsWith(':');

/** The filter's form holds the sort and the page, and the source applies them. */
export function DataTable<R extends Resource>({
  filter,
  columns,
  load,
  problem,
  whenEmpty = 'No rows match this filter.',
}: DataTableProps<R>): ReactElement {
  const { data, errors, isError, isFetching, isPlaceholderData, refetch } = useFilterResults<R, Row>(filter, { load });
  const tableState = useTableState(filter);
  const definitions = useMemo(
    () =>
      columns.map(({ id, header, kind, cell }) =>
        helper.accessor((row): unknown => row, {
          id,
          header,
          enableSorting: isField({ id }),
          sortDescFirst: kind === 'number',
          cell: ({ row }) => cell(row.original as RowOf<R>),
        }),
      ),
    [columns],
  );
  const table = useTable({
    features,
    columns: definitions,
    data: data?.rows ?? NO_ROWS,
    getRowId: (row) => String(row.id),
    rowCount: data?.count ?? 0,
    enableSortingRemoval: false,
    ...tableState,
  });
  const isStale = isPlaceholderData || errors.length > 0;
  const firstField = columns.findIndex(isField);

  return (
    <div className="table">
      <div className="scroller" tabIndex={0} role="region" aria-label={filter.resource.pluralLabel}>
        <table aria-busy={isPlaceholderData || (!data && isFetching)}>
          <thead>
            <tr>
              {table.getFlatHeaders().map(({ id, column }, index) => {
                const order = column.getIsSorted();
                const { header, kind, field = id } = columns[index] as Column<RowOf<R>>;
                return (
                  <th key={id} className={kind} scope="col" aria-sort={order ? ORDERS[order] : undefined}>
                    {column.getCanSort() ? (
                      <div>
                        <button type="button" className="sort" onClick={column.getToggleSortingHandler()}>
                          {header} {order && <span aria-hidden="true">{ARROWS[order]}</span>}
                        </button>
                        <FieldFilter filter={filter} field={field} />
                      </div>
                    ) : (
                      <span className={kind === 'action' ? 'unseen' : undefined}>{header}</span>
                    )}
                  </th>
                );
              })}
            </tr>
          </thead>
          <tbody className={isStale ? 'ff-stale' : undefined}>
            {table.getRowModel().rows.map((row, rowIndex) => (
              <tr key={row.id}>
                {row.getAllCells().map((cell, index) => {
                  const column = columns[index] as Column<RowOf<R>>;
                  const { id, field: own = id, header, kind } = column;
                  const [field, value] = column.filterBy?.(row.original as RowOf<R>) ?? [own, row.original[own]];
                  return (
                    <td key={cell.id} className={kind}>
                      <div>
                        <table.FlexRender cell={cell} />
                      </div>
                      {isField(column) && (
                        <CellMenu {...{ filter, header, field, value }} isTabStop={!rowIndex && index === firstField} />
                      )}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
        {!data && isFetching && (
          <p className="blank muted">Loading… The first start takes a moment to fill the database.</p>
        )}
        {data?.rows.length === 0 && (
          <p className="blank muted">{data.count ? 'This page is past the last row.' : whenEmpty}</p>
        )}
      </div>
      {/* Under the rows, so that they stay where they are when a message comes. */}
      {errors[0] && (
        <p className="notice problem" role="alert">
          {errors[0].message} {data && !isError && 'These rows are for the last valid filter.'}
          {isError && (
            <button type="button" className="button" onClick={() => void refetch()}>
              Retry
            </button>
          )}
        </p>
      )}
      {problem && (
        <p className="notice problem" role="alert">
          {problem}
        </p>
      )}
      {data && <Pager table={table} {...tableState.state.pagination} count={data.count ?? 0} isStale={isStale} />}
    </div>
  );
}
