import { useState } from 'react';
import { createFilterForm, defineSchema, toParams } from 'filterform';
import { useFilterForm } from 'filterform/react';
import { FilterBuilder } from 'filterform/ui';
import 'filterform/ui/styles.css';

export const selectors = {
  input: '[data-part=predicate] input[data-part=value]',
  add: '[data-part=group] [data-part=group] [data-part=add-predicate]',
  rule: '[data-part=predicate]',
};

export function setup({ fields, groups }) {
  const { item } = defineSchema({
    item: { attributes: Object.fromEntries(fields.map((f) => [f.name, { type: 'string', label: f.label }])) },
  });
  let current = toParams(
    createFilterForm(item, {
      params: {
        operator: 'and',
        components: groups.map((g) => ({
          id: g.id,
          operator: 'or',
          components: g.rules.map((r) => ({ ...r, operator: 'eq' })),
        })),
      },
    }),
  );
  function App() {
    const [value, setValue] = useState(current);
    current = value;
    return <FilterBuilder filter={useFilterForm(item, { value, onValueChange: setValue })} />;
  }
  return { App, state: () => JSON.stringify(current) };
}
