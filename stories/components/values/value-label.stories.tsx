import { useFilterState } from 'filterform/react';
import { useRowFilter } from 'filterform/table';
import { ResultCount, ValueLabel } from 'filterform/ui';
import { page, type Given, type Story } from '../../kit/page';
import { orders } from '../../sample/orders';

function Example({ order, options }: Given) {
  const { filter } = useRowFilter(order, orders, options);
  const conditions = useFilterState(filter, (form) => form.root.components.filter((each) => each.kind === 'predicate'));
  return (
    <>
      <div className="ff-root" style={{ display: 'grid', justifyItems: 'start', gap: 8 }}>
        {conditions.map(({ id }) => (
          <div key={id}>
            <ValueLabel filter={filter} id={id} />
          </div>
        ))}
      </div>
      <ResultCount filter={filter} />
    </>
  );
}

export default {
  title: 'Values/ValueLabel',
  tags: ['autodocs'],
  ...page(Example, {
    of: 'ValueLabel',
    about: 'It needs an ancestor with the class `ff-root`.',
    args: {
      defaultValue:
        'any_of(status, ["open", "paid"]) and total >= 100 and customer.id == 1 and within(placed, %{unit: "day", last: 90})',
    },
  }),
};

export const Basic: Story = {};
