import { useAppliedQuery, useFilterForm, useFilterSettings } from 'filterform/react';
import { toSql } from 'filterform/sql';
import { FilterToolbar } from 'filterform/ui';
import { page, type Given, type Story } from '../kit/page';

function Example({ order, options }: Given) {
  const filter = useFilterForm(order, options);
  const query = useAppliedQuery(filter);
  const { context } = useFilterSettings(filter);
  // In an app the query goes to your server, which checks it and writes the SQL. Never run SQL from a browser.
  const where = query.ok ? toSql(query.value, context) : query;
  return (
    <>
      <FilterToolbar filter={filter} savedViews={false} rememberMode={false} />
      <pre dir="ltr">
        {where.ok ? `${where.value.sql}\n\n${JSON.stringify(where.value.parameters)}` : where.errors[0]?.message}
      </pre>
    </>
  );
}

export default {
  title: 'Examples/Rows on a server',
  tags: ['autodocs'],
  ...page(Example, {
    about:
      '`useFilterForm` makes a filter without any rows, and `useAppliedQuery` gives what it asks for. Here is the condition that your server would run. Give the filter a `source`, such as that of `filterform/http`, and the kit also fetches rows, counts and facets.',
    args: { defaultValue: 'any_of(status, ["open", "paid"]) and total >= 100' },
  }),
};

export const Basic: Story = {};
