// @vitest-environment happy-dom
import { act, cleanup, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { toSearchParams, type Resource, type Source } from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { useFilterForm, type Filter } from 'filterform/react';
import { FilterBar, FilterBuilder, FilterToolbar } from 'filterform/ui';
import type { ReactElement } from 'react';
import { afterEach, beforeAll, expect, test, vi } from 'vitest';
import { schema, tables } from '../../../fixtures/strikes';
import { compileLazyParts } from './lazy-parts';

beforeAll(compileLazyParts);

afterEach(() => {
  cleanup();
  localStorage.clear();
});

const PATIENT = { timeout: 10_000 };
const bar = (filter: Filter) => <FilterBar filter={filter} shortcut="f" />;

function show(view: (filter: Filter) => ReactElement, resource: Resource = schema.strike, source?: Source) {
  let filter!: Filter;
  function App() {
    filter = useFilterForm(resource, { source, debounce: 5 });
    return view(filter);
  }
  render(<App />);
  return { filter, written: (key = 'filter') => toSearchParams(filter.getForm()).get(key) };
}

const key = (name: string) => fireEvent.keyDown(document.activeElement ?? document.body, { key: name });

async function enter(box: string | RegExp, text: string) {
  const input = await screen.findByRole<HTMLInputElement>('combobox', { name: box }, PATIENT);
  fireEvent.change(input, { target: { value: text } });
  fireEvent.keyDown(input, { key: 'Enter' });
  return input;
}

function ask(text: string) {
  key('f');
  return enter('Search fields', text);
}

test("Enter waits for a source that has not answered, and the chip's name costs no request", async () => {
  const memory = createMemorySource(schema.strike, tables);
  const facets = vi.fn(memory.facets);
  const { written } = show(bar, schema.strike, { ...memory, facets });
  await ask('canada goose');
  expect(written()).toBe('');
  await waitFor(() => expect(written()).toBe('species.id == 1'), PATIENT);
  await screen.findByRole('button', { name: 'Canada goose' }, PATIENT);
  expect(facets).toHaveBeenCalledTimes(1);
  expect(document.activeElement).toBe(screen.getByRole('button', { name: 'Add filter' }));
});

test('in a toolbar, words that are no condition go to its search box', async () => {
  const { written } = show((filter) => <FilterToolbar filter={filter} shortcuts />);
  await ask('night zeppelin');
  expect([written(), written('q')]).toEqual(['time_of_day == "Night"', 'zeppelin']);
});

test('the builder has the shortcut, and Escape leaves no blank row', async () => {
  const { filter, written } = show((each) => <FilterBuilder filter={each} shortcut="f" />);
  key('f');
  await screen.findByRole('combobox', {}, PATIENT);
  key('Escape');
  expect(filter.getForm().root.components).toEqual([]);
  await ask('speed > 120');
  expect(written()).toBe('speed > 120');
});

test("a builder's blank row takes a finished condition", async () => {
  const { written } = show((filter) => <FilterBuilder filter={filter} />);
  fireEvent.click(screen.getByRole('button', { name: 'Add condition' }));
  await enter('Search fields', 'no speed');
  expect(written()).toBe('is_empty(speed)');
  expect(document.activeElement).toBe(screen.getByRole('button', { name: 'Field: Speed' }));
});

test('after Enter in a list, the next word replaces the search', async () => {
  show(bar);
  await ask('state');
  const input = await enter('Search state', 'tex');
  expect([input.value, input.selectionStart, input.selectionEnd]).toEqual(['tex', 0, 3]);
});

test.each([
  [schema.strike, 'phase'],
  [schema.strike, 'speed'],
  [schema.airport, 'phase'],
])('a new chip that is left without a value goes, with no undo step (%#)', async (resource, field) => {
  const { filter } = show(bar, resource);
  await ask(field);
  await waitFor(() => expect(document.querySelector('[data-part=chip] [aria-expanded=true]')).toBeTruthy(), PATIENT);
  key('Escape');
  await waitFor(() => expect(filter.getForm().root.components).toEqual([]), PATIENT);
  expect(filter.getState().canUndo).toBe(false);
});

test('a chip that once had a value stays without it', async () => {
  const { filter } = show(bar);
  await ask('phase');
  await enter('Search phase', 'climb');
  await enter('Search phase', 'climb');
  key('Escape');
  await act(() => new Promise((done) => setTimeout(done, 20)));
  expect(filter.getForm().root.components).toMatchObject([{ field: 'phase' }]);
  expect(filter.getForm().root.components[0]).not.toHaveProperty('value');
});
