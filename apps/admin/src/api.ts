import { QueryClient } from '@tanstack/react-query';
import type { Resource, Source } from 'filterform';
import { createHttpSource } from 'filterform/http';
import { alert } from './alert-schema';
import { schema } from './schema';

export const queryClient = new QueryClient({
  defaultOptions: { queries: { retry: false, staleTime: 30_000, networkMode: 'always' } },
});

/** By resource name. */
export const sources: Readonly<Record<string, Source<unknown>>> = Object.fromEntries(
  ([...Object.values(schema), alert] as Resource[]).map((resource) => [
    resource.name,
    createHttpSource(resource, { url: `/api/${resource.name}` }),
  ]),
);

/** Changes data, and refreshes what is on screen. A refusal rejects with the server's `errors`. */
export async function write(method: string, path: string, body: unknown = {}): Promise<void> {
  const response = await fetch(`/api/${path}`, {
    method,
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  }).catch(() => {
    throw new Error('The server could not be reached. Nothing was saved; try again.');
  });
  if (!response.ok) {
    const reply = (await response.json().catch(() => ({}))) as object;
    throw Object.assign(new Error(`The server answered ${response.status}. Nothing was saved; try again.`), reply);
  }
  await queryClient.invalidateQueries();
}
