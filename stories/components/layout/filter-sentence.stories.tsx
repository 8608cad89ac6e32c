import { useRowFilter } from 'filterform/table';
import { AddFilter, FilterChips, FilterRoot, FilterSentence } from 'filterform/ui';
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
        <FilterSentence />
      </FilterRoot>
      <OrderTable filter={filter} rows={rows} />
    </>
  );
}

export default {
  title: 'Your own layout/FilterSentence',
  tags: ['autodocs'],
  ...page(Example, {
    of: 'FilterSentence',
    about: 'It goes anywhere inside a `FilterRoot`.',
    args: {
      defaultValue:
        'any_of(status, ["open", "paid"]) and total >= 100 and (gift == true or within(placed, %{unit: "day", last: 30}))',
    },
  }),
};

export const Basic: Story = {};
