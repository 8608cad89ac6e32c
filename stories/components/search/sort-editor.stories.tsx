import { useRowFilter } from 'filterform/table';
import { SortEditor } from 'filterform/ui';
import { page, type Given, type Story } from '../../kit/page';
import { OrderTable } from '../../sample/order-table';
import { orders } from '../../sample/orders';

function Example({ order, props, options }: Given<typeof SortEditor>) {
  const { filter, rows } = useRowFilter(order, orders, options);
  return (
    <>
      <SortEditor filter={filter} {...props} />
      <OrderTable filter={filter} rows={rows} />
    </>
  );
}

export default {
  title: 'Search and sort/SortEditor',
  tags: ['autodocs'],
  ...page(Example, {
    of: 'SortEditor',
    about: 'Users sort by several fields, related ones too.',
    args: { defaultValue: 'sort=customer.name,-total' },
  }),
};

export const Basic: Story = {};
