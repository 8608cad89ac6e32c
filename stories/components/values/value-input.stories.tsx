import type { Json } from 'filterform';
import { ValueInput } from 'filterform/ui';
import { useState } from 'react';
import { oneOf, page, type Given, type Story } from '../../kit/page';

function Example({ props, options }: Given<typeof ValueInput, 'value' | 'onChange'>) {
  const [value, setValue] = useState<Json>(null);
  return (
    <>
      <div className="ff-root" style={{ maxWidth: 320 }}>
        <ValueInput aria-label="Value" value={value} onChange={setValue} {...props} {...options} />
      </div>
      <pre dir="ltr">{JSON.stringify(value)}</pre>
    </>
  );
}

export default {
  title: 'Values/ValueInput',
  tags: ['autodocs'],
  ...page(Example, {
    of: 'ValueInput',
    about:
      'Under it is the value that it gives. Try `tomorrow` or `24 April 2024`. It needs an ancestor with the class `ff-root`.',
    args: { type: { type: 'date' } },
    fixed: ['locale', 'name'],
    controls: { timeZone: oneOf('UTC', 'Europe/Lisbon', 'America/Chicago', 'Asia/Tokyo') },
  }),
};

export const Basic: Story = {};

/** Try `1.5k`. */
export const Money: Story = { args: { type: { type: 'decimal', format: { currency: 'EUR' } } } };

/** An enum opens a list. */
export const Choice: Story = { args: { type: { type: 'enum', values: ['open', 'paid', 'shipped'] } } };

/** It is typed in `timeZone`, and given in UTC. */
export const Instant: Story = { args: { type: { type: 'utc_datetime' }, timeZone: 'Asia/Tokyo' } };
