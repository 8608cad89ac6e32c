import { unwrap, type Source } from 'filterform';
import { useFilterForm, useFilterResults } from 'filterform/react';
import { useTableState } from 'filterform/table';
import { FilterToolbar } from 'filterform/ui';
import { fetchStrikes } from './fetch-strikes';
import { Pages } from './pages';
import { api, strike } from './schema';
import type { Strike } from './strike';
import { StrikeTable } from './strike-table';

const source: Source<Strike> = {
  key: 'strikes',
  capabilities: api.capabilities,
  read: async (query, context) => fetchStrikes(unwrap(api.toSearchParams(query, context)), query, context?.signal),
};

export function Strikes() {
  const filter = useFilterForm(strike, { source, url: true });
  const { data, isError } = useFilterResults(filter);
  const { state, onPaginationChange } = useTableState(filter);
  return (
    <>
      <FilterToolbar filter={filter} />
      <StrikeTable rows={data?.rows} failed={isError} />
      <Pages {...state.pagination} count={data?.count ?? 0} onChange={onPaginationChange} />
    </>
  );
}
