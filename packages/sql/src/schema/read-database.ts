// Reads definitions from a database through any driver. `fromDatabase` and the command both come here.
import { attempt } from '@filterform/core/internal';
import type { ImportResult } from 'filterform/backend';
import { assertOptions, toDefinitions, type TableChoices } from './definitions';
import { mysqlCatalog } from './mysql-catalog';
import { postgresCatalog } from './postgres-catalog';
import { sqliteCatalog } from './sqlite-catalog';
import type { CatalogRequest } from './table';

const CATALOGS = { postgres: postgresCatalog, mysql: mysqlCatalog, sqlite: sqliteCatalog };

export interface DatabaseRequest extends CatalogRequest {
  readonly dialect: keyof typeof CATALOGS;
}

/** Where migration tools keep their own records. */
const BOOKKEEPING = new Set([
  ...['_prisma_migrations', '__drizzle_migrations', 'kysely_migration', 'kysely_migration_lock', 'knex_migrations'],
  ...['knex_migrations_lock', 'schema_migrations', 'ar_internal_metadata', 'django_migrations'],
]);

/** The tables and views that `'*'` stands for. */
export async function listTables(request: DatabaseRequest): Promise<string[]> {
  const names = await CATALOGS[request.dialect].list(request);
  return names.filter((name) => !BOOKKEEPING.has(name));
}

export async function readDatabase(request: DatabaseRequest, tables: TableChoices): Promise<ImportResult> {
  const checked = attempt(() => assertOptions(tables, request.timestamps));
  if (!checked.ok) return checked;
  const names = tables === '*' ? await listTables(request) : Object.keys(tables);
  return toDefinitions(await CATALOGS[request.dialect].read(request, names), tables);
}
