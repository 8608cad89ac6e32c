// Decides what kind of thing the command's input is, and imports it.

import { fail } from '@filterform/core/internal';
import { fromDrizzle } from 'filterform/sql';
import { readdir, readFile, stat } from 'node:fs/promises';
import { extname, join } from 'node:path';
import type { ImportResult } from '../build/import';
import { importSchema, type SchemaFormat } from '../import-schema';
import { UsageError, type Command } from './arguments';
import { findDatabase, importDatabase } from './database';
import { loadModule } from './load-module';
import { readInput } from './read-input';

const SCRIPTS = new Set(['.ts', '.mts', '.cts', '.js', '.mjs', '.cjs']);

/** Their text alone may not tell, as with CSV of one column. */
const FORMAT_BY_ENDING = new Map<string, SchemaFormat>([
  ['.csv', 'csv'],
  ['.tsv', 'csv'],
  ['.prisma', 'prisma'],
]);

type Imported = ImportResult & { readonly format?: string };

async function importDrizzle({ source, tables = '*', casing, timestamps }: Command): Promise<Imported> {
  return { ...fromDrizzle(await loadModule(source), { tables, casing, timestamps }), format: 'drizzle' };
}

/** A Prisma schema of several files. A whole project is not searched, since its packages may hold schemas too. */
async function importFolder(command: Command): Promise<Imported> {
  const { source } = command;
  const isProject = (await readdir(source)).includes('package.json');
  const files = isProject ? [] : await readdir(source, { recursive: true });
  const schemas = files.filter((file) => extname(file) === '.prisma').sort();
  if (!schemas.length)
    fail(
      'source_failed',
      `Cannot read ${source}: it is a folder, and not one of .prisma files. Name the schema’s file.`,
    );
  const texts = await Promise.all(schemas.map((file) => readFile(join(source, file), 'utf8')));
  return importSchema(texts.map((text) => text.trim()).join('\n'), { ...command, format: 'prisma' });
}

export async function importSource(command: Command): Promise<Imported> {
  const { source, headers } = command;
  const database = await findDatabase(source);
  if (database) return { ...(await importDatabase(database, command)), format: database.dialect };

  const found = await stat(source).catch(() => undefined);
  if (found?.isDirectory()) return importFolder(command);
  const ending = extname(source).toLowerCase();
  if (found && SCRIPTS.has(ending) && !command.format) return importDrizzle(command);

  const format = command.format ?? FORMAT_BY_ENDING.get(ending);
  const result = importSchema(await readInput(source, headers, format), { ...command, format });
  // An option that is meant to hide columns must never be ignored.
  if (result.ok && result.format !== 'prisma' && command.tables)
    throw new UsageError(
      '--tables and --columns are for Prisma, Drizzle and databases. Hide a field with --overrides.',
    );
  return result;
}
