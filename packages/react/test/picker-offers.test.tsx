// @vitest-environment happy-dom
import { act, cleanup, renderHook, waitFor } from '@testing-library/react';
import { defineSchema, toSearchParams, type FacetQuery, type Resource, type Source } from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { useFieldPicker, useFilterForm, type FieldPickerOptions, type FilterOptions } from 'filterform/react';
import { afterEach, describe, expect, test } from 'vitest';
import { now, schema, tables } from '../../../fixtures/strikes';

afterEach(() => {
  cleanup();
  localStorage.clear();
});

interface Setup extends FilterOptions, FieldPickerOptions {
  resource?: Resource;
  filter?: string;
  /** The index of the top-level condition to change, in place of adding one. */
  change?: number;
}

function openPicker({ resource = schema.strike, filter: text = '', change, ...options }: Setup = {}) {
  const defaultValue = String(new URLSearchParams({ filter: text }));
  const { result } = renderHook(() => {
    const filter = useFilterForm(resource, {
      defaultValue,
      locale: 'en-US',
      context: { now },
      debounce: 5,
      ...options,
    });
    const { root } = filter.getForm();
    const id = change === undefined ? root.id : (root.components[change]?.id ?? root.id);
    return { filter, picker: useFieldPicker(filter, id, { ...options, add: id === root.id }) };
  });
  const labels = () => result.current.picker.options.map((option) => option.labels.join(' › '));
  const written = (key = 'filter') => toSearchParams(result.current.filter.getForm()).get(key);
  function type(search: string) {
    act(() => result.current.picker.setSearch(search));
    return labels();
  }
  function take(search?: string) {
    if (search !== undefined) type(search);
    const [first] = result.current.picker.options;
    if (first?.kind !== 'offer') throw new Error(`The first option is no offer: ${labels().join('; ')}`);
    act(() => void result.current.picker.choose(first.choice));
    return written();
  }
  const answered = () => waitFor(() => expect(result.current.picker.searching).toBe(false), { timeout: 10_000 });
  return { result, labels, written, type, take, answered };
}

describe('without a source', () => {
  test.each([
    ['night', 'time_of_day == "Night"'],
    ['tex', 'airport.state == "Texas"'],
    ['nihgt', 'time_of_day == "Night"'],
    ['phase:climb', 'phase == "Climb"'],
    ['phase is climb or approach', 'any_of(phase, ["Climb", "Approach"])'],
    ['texas or california', 'any_of(airport.state, ["Texas", "California"])'],
    ['texas, new york', 'any_of(airport.state, ["Texas", "New York"])'],
    ['state is not texas', 'is_not(airport.state, "Texas")'],
    ['not texas or ohio', 'not_in(airport.state, ["Texas", "Ohio"])'],
    ['1999', 'between(date, "1999-01-01", "1999-12-31")'],
    ['in 1999', 'between(date, "1999-01-01", "1999-12-31")'],
    ['phase = climb', 'phase == "Climb"'],
    ['phase ≠ climb', 'is_not(phase, "Climb")'],
    ['speed ≠ 120', 'is_not(speed, 120)'],
    ['neither dawn nor dusk', 'not_in(time_of_day, ["Dawn", "Dusk"])'],
    ['everything except texas', 'is_not(airport.state, "Texas")'],
    ['everything but texas', 'is_not(airport.state, "Texas")'],
    ['night, other than texas or ohio', 'time_of_day == "Night" and not_in(airport.state, ["Texas", "Ohio"])'],
    ['excluding 1999', 'not_between(date, "1999-01-01", "1999-12-31")'],
    ['slower than 100 knots', 'speed < 100'],
    ['summer 2000', 'between(date, "2000-06-01", "2000-08-31")'],
    ['how many strikes cost nothing', 'total_cost == 0'],
    ['how many strikes over 5000?', 'mass > 5000'],
    ['last week', 'within(date, unit: "week", offset: -1)'],
    ['speed > 120', 'speed > 120'],
    ['speed>120', 'speed > 120'],
    ['sped over 120', 'speed > 120'],
    ['speed from 120 to 220 kt', 'between(speed, 120, 220)'],
    ['cost 10k-50k', 'between(total_cost, 10000, 50000)'],
    ['over $10,000', 'total_cost > 10000'],
    ['no speed', 'is_empty(speed)'],
    ['speed is empty', 'is_empty(speed)'],
    ['no speed recorded', 'is_empty(speed)'],
    ['repair cost > other cost', 'repair_cost > other_cost'],
    ['repair cost more than other cost', 'repair_cost > other_cost'],
    ['repair cost != other cost', 'repair_cost != other_cost'],
    ['substantial damage', 'outcome.damaged.level == "Substantial"'],
    ['no damage', 'not_in(outcome, ["damaged"])'],
    ['not pilot warned', 'pilot_warned == false'],
    ['engine', 'any_of(parts_struck, ["Engine"])'],
    ['model contains B-7', 'icontains(aircraft.name, "B-7")'],
    ['remarks: "flock"', 'icontains(remarks, "flock")'],
    ['remarks is not Ok', 'is_not(remarks, "Ok")'],
    ['climb, or faster than 300 kt', '(phase == "Climb" or speed > 300)'],
    [
      'Night, Texas or California, in 1999, over $10,000',
      'time_of_day == "Night" and any_of(airport.state, ["Texas", "California"]) and between(date, "1999-01-01", "1999-12-31") and total_cost > 10000',
    ],
  ])('%s', (typed, expected) => {
    expect(openPicker().take(typed)).toBe(expected);
  });

  test.each([
    ['night strike while taxiing', 'exists(strikes, time_of_day == "Night" and phase == "Taxi")'],
    [
      'a night strike and no taxi strike',
      'exists(strikes, time_of_day == "Night") and not exists(strikes, phase == "Taxi")',
    ],
    ['no strike caused damage', 'not exists(strikes, type_in(outcome, ["damaged"]))'],
    ['taxi and climb', 'exists(strikes, phase == "Taxi") and exists(strikes, phase == "Climb")'],
    ['more than 300 strikes', 'strike_count > 300'],
    ['no strikes', 'not exists(strikes)'],
    ['no damaging strikes', 'damaging_count == 0'],
  ])('on related records: %s', (typed, expected) => {
    expect(openPicker({ resource: schema.airport }).take(typed)).toBe(expected);
  });

  test.each([
    ['cost', 'Total cost'],
    ['cost in', 'Cost in'],
    ['sped', 'Speed'],
    ['day', 'Time of day'],
    ['time_of_day', 'Time of day'],
    ['formula', 'Formula'],
  ])('a field comes first: %s', (typed, expected) => {
    expect(openPicker().type(typed)[0]).toBe(expected);
  });

  test.each(['phase = climb', 'speed = 120'])('%s has no negative reading', (typed) => {
    expect(openPicker().type(typed).join()).not.toContain('is not');
  });

  test.each(['texas in 1999', 'texas 1999', 'in 1999', 'before 1999'])('in "%s" a year is no amount', (typed) => {
    const offered = openPicker().type(typed).join();
    expect(offered).toContain('Jan 1, 1999');
    expect(offered).not.toContain('1,999');
  });

  test.each(['1999', 'over 1999'])('"%s" may be an amount too', (typed) => {
    expect(openPicker().type(typed).join()).toContain('1,999');
  });

  describe('names that share words', () => {
    const { sighting, site } = defineSchema({
      site: {
        attributes: { id: 'integer', cost: { type: 'integer', format: { currency: 'USD' } } },
        relationships: { sightings: { type: 'has_many', destination: 'sighting' } },
      },
      sighting: {
        attributes: {
          number: 'integer',
          site_id: 'integer',
          cost: { type: 'integer', format: { currency: 'USD' } },
          bird: {
            type: 'enum',
            values: ['Herring gull', 'Laughing gull', 'Barn owl', 'Snowy owl', 'Tern', 'Arctic tern'],
          },
          plane: { type: 'enum', values: ['A-320', 'Class A', 'Coast guard'] },
        },
      },
    });

    test.each([
      ['gulls', 'any_of(bird, ["Herring gull", "Laughing gull"])'],
      ['no owls', 'not_in(bird, ["Barn owl", "Snowy owl"])'],
      ['herring gulls', 'bird == "Herring gull"'],
      ['terns', 'bird == "Tern"'],
      ['class a, tern', 'plane == "Class A" and bird == "Tern"'],
    ])('%s', (typed, expected) => {
      expect(openPicker({ resource: sighting }).take(typed)).toBe(expected);
    });

    test('an article names no value, and a relationship in the singular names its fields', () => {
      expect(openPicker({ resource: site }).take('sites with a sighting over $5')).toBe('exists(sightings, cost > 5)');
    });

    test.each([
      ['tern cost', 'Coast'],
      ['summer 7', 'Number'],
    ])('"%s" holds no slip for "%s"', (typed, guess) => {
      expect(openPicker({ resource: sighting }).type(typed).join()).not.toContain(guess);
    });

    test.each(['mumber 7', 'unmber 7', 'numbr 7'])('"%s" holds one', (typed) => {
      expect(openPicker({ resource: sighting }).take(typed)).toBe('number == 7');
    });
  });

  test('a recent field comes before its equals', () => {
    openPicker().take('other cost > 5');
    const { type, take } = openPicker();
    expect(type('cost')[0]).toBe('Other cost');
    expect(take('over $7')).toBe('other_cost > 7');
  });

  test('words that are no condition are searched for, and never dropped', () => {
    const withBox = openPicker({ hasSearchBox: true });
    expect(withBox.type('night zeppelin')).toEqual([
      'Time of day is Night · Search for “zeppelin”',
      'Search for “night zeppelin”',
    ]);
    expect(withBox.take()).toBe('time_of_day == "Night"');
    expect(withBox.written('q')).toBe('zeppelin');
    expect(openPicker({ resource: schema.airport }).take('zeppelin')).toBe('icontains(name, "zeppelin")');
  });

  test.each(['night not zeppelin', 'night or zeppelin', 'zeppelin or night'])('%s is only a search', (typed) => {
    expect(openPicker({ hasSearchBox: true }).type(typed)).toEqual([`Search for “${typed}”`]);
  });

  test('with `offers: false` it lists fields alone', () => {
    expect(openPicker({ offers: false }).type('night')).toEqual([]);
  });

  test('a language brings its own small words, with or without spaces', () => {
    const { item } = defineSchema({
      item: { attributes: { colour: { type: 'enum', values: ['r', 'b'], labels: { r: '赤', b: '青' } } } },
    });
    const messages = { conditions: { words: { or: ['oder', 'または'], not: ['以外'] } } };
    expect(openPicker({ messages }).take('dusk oder dawn')).toBe('any_of(time_of_day, ["Dusk", "Dawn"])');
    expect(openPicker({ resource: item, messages }).take('赤または青')).toBe('any_of(colour, ["r", "b"])');
    expect(openPicker({ resource: item, messages }).take('赤以外')).toBe('is_not(colour, "r")');
  });
});

describe('beside other conditions', () => {
  test.each([
    ['phase == "Climb" and speed > 1', 'taxi', 'any_of(phase, ["Climb", "Taxi"]) and speed > 1'],
    ['phase == "Climb"', 'climb', 'phase == "Climb"'],
    ['is_not(phase, "Climb")', 'not taxi', 'not_in(phase, ["Climb", "Taxi"])'],
    ['is_not(phase, "Climb")', 'taxi', 'is_not(phase, "Climb") and phase == "Taxi"'],
    ['disabled(phase == "Climb")', 'taxi', 'disabled(phase == "Climb") and phase == "Taxi"'],
    ['phase in ["Climb", nil]', 'taxi', 'phase in ["Climb", nil] and phase == "Taxi"'],
    ['speed > 1 or speed < 0', 'night taxi', 'speed > 1 or speed < 0 or (time_of_day == "Night" and phase == "Taxi")'],
  ])('%s, then %s', (filter, typed, expected) => {
    expect(openPicker({ filter }).take(typed)).toBe(expected);
  });

  test('a value joins a condition on related records, but not a locked one', () => {
    const related = openPicker({ resource: schema.airport, filter: 'exists(strikes, phase == "Taxi")' });
    expect(related.take('climb')).toBe('exists(strikes, any_of(phase, ["Taxi", "Climb"]))');
    const { result, take } = openPicker({ filter: 'phase == "Taxi"' });
    const { filter } = result.current;
    act(() => filter.updatePredicate(filter.getForm().root.components[0]!.id, { locked: true }));
    take('climb');
    expect(filter.getForm().root.components).toMatchObject([{ value: 'Taxi' }, { value: 'Climb' }]);
  });

  test('in place of a condition, a sentence stands where that stood, and is one undo step', () => {
    const filter = 'phase == "Taxi" and speed > 1';
    const { result, take, written } = openPicker({ filter, change: 0 });
    expect(take('climb at night')).toBe('phase == "Climb" and time_of_day == "Night" and speed > 1');
    act(() => result.current.filter.undo());
    expect(written()).toBe(filter);
  });

  test.each([
    [{ or: false }, 'climb or night'],
    [{ groups: false }, 'climb or night'],
    [{ negation: false }, 'not climb'],
    [{ empty: false }, 'no speed'],
    [{ formulas: false }, 'repair cost > other cost'],
    [{ computedFields: false }, 'total cost > 5'],
    [{ operators: ['eq'] }, 'speed > 5'],
    [{ repeatedFields: false }, 'speed > 5 and speed < 9'],
  ])('under %j, "%s" is not offered', (capabilities, typed) => {
    const named = (options: Setup) => {
      const { result, type } = openPicker(options);
      type(typed);
      return result.current.picker.options.filter((option) => option.kind === 'offer' && !option.loose);
    };
    expect(named({})).not.toEqual([]);
    expect(named({ capabilities })).toEqual([]);
  });

  test('one condition for each field still takes a second value, and no group goes past maxDepth', () => {
    const capabilities = { repeatedFields: false };
    expect(openPicker({ filter: 'phase == "Taxi"', capabilities }).take('climb')).toBe(
      'any_of(phase, ["Taxi", "Climb"])',
    );
    expect(openPicker({ maxDepth: 0 }).type('climb or night')).toEqual([]);
  });
});

describe('with a source', () => {
  function watched(resource: Resource, rows: typeof tables | Record<string, object[]> = tables) {
    const memory = createMemorySource(resource, rows);
    const requests: { query: FacetQuery; signal: AbortSignal | undefined }[] = [];
    const gate = { open: Promise.resolve() };
    const source: Source = {
      ...memory,
      async facets(query, context) {
        requests.push({ query, signal: context?.signal });
        await gate.open;
        return memory.facets!(query, context);
      },
    };
    return { source, requests, gate };
  }

  test('finds related records, counted under the other conditions, in one request however much is typed', async () => {
    const { source, requests } = watched(schema.strike);
    const { result, type, take, answered } = openPicker({ source, filter: 'phase == "Climb"' });
    for (const typed of ['c', 'can', 'canada g', 'canada goose']) type(typed);
    await answered();
    const count = tables.strike.filter((row) => row.species_id === 1 && row.phase === 'Climb').length;
    expect(result.current.picker.options[0]).toMatchObject({ labels: ['Species is Canada goose'], count });
    expect(take('canada goose or snow goose at night')).toBe(
      'phase == "Climb" and any_of(species.id, [1, 3]) and time_of_day == "Night"',
    );
    expect(requests).toHaveLength(1);
  });

  test('without facets, related records come from their own sources, and have no counts', async () => {
    const sources = { species: createMemorySource(schema.species, tables) };
    const { result, type, take, answered } = openPicker({ sources });
    type('snow goose');
    await answered();
    expect(result.current.picker.options[0]).toMatchObject({ labels: ['Species is Snow goose'], count: undefined });
    expect(take()).toBe('species.id == 3');
  });

  test('counts declared values', async () => {
    const { result, type } = openPicker({ source: watched(schema.strike).source });
    type('dusk or dawn');
    const count = tables.strike.filter((row) => row.time_of_day === 'Dusk' || row.time_of_day === 'Dawn').length;
    await waitFor(() => expect(result.current.picker.options[0]).toMatchObject({ count }));
  });

  test('searches the source for a record that is not among the most frequent', async () => {
    const { book } = defineSchema({
      book: {
        attributes: { id: 'integer', author_id: 'integer' },
        relationships: { author: { type: 'belongs_to', destination: 'author' } },
      },
      author: { labelField: 'name', attributes: { id: 'integer', name: 'string' } },
    });
    const author = Array.from({ length: 300 }, (_, id) => ({ id, name: id === 299 ? 'Ursula Quill' : `Author ${id}` }));
    const { source, requests } = watched(book, { author, book: author.map(({ id }) => ({ id, author_id: id })) });
    const { type, take, answered } = openPicker({ resource: book, source });
    type('ursula quill');
    await answered();
    expect(take()).toBe('author.id == 299');
    expect(requests.map(({ query }) => query.valueSearch)).toEqual([undefined, { 'author.id': 'ursula quill' }]);
  });

  test('what the source finds goes under the rows that are already there', async () => {
    const { type, labels, answered } = openPicker({ source: watched(schema.strike).source });
    const before = type('or');
    await answered();
    expect(labels().slice(0, before.length)).toEqual(before);
    expect(labels()).toContain('Airport is Orlando International');
  });

  test('closing the picker aborts its request', async () => {
    const { source, requests, gate } = watched(schema.strike);
    gate.open = new Promise(() => undefined);
    openPicker({ source }).type('goose');
    await waitFor(() => expect(requests).toHaveLength(1));
    cleanup();
    await waitFor(() => expect(requests[0]?.signal?.aborted).toBe(true));
  });

  test('a source that fails leaves the offers that need none', async () => {
    const source = { ...watched(schema.strike).source, facets: () => Promise.reject(new Error('Down')) };
    const { type, labels, answered } = openPicker({ source, hasSearchBox: true });
    type('night goose');
    await answered();
    expect(labels()[0]).toBe('Time of day is Night · Search for “goose”');
  });
});
