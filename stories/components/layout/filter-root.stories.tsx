import { useRowFilter } from 'filterform/table';
import {
  AddFilter,
  ApplyFilter,
  ClearFilter,
  FilterChips,
  FilterRoot,
  FilterSentence,
  FilterWarnings,
  UndoRedo,
} from 'filterform/ui';
import { page, type Given, type Story } from '../../kit/page';
import { OrderTable } from '../../sample/order-table';
import { orders } from '../../sample/orders';

function Example({ order, props, options }: Given<typeof FilterRoot>) {
  const { filter, rows } = useRowFilter(order, orders, options);
  return (
    <>
      <FilterRoot filter={filter} style={{ display: 'grid', gap: 8 }} {...props}>
        <strong>Alert me when</strong>
        <div style={{ display: 'flex', flexWrap: 'wrap', gap: 8 }}>
          <FilterChips />
          <AddFilter>Add a rule</AddFilter>
          <ClearFilter>Start over</ClearFilter>
        </div>
        <FilterSentence />
        <FilterWarnings />
        <div style={{ display: 'flex', flexWrap: 'wrap', gap: 8 }}>
          <UndoRedo />
          <ApplyFilter />
        </div>
      </FilterRoot>
      <OrderTable filter={filter} rows={rows} />
    </>
  );
}

export default {
  title: 'Your own layout/FilterRoot',
  tags: ['autodocs'],
  ...page(Example, {
    of: 'FilterRoot',
    about:
      '`FilterBar` and `FilterBuilder` are short compositions of the parts in this section. Put them together your own way.',
    args: { defaultValue: 'any_of(status, ["open", "paid"]) and total >= 100', apply: 'live' },
  }),
};

export const Basic: Story = {};
