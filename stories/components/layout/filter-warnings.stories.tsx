import { useRowFilter } from 'filterform/table';
import { AddFilter, FilterChips, FilterRoot, FilterWarnings } from 'filterform/ui';
import { page, type Given, type Story } from '../../kit/page';
import { OrderTable } from '../../sample/order-table';
import { orders } from '../../sample/orders';

function Example({ order, options }: Given) {
  const { filter, rows } = useRowFilter(order, orders, options);
  return (
    <>
      <FilterRoot filter={filter} style={{ display: 'grid', gap: 8 }}>
        <div style={{ display: 'flex', flexWrap: 'wrap', gap: 8 }}>
          <FilterChips />
          <AddFilter />
        </div>
        <FilterWarnings />
      </FilterRoot>
      <OrderTable filter={filter} rows={rows} />
    </>
  );
}

export default {
  title: 'Your own layout/FilterWarnings',
  tags: ['autodocs'],
  ...page(Example, {
    of: 'FilterWarnings',
    about: 'It goes anywhere inside a `FilterRoot`.',
    args: { defaultValue: 'total > 200 and total < 100' },
  }),
};

export const Basic: Story = {};
