// @vitest-environment happy-dom
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { act, cleanup, fireEvent, render, screen, waitFor } from '@testing-library/react';
import {
  defineSchema,
  filterQueryOptions,
  fromSearchParams,
  toParams,
  toQuery,
  unwrap,
  type Resource,
  type Source,
} from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { useFilterForm, useFilterResults, type Filter, type FilterOptions } from 'filterform/react';
import {
  FilterToolbar,
  arabicMessages,
  frenchMessages,
  germanMessages,
  japaneseMessages,
  simplifiedChineseMessages,
  spanishMessages,
  type FilterMode,
  type Messages,
} from 'filterform/ui';
import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeAll, expect, it, vi } from 'vitest';
import { schema, tables } from '../../../fixtures/strikes';
import { compileLazyParts } from './lazy-parts';

beforeAll(compileLazyParts);

afterEach(() => {
  cleanup();
  vi.restoreAllMocks();
  localStorage.clear();
});

const text =
  'any_of(phase, ["Climb", nil]) and reported_at > "2026-01-01T03:00:00Z" and (speed == ? or disabled(mass > 1.5)) and speed * 2 > 9';
const defaultValue = toParams(fromSearchParams(schema.strike, { filter: text, sort: '-date' }));

let filter: Filter;

function Page({
  view,
  resource = schema.strike,
  ...options
}: FilterOptions & { view?: FilterMode; resource?: Resource }) {
  filter = useFilterForm(resource, options);
  useFilterResults(filter, { load: ['airport'] });
  return <FilterToolbar filter={filter} defaultMode={view} />;
}

it.each<FilterMode>(['chips', 'builder', 'text'])(
  'hydrates as %s in StrictMode, with no warning and no inline style',
  async (view) => {
    const warnings = vi.spyOn(console, 'error');
    const page = (
      <StrictMode>
        <Page view={view} defaultValue={defaultValue} />
      </StrictMode>
    );
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(page);
    expect(container.innerHTML).toContain('Climb');
    expect(container.querySelector('[style], style')).toBeNull();
    // The browser's locale is not the server's.
    vi.spyOn(navigator, 'language', 'get').mockReturnValue('de-DE');
    const onRecoverableError = vi.fn();
    const root = await act(async () => hydrateRoot(container, page, { onRecoverableError }));
    expect([onRecoverableError.mock.calls, warnings.mock.calls]).toEqual([[], []]);
    act(() => root.unmount());
    container.remove();
  },
);

it('has its count on a server that prefetched the rows with related records', async () => {
  const source = createMemorySource(schema.strike, tables);
  const query = { ...unwrap(toQuery(fromSearchParams(schema.strike, ''))), load: ['airport'] };
  const client = new QueryClient();
  const { count } = await client.fetchQuery(filterQueryOptions(source, query));
  const html = renderToString(
    <QueryClientProvider client={client}>
      <Page source={source} />
    </QueryClientProvider>,
  );
  expect(html).toContain(`<strong>${count?.toLocaleString('en-US')}</strong>`);
});

it('leaves the very same form through every view', () => {
  render(<Page defaultValue={defaultValue} />);
  const before = filter.getState();
  for (const name of ['Text', 'Builder', 'Text', 'Chips']) {
    fireEvent.click(screen.getByRole('button', { name }));
    const input = screen.queryByRole('textbox', { name: 'Filter as text' });
    expect(!!input).toBe(name === 'Text');
    if (input) fireEvent.keyDown(input, { key: 'Enter' });
  }
  expect(filter.getState()).toBe(before);
});

it("counts from the page's own request for rows", async () => {
  const memory = createMemorySource(schema.strike, tables);
  const read = vi.fn<Source<unknown>['read']>((query, context) => memory.read(query, context));
  render(<Page source={{ key: 'strikes', capabilities: {}, read }} />);
  await waitFor(() => expect(screen.getByText('1,200')).toBeTruthy(), { timeout: 10_000 });
  expect(read.mock.calls.map(([query]) => query.load)).toEqual([['airport']]);
});

it('searches for text while it is composed, and leaves its Escape alone', () => {
  render(<Page />);
  const input = screen.getByRole<HTMLInputElement>('searchbox');
  fireEvent.compositionStart(input);
  fireEvent.change(input, { target: { value: 'にほん' } });
  fireEvent.keyDown(input, { key: 'Escape', isComposing: true });
  expect([input.value, filter.getForm().search]).toEqual(['にほん', 'にほん']);
  fireEvent.compositionEnd(input);
  expect(filter.getForm().search).toBe('にほん');
});

it('offers no search box where there is nothing to search', () => {
  render(<Page resource={defineSchema({ reading: { attributes: { id: 'integer' } } }).reading} />);
  expect(screen.queryByRole('searchbox')).toBeNull();
  expect(screen.getByRole('button', { name: 'Sort' })).toBeTruthy();
});

it.each<[Messages, string, string]>([
  [germanMessages, 'Editor', 'Dieses Feld gibt es nicht („gone“)'],
  [japaneseMessages, 'ビルダー', 'このフィールド（gone）はありません'],
  [spanishMessages, 'Editor', 'Este campo no existe («gone»)'],
  [frenchMessages, 'Éditeur', 'Ce champ n’existe pas («\u00a0gone\u00a0»)'],
  [simplifiedChineseMessages, '编辑器', '该字段（gone）不存在'],
  [arabicMessages, 'المحرر', 'هذا الحقل غير موجود («gone»)'],
  [{ toolbar: { modes: { text: 'Code' } } }, 'Builder', 'There is no field named "gone"'],
])('takes its wording from a table, errors included (%#)', (messages, builder, error) => {
  const { container } = render(<Page view="text" messages={messages} url={{ searchParams: 'filter=gone=1' }} />);
  expect(screen.getByRole('button', { name: builder })).toBeTruthy();
  expect(container.querySelector('[data-part=error]')?.textContent).toContain(error);
});

it('reports a change of mode, and keeps to a controlled one', () => {
  const onModeChange = vi.fn();
  function Controlled() {
    return (
      <FilterToolbar
        filter={useFilterForm(schema.strike)}
        mode="chips"
        modes={['chips', 'text']}
        onModeChange={onModeChange}
      />
    );
  }
  const { container } = render(<Controlled />);
  expect(container.querySelector('button[data-mode=builder]')).toBeNull();
  act(() => container.querySelector<HTMLElement>('button[data-mode=text]')!.click());
  expect(onModeChange.mock.calls).toEqual([['text']]);
  expect(container.querySelector('[data-part=filter-bar]')).not.toBeNull();
});

it('says that its source has failed, and Retry brings the count back', async () => {
  const memory = createMemorySource(schema.strike, tables);
  const read = vi.fn(memory.read).mockRejectedValue(new Error('Down'));
  const client = new QueryClient({ defaultOptions: { queries: { retry: false } } });
  render(
    <QueryClientProvider client={client}>
      <Page source={{ ...memory, read }} />
    </QueryClientProvider>,
  );
  await screen.findByText('Results could not be loaded', {}, { timeout: 10_000 });
  read.mockImplementation(memory.read);
  fireEvent.click(screen.getByRole('button', { name: 'Retry' }));
  await screen.findByText(tables.strike.length.toLocaleString('en'), {}, { timeout: 10_000 });
  expect(screen.queryByText('Results could not be loaded')).toBeNull();
  expect(document.activeElement).not.toBe(document.body);
});

it.each([
  [arabicMessages, 'ar', 'Climb، Taxi', /US\$\u200e/],
  [japaneseMessages, 'ja', 'Climb、Taxi', /\$5$/],
])('writes lists and money as the language does (%#)', (messages, locale, list, money) => {
  const defaultValue = String(new URLSearchParams({ filter: 'any_of(phase, ["Climb", "Taxi"]) and total_cost > 5' }));
  render(<Page {...{ messages, locale, defaultValue }} />);
  const values = [...document.querySelectorAll('[data-part=value]')].map(({ textContent }) => textContent);
  expect(values).toEqual([list, expect.stringMatching(money)]);
});
