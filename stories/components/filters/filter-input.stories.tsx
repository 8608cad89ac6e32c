import { useRowFilter } from 'filterform/table';
import { FilterBar, FilterInput } from 'filterform/ui';
import { page, type Given, type Story } from '../../kit/page';
import { OrderTable } from '../../sample/order-table';
import { orders } from '../../sample/orders';

function Example({ order, props, options }: Given<typeof FilterInput>) {
  const { filter, rows } = useRowFilter(order, orders, options);
  return (
    <>
      <FilterInput filter={filter} {...props} />
      <FilterBar filter={filter} />
      <OrderTable filter={filter} rows={rows} />
    </>
  );
}

export default {
  title: 'Filters/FilterInput',
  tags: ['autodocs'],
  ...page(Example, {
    of: 'FilterInput',
    about: 'Type a field’s name, and Tab completes it. The chips under it are the same filter.',
    args: { defaultValue: 'status == "paid" and total >= 100', apply: 'live' },
  }),
};

export const Basic: Story = {};

/** A mistake is underlined, and one click corrects it. */
export const WithAMistake: Story = { args: { defaultValue: 'status == "paid" and totl >= 100' } };
