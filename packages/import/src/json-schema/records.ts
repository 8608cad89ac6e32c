// Reads the objects of a JSON Schema that were chosen to be resources, and links them.

import type { Definitions, RelationshipDefinition, ResourceDefinition } from 'filterform';
import { readNamed, type ImportSite } from '../build/import';
import { relationshipType, toResource } from '../build/resource';
import { asRecord, asText, dig } from '../input/shape';
import { readProperties } from './read-type';
import { resolve, type Resolved } from './resolve';

/** The record that a schema describes, looking through a list of them. */
export function recordOf(root: unknown, given: unknown): Resolved & { readonly many: boolean } {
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

/** Each record once, under the first name that is wanted for it. Names that would clash are numbered. */
export function readRecords(
  root: unknown,
  wanted: readonly (readonly [string, Resolved])[],
  site: ImportSite,
): Definitions {
  const records = new Map<string, Resolved>();
  const names = new Map<unknown, string>();
  for (const [base, record] of wanted) {
    if (names.has(record.origin)) continue;
    let name = base;
    for (let number = 2; records.has(name); number++) name = `${base}_${number}`;
    records.set(name, record);
    names.set(record.origin, name);
  }
  return readNamed(site, records, (record, inner) => readResource(root, record, names, inner));
}
