// Reads tables, columns and keys from SQLite's pragmas.
import { tableParts } from '../namespace';
import { sqliteField } from './sqlite-fields';
import type { Catalog, CatalogRequest, Column, Table } from './table';

interface ColumnRow {
  readonly name: string;
  readonly type: string;
  readonly required: number | bigint;
  /** Its place in the primary key, from 1. Otherwise 0. */
  readonly place: number | bigint;
}

const COLUMNS = `select name, type, "notnull" as required, pk as place from pragma_table_xinfo(?, ?) where hidden <> 1`;

const UNIQUE_COLUMNS = `select min(part.name) as name
  from pragma_index_list(?, ?) as owner, pragma_index_info(owner.name, ?) as part
  where owner."unique" and not owner.partial group by owner.name having count(*) = 1`;

/** A key that names no column refers to its parent's primary key. Names match in any case. */
const FOREIGN_KEYS = `select min(link."from") as name, min(link."table") as parent, min(there.name) as target
  from pragma_foreign_key_list(?, ?) as link, pragma_table_xinfo(link."table", ?) as there
  where coalesce(there.name = link."to" collate nocase, there.pk > 0)
  group by link.id having count(*) = 1 order by link.id desc`;

/** As seconds this is the year 5138, and as milliseconds 1973. */
const FIRST_MILLISECONDS = 1e11;

const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

async function readTable({ select, namespace, timestamps = 'utc' }: CatalogRequest, name: string): Promise<Table> {
  const parts = tableParts(name, namespace);
  const [schema = 'main', table = name] = parts.length === 2 ? parts : [];
  const idOf = (tableName: string): string => `${schema}.${tableName}`.toLowerCase();
  const isAttached = (await select('select 1 from pragma_database_list where name = ?', [schema])).length > 0;
  const rows = (isAttached ? await select(COLUMNS, [table, schema]) : []) as ColumnRow[];
  if (!rows.length) return { name, id: undefined, primaryKey: [], columns: [], foreignKeys: [] };

  const place = [table, schema, schema];
  const unique = (await select(UNIQUE_COLUMNS, place)) as { name: string }[];
  const keys = (await select(FOREIGN_KEYS, place)) as { name: string; parent: string; target: string }[];
  const primaryKey = rows
    .filter((row) => row.place > 0)
    .sort((a, b) => Number(a.place) - Number(b.place))
    .map((row) => row.name);

  /** The declared type does not say whether instants are text or numbers, so one stored value is asked. */
  async function withStorage(column: string, field: Column['field']): Promise<Column['field']> {
    if (field?.type !== 'utc_datetime' && field?.type !== 'naive_datetime') return field;
    const value = `stored.${quoted(column)}`;
    const [sample] = (await select(
      `select typeof(${value}) as kind, abs(${value}) >= ${FIRST_MILLISECONDS} as large
        from ${quoted(schema)}.${quoted(table)} as stored where ${value} is not null and ${value} <> 0 limit 1`,
      [],
    )) as { kind: string; large: number | bigint }[];
    if (sample?.kind !== 'integer') return field;
    return { type: 'utc_datetime', columnType: sample.large ? 'unix_milliseconds' : 'unix_seconds' };
  }

  const columns = rows.map(async (row): Promise<Column> => {
    const isWholeKey = primaryKey.length === 1 && row.place > 0;
    return {
      name: row.name,
      typeName: row.type || 'any',
      field: await withStorage(row.name, sqliteField(row.type, timestamps)),
      // Of all primary keys, only the row's own number cannot be null.
      required: row.required > 0 || (isWholeKey && row.type.toLowerCase() === 'integer'),
      unique: isWholeKey || unique.some((index) => index.name === row.name),
    };
  });
  return {
    name,
    id: idOf(table),
    primaryKey,
    columns: await Promise.all(columns),
    foreignKeys: keys.map((key) => ({ column: key.name, table: idOf(key.parent), references: key.target })),
  };
}

export const sqliteCatalog: Catalog = {
  async list({ select, namespace = 'main' }) {
    const sql = `select name from pragma_table_list
      where schema = ? and type in ('table', 'view') and name not glob 'sqlite_*' order by name`;
    return ((await select(sql, [namespace])) as { name: string }[]).map(({ name }) => name);
  },
  read: (request, names) => Promise.all(names.map((name) => readTable(request, name))),
};
