import { dehydrate, QueryClient } from '@tanstack/react-query';
import { filterQueryOptions, fromSearchParams, toQuery } from 'filterform';
import { order } from '../orders.js';
import { source } from '../source.js';
import { Orders } from './orders-view.jsx';

export default async function Page({ searchParams }) {
  const client = new QueryClient();
  const query = toQuery(fromSearchParams(order, await searchParams));
  if (query.ok) await client.prefetchQuery(filterQueryOptions(source, query.value));
  return <Orders prefetched={dehydrate(client)} />;
}
