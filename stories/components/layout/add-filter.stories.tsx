import { useRowFilter } from 'filterform/table';
import { AddFilter, FilterChips, FilterRoot } from 'filterform/ui';
import { page, type Given, type Story } from '../../kit/page';
import { OrderTable } from '../../sample/order-table';
import { orders } from '../../sample/orders';

function Example({ order, props, options }: Given<typeof AddFilter>) {
  const { filter, rows } = useRowFilter(order, orders, options);
  return (
    <>
      <FilterRoot filter={filter} style={{ display: 'flex', flexWrap: 'wrap', gap: 8 }}>
        <FilterChips />
        <AddFilter {...props}>Add a rule</AddFilter>
      </FilterRoot>
      <OrderTable filter={filter} rows={rows} />
    </>
  );
}

export default {
  title: 'Your own layout/AddFilter',
  tags: ['autodocs'],
  ...page(Example, {
    of: 'AddFilter',
    about: 'It goes anywhere inside a `FilterRoot`.',
    args: { defaultValue: '', shortcut: 'f' },
  }),
};

export const Basic: Story = {};
