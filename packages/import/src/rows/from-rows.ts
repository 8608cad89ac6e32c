// Imports sample rows: each list of records becomes a resource.

import { fail, isList, mapValues, own } from '@filterform/core/internal';
import type { AttributeDefinition, Definitions, RelationshipDefinition, ResourceDefinition } from 'filterform';
import { at, isName, readNamed, runRowsImport, skip, type ImportSite, type RowsResult } from '../build/import';
import { falseUnless, toResource } from '../build/resource';
import { hideSecrets } from '../build/secrets';
import { toDefinition } from '../build/unions';
import { toJson } from '../input/json';
import { asRecord, type RawObject } from '../input/shape';
import { holdsRows, tablesIn } from './envelope';
import { withoutWrappers, wrapperOf } from './extended-json';
import { columnsOf, inferColumn, isPlain, MIN_SAMPLE_SIZE } from './infer-type';
import { readJsonApi, type Reply } from './json-api';

/** Lists of records that every row has become resources of their own, so that they can be filtered by. */
function readTable(
  name: string,
  rows: readonly RawObject[],
  site: ImportSite,
  taken: Set<string>,
  depth = 0,
): Definitions {
  const columns = [...columnsOf(rows)];
  const isRelated = ([key, values]: [string, unknown[]]): boolean =>
    depth < 3 &&
    isName(key) &&
    !taken.has(`${name}_${key}`) &&
    values.length === rows.length &&
    values.every((value) => isList(value) && value.every(isPlain)) &&
    values.some((value) => isList(value) && value.length);
  const related = new Map(columns.filter(isRelated));
  for (const key of related.keys()) taken.add(`${name}_${key}`);

  const attributes = readNamed(
    site,
    columns.filter(([key]) => !related.has(key)),
    (values, inner, key) => {
      const type = inferColumn(values, inner, key);
      return type && { ...type, allowNil: falseUnless(values.length < rows.length || rows.length < MIN_SAMPLE_SIZE) };
    },
  );
  const relationships = readNamed(site, related, (_, __, key): RelationshipDefinition => ({
    type: 'has_many',
    destination: `${name}_${key}`,
  }));
  const inner = [...related].flatMap(([key, values]) =>
    Object.entries(readTable(`${name}_${key}`, values.flat() as RawObject[], at(site, key), taken, depth + 1)),
  );
  return { [name]: toResource(site, { attributes, relationships }), ...Object.fromEntries(inner) };
}

/** `name` goes to the only list of rows. Several keep their own names. */
function namedTables(given: unknown, name: string | undefined): [string, unknown][] {
  if (isList(given) || wrapperOf(own(asRecord(given), '_id'))) return [[name ?? 'row', [given].flat()]];
  if (!isPlain(given)) fail('invalid_value', 'Rows are a list of objects. Give some, such as [{"id": 1}].');
  const tables = tablesIn(given);
  const [only, other] = tables.filter(([, table]) => holdsRows(table));
  if (name === undefined || !only || other) return tables;
  return [[name, only[1]], ...tables.filter((table) => table !== only && table[0] !== name)];
}

/** What a document's wrappers say, and its bare values would not: which field is the key, and which are decimals. */
function withWrapperTypes(resource: ResourceDefinition, documents: readonly RawObject[]): ResourceDefinition {
  const columns = columnsOf(documents);
  const attributes = Object.entries(resource.attributes).map(([name, given]): [string, AttributeDefinition] => {
    const isAll = (wrapper: string): boolean => !!columns.get(name)?.every((value) => wrapperOf(value) === wrapper);
    const { allowNil } = toDefinition(given);
    const id = isAll('$oid') ? { type: 'string', columnType: 'objectId', allowNil } : undefined;
    const decimal = isAll('$numberDecimal') ? { type: 'decimal', allowNil } : undefined;
    return [name, { ...(id ?? decimal ?? toDefinition(given)), primaryKey: name === '_id' || undefined }];
  });
  return { ...resource, attributes: Object.fromEntries(attributes) };
}

/** A key and the `id` that it points at must be of one type, whatever their samples look like. */
function withLinks(definitions: Definitions, { relationships }: Reply): Definitions {
  return mapValues(definitions, (resource, name) => {
    const links = Object.entries(relationships.get(name) ?? {}).flatMap(([key, link]) => {
      const id = own(definitions, link.destination)?.attributes.id;
      const isFree = isName(key) && !Object.hasOwn(resource.attributes, key);
      return id && isFree ? [{ key, link, type: toDefinition(id).type }] : [];
    });
    if (!links.length) return resource;
    return {
      ...resource,
      attributes: {
        ...resource.attributes,
        ...Object.fromEntries(links.map(({ key, type }) => [`${key}_id`, { type }])),
      },
      relationships: { ...resource.relationships, ...Object.fromEntries(links.map(({ key, link }) => [key, link])) },
    };
  });
}

function readList(
  name: string,
  table: unknown,
  site: ImportSite,
  taken: Set<string>,
): { definitions: Definitions; rows: readonly RawObject[] } | undefined {
  if (!isList(table) || !table.length) return skip(site, 'It is not a list with some rows in it.');
  if (!table.every(isPlain)) return skip(site, `Row ${table.findIndex((row) => !isPlain(row)) + 1} is not an object.`);
  const isExport = table.some((row) => Object.values(row).some(wrapperOf));
  const rows = isExport ? (withoutWrappers(table) as RawObject[]) : table;
  const definitions = readTable(name, rows, site, taken);
  if (Object.values(definitions).every(({ attributes }) => !Object.keys(attributes).length))
    return skip(site, 'None of its fields has a usable type.');
  if (!isExport) return { definitions, rows };
  // An export is the database's own content, which no API has chosen to show.
  const typed = mapValues(definitions, (resource, key) =>
    key === name ? withWrapperTypes(resource, table) : resource,
  );
  return { definitions: hideSecrets(typed, { ...site, path: '' }), rows };
}

/**
 * Definitions from sample rows, and the rows themselves: a list, which becomes the resource `name`, or lists keyed by
 * resource name. An API's envelope, a JSON:API reply and mongoexport's wrappers are taken off.
 * A value's look decides its type only where no row contradicts it and nothing would be lost: `"00123"` is text.
 */
export function fromRows(rows: unknown, { name }: { readonly name?: string } = {}): RowsResult {
  return runRowsImport((site) => {
    const given = toJson(rows);
    const reply = readJsonApi(given, name);
    const tables = reply ? [...reply.tables] : namedTables(given, name);
    const taken = new Set(tables.map(([key]) => key));
    const read = readNamed(site, tables, (table, inner, key) => readList(key, table, inner, taken));
    const definitions = Object.fromEntries(Object.values(read).flatMap((list) => Object.entries(list.definitions)));
    return {
      definitions: reply ? withLinks(definitions, reply) : definitions,
      rows: mapValues(read, (list) => list.rows),
    };
  });
}
