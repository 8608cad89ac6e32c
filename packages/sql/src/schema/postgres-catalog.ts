// Reads tables, columns and keys from PostgreSQL's catalog, in one statement.
import { parameter, render, sql, type Sql } from '../fragment';
import { tableParts } from '../namespace';
import { postgresField, type PostgresType } from './postgres-fields';
import type { Catalog, CatalogRequest, Select, Table } from './table';

interface CatalogColumn extends PostgresType {
  readonly name: string;
  readonly required: boolean;
  readonly comment: string | null;
  readonly unique: boolean;
}

/** Its foreign keys include those on any of its partitions. */
interface CatalogTable extends Pick<Table, 'name' | 'primaryKey' | 'foreignKeys'> {
  readonly id: number | null;
  readonly comment: string | null;
  readonly columns: readonly CatalogColumn[];
}

/** The reply comes as text, which no driver's settings change. */
async function selectList<Item>(select: Select, query: Sql): Promise<Item[]> {
  const statement = render(sql`select to_json(array(${query}))::text as reply`);
  const [row] = await select(statement.sql, statement.parameters);
  return JSON.parse((row as { reply: string }).reply) as Item[];
}

function list({ select, namespace }: CatalogRequest): Promise<string[]> {
  const isInSchema =
    namespace === undefined
      ? sql`nspname = any(current_schemas(false))`
      : sql`nspname = ${parameter(namespace, 'text')}`;
  return selectList(
    select,
    sql`select distinct relname from pg_class join pg_namespace on pg_namespace.oid = relnamespace
      where relkind in ('r', 'p', 'v', 'm', 'f') and not relispartition and ${isInSchema} order by relname`,
  );
}

async function read(
  { select, namespace, timestamps = 'naive' }: CatalogRequest,
  names: readonly string[],
): Promise<Table[]> {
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
  const tables = sql`
    select json_build_object(
      'name', name, 'id', id::int8, 'comment', obj_description(id, 'pg_class'),
      'primaryKey', array(${primaryKey}), 'columns', array(${columns}), 'foreignKeys', array(${foreignKeys}))
    from unnest(${parameter(names, 'text[]')}, ${parameter(quoted, 'text[]')})
      with ordinality as asked (name, quoted, place),
      lateral (select to_regclass(quoted)::oid as id) as found
    order by place`;
  return (await selectList<CatalogTable>(select, tables)).map((table) => ({
    ...table,
    id: table.id ?? undefined,
    comment: table.comment ?? undefined,
    columns: table.columns.map((column) => ({
      ...column,
      typeName: column.type + (column.isArray ? '[]' : ''),
      field: postgresField(column, timestamps),
      comment: column.comment ?? undefined,
    })),
  }));
}

export const postgresCatalog: Catalog = { list, read };
