import { useRowFilter } from 'filterform/table';
import { FilterBuilder } from 'filterform/ui';
import { page, type Given, type Story } from '../../kit/page';
import { OrderTable } from '../../sample/order-table';
import { orders } from '../../sample/orders';

function Example({ order, props, options }: Given<typeof FilterBuilder>) {
  const { filter, rows } = useRowFilter(order, orders, options);
  return (
    <>
      <FilterBuilder filter={filter} {...props} />
      <OrderTable filter={filter} rows={rows} />
    </>
  );
}

export default {
  title: 'Filters/FilterBuilder',
  tags: ['autodocs'],
  ...page(Example, {
    of: 'FilterBuilder',
    about: 'Drag a row by its handle, or move it with Alt and an arrow key.',
    args: {
      defaultValue:
        'any_of(status, ["open", "paid"]) and total >= 100 and (gift == true or within(placed, %{unit: "day", last: 30}))',
      apply: 'live',
      maxDepth: 2,
    },
  }),
};

export const Basic: Story = {};

/** Conditions are a draft until Apply, which says how many rows they will match. */
export const ManualApply: Story = { args: { apply: 'manual' } };

/** The footer says when nothing can match. */
export const Warnings: Story = { args: { defaultValue: 'total > 200 and total < 100' } };
