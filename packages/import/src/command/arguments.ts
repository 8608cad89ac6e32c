// The command's options and its help.

import { parseArgs } from 'node:util';
import { FORMATS, type SchemaFormat } from '../import-schema';

export const HELP = `Usage: filterform schema <file, URL or -> [options]

Writes a filterform schema from what a back end already publishes: AshJsonApi's OpenAPI
document (JSON or YAML), AshGraphql's SDL, introspection or endpoint, Ash's manifest,
a JSON Schema, or sample rows in JSON. What was skipped is listed on standard error.

Options:
  -o, --out <file>        Write here instead of to standard output
      --json              Write JSON instead of TypeScript (implied by --out *.json)
  -f, --format <format>   Do not detect it: ${FORMATS.join(', ')}
      --name <name>       The resource's name, for rows and JSON Schema
      --overrides <file>  Labels, types and the like to merge in, in JSON or YAML
  -H, --header <header>   Send "Name: value" with a URL. May be repeated
  -q, --quiet             Print errors only
  -h, --help              Show this help

Exit codes: 0 written, 1 the input or output failed, 2 the command was used wrongly.

Examples:
  filterform schema http://localhost:4000/api/json/open_api --out src/schema.ts
  filterform schema priv/schema.graphql --json > schema.json
`;

export class UsageError extends Error {}

export interface Command {
  readonly source: string;
  readonly out?: string;
  readonly json: boolean;
  readonly format?: SchemaFormat;
  readonly name?: string;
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
      `${command ? `There is no command "${command}"` : 'Give a command'}. The only one is "schema".`,
    );
  if (source === undefined) throw new UsageError('Give a file, a URL, or - for standard input.');
  if (extra !== undefined) throw new UsageError(`Give one input, not also "${extra}". To name the output, use --out.`);
  const format = FORMATS.find((known) => known === values.format);
  if (values.format !== undefined && !format)
    throw new UsageError(`There is no format "${values.format}". Use one of: ${FORMATS.join(', ')}.`);
  const headers = orUsage(
    () => new Headers(values.header?.map((header) => /^([^:]+):(.*)$/s.exec(header)?.slice(1) as [string, string])),
    () => 'Write each header as "Name: value".',
  );
  const { out, name, overrides, quiet = false } = values;
  return { source, out, json: values.json ?? /\.json$/i.test(out ?? ''), format, name, overrides, headers, quiet };
}
