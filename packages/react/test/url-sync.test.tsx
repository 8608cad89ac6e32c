// @vitest-environment happy-dom
import { act, cleanup, fireEvent, render, renderHook } from '@testing-library/react';
import { createFilterForm, formErrors, fromSearchParams, toFilterText, toParams, unwrap } from 'filterform';
import {
  useFilterForm,
  useFilterResults,
  useFilterSettings,
  useFilterText,
  type Filter,
  type FilterOptions,
} from 'filterform/react';
import { StrictMode, useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { order, pass, recordingSource } from './form-support';

beforeEach(() => {
  vi.useFakeTimers();
  history.replaceState(null, '', '/orders');
});
afterEach(() => {
  cleanup();
  vi.useRealTimers();
  vi.restoreAllMocks();
});

const textOf = (filter: Filter) => unwrap(toFilterText(filter.getForm()));
const inUrl = () => Object.fromEntries(new URLSearchParams(location.search));
const open = { components: [{ field: 'status', value: 'open' }] };

function mount(options: FilterOptions<typeof order> = {}) {
  const { result, unmount } = renderHook(() => useFilterForm(order, { url: true, ...options }), {
    wrapper: StrictMode,
  });
  return { filter: result.current, unmount };
}

function travel(url: string) {
  history.replaceState(null, '', url);
  act(() => void dispatchEvent(new PopStateEvent('popstate')));
}

describe('a filter that is too long for a link', () => {
  const names = Array.from({ length: 400 }, (_, index) => `${index}`.padStart(36, 'f'));
  afterEach(() => {
    vi.unstubAllGlobals();
    sessionStorage.clear();
  });

  async function choose() {
    const { filter, unmount } = mount();
    act(() => void filter.addPredicate({ field: 'name', operator: 'in', value: names }));
    act(() => filter.setSearch('glass'));
    act(() => filter.setSort('-total'));
    await pass();
    return { filter, unmount, text: textOf(filter) };
  }

  it('leaves a short URL, and survives a reload, paging and Back', async () => {
    const { text, unmount } = await choose();
    const first = location.search;
    expect(first.length).toBeLessThan(100);
    unmount();
    const { filter } = mount();
    expect([textOf(filter), filter.getForm().search, inUrl().sort]).toEqual([text, 'glass', '-total']);
    act(() => filter.setPage({ offset: 50 }));
    await pass();
    expect(sessionStorage).toHaveLength(1);
    act(() => filter.clear());
    await pass();
    expect(inUrl()).toEqual({ q: 'glass', sort: '-total' });
    travel(first);
    expect(textOf(filter)).toBe(text);
  });

  it('says so in another tab and on a server, and selects nothing there', async () => {
    (await choose()).unmount();
    sessionStorage.clear();
    for (const form of [mount().filter.getForm(), fromSearchParams(order, location.search)])
      expect(formErrors(form)).toMatchObject([{ message: expect.stringContaining('too long for a link') as string }]);
  });

  it('stays on the page when storage is full', async () => {
    vi.stubGlobal('sessionStorage', {
      setItem() {
        throw new DOMException('Full', 'QuotaExceededError');
      },
    });
    const { filter, text } = await choose();
    travel(`${location.search}#results`);
    expect([textOf(filter), location.search.length < 100]).toEqual([text, true]);
  });

  it('hydrates as the server rendered it, and then loads', async () => {
    const { text, unmount } = await choose();
    unmount();
    function Page() {
      const filter = useFilterForm(order, { url: { searchParams: location.search } });
      return <p>{useFilterText(filter).text}</p>;
    }
    const container = document.createElement('div');
    container.innerHTML = renderToString(<Page />);
    expect(container.textContent).toMatch(/^invalid/);
    const onRecoverableError = vi.fn();
    const root = await act(() => hydrateRoot(container, <Page />, { onRecoverableError }));
    expect([container.textContent, onRecoverableError.mock.calls]).toEqual([text, []]);
    act(() => root.unmount());
  });
});

describe("the window's URL", () => {
  it.each(['debug&name=caf%E9', 'a=1+2%20&&b=%zz&c=x,y:z/~&=&d[]=1'])('keeps %s byte for byte', async (others) => {
    history.replaceState(null, '', `/orders?${others}`);
    const { filter } = mount();
    act(() => filter.setSearch('a'));
    await pass();
    expect(location.search).toBe(`?${others}&q=a`);
    act(() => filter.setSearch(''));
    await pass();
    expect(location.search).toBe(`?${others}`);
  });

  it('is written once after a pause, with other keys, the hash and the state left alone', async () => {
    history.replaceState({ mine: 1 }, '', '/orders?tab=2&tab=3#top');
    const push = vi.spyOn(history, 'pushState');
    const { filter } = mount();
    await pass();
    act(() => filter.setSearch('a'));
    act(() => filter.setSearch('ab'));
    expect(push).not.toHaveBeenCalled();
    await pass();
    expect(push).toHaveBeenCalledOnce();
    expect(location.search + location.hash).toBe('?tab=2&tab=3&q=ab#top');
    expect(history.state).toEqual({ mine: 1 });
    act(() => filter.setSearch('abc'));
    await pass();
    expect(push).toHaveBeenCalledOnce();
    expect(inUrl().q).toBe('abc');
  });

  it('gives back 25 values after a reload', async () => {
    const value = Array.from({ length: 25 }, (_, index) => `a,"${index}`);
    const { filter, unmount } = mount();
    act(() => void filter.addPredicate({ field: 'name', operator: 'any_of', value }));
    await pass();
    unmount();
    expect(mount().filter.getForm().root.components).toMatchObject([{ value }]);
  });

  it('keeps a cleared default cleared', async () => {
    const first = mount({ defaultValue: open });
    act(() => first.filter.clear());
    await pass();
    first.unmount();
    const { filter } = mount({ defaultValue: open });
    act(() => void filter.addPredicate({ field: 'total', value: 0 }));
    await pass();
    expect(inUrl()).toEqual({ filter: 'total == 0' });
  });

  it('keeps a blank condition, and writes nothing for it', async () => {
    history.replaceState(null, '', '/orders?filter=total=1');
    const { filter } = mount();
    act(() => void filter.addPredicate({ id: 'blank', field: 'name' }));
    await pass();
    expect(location.search).toBe('?filter=total=1');
    act(() => filter.setSearch('a'));
    await pass();
    expect(filter.getComponent('blank')).toBeDefined();
  });

  it('follows Back, and drops the write that was waiting', async () => {
    const { filter } = mount();
    act(() => filter.setSearch('typed'));
    travel('/orders?filter=total > 3');
    await pass();
    expect([textOf(filter), filter.getForm().search, inUrl()]).toEqual(['total > 3', '', { filter: 'total > 3' }]);
    travel('/orders');
    expect(textOf(filter)).toBe('');
  });

  it('keeps blanks and a draft when a link to a part of the page is followed', async () => {
    const { filter } = mount({ apply: 'manual' });
    act(() => {
      filter.addPredicate({ id: 'blank', field: 'name' });
      filter.addPredicate({ id: 'applied', field: 'total', value: 1 });
      filter.apply();
      filter.addPredicate({ id: 'draft', field: 'status', value: 'open' });
    });
    await pass();
    travel(`/orders${location.search}#results`);
    expect(filter.getForm().root.components.map(({ id }) => id)).toEqual(['blank', 'applied', 'draft']);
  });

  it.each([
    [
      'throws',
      () => {
        throw new DOMException('Too many calls.', 'SecurityError');
      },
    ],
    ['ignores it', () => undefined],
  ])('is written later when a browser that limits the rate %s', async (_, refuse) => {
    const push = vi.spyOn(history, 'pushState').mockImplementation(refuse);
    const { filter } = mount();
    for (const text of ['a', 'ab']) {
      act(() => filter.setSearch(text));
      act(() => filter.flush());
    }
    await pass(29_000);
    expect([location.search, filter.getForm().search]).toEqual(['', 'ab']);
    push.mockRestore();
    const entries = history.length;
    await pass(10_000);
    expect([location.search, history.length]).toEqual(['?q=ab', entries + 1]);
  });

  it('keeps a refused write across a link to a part of the page', async () => {
    const push = vi.spyOn(history, 'pushState').mockImplementation(() => undefined);
    const { filter } = mount();
    act(() => filter.setSearch('a'));
    await pass();
    travel('/orders#results');
    push.mockRestore();
    await pass(5000);
    expect([location.search, location.hash, filter.getForm().search]).toEqual(['?q=a', '#results', 'a']);
  });

  it.each(['Back', 'a link', 'unmounting', 'a minute'])('drops a refused write after %s', async (event) => {
    const push = vi.spyOn(history, 'pushState').mockImplementation(() => undefined);
    const { filter, unmount } = mount();
    act(() => filter.setSearch('a'));
    await pass();
    if (event === 'Back') travel('/orders');
    else if (event === 'a link') history.replaceState(null, '', '/orders?sort=total');
    else if (event === 'unmounting') unmount();
    else await pass(64_000);
    push.mockRestore();
    await pass(200_000);
    expect(inUrl().q).toBeUndefined();
  });

  it('is written without the mark by which Next.js would take it for its own and not tell its router', async () => {
    history.replaceState({ __NA: true, mine: 1 }, '', '/orders');
    const { filter } = mount();
    act(() => filter.setSearch('a'));
    await pass();
    expect(history.state).toEqual({ mine: 1 });
  });

  it('is not written on or after unmount', async () => {
    const { filter, unmount } = mount();
    act(() => filter.setSearch('a'));
    unmount();
    filter.setSearch('b');
    filter.flush();
    await pass();
    expect(location.search).toBe('');
  });

  it.each(['/customers', '/orders?q=linked'])('loses to a navigation to %s', async (url) => {
    const { filter } = mount();
    act(() => filter.setSearch('a'));
    history.pushState(null, '', url);
    await pass();
    expect(location.pathname + location.search).toBe(url);
  });

  it('holds two filters', async () => {
    const [left, right] = [mount().filter, mount({ url: { prefix: 'b_' } }).filter];
    act(() => {
      left.setSearch('a');
      right.setSort('-total');
    });
    await pass();
    expect(inUrl()).toEqual({ q: 'a', b_sort: '-total' });
  });

  it('tells a controlling parent what it holds, and requests nothing else', async () => {
    history.replaceState(null, '', '/orders?q=linked');
    const { source, texts } = recordingSource();
    const { result } = renderHook(() => {
      const [value, onValueChange] = useState(toParams(createFilterForm(order)));
      useFilterResults(useFilterForm(order, { url: true, source, value, onValueChange }));
      return value;
    });
    await pass(1000);
    expect([result.current.search, texts(), inUrl()]).toEqual(['linked', ['linked'], { q: 'linked' }]);
  });
});

describe('a router', () => {
  /** Like a router that fetches before it shows a page: the last navigation wins, `delay` later. */
  function withRouter(delay: number, start = '') {
    const visits: string[] = [];
    let timer: ReturnType<typeof setTimeout>;
    let state!: { first: Filter; second: Filter; search: string; go: (search: string) => void };
    function Page() {
      const [search, setSearch] = useState(start);
      const go = (next: string) => {
        visits.push(next);
        clearTimeout(timer);
        timer = setTimeout(() => setSearch(next), delay);
      };
      const searchParams = new URLSearchParams(search);
      // Next.js takes a string, and React Router's setter the params themselves.
      const first = useFilterForm(order, { url: { searchParams, navigate: (next) => go(`${next}`) } });
      const second = useFilterForm(order, {
        url: { searchParams, navigate: (next) => go(next.toString()), prefix: 'b_' },
      });
      state = { first, second, search, go };
      return <a href="#away" onClick={() => go('away=1')} />;
    }
    const { container } = render(<Page />, { wrapper: StrictMode });
    return { now: () => state, visits, link: container.querySelector('a')! };
  }

  it('is read without being written', async () => {
    const { now, visits } = withRouter(0, 'filter=total=1&tab=2');
    await pass();
    expect(textOf(now().first)).toBe('total == 1');
    act(() => now().go('q=x'));
    await pass();
    await pass();
    expect([now().first.getForm().search, visits]).toEqual(['x', ['q=x']]);
  });

  it('does not undo typing when it is slow', async () => {
    const { now } = withRouter(300);
    act(() => now().first.setSearch('ab'));
    await pass(400);
    act(() => now().first.setSearch('abc'));
    await pass(150);
    expect([now().search, now().first.getForm().search]).toEqual(['q=ab', 'abc']);
    await pass(500);
    expect(now().search).toBe('q=abc');
  });

  it("keeps both filters' writes when it is slow", async () => {
    const { now } = withRouter(300, 'tab=2');
    act(() => {
      now().first.setSearch('a');
      now().second.setSearch('b');
    });
    await pass(1000);
    expect(now().search).toBe('tab=2&q=a&b_q=b');
  });

  it('follows a link that is clicked while a write is waiting', async () => {
    const { now, link, visits } = withRouter(300, 'q=old');
    act(() => now().first.setSearch('a'));
    fireEvent.click(link);
    await pass(1000);
    expect([visits, now().search, now().first.getForm().search]).toEqual([['q=a', 'away=1'], 'away=1', '']);
  });
});

describe('hydration', () => {
  it.each<[string, FilterOptions['url'], string]>([
    ["the window's URL", true, 'status == "open"'],
    ["a framework's search params", { searchParams: { filter: 'total > 3' }, navigate: () => undefined }, 'total > 3'],
  ])('with %s warns of nothing and requests only that filter', async (_, url, onServer) => {
    vi.spyOn(navigator, 'language', 'get').mockReturnValue('de-DE');
    const warnings = vi.spyOn(console, 'error');
    const { source, texts } = recordingSource();
    function Page() {
      const filter = useFilterForm(order, { url, source, defaultValue: open });
      useFilterResults(filter);
      return <p>{`${useFilterText(filter).text} ${useFilterSettings(filter).locale}`}</p>;
    }
    history.replaceState(null, '', '/orders?filter=total > 3');
    const container = document.createElement('div');
    container.innerHTML = renderToString(<Page />);
    expect(container.textContent).toBe(`${onServer} en-US`);
    const onRecoverableError = vi.fn();
    const root = await act(async () => hydrateRoot(container, <Page />, { onRecoverableError }));
    await pass();
    expect([container.textContent, texts()]).toEqual(['total > 3 de-DE', ['total > 3']]);
    expect([onRecoverableError.mock.calls, warnings.mock.calls]).toEqual([[], []]);
    act(() => root.unmount());
  });
});
