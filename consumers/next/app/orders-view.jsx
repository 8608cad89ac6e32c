'use client';
import { HydrationBoundary, QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { createHttpSource } from 'filterform/http';
import { useFilterForm, useFilterResults } from 'filterform/react';
import { FilterToolbar } from 'filterform/ui';
import { useRouter, useSearchParams } from 'next/navigation';
import { useState } from 'react';
import { order } from '../orders.js';

const source = createHttpSource(order, { url: '/api/orders', key: 'orders' });

function List() {
  const router = useRouter();
  const navigate = (next, { replace }) => router[replace ? 'replace' : 'push'](`/?${next}`, { scroll: false });
  const filter = useFilterForm(order, { source, url: { searchParams: useSearchParams(), navigate } });
  const { data } = useFilterResults(filter);
  return (
    <main>
      <FilterToolbar filter={filter} />
      <output id="notes">{data?.rows.map((row) => row.note).join(', ')}</output>
    </main>
  );
}

export function Orders({ prefetched }) {
  const [client] = useState(() => new QueryClient());
  return (
    <QueryClientProvider client={client}>
      <HydrationBoundary state={prefetched}>
        <List />
      </HydrationBoundary>
    </QueryClientProvider>
  );
}
