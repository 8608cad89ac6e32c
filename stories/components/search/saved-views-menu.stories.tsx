import { useRowFilter } from 'filterform/table';
import { FilterBar, SavedViewsMenu } from 'filterform/ui';
import { page, type Given, type Story } from '../../kit/page';
import { OrderTable } from '../../sample/order-table';
import { orders } from '../../sample/orders';

function Example({ order, props, options }: Given<typeof SavedViewsMenu>) {
  const { filter, rows } = useRowFilter(order, orders, options);
  return (
    <>
      <SavedViewsMenu filter={filter} {...props} />
      <FilterBar filter={filter} />
      <OrderTable filter={filter} rows={rows} />
    </>
  );
}

export default {
  title: 'Search and sort/SavedViewsMenu',
  tags: ['autodocs'],
  ...page(Example, {
    of: 'SavedViewsMenu',
    about: 'To keep views on a server, give it a `store` with `list`, `save` and `remove`.',
    args: { defaultValue: 'any_of(status, ["open", "paid"]) and total >= 100' },
  }),
};

export const Basic: Story = {};
