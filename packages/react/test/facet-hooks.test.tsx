// @vitest-environment happy-dom
import { act, cleanup, renderHook, waitFor } from '@testing-library/react';
import { fromSearchParams, toParams, type FacetQuery, type Source } from 'filterform';
import { createMemorySource } from 'filterform/memory';
import {
  useFacet,
  useFieldHistogram,
  useFieldOptions,
  useFilterForm,
  useFilterResults,
  useRangeFacet,
  useStageCounts,
  useSwitchFacet,
  useValueLabels,
  type FacetState,
  type Filter,
  type FilterOptions,
} from 'filterform/react';
import { StrictMode } from 'react';
import { afterEach, describe, expect, it } from 'vitest';
import { schema, tables } from '../../../fixtures/strikes';

afterEach(cleanup);

type Strike = (typeof tables.strike)[number];

const memory = createMemorySource(schema.strike, tables);
const countOf = (test: (row: Strike) => boolean) => tables.strike.filter(test).length;
const counts = ({ options }: FacetState) => Object.fromEntries(options.map(({ label, count }) => [label, count]));

/** Renders hooks over a source that notes its requests. While `gate.shut`, facet replies wait in `gate.held`. */
function setUp<T>(use: (filter: Filter) => T, start = '', options: FilterOptions = {}) {
  const requests = { read: 0, facets: [] as FacetQuery[], nows: new Set<unknown>() };
  const gate = { shut: false, held: [] as (() => void)[] };
  const source: Source<unknown> = {
    ...memory,
    read(query, context) {
      requests.read++;
      requests.nows.add(context?.now);
      return memory.read(query, context);
    },
    async facets(query, context) {
      requests.facets.push(query);
      requests.nows.add(context?.now);
      const reply = await memory.facets(query, context);
      if (gate.shut) await new Promise<void>((resolve) => gate.held.push(resolve));
      return reply;
    },
  };
  const defaultValue = toParams(fromSearchParams(schema.strike, new URLSearchParams({ filter: start })));
  const { result } = renderHook(
    () => {
      const filter = useFilterForm(schema.strike, { source, defaultValue, debounce: 0, ...options });
      return { filter, ...use(filter) };
    },
    { wrapper: StrictMode },
  );
  const forget = () => Object.assign(requests, { read: 0, facets: [], nows: new Set() });
  return { result, requests, gate, forget };
}

const usePage = (filter: Filter, counts?: 'search') => ({
  rows: useFilterResults(filter, { load: ['airport'] }),
  stages: useStageCounts(filter),
  phase: useFacet(filter, 'phase', { counts }),
  species: useFacet(filter, 'species', { counts }),
  speed: useRangeFacet(filter, 'speed', { counts }),
  warned: useSwitchFacet(filter, 'pilot_warned', { counts }),
});

describe('requests', () => {
  it('one change makes one request for rows and one for all facets, and page and sort make none for facets', async () => {
    const { result, requests, forget } = setUp(usePage);
    await waitFor(() => expect(result.current.stages).toMatchObject({ count: 1200, baseCount: 1200, fetching: false }));
    expect(requests.facets).toHaveLength(1);

    forget();
    act(() => result.current.phase.toggle('Climb'));
    await waitFor(() =>
      expect(result.current.warned.count).toBe(countOf((row) => row.phase === 'Climb' && row.pilot_warned === true)),
    );
    await waitFor(() => expect(result.current.stages.count).toBe(countOf((row) => row.phase === 'Climb')));
    expect([requests.read, requests.facets.length, requests.nows.size]).toEqual([1, 1, 1]);
    expect(counts(result.current.phase).Taxi).toBe(countOf((row) => row.phase === 'Taxi'));

    forget();
    act(() => result.current.filter.setSearch('goose'));
    await waitFor(() =>
      expect(result.current.stages.searchCount).toBe(countOf((row) => [1, 3].includes(row.species_id))),
    );
    expect([requests.read, requests.facets.length]).toEqual([1, 1]);

    forget();
    act(
      () =>
        result.current.filter.batch(() => [
          result.current.filter.setSort('speed'),
          result.current.filter.setPage({ limit: 5 }),
        ]) && undefined,
    );
    await waitFor(() => expect(result.current.rows.data?.rows).toHaveLength(5));
    expect([requests.read, requests.facets.length]).toEqual([1, 0]);
  });

  it('counts over the search results alone with counts: search, so a tick asks for rows only', async () => {
    const { result, requests, forget } = setUp((filter) => usePage(filter, 'search'));
    await waitFor(() => expect(result.current.species.status).toBe('ready'));
    const before = counts(result.current.species);
    forget();
    act(() => result.current.phase.toggle('Climb'));
    await waitFor(() => expect(result.current.stages.count).toBe(countOf((row) => row.phase === 'Climb')));
    expect(counts(result.current.species)).toEqual(before);
    expect(requests.facets).toEqual([]);
  });

  it('keeps earlier counts while it waits, and a late reply never replaces a newer one', async () => {
    const { result, gate } = setUp(usePage);
    await waitFor(() => expect(result.current.species.status).toBe('ready'));
    const before = counts(result.current.species);
    gate.shut = true;
    act(() => result.current.phase.toggle('Climb'));
    await waitFor(() => expect(gate.held).toHaveLength(1));
    expect(result.current.species).toMatchObject({ status: 'ready', fetching: true });
    expect(counts(result.current.species)).toEqual(before);

    gate.shut = false;
    act(() => result.current.phase.toggle('Taxi'));
    const newest = countOf((row) => row.species_id === 1 && ['Climb', 'Taxi'].includes(row.phase ?? ''));
    await waitFor(() => expect(counts(result.current.species)['Canada goose']).toBe(newest));
    await act(async () => gate.held[0]!());
    await act(() => new Promise((resolve) => setTimeout(resolve)));
    expect(counts(result.current.species)['Canada goose']).toBe(newest);
  });

  it('shows the draft as ticked under manual apply, and asks for nothing until it is applied', async () => {
    const { result, requests, forget } = setUp(usePage, '', { apply: 'manual' });
    await waitFor(() => expect(result.current.stages).toMatchObject({ count: 1200, fetching: false }));
    forget();
    await act(async () => result.current.phase.toggle('Climb'));
    expect(result.current.phase.chosen).toMatchObject([{ value: 'Climb' }]);
    expect([requests.read, requests.facets.length]).toEqual([0, 0]);
    act(() => void result.current.filter.apply());
    await waitFor(() => expect(result.current.stages.count).toBe(countOf((row) => row.phase === 'Climb')));
  });

  it('gets the stage counts from a source without facets', async () => {
    const { result } = setUp((filter) => ({ stages: useStageCounts(filter) }), 'phase == "Climb"', {
      source: { ...memory, facets: undefined },
    });
    act(() => result.current.filter.setSearch('pigeon'));
    const searchCount = countOf((row) => row.species_id === 6);
    const count = countOf((row) => row.species_id === 6 && row.phase === 'Climb');
    await waitFor(() => expect(result.current.stages).toMatchObject({ baseCount: 1200, searchCount, count }));
  });
});

describe('a list with more values than one reply holds', () => {
  const rare = tables.strike
    .map(({ speed }) => speed)
    .findLast((speed) => countOf((row) => row.speed === speed) === 1)!;

  it.each(['filter', 'search'] as const)('gives a rare selected value its true count (counts: %s)', async (mode) => {
    const { result } = setUp(
      (filter) => ({ speed: useFacet(filter, 'speed', { counts: mode }) }),
      `speed in [${rare}, 9999]`,
    );
    expect(result.current.speed.options.map(({ count }) => count)).toEqual([undefined, undefined]);
    await waitFor(() =>
      expect(result.current.speed.chosen).toMatchObject([
        { value: rare, count: 1 },
        { value: 9999, count: 0 },
      ]),
    );
    expect(result.current.speed.options).toHaveLength(12);
  });

  it('searches at the source, and shows more until there is no more', async () => {
    const { result, requests } = setUp((filter) => ({ speed: useFacet(filter, 'speed') }));
    await waitFor(() => expect(result.current.speed.options).toHaveLength(10));
    act(() => result.current.speed.setSearch(String(rare)));
    await waitFor(() =>
      expect(result.current.speed.options).toContainEqual(expect.objectContaining({ value: rare, count: 1 })),
    );
    expect(requests.facets.at(-1)?.valueSearch).toEqual({ speed: String(rare) });
    act(() => result.current.speed.setSearch(''));
    for (let click = 0; click < 6; click++) act(() => result.current.speed.showMore());
    await waitFor(() =>
      expect(result.current.speed.options).toHaveLength(new Set(tables.strike.map(({ speed }) => speed)).size),
    );
    expect(result.current.speed.canShowMore).toBe(false);
  });
});

describe('options of a predicate', () => {
  const idOf = (filter: Filter) => filter.getForm().root.components.at(-1)!.id;
  const useEditor = (filter: Filter, search?: string) => ({
    list: useFieldOptions(filter, idOf(filter), { search }),
    labels: useValueLabels(filter, idOf(filter)),
    spread: useFieldHistogram(filter, idOf(filter)),
  });

  it('lists enum values with no source, and no counts', () => {
    const { result } = setUp((filter) => useEditor(filter, 'du'), 'time_of_day == "Night"', { source: undefined });
    expect(result.current.list).toMatchObject({ status: 'ready', available: true });
    expect(result.current.list.options).toEqual([{ value: 'Dusk' }, { value: 'Night' }]);
  });

  it('counts records under the other conditions, and a tick needs no further request for counts or labels', async () => {
    const { result, requests, forget } = setUp(useEditor, 'phase == "Taxi" and any_of(species.id, [1])');
    const count = countOf((row) => row.phase === 'Taxi' && row.species_id === 2);
    await waitFor(() =>
      expect(result.current.list.options).toContainEqual({ value: 2, label: 'Turkey vulture', count }),
    );
    forget();
    await act(async () => result.current.filter.updatePredicate(idOf(result.current.filter), { value: [1, 2] }));
    expect(result.current.labels.labelOf(2)).toBe('Turkey vulture');
    expect(requests.facets).toEqual([]);
  });

  it('reads records from their own source when the source has no facets', async () => {
    const sources = { species: createMemorySource(schema.species, tables) };
    const { result } = setUp((filter) => useEditor(filter, 'goose'), 'species.id == 6', {
      source: { ...memory, facets: undefined },
      sources,
    });
    await waitFor(() =>
      expect(result.current.list.options.map(({ label }) => label)).toEqual([
        'Canada goose',
        'Snow goose',
        'Rock pigeon',
      ]),
    );
    expect(result.current.labels.labelOf(6)).toBe('Rock pigeon');
  });

  it('gives a histogram that its own condition does not narrow', async () => {
    const { result } = setUp(useEditor, 'phase == "Taxi" and speed > 300');
    await waitFor(() => expect(result.current.spread.status).toBe('ready'));
    const total = result.current.spread.histogram?.buckets.reduce((sum, { count }) => sum + count, 0);
    expect(total).toBe(countOf((row) => row.phase === 'Taxi' && row.speed !== null));
  });
});
