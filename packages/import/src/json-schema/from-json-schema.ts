// Imports a JSON Schema: decides which of its objects are resources.

import { fail, isRecord } from '@filterform/core/internal';
import { runImport, skip, type ImportResult } from '../build/import';
import { toName } from '../build/resource';
import { toJson } from '../input/json';
import { asRecord, asText, dig } from '../input/shape';
import { readRecords, recordOf } from './records';
import { resolve, type Resolved } from './resolve';

type ZodVisit = { readonly zodSchema: unknown; readonly jsonSchema: object };

/** What Zod cannot say in JSON Schema, by its own name for the type. */
const ZOD_TYPES = new Map<unknown, object>([
  ['date', { type: 'string', format: 'date-time' }],
  ['bigint', { type: 'integer' }],
]);

function describeZodType({ zodSchema, jsonSchema }: ZodVisit): void {
  const { _zod } = zodSchema as { readonly _zod?: { readonly def?: { readonly type?: string } } };
  Object.assign(jsonSchema, ZOD_TYPES.get(_zod?.def?.type));
}

/** Zod and other libraries that follow Standard JSON Schema can describe themselves. */
function describe(given: unknown): unknown {
  type Standard = { readonly '~standard'?: { readonly jsonSchema?: { output?(options: object): unknown } } } | null;
  try {
    const options = { target: 'draft-2020-12', libraryOptions: { unrepresentable: 'any', override: describeZodType } };
    return (given as Standard | undefined)?.['~standard']?.jsonSchema?.output?.(options) ?? given;
  } catch (error) {
    return fail('unsupported', `This validator cannot describe itself as JSON Schema: ${(error as Error).message}`);
  }
}

/**
 * Definitions from a JSON Schema, or from a validator that can give one, such as Zod's. The object at the top is a
 * resource, and so is each shared definition that has an `id`; other objects are embedded where they are used.
 */
export function fromJsonSchema(schema: unknown, options: { readonly name?: string } = {}): ImportResult {
  return runImport((site) => {
    const root = describe(toJson(schema));
    if (!isRecord(root)) fail('invalid_value', 'A JSON Schema is an object. Give the whole document.');
    const top = recordOf(root, root);
    const shared = Object.entries(asRecord(root.$defs ?? root.definitions ?? dig(root, 'components', 'schemas')));
    const records: [string, Resolved][] = [];
    const hasTop = !!top.schema.properties;
    const title = asText(top.schema.title) ?? shared.find(([, given]) => given === top.origin)?.[0] ?? '';
    if (hasTop) records.push([options.name ?? toName(title), top]);
    if (top.choices.length)
      skip({ ...site, path: '#' }, 'The choices at the top are left out. Put a union under a property.');
    for (const [name, given] of shared) {
      const record = resolve(root, given);
      if (hasTop ? dig(record.schema, 'properties', 'id') : record.schema.properties)
        records.push([toName(name), record]);
    }
    if (!records.length && !top.choices.length) {
      fail('unsupported', 'This JSON Schema describes no object with "properties". Give the schema of one row.');
    }
    return readRecords(root, records, site);
  });
}
