// Has PostgreSQL refuse a reply that is too large, so that the driver never holds it.
//
// Only an error stops a statement halfway, and plain SQL has no way to raise one. A negative LIMIT or OFFSET does, each
// with a SQLSTATE that nothing else in these statements can cause.
import type { Context, FilterError } from 'filterform';
import { parameter, raw, sql, type Sql } from '../fragment';
import { jsonRows } from './json';

const NEGATIVE_LIMIT = '2201W';
const NEGATIVE_OFFSET = '2201X';

/** A JavaScript string cannot be much longer, and `pg` ends the process on a reply that is. */
const MOST_BYTES = 500_000_000;

/** A row is read in one go, where a page is read in slices. So a row may hold only this share of a reply's values. */
const ROW_SHARE = 1 / 10;

function limitsOf({ replyLimits }: Context): { bytes: number; values: number; rowValues: number } {
  const { bytes = Infinity, values = Infinity } = replyLimits ?? {};
  return {
    bytes: Math.min(bytes, MOST_BYTES),
    values: Math.min(values, MOST_BYTES),
    rowValues: Math.min(Math.ceil(values * ROW_SHARE), MOST_BYTES),
  };
}

const JSON_STRING = String.raw`"(?:[^"\\]|\\.)*"`;

/** Outside its strings, JSON has a comma or an opening bracket before each value. */
function valuesIn(json: Sql): Sql {
  const structure = sql`regexp_replace(${json}::text, ${parameter(JSON_STRING, 'text')}, '', 'g')`;
  return sql`(select length(structure) - length(translate(structure, ',[{', '')) from ${structure} as structure)`;
}

/** `value`, or one of the two errors. */
function provided(value: Sql, bytesFit: Sql, valuesFit = raw('true')): Sql {
  return sql`(select ${value}
    limit case when ${bytesFit} then 1 else -1 end
    offset case when ${valuesFit} then 0 else -1 end)`;
}

/** Each `item` that a SELECT of one JSON column gives, with its `size` and the running totals of bytes and sizes. */
function withTotals(select: Sql, size: Sql): Sql {
  // OFFSET keeps each level from being merged into the next, which would compute a row once for each use.
  const measured = sql`select item, ${size} as size from (${select} offset 0) as listed (item) offset 0`;
  return sql`(select item, size,
      sum(octet_length(item::text)) over so_far as bytes_so_far, sum(size) over so_far as size_so_far
    from (${measured}) as measured window so_far as (rows unbounded preceding)) as totalled`;
}

/** Like `jsonRows`, but fails at the first row that takes the page past the context's limits. */
export function boundedPage(context: Context, select: Sql): Sql {
  if (!context.replyLimits) return jsonRows(select);
  const { bytes, values, rowValues } = limitsOf(context);
  const valuesFit = sql`size <= ${raw(rowValues)} and size_so_far <= ${raw(values)}`;
  const item = provided(sql`item`, sql`bytes_so_far <= ${raw(bytes)}`, valuesFit);
  return jsonRows(sql`select ${item} from ${withTotals(select, valuesIn(sql`item`))}`);
}

/** The same for related rows, so that one row cannot grow without end. Their values count when the page's do. */
export function boundedRelated(context: Context, select: Sql): Sql {
  if (!context.replyLimits) return jsonRows(select);
  const item = provided(sql`item`, sql`bytes_so_far <= ${raw(limitsOf(context).bytes)}`);
  return jsonRows(sql`select ${item} from ${withTotals(select, raw(0))}`);
}

/** The statement that selects a JSON value as the text `reply`. */
export function boundedReply(context: Context, json: Sql): Sql {
  const reply = provided(sql`reply`, sql`octet_length(reply) <= ${raw(limitsOf(context).bytes)}`);
  return sql`select ${reply} as reply from (select ${json}::text as reply offset 0) as whole`;
}

/** The error for a SQLSTATE that the guards above raise. Undefined for any other. */
export function sizeError(context: Context, state: string): FilterError | undefined {
  const { bytes, values, rowValues } = limitsOf(context);
  const refusal = (size: string, option: string): FilterError => {
    const raise = context.replyLimits ? `, or raise the handler's "limits.${option}"` : '';
    const message = `The reply would hold more than ${size}. Ask for fewer rows or values, or load less${raise}.`;
    return { code: 'limit_exceeded', message };
  };
  if (state === NEGATIVE_LIMIT) return refusal(`${bytes} bytes`, 'replyBytes');
  if (state === NEGATIVE_OFFSET) return refusal(`${values} values, or ${rowValues} in one row`, 'replyValues');
  return undefined;
}
