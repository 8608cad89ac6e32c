import { createColumnHelper } from '@tanstack/react-table';
import { Badge } from './components/badge';
import { NETWORKS, type Quake } from './data';

const column = createColumnHelper<Quake>();
const time = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export const columns = [
  column.accessor('place', { header: 'Place', cell: (cell) => <span className="font-medium">{cell.getValue()}</span> }),
  column.accessor('time', { header: 'Time', cell: (cell) => time.format(cell.getValue()) }),
  column.accessor('magnitude', { header: 'Magnitude', cell: (cell) => cell.getValue().toFixed(2) }),
  column.accessor('depth', { header: 'Depth', cell: (cell) => `${cell.getValue().toFixed(1)} km` }),
  column.accessor('kind', { header: 'Kind', cell: (cell) => <Badge>{cell.getValue()}</Badge> }),
  column.accessor('network', { header: 'Network', cell: (cell) => NETWORKS[cell.getValue()] }),
  column.accessor('felt', { header: 'Felt by', cell: (cell) => cell.getValue() ?? '–' }),
];
