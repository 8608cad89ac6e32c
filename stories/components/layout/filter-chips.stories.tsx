import { useRowFilter } from 'filterform/table';
import { AddFilter, FilterChips, FilterRoot } from 'filterform/ui';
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
      </FilterRoot>
      <OrderTable filter={filter} rows={rows} />
    </>
  );
}

export default {
  title: 'Your own layout/FilterChips',
  tags: ['autodocs'],
  ...page(Example, {
    of: 'FilterChips',
    about: 'It goes anywhere inside a `FilterRoot`.',
    args: { defaultValue: 'any_of(status, ["open", "paid"]) and total >= 100' },
  }),
};

export const Basic: Story = {};
