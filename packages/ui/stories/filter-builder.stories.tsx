import type { Meta, StoryObj } from '@storybook/react-vite';
import { FilterBuilder } from 'filterform/ui';
import { schema } from '../../../fixtures/strikes';
import { Demo, STRIKES, UNUSUAL, type DemoProps } from './conditions-demo';

export default { title: 'Fixtures/FilterBuilder', id: 'filterbuilder', tags: ['!dev'] } satisfies Meta;

const Builder = (props: Omit<DemoProps, 'children'>) => (
  <Demo {...props}>{(filter) => <FilterBuilder filter={filter} className="conditions-card" />}</Demo>
);

/** Groups read as sentences. Drag a row by its handle, or move it with Alt and an arrow key. */
export const Basic: StoryObj = { render: () => <Builder text={STRIKES} /> };

/** "Condition" appends a row at once, and opens its field picker. */
export const Empty: StoryObj = { render: () => <Builder /> };

/** A union's member, a calculation's argument, a disabled row and an error. While a row is invalid, Apply goes to it. */
export const States: StoryObj = {
  render: () => (
    <Builder
      apply="manual"
      text={`${STRIKES} and outcome.damaged.repair_cost > 5000 and cost_in(currency_rate: 0.9) < 250000 and disabled(is_not(species.id, 8)) and between(speed, 250, 120)`}
    />
  ),
};

/** Every row of a scope tests the same related record. Edits are a draft until Apply, with a count of what will match. */
export const ManualApply: StoryObj = {
  render: () => (
    <Builder
      apply="manual"
      resource={schema.airport}
      text={
        'any_of(state, ["Texas", "Louisiana"]) and exists(strikes, within(date, %{unit: "month", last: 12}) and species.id == 1)'
      }
    />
  ),
};

/** The app set the first row and the group. They cannot be changed, and nothing around them can undo them. */
export const Locked: StoryObj = {
  render: () => (
    <Builder
      locks={2}
      text={'operator.id == 4 and (phase == "Climb" or speed > 200) and icontains(remarks, "engine")'}
    />
  ),
};

/** Whatever a link or an import holds is shown as it is: "not all", negations, formulas and unknown fields. */
export const Unusual: StoryObj = { render: () => <Builder text={UNUSUAL} /> };

/** Two hundred conditions. Typing in one renders no other, and rows off screen are not laid out. */
export const Long: StoryObj = {
  render: () => <Builder text={Array.from({ length: 200 }, (_, index) => `speed > ${index}`).join(' and ')} />,
};
