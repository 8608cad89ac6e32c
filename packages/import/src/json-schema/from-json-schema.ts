// Imports a JSON Schema: decides which of its objects are resources, and links them.

import { fail, isRecord } from '@filterform/core/internal';
import type { RelationshipDefinition, ResourceDefinition } from 'filterform';
import { readNamed, runImport, skip, type ImportResult, type ImportSite } from '../build/import';
import { relationshipType, snakeCase, toResource } from '../build/resource';
import { toJson } from '../input/json';
import { asRecord, asText, dig } from '../input/shape';
import { readProperties } from './read-type';
import { resolve, type Resolved } from './resolve';

const toName = (title: string): string =>
  snakeCase(title)
    .replace(/[^\p{L}\p{N}]+/gu, '_')
    .replace(/^_|_$/g, '');

/** Zod and other libraries that follow Standard JSON Schema can describe themselves. */
function describe(given: unknown): unknown {
  type Standard = { readonly '~standard'?: { readonly jsonSchema?: { output?(options: object): unknown } } } | null;
  try {
    const options = { target: 'draft-2020-12', libraryOptions: { unrepresentable: 'any' } };
    return (given as Standard | undefined)?.['~standard']?.jsonSchema?.output?.(options) ?? given;
  } catch (error) {
    return fail('unsupported', `This validator cannot describe itself as JSON Schema: ${(error as Error).message}`);
  }
}

/** The record that a schema describes, looking through a list of them. */
function recordOf(root: unknown, given: unknown): Resolved & { readonly many: boolean } {
  const outer = resolve(root, given);
  const many = outer.schema.type === 'array';
  return { ...(many ? resolve(root, outer.schema.items) : outer), many };
}

function readResource(
  root: unknown,
  { schema }: Resolved,
  names: ReadonlyMap<unknown, string>,
  site: ImportSite,
): ResourceDefinition {
  const properties = Object.entries(asRecord(schema.properties));
  const related = new Map(properties.filter(([, given]) => names.has(recordOf(root, given).origin)));
  const own = Object.fromEntries(properties.filter(([name]) => !related.has(name)));
  const attributes = readProperties(root, { ...schema, properties: own }, site);
  const relationships = readNamed(site, related, (given, _, name): RelationshipDefinition => {
    const { origin, many } = recordOf(root, given);
    return {
      type: relationshipType(name, many, attributes),
      destination: names.get(origin) ?? '',
      label: asText(dig(given, 'title')),
      description: asText(dig(given, 'description')),
    };
  });
  return toResource(site, {
    label: asText(schema.title),
    description: asText(schema.description),
    attributes,
    relationships,
  });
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
    const records = new Map<string, Resolved>();
    const names = new Map<unknown, string>();
    const add = (wanted: string, record: Resolved): void => {
      if (names.has(record.origin)) return;
      let name = wanted;
      for (let number = 2; records.has(name); number++) name = `${wanted}_${number}`;
      records.set(name, record);
      names.set(record.origin, name);
    };
    const hasTop = !!top.schema.properties;
    const title = asText(top.schema.title) ?? shared.find(([, given]) => given === top.origin)?.[0] ?? '';
    if (hasTop) add(options.name ?? (toName(title) || 'record'), top);
    if (top.choices.length)
      skip({ ...site, path: '#' }, 'The choices at the top are left out. Put a union under a property.');
    for (const [name, given] of shared) {
      const record = resolve(root, given);
      if (hasTop ? dig(record.schema, 'properties', 'id') : record.schema.properties)
        add(toName(name) || 'record', record);
    }
    if (!records.size && !top.choices.length) {
      fail('unsupported', 'This JSON Schema describes no object with "properties". Give the schema of one row.');
    }
    return readNamed(site, records, (record, inner) => readResource(root, record, names, inner));
  });
}
