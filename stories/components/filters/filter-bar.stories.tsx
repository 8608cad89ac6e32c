import { useRowFilter } from 'filterform/table';
import { FilterBar } from 'filterform/ui';
import { page, type Given, type Story } from '../../kit/page';
import { OrderTable } from '../../sample/order-table';
import { orders } from '../../sample/orders';

function Example({ order, props, options }: Given<typeof FilterBar>) {
  const { filter, rows } = useRowFilter(order, orders, options);
  return (
    <>
      <FilterBar filter={filter} {...props} />
      <OrderTable filter={filter} rows={rows} />
    </>
  );
}

export default {
  title: 'Filters/FilterBar',
  tags: ['autodocs'],
  ...page(Example, {
    of: 'FilterBar',
    about:
      'Each segment of a chip opens its own editor. Press F and type `shipped`, `last week` or `total > 300`. The arrow keys walk the chips.',
    args: { defaultValue: 'any_of(status, ["open", "paid"]) and total >= 100', apply: 'live', shortcut: 'f' },
  }),
};

export const Basic: Story = {};

/** A short group is spelled out, and a longer one is a chip that opens. */
export const Groups: Story = {
  args: { shortcut: undefined, defaultValue: 'customer.id == 1 and (gift == true or total > 300)' },
};

/** Unfinished, invalid and disabled chips differ by more than colour. A filter that loads invalid shows no rows, never all of them. */
export const States: Story = {
  args: { shortcut: undefined, defaultValue: 'status == ? and total >= "plenty" and disabled(gift == true)' },
};

/** Conditions are a draft until Apply, which says how many rows they will match. */
export const ManualApply: Story = { args: { shortcut: undefined, apply: 'manual' } };
