// Each language that a filter can be written in. To show another, add a row.
import { toFilterMap, toFilterText, type Context, type Query, type Result } from 'filterform';
import { toMongoFilter } from 'filterform/mongodb';
import { toOpenSearchQuery } from 'filterform/opensearch';
import { toPrismaWhere } from 'filterform/prisma';
import { toSql, type SqlDialect } from 'filterform/sql';

const WIDTH = 48;

/** As JavaScript, since a filter may hold dates and patterns. What is short stays on one line. */
function print(value: unknown, indent = ''): string {
  if (value instanceof Date) return `new Date(${JSON.stringify(value)})`;
  if (value instanceof RegExp) return String(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (!value || typeof value !== 'object') return JSON.stringify(value);
  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const parts = Object.entries(value).map(
    ([key, item]) => (isList ? '' : `${JSON.stringify(key)}: `) + print(item, inner),
  );
  const [open, close] = isList ? '[]' : '{}';
  const line = isList || !parts.length ? parts.join(', ') : ` ${parts.join(', ')} `;
  const fits = !line.includes('\n') && indent.length + line.length <= WIDTH;
  return fits ? `${open}${line}${close}` : `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${close}`;
}

interface Target {
  readonly name: string;
  /** The function that writes it. */
  readonly call: string;
  readonly write: (query: Query, context: Context) => Result<unknown>;
}

function sql(name: string, dialect: SqlDialect): Target {
  function write(query: Query, context: Context): Result<string> {
    const result = toSql(query, { ...context, dialect });
    if (!result.ok) return result;
    const { sql: text, parameters } = result.value;
    const values = parameters.map((value, index) => `\n-- ${index + 1}: ${print(value).replace(/\n */g, ' ')}`);
    return { ok: true, value: text + values.join('') };
  }
  return { name, call: 'toSql', write };
}

export const TARGETS: readonly Target[] = [
  { name: 'Filter text', call: 'toFilterText', write: toFilterText },
  {
    name: 'Ash expression',
    call: 'toFilterText',
    write: (query, context) => toFilterText(query, { ...context, dialect: 'ash' }),
  },
  { name: 'Ash filter map', call: 'toFilterMap', write: toFilterMap },
  sql('PostgreSQL', 'postgres'),
  sql('SQLite', 'sqlite'),
  sql('MySQL', 'mysql'),
  { name: 'Prisma', call: 'toPrismaWhere', write: toPrismaWhere },
  { name: 'MongoDB', call: 'toMongoFilter', write: toMongoFilter },
  { name: 'OpenSearch', call: 'toOpenSearchQuery', write: toOpenSearchQuery },
];

/** What a target writes, or why it refuses. */
export function outputOf({ write }: Target, query: Query, context: Context): { text: string; refused: boolean } {
  const result = write(query, context);
  if (!result.ok) return { text: result.errors.map(({ message }) => message).join('\n'), refused: true };
  return { text: typeof result.value === 'string' ? result.value : print(result.value), refused: false };
}
