import { useFilterState } from 'filterform/react';
import { useRowFilter } from 'filterform/table';
import { ArgumentInputs, FilterInput, ResultCount } from 'filterform/ui';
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
            <ArgumentInputs filter={filter} id={id} />
          </div>
        ))}
      </div>
      <FilterInput filter={filter} />
      <ResultCount filter={filter} />
    </>
  );
}

export default {
  title: 'Values/ArgumentInputs',
  tags: ['autodocs'],
  ...page(Example, {
    of: 'ArgumentInputs',
    about: 'It needs an ancestor with the class `ff-root`.',
    args: { defaultValue: 'with_tax(rate: 1.2) > 500' },
  }),
};

export const Basic: Story = {};
