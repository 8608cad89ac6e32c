import { useFacet, useFilterText } from 'filterform/react';
import { useRowFilter } from 'filterform/table';
import { page, type Given, type Story } from '../kit/page';
import { OrderTable } from '../sample/order-table';
import { orders } from '../sample/orders';

function Example({ order, options }: Given) {
  const { filter, rows } = useRowFilter(order, orders, options);
  const status = useFacet(filter, 'status');
  const { text, setText, errors } = useFilterText(filter);
  return (
    <>
      <div style={{ display: 'flex', flexWrap: 'wrap', gap: 8 }}>
        {status.options.map(({ key, value, label, count, state }) => (
          <button key={key} type="button" aria-pressed={state === 'included'} onClick={() => status.toggle(value)}>
            {label} {count}
          </button>
        ))}
      </div>
      <input aria-label="Filter as text" dir="ltr" value={text} onChange={(event) => setText(event.target.value)} />
      <div role="alert">{errors[0]?.message}</div>
      <OrderTable filter={filter} rows={rows} />
    </>
  );
}

export default {
  title: 'Examples/Your own controls',
  tags: ['autodocs'],
  ...page(Example, {
    about:
      'Every component is built on public hooks, so your design system’s controls can edit the same filter. These are plain buttons and a plain input.',
    args: { defaultValue: 'status == "paid"' },
  }),
};

export const Basic: Story = {};
