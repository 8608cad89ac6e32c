import { useRowFilter } from 'filterform/table';
import { AddFilter, ClearFilter, FilterChips, FilterRoot } from 'filterform/ui';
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
        <ClearFilter>Start over</ClearFilter>
      </FilterRoot>
      <OrderTable filter={filter} rows={rows} />
    </>
  );
}

export default {
  title: 'Your own layout/ClearFilter',
  tags: ['autodocs'],
  ...page(Example, {
    of: 'ClearFilter',
    about: 'It goes anywhere inside a `FilterRoot`.',
    args: { defaultValue: 'any_of(status, ["open", "paid"]) and total >= 100' },
  }),
};

export const Basic: Story = {};
