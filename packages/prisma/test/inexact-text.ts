// Text on SQLite and MySQL, where Prisma cannot make every test exact.
import { defineSchema, predicates, unwrap } from 'filterform';
import { createPrismaSource, toPrismaWhere } from 'filterform/prisma';
import { expect, test } from 'vitest';
import { queryOf, shelves } from './shelves';
import { refusalOf, select } from './traps';

export function inexactTextCases(provider: 'sqlite' | 'mysql', client: () => any): void {
  const { book } = shelves(provider);
  const name = provider === 'sqlite' ? 'Prisma on SQLite' : 'Prisma on MySQL';

  test('looking for text is refused by name, and not offered', () => {
    const { capabilities } = createPrismaSource(book, client());
    const offered = predicates(book, book.fields.get('title')!, capabilities).map((operator) => operator.name);
    expect(refusalOf(book, 'contains(title, "a")')).toMatch(`unsupported: ${name} cannot look for text in "title"`);
    expect(offered).not.toContain('contains');
    expect(offered).not.toContain('icontains');
    expect(offered.includes('eq')).toBe(provider === 'sqlite');
    expect(capabilities).toMatchObject({ search: false, innerFields: false });
  });

  test('equality is exact, or else refused', async () => {
    if (provider === 'sqlite') expect(await select(client(), book, 'note == "dock"')).toEqual([1]);
    else expect(refusalOf(book, 'note == "dock"')).toMatch(`unsupported: ${name} cannot test the value of "note"`);
  });

  test('`inexactText` leaves case to the database, and still makes no wildcard', async () => {
    const options = { inexactText: true };
    expect(createPrismaSource(book, client(), options).capabilities?.search).toBe(true);
    expect(await select(client(), book, 'contains(note, "DOCK")', options)).toEqual([1, 3, 5]);
    expect(await select(client(), book, 'string_ends_with(title, "\\\\")', options)).toEqual([4]);
    if (provider === 'mysql') expect(await select(client(), book, 'contains(title, "_")', options)).toEqual([1]);
    else expect(refusalOf(book, 'contains(title, "_")', options)).toMatch('cannot look for "%" or "_"');
  });

  test('a test of text that was written for PostgreSQL, for want of a client, is rejected', async () => {
    const plain = defineSchema({ book: { attributes: { id: 'integer', note: 'string' } } }).book;
    for (const text of ['note == "dock"', 'contains(note, "dock")'])
      await expect(client().book.count({ where: unwrap(toPrismaWhere(queryOf(plain, text))) })).rejects.toThrow(/mode/);
  });
}
