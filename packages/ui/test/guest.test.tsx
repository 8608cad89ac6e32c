// @vitest-environment jsdom
// The kit in jsdom, with no stubs, under settings and app code that used to take the page down.
import { cleanup, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { defineSchema, toSearchParams, type Resource } from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { useFilterForm, type Filter, type FilterOptions } from 'filterform/react';
import {
  FacetDrawer,
  FacetPanel,
  FilterBar,
  FilterToolbar,
  germanMessages,
  Highlight,
  ValueInput,
} from 'filterform/ui';
import type { ReactNode } from 'react';
import { afterEach, beforeAll, expect, it, vi } from 'vitest';
import { compileLazyParts } from './lazy-parts';

beforeAll(compileLazyParts);

const { trade } = defineSchema({
  trade: {
    attributes: {
      id: 'integer',
      side: { type: 'enum', values: ['Buy', 'Sell'] },
      price: { type: 'decimal', format: { currency: 'USDT' } },
      at: 'utc_datetime',
      day: 'date',
    },
  },
});
const rows = [1, 2, 3].map((id) => ({ id, side: 'Buy', price: `${id}0`, at: `2024-04-2${id}T22:00:00Z`, day: null }));
const source = createMemorySource<Resource>(trade, { trade: rows });
const LOADED = { timeout: 30_000 };

let filter: Filter;

function Page({
  text = '',
  draw,
  ...options
}: FilterOptions & { text?: string; draw?: (filter: Filter) => ReactNode }) {
  filter = useFilterForm(trade, { source, defaultValue: `filter=${encodeURIComponent(text)}`, ...options });
  return draw ? draw(filter) : <FilterToolbar filter={filter} />;
}

const written = () => toSearchParams(filter.getForm()).get('filter');
const press = async (role: string, name: string | RegExp) =>
  userEvent.click(await screen.findByRole(role, { name }, LOADED));

afterEach(() => {
  cleanup();
  // A toolbar remembers its mode.
  localStorage.clear();
  vi.restoreAllMocks();
});

it('builds a filter through popovers, menus and the text view', async () => {
  const errors = vi.spyOn(console, 'error');
  render(<Page />);
  await press('button', 'Add filter');
  await press('option', /^Side/);
  await press('option', /^Buy/);
  await userEvent.keyboard('{Escape}');
  await press('button', 'is');
  await press('menuitemradio', /^is not$/);
  expect(written()).toContain('side');
  await press('button', 'Text');
  await userEvent.clear(screen.getByRole('textbox'));
  await userEvent.keyboard('pri');
  await press('option', /price/i);
  expect(screen.getByRole<HTMLTextAreaElement>('textbox').value).toMatch(/^price/);
  expect(errors.mock.calls).toEqual([]);
});

it('opens, uses and closes the facet drawer', async () => {
  const draw = (filter: Filter) => (
    <FacetDrawer filter={filter}>
      <FacetPanel filter={filter} />
    </FacetDrawer>
  );
  render(<Page draw={draw} />);
  await press('button', 'Filters');
  await press('checkbox', /^Buy/);
  await userEvent.click((await screen.findAllByRole('slider', {}, LOADED))[0]!);
  expect(written()).toContain('Buy');
  await press('button', 'Close');
  expect(screen.queryByRole('dialog')).toBeNull();
});

it.each([
  ['+03:00', 'en-US', 'Apr 25, 2024, 1:00 AM'],
  ['-0530', 'en_US.UTF-8', 'Apr 24, 2024, 4:30 PM'],
  ['Etc/Unknown', '', 'Apr 24, 2024, 10:00 PM'],
  ['Mars/Olympus', 'C', 'Apr 24, 2024, 10:00 PM'],
])('shows and edits an instant in the zone %s and the locale "%s"', async (timeZone, locale, shown) => {
  const errors = vi.spyOn(console, 'error').mockImplementation(() => {});
  render(<Page text='at > "2024-04-24T22:00:00Z" and price > 12.5' context={{ timeZone }} locale={locale} />);
  render(
    <ValueInput
      type={{ type: 'utc_datetime' }}
      value="2024-04-24T22:00:00Z"
      onChange={() => {}}
      {...{ timeZone, locale }}
    />,
  );
  expect(screen.getByRole('button', { name: '12.5 USDT' })).toBeTruthy();
  await press('button', shown);
  await screen.findAllByRole('grid', {}, LOADED);
  expect(errors.mock.calls.map(([text]) => String(text).includes(timeZone))).toEqual(
    timeZone.startsWith('Mars') ? [true] : [],
  );
});

it('shows the plain value for a renderer that throws, and a message for an editor that does', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  let broken = true;
  const custom = {
    fields: {
      id() {
        if (broken) throw new Error('No such colour.');
        return <i>Mended</i>;
      },
    },
  };
  const draw = (filter: Filter) => <FilterBar filter={filter} renderers={custom} editors={custom} />;
  render(<Page text="id == 7" draw={draw} messages={germanMessages} />);
  await press('button', '7');
  expect((await screen.findByRole('alert', {}, LOADED)).textContent).toContain('konnte nicht angezeigt werden');
  broken = false;
  await press('button', 'Erneut versuchen');
  expect([screen.queryByRole('alert'), screen.getByRole('dialog').textContent]).toEqual([
    null,
    expect.stringContaining('Mended'),
  ]);
});

it('keeps highlighted text true after a translator has swapped it', async () => {
  const { container, rerender } = render(<Highlight text="red fox" search="" />);
  for (const [text, search] of [
    ['red fox', 'fox'],
    ['grey fox', 'fox'],
    ['grey fox', 'grey'],
    ['owl', ''],
  ] as const) {
    for (const parent of [container, ...container.querySelectorAll(':not(font)')])
      for (const node of [...parent.childNodes].filter(({ nodeType }) => nodeType === Node.TEXT_NODE))
        node.replaceWith(Object.assign(document.createElement('font'), { textContent: node.textContent }));
    await Promise.resolve();
    rerender(<Highlight text={text} search={search} />);
    expect(container.textContent).toBe(text);
  }
});
