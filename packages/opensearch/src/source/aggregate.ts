// What lists of values and histograms share: the way from a document down to a field's values, and back up to rows.
import type { Json, JsonObject } from 'filterform';
import type { FieldPlan } from 'filterform/backend';
import type { Clause } from '../query/clauses';
import { withinLimits } from '../query/limits';
import type { Codec } from '../storage/codecs';
import type { Place } from '../storage/layout';
import { descend, endOf, type Call, type Descent } from './call';

/** An aggregation, and the way to read its reply. */
export interface Aggregation<T> {
  readonly body: JsonObject;
  read(reply: unknown): T;
}

export interface Bucket {
  readonly key: string | number;
  readonly key_as_string?: string;
  readonly doc_count: number;
  readonly [inner: string]: unknown;
}

export interface Buckets {
  readonly buckets: readonly Bucket[];
  readonly sum_other_doc_count: number;
  /** Zero when every shard gave all its values. It is -1 when the error has no bound. */
  readonly doc_count_error_upper_bound: number;
}

/** Runs `inner` inside aggregations of one bucket each, the outermost first. */
export function inside<T>(outer: readonly JsonObject[], inner: Aggregation<T>): Aggregation<T> {
  return outer.reduceRight(
    (next: Aggregation<T>, body) => ({
      body: { ...body, aggs: { inner: next.body } },
      read: (reply) => next.read((reply as Bucket).inner),
    }),
    inner,
  );
}

export function stepsOf(descents: readonly Descent[]): JsonObject[] {
  return descents.flatMap(({ path, filter }): JsonObject[] => [{ nested: { path } }, ...(filter ? [{ filter }] : [])]);
}

export const filterAt = (place: Place, clause: Clause): JsonObject => ({ filter: withinLimits(clause(place)) });

/** Records within the documents, and the aggregations that lead to them. */
export interface Scope {
  readonly place: Place;
  readonly steps: readonly JsonObject[];
}

export function onward({ request }: Call, from: Scope, path: FieldPlan['through']): Scope {
  const { place, descents } = descend(request, from.place, path);
  return { place, steps: [...from.steps, ...stepsOf(descents)] };
}

/** The records from which a facet reads its value: visible, and of the right member where it is inside a union. */
export function throughScope(call: Call, { through, guard }: FieldPlan): Scope {
  const { resource, write } = call.request;
  const { place, steps } = onward(call, { place: call.root, steps: [] }, through);
  return { place, steps: guard ? [...steps, filterAt(place, write(endOf(resource, through), guard))] : steps };
}

/** A bucket of related records counts records. This goes inside it, to count the rows that have them. */
export function rowCounter({ through }: FieldPlan): JsonObject {
  return through.length ? { rows: { reverse_nested: {} } } : {};
}

export const rowsIn = (bucket: Bucket): number => ((bucket.rows as Bucket | undefined) ?? bucket).doc_count;

/** The start of a `terms` aggregation. With this format a `long` key also comes as text, with all its digits. */
export function termsOf(field: string, { mapping }: Codec): JsonObject {
  return { field, ...(mapping.type === 'long' && { format: '0' }) };
}

export function keyOf(codec: Codec, { key, key_as_string: digits = key as string }: Bucket): Json {
  return codec.decode(codec.mapping.type === 'long' ? digits : key);
}

/** The first values in order, which is exact on any number of shards. */
export function firstValues(field: string, codec: Codec, order: 'asc' | 'desc', size = 1): Aggregation<Json[]> {
  return {
    body: { terms: { ...termsOf(field, codec), size, order: { _key: order } } },
    read: (reply) => (reply as Buckets).buckets.map((bucket) => keyOf(codec, bucket)),
  };
}

export async function aggregate<T>(call: Call, aggregation: Aggregation<T>, query?: JsonObject): Promise<T> {
  return aggregation.read((await call.search({ query, aggregation: aggregation.body })).aggregation);
}
