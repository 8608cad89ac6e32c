// Everything that a version of Prisma must pass on PostgreSQL, run on PGlite.
import { PGlite } from '@electric-sql/pglite';
import { citext } from '@electric-sql/pglite/contrib/citext';
import { unwrap } from 'filterform';
import { createPrismaSource, toPrismaWhere } from 'filterform/prisma';
import { PrismaPGlite } from 'pglite-prisma-adapter';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { agreementCases, agreementModels } from './agreement';
import { generateClient } from './generate';
import { tablesOf } from './models';
import { fillShelves, idsOf, joinTable, queryOf, shelfModels, shelves } from './shelves';
import { refusalOf, select, trapCases, walk } from './traps';

const MODELS = agreementModels('postgresql') + shelfModels('postgresql');

/** `count` is the number of random filters. */
export function pgliteCases(version: 6 | 7, count: number): void {
  let pglite: PGlite;
  afterAll(() => pglite.close());
  const { book } = shelves('postgresql');
  let prisma: any;
  beforeAll(async () => {
    pglite = await PGlite.create({ extensions: { citext } });
    await pglite.exec(
      `create extension citext; set time zone 'UTC'; create type "Stage" as enum ('new', 'LENT', 'GONE')`,
    );
    const { PrismaClient } = await import(await generateClient(MODELS, 'postgresql', version));
    prisma = new PrismaClient({ adapter: new PrismaPGlite(pglite), errorFormat: 'minimal' });
    await pglite.exec([...tablesOf(MODELS, 'postgresql'), ...joinTable('postgresql')].join(';'));
    await fillShelves(prisma);
    await pglite.exec(`
      update books set small = 1, light = 0.1, words = '{a,b}', counts = '{1}', "opensAt" = '23:59:59.9995',
        "seenAt" = '2024-03-10 12:00:00.0007Z' where id = 1;
      update books set words = '{}', "seenAt" = '2024-03-10 12:00:00.0002Z' where id = 2;
      update books set words = '{b,b}', "seenAt" = '2024-03-10 12:00:00.001Z' where id = 3`);
  });

  agreementCases('postgresql', () => prisma, count);
  trapCases('postgresql', () => prisma);

  test.each<[string, number[]]>([
    // Wildcards in text stay text, and those of a pattern stay wildcards.
    ['contains(title, "%")', [3]],
    ['contains(title, "_")', [1]],
    ['string_ends_with(title, "\\\\")', [4]],
    ['ilike(title, "a\\\\_b")', [1]],
    ['ilike(title, "a_b")', [1, 2]],
    ['like(title, "a_")', [4]],
    ['like(title, "5%0")', [5]],
    ['not like(note, "d%k")', [3, 5]],
    ['not exists(shelf, name == "dock")', [3, 4, 5]],
    // Narrow columns.
    ['small < 40000', [1]],
    ['light == 0.1', [1]],
    ['light == 0.10000000001', []],
    ['light < 0.10000000001 and light < 1e300 and light > 1e-300', [1]],
    // Microseconds, which Prisma drops as it reads.
    ['seenAt == "2024-03-10T12:00:00Z"', [1, 2]],
    ['seenAt <= "2024-03-10T12:00:00Z"', [1, 2]],
    ['seenAt > "2024-03-10T12:00:00Z"', [3]],
    ['opensAt <= "23:59:59.999" and opensAt == "23:59:59.999"', [1]],
    // Json is typed, and has two nulls.
    ['extra["key"] == "10"', [1, 2]],
    ['extra["key"] in ["10", "x"]', [1, 2]],
    ['extra["key"] != "x"', [1, 2]],
    ['is_nil(extra["key"])', [3, 4, 5]],
    // A list that was never set is null, and is read as empty.
    ['words == []', [2, 4, 5]],
    ['not has(words, "a")', [2, 3, 4, 5]],
    ['intersects(counts, [1, 3000000000])', [1]],
    ['counts == [3000000000]', []],
  ])('%s selects %j', async (text, ids) => {
    expect(await select(prisma, book, text)).toEqual(ids);
  });

  test('a search is part of the filter', async () => {
    const where = unwrap(toPrismaWhere({ ...queryOf(book, 'id > 1'), search: 'DOCK' }));
    expect(idsOf(await prisma.book.findMany({ where, orderBy: { id: 'asc' } }))).toEqual([3, 5]);
  });

  test('what cannot be sent or compared is refused by name', () => {
    expect(refusalOf(book, 'contains(extra["key"], "1")')).toMatch(/unsupported: .* the JSON in "extra"/);
    for (const search of ['a\0', '\ud800'])
      expect(toPrismaWhere({ resource: book, search })).toMatchObject({ errors: [{ code: 'unsupported' }] });
  });

  test('a cursor neither skips nor repeats rows that differ in microseconds', async () => {
    const source = createPrismaSource(book, prisma);
    expect(await walk(source, [{ field: 'seenAt', direction: 'asc' }])).toEqual([2, 1, 3, 4, 5]);
    expect(await walk(source, [{ field: 'seenAt', direction: 'desc' }])).toEqual([4, 5, 3, 1, 2]);
  });

  test("a related record's field sorts, unless a base filter may hide the record", async () => {
    const source = createPrismaSource(book, prisma);
    expect(source.capabilities).toMatchObject({ relatedSort: true, nilSort: false });
    expect(await walk(source, [{ field: 'shelf.floor', direction: 'asc' }])).toEqual([3, 1, 2, 4, 5]);
    expect(await walk(source, [{ field: 'shelf.name', direction: 'asc', nils: 'first' }])).toEqual([3, 4, 5, 1, 2]);
    await expect(walk(source, [{ field: 'shelf.floor', direction: 'asc', nils: 'first' }])).rejects.toThrow(
      /no related record first/,
    );
    const hiding = createPrismaSource(
      shelves('postgresql', ({ shelf }) => (shelf.baseFilter = 'floor > 1')).book,
      prisma,
    );
    expect(hiding.capabilities?.relatedSort).toBe(false);
    await expect(walk(hiding, [{ field: 'shelf.name', direction: 'asc' }])).rejects.toThrow(/cannot sort by a related/);
  });

  test("a list's facet counts a row once for each item, and a null list as empty", async () => {
    const { facets } = await createPrismaSource(book, prisma, { maxScanned: 4 }).facets({ fields: ['words'] });
    expect(facets.words?.values).toEqual([
      { value: null, count: 3 },
      { value: 'b', count: 2 },
      { value: 'a', count: 1 },
    ]);
  });

  test('a facet has more when a selected value comes just past its limit', async () => {
    const query = { ...queryOf(book, 'title == "500"'), fields: ['title'], limit: 1 };
    const { facets } = await createPrismaSource(book, prisma).facets(query);
    expect(facets.title).toMatchObject({ values: [{ value: '50%' }, { value: '500' }], more: true });
  });

  test('a source reads inside a transaction', async () => {
    const reading = prisma.$transaction(async (tx: any) => {
      await tx.book.delete({ where: { id: 5 } });
      throw new Error(`${(await createPrismaSource(book, tx).read({})).count} books`);
    });
    await expect(reading).rejects.toThrow('4 books');
  });
}
