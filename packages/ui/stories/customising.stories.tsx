import type { Meta, StoryObj } from '@storybook/react-vite';
import { FilterBar, FilterBuilder } from 'filterform/ui';
import { Demo, STRIKES } from './conditions-demo';

export default { title: 'Fixtures/Customising', id: 'customising', tags: ['!dev'] } satisfies Meta;

/** A dozen `--ff-*` tokens on a wrapper restyle everything inside it, popovers included. */
export const Rebranded: StoryObj = {
  render: () => (
    <Demo text={STRIKES}>
      {(filter) => (
        <div className="conditions-brand" data-theme="light">
          <FilterBar filter={filter} />
          <FilterBuilder filter={filter} className="conditions-card" />
        </div>
      )}
    </Demo>
  ),
};
