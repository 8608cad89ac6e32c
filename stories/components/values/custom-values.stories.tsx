import { useRowFilter } from 'filterform/table';
import { CustomValues, FilterBar, type CustomEditorProps } from 'filterform/ui';
import { page, type Given, type Story } from '../../kit/page';
import { OrderTable } from '../../sample/order-table';
import { orders } from '../../sample/orders';

function Slider({ value, onChange, label }: CustomEditorProps) {
  return (
    <input
      type="range"
      aria-label={label}
      max={700}
      step={10}
      value={Number(value ?? 0)}
      onChange={({ target }) => onChange(target.valueAsNumber, { typing: true })}
    />
  );
}

function Example({ order, options }: Given) {
  const { filter, rows } = useRowFilter(order, orders, options);
  return (
    <>
      <CustomValues
        editors={{ fields: { total: Slider } }}
        renderers={{ fields: { status: ({ value }) => <q>{String(value)}</q> } }}
      >
        <FilterBar filter={filter} />
      </CustomValues>
      <OrderTable filter={filter} rows={rows} />
    </>
  );
}

export default {
  title: 'Values/CustomValues',
  tags: ['autodocs'],
  ...page(Example, {
    of: 'CustomValues',
    about: 'Open the total to see its slider. The bar, the builder and the toolbar take the same two props.',
    args: { defaultValue: 'total >= 100 and status == "paid"' },
  }),
};

export const Basic: Story = {};
