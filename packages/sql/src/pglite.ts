// Makes PGlite look like the `pg` pool that Kysely's PostgreSQL dialect expects.
import type { PostgresPool, PostgresPoolClient } from 'kysely';

/** The part of a PGlite database that is used here. */
interface Embedded {
  query(sql: string, parameters?: unknown[]): Promise<{ readonly rows: unknown[]; readonly affectedRows?: number }>;
  close(): Promise<void>;
}

const WRITING_COMMANDS = new Set(['insert', 'update', 'delete', 'merge']);

function commandOf(sql: string): string {
  const [firstWord = ''] = sql.trimStart().split(/\W/, 1);
  return firstWord.toLowerCase();
}

/**
 * Lets Kysely run on PGlite: `new Kysely({ dialect: new PostgresDialect({ pool: pglitePool(pglite) }) })`.
 * PGlite has one connection, so callers take turns, and a transaction holds it until it ends.
 */
export function pglitePool(database: Embedded): PostgresPool {
  let free = Promise.resolve();
  const query = async (sql: string, parameters: readonly unknown[]): Promise<unknown> => {
    const { rows, affectedRows = 0 } = await database.query(sql, [...parameters]);
    // Kysely reports a number of changed rows only for commands that write.
    const writes = affectedRows > 0 || WRITING_COMMANDS.has(commandOf(sql));
    return { rows, rowCount: affectedRows, command: writes ? 'UPDATE' : 'SELECT' };
  };
  return {
    async connect() {
      const turn = free;
      let release = (): void => undefined;
      free = new Promise((resolve) => {
        release = resolve;
      });
      await turn;
      return { query, release } as PostgresPoolClient;
    },
    end: () => free.then(() => database.close()),
  };
}
