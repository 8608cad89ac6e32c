import { defineSchema } from 'filterform';
import { AutoForm, useResourceForm } from 'filterform/forms';
import { useState } from 'react';
import { page, type Given, type Story } from '../../kit/page';

const { shipment } = defineSchema({
  shipment: {
    attributes: {
      id: 'integer',
      parcels: {
        type: 'array',
        items: {
          type: 'embedded',
          label: 'Parcel',
          attributes: {
            contents: { type: 'string', allowNil: false },
            weight: { type: 'integer', format: { unit: 'kg' }, constraints: { min: 1 } },
          },
        },
      },
      delivery: {
        type: 'union',
        members: {
          locker: { type: 'embedded', attributes: { number: { type: 'integer', allowNil: false } } },
          courier: { type: 'embedded', attributes: { phone: 'string' } },
        },
      },
    },
  },
});

const data = {
  id: 1,
  parcels: [
    { contents: 'Glass vase', weight: 4 },
    { contents: 'Anvil', weight: 80 },
  ],
  delivery: { type: 'locker', value: { number: 12 } },
};

function Example({ options }: Given) {
  const [saved, setSaved] = useState<unknown>();
  const form = useResourceForm(shipment, {
    data,
    onSubmit: setSaved,
    ...options,
  });
  return (
    <>
      <AutoForm form={form} />
      <pre dir="ltr">{JSON.stringify(saved, null, 2)}</pre>
    </>
  );
}

export default {
  title: 'React Hook Form/Nested forms',
  tags: ['autodocs'],
  ...page(Example, {
    about:
      'In an `AutoForm`, a list’s items can be added, moved and removed, and a union shows the fields of its chosen member.',
  }),
};

export const Basic: Story = {};
