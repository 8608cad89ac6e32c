// @vitest-environment happy-dom
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { cleanup, renderHook } from '@testing-library/react';
import type { Source } from 'filterform';
import { createHttpSource } from 'filterform/http';
import { useFacet, useFilterForm, useFilterResults, type Filter } from 'filterform/react';
import type { ReactNode } from 'react';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { order, pass } from './form-support';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  cleanup();
  vi.useRealTimers();
});

/** Renders a hook under a client with TanStack Query's defaults. */
function renderOver<T>(source: Source<unknown>, use: (filter: Filter) => T) {
  const client = new QueryClient();
  const wrapper = ({ children }: { children: ReactNode }) => (
    <QueryClientProvider client={client}>{children}</QueryClientProvider>
  );
  return renderHook(() => use(useFilterForm(order, { source })), { wrapper }).result;
}

function serverThat(status: number, { headers = {}, body = '', retries = undefined as number | undefined } = {}) {
  const fetch = vi.fn(async () => new Response(body, { status, headers }));
  return { fetch, source: createHttpSource(order, { url: 'http://127.0.0.1/', fetch, retries }) };
}

it.each([
  [503, {}, 3],
  [429, { 'retry-after': '60' }, 1],
  [401, {}, 1],
  [403, {}, 1],
  [404, {}, 1],
])('a %i with headers %j is sent %i times in all', async (status, headers, requests) => {
  const { fetch, source } = serverThat(status, { headers });
  const result = renderOver(source, (filter) => useFilterResults(filter).status);
  await pass(200_000);
  expect([result.current, fetch.mock.calls.length]).toEqual(['error', requests]);
});

it("a source without retries of its own gets the client's, which obey Retry-After", async () => {
  const { fetch, source } = serverThat(429, { headers: { 'retry-after': '60' }, retries: 0 });
  renderOver(source, useFilterResults);
  await pass(59_000);
  expect(fetch).toHaveBeenCalledTimes(1);
  await pass(600_000);
  expect(fetch).toHaveBeenCalledTimes(4);
});

it("a 401 from a source of the app's own is not repeated either", async () => {
  const read = vi.fn(() => Promise.reject(Object.assign(new Error('Sign in.'), { status: 401 })));
  renderOver({ key: 'own', capabilities: {}, read }, useFilterResults);
  await pass(60_000);
  expect(read).toHaveBeenCalledTimes(1);
});

it('facets that time out together are one failure', async () => {
  const body = JSON.stringify({ errors: [{ code: 'limit_exceeded', message: 'Too long.' }] });
  const { fetch, source } = serverThat(504, { body });
  const result = renderOver(source, (filter) => [
    useFacet(filter, 'name').status,
    useFacet(filter, 'status').status,
    useFacet(filter, 'total').status,
  ]);
  await pass(60_000);
  expect([result.current, fetch.mock.calls.length]).toEqual([['failed', 'failed', 'failed'], 1]);
});
