import { useRowFilter } from 'filterform/table';
import { FacetTree, ResultCount } from 'filterform/ui';
import { page, type Given, type Story } from '../../kit/page';
import { OrderTable } from '../../sample/order-table';
import { orders } from '../../sample/orders';

function Example({ order, props, options }: Given<typeof FacetTree>) {
  const { filter, rows } = useRowFilter(order, orders, options);
  return (
    <div style={{ display: 'flex', flexWrap: 'wrap', gap: 16 }}>
      <div style={{ width: 300 }}>
        <FacetTree filter={filter} {...props} />
      </div>
      <div style={{ flex: '1 1 320px', minWidth: 0, display: 'grid', alignContent: 'start', gap: 8 }}>
        <ResultCount filter={filter} />
        <OrderTable filter={filter} rows={rows} />
      </div>
    </div>
  );
}

export default {
  title: 'Facets/FacetTree',
  tags: ['autodocs'],
  ...page(Example, {
    of: 'FacetTree',
    args: { defaultValue: 'any_of(region, ["Europe > France"])', field: 'region' },
    fixed: ['defaultFolded'],
    controls: { field: { control: false } },
  }),
};

export const Basic: Story = {};
