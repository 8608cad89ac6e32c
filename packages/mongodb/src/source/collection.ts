// The one call that the source makes of the app's client.
import type { Context, Row } from 'filterform';
import type { Clause } from '../filter/clause';
import type { Layout } from '../filter/layout';
import { readPath, ROOT } from '../filter/print-expression';
import { printFilter } from '../filter/print-filter';

type Answer = readonly unknown[] | { toArray(): Promise<readonly unknown[]> };

/** A collection or a view from the `mongodb` driver, or a Mongoose model. */
export interface MongoCollection {
  aggregate(pipeline: object[], options: object): Answer | PromiseLike<Answer>;
}

export function nameOf(collection: MongoCollection): string | null {
  const { modelName, namespace } = collection as { modelName?: unknown; namespace?: unknown };
  return [modelName, namespace].find((name) => typeof name === 'string') ?? null;
}

/** A collection, as one call of the source uses it. */
export interface Connection {
  readonly layout: Layout;
  /** Runs the stages on the documents that pass. */
  readonly run: (where: Clause, stages: readonly object[]) => Promise<readonly Row[]>;
}

const LONGEST_TIME_LIMIT = 2 ** 31 - 1;

export async function aggregate(
  collection: MongoCollection,
  pipeline: object[],
  { signal, timeout = Infinity }: Context,
): Promise<readonly Row[]> {
  const answer = await collection.aggregate(pipeline, {
    // A collection's default collation would change which texts are equal.
    collation: { locale: 'simple' },
    ...(signal && { signal }),
    ...(timeout <= LONGEST_TIME_LIMIT && { maxTimeMS: Math.max(1, Math.ceil(timeout)) }),
  });
  return ('toArray' in answer ? await answer.toArray() : answer) as readonly Row[];
}

/** Stages that take each to-one record out of its list. */
function unwrapping({ wrapped = new Set() }: Layout): object[] {
  return [...wrapped].map((name) => {
    const held = readPath(ROOT, [name]);
    return { $addFields: { [name]: { $cond: [{ $isArray: [held] }, { $first: held }, held] } } };
  });
}

export function connect(collection: MongoCollection, layout: Layout, context: Context): Connection {
  return {
    layout,
    run: async (where, stages) =>
      where === false
        ? []
        : aggregate(collection, [...unwrapping(layout), { $match: printFilter(where) }, ...stages], context),
  };
}

export async function countDocuments({ run }: Connection, where: Clause): Promise<number> {
  const [total] = await run(where, [{ $count: 'count' }]);
  return Number(total?.count ?? 0);
}
