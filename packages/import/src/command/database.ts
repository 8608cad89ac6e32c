// Imports the tables of a database that is named by a URL or is a SQLite file.

import { fail, mapValues } from '@filterform/core/internal';
import { listTables, readDatabase, type DatabaseRequest } from '@filterform/sql/internal';
import { open } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import type { ImportResult } from '../build/import';
import { UsageError, type Command } from './arguments';
import { shown } from './credentials';
import { openSession, type Session } from './drivers';
import { isUrl, reasonOf } from './read-input';

export interface Database extends Pick<DatabaseRequest, 'dialect' | 'namespace'> {
  /** A URL, or a SQLite file's path. */
  readonly place: string;
  readonly password?: string;
}

const DIALECTS = new Map<string, Database['dialect']>([
  ['postgres', 'postgres'],
  ['postgresql', 'postgres'],
  ['mysql', 'mysql'],
  ['mysql2', 'mysql'],
  ['mariadb', 'mysql'],
]);

/** Prisma's own settings in a URL, which other drivers would pass on to the server. */
const PRISMA_SETTINGS = ['schema', 'connection_limit', 'pool_timeout', 'pgbouncer'];
const SQLITE_MARK = 'SQLite format 3\0';
/** The codes with which PostgreSQL and MySQL refuse a user. Their messages would name that user. */
const REFUSALS = new Set<unknown>(['28000', '28P01', 'ER_ACCESS_DENIED_ERROR', 'ER_DBACCESS_DENIED_ERROR']);

function cannotRead(source: string, reason: string): never {
  return fail('source_failed', `Cannot read ${shown(source)}: ${reason.replace(/(?<![.?])$/, '.')}`);
}

async function isSqliteFile(path: string): Promise<boolean> {
  const file = await open(path).catch(() => undefined);
  try {
    // Reading a pipe here would take its first bytes away from the importer.
    if (!(await file?.stat())?.isFile()) return false;
    const start = await file?.read(Buffer.alloc(SQLITE_MARK.length), 0, SQLITE_MARK.length, 0);
    return start?.buffer.toString('latin1') === SQLITE_MARK;
  } finally {
    await file?.close();
  }
}

function readServerUrl(source: string, dialect: Database['dialect']): Database {
  const url = URL.canParse(source) ? new URL(source) : undefined;
  // A password's own /, ? or # would make what stands before it the host, which must not be contacted.
  const after = url && [url.pathname, url.hash, ...url.searchParams.keys()].join('');
  if (!url || after?.includes('@'))
    cannotRead(source, 'it is not a valid URL. In a password, write / as %2F, ? as %3F and # as %23');
  const namespace = url.searchParams.get('schema') ?? undefined;
  for (const setting of PRISMA_SETTINGS) if (url.searchParams.has(setting)) url.searchParams.delete(setting);
  return { dialect, namespace, place: url.href, password: url.password };
}

/** The database that the input names. Undefined when it is a document. */
export async function findDatabase(source: string): Promise<Database | undefined> {
  if (source === '-' || isUrl(source)) return undefined;
  const scheme = /^([a-z][\w+]+):/i.exec(source)?.[1]?.toLowerCase() ?? '';
  const dialect = DIALECTS.get(scheme);
  if (dialect) return readServerUrl(source, dialect);
  if (scheme === 'file' || scheme === 'sqlite') {
    const path = source.replace(/^\w+:(\/\/)?/, '').replace(/\?.*/s, '');
    const place = source.startsWith('file:///') ? fileURLToPath(source) : path;
    if (!(await isSqliteFile(place))) cannotRead(source, 'there is no SQLite database there, counted from this folder');
    return { dialect: 'sqlite', place };
  }
  if (source.includes('://'))
    cannotRead(
      source,
      'a URL starts with http, postgres, mysql or file. For another database, give an export of its rows',
    );
  return (await isSqliteFile(source)) ? { dialect: 'sqlite', place: source } : undefined;
}

function explain(error: unknown, { password }: Database): string {
  const { code } = error as { code?: unknown };
  if (REFUSALS.has(code)) return 'the server refused this user and password';
  const reason = reasonOf(error);
  return password ? reason.replaceAll(password, '…') : reason;
}

/** The app's own connection may not look in the schema that the URL names. */
function withNamespace(result: ImportResult, { namespace = 'public' }: Database): ImportResult {
  if (!result.ok || namespace === 'public') return result;
  const qualify = (table: string): string => (table.includes('.') ? table : `${namespace}.${table}`);
  return {
    ...result,
    value: mapValues(result.value, (resource, name) => ({ ...resource, table: qualify(resource.table ?? name) })),
  };
}

/** A database may hold more than its app shows, so no table is shown unless it is asked for. */
export async function importDatabase(
  database: Database,
  { source, tables, timestamps }: Command,
): Promise<ImportResult> {
  let session: Session | undefined;
  try {
    session = await openSession(database.dialect, database.place);
    const request = { ...database, timestamps, select: session.select };
    if (tables) return withNamespace(await readDatabase(request, tables), database);
    const names = await listTables(request);
    throw new UsageError(
      `Name the tables to show with --tables, or give --tables "*". There are: ${names.join(', ') || 'none'}.`,
    );
  } catch (error) {
    if (error instanceof UsageError) throw error;
    return cannotRead(source, explain(error, database));
  } finally {
    await session?.close();
  }
}
