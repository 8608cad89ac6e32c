// The app's own client for its API. It knows nothing of filterform.

import type { StrikePage } from './strike';

interface View {
  sort?: readonly { field: string; direction: 'asc' | 'desc' }[];
  page?: { limit: number; offset?: number };
}

export async function fetchStrikes(
  conditions: URLSearchParams,
  { sort, page }: View,
  signal?: AbortSignal,
): Promise<StrikePage> {
  const params = new URLSearchParams(conditions);
  if (sort?.length)
    params.set('sort', sort.map(({ field, direction }) => (direction === 'desc' ? `-${field}` : field)).join());
  if (page) params.set('limit', String(page.limit));
  if (page?.offset) params.set('offset', String(page.offset));
  const reply = await fetch(`/api/strikes?${params}`, { signal });
  if (!reply.ok) throw new Error(`The server answered ${reply.status}.`);
  return reply.json();
}
