// The command's options and its help.

import { parseArgs } from 'node:util';
import type { ColumnChoice } from 'filterform/backend';
import { FORMATS, type ImportOptions } from '../import-schema';
import { shown } from './credentials';

export const HELP = `Usage: filterform schema <file, folder, URL or -> [options]

Writes a filterform schema from what you have: a Prisma or Drizzle schema, a PostgreSQL,
MySQL or SQLite database, an OpenAPI document, a GraphQL schema or endpoint, Ash's manifest,
a JSON Schema, react-querybuilder's fields, or rows in CSV or JSON. Columns that look like
secrets are not shown. What was skipped or assumed is listed on standard error.

Options:
  -o, --out <file>         Write here instead of to standard output
      --json               Write JSON instead of TypeScript (implied by --out *.json)
  -f, --format <format>    Do not detect it: ${FORMATS.join(', ')}
      --name <name>        The resource's name, for rows, CSV, JSON Schema and field lists
      --overrides <file>   Labels, types and the like to merge in, in JSON or YAML
  -H, --header <header>    Send "Name: value" with a URL. May be repeated
  -q, --quiet              Print errors only
  -h, --help               Show this help

For Prisma, Drizzle and databases:
  -t, --tables <a,b>       The tables or models to show, or "*". A database needs this or --columns
  -c, --columns <t=a,b>    Show table t with exactly these columns. May be repeated
      --timestamps <kind>  What a date and time with no zone is: naive or utc
      --casing <casing>    What drizzle() is given: snake_case or camelCase

For CSV:
      --delimiter <char>   Do not detect it. Write "tab" for a tab
      --decimal <mark>     The decimal mark: . or ,
      --date-order <order> Whether 01/02/2031 is dmy or mdy

Exit codes: 0 written, 1 the input or output failed, 2 the command was used wrongly.

Examples:
  filterform schema prisma/schema.prisma --tables Order,Customer --out src/filters.ts
  filterform schema src/db/schema.ts --casing snake_case --out src/filters.ts
  filterform schema "$DATABASE_URL" --tables orders --columns users=id,name
  filterform schema orders.csv --name order --json
`;

export class UsageError extends Error {}

export interface Command extends ImportOptions {
  readonly source: string;
  readonly out?: string;
  readonly json: boolean;
  readonly timestamps?: 'naive' | 'utc';
  readonly casing?: 'snake_case' | 'camelCase';
  readonly overrides?: string;
  readonly headers: Headers;
  readonly quiet: boolean;
}

const OPTIONS = {
  out: { type: 'string', short: 'o' },
  json: { type: 'boolean' },
  format: { type: 'string', short: 'f' },
  name: { type: 'string' },
  overrides: { type: 'string' },
  header: { type: 'string', short: 'H', multiple: true },
  tables: { type: 'string', short: 't', multiple: true },
  columns: { type: 'string', short: 'c', multiple: true },
  timestamps: { type: 'string' },
  casing: { type: 'string' },
  delimiter: { type: 'string' },
  decimal: { type: 'string' },
  'date-order': { type: 'string' },
  quiet: { type: 'boolean', short: 'q' },
  help: { type: 'boolean', short: 'h' },
} as const;

function orUsage<T>(work: () => T, explain: (message: string) => string): T {
  try {
    return work();
  } catch (error) {
    throw new UsageError(explain((error as Error).message));
  }
}

function oneOf<Word extends string>(what: string, given: string | undefined, known: readonly Word[]): Word | undefined {
  const word = known.find((each) => each === given);
  if (given === undefined || word) return word;
  throw new UsageError(`There is no ${what} "${shown(given)}". Use one of: ${known.join(', ')}.`);
}

const namesIn = (list: string): string[] => list.split(',').flatMap((name) => name.trim() || []);

function readTables(tables: readonly string[] = [], columns: readonly string[] = []): Command['tables'] {
  const names = tables.flatMap(namesIn);
  if (names.includes('*')) {
    if (columns.length) throw new UsageError('With --columns, name the other tables in place of "*".');
    return '*';
  }
  const listed = columns.map((given): [string, ColumnChoice] => {
    const [, table, list] = /^([^=]+)=(.+)$/s.exec(given) ?? [];
    if (!table || !list) throw new UsageError('Write --columns as table=column,column.');
    return [table.trim(), namesIn(list)];
  });
  const choices = [...names.map((name): [string, ColumnChoice] => [name, '*']), ...listed];
  if (tables.length && !choices.length) throw new UsageError('--tables names no table.');
  return choices.length ? Object.fromEntries(choices) : undefined;
}

/** Undefined when help was asked for. */
export function readArguments(args: string[]): Command | undefined {
  const { values, positionals } = orUsage(
    () => parseArgs({ args, options: OPTIONS, allowPositionals: true }),
    (message) => message.replace(/\.\s.*|$/s, '.'),
  );
  const [command, source, extra] = positionals;
  if (values.help || command === 'help') return undefined;
  if (command !== 'schema')
    throw new UsageError(
      `${command ? `There is no command "${shown(command)}"` : 'Give a command'}. The only one is "schema".`,
    );
  // An environment variable that is not set arrives as empty text.
  if (!source) throw new UsageError('Give a file, a URL, or - for standard input.');
  if (extra !== undefined)
    throw new UsageError(`Give one input, not also "${shown(extra)}". To name the output, use --out.`);
  const headers = orUsage(
    () => new Headers(values.header?.map((header) => /^([^:]+):(.*)$/s.exec(header)?.slice(1) as [string, string])),
    () => 'Write each header as "Name: value".',
  );
  const { out, name, overrides, quiet = false } = values;
  return {
    ...{ source, out, name, overrides, headers, quiet },
    json: values.json ?? /\.json$/i.test(out ?? ''),
    format: oneOf('format', values.format, FORMATS),
    tables: readTables(values.tables, values.columns),
    timestamps: oneOf('kind of timestamps', values.timestamps, ['naive', 'utc']),
    casing: oneOf('casing', values.casing, ['snake_case', 'camelCase']),
    delimiter: ['tab', '\\t'].includes(values.delimiter ?? '') ? '\t' : values.delimiter,
    decimal: oneOf('decimal mark', values.decimal, ['.', ',']),
    dateOrder: oneOf('date order', values['date-order'], ['dmy', 'mdy']),
  };
}
