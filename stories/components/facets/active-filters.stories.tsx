import { useRowFilter } from 'filterform/table';
import { ActiveFilters, FacetList } from 'filterform/ui';
import { page, type Given, type Story } from '../../kit/page';
import { OrderTable } from '../../sample/order-table';
import { orders } from '../../sample/orders';

function Example({ order, props, options }: Given<typeof ActiveFilters>) {
  const { filter, rows } = useRowFilter(order, orders, options);
  return (
    <>
      <ActiveFilters filter={filter} {...props} />
      <FacetList filter={filter} field="status" />
      <OrderTable filter={filter} rows={rows} />
    </>
  );
}

export default {
  title: 'Facets/ActiveFilters',
  tags: ['autodocs'],
  ...page(Example, {
    of: 'ActiveFilters',
    args: { defaultValue: 'any_of(status, ["open", "paid"]) and total >= 100' },
  }),
};

export const Basic: Story = {};
