// Rows as apps hold them. Each case runs through the source, the row test and a worker's port.
import { MessageChannel } from 'node:worker_threads';
import { CalendarDate, parseZonedDateTime } from '@internationalized/date';
import { defineSchema, parseFilterText, unwrap, type AttributeDefinition, type Query, type Resource } from 'filterform';
import {
  compileFilter,
  createMemorySource,
  createWorkerSource,
  serveSource,
  type MemorySourceOptions,
} from 'filterform/memory';
import { afterEach, describe, expect, test, vi } from 'vitest';

afterEach(() => vi.unstubAllEnvs());

type Cell = string | AttributeDefinition;

const resourceWith = (cell: Cell): Resource => defineSchema({ item: { attributes: { id: 'integer', cell } } }).item;
const rowsOf = (cells: readonly unknown[]) => cells.map((cell, id) => Object.freeze({ id, cell }));

async function readThroughPort(resource: Resource, rows: object[], query: Query, options?: MemorySourceOptions) {
  const { port1, port2 } = new MessageChannel();
  const stop = serveSource(createMemorySource(resource, rows, options), port1);
  try {
    return await createWorkerSource(resource, port2).read(query);
  } finally {
    stop();
    port1.close();
  }
}

/** The places of the rows that pass, on which all three ways must agree. */
async function passing(resource: Resource, rows: object[], text: string, options?: MemorySourceOptions) {
  const filter = unwrap(parseFilterText(resource, text));
  const passes = unwrap(compileFilter(filter, {}, options));
  const places = rows.flatMap((row, place) => (passes(row) ? [place] : []));
  const direct = await createMemorySource(resource, rows, options).read({ filter });
  expect(direct.rows.map(({ id }) => id)).toEqual(places);
  expect((await readThroughPort(resource, rows, { filter }, options)).rows.map(({ id }) => id)).toEqual(places);
  return places;
}

/** Like decimal.js and Prisma's Decimal, down to the function that each instance holds. */
class Decimal {
  readonly make = Decimal;
  constructor(readonly digits: string) {}
  toJSON() {
    return this.digits;
  }
}

/** Like dayjs and Moment, which wrap a Date. */
const wrapped = (date: Date) => Object.create({ toJSON: () => date.toJSON() }) as object;
const timestamp = (ms: number) =>
  Object.create({ toJSON: () => ({ seconds: ms / 1000 }), toMillis: () => ms }) as object;

class Box {
  #depth = 3;
  get depth() {
    return this.#depth;
  }
}

const NOON = Date.UTC(2024, 3, 24, 12);

test.each<[Cell, string, unknown[]]>([
  ['utc_datetime', 'cell == "2024-04-24T12:00:00Z"', [NOON, BigInt(NOON), new Date(NOON), wrapped(new Date(NOON))]],
  [
    'utc_datetime',
    'cell == "2024-04-24T12:00:00Z"',
    [timestamp(NOON), parseZonedDateTime('2024-04-24T14:00[Europe/Berlin]')],
  ],
  ['date', 'cell == "2024-04-24"', [new CalendarDate(2024, 4, 24), Date.UTC(2024, 3, 24), ' 2024-04-24 ']],
  ['decimal', 'cell == 12.5', [new Decimal('12.50'), new Decimal('1.25e+1'), 12.5, '12.5']],
  ['integer', 'cell > 11', [new Decimal('12'), 12n, 2n ** 70n, '12', ' 12']],
  ['float', 'cell < 13', [new Decimal('12.5'), '12.5', 12n]],
  ['boolean', 'cell == true', [true, 1, 1n, '1', 'true']],
  ['string', 'cell == "12"', [12, 12n, new Decimal('12')]],
  [{ type: 'enum', values: ['1', '2'] }, 'cell == "2"', [2, '2', 2n]],
  [{ type: 'enum', values: [1, 2] }, 'cell == 2', [2, '2']],
  [{ type: 'array', items: 'string' }, 'has(cell, "a")', [['a'], new Set(['a'])]],
  [{ type: 'embedded', attributes: { depth: 'integer' } }, 'cell[:depth] == 3', [new Box(), new Map([['depth', 3]])]],
  ['map', 'cell[:depth] == "3"', [new Map([['depth', 3]])]],
])('a cell of %j passes %s however it is held', async (cell, text, cells) => {
  expect(await passing(resourceWith(cell), rowsOf([...cells, null]), text)).toEqual([...cells.keys()]);
});

test.each<[Cell, unknown[]]>([
  ['integer', [NaN, '', ' ', undefined]],
  ['float', [NaN, '']],
  ['decimal', [NaN, '', new Decimal('NaN')]],
  ['boolean', ['', NaN]],
  ['string', [NaN]],
  ['uuid', ['']],
  ['date', [new Date(NaN), '', wrapped(new Date(NaN))]],
  ['utc_datetime', [new Date(NaN), NaN, '']],
  [{ type: 'array', items: 'string' }, ['']],
])('a blank cell of %j is empty', async (cell, cells) => {
  expect(await passing(resourceWith(cell), rowsOf(cells), 'is_nil(cell)')).toEqual([...cells.keys()]);
});

test.each(['Europe/Berlin', 'America/Los_Angeles', 'Pacific/Kiritimati'])(
  'in %s a Date is its local day, or its UTC day at UTC midnight',
  async (zone) => {
    vi.stubEnv('TZ', zone);
    const [midnight, late] = [new Date(2024, 3, 24), new Date(2024, 3, 24, 23, 59)];
    expect(midnight.getTimezoneOffset()).not.toBe(0);
    const cells = [midnight, late, wrapped(midnight), midnight.getTime(), new Date('2024-04-24')];
    expect(await passing(resourceWith('date'), rowsOf(cells), 'cell == "2024-04-24"')).toEqual([...cells.keys()]);
  },
);

test.each<[Cell, unknown]>([
  ['integer', 'many'],
  ['integer', 1.5],
  ['float', Infinity],
  ['boolean', 2],
  ['date', 20240424],
  ['utc_datetime', 1e30],
  ['string', {}],
  ['decimal', new Date(0)],
])('%j cannot hold %o, and the error names the row', async (cell, value) => {
  const resource = resourceWith(cell);
  const rows = [{ id: 41 }, { id: 42, cell: value }];
  const filter = unwrap(parseFilterText(resource, 'is_nil(cell)'));
  await expect(createMemorySource(resource, rows).read({ filter })).rejects.toThrow('(id 42, at index 1)');
  await expect(readThroughPort(resource, rows, { filter })).rejects.toThrow('(id 42, at index 1)');
  expect(() => rows.filter(unwrap(compileFilter(filter)))).toThrow('(id 42)');
});

test('an instance with getters and functions crosses a port whole', async () => {
  class Item {
    readonly onClick = () => undefined;
    readonly extra = new Decimal('1.5');
    get id() {
      return 7;
    }
    get cell() {
      return 'seven';
    }
  }
  const { rows } = await readThroughPort(resourceWith('string'), [new Item()], {});
  expect(rows).toEqual([{ id: 7, cell: 'seven', extra: '1.5' }]);
});

describe('a column', () => {
  test('is read as a key or a path where the name is absent', async () => {
    const rows = [
      { id: 0, 'price.usd': 5 },
      { id: 1, price: { usd: 5 } },
      { id: 2, cell: 1, 'price.usd': 5 },
      { id: 3 },
    ];
    const resource = resourceWith({ type: 'integer', column: 'price.usd' });
    expect(await passing(resource, rows, 'cell == 5')).toEqual([0, 1]);
    expect((await createMemorySource(resource, rows).read({})).rows.map(({ cell }) => cell)).toEqual([5, 5, 1, null]);
  });

  test('of a private field is not returned', async () => {
    const resource = resourceWith({ type: 'string', column: 'pass_word', public: false });
    expect((await createMemorySource(resource, [{ id: 1, pass_word: 'x' }]).read({})).rows).toEqual([{ id: 1 }]);
  });
});

describe('relationships', () => {
  const library = (key: string) =>
    defineSchema({
      book: {
        attributes: { id: 'integer', [key]: 'integer' },
        relationships: { author: { type: 'belongs_to', destination: 'author' } },
      },
      author: {
        attributes: { id: 'integer', name: 'string' },
        relationships: { books: { type: 'has_many', destination: 'book' } },
      },
    });
  const count = async (resource: Resource, key: string, text: string) => {
    const tables = { book: [{ id: 1, [key]: 7 }, { id: 2 }], author: [{ id: 7, name: 'Ada' }, { id: 8 }] };
    return (await createMemorySource(resource, tables).read({ filter: unwrap(parseFilterText(resource, text)) })).count;
  };

  test.each(['author_id', 'authorId', 'AuthorID'])('find the key %s from both sides', async (key) => {
    expect(await count(library(key).book, key, 'author.name == "Ada"')).toBe(1);
    expect(await count(library(key).author, key, 'books.id == 1')).toBe(1);
  });

  test('name the option to set when there is no key', async () => {
    await expect(count(library('by').book, 'by', 'author.name == "Ada"')).rejects.toThrow('"sourceAttribute"');
    await expect(count(library('by').author, 'by', 'books.id == 1')).rejects.toThrow('"destinationAttribute"');
  });

  test('pass over the gaps in a nested list', async () => {
    const rows = [
      { id: 0, books: [null, { id: 1 }] },
      { id: 1, books: [undefined] },
    ];
    expect(await passing(library('by').author, rows, 'books.id == 1')).toEqual([0]);
  });
});

describe('text', () => {
  const finds = async (sought: string, text: string, options?: MemorySourceOptions) => {
    const answers: boolean[] = [];
    for (const resource of [resourceWith('string'), resourceWith('ci_string')]) {
      const rows = rowsOf([text, '-']);
      answers.push((await passing(resource, rows, `icontains(cell, "${sought}")`, options)).join() === '0');
      const source = createMemorySource(resource, rows, options);
      const { facets } = await source.facets({ fields: ['cell'], valueSearch: { cell: sought } });
      answers.push((await source.read({ search: sought })).count === 1, facets.cell?.values.length === 1);
    }
    expect(new Set(answers).size).toBe(1);
    return answers[0];
  };

  test.each([
    ['izmir', 'İzmir'],
    ['İZMİR', 'İzmir'],
    ['İZMİR', 'izmir'],
    ['ΟΔΟΣ', 'ΟΔΟΣΤΡΩΜΑ'],
    ['οδοσ', 'ΟΔΟΣ'],
  ])('%s finds %s', async (sought, text) => {
    expect([await finds(sought, text), await finds(sought, text, { locale: 'en' })]).toEqual([true, true]);
  });

  test.each([
    ['DİYARBAKIR', 'Diyarbakır'],
    ['STRASSE', 'Straße'],
    ['café', 'Cafe\u0301'],
    ['cafe\u0301', 'CAFÉ'],
  ])('%s finds %s with a locale, and without one does not, as in PostgreSQL', async (sought, text) => {
    expect([await finds(sought, text), await finds(sought, text, { locale: 'en' })]).toEqual([false, true]);
  });

  test.each([
    ['sao', 'São Paulo'],
    ['lodz', 'Łódź'],
    ['zürich', 'Zurich'],
    ['οδος', 'Οδός'],
  ])('%s finds %s only with ignoreAccents', async (sought, text) => {
    expect([await finds(sought, text), await finds(sought, text, { ignoreAccents: true })]).toEqual([false, true]);
  });

  test('sorts for a locale by an option, page after page, and by code point without it', async () => {
    const [resource, rows] = [resourceWith('string'), rowsOf(['apple', 'Banana', 'Éclair', 'A-2', 'A-10', 'zoo'])];
    const sorted = async (options?: MemorySourceOptions) => {
      const source = createMemorySource(resource, rows, options);
      const sort = [{ field: 'cell', direction: 'asc' }] as const;
      const first = await source.read({ sort, page: { limit: 2 } });
      const rest = await source.read({ sort, page: { limit: 9, after: first.next } });
      return [...first.rows, ...rest.rows].map(({ cell }) => cell).join(' ');
    };
    expect(await sorted({ locale: 'en' })).toBe('A-2 A-10 apple Banana Éclair zoo');
    expect(await sorted({ locale: 'not a locale' })).toBe('A-2 A-10 apple Banana Éclair zoo');
    expect(await sorted()).toBe('A-10 A-2 Banana apple zoo Éclair');
    expect(createMemorySource(resource, rows, { locale: 'en' }).key).not.toEqual(
      createMemorySource(resource, rows).key,
    );
  });

  test('long pages have the order that short ones do', async () => {
    const rows = rowsOf(Array.from({ length: 600 }, (_, index) => (index % 50 ? `n${(index * 37) % 300}` : null)));
    const source = createMemorySource(resourceWith('string'), rows, { locale: 'en' });
    for (const direction of ['asc', 'desc'] as const) {
      const query = { search: 'n', sort: [{ field: 'cell', direction }] };
      const [long, short] = [await source.read(query), await source.read({ ...query, page: { limit: 150 } })];
      expect(long.rows).toHaveLength(588);
      expect(long.rows.slice(0, 150)).toEqual(short.rows);
    }
  });
});
