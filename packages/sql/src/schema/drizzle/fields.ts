// Which field type a Drizzle column gets. Its SQL type decides, since its JavaScript type is text for numerics and dates.
import type { AttributeDefinition } from 'filterform';
import { mysqlField } from '../mysql-fields';
import { postgresField } from '../postgres-fields';
import { sqliteField } from '../sqlite-fields';
import { firstWord, type Timestamps } from '../table';
import type { DrizzleColumn } from './parts';

type ReadField = (column: DrizzleColumn, timestamps: Timestamps) => AttributeDefinition | undefined;

/** The catalog's names for the types that SQL spells otherwise. */
const CATALOG_NAMES = new Map(
  Object.entries({
    smallint: 'int2',
    smallserial: 'int2',
    integer: 'int4',
    int: 'int4',
    serial: 'int4',
    bigint: 'int8',
    bigserial: 'int8',
    real: 'float4',
    double: 'float8',
    decimal: 'numeric',
    boolean: 'bool',
    char: 'bpchar',
  }),
);

const fromPostgres: ReadField = (column, timestamps) => {
  const item = column.baseColumn ?? column;
  const declared = item.getSQLType();
  if (item.baseColumn || (column.dimensions ?? 0) > 1 || declared.endsWith(']')) return undefined;
  const word = firstWord(declared);
  const type = declared.includes('with time zone') ? `${word}tz` : (CATALOG_NAMES.get(word) ?? word);
  const isArray = item !== column || column.dimensions === 1;
  return postgresField({ type, isArray, values: item.enumValues }, timestamps);
};

const asEnum = ({ enumValues: values }: DrizzleColumn): AttributeDefinition | undefined =>
  values?.length ? { type: 'enum', values } : undefined;

const fromMysql: ReadField = (column, timestamps) => asEnum(column) ?? mysqlField(column.getSQLType(), timestamps);

const fromSqlite: ReadField = (column, timestamps) => {
  if (column.columnType === 'SQLiteBoolean') return { type: 'boolean' };
  if (column.columnType === 'SQLiteTextJson') return { type: 'map' };
  if (column.columnType === 'SQLiteTimestamp')
    return { type: 'utc_datetime', columnType: column.mode === 'timestamp' ? 'unix_seconds' : 'unix_milliseconds' };
  return asEnum(column) ?? sqliteField(column.getSQLType(), timestamps);
};

const READERS = new Map([
  ['PgTable', fromPostgres],
  ['MySqlTable', fromMysql],
  ['SQLiteTable', fromSqlite],
]);

export const isKnownTable = (kind: string): boolean => READERS.has(kind);

/** Drizzle itself writes a `Date` in UTC, and passes text through as it is. */
export function drizzleField(
  tableKind: string,
  column: DrizzleColumn,
  timestamps: Timestamps | undefined,
): AttributeDefinition | undefined {
  const holdsText = (column.baseColumn ?? column).columnType.endsWith('String');
  return READERS.get(tableKind)?.(column, timestamps ?? (holdsText ? 'naive' : 'utc'));
}
