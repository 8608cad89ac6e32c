// Reads a JSON:API reply as plain tables, one for each type in it.

import { isList } from '@filterform/core/internal';
import type { RelationshipDefinition } from 'filterform';
import { asList, asRecord, dig, type RawObject } from '../input/shape';
import { isPlain } from './infer-type';

export const JSON_API_MEMBERS: ReadonlySet<string> = new Set('type id attributes relationships links meta'.split(' '));

const isResourceObject = (value: unknown): value is RawObject =>
  isPlain(value) &&
  typeof value.type === 'string' &&
  isPlain(value.attributes) &&
  Object.keys(value).every((key) => JSON_API_MEMBERS.has(key));

export interface Reply {
  /** The type that was asked for comes first. */
  readonly tables: Map<string, RawObject[]>;
  /** By table. */
  readonly relationships: Map<string, Record<string, RelationshipDefinition>>;
}

const linkagesOf = (record: RawObject): [string, unknown][] =>
  Object.entries(asRecord(record.relationships)).map(([name, link]) => [name, dig(link, 'data')]);

/** A related record becomes `<name>_id`, and several become `<name>_ids`. */
function toRow(record: RawObject): RawObject {
  const keys = linkagesOf(record).flatMap(([name, linkage]): [string, unknown][] => {
    if (isList(linkage)) return [[`${name}_ids`, linkage.map((item) => dig(item, 'id'))]];
    return isPlain(linkage) ? [[`${name}_id`, linkage.id]] : [];
  });
  return { id: record.id, ...Object.fromEntries(keys), ...asRecord(record.attributes) };
}

/** Undefined for any other document. `name` takes the place of the type that was asked for. */
export function readJsonApi(document: unknown, name?: string): Reply | undefined {
  const data: unknown[] = [dig(document, 'data')].flat();
  if (!data.length || !data.every(isResourceObject)) return undefined;
  const nameOf = (type: unknown): string => (type === data[0]?.type ? name : undefined) ?? String(type);
  const records = [...data, ...asList(dig(document, 'included')).filter(isResourceObject)];
  const tables = new Map(records.map(({ type }): [string, RawObject[]] => [nameOf(type), []]));
  const relationships: Reply['relationships'] = new Map();
  for (const record of records) {
    const table = nameOf(record.type);
    tables.get(table)?.push(toRow(record));
    for (const [key, linkage] of linkagesOf(record)) {
      const destination = nameOf(dig(linkage, 'type'));
      if (isPlain(linkage) && tables.has(destination))
        relationships.set(table, { ...relationships.get(table), [key]: { type: 'belongs_to', destination } });
    }
  }
  return { tables, relationships };
}
