// The filters that a plain translation to Prisma gets wrong, and the source's own ways, on every provider.
import { defineSchema, unwrap, type Resource, type Sort, type Source } from 'filterform';
import { createPrismaSource, prismaCapabilities, toPrismaWhere } from 'filterform/prisma';
import { expect, test } from 'vitest';
import type { Provider } from './models';
import { idsOf, queryOf, shelves } from './shelves';

/** The ids that the app's own `findMany` gives, which must be the same whether or not the writer saw the client. */
export async function select(prisma: any, resource: Resource, text: string, options = {}): Promise<number[]> {
  const [withClient, without] = await Promise.all(
    [{ ...options, prisma }, options].map(async (given) => {
      const where = unwrap(toPrismaWhere(queryOf(resource, text), given));
      return idsOf(await prisma[resource.name].findMany({ where, select: { id: true }, orderBy: { id: 'asc' } }));
    }),
  );
  expect(without).toEqual(withClient);
  return withClient!;
}

export function refusalOf(resource: Resource, text: string, options = {}): string | undefined {
  const result = toPrismaWhere(queryOf(resource, text), options);
  return result.ok ? undefined : `${result.errors[0]?.code}: ${result.errors[0]?.message}`;
}

/** Follows the cursors, a row at a time. */
export async function walk(source: Source<any>, sort: Sort[]): Promise<number[]> {
  const ids: number[] = [];
  let after: string | undefined;
  do {
    const page = await source.read({ sort, page: { limit: 1, after } });
    ids.push(...idsOf(page.rows));
    after = page.next;
  } while (after && ids.length < 20);
  return ids;
}

const numbers = (count: number) => Array.from({ length: count }, (_, index) => index + 2).join(', ');

export function trapCases(provider: Provider, client: () => any): void {
  const { book, shelf } = shelves(provider);

  test.each<[string, number[]]>([
    // A negation does not select nil.
    ['pages != 1', [2, 3]],
    ['not (pages in [1, 2])', [3]],
    ['not (pages == 1 and signed == true)', [2, 3]],
    // Constants, which Prisma drops from inside a group.
    ['pages in []', []],
    ['id > 1 and pages in []', []],
    ['id == 1 or not (pages in [])', [1, 2, 3, 4, 5]],
    ['id > 1 and (is_nil(title) or is_nil(id))', []],
    ['id == 1 or not is_nil(title)', [1, 2, 3, 4, 5]],
    // A book without a shelf, and a shelf without a name.
    ['shelf.floor != 2', [3]],
    ['not (shelf.floor == 2)', [3]],
    ['is_nil(shelf.name)', [3, 4, 5]],
    ['not exists(sequel, serial > 0)', [4, 5]],
    ['not exists(sequel, pages < 0)', [3, 4, 5]],
    ['not exists(sequel, exists(sequel, pages > 0))', [1, 2, 3, 4, 5]],
    ['exists(topics, rank == 1) and not exists(topics, rank == 2)', [1]],
    // Operands that Prisma rejects or cuts.
    ['pages in [1, nil]', [1]],
    ['pages > nil', []],
    ['stage == "NEW"', [1]],
    ['pages < 3000000000', [1, 2, 3]],
    ['pages == 3000000000', []],
    ['serial == 9007199254740993', [3]],
    ['serial in [1, 9007199254740993]', [3]],
    ['serial < 99999999999999999999', [3, 4]],
    ['price == 0.1', [1]],
    ['price in [7, 12.500000000000000001]', []],
    ['price < 12.500000000000000001', [1, 2]],
    ['price > 12.499999999999999999', [2]],
    ['addedAt == "2024-03-10T00:00:00.0005Z"', []],
    ['addedAt < "2024-03-10T00:00:00.0005Z"', [1]],
    ['addedAt >= "2024-03-10T23:59:59.9995Z"', [3]],
    ['signed in [true, false]', [1, 2]],
    ['is_nil(extra)', [5]],
  ])('%s selects %j', async (text, ids) => {
    expect(await select(client(), book, text)).toEqual(ids);
  });

  test('"every" fails a related row whose field is null, which Prisma\'s own passes', async () => {
    expect(await select(client(), shelf, 'every(books, serial > 0)')).toEqual([2, 3]);
    expect(await client().shelf.count({ where: { books: { every: { serial: { gt: 0 } } } } })).toBe(3);
  });

  test("a filter that is always or never true stays so inside the app's own groups", async () => {
    const [always, never] = ['true', 'false'].map((text) => unwrap(toPrismaWhere(queryOf(book, text))));
    const count = (where: object) => client().book.count({ where });
    expect(await count({ OR: [always, { id: 1 }] })).toBe(5);
    expect(await count({ NOT: always })).toBe(0);
    expect(await count({ AND: [never, { id: 1 }] })).toBe(0);
    expect(await count({ ...always, id: 1 })).toBe(1);
  });

  test('a formula, and a field against a field, are refused and not offered', () => {
    for (const text of ['pages < id', 'contains(title, note)', 'pages + 1 > 2'])
      expect(refusalOf(book, text)).toMatch(/^unsupported: Prisma.* cannot run this formula/);
    expect(prismaCapabilities(book)).toMatchObject({ formulas: false, computedFields: false });
  });

  test('a list is answered up to the limit on parameters, and refused past it', async () => {
    const most = provider === 'sqlite' ? 990 : 32_000;
    const source = createPrismaSource(book, client());
    const page = await source.read({ ...queryOf(book, `not (id in [${numbers(most)}])`), page: { limit: 5 } });
    expect([idsOf(page.rows), page.count]).toEqual([[1], 1]);
    expect(refusalOf(book, `id in [${numbers(most + 1)}]`)).toMatch(`cannot take more than ${most} values`);
  });

  test('a fraction is not cut to fit an Int', async () => {
    const loose = shelves(provider, ({ book }) => (book.attributes.pages.type = 'float')).book;
    const options = { prisma: client() };
    const idsWhere = async (text: string) =>
      idsOf(
        await client().book.findMany({
          where: unwrap(toPrismaWhere(queryOf(loose, text), options)),
          orderBy: { id: 'asc' },
        }),
      );
    expect(await idsWhere('pages == 1.5')).toEqual([]);
    expect(await idsWhere('pages < 1.5')).toEqual([1, 3]);
    expect(await idsWhere('pages <= -1.5 or pages > 1e300')).toEqual([3]);
  });

  test('an ordered enum compares in its order', async () => {
    const ordered = shelves(provider, ({ book }) => (book.attributes.stage.ordered = true)).book;
    expect(await select(client(), ordered, 'stage > "NEW"')).toEqual([2, 3]);
  });

  test('a date over a DateTime field is its day in UTC', async () => {
    const byDay = shelves(provider, ({ book }) => (book.attributes.addedAt = 'date')).book;
    expect(await select(client(), byDay, 'addedAt == "2024-03-10"')).toEqual([1, 2]);
    expect(await select(client(), byDay, 'addedAt > "2024-03-10"')).toEqual([3]);
    const { facets } = await createPrismaSource(byDay, client()).facets({ fields: ['addedAt'], limit: 1 });
    expect(facets.addedAt?.values).toEqual([{ value: '2024-03-10', count: 2 }]);
  });

  test('definitions written by hand need no keys, and need not say which fields are required', async () => {
    const { book: plain } = defineSchema({
      book: {
        attributes: { id: 'integer', title: 'string', price: 'float' },
        relationships: { shelf: { type: 'belongs_to', destination: 'shelf' } },
      },
      shelf: { baseFilter: 'floor > 1', attributes: { id: 'integer', floor: 'integer' } },
    });
    const source = createPrismaSource(plain, client());
    expect((await source.read(queryOf(plain, 'is_nil(title)'))).rows).toEqual([]);
    const { rows } = await source.read({
      ...queryOf(plain, 'id in [2, 3]'),
      sort: [{ field: 'title', direction: 'desc' }],
      load: ['shelf'],
    });
    expect(rows).toEqual([
      { id: 2, title: 'axb', price: 12.5, shelf: { id: 1, floor: 2 } },
      { id: 3, title: '50%', price: null, shelf: null },
    ]);
  });

  test('an implicit many-to-many is loaded and counted under its base filter', async () => {
    const hiding = shelves(provider, ({ topic }) => (topic.baseFilter = 'exists(books, id == 1)')).book;
    const source = createPrismaSource(hiding, client());
    const { rows } = await source.read({ ...queryOf(hiding, 'id == 2'), load: ['topics.books.shelf'] });
    expect((rows[0] as any).topics).toMatchObject([{ name: 'sea', books: [{ shelf: { id: 1 } }, { id: 2 }] }]);
    expect((await source.facets({ fields: ['topics'] })).facets.topics?.values).toEqual([
      { value: 1, label: 'sea', count: 2 },
    ]);
  });

  test('related records are counted by name, in the database, a model related to itself too', async () => {
    // Reading row by row would pass this limit.
    const source = createPrismaSource(book, client(), { maxScanned: 2, inexactText: true });
    const { facets } = await source.facets({
      ...queryOf(book, 'id != 1 and not exists(prequels, id == 99)'),
      fields: ['sequel', 'shelf', 'topics', 'note'],
      limit: 3,
    });
    const listed = (name: string) => facets[name]?.values.map(({ value, label, count }) => [label ?? value, count]);
    expect(listed('sequel')).toEqual([
      [null, 2],
      ['50%', 1],
      ['a\\', 1],
    ]);
    expect(listed('shelf')).toEqual([
      [null, 2],
      ['dock', 1],
      [2, 1],
    ]);
    expect(listed('topics')).toEqual([
      ['sea', 1],
      ['sky', 1],
    ]);
    expect(listed('note')).toContainEqual([null, 2]);
  });

  test("cursors follow an enum's order in the database", async () => {
    const source = createPrismaSource(book, client());
    const order = provider === 'sqlite' ? [3, 2, 1] : [1, 2, 3];
    expect(await walk(source, [{ field: 'stage', direction: 'asc' }])).toEqual([...order, 4, 5]);
  });

  test.each<[string, (definitions: any) => void, RegExp]>([
    ['a field', ({ shelf }) => (shelf.attributes.flor = 'integer'), /shelf\.flor: Shelf has no such field/],
    ['a type', ({ book }) => (book.attributes.pages = 'string'), /type Int cannot be read as "string"/],
    ['a column', ({ book }) => (book.attributes.note.column = 'book_title'), /not the column "book_title"/],
    ['an enum', ({ book }) => (book.attributes.stage.values = ['new']), /"new" is not one of Prisma's names: NEW/],
    ['a relation', ({ book }) => (book.relationships.rack = book.relationships.shelf), /no relation field/],
    ['a list', ({ shelf }) => (shelf.relationships.books.type = 'has_one'), /a list, so this is no has_one/],
  ])('a mistake in %s is named when the source is made', (_, change, message) => {
    expect(() => createPrismaSource(shelves(provider, change).book, client())).toThrow(message);
  });

  test('a model is not taken for the client, nor an unknown resource for a model', () => {
    expect(() => createPrismaSource(book, client().book)).toThrow(/client of Prisma 6 or 7 itself/);
    const { tome } = defineSchema({ tome: { attributes: { id: 'integer' } } });
    expect(() => createPrismaSource(tome, client())).toThrow(/no such model.*Book, Shelf/);
  });
}
