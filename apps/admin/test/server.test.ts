import { PGlite } from '@electric-sql/pglite';
import { defineSchema } from 'filterform';
import { createMemorySource } from 'filterform/memory';
import { pglitePool } from 'filterform/sql';
import { Kysely, PostgresDialect, sql } from 'kysely';
import { expect, test } from 'vitest';
import { exportCsv } from '../server/export';
import { seed } from '../server/seed';

test('an export keeps text as text in a spreadsheet, and numbers as numbers', async () => {
  const { note } = defineSchema({ note: { attributes: { id: 'integer', text: 'string' } } });
  const texts = ['=1+1', ' @SUM(A1)', '-2', 'a,"b"\nc', 'x;=1'];
  const source = createMemorySource(
    note,
    texts.map((text, index) => ({ id: index - 1, text })),
  );
  expect(await exportCsv(note, source, new URLSearchParams())).toBe(
    `\ufeffId,Text\r\n-1,'=1+1\r\n0,' @SUM(A1)\r\n1,'-2\r\n2,"a,""b""\nc"\r\n3,"x;=1"\r\n`,
  );
  await expect(exportCsv(note, source, new URLSearchParams({ filter: 'txt == "a"' }))).rejects.toThrow(
    'Did you mean "text"?',
  );
});

test("seeding leaves other people's tables alone, and its own data once it is there", async () => {
  const database = new Kysely<any>({ dialect: new PostgresDialect({ pool: pglitePool(await PGlite.create()) }) });
  const progress: string[] = [];
  await sql`create table species as select 'theirs' as name`.execute(database);
  await expect(seed(database, () => undefined)).rejects.toThrow('tables of its own named species');
  expect(await database.selectFrom('species').selectAll().execute()).toEqual([{ name: 'theirs' }]);

  await sql`drop table species`.execute(database);
  await seed(database, (line) => progress.push(line));
  expect(progress).toContain('Loading 10,000 rows into strike…');
  await database.updateTable('strike').set({ speed: 1 }).where('id', '=', 1).execute();
  await seed(database, () => expect.unreachable());
  expect(await database.selectFrom('strike').select('speed').where('id', '=', 1).execute()).toEqual([{ speed: 1 }]);
  await database.destroy();
});
