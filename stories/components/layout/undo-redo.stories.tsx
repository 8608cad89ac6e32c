import { useRowFilter } from 'filterform/table';
import { AddFilter, FilterChips, FilterRoot, UndoRedo } from 'filterform/ui';
import { page, type Given, type Story } from '../../kit/page';
import { OrderTable } from '../../sample/order-table';
import { orders } from '../../sample/orders';

function Example({ order, options }: Given) {
  const { filter, rows } = useRowFilter(order, orders, options);
  return (
    <>
      <FilterRoot filter={filter} style={{ display: 'flex', flexWrap: 'wrap', gap: 8 }}>
        <FilterChips />
        <AddFilter />
        <UndoRedo />
      </FilterRoot>
      <OrderTable filter={filter} rows={rows} />
    </>
  );
}

export default {
  title: 'Your own layout/UndoRedo',
  tags: ['autodocs'],
  ...page(Example, {
    of: 'UndoRedo',
    about: 'It goes anywhere inside a `FilterRoot`. Remove a chip, and then undo that.',
    args: { defaultValue: 'any_of(status, ["open", "paid"]) and total >= 100' },
  }),
};

export const Basic: Story = {};
