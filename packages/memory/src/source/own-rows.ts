// Runs queries over an app's rows without waiting, and gives back the very objects that came in.
import { isRecord } from '@filterform/core/internal';
import type { Context, FacetQuery, FacetResult, Query, ReadResult, Resource, Row } from 'filterform';
import { withNow } from 'filterform/backend';
import { Table } from '../columns/table';
import { Dataset } from '../rows/dataset';
import { Run, type Environment } from '../rows/environment';
import { textRules, type TextOptions } from '../values/text-rules';
import { facets } from './facets';
import { presentRows, rowsAt } from './present';
import { selectPage } from './read';

/** Each call throws a `FilterFailure` where a source would reject. */
export interface OwnRows<T> {
  /** Rows that the sort leaves tied keep their order. They are copies only when the query has something to `load`. */
  readonly read: (query: Query, context?: Context) => ReadResult<T> & { readonly count: number };
  readonly facets: (query: FacetQuery, context?: Context) => FacetResult;
}

/** Items that are not objects, such as the gaps of a list that is still loading, are left out. */
export function openRows<T>(resource: Resource, rows: readonly T[], options: TextOptions): OwnRows<T> {
  const table = new Table(rows.filter(isRecord) as Row[]);
  const dataset = new Dataset({}, textRules(options), [rows]);
  const start = (context?: Context): Environment => ({ run: new Run(dataset, withNow(context)), resource });
  return {
    read(query, context) {
      const env = start(context);
      const { page, load, count = 0, ...rest } = selectPage(table, query, env, 'as given');
      const found = query.load?.length ? presentRows(table, page, load, env) : rowsAt(table, page);
      return { ...rest, rows: found as T[], count };
    },
    facets: (query, context) => facets(table, query, start(context)),
  };
}
