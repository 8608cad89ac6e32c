// Tells which format a document is in, and hands it to that format's importer.

import { attempt, fail, isList, isRecord } from '@filterform/core/internal';
import type { ImportResult } from './build/import';
import { fromGraphql } from './graphql/from-graphql';
import { toDocument } from './input/document';
import { looksLikeJson } from './input/json';
import { dig } from './input/shape';
import { isEncoded, toText } from './input/text';
import { fromJsonSchema } from './json-schema/from-json-schema';
import { fromAshManifest } from './manifest';
import { fromOpenApi } from './open-api/from-open-api';
import { fromRows } from './rows/from-rows';

const IMPORTERS = {
  openapi: fromOpenApi,
  graphql: fromGraphql,
  manifest: fromAshManifest,
  'json-schema': fromJsonSchema,
  rows: fromRows,
};

export type SchemaFormat = keyof typeof IMPORTERS;

export const FORMATS: readonly SchemaFormat[] = ['openapi', 'graphql', 'manifest', 'json-schema', 'rows'];

const KNOWN = 'Give an OpenAPI document, a GraphQL schema, Ash’s manifest, a JSON Schema or rows in JSON.';

const YAML_MARK = /^["']?(openapi|\$schema)["']?:/m;
/** Such as `type Post {`, at the start of a line. YAML would have a colon after the first word. */
const SDL_DEFINITION =
  /^[ \t]*(extend +)?(schema\s*[{@]|(type|input|enum|interface|union|scalar) +\w+\s*([{@=]|implements\b|$))/m;

function looksLikeSdl(text: string): boolean {
  return !looksLikeJson(text) && !YAML_MARK.test(text) && SDL_DEFINITION.test(text);
}

function detect(document: unknown): SchemaFormat {
  if (isList(document)) return 'rows';
  if (!isRecord(document)) fail('unsupported', `This is not JSON, YAML or GraphQL that describes anything. ${KNOWN}`);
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
  return Object.values(document).some((value) => isList(value) && value.some(isRecord))
    ? 'rows'
    : fail('unsupported', `The format is not known. ${KNOWN}`);
}

/** Imports a document of any known format, parsed or as text or bytes, and says which format it was. */
export function importSchema(
  input: unknown,
  options: { readonly format?: SchemaFormat; readonly name?: string } = {},
): ImportResult & { readonly format?: SchemaFormat } {
  const read = attempt((): [SchemaFormat, unknown] => {
    const text = isEncoded(input) ? toText(input) : undefined;
    if (text !== undefined && /^\s*</.test(text))
      fail('unsupported', `This is an HTML or XML page, perhaps a sign-in page or an API browser. ${KNOWN}`);
    if (text !== undefined && (options.format ? options.format === 'graphql' : looksLikeSdl(text)))
      return ['graphql', text];
    const document = toDocument(text ?? input);
    return [options.format ?? detect(document), document];
  });
  if (!read.ok) return read;
  const [format, document] = read.value;
  return { ...IMPORTERS[format](document, options), format };
}
