import type { Meta, StoryObj } from '@storybook/react-vite';
import { FilterField } from 'filterform/forms';
import { useState } from 'react';
import { useForm } from 'react-hook-form';
import { schema } from '../../../fixtures/strikes';

const saved = { components: [{ field: 'remarks', operator: 'icontains', value: 'engine' }] };

function SegmentForm() {
  const { control, handleSubmit, reset, formState } = useForm({ defaultValues: { segment: saved } });
  const [submitted, setSubmitted] = useState<unknown>();
  return (
    <form onSubmit={handleSubmit(setSubmitted)} style={{ display: 'grid', gap: 12, maxWidth: 900 }}>
      <FilterField name="segment" control={control} resource={schema.strike} label="Segment" required />
      <div style={{ display: 'flex', gap: 8, alignItems: 'center' }}>
        <button style={{ minHeight: 28 }}>Save segment</button>
        <button style={{ minHeight: 28 }} type="button" onClick={() => reset()}>
          Reset form
        </button>
        <span data-testid="state">{`${formState.isDirty ? 'Changed' : 'Unchanged'}, ${formState.touchedFields.segment ? 'touched' : 'untouched'}`}</span>
      </div>
      <pre data-testid="submitted" style={{ whiteSpace: 'pre-wrap' }}>
        {JSON.stringify(submitted)}
      </pre>
    </form>
  );
}

/** A filter as one value of a react-hook-form form. */
const meta: Meta<typeof SegmentForm> = {
  title: 'Fixtures/Forms/FilterField',
  id: 'forms-filterfield',
  tags: ['!dev'],
  component: SegmentForm,
};
export default meta;

/** Add a condition and leave it blank: the form refuses to save, and focus goes to that condition. */
export const Builder: StoryObj<typeof SegmentForm> = {};
