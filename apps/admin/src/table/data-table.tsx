import {
  createColumnHelper,
  functionalUpdate,
  rowSortingFeature,
  tableFeatures,
  useTable,
} from '@tanstack/react-table';
import type { Resource, Row, RowOf } from 'filterform';
import { useFilterResults, useFilterState, type Filter } from 'filterform/react';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import { Pager } from './pager';

export interface Column<T> {
  /** The field that the column sorts by. One that starts with a colon does not sort. */
  readonly id: string;
  readonly header: string;
  readonly kind?: 'number' | 'name' | 'action';
  readonly cell: (row: T) => ReactNode;
}

interface DataTableProps<R extends Resource> {
  readonly filter: Filter<R>;
  readonly columns: readonly Column<RowOf<R>>[];
  readonly load?: readonly string[];
  readonly whenEmpty?: string;
}

const features = tableFeatures({ rowSortingFeature });
const helper = createColumnHelper<typeof features, Row>();
const NO_ROWS: Row[] = [];
const ARROWS = { asc: '↑', desc: '↓' };
const ORDERS = { asc: 'ascending', desc: 'descending' } as const;

/** The filter's form holds the sort and the page, and the source applies them. */
export function DataTable<R extends Resource>({
  filter,
  columns,
  load,
  whenEmpty = 'No rows match this filter.',
}: DataTableProps<R>): ReactElement {
  const { data, errors, isError, isFetching, isPlaceholderData, refetch } = useFilterResults<R, Row>(filter, { load });
  const sort = useFilterState(filter, (form) => form.sort);
  const sorting = useMemo(
    () => sort.map(({ field, direction }) => ({ id: field, desc: direction === 'desc' })),
    [sort],
  );
  const definitions = useMemo(
    () =>
      columns.map(({ id, header, kind, cell }) =>
        helper.accessor((row): unknown => row, {
          id,
          header,
          enableSorting: !id.startsWith(':'),
          sortDescFirst: kind === 'number',
          cell: ({ row }) => cell(row.original as RowOf<R>),
        }),
      ),
    [columns],
  );
  const table = useTable({
    features,
    columns: definitions,
    data: (data?.rows as Row[] | undefined) ?? NO_ROWS,
    getRowId: (row) => String(row.id),
    manualSorting: true,
    enableSortingRemoval: false,
    state: { sorting },
    onSortingChange: (change) =>
      filter.setSort(
        functionalUpdate(change, sorting).map(({ id, desc }) =>
          desc ? { field: id, direction: 'desc', nils: 'last' } : { field: id },
        ),
      ),
  });

  return (
    <div className="table">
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
      <div className="scroller" tabIndex={0} role="region" aria-label={filter.resource.pluralLabel}>
        <table aria-busy={isPlaceholderData || (!data && isFetching)}>
          <thead>
            <tr>
              {table.getFlatHeaders().map(({ id, column }, index) => {
                const order = column.getIsSorted();
                const { header, kind } = columns[index] as Column<unknown>;
                return (
                  <th key={id} className={kind} scope="col" aria-sort={order ? ORDERS[order] : undefined}>
                    {column.getCanSort() ? (
                      <button type="button" onClick={column.getToggleSortingHandler()}>
                        {header} {order && <span aria-hidden="true">{ARROWS[order]}</span>}
                      </button>
                    ) : (
                      <span className={kind === 'action' ? 'unseen' : undefined}>{header}</span>
                    )}
                  </th>
                );
              })}
            </tr>
          </thead>
          <tbody>
            {table.getRowModel().rows.map((row) => (
              <tr key={row.id}>
                {row.getAllCells().map((cell, index) => (
                  <td key={cell.id} className={columns[index]?.kind}>
                    <table.FlexRender cell={cell} />
                  </td>
                ))}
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
      {data && <Pager filter={filter} count={data.count ?? 0} />}
    </div>
  );
}
