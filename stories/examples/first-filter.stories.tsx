import { useRowFilter } from 'filterform/table';
import { FilterToolbar } from 'filterform/ui';
import { page, type Given, type Story } from '../kit/page';
import { orders } from '../sample/orders';

function Example({ order, options }: Given) {
  const { filter, rows } = useRowFilter(order, orders, options);
  return (
    <>
      <FilterToolbar filter={filter} />
      <ul>
        {rows.map((row) => (
          <li key={row.id}>
            {row.customer.name}: {row.total}
          </li>
        ))}
      </ul>
    </>
  );
}

export default {
  title: 'Examples/Your first filter',
  tags: ['autodocs'],
  ...page(Example, {
    about: [
      '1. **Describe the rows** with `defineSchema`: each field’s name and type.',
      '2. **Give the schema and the rows** to `useRowFilter`. You get a `filter`, and the rows that match it.',
      '3. **Give the `filter`** to any component of the kit, and draw the rows as you like.',
      '',
      '“Show code” has all three in one file that you can paste into an app. Add `url: true` to the options to keep the filter in the address bar. For rows on a server, use `useFilterForm` with a source in place of `useRowFilter`; the components stay the same.',
    ].join('\n'),
    args: { defaultValue: 'total >= 100' },
  }),
};

export const Basic: Story = {};
