import { useRowFilter } from 'filterform/table';
import { FilterToolbar } from 'filterform/ui';
import { page, type Given, type Story } from '../../kit/page';
import { OrderTable } from '../../sample/order-table';
import { orders } from '../../sample/orders';

function Example({ order, props, options }: Given<typeof FilterToolbar>) {
  const { filter, rows } = useRowFilter(order, orders, options);
  return (
    <>
      <FilterToolbar filter={filter} {...props} />
      <OrderTable filter={filter} rows={rows} />
    </>
  );
}

export default {
  title: 'Filters/FilterToolbar',
  tags: ['autodocs'],
  ...page(Example, {
    of: 'FilterToolbar',
    about: 'Start with this one: it is the other filter components in one. Its three views edit the same filter.',
    args: {
      defaultValue: 'any_of(status, ["open", "paid"]) and total >= 100',
      apply: 'live',
      rememberMode: false,
      shortcuts: true,
    },
    fixed: ['mode'],
  }),
};

export const Basic: Story = {};

/** `defaultMode` chooses the view to start in. */
export const AsBuilder: Story = {
  args: {
    defaultMode: 'builder',
    shortcuts: false,
    defaultValue:
      'any_of(status, ["open", "paid"]) and total >= 100 and (gift == true or within(placed, %{unit: "day", last: 30}))',
  },
};

/** Chips alone, with named orders and no saved views. */
export const Minimal: Story = {
  args: {
    modes: ['chips'],
    savedViews: false,
    shortcuts: false,
    orders: [
      { label: 'Newest', sort: '-placed' },
      { label: 'Largest', sort: '-total' },
    ],
  },
};
