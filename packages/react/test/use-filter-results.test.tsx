// @vitest-environment happy-dom
import { onlineManager, QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { act, cleanup, renderHook } from '@testing-library/react';
import { createFilterForm, FilterFailure, filterQueryOptions, parseFilterText, toQuery, unwrap } from 'filterform';
import { createMemorySource } from 'filterform/memory';
import {
  useComponentError,
  useFilterForm,
  useFilterResults,
  useFilterText,
  type FilterOptions,
} from 'filterform/react';
import type { ReactNode } from 'react';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { order, pass, recordingSource } from './form-support';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  cleanup();
  vi.useRealTimers();
  onlineManager.setOnline(true);
});

function setUp(options: () => FilterOptions<typeof order>, client?: QueryClient) {
  const wrapper = ({ children }: { children: ReactNode }) =>
    client ? <QueryClientProvider client={client}>{children}</QueryClientProvider> : children;
  const { result, rerender } = renderHook(
    () => {
      const filter = useFilterForm(order, options());
      return { filter, results: useFilterResults(filter), error: useComponentError(filter, 'a') };
    },
    { wrapper },
  );
  return { filter: result.current.filter, result, rerender, shown: () => result.current.results.data?.rows[0]?.name };
}

it('makes one request for a burst of typing', async () => {
  const { source, texts } = recordingSource();
  const { filter, shown } = setUp(() => ({ source }));
  for (const text of ['a', 'ab', 'abc']) {
    act(() => filter.setSearch(text));
    await pass(50);
  }
  await pass();
  expect(texts()).toEqual(['', 'abc']);
  expect(shown()).toBe('abc');
});

it('shows only the newest reply, and leaves later typing alone', async () => {
  const { source, calls } = recordingSource({ manual: true });
  const { filter, shown } = setUp(() => ({ source }));
  for (const text of ['a', 'ab']) {
    act(() => filter.setSearch(text));
    await pass();
  }
  act(() => filter.setSearch('abc'));
  calls[2]!.reply();
  await pass(5);
  calls[1]!.reply();
  await pass(5);
  expect(shown()).toBe('ab');
  expect(calls[1]!.context?.signal?.aborted).toBe(true);
  expect(filter.getForm().search).toBe('abc');
});

it('requests nothing for an unfinished edit', async () => {
  const { source, texts } = recordingSource();
  const { filter } = setUp(() => ({ source }));
  act(() => void filter.addPredicate({ id: 'a', field: 'total' }));
  await pass();
  act(() => filter.updatePredicate('a', { operator: 'greater_than' }));
  await pass();
  expect(texts()).toEqual(['']);
});

it('keeps the last valid rows under an invalid edit', async () => {
  const { source, texts } = recordingSource();
  const { filter, shown, result } = setUp(() => ({ source }));
  act(() => void filter.addPredicate({ id: 'a', field: 'total', value: 5 }));
  await pass();
  act(() => filter.updatePredicate('a', { value: 'many' }));
  await pass();
  expect(texts()).toEqual(['', 'total == 5']);
  expect(shown()).toBe('total == 5');
  expect(result.current.results.errors).toMatchObject([{ code: 'invalid_value', id: 'a' }]);
});

it.each<[string, FilterOptions<typeof order>]>([
  ['params', { defaultValue: { components: [{ field: 'gone', value: 1 }] } }],
  ['a link', { url: { searchParams: 'filter=gone == 1' } }],
])('requests nothing when loaded invalid from %s', async (_, options) => {
  const { source, calls } = recordingSource();
  const { result, shown } = setUp(() => ({ source, ...options }));
  await pass();
  expect(calls).toEqual([]);
  expect(shown()).toBeUndefined();
  expect(result.current.results.errors).toMatchObject([{ code: 'no_such_field' }]);
});

it('does not refetch for inline options, and calls the newest source', async () => {
  const sources = [recordingSource(), recordingSource()];
  let index = 0;
  const { filter, rerender } = setUp(() => ({
    source: { ...sources[index]!.source },
    base: unwrap(parseFilterText(order, 'total > 0')),
    context: { actor: { id: 1 }, now: new Date() },
  }));
  await pass();
  index = 1;
  rerender();
  await pass();
  act(() => filter.setSearch('a'));
  await pass();
  expect(sources.map(({ texts }) => texts())).toEqual([[''], ['a']]);
  expect(sources[1]!.calls[0]!.query.base).toBeDefined();
});

it.each(['actor', 'tenant', 'source'])("never shows another %s's rows while loading", async (part) => {
  const first = recordingSource({ manual: true });
  let options: FilterOptions<typeof order> = { source: first.source, context: { actor: { id: 1 }, tenant: 1 } };
  const { filter, rerender, shown } = setUp(() => options);
  first.calls[0]!.reply();
  act(() => filter.setSearch('a'));
  await pass();
  expect(shown()).toBe('');
  options =
    part === 'source'
      ? { ...options, source: recordingSource({ key: 'other', manual: true }).source }
      : { ...options, context: { ...options.context, [part]: { id: 2 } } };
  rerender();
  expect(shown()).toBeUndefined();
  act(() => filter.setSearch('b'));
  await pass();
  expect(shown()).toBeUndefined();
});

class Session {
  #id;
  owner = this;
  constructor(id: number) {
    this.#id = id;
  }
  get id() {
    return this.#id;
  }
}

it.each([
  ['a getter', (id: number) => new Session(id)],
  ['a bigint', (id: number) => ({ id: BigInt(id) })],
])('tells actors apart by an id that is %s', async (_, actorWith) => {
  const { source, calls } = recordingSource({ manual: true });
  let id = 1;
  const { rerender, shown } = setUp(() => ({ source, context: { actor: actorWith(id) } }));
  calls[0]!.reply();
  await pass();
  rerender();
  expect(shown()).toBe('');
  id = 2;
  rerender();
  expect(shown()).toBeUndefined();
  await pass();
  expect(calls).toHaveLength(2);
});

it("reads what was prefetched into the app's client", async () => {
  const { source, calls } = recordingSource();
  const client = new QueryClient({ defaultOptions: { queries: { staleTime: 60_000 } } });
  const context = { timeZone: 'Asia/Tokyo', tenant: 'a' };
  await client.prefetchQuery(filterQueryOptions(source, unwrap(toQuery(createFilterForm(order))), context));
  const { shown } = setUp(() => ({ source, context }), client);
  expect(shown()).toBe('');
  await pass();
  expect(calls).toHaveLength(1);
});

it('shows a refusal on its condition, does not retry it, and drops it on an edit', async () => {
  const { source, calls } = recordingSource({ manual: true });
  const defaultValue = { components: [{ id: 'a', field: 'total', value: 1 }] };
  const { filter, result } = setUp(() => ({ source, defaultValue }), new QueryClient());
  calls[0]!.fail(new FilterFailure([{ code: 'unsupported', message: 'No.', id: 'a' }]));
  await pass(10_000);
  expect(calls).toHaveLength(1);
  expect(result.current.results.errors).toMatchObject([{ code: 'unsupported' }]);
  expect(result.current.error?.message).toBe('No.');
  expect(renderHook(() => useFilterText(filter)).result.current.errors).toMatchObject([
    { message: 'No.', position: 0, end: 10 },
  ]);
  act(() => filter.updatePredicate('a', { value: 2 }));
  expect(result.current.error).toBeUndefined();
});

it('reads again, with a new now, when the source says that its data changed', async () => {
  const { source, calls } = recordingSource();
  const listeners = new Set<() => void>();
  const subscribe = (listener: () => void) => (listeners.add(listener), () => void listeners.delete(listener));
  setUp(() => ({ source: { ...source, subscribe } }));
  await pass(5000);
  for (const listener of listeners) listener();
  await pass();
  expect(calls).toHaveLength(2);
  expect(Number(calls[1]!.context?.now) - Number(calls[0]!.context?.now)).toBeGreaterThanOrEqual(5000);
  cleanup();
  expect(listeners.size).toBe(0);
});

it("follows a memory source's new data, with the old rows shown meanwhile", async () => {
  const source = createMemorySource(order, [{ id: 1, name: 'old' }]);
  const { shown } = setUp(() => ({ source }));
  await pass();
  act(() => source.setData([{ id: 1, name: 'new' }]));
  expect(shown()).toBe('old');
  await pass();
  expect(shown()).toBe('new');
});

it.each([
  [undefined, 'kept'],
  ['online', undefined],
] as const)("offline, under an app's networkMode of %s, a memory source gives %s", async (networkMode, name) => {
  onlineManager.setOnline(false);
  const source = createMemorySource(order, [{ id: 1, name: 'kept' }]);
  const { shown } = setUp(() => ({ source }), new QueryClient({ defaultOptions: { queries: { networkMode } } }));
  await pass();
  expect(shown()).toBe(name);
});

it("follows the app's retry rule for these keys", async () => {
  const client = new QueryClient();
  client.setQueryDefaults(['filterform'], { retry: 1 });
  const read = vi.fn(() => Promise.reject(new Error('Down.')));
  setUp(() => ({ source: { key: 'down', capabilities: {}, read } }), client);
  await pass(60_000);
  expect(read).toHaveBeenCalledTimes(2);
});

it("keeps a refusal from the app's error boundary, where an outage goes", async () => {
  const { source, calls } = recordingSource({ manual: true });
  const client = new QueryClient({ defaultOptions: { queries: { throwOnError: true, retry: false } } });
  const { filter, result } = setUp(() => ({ source }), client);
  calls[0]!.fail(new FilterFailure([{ code: 'unsupported', message: 'No.' }]));
  await pass();
  expect(result.current.results.errors).toMatchObject([{ code: 'unsupported' }]);
  act(() => filter.setSearch('a'));
  await pass();
  calls[1]!.fail(new Error('Down.'));
  const logged = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  await expect(pass()).rejects.toThrow('Down.');
  logged.mockRestore();
});

it.each([
  [undefined, 'without saying why'],
  [null, 'without saying why'],
  [{ message: 'Down.' }, 'Down.'],
  ['Down.', 'Down.'],
])('reports a source that rejects with %j', async (cause, message) => {
  const { source, calls } = recordingSource({ manual: true });
  const { result } = setUp(() => ({ source }));
  calls[0]!.fail(cause);
  await pass();
  expect(result.current.results.errors).toEqual([{ code: 'source_failed', message: expect.stringContaining(message) }]);
});

it('does nothing on refetch while there is nothing to ask', async () => {
  const { source, calls } = recordingSource();
  const { result } = setUp(() => ({ source, url: { searchParams: 'filter=gone == 1' } }));
  await act(() => result.current.results.refetch());
  await pass();
  expect([calls, result.current.results.error]).toEqual([[], null]);
});
