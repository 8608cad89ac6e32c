import { useRowFilter } from 'filterform/table';
import { AddFilter, ApplyFilter, FilterChips, FilterRoot } from 'filterform/ui';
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
        <ApplyFilter />
      </FilterRoot>
      <OrderTable filter={filter} rows={rows} />
    </>
  );
}

export default {
  title: 'Your own layout/ApplyFilter',
  tags: ['autodocs'],
  ...page(Example, {
    of: 'ApplyFilter',
    about: 'It goes anywhere inside a `FilterRoot`. Change a chip to see what the draft will match.',
    args: { defaultValue: 'any_of(status, ["open", "paid"]) and total >= 100', apply: 'manual' },
  }),
};

export const Basic: Story = {};
