import { PrismaLibSql } from '@prisma/adapter-libsql';
import { defineSchema, unwrap } from 'filterform';
import { fromPrisma, toPrismaWhere } from 'filterform/prisma';
import { afterAll, describe, expect, test } from 'vitest';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { agreementCases, agreementModels } from './agreement';
import { generateClient } from './generate';
import { inexactTextCases } from './inexact-text';
import { tablesOf } from './models';
import { fillShelves, joinTable, shelfModels } from './shelves';
import { trapCases } from './traps';

const MODELS = agreementModels('sqlite') + shelfModels('sqlite');
const { PrismaClient } = await import(await generateClient(MODELS, 'sqlite'));
// A transaction opens another connection, which would not share a database in memory.
const folder = mkdtempSync(join(tmpdir(), 'filterform-'));
const prisma = new PrismaClient({
  errorFormat: 'minimal',
  adapter: new PrismaLibSql({ url: `file:${join(folder, 'test.db')}`, intMode: 'bigint' }),
});
for (const statement of [...tablesOf(MODELS, 'sqlite'), ...joinTable('sqlite')])
  await prisma.$executeRawUnsafe(statement);
await fillShelves(prisma);
afterAll(async () => {
  await prisma.$disconnect();
  rmSync(folder, { recursive: true });
});

describe('Prisma on SQLite', () => {
  agreementCases('sqlite', () => prisma, 60);
  trapCases('sqlite', () => prisma);
  inexactTextCases('sqlite', () => prisma);
});

test.each(['mongodb', 'sqlserver', 'cockroachdb'])('the provider %s is refused by name', (provider) => {
  const text = `datasource db {\n  provider = "${provider}"\n}\nmodel Note {\n  id Int @id\n}`;
  const { note } = defineSchema(unwrap(fromPrisma(text, { models: '*' })));
  expect(toPrismaWhere({ resource: note })).toMatchObject({
    errors: [{ code: 'unsupported', message: expect.stringContaining(`"${provider}"`) }],
  });
});
