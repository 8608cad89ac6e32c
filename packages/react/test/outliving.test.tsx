// @vitest-environment happy-dom
import { act, cleanup, renderHook } from '@testing-library/react';
import { defineSchema, formErrors, toSearchParams, type Query, type Source } from 'filterform';
import { createMemorySource } from 'filterform/memory';
import {
  useComponentError,
  useFilterForm,
  useFilterResults,
  useFilterText,
  type Filter,
  type FilterOptions,
} from 'filterform/react';
import { StrictMode, useState } from 'react';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { order, pass } from './form-support';

beforeEach(() => {
  vi.useFakeTimers();
  history.replaceState(null, '', '/orders');
});
afterEach(() => {
  cleanup();
  vi.useRealTimers();
});

const rows = [
  { id: 1, status: 'open', note: 'a' },
  { id: 2, status: 'paid', note: 'b' },
  { id: 3, status: 'open', note: 'c' },
];
const linkOf = (filter: Filter) => [...toSearchParams(filter.getForm()).values()].join(' | ');

/** What one run of an app's module makes. */
function evaluate(values = ['open', 'paid'], more: Record<string, 'string'> = {}, name = 'ticket') {
  const resource = defineSchema({
    [name]: { attributes: { id: 'integer', status: { type: 'enum', values }, ...more } },
  })[name]!;
  return { resource, source: createMemorySource(resource, rows) };
}

function mount(options: () => FilterOptions = () => ({}), first = evaluate()) {
  const { result, rerender } = renderHook(
    ({ resource, source }) => {
      const filter = useFilterForm(resource, { source, ...options() });
      const { data, errors } = useFilterResults(filter);
      return { filter, ids: data?.rows.map(({ id }) => id), errors, typed: useFilterText(filter) };
    },
    { initialProps: first, wrapper: StrictMode },
  );
  return { now: () => result.current, rerender };
}

describe('a schema that is made again', () => {
  const grown = () => evaluate(['open', 'paid', 'void'], { note: 'string' });

  it('goes on filtering when it is equal', async () => {
    const { now, rerender } = mount();
    const { filter } = now();
    rerender(evaluate());
    act(() => void filter.addPredicate({ field: 'status', value: 'open' }));
    await pass();
    expect(now().filter).toBe(filter);
    expect(now()).toMatchObject({ ids: [1, 3], errors: [] });
  });

  it('keeps conditions, sort and undo when it has grown, and offers what is new', async () => {
    const { now, rerender } = mount();
    act(() => void now().filter.addPredicate({ field: 'status', value: 'open' }));
    act(() => now().filter.setSort('-id'));
    await pass();
    rerender(grown());
    await pass();
    expect(now()).toMatchObject({ ids: [3, 1], errors: [] });
    act(() => void now().filter.addPredicate({ field: 'note', value: 'a' }));
    await pass();
    expect(now().ids).toEqual([1]);
    act(() => [1, 2].forEach(now().filter.undo));
    await pass();
    expect([linkOf(now().filter), now().ids]).toEqual(['status == "open"', [1, 3]]);
  });

  it('marks a condition that no longer fits, and shows no wider result', async () => {
    const { now, rerender } = mount();
    act(() => void now().filter.addPredicate({ id: 'a', field: 'status', value: 'paid' }));
    await pass();
    rerender(evaluate(['open']));
    await pass();
    expect(formErrors(now().filter.getForm())).toMatchObject([{ id: 'a', code: 'invalid_value' }]);
    expect(now()).toMatchObject({ ids: undefined, errors: [{ id: 'a' }] });
    rerender(evaluate());
    await pass();
    expect(now().ids).toEqual([2]);
  });

  it('keeps a manual draft and unfinished text', async () => {
    const { now, rerender } = mount(() => ({ apply: 'manual' }));
    act(() => now().typed.setText('id > 1'));
    act(() => now().typed.setText('id > 1 and ('));
    rerender(grown());
    await pass();
    expect([now().typed.text, now().filter.getState().dirty, now().ids]).toEqual(['id > 1 and (', true, [1, 2, 3]]);
  });

  it('writes an edit that was still waiting to the URL', async () => {
    const { now, rerender } = mount(() => ({ url: true }));
    act(() => void now().filter.addPredicate({ field: 'id', value: 2 }));
    rerender(grown());
    await pass();
    expect([location.search, now().ids]).toEqual(['?filter=id+%3D%3D+2', [2]]);
  });

  it('follows a URL or a value that changes in the same render', async () => {
    let id = 1;
    const routed = mount(() => ({ url: { searchParams: `filter=id == ${id}`, navigate: vi.fn() } }));
    const controlled = mount(() => ({ value: { components: [{ field: 'id', value: id }] } }));
    id = 3;
    for (const { rerender } of [routed, controlled]) rerender(grown());
    await pass();
    expect([routed.now().ids, controlled.now().ids]).toEqual([[3], [3]]);
  });

  it('starts afresh for a resource of another name, whose data it then follows', async () => {
    const { now, rerender } = mount();
    act(() => void now().filter.addPredicate({ field: 'id', value: 2 }));
    const { resource } = evaluate(undefined, undefined, 'invoice');
    const source = createMemorySource(resource, rows, { key: 'invoices' });
    rerender({ resource, source });
    await pass();
    expect(now().ids).toEqual([1, 2, 3]);
    act(() => source.setData(rows.slice(2)));
    await pass();
    expect(now().ids).toEqual([3]);
  });
});

it.each([[undefined], ['fixed']])('follows the data of a source that replaced an equal one (key %s)', async (key) => {
  const { resource } = evaluate();
  const [first, second] = [1, 2].map(() => createMemorySource(resource, rows, { key }));
  const { now, rerender } = mount(undefined, { resource, source: first! });
  await pass();
  rerender({ resource, source: second! });
  act(() => second!.setData(rows.slice(0, 1)));
  await pass();
  expect(now().ids).toEqual([1]);
});

describe('rows that vanish under the page', () => {
  const numbered = (count: number) => Array.from({ length: count }, (_, index) => ({ id: index + 1 }));

  async function shrink(search: string, to: number, counts = true) {
    history.replaceState(null, '', `/orders?${search}`);
    const { resource } = evaluate();
    const memory = createMemorySource(resource, numbered(9), { key: 'rows' });
    const read = vi.fn(async (query: Query) => ({
      ...(await memory.read(query)),
      ...(!counts && { count: undefined }),
    }));
    const { now } = mount(() => ({ url: true }), { resource, source: { ...memory, read } });
    await pass();
    const entries = history.length;
    act(() => memory.setData(numbered(to)));
    for (let step = 0; step < 6; step++) await pass();
    expect(history.length, 'Back must not return to the empty page').toBe(entries);
    return [now().ids, location.search];
  }

  it.each([
    ['limit=2&offset=2', 2, [1, 2], '?limit=2'],
    ['limit=2&offset=8', 5, [5], '?limit=2&offset=4'],
    ['limit=2&offset=7', 5, [4, 5], '?limit=2&offset=3'],
    ['limit=2&offset=8', 0, [], '?limit=2'],
    ['limit=2&offset=2', 3, [3], '?limit=2&offset=2'],
  ])('%s over %i rows shows the last page that has some', async (search, to, ids, after) => {
    expect(await shrink(search, to)).toEqual([ids, after]);
  });

  it('turns back one page where the source gives no count, and then to the first', async () => {
    expect(await shrink('limit=2&offset=8', 8, false)).toEqual([[7, 8], '?limit=2&offset=6']);
    cleanup();
    expect(await shrink('limit=2&offset=8', 3, false)).toEqual([[1, 2], '?limit=2']);
  });

  it('leaves a cursor that has nothing after it', async () => {
    const { next } = await createMemorySource(evaluate().resource, numbered(9)).read({ page: { limit: 2 } });
    expect(await shrink(String(new URLSearchParams({ limit: '2', after: next! })), 2)).toEqual([[1, 2], '?limit=2']);
  });
});

describe('messages written inline', () => {
  const defaultValue = { components: [{ id: 'a', field: 'total', value: 'many' }] };
  const useWording = (t: (key: string) => string) => {
    const filter = useFilterForm(order, { defaultValue, messages: { errors: { invalid_value: () => t('wrong') } } });
    return useComponentError(filter, 'a')?.message;
  };

  it('follow a new translation function', () => {
    const { result, rerender } = renderHook((language) => useWording((key) => `${language} ${key}`), {
      initialProps: 'en',
    });
    for (const language of ['de', 'ja']) {
      rerender(language);
      expect(result.current).toBe(`${language} wrong`);
    }
  });

  it('do not render without end when they never say the same twice', () => {
    let calls = 0;
    const { result } = renderHook(() => {
      const [, setRendered] = useState(false);
      return { message: useWording(() => `call ${++calls}`), setRendered };
    });
    act(() => result.current.setRendered(true));
    expect(result.current.message).toMatch(/^call \d\d?$/);
  });
});

it('renders the caller of useFilterResults only for what it reads', async () => {
  const source: Source = { key: 'same', capabilities: {}, read: () => Promise.resolve({ rows: [{ id: 1 }] }) };
  const slow: Source = { ...source, read: (query) => new Promise((done) => setTimeout(done, 50, source.read(query))) };
  const filter = renderHook(() => useFilterForm(order, { source: slow })).result.current;
  const [fetching, renders] = [[] as boolean[], vi.fn()];
  const { result } = renderHook(() => {
    const { data, refetch, errors } = useFilterResults(filter);
    renders();
    return { data, refetch, errors };
  });
  renderHook(() => fetching.push({ ...useFilterResults(filter) }.isFetching));
  await pass();
  renders.mockClear();
  fetching.length = 0;
  void result.current.refetch();
  await pass(10);
  await pass();
  expect(renders).not.toHaveBeenCalled();
  expect(fetching).toEqual([true, false]);
});
