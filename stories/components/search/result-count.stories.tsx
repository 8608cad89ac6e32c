import { useRowFilter } from 'filterform/table';
import { ResultCount, SearchBox } from 'filterform/ui';
import { page, type Given, type Story } from '../../kit/page';
import { orders } from '../../sample/orders';

function Example({ order, props, options }: Given<typeof ResultCount>) {
  const { filter } = useRowFilter(order, orders, options);
  return (
    <>
      <SearchBox filter={filter} />
      <ResultCount filter={filter} {...props} />
    </>
  );
}

export default {
  title: 'Search and sort/ResultCount',
  tags: ['autodocs'],
  ...page(Example, { of: 'ResultCount', args: { defaultValue: 'filter=status == "paid"&q=farm', variant: 'total' } }),
};

export const Basic: Story = {};
