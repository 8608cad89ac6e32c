// Reads tables, columns and keys from the information schema of MySQL or MariaDB.
import { tableParts } from '../namespace';
import { mysqlField } from './mysql-fields';
import type { Catalog, CatalogRequest, Select, Table } from './table';

/** Drivers give these as text, bytes, numbers or bigints, by their settings. Nil becomes empty text. */
async function selectTexts<Key extends string>(
  select: Select,
  sql: string,
  parameters: readonly unknown[],
): Promise<Record<Key, string>[]> {
  const rows = (await select(sql, parameters)) as Record<Key, { toString(): string } | null>[];
  const toTexts = (row: (typeof rows)[number]): [string, string][] =>
    (Object.keys(row) as Key[]).map((key) => [key, row[key]?.toString() ?? '']);
  return rows.map((row) => Object.fromEntries(toTexts(row)) as Record<Key, string>);
}

const IN_SCHEMA = 'table_schema = coalesce(?, database())';
const OF_TABLE = `${IN_SCHEMA} and table_name = ?`;

const TABLE = `select concat(table_schema, '.', table_name) as id, version() as version,
    if(table_type = 'VIEW', '', table_comment) as comment
  from information_schema.tables where ${OF_TABLE}`;

const COLUMNS = `select column_name as name, column_type as type, is_nullable as nullable, column_comment as comment
  from information_schema.columns where ${OF_TABLE} order by ordinal_position`;

const UNIQUE_INDEXES = `select index_name as owner, column_name as name
  from information_schema.statistics where ${OF_TABLE} and non_unique = 0 order by seq_in_index`;

const FOREIGN_KEYS = `select min(column_name) as name, min(referenced_column_name) as target,
    min(concat(referenced_table_schema, '.', referenced_table_name)) as parent
  from information_schema.key_column_usage where ${OF_TABLE} and referenced_table_name is not null
  group by constraint_name having count(*) = 1 order by name`;

/** MariaDB's JSON is text with a check, and the check is named for its column. */
const JSON_CHECKS = `select constraint_name as name from information_schema.check_constraints
  where constraint_schema = coalesce(?, database()) and table_name = ? and check_clause like 'json_valid(%'`;

async function readTable({ select, namespace, timestamps = 'naive' }: CatalogRequest, name: string): Promise<Table> {
  const parts = tableParts(name, namespace);
  const place = parts.length === 2 ? parts : [null, name];
  const [table] = await selectTexts<'id' | 'version' | 'comment'>(select, TABLE, place);
  if (!table) return { name, id: undefined, primaryKey: [], columns: [], foreignKeys: [] };

  const columns = await selectTexts<'name' | 'type' | 'nullable' | 'comment'>(select, COLUMNS, place);
  const indexed = await selectTexts<'owner' | 'name'>(select, UNIQUE_INDEXES, place);
  const keys = await selectTexts<'name' | 'parent' | 'target'>(select, FOREIGN_KEYS, place);
  const checked = table.version.includes('MariaDB') ? await selectTexts<'name'>(select, JSON_CHECKS, place) : [];
  const columnsOf = (index: string): string[] =>
    indexed.filter(({ owner }) => owner === index).map((part) => part.name);
  return {
    name,
    id: table.id,
    comment: table.comment || undefined,
    primaryKey: columnsOf('PRIMARY'),
    columns: columns.map((column) => ({
      name: column.name,
      typeName: column.type,
      field: mysqlField(checked.some((check) => check.name === column.name) ? 'json' : column.type, timestamps),
      required: column.nullable === 'NO',
      unique: indexed.some((part) => part.name === column.name && columnsOf(part.owner).length === 1),
      comment: column.comment || undefined,
    })),
    foreignKeys: keys.map((key) => ({ column: key.name, table: key.parent, references: key.target })),
  };
}

export const mysqlCatalog: Catalog = {
  async list({ select, namespace = null }) {
    const sql = `select table_name as name from information_schema.tables where ${IN_SCHEMA} order by name`;
    return (await selectTexts<'name'>(select, sql, [namespace])).map(({ name }) => name);
  },
  read: (request, names) => Promise.all(names.map((name) => readTable(request, name))),
};
