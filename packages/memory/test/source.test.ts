import {
  addPredicate,
  createFilterForm,
  defineSchema,
  parseFilterText,
  toQuery,
  unwrap,
  type Context,
  type Expression,
  type Resource,
  type Row,
} from 'filterform';
import { calculate, compileFilter, createMemorySource } from 'filterform/memory';
import { describe, expect, expectTypeOf, test, vi } from 'vitest';
import { parcel, records } from '../../../fixtures/parcels';

const where = (resource: Resource, text: string): Expression => unwrap(parseFilterText(resource, text));
const secret = { type: 'string', public: false } as const;
const shout = vi.fn((row: Row) => (row.name as string).toUpperCase());

const { team } = defineSchema({
  team: {
    labelField: 'name',
    attributes: {
      id: 'integer',
      name: 'string',
      pin: secret,
      boxes: { type: 'array', items: { type: 'embedded', attributes: { size: 'integer', pin: secret } } },
      payment: {
        type: 'union',
        members: { card: { type: 'embedded', attributes: { brand: 'string', pin: secret } }, token: secret },
      },
    },
    relationships: {
      players: { type: 'has_many', destination: 'player' },
      scouts: { type: 'has_many', destination: 'player', public: false },
    },
    calculations: {
      loud: { type: 'string', calculate: shout },
      own: { type: 'boolean', calculate: (row: Row, _: unknown, { tenant }: Context) => row.name === tenant },
      rank: { type: 'integer', arguments: { season: 'integer' } },
      title: {
        type: 'string',
        arguments: { mark: { type: 'string', default: '!' } },
        expression: 'name <> ^arg(:mark)',
      },
    },
    aggregates: {
      size: { kind: 'count', path: 'players' },
      initials: {
        kind: 'custom',
        type: 'string',
        path: 'players',
        sort: '-name',
        calculate: (rows: readonly Row[]) => rows.map(({ name }) => (name as string)[0]).join(''),
      },
    },
  },
  player: {
    baseFilter: 'league == ^tenant()',
    attributes: { id: 'integer', name: 'string', league: secret, team_id: 'integer' },
    relationships: { team: { type: 'belongs_to', destination: 'team' } },
  },
});
const player = team.relationships.get('players')!.destination;
const north = { tenant: 'north' };
const blank = { boxes: null, payment: null };
const tables = {
  team: [
    { id: 1, name: 'Owls', ...blank },
    { id: 2, name: 'Bats', ...blank },
  ],
  player: [
    { id: 3, name: 'Cy', league: 'north', team_id: 1 },
    { id: 1, name: 'Ada', league: 'north', team_id: 1 },
    { id: 2, name: 'Bo', league: 'south', team_id: 2 },
  ],
};

describe('returned rows', () => {
  test('are the app’s own objects when nothing has to change, and are typed', async () => {
    const source = createMemorySource(parcel, records);
    const couriers = records.courier.map((one) => ({ ...one, depot: records.depot[0], note: 'undeclared' }));
    const { rows } = await createMemorySource(parcel.relationships.get('courier')!.destination, couriers).read({
      load: ['depot'],
    });
    expect(rows.map((row, index) => row === couriers[index])).toEqual(couriers.map(() => true));
    expect((await source.read({})).rows[0]).not.toHaveProperty('locker_pin');
    expect(records.parcel[0]).toHaveProperty('locker_pin');
    const [first] = (await createMemorySource(team, tables).read({})).rows;
    expect(first).toBe(tables.team[0]);
    expectTypeOf(first!.name).toEqualTypeOf<string | null>();
  });

  test('hold nothing private or hidden at any depth, on any read', async () => {
    const owls: Record<string, unknown> = {
      id: 1n,
      name: 'Owls',
      pin: 'x',
      boxes: [{ size: 1, pin: 'x' }],
      payment: { brand: 'nova', pin: 'x' },
      scouts: [],
    };
    owls.players = tables.player.map((one) => ({ ...one, team: owls }));
    const source = createMemorySource(team, [
      owls,
      { id: 2, payment: { type: 'token', value: 'x' }, boxes: [{ size: 'big', pin: 'x' }] },
    ]);
    for (const [tenant, names] of [
      ['north', ['Cy', 'Ada']],
      ['south', ['Bo']],
      ['north', ['Cy', 'Ada']],
    ] as const) {
      const [first, second] = (await source.read({}, { tenant })).rows;
      expect(Object.keys(first!)).toEqual(['id', 'name', 'boxes', 'payment', 'players']);
      expect([first!.id, first!.boxes, first!.payment]).toEqual([
        1,
        [{ size: 1 }],
        { type: 'card', value: { brand: 'nova' } },
      ]);
      expect(first!.players!.map(({ name }) => name)).toEqual(names);
      expect(first!.players!.every((one) => one.team === first && !('league' in one))).toBe(true);
      expect(second).toEqual({ id: 2, name: null, ...blank });
    }
  });

  test('get what "load" names, in key order and within base filters', async () => {
    const load = ['players.team.size', 'title(mark: "?")', 'initials', 'loud'];
    const { rows } = await createMemorySource(team, tables).read({ load }, north);
    const owls = { ...tables.team[0], size: 2 };
    expect(rows).toEqual([
      {
        ...tables.team[0],
        title: 'Owls?',
        initials: 'CA',
        loud: 'OWLS',
        players: [
          { id: 1, name: 'Ada', team_id: 1, team: owls },
          { id: 3, name: 'Cy', team_id: 1, team: owls },
        ],
      },
      { ...tables.team[1], title: 'Bats?', initials: null, loud: 'BATS', players: [] },
    ]);
    await expect(createMemorySource(team, tables).read({ load: ['scouts'] }, north)).rejects.toThrow(/scouts/);
  });
});

describe('failures carry the id of the condition', () => {
  test.each<[string, object, object[] | typeof tables, Context, RegExp]>([
    [
      'a relationship that is not loaded',
      { field: 'players.name', value: 'Ada' },
      tables.team,
      north,
      /"players".*not loaded/,
    ],
    [
      'an aggregate of one',
      { field: 'size', operator: 'less_than', value: 1 },
      tables.team,
      north,
      /"players".*not loaded/,
    ],
    [
      'a relationship of the wrong shape',
      { field: 'size', value: 1 },
      [{ id: 1, players: [7] }],
      north,
      /list of rows/,
    ],
    ['a missing tenant', { field: 'size', value: 0 }, tables, {}, /tenant/],
    ['a missing tenant in a range', { field: 'size', operator: 'less_than', value: 1 }, tables, {}, /tenant/],
    ['a missing tenant on a path', { field: 'players.name', value: 'Ada' }, tables, {}, /tenant/],
    ['a field that only a server has', { field: 'rank', value: 1 }, tables, north, /server.*"rank"/],
    [
      'the same with arguments',
      { field: 'rank', arguments: { season: 2 }, value: 1 },
      [{ rank: 1 }],
      north,
      /with arguments/,
    ],
    ['a function that throws', { field: 'loud', value: 'A' }, [{ id: 1 }], north, /"loud" threw/],
  ])('%s', async (_, predicate, data, context, message) => {
    const query = unwrap(toQuery(addPredicate(createFilterForm<Resource>(team), { id: 'culprit', ...predicate })));
    const source = createMemorySource(team, data);
    const failure = {
      name: 'FilterFailure',
      errors: [{ id: 'culprit', message: expect.stringMatching(message) as string }],
    };
    await expect(source.read(query, context)).rejects.toMatchObject(failure);
    await expect(source.facets({ ...query, fields: [] }, context)).rejects.toMatchObject(failure);
  });
});

test('what a function throws is the cause of the failure', async () => {
  const reply = createMemorySource(team, [{ id: 1 }]).read({ filter: where(team, 'loud == "A"') });
  await expect(reply).rejects.toHaveProperty('cause', expect.any(TypeError));
});

test('a field that only a server computes is read from the row', () => {
  expect([{ rank: 1 }, { rank: null }].map(unwrap(compileFilter(where(team, 'rank == 1'))))).toEqual([true, false]);
});

test('a function is indexed once, unless it looks at the context', async () => {
  const source = createMemorySource(team, tables);
  shout.mockClear();
  for (const { name } of tables.team) {
    const context = { tenant: name };
    expect((await source.read({ filter: where(team, `loud == "${name.toUpperCase()}"`) }, context)).count).toBe(1);
    expect((await source.read({ filter: where(team, 'own') }, context)).rows).toMatchObject([{ name }]);
  }
  expect(shout).toHaveBeenCalledTimes(2);
});

test('a base filter on the clock is read anew for each request, by the server’s clock', async () => {
  const { offer } = defineSchema({
    offer: { baseFilter: 'until > now()', attributes: { id: 'integer', until: 'utc_datetime' } },
  });
  const source = createMemorySource(offer, [{ id: 1, until: '2031-01-02' }]);
  const contexts = [
    { now: '2031-01-01' },
    { now: '2031-01-03' },
    { now: '2031-01-01', server: { now: '2031-01-03', timeZone: 'UTC' } },
  ];
  expect(await Promise.all(contexts.map(async (context) => (await source.read({}, context)).count))).toEqual([1, 0, 0]);
});

describe('related rows', () => {
  const many = (destination: string) => ({ type: 'has_many', destination, destinationAttribute: 'id' }) as const;
  const { node } = defineSchema({
    node: {
      attributes: { id: 'integer', size: 'integer' },
      relationships: { a: many('node'), b: many('node'), c: many('node') },
    },
  });

  /** A row that is its own neighbour 30 times over on each path, and counts the reads of its size. */
  function tangle(): { row: object; reads: () => number } {
    let reads = 0;
    const rows: object[] = [];
    for (let id = 0; id < 30; id++) {
      rows.push(Object.defineProperty({ id, a: rows, b: rows, c: rows }, 'size', { get: () => (reads++, id) }));
    }
    return { row: rows[0]!, reads: () => reads };
  }

  test.each(['a.size == 29 and b.size == 29 and c.size == 30', 'not (a.size < 99 and (b.size < 99 and c.size < 99))'])(
    'of independent paths are each read once for %s',
    (text) => {
      const { row, reads } = tangle();
      expect(unwrap(compileFilter(where(node, text)))(row)).toBe(false);
      expect(reads()).toBe(90);
    },
  );

  test('are tested once in each of a chain of scopes', async () => {
    const { row, reads } = tangle();
    const filter = where(node, 'exists(a, exists(b, exists(c, exists(a, size == id + 1))))');
    expect(unwrap(compileFilter(filter))(row)).toBe(false);
    expect((await createMemorySource(node, [row]).facets({ filter, fields: [] })).count).toBe(0);
    expect(reads()).toBe(60);
  });

  test('are read afresh by each call of a row test', () => {
    const passes = unwrap(compileFilter(where(node, 'exists(a, exists(b, size == 1))')));
    const leaf = { size: 0 };
    const row = { a: [{ b: [leaf] }] };
    expect(passes(row)).toBe(false);
    leaf.size = 1;
    expect(passes(row)).toBe(true);
  });
});

describe('data', () => {
  test('can be replaced, which tells subscribers', async () => {
    const rows = [{ id: 1, name: 'Owls' }];
    const source = createMemorySource(team, rows);
    const [filter, listener] = [where(team, 'name == "Bats"'), vi.fn()];
    const stop = source.subscribe(listener);
    expect((await source.read({ filter })).count).toBe(0);
    rows[0]!.name = 'Bats';
    source.setData(rows);
    expect((await source.read({ filter })).count).toBe(1);
    stop();
    source.setData([]);
    expect([(await source.read({})).count, listener.mock.calls.length]).toEqual([0, 1]);
  });

  test('of the wrong shape is refused at once', () => {
    expect(() => createMemorySource(team, { teams: [] })).toThrow(/include "team"/);
    expect(() => createMemorySource(team, [{}, null as never])).toThrow(/Row 1 of "team"/);
  });

  test('gives a key that equal data shares and other data does not', () => {
    const keyOf = (data: object[] | typeof tables, resource: Resource = team): string =>
      JSON.stringify(createMemorySource(resource, data).key);
    expect(keyOf(structuredClone(tables))).toBe(keyOf(tables));
    const cyclic: Record<string, unknown> = {};
    cyclic.players = [cyclic];
    const large = () => Array.from({ length: 110_000 }, (_, id) => ({ id }));
    const sets = [
      [],
      [{}],
      [{ id: 1 }],
      [{ id: '1' }],
      [{ name: 1 }],
      [{ id: 1 }, {}],
      [cyclic],
      [{ id: new Map() }],
      [{ id: new Map() }],
      large(),
      large(),
    ];
    const keys = sets.map((data) => keyOf(data));
    expect(new Set([...keys, keyOf([], player)]).size).toBe(sets.length + 1);
    expect(sets.map((data) => keyOf(data))).toEqual(keys);

    const source = createMemorySource(team, sets.at(-1)!);
    source.setData(sets.at(-1)!);
    expect(keys).not.toContain(JSON.stringify(source.key));
    expect(createMemorySource(team, [], { key: 'mine' }).key).toBe('mine');
  });
});

test('a request that is already cancelled is not run', async () => {
  await expect(createMemorySource(team, tables).read({}, { signal: AbortSignal.abort() })).rejects.toMatchObject({
    name: 'AbortError',
  });
});

describe('calculate', () => {
  test('needs only the fields that are read', () => {
    expect(unwrap(calculate(team, 'title', { name: 'Owls' }, { mark: '?' }))).toBe('Owls?');
    expect(unwrap(calculate(team, 'title', { name: null }))).toBe(null);
    expect(unwrap(calculate(team, 'size', { players: tables.player }, {}, north))).toBe(2);
    expect(unwrap(calculate(parcel, 'total_score', { scans: [{ score: 2 }, { score: 3 }] }))).toBe(5);
  });

  test.each([
    ['title', /"name"/],
    ['size', /"players"/],
    ['pin', /pin/],
    ['players.name', /many values/],
  ])('refuses %s of nothing', (name, message) => {
    expect(calculate(team, name, {}, {}, north)).toMatchObject({
      errors: [{ message: expect.stringMatching(message) as string }],
    });
  });
});

test('searches thousands of distinct texts, across the batches that it takes them in', async () => {
  const { note } = defineSchema({ note: { attributes: { id: 'integer', text: 'string' } } });
  const rows = Array.from({ length: 5000 }, (_, id) => ({ id, text: `${id % 3 ? 'Glass' : 'Gloss'} ${id}` }));
  const filter = unwrap(parseFilterText(note, 'id > 0 and icontains(text, "LAS")'));
  const found = await createMemorySource(note, rows).read({ filter });
  expect(found.rows).toEqual(rows.filter(({ id }) => id % 3));
});
