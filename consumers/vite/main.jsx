import { QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query';
import { toFilterMap } from 'filterform';
import { useAppliedQuery, useFilterForm } from 'filterform/react';
import { FilterToolbar } from 'filterform/ui';
import 'filterform/ui/styles.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { order } from './orders.js';

function Orders() {
  const filter = useFilterForm(order, { url: true });
  const query = useAppliedQuery(filter);
  const map = !query.ok ? query : query.value.filter ? toFilterMap(query.value.filter) : { ok: true, value: {} };
  const { data } = useQuery({
    queryKey: ['orders', map],
    queryFn: async () => (await fetch(`/orders?${new URLSearchParams({ filter: JSON.stringify(map.value) })}`)).json(),
    enabled: map.ok,
  });
  return (
    <>
      <FilterToolbar filter={filter} />
      <output id="notes">{data?.rows.map((row) => row.note).join(', ')}</output>
    </>
  );
}

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <QueryClientProvider client={new QueryClient()}>
      <Orders />
    </QueryClientProvider>
  </StrictMode>,
);
