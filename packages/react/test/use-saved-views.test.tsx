// @vitest-environment happy-dom
import { act, cleanup, renderHook } from '@testing-library/react';
import { addPredicate, createFilterForm, formErrors, toParams, toSearchParams } from 'filterform';
import {
  createLocalViewStore,
  useFilterForm,
  useFilterText,
  useSavedViews,
  type FilterOptions,
  type SavedView,
  type ViewStore,
} from 'filterform/react';
import { StrictMode } from 'react';
import { afterEach, expect, it } from 'vitest';
import { order } from './form-support';

afterEach(() => {
  cleanup();
  localStorage.clear();
  sessionStorage.clear();
});

/** Written by version 0.1.0. People have this in their browsers: never change it. */
const SAMPLE =
  '{"version":1,"id":"7-7","name":"Big open","params":{"version":1,"root":{"kind":"group","id":"c1","negated":false,"enabled":true,"locked":false,"operator":"and","components":[{"kind":"predicate","id":"c2","negated":false,"enabled":true,"locked":false,"path":[],"field":"total","operator":"greater_than","value":100}]},"sort":[{"id":"s1","field":"total","direction":"desc"}],"search":"glass","page":{}}}';
const KEY = 'filterform:views:order:7-7';

async function setUp(options: FilterOptions<typeof order> = {}, store?: ViewStore) {
  const { result } = renderHook(
    () => {
      const filter = useFilterForm(order, options);
      return { filter, ...useSavedViews(filter, { store: store && { ...store } }) };
    },
    { wrapper: StrictMode },
  );
  await act(async () => undefined);
  const { filter } = result.current;
  return {
    result,
    filter,
    link: () => Object.fromEntries(toSearchParams(filter.getState().applied)),
    names: () => result.current.views?.map(({ name }) => name),
  };
}

it('replaces half-typed text, even with the view that is already open', async () => {
  localStorage.setItem(KEY, SAMPLE);
  const { result, filter } = await setUp();
  const open = () => act(() => result.current.open(result.current.views![0]!));
  const text = renderHook(() => useFilterText(filter)).result;
  open();
  act(() => text.current.setText('total > 100 and xx('));
  open();
  expect(text.current).toMatchObject({ text: 'total > 100', errors: [] });
});

it('reads and writes the frozen format', async () => {
  localStorage.setItem(KEY, SAMPLE);
  const { result, filter, link } = await setUp({ apply: 'manual' });
  act(() => result.current.open(result.current.views![0]!));
  expect(link()).toEqual({ filter: 'total > 100', sort: '-total', q: 'glass' });
  act(() => filter.setPage({ offset: 50 }));
  expect(result.current.current?.name).toBe('Big open');
  localStorage.clear();
  await act(() => result.current.save(' Big open '));
  expect(JSON.parse(localStorage.getItem(KEY)!)).toEqual(JSON.parse(SAMPLE));
  act(() => filter.undo());
  expect(result.current.current).toBeUndefined();
});

it('reports entries that it cannot read, and leaves them as they are', async () => {
  const damaged = {
    [KEY]: SAMPLE.slice(0, 40),
    [`${KEY}2`]: SAMPLE.replace('"version":1', '"version":2'),
    [`${KEY}3`]: '{"version":1,"id":"3","name":"x","params":{}}',
  };
  for (const [key, text] of Object.entries(damaged)) localStorage.setItem(key, text);
  const { result, names } = await setUp();
  await act(() => result.current.save('Mine'));
  expect([names(), result.current.unreadable]).toEqual([['Mine'], 3]);
  for (const [key, text] of Object.entries(damaged)) expect(localStorage.getItem(key)).toBe(text);
});

it('opens a stale view with its error, never wider', async () => {
  localStorage.setItem(
    KEY,
    SAMPLE.replace('"field":"total","operator":"greater_than"', '"field":"total","operator":"contains"'),
  );
  const { result, filter } = await setUp();
  act(() => result.current.open(result.current.views![0]!));
  expect(formErrors(filter.getForm())).toMatchObject([{ code: 'no_such_operator' }]);
  expect(filter.getForm().search).toBe('glass');
});

it("keeps the page's locks, and neither saves nor loads any", async () => {
  localStorage.setItem(KEY, SAMPLE.replaceAll('"locked":false', '"locked":true'));
  const defaultValue = toParams(
    addPredicate(createFilterForm(order), { field: 'status', value: 'open', locked: true }),
  );
  const { result, filter } = await setUp({ defaultValue });
  act(() => result.current.open(result.current.views![0]!));
  expect(filter.getForm().root.components).toMatchObject([
    { field: 'status', locked: true },
    { field: 'total', locked: false },
  ]);
  await act(() => result.current.save('Big open'));
  expect(localStorage.getItem(KEY)).not.toContain('status');
});

it("keeps two tabs' views, and hears of the other's", async () => {
  const [left, right] = [await setUp(), await setUp()];
  await act(() => left.result.current.save('Left'));
  await act(() => right.result.current.save('Right'));
  await act(async () => void dispatchEvent(new StorageEvent('storage', { key: localStorage.key(1)! })));
  expect([left.names(), right.names()]).toEqual([
    ['Left', 'Right'],
    ['Left', 'Right'],
  ]);
});

it('keeps actors and tenants apart', async () => {
  const { result } = await setUp({ context: { tenant: 'a', actor: { id: 1 } } });
  await act(() => result.current.save('Mine'));
  const contexts = [
    { tenant: 'a', actor: { id: 1 } },
    { tenant: 'b', actor: { id: 1 } },
    { tenant: 'a', actor: { id: 2 } },
  ];
  const seen = [];
  for (const context of contexts) seen.push((await setUp({ context })).names());
  expect(seen).toEqual([['Mine'], [], []]);
});

it('says what an async store failed to do, and keeps the views that it has', async () => {
  let broken = false;
  const { result, names } = await setUp(
    {},
    {
      list: () => (broken ? Promise.reject(new Error('offline')) : Promise.resolve([JSON.parse(SAMPLE) as SavedView])),
      save: () => Promise.reject(new DOMException('full', 'QuotaExceededError')),
      remove: () => Promise.reject(new Error('offline')),
    },
  );
  expect(await act(() => result.current.save('More'))).toBe(false);
  expect(result.current.failure?.kind).toBe('full');
  await act(() => result.current.remove(result.current.views![0]!));
  expect(result.current.failure?.kind).toBe('remove');
  broken = true;
  await act(async () => result.current.reload());
  expect([result.current.failure?.kind, names()]).toEqual(['list', ['Big open']]);
});

it('hears of a view that the same page saved or removed, of which the browser tells only other tabs', async () => {
  const [left, right] = [await setUp(), await setUp()];
  await act(() => left.result.current.save('Left'));
  expect(right.names()).toEqual(['Left']);
  await act(() => right.result.current.remove(right.result.current.views![0]!));
  expect(left.names()).toEqual([]);
});

it('lists another local store when it is given one', async () => {
  localStorage.setItem(KEY, SAMPLE);
  const { result, rerender } = renderHook(
    (name) => useSavedViews(useFilterForm(order), { store: createLocalViewStore(name) }),
    { initialProps: 'order' },
  );
  await act(async () => undefined);
  expect(result.current.views).toHaveLength(1);
  await act(async () => rerender('other'));
  expect(result.current.views).toEqual([]);
});

it('lists the views of an actor who arrives during a save', async () => {
  let finish = () => {};
  const store: ViewStore = {
    list: async () => [],
    save: () => new Promise<void>((resolve) => (finish = resolve)),
    remove: async () => undefined,
  };
  const { result, rerender } = renderHook(
    (id) => useSavedViews(useFilterForm(order, { context: { actor: { id } } }), { store }),
    { initialProps: 1 },
  );
  void result.current.save('Mine');
  await act(async () => rerender(2));
  await act(async () => finish());
  expect(result.current.views).toEqual([]);
});

it.each([
  [{ tenant: null, actor: null }, 'order'],
  [{ tenant: 'a' }, 'order["a",null]'],
  [{ actor: { id: 7 } }, 'order[null,7]'],
  [{ actor: { id: 7n } }, 'order[null,7]'],
])('keeps the views of %o under the frozen name %s', async (context, name) => {
  localStorage.setItem(`filterform:views:${encodeURIComponent(name)}:7-7`, SAMPLE);
  expect((await setUp({ context })).names()).toEqual(['Big open']);
});

it('knows a modified view again after a reload, and no other filter as one', async () => {
  localStorage.setItem(KEY, SAMPLE);
  const { result, filter } = await setUp();
  act(() => result.current.open(result.current.views![0]!));
  act(() => filter.setSearch('china'));
  act(() => filter.flush());
  const defaultValue = String(toSearchParams(filter.getForm()));
  cleanup();
  expect((await setUp({ defaultValue: 'q=china' })).result.current.modified).toBeUndefined();
  cleanup();
  expect((await setUp({ defaultValue })).result.current.modified?.name).toBe('Big open');
});
