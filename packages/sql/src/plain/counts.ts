// Facets and histograms, each as one GROUP BY. What is left undefined here, `createSource` counts from the rows.
import { fail, isScalarList, isText, STRING } from '@filterform/core/internal';
import type { Json } from 'filterform';
import type {
  CountedValue,
  DriverRequest,
  FieldPlan,
  HistogramRequest,
  ValuesPlan,
  ValuesRequest,
} from 'filterform/backend';
import { joined, logic, raw, sql, type Sql } from '../fragment';
import { valueOf } from './computed';
import type { Engine, Operand } from './engine';
import { attributeOf, baseConditions, joinAlong, type Row, type Where } from './rows';
import { decode, rowCount, startSelect, type Connected, type Selection } from './select';
import { memberName } from './stored';
import { comparable, compare, oneOf } from './tests';

/** One row for each value that a matching row has. */
interface Values extends Pick<Selection, 'run'> {
  readonly value: Operand;
  /** The record that holds the value. */
  readonly row: Row;
  /** FROM, for a table `ff_values` with these columns and the key of the matching row. */
  from(columns: Readonly<Record<string, Sql>>, conditions?: readonly Sql[]): Sql;
  /** Counts the matching rows of a group in `ff_values`. */
  readonly count: Sql;
}

/** Undefined when a row may have several values, and no single key to tell it from other rows by. */
function selectValues(connected: Connected, request: DriverRequest<Where>, plan: FieldPlan): Values | undefined {
  const { engine } = connected;
  const selection = startSelect(connected, request);
  const mayRepeat = plan.through.length > 0 || !!plan.ref.type.items;
  const [key, ...otherKeys] = request.resource.primaryKey;
  if (mayRepeat && (key === undefined || otherKeys.length)) return undefined;

  const steps = joinAlong(selection.row, plan.through);
  const row = steps.at(-1)?.row ?? selection.row;
  const tables = [selection.table, ...steps.map(({ from, link }) => sql`join ${from} on ${link}`)];
  const where = [selection.where, ...steps.flatMap((step) => baseConditions(step.row))];
  if (plan.guard) where.push(row.writer.where(row.resource, plan.guard)(row));

  const node = plan.value;
  let value = node.kind === 'ref' && node.type.members ? memberName(row, node) : valueOf(node, row);
  const { items: type } = value.type;
  if (type) {
    if (!isScalarList(value.type)) return undefined;
    const { from, item, place } = engine.items(value.sql);
    tables.push(sql`left join ${from} on true`);
    // A list without items counts as nil, but a nil item counts for nothing.
    where.push(sql`(${place} is null or ${item} is not null)`);
    value = { type, sql: engine.fromUnwrapped(item, type) };
  }
  return {
    run: selection.run,
    value,
    row,
    count: mayRepeat ? sql`count(distinct ff_row)` : sql`count(*)`,
    from(columns, conditions = []) {
      const all = mayRepeat ? { ...columns, ff_row: attributeOf(selection.row, key as string) } : columns;
      const list = joined(Object.entries(all).map(([name, column]) => sql`${column} as ${raw(name)}`));
      const rest = sql`from ${joined(tables, ' ')} where ${logic('and', [...where, ...conditions])}`;
      return sql`from (select ${list} ${rest}) as ff_values`;
    },
  };
}

function isSelected(engine: Engine, value: Operand, { selected }: ValuesPlan): Sql {
  const present = selected.filter((one) => one !== null);
  return logic('or', [
    ...(present.length ? [oneOf(engine, value, present)] : []),
    ...(selected.includes(null) ? [sql`${value.sql} is null`] : []),
  ]);
}

/** True of every value that the search could list. Undefined where only its spelling in JavaScript can tell. */
function mayMatch(engine: Engine, shown: readonly Operand[], search: string): Sql | undefined {
  const candidates = shown.filter(({ type }) => type.type !== 'integer' || /^-?\d*$/.test(search));
  if (!candidates.every(({ type }) => isText(type))) return undefined;
  const tests = candidates.map((text) => engine.matches(text, { value: search, at: 'anywhere', ignoreCase: true }));
  return logic('or', tests);
}

/** Joins the groups that differ only in the case of letters which the engine does not know. */
function mergeCases(counted: readonly CountedValue[]): CountedValue[] {
  const merged = new Map<unknown, CountedValue>();
  for (const one of counted) {
    const identity = typeof one.value === 'string' ? one.value.toLowerCase() : one.value;
    const other = merged.get(identity);
    const first = other && (other.value as string) < (one.value as string) ? other : one;
    merged.set(identity, { ...first, count: one.count + (other?.count ?? 0) });
  }
  return [...merged.values()];
}

export async function countValues(
  connected: Connected,
  request: ValuesRequest<Where>,
  maxScanned: number,
): Promise<CountedValue[] | undefined> {
  const { engine } = connected;
  const { facet, limit } = request;
  const { search, selected } = facet;
  const needsMerge = facet.type.type === 'ci_string' && !engine.lowersUnicode;
  // One row might count in two of the groups that are merged.
  if (needsMerge && (facet.through.length || facet.ref.type.items)) return undefined;
  const values = selectValues(connected, request, facet);
  if (!values) return undefined;
  const { value, count } = values;
  const label = facet.label && valueOf(facet.label, values.row);

  const chosen = isSelected(engine, value, facet);
  const matching = search === undefined ? undefined : mayMatch(engine, label ? [value, label] : [value], search);
  const from = values.from(
    {
      ff_key: comparable(engine, value),
      ff_value: value.sql,
      ff_label: label?.sql ?? raw('null'),
      ff_chosen: sql`coalesce(${chosen}, 0)`,
    },
    matching ? [logic('or', [chosen, matching])] : [],
  );
  // The engine may stop early only where it counts, searches and orders values just as the facet does.
  const canCut = !needsMerge && !facet.type.values && !facet.type.custom && (search === undefined || !!matching);
  const most = canCut ? selected.length + limit + 1 : maxScanned + 1;
  const order = sql`max(ff_chosen) desc, ${count} desc, ${engine.sortTerms(sql`ff_key`, 'asc', 'last')}`;
  const groups = await values.run(
    [
      engine.output({ type: value.type, sql: sql`min(ff_value)` }),
      count,
      engine.output({ type: label?.type ?? STRING, sql: sql`min(ff_label)` }),
    ],
    sql`${from} group by ff_key order by ${order} limit ${rowCount(most)}`,
  );
  if (!canCut && groups.length === most) {
    const message = `"${facet.name}" has more than ${maxScanned} values to go through. Narrow the filter first.`;
    fail('limit_exceeded', message, { culprit: facet.name, limit: { of: 'scanned rows', most: maxScanned } });
  }
  const counted = groups.map(([stored, rows, name]) => ({
    value: decode(stored, value.type),
    count: Number(rows),
    label: label && decode(name, label.type),
  }));
  return needsMerge ? mergeCases(counted) : counted;
}

export async function extent(
  connected: Connected,
  request: HistogramRequest<Where>,
): Promise<{ min: unknown; max: unknown } | undefined> {
  const values = selectValues(connected, request, request.range);
  if (!values) return undefined;
  const { type } = values.value;
  const ends = [sql`min(ff_value)`, sql`max(ff_value)`].map((end) => connected.engine.output({ type, sql: end }));
  const [[min, max] = []] = await values.run(ends, values.from({ ff_value: values.value.sql }));
  return { min: decode(min, type), max: decode(max, type) };
}

/** Halves the buckets at each test, so that a row is compared with a few edges and not with all. */
function bucketOf(engine: Engine, value: Operand, starts: readonly Json[], first: number, end: number): Sql {
  if (end - first === 1) return raw(first);
  const middle = (first + end) >> 1;
  const isLate = compare(engine, value, { operator: 'gte', value: starts[middle] as Json });
  const [early, late] = [bucketOf(engine, value, starts, first, middle), bucketOf(engine, value, starts, middle, end)];
  return sql`(case when ${isLate} then ${late} else ${early} end)`;
}

export async function countBuckets(
  connected: Connected,
  request: HistogramRequest<Where>,
  starts: readonly Json[],
): Promise<number[] | undefined> {
  const { engine } = connected;
  const values = selectValues(connected, request, request.range);
  if (!values) return undefined;
  const { value } = values;
  const isInRange = compare(engine, value, { operator: 'gte', value: starts[0] as Json });
  const from = values.from({ ff_bucket: bucketOf(engine, value, starts, 0, starts.length) }, [isInRange]);
  const groups = await values.run([sql`ff_bucket`, values.count], sql`${from} group by ff_bucket`);
  const counts = new Map(groups.map(([bucket, rows]) => [Number(bucket), Number(rows)]));
  return starts.map((_, bucket) => counts.get(bucket) ?? 0);
}
