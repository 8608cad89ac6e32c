import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  AddFilter,
  ApplyFilter,
  ClearFilter,
  FilterBar,
  FilterBuilder,
  FilterChips,
  FilterRoot,
  FilterSentence,
  FilterWarnings,
  UndoRedo,
} from 'filterform/ui';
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

/** The parts of the bar and the builder, under one `FilterRoot`, in a layout of the app's own. */
export const ComposedFromParts: StoryObj = {
  render: () => (
    <Demo text={STRIKES} apply="manual">
      {(filter) => (
        <FilterRoot filter={filter} className="conditions-layout">
          <section>
            <h2>Alert me when</h2>
            <FilterChips />
            <div>
              <AddFilter>Add a rule</AddFilter>
              <ClearFilter>Start over</ClearFilter>
            </div>
          </section>
          <section>
            <h2>In plain words</h2>
            <FilterSentence />
            <FilterWarnings />
            <UndoRedo />
            <ApplyFilter />
          </section>
        </FilterRoot>
      )}
    </Demo>
  ),
};
