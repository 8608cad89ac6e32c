import type { Context } from '@filterform/core/context';
import { isRecord, type Json } from '@filterform/core/json';
import { FilterFailure, type FilterError } from '@filterform/core/result';
import type { CompiledQuery, Kysely } from 'kysely';
import { render, sql, type Sql, type Statement } from '../fragment';

type Database = Kysely<unknown>;

async function execute(database: Database, statement: Statement): Promise<Record<string, string> | undefined> {
  const query: CompiledQuery<Record<string, string>> = {
    ...statement,
    query: { kind: 'RawNode', sqlFragments: [statement.sql], parameters: [] },
    queryId: { queryId: 'filterform' },
  };
  return (await database.withoutPlugins().executeQuery(query)).rows[0];
}

/** Compiling a large statement to machine code can take seconds, and no timeout interrupts it. */
const SET_LIMITS = `select current_setting('statement_timeout') as timeout, current_setting('jit') as jit,
  set_config('statement_timeout', $1, true) as new_timeout, set_config('jit', $2, true) as new_jit`;

/** The last work in each caller's transaction. Two at once would each put back the settings of the other. */
const turns = new WeakMap<Database, Promise<unknown>>();

function inTurn<T>(transaction: Database, work: (transaction: Database) => Promise<T>): Promise<T> {
  const start = (): Promise<T> => work(transaction);
  const result = (turns.get(transaction) ?? Promise.resolve()).then(start, start);
  turns.set(transaction, result);
  return result;
}

/** A statement cannot set its own timeout, so this takes a transaction: the caller's, or else a new one. */
function executeWithin(
  database: Database,
  statement: Statement,
  timeout: number,
  signal?: AbortSignal,
): ReturnType<typeof execute> {
  const deadline = Date.now() + timeout;
  const work = async (transaction: Database): ReturnType<typeof execute> => {
    // The request may have been given up, or have used its time, while it waited for a connection.
    signal?.throwIfAborted();
    const left = Math.ceil(Math.min(Math.max(1, deadline - Date.now()), 2 ** 31 - 1));
    const before = await execute(transaction, { sql: SET_LIMITS, parameters: [String(left), 'off'] });
    const row = await execute(transaction, statement);
    if (database.isTransaction)
      await execute(database, { sql: SET_LIMITS, parameters: [before?.timeout, before?.jit] });
    return row;
  };
  return database.isTransaction ? inTurn(database, work) : database.transaction().execute(work);
}

/** The database's own words name tables, columns and stored values, so they go only into the failure's `cause`. */
function explain(state: string): FilterError {
  if (state === '57014')
    return { code: 'limit_exceeded', message: 'The query took too long. Narrow it, and try again.' };
  if (state.startsWith('54'))
    return { code: 'limit_exceeded', message: 'The query is too complex. Use fewer conditions.' };
  if (state.startsWith('22')) {
    const message = 'A value or a computed result is out of range for the database. Check the values of this query.';
    return { code: 'invalid_value', message };
  }
  return { code: 'source_failed', message: 'The database could not run this query. Try again later.' };
}

function toFailure(cause: unknown): FilterFailure {
  const state = isRecord(cause) && typeof cause.code === 'string' ? cause.code : '';
  // A lost connection has no SQLSTATE. The classes are: connection, rollback, resources and shutdown.
  const retryable = !/^[\dA-Z]{2}[\dA-Z]\d[\dA-Z]$/.test(state) || /^(08|40|53|57P)/.test(state);
  return Object.assign(new FilterFailure([explain(state)], { cause }), { retryable });
}

/** Selects one JSON value. An abort rejects at once; a statement that has started runs on until its timeout. */
export function selectJson(database: Database, json: Sql, { signal, timeout = Infinity }: Context): Promise<Json> {
  signal?.throwIfAborted();
  const statement = render(sql`select ${json}::text as reply`);
  const reply =
    timeout === Infinity ? execute(database, statement) : executeWithin(database, statement, timeout, signal);
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason as Error);
    signal?.addEventListener('abort', abort);
    reply
      .then((row) => resolve(JSON.parse(row?.reply ?? 'null') as Json))
      .catch((error: unknown) => reject(toFailure(error)))
      .finally(() => signal?.removeEventListener('abort', abort));
  });
}
