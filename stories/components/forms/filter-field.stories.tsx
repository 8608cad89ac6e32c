import type { FilterParams } from 'filterform';
import { FilterField } from 'filterform/forms';
import { useState } from 'react';
import { useForm } from 'react-hook-form';
import { page, type Given, type Story } from '../../kit/page';

function Example({ order, props, options }: Given<typeof FilterField, 'name' | 'control' | 'resource' | 'context'>) {
  const { control, handleSubmit } = useForm({ defaultValues: { audience: null as FilterParams | null } });
  const [saved, setSaved] = useState<unknown>();
  return (
    <form onSubmit={handleSubmit(setSaved)} style={{ display: 'grid', gap: 12 }}>
      <FilterField name="audience" control={control} resource={order} {...props} {...options} />
      <div>
        <button>Save</button>
      </div>
      <pre dir="ltr">{JSON.stringify(saved, null, 2)}</pre>
    </form>
  );
}

export default {
  title: 'React Hook Form/FilterField',
  tags: ['autodocs'],
  ...page(Example, {
    of: 'FilterField',
    about: 'Add a condition and leave it blank: the form refuses to save, and focus goes to that condition.',
    args: { label: 'Audience', required: true },
    fixed: ['locale'],
  }),
};

export const Basic: Story = {};
