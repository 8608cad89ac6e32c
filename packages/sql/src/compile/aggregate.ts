// Aggregates, each as a subquery over the related rows of one row.
import { fail, isNumeric, isScalarList } from '@filterform/core/internal';
import type { ValueType } from 'filterform';
import type { Aggregate, AggregateKind, Executable, SortKey } from 'filterform/backend';
import { raw, sql, type Sql } from '../fragment';
import { narrow, shielded } from './filter';
import { comparable, orderBy } from './order';
import { shownName } from './reference';
import { clauses, rowAt, selectReached, type SelectedRow, type TableRow } from './rows';
import { cast, decimalQuotient, literal } from './types';
import { valueOf } from './value';

const NEVER_NIL: ReadonlySet<AggregateKind> = new Set(['count', 'exists', 'list']);

function listOf({ type, uniq, sort }: Aggregate, value: Executable, row: SelectedRow): Sql {
  const given = valueOf(value, row);
  const item = type.items && isScalarList(type) ? cast(given, type.items) : sql`to_jsonb(${given})`;
  const order = orderBy(sort, row);
  const every = sql`select ${item} ${clauses(row.select)}${order}`;
  const numbered = sql`
    select ${item} as item, ${comparable(given, value.type)} as same, row_number() over (${order}) as place
    ${clauses(row.select)}`;
  const firstOfEach = sql`select distinct on (same) item, place from (${numbered}) as listed order by same, place`;
  const list = sql`array(${uniq ? sql`select item from (${firstOfEach}) as firsts order by place` : every})`;
  return isScalarList(type) ? list : sql`to_jsonb(${list})`;
}

/** Exact numbers are divided exactly and rounded once, so that the mean of three times 0.99 is 0.99. */
function meanOf(item: Sql, itemType: ValueType, type: ValueType): Sql {
  if (itemType.type === 'float') return sql`sum(${item})::float8 / count(*)`;
  return cast(decimalQuotient(sql`sum(${item})`, sql`count(*)`), type);
}

function summaryOf(node: Aggregate, row: SelectedRow): Sql {
  const { aggregate, value, uniq, sort } = node;
  const select = (result: Sql, rest = raw('')): Sql => sql`(select ${result} ${clauses(row.select)}${rest})`;
  if (aggregate === 'custom') {
    fail('unsupported', `${shownName(node.field)} cannot be computed in SQL. Use a built-in kind of aggregate.`);
  }
  const item = value ? valueOf(value, row) : sql`*`;
  if (value) row.select.where.push(shielded(value, sql`${item} is not null`, row.select.visible));
  if (aggregate === 'exists') return sql`exists ${select(sql`1`)}`;
  if (!value || aggregate === 'count')
    return select(value && uniq ? sql`count(distinct ${comparable(item, value.type)})` : sql`count(*)`);
  if (aggregate === 'list') return listOf(node, value, row);
  if (aggregate === 'sum') return select(sql`sum(${item})`);
  if (aggregate === 'avg') return select(meanOf(item, value.type, node.type));
  if (aggregate !== 'first' && isNumeric(value.type)) return select(sql`${raw(aggregate)}(${item})`);
  // PostgreSQL has no min or max of uuids or booleans, and those of text do not ignore case.
  const extreme: SortKey = {
    value,
    ...(aggregate === 'min' ? { direction: 'asc', nils: 'last' } : { direction: 'desc', nils: 'first' }),
  };
  return select(item, sql`${orderBy(aggregate === 'first' ? sort : [extreme, ...sort], row)} limit 1`);
}

export function aggregateOf(node: Aggregate, start: TableRow): Sql {
  const computed = !node.from.length && start.computed?.get(node.field);
  if (computed) return computed;
  const row = selectReached(rowAt(start, node.from), node.path);
  narrow(row, node.filter);
  const summary = summaryOf(node, row);
  if (NEVER_NIL.has(node.aggregate) || node.default === null) return summary;
  return sql`coalesce(${summary}, ${literal(node.default, node.type)})`;
}
