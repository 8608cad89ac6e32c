import { PrismaMariaDb } from '@prisma/adapter-mariadb';
import { defineSchema, parseFilterText, unwrap } from 'filterform';
import { createPrismaSource } from 'filterform/prisma';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { agreementCases, agreementModels } from './agreement';
import { generateClient } from './generate';
import { inexactTextCases } from './inexact-text';
import { tablesOf } from './models';
import { fillShelves, joinTable, shelfModels } from './shelves';
import { trapCases } from './traps';

const GAUGE = '\nmodel Gauge {\n  id Int @id\n  level Float @db.Float\n}\n';
const MODELS = agreementModels('mysql') + shelfModels('mysql') + GAUGE;
const { PrismaClient } = await import(await generateClient(MODELS, 'mysql'));

function connect(setting: string, database?: string) {
  const { hostname: host, port, username, password, pathname } = new URL(process.env[setting]!);
  const account = { user: decodeURIComponent(username), password: decodeURIComponent(password) };
  const options = {
    host,
    port: Number(port),
    ...account,
    database: database ?? pathname.slice(1),
    allowPublicKeyRetrieval: true,
  };
  return new PrismaClient({ adapter: new PrismaMariaDb(options), errorFormat: 'minimal' });
}

describe.each([
  ['MySQL', 'TEST_MYSQL_URL', 'utf8mb4_0900_bin'],
  ['MariaDB', 'TEST_MARIADB_URL', 'utf8mb4_nopad_bin'],
])('Prisma on %s', (_, setting, byCodePoint) => {
  const database = `filterform_prisma_${process.pid}`;
  const [admin, prisma] = [connect(setting), connect(setting, database)];
  beforeAll(async () => {
    await admin.$executeRawUnsafe(`create database ${database}`);
    // A sort follows the column's collation, and the naive evaluator sorts by code point.
    const tables = [
      ...tablesOf(agreementModels('mysql'), 'mysql', byCodePoint),
      ...tablesOf(shelfModels('mysql'), 'mysql'),
    ];
    for (const statement of [...tables, ...joinTable('mysql')]) await prisma.$executeRawUnsafe(statement);
    await fillShelves(prisma);
  });
  afterAll(async () => {
    await prisma.$disconnect();
    await admin.$executeRawUnsafe(`drop database ${database}`);
    await admin.$disconnect();
  });

  agreementCases('mysql', () => prisma, 150);
  trapCases('mysql', () => prisma);
  inexactTextCases('mysql', () => prisma);

  test('a four-byte FLOAT equals the digits that were stored, and those that are read', async () => {
    await prisma.$executeRawUnsafe('create table Gauge (id int primary key, level float not null)');
    await prisma.$executeRawUnsafe('insert into Gauge values (1, 0.1), (2, 9.99), (3, 9.99), (4, 19.95)');
    const { gauge } = defineSchema({ gauge: { attributes: { id: 'integer', level: 'float' } } });
    const source = createPrismaSource(gauge, prisma);
    const expected = {
      'level == 9.99': [2, 3],
      'level in [0.1, 19.95]': [1, 4],
      'level == 9.989999771118164': [2, 3],
      'level != 0.1': [2, 3, 4],
      'level >= 9.99': [2, 3, 4],
      'level > 0.1': [2, 3, 4],
      'level < 9.99000001': [1, 2, 3],
    };
    for (const [text, ids] of Object.entries(expected)) {
      const { rows } = await source.read({ filter: unwrap(parseFilterText(gauge, text)) });
      expect(
        rows.map(({ id }) => id),
        text,
      ).toEqual(ids);
    }
    const sort = [{ field: 'level', direction: 'asc' }] as const;
    const first = await source.read({ sort, page: { limit: 2 } });
    const second = await source.read({ sort, page: { limit: 2, after: first.next } });
    expect([...first.rows, ...second.rows].map(({ id }) => id)).toEqual([1, 2, 3, 4]);
  });
});
