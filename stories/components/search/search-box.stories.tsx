import { useRowFilter } from 'filterform/table';
import { SearchBox } from 'filterform/ui';
import { page, type Given, type Story } from '../../kit/page';
import { OrderTable } from '../../sample/order-table';
import { orders } from '../../sample/orders';

function Example({ order, props, options }: Given<typeof SearchBox>) {
  const { filter, rows } = useRowFilter(order, orders, options);
  return (
    <>
      <SearchBox filter={filter} {...props} />
      <OrderTable filter={filter} rows={rows} />
    </>
  );
}

export default {
  title: 'Search and sort/SearchBox',
  tags: ['autodocs'],
  ...page(Example, {
    of: 'SearchBox',
    about: 'It looks in the fields that the schema lists under `search`. Try `farm`.',
    args: { shortcut: '/' },
  }),
};

export const Basic: Story = {};
