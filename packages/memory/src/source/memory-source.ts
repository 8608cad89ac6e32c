import { isList, isRecord, mapValues, own } from '@filterform/core/internal';
import type { Context, FacetQuery, FacetResult, Json, Resource, Row, RowOf, Source } from 'filterform';
import { withNow } from 'filterform/backend';
import { Table } from '../columns/table';
import { Dataset, type Tables } from '../rows/dataset';
import { Run, type Environment } from '../rows/environment';
import { textRules, type TextOptions } from '../values/text-rules';
import { facets } from './facets';
import { forgetName, keyOf } from './key';
import { createListeners } from './listeners';
import { read } from './read';

/** Rows with their related data nested in them, or tables keyed by resource name. */
export type MemoryData = readonly object[] | Tables;

/** A memory source's name in caches, and how it matches and orders text. */
export interface MemorySourceOptions extends TextOptions {
  /**
   * Names the data in caches. The default is a hash of the data, which a server and a browser agree on, or a random
   * name when there is too much to hash; `setData` changes it. Never give two data sets the same key.
   */
  readonly key?: Json;
}

/** A source over rows in memory, whose data can be replaced. */
export interface MemorySource<T = Row> extends Source<T> {
  facets(query: FacetQuery, context?: Context): Promise<FacetResult>;
  subscribe(listener: () => void): () => void;
  /** Replaces the data and tells subscribers. Also call it after changing rows in place. */
  setData(data: MemoryData): void;
}

function tablesOf(resource: Resource, data: MemoryData): Tables {
  const tables: unknown = isList(data) ? { [resource.name]: data } : data;
  if (!isRecord(tables) || own(tables, resource.name) === undefined)
    throw new TypeError(`Give the memory source a list of rows, or tables that include "${resource.name}".`);
  return mapValues(tables, (rows, name) => {
    if (!isList(rows)) throw new TypeError(`The table "${name}" must be a list of rows.`);
    const misfit = rows.findIndex((row) => !isRecord(row));
    if (misfit >= 0) throw new TypeError(`Row ${misfit} of "${name}" is not an object. Remove it.`);
    return rows as object[];
  });
}

/** Operators without a rewrite or a `memory` function are for other sources. */
export function memoryOperators({ operators }: Resource): string[] | undefined {
  const primitive = [...operators.values()].filter(({ derived, name }) => !derived || name === 'type_in');
  const runnable = primitive.filter(({ custom }) => !custom || custom.memory !== undefined);
  return runnable.length < primitive.length ? runnable.map(({ name }) => name) : undefined;
}

/**
 * Runs queries over rows in memory. It builds an index of each field the first time that a query needs it.
 *
 * @example
 * const source = createMemorySource(order, orders);
 * const { rows } = await source.read({ filter: unwrap(parseFilterText(order, 'total > 100')) });
 */
export function createMemorySource<R extends Resource>(
  resource: R,
  data: MemoryData,
  options: MemorySourceOptions = {},
): MemorySource<RowOf<R>> {
  const open = (given: MemoryData): { dataset: Dataset; table: Table; tables: Tables; key?: string } => {
    const tables = tablesOf(resource, given);
    // Rows that are added to the app's lists later must not put the index out of step.
    const copies = mapValues(tables, (rows) => rows.slice());
    // A list is not a table: it need not hold the rows that a relationship back to this resource leads to.
    const dataset = new Dataset(isList(given) ? {} : copies, textRules(options), Object.values(copies));
    return { dataset, table: new Table(copies[resource.name] as Row[]), tables };
  };
  let current = open(data);
  const { subscribe, notify } = createListeners();
  const answer = <Q, T>(
    work: (table: Table, query: Q, env: Environment) => T,
    query: Q,
    context?: Context,
  ): Promise<T> =>
    new Promise((resolve) => {
      context?.signal?.throwIfAborted();
      resolve(work(current.table, query, { run: new Run(current.dataset, withNow(context)), resource }));
    });
  const operators = memoryOperators(resource);
  const { locale = null, ignoreAccents = false } = options;
  const textKey = locale !== null || ignoreAccents ? [locale, ignoreAccents] : [];
  return {
    resource,
    get key() {
      if (options.key !== undefined && options.key !== null) return options.key;
      current.key ??= keyOf(resource, current.tables);
      return ['memory', resource.name, current.key, ...textKey];
    },
    capabilities: { ...(operators && { operators }), bestMatch: true },
    read: (query, context) => answer(read, query, context) as ReturnType<Source<RowOf<R>>['read']>,
    facets: (query, context) => answer(facets, query, context),
    subscribe,
    setData(next) {
      current = open(next);
      Object.values(current.tables).forEach(forgetName);
      notify();
    },
  };
}
