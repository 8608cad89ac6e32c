import { useRowFilter } from 'filterform/table';
import { FacetDrawer, FacetList, FacetRange } from 'filterform/ui';
import { page, type Given, type Story } from '../../kit/page';
import { OrderTable } from '../../sample/order-table';
import { orders } from '../../sample/orders';

function Example({ order, props, options }: Given<typeof FacetDrawer>) {
  const { filter, rows } = useRowFilter(order, orders, options);
  return (
    <>
      <FacetDrawer filter={filter} {...props}>
        <FacetList filter={filter} field="status" />
        <FacetList filter={filter} field="customer" defaultFolded />
        <FacetRange filter={filter} field="total" />
      </FacetDrawer>
      <OrderTable filter={filter} rows={rows} />
    </>
  );
}

export default {
  title: 'Facets/FacetDrawer',
  tags: ['autodocs'],
  ...page(Example, { of: 'FacetDrawer', args: { defaultValue: 'status == "paid"' } }),
};

export const Basic: Story = {};
