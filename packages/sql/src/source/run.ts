// Runs a source's one statement, within the timeout and the signal of its context.
import { untilAborted } from '@filterform/core/internal';
import type { Context, Json } from 'filterform';
import { render, type Sql } from '../fragment';
import { BACKEND_COLUMNS, cancellerOf, type Backend, type Cancellable } from './cancel';
import { withConnection, withSavepoint, withTransaction, type Database, type Execute } from '../execute';
import { toFailure } from './failure';
import { boundedReply } from './reply-size';

/** What stops a statement. */
export interface Stops {
  /** Where the connection that cancels comes from. Without it, a statement runs on after an abort. */
  readonly cancelWith?: Database;
  /** On the clock of `performance.now()`. */
  readonly deadline?: number;
}

interface ReplyRow {
  readonly reply: string | null;
}

const LONGEST_TIMEOUT = 2 ** 31 - 1;

/**
 * A lower timeout of the role or the transaction holds; 0 means that it has none. JIT is off because compiling a large
 * statement to machine code can take seconds, and nothing interrupts it.
 */
const SET_LIMITS = `select ${BACKEND_COLUMNS},
    set_config('statement_timeout', least(nullif(given, 0), $1::text::int)::text, true) as timeout,
    set_config('jit', 'off', true) as jit
  from cast(extract(epoch from current_setting('statement_timeout')::interval) * 1000 as int) as given`;

async function setLimits(execute: Execute, deadline: number): Promise<Backend> {
  const left = Math.min(Math.max(1, Math.ceil(deadline - performance.now())), LONGEST_TIMEOUT);
  return (await execute<Backend>(SET_LIMITS, [String(left)])) as Backend;
}

/** A statement can neither set its own timeout nor say where it runs, so both take a transaction around it. */
function runWithin<T>(
  database: Database,
  statement: (execute: Execute) => Promise<T>,
  signal: AbortSignal | undefined,
  { cancelWith, deadline = Infinity }: Stops,
): Promise<T> {
  const start = (cancellable?: Cancellable): Promise<T> => {
    const isolated = database.isTransaction ? withSavepoint : withTransaction;
    return isolated(database, async (execute) => {
      // The read may have been given up while it waited for a connection.
      signal?.throwIfAborted();
      const backend = await setLimits(execute, deadline);
      return cancellable ? cancellable(backend, () => statement(execute)) : statement(execute);
    });
  };
  if (signal && cancelWith) return cancellerOf(cancelWith).watch(signal, start);
  if (deadline < Infinity) return start();
  return (database.isTransaction ? withSavepoint : withConnection)(database, statement);
}

/** Selects one JSON value. An abort rejects with the signal's reason. */
export async function selectJson(database: Database, json: Sql, context: Context, stops: Stops = {}): Promise<Json> {
  const { signal } = context;
  signal?.throwIfAborted();
  const { sql, parameters } = render(boundedReply(context, json));
  try {
    const running = runWithin(database, (execute) => execute<ReplyRow>(sql, parameters), signal, stops);
    // A caller must not go on to end its transaction while this read is still using it.
    const row = await (database.isTransaction ? running : untilAborted(running, signal));
    signal?.throwIfAborted();
    return JSON.parse(row?.reply ?? 'null') as Json;
  } catch (error) {
    signal?.throwIfAborted();
    throw toFailure(error, context);
  }
}
