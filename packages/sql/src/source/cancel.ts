// Stops the statements of aborted reads, with `pg_cancel_backend` on a second connection.
//
// A pool that is full of slow statements has no second connection to give. So from the moment that two reads are under
// way, one is set aside: the spare. It sits in a transaction, because a pooler such as PgBouncer lends a server
// connection only to a transaction.
import { withTransaction, type Database, type Execute } from '../execute';

/** Identifies a transaction. The process alone would not: it serves other clients later, and other servers reuse its id. */
export interface Backend {
  readonly pid: string;
  readonly started: string;
}

/** The columns of a `Backend`, for the transaction that selects them. */
export const BACKEND_COLUMNS = 'pg_backend_pid()::text as pid, extract(epoch from now())::text as started';

const CANCEL = `select pg_cancel_backend(pid) from pg_stat_activity
  where pid = $1::text::int and extract(epoch from xact_start) = $2::text::numeric`;

/** PostgreSQL drops a cancel that arrives before its statement, so it is sent again this often. */
const REPEAT_MS = 250;

/** Runs a statement that an abort may cancel. Settles only when no cancel is on its way any more. */
export type Cancellable = <T>(backend: Backend, statement: () => Promise<T>) => Promise<T>;

interface Read {
  readonly signal: AbortSignal;
  /** Set while its statement runs. */
  backend?: Backend;
  /** The last cancel that was sent for it. */
  cancel?: { readonly sentAt: number; readonly answered: Promise<unknown> };
}

const isRunning = (read: Read): boolean => read.backend !== undefined;
const isAbandoned = (read: Read): boolean => isRunning(read) && read.signal.aborted;

/** Watches the reads of one pool. */
class Canceller {
  readonly #database: Database;
  readonly #reads = new Set<Read>();
  #hasAskedForSpare = false;
  #wake = (): void => undefined;

  constructor(database: Database) {
    this.#database = database;
  }

  /** `start` must ask for its connection at once, so that it is ahead of the spare in the pool's queue. */
  async watch<T>(signal: AbortSignal, start: (cancellable: Cancellable) => Promise<T>): Promise<T> {
    const read: Read = { signal };
    const changed = (): void => this.#changed();
    const result = start(async (backend, statement) => {
      signal.throwIfAborted();
      read.backend = backend;
      try {
        return await statement();
      } finally {
        read.backend = undefined;
        // The connection stays with this read until then, so that a late cancel can hit no other statement.
        await read.cancel?.answered.catch(() => undefined);
      }
    });
    this.#reads.add(read);
    signal.addEventListener('abort', changed);
    changed();
    try {
      return await result;
    } finally {
      this.#reads.delete(read);
      signal.removeEventListener('abort', changed);
      changed();
    }
  }

  #some(test: (read: Read) => boolean): boolean {
    return [...this.#reads].some(test);
  }

  #wantsSpare(): boolean {
    return this.#reads.size > 1 || this.#some(isAbandoned);
  }

  #changed(): void {
    this.#wake();
    if (!this.#hasAskedForSpare && this.#wantsSpare()) void this.#borrowSpare();
  }

  async #borrowSpare(): Promise<void> {
    this.#hasAskedForSpare = true;
    const ahead = new Set(this.#reads);
    try {
      await withTransaction(this.#database, async (execute) => {
        // Otherwise the reads that are left may all be waiting for this very connection, as in a pool of one.
        if (this.#some((read) => ahead.has(read) || isRunning(read))) await this.#holdSpare(execute);
      });
    } catch {
      // The reads still have their timeouts, and report a broken connection themselves. Try again, but not at once.
      await new Promise((resolve) => setTimeout(resolve, REPEAT_MS));
    }
    this.#hasAskedForSpare = false;
    this.#changed();
  }

  async #holdSpare(execute: Execute): Promise<void> {
    // A transaction sees `pg_stat_activity` as it first found it, and a server may end one that stays idle.
    const renew = (): Promise<unknown> => execute('commit and chain');
    let nextCheck = performance.now() + REPEAT_MS;
    while (this.#wantsSpare()) {
      const due = [...this.#reads].filter(isDueForCancel);
      if (due.length) {
        for (const read of due) await sendCancel(execute, read);
        await renew();
      } else if (performance.now() < nextCheck) {
        await this.#nextChange(nextCheck - performance.now());
      } else {
        // Reads that cannot start have more use for the connection.
        if (!this.#some(isRunning)) return;
        nextCheck = performance.now() + REPEAT_MS;
        await renew();
      }
    }
  }

  #nextChange(withinMs: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, withinMs);
      this.#wake = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }
}

function isDueForCancel(read: Read): boolean {
  return isAbandoned(read) && (!read.cancel || performance.now() - read.cancel.sentAt >= REPEAT_MS);
}

async function sendCancel(execute: Execute, read: Read): Promise<void> {
  if (!read.backend) return;
  const answered = execute(CANCEL, [read.backend.pid, read.backend.started]);
  read.cancel = { sentAt: performance.now(), answered };
  await answered;
}

/** By Kysely's adapter, which is one object for an instance and all that `withSchema` or `withPlugin` make of it. */
const cancellers = new WeakMap<object, Canceller>();

/** All the sources on one pool share a canceller, and so one spare connection. */
export function cancellerOf(database: Database): Pick<Canceller, 'watch'> {
  const { adapter } = database.getExecutor();
  const canceller = cancellers.get(adapter) ?? new Canceller(database);
  cancellers.set(adapter, canceller);
  return canceller;
}
