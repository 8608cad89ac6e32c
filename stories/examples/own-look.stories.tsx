import { useRowFilter } from 'filterform/table';
import { FilterBar, FilterBuilder } from 'filterform/ui';
import { page, type Given, type Story } from '../kit/page';
import { orders } from '../sample/orders';

const BRAND = `.brand {
  --ff-accent: #0b6b53;
  --ff-accent-soft: #dcf3e8;
  --ff-bg: #fffdf7;
  --ff-bg-raised: #fffdf7;
  --ff-bg-subtle: #f8f3e6;
  --ff-bg-hover: #f1ead6;
  --ff-border: #e9e0c8;
  --ff-border-control: #cfc29d;
  --ff-text: #2b2618;
  --ff-text-muted: #625a42;
  --ff-font: Georgia, serif;
  --ff-font-size: 15px;
  --ff-control-height: 34px;
  --ff-radius: 17px;
  --ff-radius-large: 14px;
  display: grid;
  gap: 16px;
  padding: 16px;
  background: var(--ff-bg);
}`;

function Example({ order, options }: Given) {
  const { filter } = useRowFilter(order, orders, options);
  return (
    <div className="brand" data-theme="light">
      <style>{BRAND}</style>
      <FilterBar filter={filter} />
      <FilterBuilder filter={filter} />
    </div>
  );
}

export default {
  title: 'Examples/Your own look',
  tags: ['autodocs'],
  ...page(Example, {
    about:
      'A few `--ff-*` tokens on a wrapper restyle all that is inside it, popovers included. For shadcn and MUI there are ready presets: choose one in the toolbar above, and each page’s code imports it.',
    args: {
      defaultValue:
        'any_of(status, ["open", "paid"]) and total >= 100 and (gift == true or within(placed, %{unit: "day", last: 30}))',
    },
  }),
};

export const Basic: Story = {};
