// Counts the facets that Prisma can count in the database. Undefined leaves a facet to be read row by row.
import type { Json, Relationship, Row, ValueType } from 'filterform';
import {
  castValue,
  compareValues,
  toStoredField,
  type CountedValue,
  type HistogramRequest,
  type Ref,
  type ValuesRequest,
} from 'filterform/backend';
import { all, related, type Part, type Where } from '../filter/parts';
import { scalarTests } from '../filter/scalars';
import { canTest } from '../filter/target';
import { columnOf } from '../mapping/columns';
import { modelOf } from '../mapping/mapping';
import { directRelation } from '../mapping/relations';
import { decode, delegateOf, filtered, isAttribute, selecting, type Connection } from './connection';

const countIn = (row: Row, name: string): number => (row._count as Record<string, number>)[name] ?? 0;

/** One more than may be read, so that too many can be told from just enough. */
const bounded = ({ maxScanned }: Connection): Where => (maxScanned < Infinity ? { take: maxScanned + 1 } : {});

/** Adds up the counts of values that are read as the same. */
function merged(type: ValueType, counted: readonly CountedValue[]): CountedValue[] {
  const totals = new Map<Json | undefined, CountedValue>();
  for (const one of counted) {
    const identity = one.value === null ? null : castValue(type, decode(one.value, type));
    totals.set(identity, { ...one, count: one.count + (totals.get(identity)?.count ?? 0) });
  }
  return [...totals.values()];
}

async function countOwn(
  connection: Connection,
  request: ValuesRequest<Part>,
  ref: Ref,
): Promise<CountedValue[] | undefined> {
  const { resource, where, facet, limit } = request;
  const { name } = ref.field;
  const column = columnOf(connection, resource, ref.field);
  const group = async (narrower: Part, rest: Where): Promise<CountedValue[]> => {
    const filter = filtered(connection, resource, all([where, narrower]));
    const rows = await delegateOf(connection, resource).groupBy({
      by: [name],
      _count: { _all: true },
      ...filter,
      ...rest,
    });
    return rows.map((row) => ({ value: row[name], count: countIn(row, '_all') }));
  };

  // Text may have a value for each row, so the database picks the most frequent.
  const [key] = modelOf(connection.schema, resource).key;
  const isText = ref.type.type === 'string' || (ref.type.type === 'uuid' && !facet.search);
  if (isText && key && (!facet.search || connection.provider === 'postgresql')) {
    const field = toStoredField(ref);
    const tests = scalarTests(connection, column, field);
    const search = facet.search && tests.text?.(field, { value: facet.search, at: 'anywhere', ignoreCase: true }, true);
    const order = { [name]: column.isRequired ? 'asc' : { sort: 'asc', nulls: 'last' } };
    // Selected values are listed anyway, so they do not tell whether there are more.
    const take = Math.min(limit + 1 + facet.selected.length, Number.MAX_SAFE_INTEGER);
    const top = await group(search || true, { orderBy: [{ _count: { [key]: 'desc' } }, order], take });
    const unseen = facet.selected.filter((value) => !top.some((one) => one.value === value));
    const values = unseen.filter((value) => value !== null);
    const ofValues = values.length ? await group(tests.oneOf?.(field, values, true) ?? false, {}) : [];
    return [...top, ...ofValues, ...(unseen.includes(null) ? await group(tests.missing(field, true), {}) : [])];
  }

  const groups = await group(true, { orderBy: { [name]: 'asc' }, ...bounded(connection) });
  if (groups.length > connection.maxScanned) return undefined;
  const itemsOf = ({ value, count }: CountedValue): CountedValue[] => {
    const items = (value ?? []) as readonly unknown[];
    const distinct = merged(
      facet.type,
      items.map((item) => ({ value: item, count })),
    );
    return items.length ? distinct.map((item) => ({ ...item, count })) : [{ value: null, count }];
  };
  return merged(facet.type, column.isList ? groups.flatMap(itemsOf) : groups);
}

/** Has each related record count the rows that lead to it. */
async function countRelated(
  connection: Connection,
  { resource, where, facet, visible }: ValuesRequest<Part>,
  step: Relationship,
  { field }: Ref,
): Promise<CountedValue[] | undefined> {
  const { destination, many } = step;
  const { label } = facet;
  const back = directRelation(connection.schema, step)?.opposite;
  const labelField = label && isAttribute(label) && label.path.length === (many ? 0 : 1) ? label.field : undefined;
  const isKey = destination.primaryKey.length === 1 && destination.primaryKey[0] === field.name;
  // A row with two records of one value counts once, which their counts cannot show.
  if (!back?.isList || (many && !isKey) || (label && !labelField) || field.items) return undefined;

  const isCounted = all([visible(destination) ?? true, related(back.name, true, 'some', where)]);
  const filter = filtered(connection, resource, where);
  const records = await delegateOf(connection, destination).findMany({
    ...filtered(connection, destination, isCounted),
    select: { ...selecting(labelField ? [field, labelField] : [field]), _count: { select: { [back.name]: filter } } },
    ...bounded(connection),
  });
  if (records.length > connection.maxScanned) return undefined;
  const counted = records.map((record) => ({
    value: record[field.name],
    label: labelField && record[labelField.name],
    count: countIn(record, back.name),
  }));
  if (many) return counted;
  const lacksOne = all([where, related(step.name, false, 'none', visible(destination) ?? true)]);
  const count = await delegateOf(connection, resource).count(filtered(connection, resource, lacksOne));
  return merged(facet.type, count ? [...counted, { value: null, count }] : counted);
}

export function countValues(
  connection: Connection,
  request: ValuesRequest<Part>,
): Promise<CountedValue[] | undefined> | undefined {
  const { ref, type } = request.facet;
  if (!isAttribute(ref) || columnOf(connection, ref.owner, ref.field).kind === 'json') return undefined;
  // The database's groups must be the rows that ticking a value selects.
  if (type.type === 'ci_string' || type.custom || !canTest(connection, 'oneOf', type)) return undefined;
  const [step, ...further] = ref.path;
  if (!step) return countOwn(connection, request, ref);
  return further.length ? undefined : countRelated(connection, request, step, ref);
}

export async function extent(
  connection: Connection,
  { resource, where, range: { ref } }: HistogramRequest<Part>,
): Promise<{ min: unknown; max: unknown } | undefined> {
  if (!isAttribute(ref) || ref.path.length || columnOf(connection, resource, ref.field).kind === 'json')
    return undefined;
  const fields = selecting([ref.field]);
  const ends = await delegateOf(connection, resource).aggregate({
    ...filtered(connection, resource, where),
    _min: fields,
    _max: fields,
  });
  return { min: ends._min?.[ref.field.name], max: ends._max?.[ref.field.name] };
}

/** Past this many distinct values, a count for each bucket costs less than reading them all. */
const MOST_BUCKETED = 5000;

/** Follows `extent`, so the field is the model's own. Prisma cannot group by bucket, so this groups by value. */
export async function countBuckets(
  connection: Connection,
  { resource, where, range: { ref } }: HistogramRequest<Part>,
  starts: readonly Json[],
): Promise<number[] | undefined> {
  const { name } = ref.field;
  const groups = await delegateOf(connection, resource).groupBy({
    ...filtered(connection, resource, where),
    by: [name],
    _count: { _all: true },
    orderBy: { [name]: 'asc' },
    take: MOST_BUCKETED + 1,
  });
  if (groups.length > MOST_BUCKETED) return undefined;
  const counts = starts.map(() => 0);
  for (const group of groups) {
    const value = castValue(ref.type, decode(group[name], ref.type)) ?? null;
    const bucket = value === null ? -1 : starts.findLastIndex((start) => compareValues(ref.type, start, value) <= 0);
    if (bucket >= 0) (counts[bucket] as number) += countIn(group, '_all');
  }
  return counts;
}
