import { useRowFilter } from 'filterform/table';
import { FacetList, ResultCount } from 'filterform/ui';
import { oneOf, page, type Given, type Story } from '../../kit/page';
import { OrderTable } from '../../sample/order-table';
import { orders } from '../../sample/orders';

function Example({ order, props, options }: Given<typeof FacetList>) {
  const { filter, rows } = useRowFilter(order, orders, options);
  return (
    <div style={{ display: 'flex', flexWrap: 'wrap', gap: 16 }}>
      <div style={{ width: 300 }}>
        <FacetList filter={filter} {...props} />
      </div>
      <div style={{ flex: '1 1 320px', minWidth: 0, display: 'grid', alignContent: 'start', gap: 8 }}>
        <ResultCount filter={filter} />
        <OrderTable filter={filter} rows={rows} />
      </div>
    </div>
  );
}

export default {
  title: 'Facets/FacetList',
  tags: ['autodocs'],
  ...page(Example, {
    of: 'FacetList',
    about: 'Tick values, or point at one to exclude it.',
    args: { defaultValue: 'status == "paid"', field: 'status' },
    fixed: ['defaultFolded'],
    controls: { field: oneOf('status', 'customer', 'region') },
  }),
};

export const Basic: Story = {};

/** A relationship lists its records. With more than `limit`, there is a search box. */
export const RelatedRecords: Story = { args: { defaultValue: '', field: 'customer', limit: 4 } };

/** One value at a time. */
export const Radios: Story = { args: { multiple: false } };
