// Sends SQL text through Kysely, past its plugins, which cannot see inside it.
import type { CompiledQuery, DatabaseConnection, Kysely } from 'kysely';

export type Database = Kysely<unknown>;

/** Runs one statement, and gives its first row if it has any. */
export type Execute = <TableRow>(sql: string, parameters?: readonly unknown[]) => Promise<TableRow | undefined>;

function toQuery(sql: string, parameters: readonly unknown[]): CompiledQuery {
  return {
    sql,
    parameters,
    query: { kind: 'RawNode', sqlFragments: [sql], parameters: [] },
    queryId: { queryId: 'filterform' },
  };
}

function executeOn(connection: DatabaseConnection): Execute {
  return async <TableRow>(sql: string, parameters: readonly unknown[] = []) =>
    (await connection.executeQuery<TableRow>(toQuery(sql, parameters))).rows[0];
}

/** Runs one statement, and gives all its rows. It is not sent if `signal` aborts during the wait for a connection. */
export function selectRows<TableRow>(
  database: Database,
  sql: string,
  parameters: readonly unknown[] = [],
  signal?: AbortSignal,
): Promise<TableRow[]> {
  return database.getExecutor().provideConnection(async (connection) => {
    signal?.throwIfAborted();
    return (await connection.executeQuery<TableRow>(toQuery(sql, parameters))).rows;
  });
}

/** Gives `work` a connection to itself. In a transaction, the caller's other statements wait until it has ended. */
export async function withConnection<T>(database: Database, work: (execute: Execute) => Promise<T>): Promise<T> {
  return database.getExecutor().provideConnection((connection) => work(executeOn(connection)));
}

/** Runs `work` in a new transaction. */
export async function withTransaction<T>(database: Database, work: (execute: Execute) => Promise<T>): Promise<T> {
  return database.transaction().execute((transaction) => withConnection(transaction, work));
}

/** Runs `work` in the caller's transaction, which keeps neither its settings nor its failure. */
export function withSavepoint<T>(transaction: Database, work: (execute: Execute) => Promise<T>): Promise<T> {
  return withConnection(transaction, async (execute) => {
    await execute('savepoint filterform');
    try {
      return await work(execute);
    } finally {
      await execute('rollback to savepoint filterform');
      await execute('release savepoint filterform');
    }
  });
}
