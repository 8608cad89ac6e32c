// Which field type each type of PostgreSQL column gets.
import { compact, own } from '@filterform/core/internal';
import type { AttributeDefinition } from 'filterform';
import { needsConversion, RANGE_ENDS } from '../compile/column-types';
import type { Timestamps } from './table';

export interface PostgresType {
  /** The catalog's name for the type of the column, or of its items, with domains resolved. */
  readonly type: string;
  readonly isArray: boolean;
  /** Of an enum. */
  readonly values?: readonly string[] | null;
}

const ANY_TEXT = ['text', 'varchar', 'bpchar', 'name'];
const READ_AS_TEXT = ['char', 'xml', 'bit', 'varbit', 'ltree', 'inet', 'cidr', 'macaddr', 'macaddr8'];

const FIELD_TYPES: Readonly<Record<string, string>> = {
  ...Object.fromEntries([...ANY_TEXT, ...READ_AS_TEXT].map((name) => [name, 'string'])),
  citext: 'ci_string',
  int2: 'integer',
  int4: 'integer',
  int8: 'integer',
  oid: 'integer',
  float4: 'float',
  float8: 'float',
  numeric: 'decimal',
  money: 'decimal',
  interval: 'decimal',
  bool: 'boolean',
  uuid: 'uuid',
  date: 'date',
  time: 'time',
  timetz: 'time',
  timestamptz: 'utc_datetime',
  timestamp: 'naive_datetime',
  json: 'map',
  jsonb: 'map',
  hstore: 'map',
};

function singleValue({ type, values }: PostgresType, timestamps: Timestamps): AttributeDefinition | undefined {
  if (values?.length) return { type: 'enum', values };
  const asChosen = (name: string): string =>
    name === 'naive_datetime' && timestamps === 'utc' ? 'utc_datetime' : name;
  const end = RANGE_ENDS.get(type);
  if (end) {
    const flags = { includes_lower: 'boolean', includes_upper: 'boolean', empty: 'boolean' };
    return { type: 'embedded', attributes: { lower: asChosen(end), upper: asChosen(end), ...flags } };
  }
  const name = own(FIELD_TYPES, type);
  if (!name) return undefined;
  return compact({ type: asChosen(name), format: type === 'interval' ? { unit: 's' } : undefined });
}

/** The type of the field, with the `columnType` that SQL needs to read it. Undefined when no type is fair to it. */
export function postgresField(column: PostgresType, timestamps: Timestamps): AttributeDefinition | undefined {
  const { type, isArray } = column;
  const value = singleValue(column, timestamps);
  if (!value) return undefined;
  if (!isArray) {
    const isNamed = needsConversion(type) || type === 'float4' || type === 'bpchar';
    return isNamed ? { ...value, columnType: type } : value;
  }
  // Only single values are converted, and a list of addresses or paths would refuse text that is not one.
  if (needsConversion(type) || (value.type === 'string' && !ANY_TEXT.includes(type))) return undefined;
  const isNarrow = type === 'float4' || type === 'int2';
  return compact({ type: 'array', items: value, columnType: isNarrow ? `${type}[]` : undefined });
}
