// @vitest-environment happy-dom
import { act, cleanup, fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { toSearchParams } from 'filterform';
import { useFilterForm, type Filter, type SavedView, type ViewStore } from 'filterform/react';
import { FilterToolbar, type FilterToolbarProps } from 'filterform/ui';
import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { schema } from '../../../fixtures/strikes';
import { compileLazyParts } from './lazy-parts';

beforeAll(compileLazyParts);

afterEach(() => {
  cleanup();
  localStorage.clear();
});

const BOTH = 'phase == "Climb" and speed > 100';
const SLOW = { timeout: 20_000 };
let filter: Filter;

function Page(props: Partial<FilterToolbarProps>) {
  filter = useFilterForm(schema.strike, { defaultValue: `filter=${BOTH}` });
  return (
    <>
      <FilterToolbar filter={filter} {...props} />
      <input aria-label="Notes" />
      <div role="dialog" aria-label="Other" tabIndex={-1} />
    </>
  );
}

const show = (props: Partial<FilterToolbarProps> = {}) => render(<Page {...props} />, { wrapper: StrictMode });
const text = () => toSearchParams(filter.getForm()).get('filter') ?? '';
const button = (name: string) => screen.getByRole('button', { name });
const removeLast = () => act(() => filter.removeComponent(filter.getForm().root.components.at(-1)!.id));
/** Says whether the key was left to the page. */
const pressUndo = (target: Element = document.body) => fireEvent.keyDown(target, { key: 'z', ctrlKey: true });

describe('undo', () => {
  it('works before any lazy part has arrived', () => {
    show();
    fireEvent.click(button('Clear'));
    expect([text(), screen.queryAllByRole('button', { name: 'Undo' }).length]).toEqual(['', 1]);
    pressUndo();
    expect(text()).toBe(BOTH);
  });

  it('is offered after Clear, until the next edit', async () => {
    show();
    await userEvent.click(button('Clear'));
    await userEvent.click(button('Undo'));
    expect(text()).toBe(BOTH);
    expect(document.activeElement).toBe(button('Add filter'));
    removeLast();
    act(() => filter.setSearch('gull'));
    expect(screen.queryByRole('button', { name: 'Undo' })).toBeNull();
    expect(pressUndo()).toBe(true);
    act(() => filter.removeComponent(filter.addPredicate({ field: 'speed' })));
    expect(screen.queryByRole('button', { name: 'Undo' })).toBeNull();
  });

  it.each(['Chips', 'Builder'])('takes back each removal from anywhere on the page, and no more (%s)', (mode) => {
    show();
    fireEvent.click(button(mode));
    act(() => filter.setSearch('gull'));
    removeLast();
    removeLast();
    expect([pressUndo(), pressUndo(), pressUndo()]).toEqual([false, false, true]);
    expect([text(), filter.getForm().search]).toEqual([BOTH, 'gull']);
  });

  it("leaves the key to the page's inputs, dialogs and own handlers", () => {
    show();
    fireEvent.click(button('Clear'));
    expect(pressUndo(screen.getByRole('textbox', { name: 'Notes' }))).toBe(true);
    expect(pressUndo(screen.getByRole('dialog', { name: 'Other' }))).toBe(true);
    addEventListener('keydown', (event) => event.preventDefault(), { once: true });
    pressUndo();
    expect(text()).toBe('');
    pressUndo();
    expect(text()).toBe(BOTH);
  });
});

describe('views', () => {
  function createStore() {
    const views = new Map<string, SavedView>();
    const store: ViewStore = {
      list: async () => [...views.values()],
      save: async (view) => views.set(view.id, view),
      remove: async (id) => views.delete(id),
    };
    const sizes = () => [...views.values()].map(({ name, params }) => [name, params.root.components.length]);
    return { store, sizes };
  }
  const trigger = () => document.querySelector<HTMLElement>('[data-part=saved-views]')!;
  const title = () => trigger().getAttribute('aria-label');
  async function openViews() {
    await userEvent.click(trigger());
    const box = await screen.findByRole('textbox', { name: 'Name this view' }, SLOW);
    await waitFor(() => expect(document.activeElement).toBe(box));
  }
  async function saveAs(name: string) {
    await openViews();
    await userEvent.keyboard(`${name}{Enter}`);
    await waitFor(() => expect(title()).toBe(`Views: ${name}`));
    await userEvent.keyboard('{Escape}');
  }

  it('saves what is typed as a new view, and opens another by the arrows', async () => {
    const { store, sizes } = createStore();
    show({ savedViews: store });
    await saveAs('Both');
    removeLast();
    await saveAs('One');
    await saveAs('Same');
    expect(sizes()).toEqual([
      ['Both', 2],
      ['One', 1],
      ['Same', 1],
    ]);
    await openViews();
    await userEvent.keyboard('{ArrowDown}{Enter}');
    expect([text(), title()]).toEqual([BOTH, 'Views: Both']);
  });

  it('keeps its name through edits and undo, and is updated in place', async () => {
    const { store, sizes } = createStore();
    show({ savedViews: store });
    await saveAs('Mine');
    removeLast();
    expect(title()).toBe('Views: Mine (modified)');
    act(() => filter.clear());
    expect(title()).toBe('Views');
    act(() => filter.undo());
    expect(title()).toBe('Views: Mine (modified)');
    await openViews();
    await userEvent.click(button('Update view Mine'));
    expect([title(), sizes()]).toEqual(['Views: Mine', [['Mine', 1]]]);
    await userEvent.click(document.querySelector('.ff-views-status button')!);
    expect([title(), sizes()]).toEqual(['Views: Mine (modified)', [['Mine', 2]]]);
  });

  it('is renamed without taking the edits, or the name of another', async () => {
    const { store, sizes } = createStore();
    show({ savedViews: store });
    await saveAs('Taken');
    await saveAs('Old');
    removeLast();
    await openViews();
    await userEvent.click(button('Rename view Old'));
    await userEvent.keyboard('Taken{Enter}');
    expect(screen.getByText(/Another view is named “Taken”/)).toBeTruthy();
    await userEvent.keyboard(' too{Enter}');
    expect(title()).toBe('Views: Taken too (modified)');
    expect(sizes()).toEqual([
      ['Taken', 2],
      ['Taken too', 2],
    ]);
  });
});

describe('the mode', () => {
  const mode = () => document.querySelector<HTMLElement>('[data-part=toolbar]')!.dataset.mode;
  function chooseText() {
    const { unmount } = show();
    fireEvent.click(button('Text'));
    unmount();
  }

  it.each<[Partial<FilterToolbarProps>, string]>([
    [{}, 'text'],
    [{ rememberMode: false }, 'chips'],
    [{ modes: ['chips', 'builder'] }, 'chips'],
    [{ mode: 'builder' }, 'builder'],
    [{ defaultMode: 'builder' }, 'builder'],
  ])('after a visit in Text, with %j, is %s', (props, expected) => {
    chooseText();
    show(props);
    expect(mode()).toBe(expected);
  });

  it("comes back after hydrating the server's", async () => {
    chooseText();
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(<Page />);
    expect(mode()).toBe('chips');
    const onRecoverableError = vi.fn();
    const root = await act(async () => hydrateRoot(container, <Page />, { onRecoverableError }));
    onTestFinished(() => {
      act(() => root.unmount());
      container.remove();
    });
    expect([mode(), onRecoverableError.mock.calls]).toEqual(['text', []]);
  });
});
