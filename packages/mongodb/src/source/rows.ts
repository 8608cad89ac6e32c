// Reads a sorted page. MongoDB takes null for the least value, and no index serves a sort on anything computed. So
// where nils belong at the other end, the documents with the first sort field and those without it are read in turn.
import type { Relationship, Row } from 'filterform';
import { refuse, toStoredField, type Ref, type RowsRequest, type SortKey } from 'filterform/backend';
import { narrowed, type Clause, type Expression, type Place } from '../filter/clause';
import { assertNested, kindsOf, placesOf, type Where } from '../filter/layout';
import { ROOT } from '../filter/print-expression';
import { dottedName } from '../filter/print-filter';
import { isMoment } from '../filter/scalars';
import { countDocuments, type Connection } from './collection';
import { rowReader, toJson, topKeysOf, valueAt } from './documents';
import { isHeld, valueOf, type Reader } from './values';

/** Where a row keeps its value for each sort key. */
const SORT_VALUES = 'sort_values__';

interface Order {
  readonly sign: 1 | -1;
  readonly value: Expression;
  /** What to sort by when the stored value will not do. */
  readonly rank: Expression;
  /** Set when the stored value sorts rightly. */
  readonly place?: Place;
  /** Set when MongoDB would put nils at the other end. */
  readonly nils?: SortKey['nils'];
}

interface Segment {
  readonly where: Clause;
  readonly orders: readonly Order[];
}

function sortablePlace(reader: Reader, ref: Ref): Place | undefined {
  const { type, path } = ref;
  if (path.length || type.ordered || type.type === 'ci_string' || isHeld(reader, ref) !== true) return undefined;
  const field = toStoredField(ref);
  const [place, other] = placesOf(reader.layout, field) as [Place, Place?];
  const kinds = kindsOf(reader.layout, field);
  let isInOrder = kinds.length <= 1;
  if (isMoment(type)) isInOrder = !kinds.includes('string');
  else if (type.type === 'date') isInOrder &&= !kinds.includes('instant');
  else if (type.type === 'enum') isInOrder = !kinds.includes('number');
  return isInOrder && !other && dottedName(place) !== undefined ? place : undefined;
}

function rankOf({ type }: Ref, value: Expression): Expression {
  if (type.type === 'ci_string') return { $toLower: value };
  if (!type.ordered) return value;
  // A value that is not listed comes after all that are.
  return { $indexOfArray: [{ $concatArrays: [{ $literal: type.values }, [value]] }, value] };
}

function toOrder(reader: Reader, { value: key, direction, nils }: SortKey): Order {
  const ref = key as Ref;
  const { field, owner, path, steps } = ref;
  if (ref.type.custom) refuse('MongoDB', `sort by a value of the type "${ref.type.type}"`);
  const value = valueOf(reader, ref, ROOT);
  const place = sortablePlace(reader, ref);
  const isRequired = !path.length && !steps.length && (!field.allowNil || owner.primaryKey.includes(field.name));
  const leavesNilsRight = isRequired || (!!place && (nils === 'first') === (direction === 'asc'));
  const sign = direction === 'asc' ? 1 : -1;
  return { sign, value, rank: rankOf(ref, value), place, nils: leavesNilsRight ? undefined : nils };
}

function toSegments(where: Clause, orders: readonly Order[]): Segment[] {
  const [first, ...rest] = orders;
  if (!first?.place || !first.nils) return [{ where, orders }];
  const present = { where: narrowed(where, first.place, false), orders: [{ ...first, nils: undefined }, ...rest] };
  const absent = { where: narrowed(where, first.place, true), orders: rest };
  return first.nils === 'first' ? [absent, present] : [present, absent];
}

function sortStages(orders: readonly Order[]): object[] {
  const computed = new Map<string, Expression>();
  const keys = new Map<string, number>();
  const sortBy = (name: string, sign: number): void => void keys.set(name, keys.get(name) ?? sign);
  for (const [index, { sign, value, rank, place, nils }] of orders.entries()) {
    if (nils) {
      computed.set(`is_nil_${index}__`, { $eq: [value, null] });
      sortBy(`is_nil_${index}__`, nils === 'last' ? 1 : -1);
    }
    if (!place) computed.set(`rank_${index}__`, rank);
    sortBy((place && dottedName(place)) ?? `rank_${index}__`, sign);
  }
  return [
    ...(computed.size ? [{ $addFields: Object.fromEntries(computed) }] : []),
    { $sort: Object.fromEntries(keys) },
  ];
}

/** Stands in for the primary key of a resource that has none, so that pages do not overlap. */
const BY_DOCUMENT_ID: Order = { sign: 1, value: '$_id', rank: '$_id', place: { path: ['_id'] } };

export async function readRows(connection: Connection, request: RowsRequest<Where>): Promise<Row[]> {
  const { layout, run } = connection;
  const { resource, attributes, nested, visible, limit = Infinity } = request;
  for (const relationship of relationshipsIn(nested)) assertNested(layout, relationship);
  const asked = request.sort.map((key) => toOrder({ layout, visible }, key));
  const orders = resource.primaryKey.length ? asked : [...asked, BY_DOCUMENT_ID];
  const keys = [
    ...topKeysOf(layout, resource, attributes),
    ...[...nested.keys()].map(({ name }) => name),
    ...orders.flatMap(({ place }) => place?.path.slice(0, 1) ?? []),
  ];
  // The server is quicker at a projection that computes nothing.
  const computed = orders.every(({ place }) => place) ? {} : { [SORT_VALUES]: orders.map(({ value }) => value) };
  const $project = { ...Object.fromEntries(keys.map((key) => [key, 1])), ...computed };

  let documents: readonly Row[] = [];
  let skip = request.offset;
  for (const segment of toSegments(request.where(layout), orders)) {
    const page = [
      ...(skip ? [{ $skip: skip }] : []),
      ...(limit < Infinity ? [{ $limit: limit - documents.length }] : []),
    ];
    const found = await run(segment.where, [...sortStages(segment.orders), ...page, { $project }]);
    documents = documents.concat(found);
    if (documents.length >= limit) break;
    skip = found.length || !skip ? 0 : Math.max(0, skip - (await countDocuments(connection, segment.where)));
  }
  const toRow = rowReader(layout, resource, nested.keys());
  const sortValuesOf = (document: Row): unknown =>
    document[SORT_VALUES] ?? orders.map(({ place }) => valueAt(document, place?.path ?? []) ?? null);
  return documents.map((document) => Object.assign(toRow(document), { [SORT_VALUES]: sortValuesOf(document) }));
}

export function sortValueOf(row: Row, index: number): unknown {
  return toJson((row[SORT_VALUES] as unknown[])[index]);
}

function relationshipsIn(nested: RowsRequest<Where>['nested']): Relationship[] {
  return [...nested].flatMap(([relationship, { related }]) => [relationship, ...relationshipsIn(related)]);
}
