'use client';

import { createHttpSource } from 'filterform/http';
import { prismaCapabilities } from 'filterform/prisma';
import { useFilterForm, useFilterResults, type UrlOptions } from 'filterform/react';
import { useTableState } from 'filterform/table';
import { FilterToolbar } from 'filterform/ui';
import { useRouter, useSearchParams } from 'next/navigation';
import { flight, load } from '../lib/schema';
import { FlightTable } from './flight-table';
import { Pages } from './pages';

const source = createHttpSource(flight, {
  url: '/api/flights',
  key: 'flights',
  capabilities: prismaCapabilities(flight),
});

export function Flights() {
  const { push, replace } = useRouter();
  const navigate: UrlOptions['navigate'] = (to, how) => (how.replace ? replace : push)(`?${to}`, { scroll: false });
  const filter = useFilterForm(flight, { source, url: { searchParams: useSearchParams(), navigate } });
  const { data, isError } = useFilterResults(filter, { load });
  const { state, onPaginationChange } = useTableState(filter);
  return (
    <>
      <FilterToolbar filter={filter} />
      <FlightTable rows={data?.rows} failed={isError} />
      <Pages {...state.pagination} count={data?.count ?? 0} onChange={onPaginationChange} />
    </>
  );
}
