import type { Meta, StoryObj } from '@storybook/react-vite';
import { defineSchema } from 'filterform';
import { FilterBar, FilterBuilder } from 'filterform/ui';
import { Dialog } from 'radix-ui';
import { useRef, useState } from 'react';
import { schema } from '../../../fixtures/strikes';
import { Demo, STRIKES, UNUSUAL, type DemoProps } from './conditions-demo';
import { ARABIC } from './languages-demo';

export default { title: 'Fixtures/FilterBar', id: 'filterbar', tags: ['!dev'] } satisfies Meta;

const Bar = (props: Omit<DemoProps, 'children'>) => (
  <Demo {...props}>{(filter) => <FilterBar filter={filter} shortcut="f" />}</Demo>
);

/** Each segment of a chip opens its own editor. Press F to add a filter, and walk the chips with the arrow keys. */
export const Basic: StoryObj = { render: () => <Bar text={STRIKES} /> };

/** With no conditions there is only the button. */
export const Empty: StoryObj = { render: () => <Bar /> };

/** Locked, unfinished, invalid and disabled chips each differ by more than colour. */
export const States: StoryObj = {
  render: () => (
    <Bar
      locks={1}
      text={'operator.id == 4 and species.id == ? and speed >= "fast" and disabled(outcome.damaged.level == "Minor")'}
    />
  ),
};

/** A to-many field becomes a scope. With one condition it reads as a plain chip, and "is not" means that no related record has the value. */
export const RelatedRecords: StoryObj = {
  render: () => (
    <Bar
      resource={schema.airport}
      text={'exists(strikes, phase == "Climb") and exists(strikes, speed > 200 and species.id == 1)'}
    />
  ),
};

/** Whatever a link or an import holds is shown as it is: an "any" root, negations, formulas and unknown fields. */
export const Unusual: StoryObj = { render: () => <Bar text={UNUSUAL} /> };

const { wide } = defineSchema({
  wide: {
    label: 'Reading',
    attributes: Object.fromEntries(
      Array.from({ length: 5000 }, (_, index) => [`sensor_${index + 1}`, 'float' as const]),
    ),
  },
});

/** The field picker searches 5,000 fields and draws only the rows in view. */
export const ManyFields: StoryObj = { render: () => <Bar resource={wide} /> };

function NativeDialog() {
  const dialog = useRef<HTMLDialogElement>(null);
  return (
    <>
      <button onClick={() => dialog.current?.showModal()}>Edit filters</button>
      <dialog ref={dialog} className="conditions-dialog" aria-label="Edit filters">
        <Bar />
      </dialog>
    </>
  );
}

/** Popovers work in a modal `<dialog>`, are not clipped by it, and Escape closes one layer at a time. */
export const InDialog: StoryObj = { render: () => <NativeDialog /> };

/** The same in a dialog that traps focus by script, and that is moved by a transform. */
export const InRadixDialog: StoryObj = {
  render: () => (
    <Dialog.Root>
      <Dialog.Trigger>Edit filters</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Content className="conditions-dialog" aria-describedby={undefined}>
          <Dialog.Title>Edit filters</Dialog.Title>
          <Bar />
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  ),
};

function HostForm() {
  const [submits, setSubmits] = useState(0);
  return (
    <form
      className="conditions-demo"
      onSubmit={(event) => {
        event.preventDefault();
        setSubmits(submits + 1);
      }}
    >
      <Demo text={'icontains(remarks, "engine")'}>
        {(filter) => (
          <>
            <FilterBar filter={filter} />
            <FilterBuilder filter={filter} className="conditions-card" />
          </>
        )}
      </Demo>
      <p>
        <button>Save report</button> <output>Saved {submits} times</output>
      </p>
    </form>
  );
}

/** No button and no Enter in either view submits the form around it. */
export const InHostForm: StoryObj = { render: () => <HostForm /> };

/** In Arabic. The layout, the popovers and the arrow keys follow `dir`. */
export const RightToLeft: StoryObj = {
  render: () => (
    <div dir="rtl" lang="ar">
      <Bar text={STRIKES} {...ARABIC} />
    </div>
  ),
};
