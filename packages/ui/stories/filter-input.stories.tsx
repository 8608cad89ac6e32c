import type { Meta, StoryObj } from '@storybook/react-vite';
import { FilterInput } from 'filterform/ui';
import { Results, useStrikes } from './toolbar-demo';

export default { title: 'Fixtures/FilterInput', id: 'filterinput', tags: ['!dev'] } satisfies Meta;

function Demo({ text, ...options }: { text?: string } & Parameters<typeof useStrikes>[1]) {
  const filter = useStrikes(text, options);
  return (
    <>
      <FilterInput filter={filter} />
      <Results filter={filter} />
    </>
  );
}

/** Type a field name. Fields, operators and values are suggested at the caret; Tab completes. */
export const Empty: StoryObj = { render: () => <Demo /> };

/** A mistake is underlined, and one click corrects it. A filter that loads invalid shows no rows. */
export const WithError: StoryObj = { render: () => <Demo text='phase == "Climb" and totl_cost >= 10000' /> };

/** With `apply: 'manual'`, text is a draft until Enter. */
export const ManualApply: StoryObj = { render: () => <Demo text="speed > 200" apply="manual" /> };
