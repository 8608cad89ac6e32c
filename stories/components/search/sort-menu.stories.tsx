import { useRowFilter } from 'filterform/table';
import { SortMenu } from 'filterform/ui';
import { page, type Given, type Story } from '../../kit/page';
import { OrderTable } from '../../sample/order-table';
import { orders } from '../../sample/orders';

function Example({ order, props, options }: Given<typeof SortMenu>) {
  const { filter, rows } = useRowFilter(order, orders, options);
  return (
    <>
      <SortMenu filter={filter} {...props} />
      <OrderTable filter={filter} rows={rows} />
    </>
  );
}

export default {
  title: 'Search and sort/SortMenu',
  tags: ['autodocs'],
  ...page(Example, {
    of: 'SortMenu',
    args: {
      defaultValue: 'sort=-total',
      orders: [
        { label: 'Largest', sort: '-total' },
        { label: 'Newest', sort: '-placed' },
        { label: 'Customer', sort: 'customer.name,-total' },
      ],
    },
    controls: { orders: { control: 'object' } },
  }),
};

export const Basic: Story = {};
