import { defineFlatApi } from 'filterform';
import { useAppliedQuery, useFilterForm, useFilterSettings } from 'filterform/react';
import { FilterToolbar } from 'filterform/ui';
import { page, type Given, type Story } from '../kit/page';

const api = defineFlatApi({
  operators: { eq: '', in: '', greater_than_or_equal: '_gte', less_than_or_equal: '_lte' },
  search: 'q',
});

function Example({ order, options }: Given) {
  const filter = useFilterForm(order, {
    capabilities: api.capabilities,
    ...options,
  });
  const query = useAppliedQuery(filter);
  const { context } = useFilterSettings(filter);
  const params = query.ok ? api.toSearchParams(query.value, context) : query;
  return (
    <>
      <FilterToolbar filter={filter} savedViews={false} rememberMode={false} />
      <pre dir="ltr">{params.ok ? `GET /orders?${String(params.value)}` : params.errors[0]?.message}</pre>
    </>
  );
}

export default {
  title: 'Examples/A flat REST API',
  tags: ['autodocs'],
  ...page(Example, {
    about: 'Say what your API can do, and users are offered nothing else: here no groups, no “or” and no negation.',
    args: { defaultValue: 'status == "paid" and between(total, 100, 400)' },
  }),
};

export const Basic: Story = {};
