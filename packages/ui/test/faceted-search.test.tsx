// @vitest-environment happy-dom
// A search page as a whole: its orders, its empty results, its failures, and what keeps it still.
import { cleanup, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { defineSchema, fromSearchParams, toParams, toSearchParams, type Source } from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { useFilterForm, useFilterResults, type Filter } from 'filterform/react';
import { useRowFilter } from 'filterform/table';
import {
  ActiveFilters,
  FacetList,
  FacetRange,
  FacetTree,
  FilterToolbar,
  NoResults,
  ResultCount,
  SortEditor,
  SortMenu,
} from 'filterform/ui';
import type { ReactNode } from 'react';
import { afterEach, describe, expect, test, vi } from 'vitest';

afterEach(cleanup);

const PLACES = ['Europe > France', 'Europe > Spain', 'Europe > Italy', 'Europe > Britain', 'Asia > Japan'];
const values = ['Europe', 'Asia', ...PLACES];
const labels = Object.fromEntries(values.map((value) => [value, value.split(' > ').at(-1)!]));
const { town } = defineSchema({
  town: {
    search: ['name'],
    attributes: {
      id: 'integer',
      name: 'string',
      language: 'string',
      cost: 'integer',
      place: { type: 'array', items: { type: 'enum', values, labels } },
    },
  },
});
const towns = (
  [
    ['Wembely', 'Old English', 3, 6_000_000],
    ['London', 'Old English', 3, 0],
    ['Ely', 'English', 3, 0],
    ['Paris', 'French', 0, 20],
    ['Rome', 'Italian', 2, 300],
    ['Madrid', 'Spanish', 1, 4000],
    ['Tokyo', 'Japanese', 4, 0],
  ] as const
).map(([name, language, at, cost], id) => ({
  id,
  name,
  language,
  cost,
  place: [PLACES[at]!.split(' > ')[0], PLACES[at]],
}));
const memory = createMemorySource(town, towns);

function show(children: (filter: Filter) => ReactNode, link: Record<string, string> = {}, source: Source = memory) {
  const defaultValue = toParams(fromSearchParams(town, new URLSearchParams(link)));
  let current: Filter;
  function Page() {
    const filter = useFilterForm(town, { source, defaultValue, debounce: 0 });
    current = filter;
    const { data } = useFilterResults(filter);
    return (
      <div>
        {children(filter)}
        <output>{data?.rows.map(({ name }) => name).join()}</output>
      </div>
    );
  }
  render(<Page />);
  return () => Object.fromEntries(toSearchParams(current.getForm()));
}

const all = (part: string) => [...document.querySelectorAll<HTMLElement>(`[data-part=${part}]`)];
const shows = (part: string, texts: string[]) =>
  waitFor(() => expect(all(part).map(({ textContent }) => textContent.trim())).toEqual(texts));
const rowsAre = (names: string) => waitFor(() => expect(document.querySelector('output')!.textContent).toBe(names));
function enter(text: string) {
  fireEvent.change(screen.getByRole('searchbox'), { target: { value: text } });
  fireEvent.keyDown(screen.getByRole('searchbox'), { key: 'Enter' });
}

describe('orders', () => {
  const orders = [
    { label: 'Best match', sort: '_match,-cost' },
    { label: 'Dearest', sort: '-cost' },
  ];
  const menu = (filter: Filter) => <SortMenu filter={filter} orders={orders} />;

  test('a named order is shown and chosen', async () => {
    show(menu, { q: 'ely', sort: '-cost' });
    await rowsAre('Wembely,Ely');
    fireEvent.click(screen.getByRole('button', { name: 'Sort: Dearest' }));
    fireEvent.click(await screen.findByRole('menuitemradio', { name: 'Best match' }, { timeout: 20_000 }));
    await rowsAre('Ely,Wembely');
    await shows('sort', ['SortBest match']);
  }, 30_000);

  test('the toolbar takes them in place of its editor', async () => {
    show((filter) => <FilterToolbar filter={filter} orders={orders} savedViews={false} />, { sort: '-cost' });
    await shows('sort', ['SortDearest']);
  });

  test('best match is left out for a source that cannot rank', async () => {
    show(menu, {}, { ...memory, capabilities: { bestMatch: false } });
    fireEvent.click(screen.getByRole('button', { name: 'Sort' }));
    expect((await screen.findAllByRole('menuitemradio')).map(({ textContent }) => textContent)).toEqual(['Dearest']);
  });

  test.each([
    [memory, 1],
    [{ ...memory, capabilities: {} }, 0],
  ])(
    'the editor offers best match only where the source says that it can',
    async (source, offered) => {
      show((filter) => <SortEditor filter={filter} />, { q: 'ely' }, source);
      fireEvent.click(screen.getByRole('button', { name: 'Sort' }));
      await screen.findByRole('option', { name: 'Name' }, { timeout: 20_000 });
      expect(screen.queryAllByRole('option', { name: 'Best match' })).toHaveLength(offered);
    },
    30_000,
  );

  test("an app's own rows are ranked too", () => {
    function Page() {
      const { rows } = useRowFilter(town, towns, { defaultValue: 'q=ely&sort=_match' });
      return rows.map(({ name }) => name).join();
    }
    expect(render(<Page />).container.textContent).toBe('Ely,Wembely');
  });
});

describe('an empty result', () => {
  const empty = (filter: Filter) => <NoResults filter={filter} />;

  test('says what to drop, and dropping it gives that many rows', async () => {
    show(empty, { filter: 'any_of(place, ["Europe"]) and language == "Japanese" and id >= 0' });
    await shows('way-out', ['Remove “Language is Japanese” 6 towns', 'Remove “Place is Europe” 1 town']);
    fireEvent.click(all('way-out')[1]!);
    await rowsAre('Tokyo');
    await shows('no-results', ['']);
  });

  test('keeps the search when no one condition is to blame', async () => {
    show(empty, { q: 'tokyo', filter: 'id < 3 and cost > 0' });
    await shows('way-out', ['Remove all filters 1 town', 'Clear the search “tokyo” 1 town']);
  });

  test.each([
    ['towns in japan', 'Place has any of Japan', 'Tokyo'],
    ['paris in europe', 'Place has any of Europe · Search for “paris”', 'Paris'],
    ['lovely towns in spain', 'Place has any of Spain', 'Madrid'],
  ])('offers the conditions that "%s" stands for', async (q, conditions, row) => {
    await import('../../react/src/facets/search-as-conditions');
    show(empty, { q });
    await shows('way-out', [`Filter by “${conditions}” 1 town`, `Clear the search “${q}” 7 towns`]);
    fireEvent.click(all('way-out')[0]!);
    await rowsAre(row);
  });

  test.each(['londn', 'lnodon', 'xondon', 'londonn'])('offers a spelling of %s', async (q) => {
    show(empty, { q });
    await shows('way-out', ['Search for “London” 1 town', `Clear the search “${q}” 7 towns`]);
    fireEvent.click(all('way-out')[0]!);
    await rowsAre('London');
  });

  test.each([
    [{ q: 'qqqq' }, 'Clear the search “qqqq” 7 towns'],
    [{ filter: 'id < 0 and cost < 0' }, 'Remove all filters 7 towns'],
    [{ q: 'qqqq', filter: 'id < 0' }, 'Clear the search and all filters 7 towns'],
  ])('offers only what gives rows, for %o', async (link, way) => {
    show(empty, link);
    await shows('way-out', [way]);
    fireEvent.click(all('way-out')[0]!);
    await rowsAre(towns.map(({ name }) => name).join());
  });
});

test('Enter ticks the best match of a list, not the most frequent one', async () => {
  const link = show((filter) => <FacetList filter={filter} field="language" limit={1} />);
  await screen.findByRole('searchbox');
  enter('english');
  expect(link().filter).toBe('any_of(language, ["English"])');
});

test('a tree is searched at any depth, and Enter ticks the match', async () => {
  show((filter) => <FacetTree filter={filter} field="place" searchable />);
  await shows('facet-count', ['1', '6']);
  enter('ita');
  await shows('facet-label', ['Europe', 'Britain', 'Italy']);
  await rowsAre('Rome');
});

test.each([
  [`any_of(place, ${JSON.stringify(PLACES.slice(1, 4))})`, 'Place is Europe except France'],
  [`any_of(place, ${JSON.stringify(PLACES.slice(1, 3))})`, 'Place is any of Spain, Italy'],
  ['between(cost, 50000, nil)', 'Cost at least 50K'],
])('%s reads as "%s"', async (text, words) => {
  show((filter) => <ActiveFilters filter={filter} />, { filter: text });
  await shows('active-filter', [words]);
});

test('a histogram spreads values that one bar would hold, unless its scale is given', async () => {
  const filled = () => document.querySelectorAll('.ff-histogram-bars > :not([height="0"])').length;
  show((filter) => <FacetRange filter={filter} field="cost" />);
  await waitFor(() => expect(filled()).toBe(5));
  cleanup();
  show((filter) => <FacetRange filter={filter} field="cost" scale="linear" />);
  await waitFor(() => expect(filled()).toBe(2));
});

test('a bar that would flatten the others is cut', async () => {
  const free = Array.from({ length: 99 }, (_, id) => ({ id: 100 + id, cost: 0 }));
  show((filter) => <FacetRange filter={filter} field="cost" />, {}, createMemorySource(town, [...towns, ...free]));
  await waitFor(() => expect(document.querySelectorAll('[data-cut]')).toHaveLength(1));
  const others = [...document.querySelectorAll('.ff-histogram-bars > :not([height="0"], [data-cut])')];
  expect(others.map((bar) => Number(bar.getAttribute('height')) > 22)).toEqual([true, true, true, true]);
});

test('counts are marked stale until the late reply has come', async () => {
  let answer = () => {};
  let gate = Promise.resolve();
  const source: Source = { ...memory, read: (query) => gate.then(() => memory.read(query)) };
  const count = (filter: Filter) => <ResultCount filter={filter} />;
  show(
    (filter) => (
      <>
        {sidebar(filter)}
        {count(filter)}
      </>
    ),
    {},
    source,
  );
  await shows('result-count', ['7 towns']);
  gate = new Promise((resolve) => (answer = resolve));
  fireEvent.click(await screen.findByRole('checkbox', { name: /^Italian/ }));
  await waitFor(() => expect(document.querySelector('.ff-stale')?.textContent).toBe('7 towns'));
  answer();
  await shows('result-count', ['1 of 7 towns']);
  expect(document.querySelector('.ff-stale')).toBeNull();
});

const sidebar = (filter: Filter) => (
  <>
    <FacetTree filter={filter} field="place" />
    <FacetList filter={filter} field="language" keepZero />
    <FacetRange filter={filter} field="cost" scale="log" />
  </>
);
const statesAre = (state: string) =>
  waitFor(() => expect(all('facet').map(({ dataset }) => dataset.state)).toEqual([state, state, state]));

test('one failure is told once, and one Retry mends facets and rows', async () => {
  let isDown = true;
  const down = () => Promise.reject(new Error('No connection.'));
  const source: Source = {
    ...memory,
    read: (query) => (isDown ? down() : memory.read(query)),
    facets: (query) => (isDown ? down() : memory.facets(query)),
  };
  show(sidebar, { q: 'rome' }, source);
  await statesAre('failed');
  expect(await screen.findAllByRole('alert')).toHaveLength(1);
  isDown = false;
  fireEvent.click(screen.getByRole('button', { name: 'Retry' }));
  await statesAre('ready');
  await rowsAre('Rome');
  await waitFor(() => expect(screen.queryByRole('checkbox', { name: 'Japanese 0' })).not.toBeNull());
});

test('facets keep their heights until the pointer leaves them', async () => {
  show(sidebar);
  await statesAre('ready');
  for (const facet of all('facet')) vi.spyOn(facet, 'getBoundingClientRect').mockReturnValue(new DOMRect(0, 0, 9, 90));
  const heights = () => all('facet').map(({ style }) => `${style.minHeight}/${style.maxHeight}`);
  fireEvent.pointerOver(screen.getByRole('checkbox', { name: /^Italian/ }));
  expect(heights()).toEqual(['90px/90px', '90px/', '90px/']);
  fireEvent.pointerOver(document.body);
  expect(heights()).toEqual(['/', '/', '/']);
});
