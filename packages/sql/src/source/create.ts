// The PostgreSQL source, and the door to that of SQLite and MySQL (../plain). Each call writes one statement that
// selects one JSON value (page.ts, facets.ts), runs it (run.ts), and reads the value back.
import { pauseAfterSlice } from '@filterform/core/internal';
import type { Context, Json, ReadResult, Resource, RowOf, Source } from 'filterform';
import { withNow } from 'filterform/backend';
import type { Kysely } from 'kysely';
import { createCompiler, type Compiler } from '../compile/rows';
import type { Connection } from '../connection';
import { dialectOf, type SqlDialect } from '../dialect';
import { namespaceOf } from '../namespace';
import { ENGINES } from '../plain/engines';
import { createPlainSource } from '../plain/source';
import type { Database } from '../execute';
import { selectFacets } from './facets';
import { selectPage } from './page';
import { selectJson } from './run';
import type { JsonSelection } from './selection';

/** The options of `createSqlSource`. */
export interface SqlSourceOptions {
  /** Whose SQL to write. Kysely tells it, unless its dialect spells names or parameters in a way of its own. */
  readonly dialect?: SqlDialect;
  /** Its identity in caches. Set it when one resource is read from several databases. */
  readonly key?: Json;
  /** Whether `read` counts the matching rows, which takes a visit to each of them. Defaults to true. */
  readonly count?: boolean;
  /** The most rows that `load` adds to one row through one relationship. More is an error. Defaults to 1,000. */
  readonly maxRelated?: number;
  /** SQLite and MySQL: the most rows or values to read for a facet that one GROUP BY cannot answer. Defaults to 100,000. */
  readonly maxScanned?: number;
  /**
   * PostgreSQL: where the connection that cancels an aborted read's statement comes from. Defaults to the source's own
   * Kysely, unless that is a transaction, which has no second connection. With `false`, statements run on until their timeout.
   */
  readonly cancelWith?: Pick<Kysely<unknown>, 'isTransaction' | 'getExecutor'> | false;
}

/** A source over a SQL database. It always has facets. */
export type SqlSource<R extends Resource> = Source<RowOf<R>> &
  Required<Pick<Source, 'facets'>> & { readonly resource: R };

/** A whole reply. Both writing its SQL and reading it may pause for the event loop. */
type Reply<T> = Promise<JsonSelection<Promise<T>>>;

/**
 * Reads a resource from PostgreSQL, SQLite, MySQL or MariaDB, whichever `kysely` is for.
 *
 * @example
 * const { rows, count, next } = await createSqlSource(order, kysely).read(query);
 */
export function createSqlSource<R extends Resource, Tables>(
  resource: R,
  kysely: Connection<Tables>,
  options: SqlSourceOptions = {},
): SqlSource<R> {
  const { count = true, maxRelated = 1000, cancelWith = !kysely.isTransaction && kysely } = options;
  if (cancelWith && cancelWith.isTransaction)
    throw new TypeError('"cancelWith" cannot be a transaction. Give the Kysely instance that it was started from.');
  const namespace = namespaceOf(kysely);
  const key = options.key ?? ['sql', resource.name, ...(namespace === undefined ? [] : [namespace])];
  const dialect = dialectOf(kysely, options.dialect);
  if (dialect !== 'postgres') {
    const connected = { engine: ENGINES[dialect], database: kysely as Database, namespace };
    return createPlainSource(resource, connected, { ...options, key });
  }
  const canceller = (cancelWith || undefined) as Database | undefined;

  async function run<T>(given: Context | undefined, select: (compiler: Compiler) => Reply<T>): Promise<T> {
    const context = withNow(given);
    const started = performance.now();
    // Writing the statement counts towards the timeout.
    const stops = { cancelWith: canceller, deadline: started + (context.timeout ?? Infinity) };
    const selection = await select(createCompiler(context, namespace));
    await pauseAfterSlice(started);
    return selection.read(await selectJson(kysely as Database, selection.json, context, stops));
  }

  const runnable = [...resource.operators.values()].filter(({ derived, custom }) => (custom ? !!custom.sql : !derived));
  return {
    key,
    resource,
    capabilities: { operators: runnable.map(({ name }) => name), bestMatch: true },
    read: (query, context) =>
      run(context, (compiler) => selectPage(compiler, resource, query, { count, maxRelated })) as Promise<
        ReadResult<RowOf<R>>
      >,
    facets: (query, context) => run(context, (compiler) => selectFacets(compiler, resource, query)),
  };
}
