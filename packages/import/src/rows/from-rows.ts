// Imports sample rows: each list of records becomes a resource.

import { fail, isList } from '@filterform/core/internal';
import type { Definitions, RelationshipDefinition } from 'filterform';
import { at, isName, readNamed, runImport, skip, type ImportResult, type ImportSite } from '../build/import';
import { falseUnless, toResource } from '../build/resource';
import { toJson } from '../input/json';
import type { RawObject } from '../input/shape';
import { columnsOf, inferType, isPlain, MIN_SAMPLE_SIZE } from './infer-type';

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
    (values, inner) => {
      const type = inferType(values, inner);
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

/**
 * Definitions from sample rows: a list, which becomes the resource `name`, or lists keyed by resource name.
 * A value's look decides its type only where no row contradicts it and nothing would be lost: `"00123"` is text.
 */
export function fromRows(rows: unknown, { name = 'row' }: { readonly name?: string } = {}): ImportResult {
  return runImport((site) => {
    const given = toJson(rows);
    if (!isList(given) && !isPlain(given))
      fail('invalid_value', 'Rows are a list of objects. Give some, such as [{"id": 1}].');
    const tables = isList(given) ? [[name, given] as const] : Object.entries(given);
    const taken = new Set(tables.map(([key]) => key));
    const read = readNamed(site, tables, (table, inner, key) => {
      if (!isList(table) || !table.length) return skip(inner, 'It is not a list with some rows in it.');
      const stray = table.findIndex((row) => !isPlain(row));
      if (stray >= 0) return skip(inner, `Row ${stray + 1} is not an object.`);
      const definitions = readTable(key, table as RawObject[], inner, taken);
      const isBlank = Object.values(definitions).every(({ attributes }) => !Object.keys(attributes).length);
      return isBlank ? skip(inner, 'None of its fields has a usable type.') : definitions;
    });
    return Object.fromEntries(Object.values(read).flatMap((definitions) => Object.entries(definitions)));
  });
}
