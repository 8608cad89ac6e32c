import { addPredicate, createFilterForm, toSearchParams } from 'filterform';
import type { ReactElement } from 'react';
import { RecordsPage } from '../records-page';
import { Link } from '../router';
import { schema, type Airport } from '../schema';
import { dayCell, numberCell } from '../table/cells';
import type { Column } from '../table/data-table';
import { usePageFilter } from '../use-page-filter';

function strikesLink({ id, name }: Airport): ReactElement {
  const form = addPredicate(createFilterForm(schema.strike), { field: 'airport', value: id });
  return <Link href={`/?${String(toSearchParams(form))}`}>{name}</Link>;
}

const LOAD = ['strike_count', 'damaging_count', 'total_cost', 'last_strike'];

const COLUMNS: readonly Column<Airport>[] = [
  { id: 'name', header: 'Name', kind: 'name', cell: strikesLink },
  { id: 'state', header: 'State', cell: ({ state }) => state },
  { id: 'last_strike', header: 'Last strike', cell: (airport) => dayCell(airport.last_strike) },
  { id: 'strike_count', header: 'Total strikes', kind: 'number', cell: (airport) => numberCell(airport.strike_count) },
  {
    id: 'damaging_count',
    header: 'Damaging strikes',
    kind: 'number',
    cell: (airport) => numberCell(airport.damaging_count),
  },
  {
    id: 'total_cost',
    header: 'Total cost',
    kind: 'number',
    cell: (airport) => numberCell(airport.total_cost, { before: '$' }),
  },
];

export function AirportsPage(): ReactElement {
  return (
    <RecordsPage
      title="Airports"
      filter={usePageFilter(schema.airport, '-strike_count')}
      columns={COLUMNS}
      load={LOAD}
    />
  );
}
