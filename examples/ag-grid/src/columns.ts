import type { ColDef } from 'ag-grid-community';
import type { Day } from './data';

function measure(field: keyof Day, unit: string): ColDef<Day> {
  return { field, type: 'numericColumn', valueFormatter: ({ value }) => `${value.toFixed(1)} ${unit}` };
}

export const columns: ColDef<Day>[] = [
  { field: 'date' },
  { field: 'weather' },
  measure('high', '°C'),
  measure('low', '°C'),
  measure('rain', 'mm'),
  measure('wind', 'm/s'),
];
