import type { AgEventType, CellEvent, ColDef, SortChangedEvent } from 'ag-grid-community';
import { AgGridReact } from 'ag-grid-react';
import { useFilterState } from 'filterform/react';
import { useRowFilter } from 'filterform/table';
import { FilterToolbar } from 'filterform/ui';
import { useMemo } from 'react';
import { columns } from './columns';
import { days, type Day } from './data';
import { day } from './schema';

// The rows arrive sorted, so the grid keeps their order and only shows the arrows.
const defaultColDef: ColDef<Day> = { comparator: () => 0, flex: 1, minWidth: 120 };

const isEnter = (event?: Event | null) => event instanceof KeyboardEvent && event.key === 'Enter';

export function Days() {
  const { filter, rows } = useRowFilter(day, days, { url: true });
  const sorters = useFilterState(filter, (form) => form.sort);
  const columnDefs = useMemo(() => {
    const directions = new Map(sorters.map(({ field, direction }) => [field, direction]));
    return columns.map((column) => ({ ...column, sort: directions.get(column.field ?? '') ?? null }));
  }, [sorters]);

  function onSortChanged({ api, source }: SortChangedEvent<Day>) {
    if (source !== 'uiColumnSorted') return;
    filter.setSort(api.getColumnState().flatMap(({ colId, sort }) => (sort ? { field: colId, direction: sort } : [])));
  }
  const filterByCell = ({ column, value }: CellEvent<AgEventType, Day>) => filter.filterBy(column.getColId(), value);

  return (
    <>
      <FilterToolbar filter={filter} />
      <AgGridReact
        rowData={rows}
        columnDefs={columnDefs}
        defaultColDef={defaultColDef}
        suppressMultiSort
        onSortChanged={onSortChanged}
        onCellDoubleClicked={filterByCell}
        onCellKeyDown={(cell) => 'column' in cell && isEnter(cell.event) && filterByCell(cell)}
      />
    </>
  );
}
