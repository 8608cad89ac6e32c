import { withNow, type Context } from '@filterform/core/context';
import type { Json } from '@filterform/core/json';
import type { ReadResult, Source } from '@filterform/core/query/source';
import type { Resource } from '@filterform/core/schema/resource';
import type { RowOf } from '@filterform/core/schema/row';
import type { Kysely } from 'kysely';
import type { Connection } from '../connection';
import { createCompiler, type Compiler } from '../compile/rows';
import { namespaceOf } from '../namespace';
import { selectFacets } from './facets';
import { selectPage } from './page';
import { selectJson } from './run';
import type { Selection } from './selection';

export interface SqlSourceOptions {
  /** Its identity in caches. Set it when one resource is read from several databases. */
  readonly key?: Json;
  /** Whether `read` counts the matching rows, which takes a visit to each of them. Defaults to true. */
  readonly count?: boolean;
  /** The most rows that `load` adds to one row through one relationship. More is an error. Defaults to 1,000. */
  readonly maxRelated?: number;
}

export type SqlSource<R extends Resource> = Source<RowOf<R>> &
  Required<Pick<Source, 'facets'>> & { readonly resource: R };

/** Reads a resource from PostgreSQL 14 or later, with one statement for each call. */
export function createSqlSource<R extends Resource, Tables>(
  resource: R,
  kysely: Connection<Tables>,
  { key, count = true, maxRelated = 1000 }: SqlSourceOptions = {},
): SqlSource<R> {
  const namespace = namespaceOf(kysely);
  const run = async <T>(given: Context | undefined, select: (compiler: Compiler) => Selection<T>): Promise<T> => {
    const context = withNow(given);
    const selection = select(createCompiler(context, namespace));
    return selection.read(await selectJson(kysely as Kysely<unknown>, selection.json, context));
  };
  const runnable = [...resource.operators.values()].filter(({ derived, custom }) => (custom ? !!custom.sql : !derived));
  return {
    key: key ?? ['sql', resource.name, ...(namespace === undefined ? [] : [namespace])],
    resource,
    capabilities: { operators: runnable.map(({ name }) => name) },
    read: (query, context) =>
      run(context, (compiler) => selectPage(compiler, resource, query, { count, maxRelated })) as Promise<
        ReadResult<RowOf<R>>
      >,
    facets: (query, context) => run(context, (compiler) => selectFacets(compiler, resource, query)),
  };
}
