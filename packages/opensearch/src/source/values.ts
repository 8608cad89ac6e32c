// Counts the values of one facet: the most frequent, the selected ones, and "(Empty)".
import type { Json, JsonObject, ValueType } from 'filterform';
import { castValue, type CountedValue, type ValuesRequest } from 'filterform/backend';
import { all, any, exists, leaf, not, some, type Clause } from '../query/clauses';
import { columnOf, comparedName, isAmong, matches } from '../query/target';
import { isText } from '../storage/codecs';
import { pathOf, sizeColumn, wholeTerm } from '../storage/columns';
import {
  aggregate,
  filterAt,
  firstValues,
  inside,
  keyOf,
  onward,
  rowCounter,
  rowsIn,
  termsOf,
  throughScope,
  type Aggregation,
  type Bucket,
  type Buckets,
  type Scope,
} from './aggregate';
import { reachedBy, type Call, type Reached } from './call';
import { containsPattern } from './contains-pattern';

interface Counting extends Call<ValuesRequest<Clause>> {
  readonly value: Reached;
  /** Its path starts at the value's record. */
  readonly label?: Reached;
  /** The records that hold the value. */
  readonly scope: Scope;
  /** How many values each shard reports. */
  readonly most: number;
}

/** Which values to count. */
interface Choice {
  readonly size: number;
  /** Leaves out the records that have none of them. */
  readonly records?: Clause;
  /** Leaves out a list's other items. */
  readonly include?: Json;
}

/** The items of a list among which a spelling is looked for. */
const MOST_SPELLINGS = 100;

/** Some visible record along a path of to-one steps passes. */
function along({ request }: Call, { path }: Reached, clause: Clause): Clause {
  return path.reduceRight((where, step) => {
    const visible = request.visible(step.destination);
    return some(step, visible ? all([visible, where]) : where);
  }, clause);
}

function labelAggregation(counting: Counting): Aggregation<Json[]> | undefined {
  const { label, scope } = counting;
  if (!label) return undefined;
  const { place, steps } = onward(counting, { place: scope.place, steps: [] }, label.path);
  const { name, codec } = columnOf(label.field);
  return inside(steps, firstValues(place.prefix + name, codec, 'asc'));
}

/** A `ci_string` is counted in lower case, and shown as a row spells it. */
function spellingAggregation({ request, value, scope }: Counting): Aggregation<Json[]> | undefined {
  if (request.facet.type.type !== 'ci_string') return undefined;
  const { name, codec } = columnOf(value.field);
  return firstValues(scope.place.prefix + name, codec, 'asc', value.field.type.items ? MOST_SPELLINGS : 1);
}

function spelled(lower: Json, spellings: readonly Json[] = []): Json {
  if (spellings.length === 1) return spellings[0] ?? lower;
  return spellings.find((spelling) => (spelling as string).toLowerCase() === lower) ?? lower;
}

interface Tally {
  readonly values: CountedValue[];
  /** Whether rows have values besides these. */
  readonly isCut: boolean;
}

function countChoice(counting: Counting, { size, records, include }: Choice): Promise<Tally> {
  const { request, value, scope, most } = counting;
  const { codec } = columnOf(value.field);
  const [label, spelling] = [labelAggregation(counting), spellingAggregation(counting)];
  const counter = rowCounter(request.facet);
  const body: JsonObject = {
    terms: {
      ...termsOf(scope.place.prefix + comparedName(value.field), codec),
      size,
      // By default a shard reports little more than its own most frequent values, and the sums are wrong. One more
      // than `most` lets a shard that has just so many show that it gave them all.
      shard_size: Math.max(size, most) + 1,
      order: [{ [counter.rows ? 'rows' : '_count']: 'desc' }, { _key: 'asc' }],
      ...(include !== undefined && { include }),
    },
    aggs: { ...counter, ...(label && { label: label.body }), ...(spelling && { spelling: spelling.body }) },
  };
  function read(reply: unknown): Tally {
    const { buckets, doc_count_error_upper_bound: error, sum_other_doc_count: others } = reply as Buckets;
    const values = buckets.map((bucket) => ({
      value: spelled(keyOf(codec, bucket), spelling?.read(bucket.spelling)),
      count: rowsIn(bucket),
      label: label?.read(bucket.label)[0],
      approximate: error !== 0,
    }));
    return { values, isCut: others > 0 };
  }
  // A query finds its rows through the index, where an aggregation's filter would test every row.
  if (records && !scope.steps.length) {
    const query = all([request.where, () => records(scope.place)])(counting.root);
    return aggregate(counting, { body, read }, query);
  }
  const narrowing = records ? [filterAt(scope.place, records)] : [];
  return aggregate(counting, inside([...scope.steps, ...narrowing], { body, read }));
}

/** The values that may hold the search. Undefined when only JavaScript can tell, as for an enum's labels. */
function searched(counting: Counting, text: string): Omit<Choice, 'size'> | undefined {
  const { request, value, label } = counting;
  const { type } = request.facet;
  const test = { value: text, at: 'anywhere', ignoreCase: true } as const;
  if (type.labels || (label && !isText(label.field.type))) return undefined;
  const inLabel = label ? [along(counting, label, matches(label.field, test))] : [];
  if (isText(type)) {
    const include = value.field.type.items && containsPattern(text);
    return { records: any([matches(value.field, test), ...inLabel]), include };
  }
  const couldBeKey = type.type === 'integer' ? /^-?\d*$/ : /^[\da-f-]*$/i;
  const isLabelOnly = label && (type.type === 'integer' || type.type === 'uuid') && !couldBeKey.test(text);
  return isLabelOnly ? { records: any(inLabel) } : undefined;
}

const hasFewValues = ({ type, values }: ValueType): boolean => type === 'boolean' || !!values;

/** The most frequent values that match the search, or else all values, from which the caller picks. */
async function countFrequent(counting: Counting): Promise<CountedValue[]> {
  const { request, most } = counting;
  const { search, type } = request.facet;
  // The engine would break ties between a custom type's values in another order than the schema's.
  const wantsAll = hasFewValues(type) || !!type.custom;
  const choice = search === undefined ? {} : searched(counting, search);
  const needed = choice && !wantsAll ? request.limit + 1 : Infinity;
  const { values, isCut } = await countChoice(counting, { ...choice, size: Math.min(needed, most) });
  return isCut && needed > most ? values.map((value) => ({ ...value, approximate: true })) : values;
}

/** The rows that have a record of this scope which passes. */
function countRecords(counting: Counting, { place, steps }: Scope, clause: Clause): Promise<number> {
  const body = { ...filterAt(place, clause), aggs: rowCounter(counting.request.facet) };
  return aggregate(counting, inside(steps, { body, read: (reply) => rowsIn(reply as Bucket) }));
}

async function countSelected(counting: Counting): Promise<CountedValue[]> {
  const { request, value, most } = counting;
  const { type } = request.facet;
  const selected = request.facet.selected.filter((one) => one !== null);
  // Few values are all counted anyway, unless a shard may not report so many.
  if (!selected.length || (hasFewValues(type) && (type.values?.length ?? 2) <= most)) return [];
  const records = isAmong(value.field, selected);
  const size = selected.length;
  if (!value.field.type.items) return (await countChoice(counting, { records, size })).values;
  const { codec } = columnOf(value.field);
  if (codec.mapping.type === 'keyword' && type.type !== 'ci_string') {
    const include = selected.map((one) => codec.encode(one));
    return (await countChoice(counting, { records, size, include })).values;
  }
  // `include` reads numbers as doubles and does not fold case, so each of these gets a count of its own.
  const countItem = async (one: Json): Promise<CountedValue> => ({
    value: one,
    count: await countRecords(counting, counting.scope, isAmong(value.field, [one])),
  });
  return Promise.all(selected.map(countItem));
}

async function countEmpty(counting: Counting, through: Scope): Promise<CountedValue[]> {
  const { value } = counting;
  const { field, path } = value;
  if (!field.attribute.allowNil && !field.keys.length && !field.type.items && !path.length) return [];
  const isFilled = field.type.items
    ? leaf('range', sizeColumn(pathOf(field)).name, { gt: 0 })
    : exists(columnOf(field));
  const count = await countRecords(counting, through, not(along(counting, value, isFilled)));
  return count ? [{ value: null, count }] : [];
}

/** Undefined for a computed value. */
export async function countValues(
  call: Call<ValuesRequest<Clause>>,
  most: number,
): Promise<CountedValue[] | undefined> {
  const { facet } = call.request;
  const [value, label] = [reachedBy(facet.value), reachedBy(facet.label)];
  if (!value || value.path.some(({ many }) => many)) return undefined;
  const through = throughScope(call, facet);
  const counting: Counting = {
    ...call,
    value,
    label: label && { ...label, path: label.path.slice(value.path.length) },
    scope: onward(call, through, value.path),
    most,
  };
  const counted = await Promise.all([countFrequent(counting), countSelected(counting), countEmpty(counting, through)]);
  const approximate = counted.flat().some((one) => one.approximate);
  // A selected value may also be a frequent one. Its own count comes later, and is the one that is kept.
  const identify = ({ value: one }: CountedValue): string =>
    wholeTerm(facet.type, [castValue(facet.type, one) ?? null]);
  return [...new Map(counted.flat().map((one) => [identify(one), { ...one, approximate }])).values()];
}
