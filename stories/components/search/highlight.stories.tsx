import { Highlight } from 'filterform/ui';
import { page, type Given, type Story } from '../../kit/page';

function Example({ props }: Given<typeof Highlight>) {
  return (
    <p>
      <Highlight {...props} />
    </p>
  );
}

export default {
  title: 'Search and sort/Highlight',
  tags: ['autodocs'],
  ...page(Example, { of: 'Highlight', args: { text: 'São Paulo, Łódź and Großenhain', search: 'sao lodz gross' } }),
};

export const Basic: Story = {};
