// Definitions from the database behind a Kysely instance.
import type { ImportResult } from 'filterform/backend';
import type { Connection } from '../connection';
import { dialectOf, type SqlDialect } from '../dialect';
import { namespaceOf } from '../namespace';
import { selectRows, type Database } from '../execute';
import { toFailure } from '../source/failure';
import type { TableChoices } from './definitions';
import { readDatabase } from './read-database';
import type { Select, Timestamps } from './table';

/** The options of `fromDatabase`. */
export interface DatabaseOptions {
  /**
   * By table or view, written `schema.table` if need be: the columns that users may see. `'*'` and `{ except }` also
   * show the columns that are added later, but none that looks like a secret. `'*'` alone is every table.
   */
  readonly tables: TableChoices;
  /**
   * What a date and time with no zone is: a clock's reading, or an instant in UTC, as Prisma's are. The default is
   * `'naive'`, but `'utc'` on SQLite.
   */
  readonly timestamps?: Timestamps;
  /** Needed only where Kysely's own dialect does not tell. */
  readonly dialect?: SqlDialect;
}

/**
 * Definitions for `defineSchema`, read from PostgreSQL, MySQL, MariaDB or SQLite: the chosen columns, and a
 * relationship each way for each foreign key among them. The errors name everything that cannot be read as a field.
 * It rejects when the database cannot be read.
 *
 * @example
 * const result = await fromDatabase(kysely, { tables: { orders: '*', customers: ['id', 'name'] } });
 * const schema = defineSchema(unwrap(result));
 */
export async function fromDatabase<Tables>(
  kysely: Connection<Tables>,
  { tables, timestamps, dialect }: DatabaseOptions,
): Promise<ImportResult> {
  const database = kysely as Database;
  const select: Select = (sql, parameters) =>
    selectRows(database, sql, parameters).catch((error: unknown) => {
      throw toFailure(error, {});
    });
  const request = { select, timestamps, dialect: dialectOf(database, dialect), namespace: namespaceOf(kysely) };
  return readDatabase(request, tables);
}
