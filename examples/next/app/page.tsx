import { dehydrate, HydrationBoundary, QueryClient } from '@tanstack/react-query';
import { filterQueryOptions, fromSearchParams, toQuery } from 'filterform';
import { flight, load } from '../lib/schema';
import { source } from '../lib/source';
import { Flights } from './flights';

export default async function Page({ searchParams }: PageProps<'/'>) {
  const client = new QueryClient();
  const query = toQuery(fromSearchParams(flight, await searchParams));
  if (query.ok) await client.prefetchQuery(filterQueryOptions(source, { ...query.value, load }));
  return (
    <HydrationBoundary state={dehydrate(client)}>
      <Flights />
    </HydrationBoundary>
  );
}
