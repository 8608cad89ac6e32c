import { useRowFilter } from 'filterform/table';
import { FilterBar, NoResults, ResultCount } from 'filterform/ui';
import { page, type Given, type Story } from '../../kit/page';
import { orders } from '../../sample/orders';

function Example({ order, props, options }: Given<typeof NoResults>) {
  const { filter } = useRowFilter(order, orders, options);
  return (
    <>
      <FilterBar filter={filter} />
      <ResultCount filter={filter} />
      <NoResults filter={filter} {...props} />
    </>
  );
}

export default {
  title: 'Search and sort/NoResults',
  tags: ['autodocs'],
  ...page(Example, {
    of: 'NoResults',
    args: { defaultValue: 'status == "returned" and gift == true and total > 750' },
  }),
};

export const Basic: Story = {};
