import { useRowFilter } from 'filterform/table';
import { FacetPanel, ResultCount } from 'filterform/ui';
import { page, type Given, type Story } from '../../kit/page';
import { OrderTable } from '../../sample/order-table';
import { orders } from '../../sample/orders';

function Example({ order, props, options }: Given<typeof FacetPanel>) {
  const { filter, rows } = useRowFilter(order, orders, options);
  return (
    <div style={{ display: 'flex', flexWrap: 'wrap', gap: 16 }}>
      <div style={{ width: 300 }}>
        <FacetPanel filter={filter} {...props} />
      </div>
      <div style={{ flex: '1 1 320px', minWidth: 0, display: 'grid', alignContent: 'start', gap: 8 }}>
        <ResultCount filter={filter} />
        <OrderTable filter={filter} rows={rows} />
      </div>
    </div>
  );
}

export default {
  title: 'Facets/FacetPanel',
  tags: ['autodocs'],
  ...page(Example, {
    of: 'FacetPanel',
    about: 'Facets edit the same filter as chips do, and each counts under the others’ choices.',
    args: { defaultValue: 'limit=12', fields: ['status', 'total', 'gift'] },
    controls: { fields: { control: 'check', options: ['status', 'customer', 'total', 'placed', 'gift'] } },
  }),
};

export const Basic: Story = {};
