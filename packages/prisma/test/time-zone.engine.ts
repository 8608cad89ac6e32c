// `@prisma/adapter-pg` on a real server, where it reads a timestamptz rightly only if the connection is in UTC.
import { PrismaPg } from '@prisma/adapter-pg';
import { defineSchema, unwrap } from 'filterform';
import { createPrismaSource, fromPrisma } from 'filterform/prisma';
import { expect, onTestFinished, test } from 'vitest';
import { generateClient } from './generate';
import { queryOf } from './shelves';

const MODELS = 'model Visit {\n  id Int @id\n  at DateTime @db.Timestamptz(3)\n}';
const { visit } = defineSchema(unwrap(fromPrisma(MODELS, { models: '*' })));

test.each([
  ['UTC', '2024-01-10T12:00:00Z'],
  ['America/New_York', '2024-01-10T07:00:00Z'],
])('on a connection in %s, noon in UTC is read as %s, and is found by that', async (zone, shown) => {
  const { PrismaClient } = await import(await generateClient(MODELS, 'postgresql'));
  const schema = `filterform_prisma_${process.pid}`;
  const settings = { connectionString: process.env.TEST_DATABASE_URL, options: `-c timezone=${zone}` };
  const prisma = new PrismaClient({ adapter: new PrismaPg(settings, { schema }) });
  await prisma.$executeRawUnsafe(`create schema ${schema}`);
  onTestFinished(async () => {
    await prisma.$executeRawUnsafe(`drop schema ${schema} cascade`);
    await prisma.$disconnect();
  });
  await prisma.$executeRawUnsafe(
    `create table ${schema}."Visit" as select 1 as id, '2024-01-10 12:00Z'::timestamptz as at`,
  );
  const { rows } = await createPrismaSource(visit!, prisma).read(queryOf(visit!, `at == "${shown}"`));
  expect(rows).toEqual([{ id: 1, at: shown }]);
});
