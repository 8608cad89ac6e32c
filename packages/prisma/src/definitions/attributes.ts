// This folder makes definitions from a Prisma schema. This file gives each scalar field its attribute.
import type { AttributeDefinition } from 'filterform';
import type { PrismaField, PrismaSchema } from '../language/schema';

/** By Prisma's type, or by that and the native type. Null marks what Prisma's filters do not treat as its type. */
const TYPES = new Map<string, string | null>([
  ['String', 'string'],
  ['String Uuid', 'uuid'],
  ['String Citext', 'ci_string'],
  ['String Inet', null],
  ['String Xml', null],
  ['String Bit', null],
  ['String VarBit', null],
  ['Boolean', 'boolean'],
  ['Int', 'integer'],
  ['BigInt', 'integer'],
  ['Float', 'float'],
  ['Decimal', 'decimal'],
  ['DateTime', 'utc_datetime'],
  ['DateTime Date', 'date'],
  ['DateTime Time', 'time'],
  ['DateTime Timetz', null],
  ['Json', 'map'],
]);

/** PostgreSQL's columns that would refuse or round some numbers, which a filter must know of without the client. */
const COLUMN_TYPES = new Map([
  ['Int', 'integer'],
  ['Int Integer', 'integer'],
  ['Int SmallInt', 'smallint'],
  ['Int Oid', 'oid'],
  ['Float Real', 'real'],
  ['Decimal Money', 'money'],
]);

const fullType = ({ type, native }: PrismaField): string => (native ? `${type} ${native}` : type);

export function columnTypeOf({ provider = 'postgresql' }: PrismaSchema, field: PrismaField): string | undefined {
  return provider === 'postgresql' ? COLUMN_TYPES.get(fullType(field)) : undefined;
}

/** The type of the field, or of a list's items. Undefined when none fits, as for `Bytes`. */
export function scalarTypeOf({ enums }: PrismaSchema, field: PrismaField): AttributeDefinition | undefined {
  const values = enums.get(field.type);
  if (values) return { type: 'enum', values };
  const type = TYPES.get(TYPES.has(fullType(field)) ? fullType(field) : field.type);
  return type ? { type } : undefined;
}

export function attributeOf(schema: PrismaSchema, field: PrismaField): AttributeDefinition | undefined {
  const scalar = scalarTypeOf(schema, field);
  if (!scalar || (field.isList && field.type === 'Json')) return undefined;
  const columnType = columnTypeOf(schema, field);
  // A required Json field can still hold JSON's null.
  const isRequired = !field.isOptional && field.type !== 'Json';
  return {
    ...(field.isList ? { type: 'array', items: scalar.values ? scalar : scalar.type } : scalar),
    ...(isRequired && { allowNil: false }),
    ...(field.column !== undefined && { column: field.column }),
    ...(columnType && { columnType: field.isList ? `${columnType}[]` : columnType }),
  };
}
