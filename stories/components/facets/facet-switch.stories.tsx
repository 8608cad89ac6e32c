import { useRowFilter } from 'filterform/table';
import { FacetSwitch, ResultCount } from 'filterform/ui';
import { page, type Given, type Story } from '../../kit/page';
import { OrderTable } from '../../sample/order-table';
import { orders } from '../../sample/orders';

function Example({ order, props, options }: Given<typeof FacetSwitch>) {
  const { filter, rows } = useRowFilter(order, orders, options);
  return (
    <div style={{ display: 'flex', flexWrap: 'wrap', gap: 16 }}>
      <div style={{ width: 300 }}>
        <FacetSwitch filter={filter} {...props} />
      </div>
      <div style={{ flex: '1 1 320px', minWidth: 0, display: 'grid', alignContent: 'start', gap: 8 }}>
        <ResultCount filter={filter} />
        <OrderTable filter={filter} rows={rows} />
      </div>
    </div>
  );
}

export default {
  title: 'Facets/FacetSwitch',
  tags: ['autodocs'],
  ...page(Example, {
    of: 'FacetSwitch',
    args: { defaultValue: '', field: 'gift' },
    controls: { field: { control: false } },
  }),
};

export const Basic: Story = {};
