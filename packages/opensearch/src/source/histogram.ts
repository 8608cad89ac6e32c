// Finds a histogram's ends, and then counts its buckets.
import type { Json, JsonObject } from 'filterform';
import type { HistogramRequest } from 'filterform/backend';
import { leaf, type Clause } from '../query/clauses';
import { columnOf } from '../query/target';
import type { Codec, Term } from '../storage/codecs';
import {
  aggregate,
  firstValues,
  inside,
  onward,
  rowCounter,
  rowsIn,
  throughScope,
  type Bucket,
  type Buckets,
  type Scope,
} from './aggregate';
import { reachedBy, type Call } from './call';

type HistogramCall = Call<HistogramRequest<Clause>>;

interface Measured extends Scope {
  /** Within its record. */
  readonly name: string;
  readonly codec: Codec;
}

function measuredBy(call: HistogramCall): Measured | undefined {
  const { range } = call.request;
  const value = reachedBy(range.value);
  return value && { ...onward(call, throughScope(call, range), value.path), ...columnOf(value.field) };
}

/** The aggregations `min`, `max` and `range` are quick, but work in doubles. */
function fitsDouble({ mapping: { type } }: Codec, term: Term): boolean {
  return type === 'long' ? Number.isSafeInteger(term) : type !== 'keyword';
}

async function findEnd(call: HistogramCall, measured: Measured, end: 'min' | 'max'): Promise<Json> {
  const { place, steps, name, codec } = measured;
  const field = place.prefix + name;
  if (codec.mapping.type !== 'keyword') {
    const read = (reply: unknown): number | null => (reply as { value: number | null }).value;
    const rough = await aggregate(call, inside(steps, { body: { [end]: { field } }, read }));
    if (rough === null) return null;
    if (fitsDouble(codec, rough)) return codec.decode(rough);
  }
  const [exact = null] = await aggregate(
    call,
    inside(steps, firstValues(field, codec, end === 'min' ? 'asc' : 'desc')),
  );
  return exact;
}

/** Undefined for a computed value. */
export async function findExtent(call: HistogramCall): Promise<{ min: Json; max: Json } | undefined> {
  const measured = measuredBy(call);
  if (!measured) return undefined;
  const [min, max] = await Promise.all([findEnd(call, measured, 'min'), findEnd(call, measured, 'max')]);
  return { min, max };
}

export async function countBuckets(call: HistogramCall, starts: readonly Json[]): Promise<number[] | undefined> {
  const measured = measuredBy(call);
  if (!measured) return undefined;
  const { place, steps, name, codec } = measured;
  // No value lies below the first start, which may be a round number that the field's type cannot hold.
  const edges = starts.slice(1).map((start) => codec.encode(start));
  const bounds = (lower: string, upper: string): JsonObject[] =>
    starts.map((_, index) => ({
      ...(index > 0 && { [lower]: edges[index - 1] as Term }),
      ...(index < edges.length && { [upper]: edges[index] as Term }),
    }));
  const buckets: JsonObject =
    codec.mapping.type !== 'keyword' && edges.every((edge) => fitsDouble(codec, edge))
      ? { range: { field: place.prefix + name, ranges: bounds('from', 'to') } }
      : { filters: { filters: bounds('gte', 'lt').map((bound) => leaf('range', name, bound)(place)) } };
  const body = { ...buckets, aggs: rowCounter(call.request.range) };
  const read = (reply: unknown): number[] => (reply as Buckets).buckets.map((bucket: Bucket) => rowsIn(bucket));
  return aggregate(call, inside(steps, { body, read }));
}
