// The examples of docs/prisma.md compile, with no cast, against clients generated from the page's own schema.
import { fileURLToPath } from 'node:url';
import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { generateClient } from './generate';

const inRoot = (path: string) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const page = readFileSync(inRoot('docs/prisma.md'), 'utf8').replaceAll('\r\n', '\n');
const [, models] = /^```prisma\n(.*?)^```/ms.exec(page)!;
const files = [...page.matchAll(/^```ts (\S+)\n(.*?)^```/gms)];

const PROOF = `import { findOrders } from './orders';
// @ts-expect-error: the rows keep Prisma's types.
export const total: Promise<{ total: string }[]> = findOrders({}, 1);`;

test.each([7, 6])('the examples compile with Prisma %i', async (version) => {
  const client = await generateClient(models, 'postgresql', version);
  const folder = mkdtempSync(join(dirname(client), '../docs-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const write = (name: string, text: string) => writeFileSync(join(folder, name), text);
  expect(files.map(([, name]) => name)).toContain('orders.ts');
  for (const [, name, code] of files) write(name!, code!);
  const entry = version === 7 ? '../client/client' : '../client';
  write('prisma.ts', `import type { PrismaClient } from '${entry}';\nexport declare const prisma: PrismaClient;`);
  write('proof.ts', PROOF);
  write('tsconfig.json', JSON.stringify({ extends: inRoot('tsconfig.base.json'), include: ['*.ts'] }));
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const { stdout, code } = await promisify(execFile)(process.execPath, [tsc, '-p', folder]).catch((failure) => failure);
  expect([stdout, code]).toEqual(['', undefined]);
});
