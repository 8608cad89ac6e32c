// Reads tables, columns and keys from PostgreSQL's catalog, in one statement.
import type { Kysely } from 'kysely';
import { parameter, sql } from './fragment';
import { namespaceOf, tableParts } from './namespace';
import { selectJson } from './source/run';

export interface CatalogColumn {
  readonly name: string;
  /** Of the column, or of its items, with domains resolved. */
  readonly type: string;
  readonly isArray: boolean;
  readonly required: boolean;
  readonly values: readonly string[] | null;
  readonly comment: string | null;
  /** Whether a unique index covers this column alone. */
  readonly unique: boolean;
}

export interface ForeignKey {
  readonly column: string;
  /** The `id` of a table. */
  readonly table: number;
  readonly references: string;
}

export interface CatalogTable {
  /** As it was asked for. */
  readonly name: string;
  /** Nil when there is no such table. */
  readonly id: number | null;
  readonly comment: string | null;
  readonly primaryKey: readonly string[];
  readonly columns: readonly CatalogColumn[];
  /** Those of one column, on the table or on any of its partitions. */
  readonly foreignKeys: readonly ForeignKey[];
}

/** What PostgreSQL's catalog says of these tables or views, in the same order. */
export async function readCatalog(database: Kysely<unknown>, names: readonly string[]): Promise<CatalogTable[]> {
  const namespace = namespaceOf(database);
  const quoted = names.map((name) => {
    const parts = tableParts(name, namespace);
    // PostgreSQL raises on a name that is not of the form table or schema.table.
    return parts.length > 2 || parts.includes('')
      ? null
      : parts.map((part) => `"${part.replaceAll('"', '""')}"`).join('.');
  });
  const columns = sql`
    select json_build_object(
      'name', a.attname, 'type', base.typname, 'isArray', base.is_array, 'required', a.attnotnull,
      'values', (select json_agg(enumlabel order by enumsortorder) from pg_enum where enumtypid = base.oid),
      'comment', col_description(a.attrelid, a.attnum),
      'unique', exists (
        select from pg_index
        where indrelid = a.attrelid and indisunique and indisvalid and indpred is null
          and indnkeyatts = 1 and indkey[0] = a.attnum))
    from pg_attribute as a, lateral (
      with recursive unwrapped (oid, is_array, depth) as (
        select a.atttypid, false, 0
        union all
        select case when t.typtype = 'd' then t.typbasetype else t.typelem end, is_array or t.typtype <> 'd', depth + 1
        from unwrapped join pg_type as t using (oid) where t.typtype = 'd' or t.typcategory = 'A')
      select oid, typname, is_array from unwrapped join pg_type using (oid) order by depth desc limit 1) as base
    where a.attrelid = id and a.attnum > 0 and not a.attisdropped`;
  const primaryKey = sql`
    select attname from pg_constraint, unnest(conkey) with ordinality as key (number, place), pg_attribute
    where conrelid = id and contype = 'p' and attrelid = id and attnum = number order by place`;
  const foreignKeys = sql`
    select distinct on (own.attnum, confrelid, there.attname)
      json_build_object('column', here.attname, 'table', confrelid::int8, 'references', there.attname)
    from pg_constraint
    join pg_attribute as here on here.attrelid = conrelid and here.attnum = conkey[1]
    join pg_attribute as there on there.attrelid = confrelid and there.attnum = confkey[1]
    join pg_attribute as own on own.attrelid = id and own.attname = here.attname
    where contype = 'f' and cardinality(conkey) = 1
      and (conrelid = id or conrelid in (select relid from pg_partition_tree(id)))
    order by own.attnum, confrelid, there.attname`;
  const tables = sql`to_json(array(
    select json_build_object(
      'name', name, 'id', id::int8, 'comment', obj_description(id, 'pg_class'),
      'primaryKey', array(${primaryKey}), 'columns', array(${columns}), 'foreignKeys', array(${foreignKeys}))
    from unnest(${parameter(names, 'text[]')}, ${parameter(quoted, 'text[]')})
      with ordinality as asked (name, quoted, place),
      lateral (select to_regclass(quoted)::oid as id) as found
    order by place))`;
  return (await selectJson(database, tables, {})) as unknown as CatalogTable[];
}
