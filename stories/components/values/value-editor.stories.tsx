import { useFilterState } from 'filterform/react';
import { useRowFilter } from 'filterform/table';
import { ResultCount, ValueEditor } from 'filterform/ui';
import { page, type Given, type Story } from '../../kit/page';
import { orders } from '../../sample/orders';

function Example({ order, options }: Given) {
  const { filter } = useRowFilter(order, orders, options);
  const conditions = useFilterState(filter, (form) => form.root.components.filter((each) => each.kind === 'predicate'));
  return (
    <>
      <div className="ff-root" style={{ display: 'grid', justifyItems: 'start', gap: 8 }}>
        {conditions.map(({ id }) => (
          <ValueEditor key={id} filter={filter} id={id} />
        ))}
      </div>
      <ResultCount filter={filter} />
    </>
  );
}

export default {
  title: 'Values/ValueEditor',
  tags: ['autodocs'],
  ...page(Example, {
    of: 'ValueEditor',
    about: 'The condition’s type and operator choose the editor. It needs an ancestor with the class `ff-root`.',
    args: { defaultValue: 'any_of(status, ["open", "paid"])' },
  }),
};

export const Basic: Story = {};

/** Related records are searched at the source, and a saved key gets its name. */
export const RelatedRecords: Story = {
  // A list scrolls to its highlighted row when it mounts, which would open the docs page scrolled down.
  tags: ['!autodocs'],
  args: { defaultValue: 'customer.id == 1' },
};

/** Either end may be blank. A box also takes a phrase, such as `over 1k`. */
export const NumberRange: Story = { args: { defaultValue: 'between(total, 100, 400)' } };

/** A window stays relative when it is saved. */
export const Dates: Story = { args: { defaultValue: 'within(placed, %{unit: "day", last: 30})' } };
