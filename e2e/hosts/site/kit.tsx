import { toSearchParams } from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { useFilterForm, useFilterState } from 'filterform/react';
import { FilterToolbar } from 'filterform/ui';
import type { ComponentProps } from 'react';
import { now, schema, tables } from '../../../fixtures/strikes';
import { params } from './sheets';

const source = createMemorySource(schema.strike, tables);

/** The toolbar over sample rows, with the applied filter printed under it. */
export function Kit(props: Partial<ComponentProps<typeof FilterToolbar>>) {
  const defaultValue = new URLSearchParams({ filter: params.get('filter') ?? 'speed > 100' }).toString();
  const filter = useFilterForm(schema.strike, { source, defaultValue, context: { now }, debounce: 0 });
  const applied = useFilterState(filter, (_, state) => [...toSearchParams(state.applied).values()].join(' '));
  return (
    <>
      <FilterToolbar filter={filter} {...props} />
      <output data-testid="applied" translate="no">
        {applied}
      </output>
    </>
  );
}
