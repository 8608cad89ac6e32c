import { useRowFilter } from 'filterform/table';
import { FacetRange, ResultCount } from 'filterform/ui';
import { oneOf, page, type Given, type Story } from '../../kit/page';
import { OrderTable } from '../../sample/order-table';
import { orders } from '../../sample/orders';

function Example({ order, props, options }: Given<typeof FacetRange>) {
  const { filter, rows } = useRowFilter(order, orders, options);
  return (
    <div style={{ display: 'flex', flexWrap: 'wrap', gap: 16 }}>
      <div style={{ width: 300 }}>
        <FacetRange filter={filter} {...props} />
      </div>
      <div style={{ flex: '1 1 320px', minWidth: 0, display: 'grid', alignContent: 'start', gap: 8 }}>
        <ResultCount filter={filter} />
        <OrderTable filter={filter} rows={rows} />
      </div>
    </div>
  );
}

export default {
  title: 'Facets/FacetRange',
  tags: ['autodocs'],
  ...page(Example, {
    of: 'FacetRange',
    args: { defaultValue: 'between(total, 100, 400)', field: 'total' },
    fixed: ['defaultFolded'],
    controls: { field: oneOf('total', 'placed', 'with_tax') },
  }),
};

export const Basic: Story = {};

/** A date field has a calendar at each end. */
export const Dates: Story = { args: { defaultValue: '', field: 'placed' } };
