// Definitions from the exports of a Drizzle schema file.
import { attempt, fail, failUnknown, isRecord, quote } from '@filterform/core/internal';
import type { ImportResult, Skipped } from 'filterform/backend';
import { assertOptions, toDefinitions, type TableChoices } from '../definitions';
import type { Column, Link, Table, Timestamps } from '../table';
import { keysOf } from './constraints';
import { drizzleField, isKnownTable } from './fields';
import { columnsOf, isTable, kindOf, member, type DrizzleTable } from './parts';
import { isRelatedTable, relationsIn, toLink, type Relation } from './relations';

/** The options of `fromDrizzle`. */
export interface DrizzleOptions {
  /** By the name that a table is exported under: the keys of the columns that users may see. `'*'` alone is every table. */
  readonly tables: TableChoices;
  /** What you give to `drizzle()`, before 1.0. The tables themselves do not know it. */
  readonly casing?: 'snake_case' | 'camelCase';
  /** What a date and time with no zone is. The default is `'utc'`, but `'naive'` for a column with `mode: 'string'`. */
  readonly timestamps?: Timestamps;
}

/** The name that Drizzle gives to a column that has none of its own. */
function inCasing(key: string, casing: DrizzleOptions['casing']): string {
  if (!casing) return key;
  const words = key
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replace(/([A-Z])([A-Z][a-z])/g, '$1 $2')
    .replace(/([A-Z])(\d)/g, '$1 $2')
    .split(/[^A-Za-z\d]+/)
    .filter(Boolean);
  if (casing === 'snake_case') return words.join('_').toLowerCase();
  return words
    .map((word, index) => (index ? word.charAt(0).toUpperCase() + word.slice(1) : word.toLowerCase()))
    .join('');
}

/** The exports, with those of `defineRelations` and other plain groups of tables among them. */
function partsOf(schema: object): [string, unknown][] {
  const top = Object.entries(schema);
  const isGroup = (value: unknown): value is object => isRecord(value) && !kindOf(value) && !isRelatedTable(value);
  return [...top, ...top.flatMap(([, value]) => (isGroup(value) ? Object.entries(value) : []))];
}

function tablesIn(parts: readonly [string, unknown][]): Map<string, DrizzleTable> {
  const tables = new Map<string, DrizzleTable>();
  for (const [name, part] of parts) {
    const table = isRelatedTable(part) ? part.table : part;
    if (isTable(table) && !tables.has(name) && ![...tables.values()].includes(table)) tables.set(name, table);
  }
  return tables;
}

interface Reader extends DrizzleOptions {
  readonly relations: readonly Relation[];
  readonly notes: Skipped[];
}

function readLinks({ relations, notes }: Reader, name: string, table: DrizzleTable): Link[] {
  const links: Link[] = [];
  for (const relation of relations.filter(({ source }) => source === table)) {
    const link = toLink(relation, relations);
    if (typeof link === 'string') notes.push({ path: `${name}.${relation.name}`, reason: link });
    else links.push(link);
  }
  return links;
}

function readTable(reader: Reader, name: string, table: DrizzleTable): Table {
  const kind = kindOf(table);
  if (!isKnownTable(kind))
    fail('unsupported', `${quote(name)} is not a PostgreSQL, MySQL or SQLite table. Leave it out.`);
  const { primaryKey, unique, foreignKeys } = keysOf(table);
  const columns = columnsOf(table).map(([key, column]): Column => {
    const stored = column.keyAsName ? inCasing(column.name, reader.casing) : column.name;
    return {
      name: key,
      storedAs: stored === key ? undefined : stored,
      typeName: column.getSQLType(),
      field: drizzleField(kind, column, reader.timestamps),
      required: column.notNull,
      unique: unique.has(key),
    };
  });
  const storedAs = [member<string>(table, 'Schema'), member<string>(table, 'Name')].filter(Boolean).join('.');
  return { name, storedAs, id: table, primaryKey, columns, foreignKeys, links: readLinks(reader, name, table) };
}

/** A wrong guess would fail only at the first query, so it is said now. */
function noteCasing({ notes }: Reader, tables: readonly (readonly [string, DrizzleTable])[]): void {
  const [path] = tables.flatMap(([name, table]) =>
    columnsOf(table)
      .filter(([, column]) => column.keyAsName && column.dimensions === undefined && /[A-Z]/.test(column.name))
      .map(([key]) => `${name}.${key}`),
  );
  const reason =
    'It and others like it are taken to be stored under their keys. If drizzle() has a casing, give it too.';
  if (path !== undefined) notes.push({ path, reason });
}

/**
 * Definitions for `defineSchema` from a Drizzle schema, of 0.45 or 1.0: the chosen columns under their keys, the
 * declared relations, and a relationship each way for every other foreign key.
 *
 * @example
 * import { integer, pgTable, text } from 'drizzle-orm/pg-core';
 *
 * const users = pgTable('users', { id: integer().primaryKey(), name: text() });
 * const schema = defineSchema(unwrap(fromDrizzle({ users }, { tables: { users: '*' } })));
 */
export function fromDrizzle(schema: object, options: DrizzleOptions): ImportResult {
  const notes: Skipped[] = [];
  const read = attempt(() => {
    // Without types, the options may be missing altogether.
    assertOptions(options?.tables, options?.timestamps);
    const { tables: choices, casing } = options;
    if (![undefined, 'snake_case', 'camelCase'].includes(casing))
      fail('invalid_argument', `${quote(casing)} is not a casing. Give "snake_case" or "camelCase".`, {
        culprit: casing,
      });
    const parts = isRecord(schema) && !isTable(schema) ? partsOf(schema) : [];
    const tables = tablesIn(parts);
    if (!tables.size) fail('not_found', 'No Drizzle table is among these. Give the exports of the file that has them.');

    const relations = [...new Set(parts.map(([, part]) => part))].flatMap(relationsIn);
    const reader = { ...options, relations, notes };
    const known = [...tables.keys()];
    const chosen = (choices === '*' ? known : Object.keys(choices)).map(
      (name) => [name, tables.get(name) ?? failUnknown('not_found', 'table', name, known)] as const,
    );
    if (!casing) noteCasing(reader, chosen);
    for (const [path, part] of choices === '*' ? parts : [])
      if (member(part, 'IsDrizzleView')) notes.push({ path, reason: 'It is a view. Read it with fromDatabase.' });
    return chosen.map(([name, table]) => readTable(reader, name, table));
  });
  return read.ok ? toDefinitions(read.value, options.tables, notes) : read;
}
