// A plain table. Yours can be any table or grid.
import { formatValue } from 'filterform/headless';
import { useFormatOptions, type Filter } from 'filterform/react';
import type { ReactNode } from 'react';
import type { orders } from './orders';

const COLUMNS = ['id', 'customer', 'status', 'placed', 'total'] as const;

interface OrderTableProps {
  filter: Filter;
  rows: typeof orders;
  /** Draws a column's heading. */
  heading?: (field: (typeof COLUMNS)[number], label: string) => ReactNode;
}

export function OrderTable({ filter, rows, heading = (_, label) => label }: OrderTableProps) {
  const format = useFormatOptions(filter);
  const { fields, relationships } = filter.resource;
  return (
    <div className="orders" tabIndex={0} role="group" aria-label={filter.resource.pluralLabel}>
      <style>{`
        .orders { overflow-x: auto }
        .orders table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums }
        .orders :is(th, td) { padding: 7px 12px; border-bottom: 1px solid var(--ff-border); text-align: start; white-space: nowrap }
        .orders th { background: var(--ff-bg-subtle); color: var(--ff-text-muted); font-weight: 500 }
        .orders :is(th, td):last-child { text-align: end }
      `}</style>
      <table>
        <thead>
          <tr>
            {COLUMNS.map((name) => (
              <th key={name}>{heading(name, (fields.get(name) ?? relationships.get(name))!.label)}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.id}>
              {COLUMNS.map((name) => (
                <td key={name}>
                  {name === 'customer' ? row.customer.name : formatValue(fields.get(name)!, row[name], format)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
