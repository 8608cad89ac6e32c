import { useRowFilter } from 'filterform/table';
import { FilterBar, FilterBuilder, FilterInput, ModeSwitch, type FilterMode } from 'filterform/ui';
import { useState } from 'react';
import { page, type Given, type Story } from '../../kit/page';
import { OrderTable } from '../../sample/order-table';
import { orders } from '../../sample/orders';

function Example({ order, props, options }: Given<typeof ModeSwitch, 'value' | 'onValueChange'>) {
  const { filter, rows } = useRowFilter(order, orders, options);
  const [mode, setMode] = useState<FilterMode>('chips');
  return (
    <>
      <div>
        <ModeSwitch filter={filter} value={mode} onValueChange={setMode} {...props} />
      </div>
      {mode === 'chips' && <FilterBar filter={filter} />}
      {mode === 'builder' && <FilterBuilder filter={filter} />}
      {mode === 'text' && <FilterInput filter={filter} />}
      <OrderTable filter={filter} rows={rows} />
    </>
  );
}

export default {
  title: 'Your own layout/ModeSwitch',
  tags: ['autodocs'],
  ...page(Example, {
    of: 'ModeSwitch',
    args: { defaultValue: 'any_of(status, ["open", "paid"]) and total >= 100' },
    fixed: ['value'],
  }),
};

export const Basic: Story = {};
