import { PrismaMariaDb } from '@prisma/adapter-mariadb';
import { afterAll, beforeAll, describe } from 'vitest';
import { agreementCases, agreementModels } from './agreement';
import { generateClient } from './generate';
import { inexactTextCases } from './inexact-text';
import { tablesOf } from './models';
import { fillShelves, joinTable, shelfModels } from './shelves';
import { trapCases } from './traps';

const MODELS = agreementModels('mysql') + shelfModels('mysql');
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
});
