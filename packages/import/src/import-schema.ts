// Tells which format a document is in, and hands it to that format's importer.

import { attempt, fail, failUnknown, isList, isRecord } from '@filterform/core/internal';
import type { ColumnChoice } from 'filterform/backend';
import { fromPrisma } from 'filterform/prisma';
import type { ImportResult, Tables } from './build/import';
import { fromCsv, type CsvOptions } from './csv/from-csv';
import { looksLikeCsv } from './csv/records';
import { fromGraphql } from './graphql/from-graphql';
import { toDocument } from './input/document';
import { looksLikeJson } from './input/json';
import { dig } from './input/shape';
import { isEncoded, toSheetText, toText } from './input/text';
import { fromJsonSchema } from './json-schema/from-json-schema';
import { fromAshManifest } from './manifest';
import { fromOpenApi } from './open-api/from-open-api';
import { fromQueryBuilderFields, looksLikeFields } from './query-builder/fields';
import { holdsRows, tablesIn } from './rows/envelope';
import { wrapperOf } from './rows/extended-json';
import { fromRows } from './rows/from-rows';
import { readJsonApi } from './rows/json-api';

/** The formats that `importSchema` reads. */
export type SchemaFormat =
  'openapi' | 'graphql' | 'manifest' | 'json-schema' | 'rows' | 'csv' | 'prisma' | 'querybuilder';

/** The options of `importSchema`. Each format takes those that apply to it. */
export interface ImportOptions extends CsvOptions {
  /** By default it is detected. */
  readonly format?: SchemaFormat;
  /** For a Prisma schema: by model, the fields that users may see. The default is every model, without its secrets. */
  readonly tables?: Readonly<Record<string, ColumnChoice>> | '*';
}

const IMPORTERS: Record<SchemaFormat, (input: unknown, options: ImportOptions) => ImportResult> = {
  openapi: fromOpenApi,
  graphql: fromGraphql,
  manifest: fromAshManifest,
  'json-schema': fromJsonSchema,
  rows: fromRows,
  csv: (input, options) => fromCsv(input as string, options),
  prisma: (text, { tables = '*' }) => fromPrisma(text as string, { models: tables }),
  querybuilder: fromQueryBuilderFields,
};

export const FORMATS = Object.keys(IMPORTERS) as readonly SchemaFormat[];

const KNOWN =
  'Give a Prisma schema, an OpenAPI document, a GraphQL schema, Ash’s manifest, a JSON Schema, or rows in JSON or CSV.';

const YAML_MARK = /^["']?(openapi|\$schema)["']?:/m;
/** Such as `type Post {`, at the start of a line. YAML would have a colon after the first word. */
const SDL_DEFINITION =
  /^[ \t]*(extend +)?(schema\s*[{@]|(type|input|enum|interface|union|scalar) +\w+\s*([{@=]|implements\b|$))/m;

/** Prisma's enums look like GraphQL's, so its other blocks tell. */
const PRISMA_BLOCK = /^[ \t]*(model|datasource|generator) +\w+\s*\{/m;
const SCRIPT_LINE = /^(import .* from ['"]|export const )/m;

/** The formats that are not JSON or YAML. */
function detectText(text: string): SchemaFormat | undefined {
  if (YAML_MARK.test(text)) return undefined;
  // A Prisma schema may open with a comment, as damaged JSON does.
  if (PRISMA_BLOCK.test(text)) return 'prisma';
  if (SCRIPT_LINE.test(text))
    fail(
      'unsupported',
      'This is source code. Give a Drizzle schema’s file to the command, or its exports to fromDrizzle.',
    );
  if (looksLikeJson(text)) return undefined;
  if (SDL_DEFINITION.test(text)) return 'graphql';
  return looksLikeCsv(text) ? 'csv' : undefined;
}

function detect(document: unknown): SchemaFormat {
  if (isList(document)) return looksLikeFields(document) ? 'querybuilder' : 'rows';
  if (!isRecord(document)) fail('unsupported', `This is not a schema or a table. ${KNOWN}`);
  const has = (...keys: string[]): boolean => keys.some((key) => Object.hasOwn(document, key));
  if (has('openapi', 'swagger')) return 'openapi';
  if (has('__schema') || dig(document, 'data', '__schema')) return 'graphql';
  if ((has('schema_version') && has('resources')) || (has('version') && has('actions'))) return 'manifest';
  if (
    has('$schema', '$defs', '$ref', '~standard') ||
    isRecord(document.properties ?? document.definitions ?? document.items)
  )
    return 'json-schema';
  // A reply with errors is a failed request, not a table of rows named "errors".
  if (isList(document.errors) && !document.data) {
    const [first] = document.errors;
    fail(
      'unsupported',
      `This is a server’s error reply (${JSON.stringify(dig(first, 'message') ?? dig(first, 'detail') ?? first)}). ${KNOWN}`,
    );
  }
  const hasRows =
    tablesIn(document).some(([, table]) => holdsRows(table)) || readJsonApi(document) || wrapperOf(document._id);
  return hasRows ? 'rows' : fail('unsupported', `The format is not known. ${KNOWN}`);
}

/** The format, and the input as its importer takes it. */
function prepare(input: unknown, given: SchemaFormat | undefined): [SchemaFormat, unknown] {
  if (given !== undefined && !FORMATS.includes(given)) failUnknown('invalid_argument', 'format', given, FORMATS);
  if (!isEncoded(input)) return [given ?? detect(input), input];
  // Only CSV may be in a legacy code page, so any other format is decoded again, strictly.
  const sheet = toSheetText(input);
  if (given !== 'csv' && /^\s*</.test(sheet.text))
    fail('unsupported', `This is an HTML or XML page, perhaps a sign-in page or an API browser. ${KNOWN}`);
  const format = given ?? detectText(sheet.text);
  if (format === 'csv') return [format, input];
  const text = sheet.isGuessed ? toText(input) : sheet.text;
  if (format === 'graphql' || format === 'prisma') return [format, text];
  const document = toDocument(text);
  return [format ?? detect(document), document];
}

/**
 * Imports a document of any known format, parsed or as text or bytes, and says which format it was. For CSV and for
 * rows in JSON the result has the `rows` too.
 *
 * @example
 * const result = importSchema(await file.arrayBuffer());
 * if (result.ok) console.log(result.format, result.value, result.rows);
 */
export function importSchema(
  input: unknown,
  options: ImportOptions = {},
): ImportResult & { readonly format?: SchemaFormat; readonly rows?: Tables } {
  const read = attempt(() => prepare(input, options.format));
  if (!read.ok) return read;
  const [format, document] = read.value;
  return { ...IMPORTERS[format](document, options), format };
}
