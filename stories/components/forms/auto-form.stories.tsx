import { AutoForm, useResourceForm } from 'filterform/forms';
import { useState } from 'react';
import { page, type Given, type Story } from '../../kit/page';

function Example({ order, props, options }: Given<typeof AutoForm, 'form'>) {
  const [saved, setSaved] = useState<unknown>();
  const form = useResourceForm(order, {
    accept: ['status', 'total', 'placed', 'gift'],
    onSubmit: setSaved,
    ...options,
  });
  return (
    <>
      <AutoForm form={form} {...props} />
      <pre dir="ltr">{JSON.stringify(saved, null, 2)}</pre>
    </>
  );
}

export default {
  title: 'React Hook Form/AutoForm',
  tags: ['autodocs'],
  ...page(Example, {
    of: 'AutoForm',
    about:
      'The schema that describes a filter also describes a form: its inputs, defaults and checks. Try a total below zero.',
    args: { submitLabel: 'Save order' },
    fixed: ['actions'],
  }),
};

export const Basic: Story = {};
