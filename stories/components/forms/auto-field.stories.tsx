import { AutoField, AutoForm, useResourceForm } from 'filterform/forms';
import { useState } from 'react';
import { oneOf, page, type Given, type Story } from '../../kit/page';

function Example({ order, props, options }: Given<typeof AutoField>) {
  const [saved, setSaved] = useState<unknown>();
  const form = useResourceForm(order, {
    accept: ['status', 'total', 'placed', 'gift'],
    onSubmit: setSaved,
    ...options,
  });
  return (
    <>
      <AutoForm form={form}>
        <p>Your own layout goes around each field.</p>
        <AutoField {...props} />
      </AutoForm>
      <pre dir="ltr">{JSON.stringify(saved, null, 2)}</pre>
    </>
  );
}

export default {
  title: 'React Hook Form/AutoField',
  tags: ['autodocs'],
  ...page(Example, {
    of: 'AutoField',
    args: { name: 'total' },
    controls: { name: oneOf('status', 'total', 'placed', 'gift') },
  }),
};

export const Basic: Story = {};
