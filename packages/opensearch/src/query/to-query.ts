// The query alone, for an app that sends its own searches.
import { unwrap, type Context, type JsonObject, type Result } from 'filterform';
import { planFilter, writeFilter, type FilterInput } from 'filterform/backend';
import { attempt } from '../base/failure';
import { layoutOf, type NestingOptions } from '../storage/layout';
import { withinLimits } from './limits';
import { target } from './target';

/**
 * The `query` of a search, for an index with the mapping of `toOpenSearchMapping`. It includes base filters, and a
 * query's base and search. What OpenSearch cannot say exactly, or would not survive, is an error.
 *
 * @example
 * const query = unwrap(toOpenSearchQuery(unwrap(toQuery(form))));
 * await client.search({ index: 'orders', allow_partial_search_results: false, body: { query } });
 */
export function toOpenSearchQuery(query: FilterInput, context?: Context, options?: NestingOptions): Result<JsonObject> {
  return attempt(() => {
    const { resource } = unwrap(planFilter(query, context));
    const clause = unwrap(writeFilter(target, query, context));
    return withinLimits(clause({ prefix: '', layout: layoutOf(resource, options) }));
  });
}
