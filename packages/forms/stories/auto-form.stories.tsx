import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoForm, useResourceForm, type ResourceFormOptions } from 'filterform/forms';
import { createMemorySource } from 'filterform/memory';
import { useState } from 'react';
import { customers, schema, tags } from '../../../fixtures/orders';

const sources = { customer: createMemorySource(schema.customer, customers), tag: createMemorySource(schema.tag, tags) };

function OrderForm(options: ResourceFormOptions) {
  const [submitted, setSubmitted] = useState<unknown>();
  const form = useResourceForm(schema.order, { sources, onSubmit: setSubmitted, ...options });
  return (
    <div style={{ maxWidth: 560 }}>
      <AutoForm form={form} />
      <pre data-testid="submitted" style={{ whiteSpace: 'pre-wrap' }}>
        {JSON.stringify(submitted, null, 2)}
      </pre>
    </div>
  );
}

/** A create or update form derived from a resource. What it submits is shown below it. */
const meta: Meta<typeof OrderForm> = {
  title: 'Fixtures/Forms/AutoForm',
  id: 'forms-autoform',
  tags: ['!dev'],
  component: OrderForm,
};
export default meta;

type Story = StoryObj<typeof OrderForm>;

/** A list of embedded values. Items can be added, inserted, moved and removed. */
export const NestedList: Story = {
  args: {
    accept: ['parcels'],
    data: {
      id: 1,
      parcels: [
        { contents: 'Glass vase', weight: 4 },
        { contents: 'Anvil', weight: 80 },
      ],
    },
  },
};

/** A union whose member is embedded (card) or a plain value (voucher), and a list of such unions. */
export const Unions: Story = {
  args: {
    accept: ['payment', 'refunds'],
    data: {
      id: 1,
      payment: { type: 'card', value: { brand: 'Orbit', last_four: '4242' } },
      refunds: [{ type: 'voucher', value: 'SPRING' }],
    },
  },
};

/** Related records are picked or created. A many-to-many carries the fields of its join. */
export const Relationships: Story = {
  args: {
    accept: ['customer', 'notes', 'tags'],
    relationships: { tags: { join: ['reason'] } },
    data: {
      id: 1,
      customer_id: 2,
      notes: [{ id: 7, text: 'Ring twice' }],
      tags: [{ id: 1, name: 'Fragile', _join: { reason: 'Glass' } }],
    },
  },
};

/** Submit to see one of the server's errors land on a nested field, and one that fits no field at the top. */
export const ServerErrors: Story = {
  args: {
    ...NestedList.args,
    onSubmit: () => ({
      errors: [
        { path: ['parcels', 1], field: 'weight', message: 'The carrier takes 30 kg at most.' },
        { message: 'The depot is closed today.' },
      ],
    }),
  },
};
