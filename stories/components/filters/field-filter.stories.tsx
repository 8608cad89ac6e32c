import { useRowFilter } from 'filterform/table';
import { FieldFilter } from 'filterform/ui';
import { oneOf, page, type Given, type Story } from '../../kit/page';
import { OrderTable } from '../../sample/order-table';
import { orders } from '../../sample/orders';

function Example({ order, props, options }: Given<typeof FieldFilter>) {
  const { filter, rows } = useRowFilter(order, orders, options);
  return (
    <>
      <FieldFilter filter={filter} {...props} />
      <OrderTable
        filter={filter}
        rows={rows}
        heading={(field, label) => (
          <>
            {label} <FieldFilter filter={filter} field={field} />
          </>
        )}
      />
    </>
  );
}

export default {
  title: 'Filters/FieldFilter',
  tags: ['autodocs'],
  ...page(Example, {
    of: 'FieldFilter',
    about: 'Here one stands alone, and one is in each header. They edit the same conditions.',
    args: { defaultValue: 'status == "paid"', field: 'status' },
    controls: { field: oneOf('status', 'total', 'placed', 'customer', 'gift') },
  }),
};

export const Basic: Story = {};
