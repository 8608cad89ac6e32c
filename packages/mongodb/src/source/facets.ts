// Counts facets and histograms on the server. A document counts once for each distinct value or bucket that it has.
import { FilterFailure, type Json, type Relationship } from 'filterform';
import {
  escapeRegex,
  type CountedValue,
  type DriverRequest,
  type FieldPlan,
  type HistogramRequest,
  type Ref,
  type ValuesPlan,
  type ValuesRequest,
} from 'filterform/backend';
import {
  absent,
  all,
  any,
  ITEM,
  not,
  ofType,
  within,
  type Clause,
  type Expression,
  type Place,
} from '../filter/clause';
import type { Layout, Where } from '../filter/layout';
import { toExact } from '../filter/numbers';
import { asList, constant, printExpression, readPath, ROOT } from '../filter/print-expression';
import { printFilter } from '../filter/print-filter';
import { dateOf, isMoment, oneOf } from '../filter/scalars';
import type { Connection } from './collection';
import { toJson } from './documents';
import { isHeld, isStored, isVisible, normalized, valueOf, type Reader } from './values';

/** Makes what is counted of one value, which was read from `record`. */
type Entry = (value: Expression, record: string) => object;

const VALUE: Place = { path: ['_id'] };

/** Whether the server's order of values is the one in which a facet breaks ties. */
const isOrderedHere = ({ type }: ValuesPlan): boolean => !type.custom && !type.ordered && type.type !== 'ci_string';

const isSingle = ({ through, guard, ref }: FieldPlan): boolean => !through.length && !guard && !ref.type.items;

/** The rest is left to `createSource`, which reads the rows or refuses. */
export function canCount(plan: FieldPlan): boolean {
  const hasJoinFilter = plan.through.some(({ through }) => through?.definition.baseFilter !== undefined);
  // `$toLower` knows only ASCII, so the server cannot tell that one document has a value twice.
  const mayRepeat = !isSingle(plan) && (plan.ref.type.items ?? plan.ref.type).type === 'ci_string';
  return isStored(plan.value) && !hasJoinFilter && !mayRepeat;
}

const mapped = (input: Expression, as: string, each: Expression): Expression => ({ $map: { input, as, in: each } });

const flattened = (input: Expression): Expression => ({
  $reduce: { input, initialValue: [], in: { $concatArrays: ['$$value', '$$this'] } },
});

function visibleRecords(reader: Reader, relationship: Relationship, record: string): Expression {
  const nested = readPath(record, [relationship.name]);
  const cond = printExpression(all([ofType(ITEM, 'object'), isVisible(reader, relationship)]), '$$this');
  return { $filter: { input: relationship.many ? asList(nested) : [nested], cond } };
}

/** A list without items counts as nil, but a nil item counts for nothing. */
function entriesOf(reader: Reader, ref: Ref, entry: Entry, record: string): Expression {
  const value = valueOf(reader, ref, record);
  const { items } = ref.type;
  let entries: Expression = [entry(value, record)];
  if (items) {
    const present = { $filter: { input: value, cond: { $ne: ['$$this', null] } } };
    const ofItems = mapped(present, 'one', entry(normalized(items, '$$one'), record));
    entries = { $cond: [{ $size: asList(value) }, ofItems, [entry(null, record)]] };
  }
  return { $cond: [printExpression(isHeld(reader, ref), record), entries, []] };
}

/** Stages that put each document's distinct entries in its place. */
function spread(reader: Reader, plan: FieldPlan, entry: Entry): object[] {
  const ref = plan.value as Ref;
  if (isSingle(plan)) return [{ $replaceWith: entry(valueOf(reader, ref, ROOT), ROOT) }];
  const along = ([relationship, ...beyond]: readonly Relationship[], record: string): Expression =>
    relationship
      ? flattened(mapped(visibleRecords(reader, relationship, record), 'record', along(beyond, '$$record')))
      : entriesOf(reader, ref, entry, record);
  const entries = { $setUnion: [along(plan.through, ROOT)] };
  return [{ $project: { _id: 0, entries } }, { $unwind: '$entries' }, { $replaceWith: '$entries' }];
}

const readerOf = ({ layout }: Connection, { visible }: DriverRequest<Where>): Reader => ({ layout, visible });

/** Passes every value that the search matches. Text with other than ASCII always passes, as it may fold to a match. */
function mayMatch({ search = '', type }: ValuesPlan): Clause {
  if (type.type !== 'string' || !/^[ -~]{1,1000}$/.test(search)) return true;
  const regex = { source: `${escapeRegex(search)}|[^\\x00-\\x7f]`, options: 'i' };
  const label: Place = { path: ['label'] };
  const hasOtherLabel = all([not(absent(label)), not(ofType(label, 'string'))]);
  return any([{ kind: 'regex', place: VALUE, ...regex }, { kind: 'regex', place: label, ...regex }, hasOtherLabel]);
}

function isSelected({ classes }: Layout, { type, selected }: ValuesPlan): Clause {
  const values = selected.filter((value) => value !== null);
  return any([
    selected.includes(null) && absent(VALUE),
    oneOf({ place: VALUE, type, kinds: ['string'], classes }, values),
  ]);
}

function mostFrequent(wanted: Clause, most: number): object[] {
  return [
    { $addFields: { isWanted: printExpression(wanted), isNil: { $eq: ['$_id', null] } } },
    { $sort: { isWanted: -1, count: -1, isNil: 1, _id: 1 } },
    { $limit: most },
  ];
}

function mergeSpellings(counted: readonly CountedValue[]): CountedValue[] {
  const merged = new Map<unknown, CountedValue>();
  // The server sorted them by code point, and the first spelling stands for all.
  for (const one of counted) {
    const key = typeof one.value === 'string' ? one.value.toLowerCase() : one.value;
    const first = merged.get(key);
    merged.set(key, first ? { ...first, count: first.count + one.count } : one);
  }
  return [...merged.values()];
}

function tooManyValues({ name }: ValuesPlan, most: number): FilterFailure {
  const message = `"${name}" has more than ${most} values to look through. Narrow the filter first.`;
  return new FilterFailure([{ code: 'limit_exceeded', message, culprit: name }]);
}

/** Where the server cannot pick the most frequent values, it sends them all, and more than `mostValues` is an error. */
export async function countValues(
  connection: Connection,
  request: ValuesRequest<Where>,
  mostValues: number,
): Promise<CountedValue[]> {
  const { layout, run } = connection;
  const { facet, limit } = request;
  const { label } = facet;
  const reader = readerOf(connection, request);
  const entry: Entry = (value, record) => ({
    value,
    ...(isStored(label) && { label: valueOf(reader, label, record) }),
  });
  const $group = { _id: '$value', count: { $sum: 1 }, ...(isStored(label) && { label: { $min: '$label' } }) };
  const wanted = isSelected(layout, facet);
  const picksOnServer = facet.search === undefined && isOrderedHere(facet);
  const picking = picksOnServer
    ? mostFrequent(wanted, Math.min(limit + 1 + facet.selected.length, Number.MAX_SAFE_INTEGER))
    : [
        { $match: printFilter(any([wanted, mayMatch(facet)])) },
        { $sort: { _id: 1 } },
        ...(mostValues < Infinity ? [{ $limit: mostValues + 1 }] : []),
      ];
  const groups = await run(request.where(layout), [...spread(reader, facet, entry), { $group }, ...picking]);
  if (!picksOnServer && groups.length > mostValues) throw tooManyValues(facet, mostValues);
  const counted = groups.map((one) => ({ value: toJson(one._id), count: Number(one.count), label: toJson(one.label) }));
  return facet.type.type === 'ci_string' ? mergeSpellings(counted) : counted;
}

const isDated = ({ range: { ref } }: HistogramRequest<Where>): boolean =>
  ref.type.type === 'date' || isMoment(ref.type);

/** Whether a value belongs in a histogram, which NaN and the infinities do not. */
function isInRange(request: HistogramRequest<Where>, value: Expression): Expression {
  const clause = isDated(request) ? ofType(ITEM, 'date') : within(ITEM, 'number', { $gt: -Infinity, $lt: Infinity });
  return { $let: { vars: { one: value }, in: printExpression(clause, '$$one') } };
}

export async function findExtent(
  connection: Connection,
  request: HistogramRequest<Where>,
): Promise<{ min: unknown; max: unknown }> {
  const entry: Entry = (value) => ({ value: { $cond: [isInRange(request, value), value, null] } });
  const [extent] = await connection.run(request.where(connection.layout), [
    ...spread(readerOf(connection, request), request.range, entry),
    { $group: { _id: null, min: { $min: '$value' }, max: { $max: '$value' } } },
  ]);
  return { min: toJson(extent?.min), max: toJson(extent?.max) };
}

export async function countBuckets(
  connection: Connection,
  request: HistogramRequest<Where>,
  starts: readonly Json[],
): Promise<number[]> {
  const { layout, run } = connection;
  const { type } = request.range.ref;
  const toEdge = (start: Json): unknown => {
    if (isDated(request)) return dateOf(type, start);
    return type.type === 'float' ? start : toExact(layout.classes, start as string).operand;
  };
  const edges = starts.map((start) => constant(toEdge(start)));
  /** A binary search among the buckets from `low` up to, but without, `high`. */
  const search = (low: number, high: number): Expression => {
    const middle = Math.floor((low + high) / 2);
    return middle === low
      ? { $literal: low }
      : { $cond: [{ $lt: ['$$found', edges[middle]] }, search(low, middle), search(middle, high)] };
  };
  const bucket = { $cond: [isInRange(request, '$$found'), search(0, starts.length), null] };
  const entry: Entry = (found) => ({ bucket: { $let: { vars: { found }, in: bucket } } });
  const groups = await run(request.where(layout), [
    ...spread(readerOf(connection, request), request.range, entry),
    { $group: { _id: '$bucket', count: { $sum: 1 } } },
  ]);
  const counts = new Map(groups.map(({ _id, count }) => [toJson(_id), Number(count)]));
  return starts.map((_, index) => counts.get(index) ?? 0);
}
