// What a filter must know of the Prisma field behind an attribute.
import type { Field, Resource } from 'filterform';
import type { Precision } from 'filterform/backend';
import type { PrismaField, PrismaSchema } from '../language/schema';
import { mismatch, modelOf, type Mapping } from './mapping';

export interface Column {
  /** Of the field, or of a list's items. `real` is a float of 32 bits, and `widened` one that is compared as a double. */
  readonly kind:
    'text' | 'enum' | 'boolean' | 'integer' | 'decimal' | 'double' | 'real' | 'widened' | 'moment' | 'json';
  readonly isList: boolean;
  /** Prisma rejects a test for null on a required field. */
  readonly isRequired: boolean;
  readonly precision?: Precision;
  /** It may hold more than is read from it: microseconds, which Prisma drops, or a time of day under a `date`. */
  readonly isFiner: boolean;
  /** It is a `citext`, whose order ignores case. */
  readonly foldsCase: boolean;
}

type Declared = Pick<PrismaField, 'type' | 'isList' | 'isOptional' | 'native' | 'nativeSize'>;

const NUMBERS = ['Int', 'BigInt', 'Float', 'Decimal'];

/** The Prisma types that each type can be kept in, besides `Json`. The first is assumed when there is no client. */
const HOLDERS = new Map<string, readonly string[]>([
  ['string', ['String']],
  ['ci_string', ['String']],
  ['uuid', ['String']],
  ['enum', ['enum', 'String']],
  ['boolean', ['Boolean']],
  ['integer', ['BigInt', ...NUMBERS]],
  ['float', ['Float', ...NUMBERS]],
  ['decimal', ['Decimal', ...NUMBERS]],
  ['date', ['DateTime']],
  ['time', ['DateTime']],
  ['utc_datetime', ['DateTime']],
  ['naive_datetime', ['DateTime']],
]);

/** Native types that compare as only one of our types does. */
const ONLY_TYPES = new Map([
  ['Uuid', 'uuid'],
  ['Citext', 'ci_string'],
  ['Date', 'date'],
  ['Time', 'time'],
]);

const BY_COLUMN_TYPE = new Map<string, Partial<Declared>>([
  ['integer', { type: 'Int' }],
  ['smallint', { type: 'Int', native: 'SmallInt' }],
  ['oid', { type: 'Int', native: 'Oid' }],
  ['real', { type: 'Float', native: 'Real' }],
  ['money', { type: 'Decimal', native: 'Money' }],
  ['json', { type: 'Json', isList: false }],
  ['jsonb', { type: 'Json', isList: false }],
]);

const KINDS = new Map<string, Column['kind']>([
  ['String', 'text'],
  ['Boolean', 'boolean'],
  ['Int', 'integer'],
  ['BigInt', 'integer'],
  ['Float', 'double'],
  ['Decimal', 'decimal'],
  ['DateTime', 'moment'],
  ['Json', 'json'],
]);

/** Where the definitions do not tell, it assumes the column that holds the most, for which a filter fits any other. */
function inferred({ provider }: Mapping, attribute: Field): Declared {
  const { items, allowNil, definition } = attribute;
  const scalar = items ?? attribute;
  const [holder = scalar.custom ? 'String' : 'Json'] = HOLDERS.get(scalar.type) ?? [];
  const isList = !!items && holder !== 'Json' && provider === 'postgresql';
  const named = BY_COLUMN_TYPE.get(definition.columnType?.replace('[]', '') ?? '');
  const type = items && !isList ? 'Json' : holder;
  // Lists cannot be searched by range, so theirs are taken to be in Prisma's usual milliseconds.
  const native = isList ? { native: scalar.type === 'date' ? 'Date' : undefined } : { nativeSize: 6 };
  return { type, isList, isOptional: allowNil, ...native, ...named };
}

function declared(schema: PrismaSchema, resource: Resource, attribute: Field): PrismaField {
  const { name, items, definition } = attribute;
  const model = modelOf(schema, resource);
  const place = `${resource.name}.${name}`;
  const field =
    model.fields.get(name) ??
    mismatch(place, `${model.name} has no such field. Name it as one of: ${[...model.fields.keys()].join(', ')}.`);
  if (![undefined, name, field.column].includes(definition.column))
    mismatch(place, `Prisma's field of this name is not the column "${definition.column}".`);
  if (field.type === 'Json' && !field.isList) return field;

  const { type, custom, values = [] } = items ?? attribute;
  const members = schema.enums.get(field.type);
  const fits = custom ?? HOLDERS.get(type)?.includes(members ? 'enum' : field.type);
  if (!fits || field.isList !== !!items)
    mismatch(place, `a field of type ${field.type}${field.isList ? '[]' : ''} cannot be read as "${attribute.type}".`);
  const only = ONLY_TYPES.get(field.native ?? '');
  if (only && only !== type && !custom) mismatch(place, `give a @db.${field.native} field the type "${only}".`);
  const unknown = members && values.find((value) => !members.includes(value));
  if (unknown !== undefined) mismatch(place, `"${unknown}" is not one of Prisma's names: ${members?.join(', ')}.`);
  return field;
}

const signed = (bits: bigint): Precision => ({
  min: String(-(2n ** (bits - 1n))),
  max: String(2n ** (bits - 1n) - 1n),
});
const within = (max: number): Precision => ({ min: -max, max });

function integerRange({ provider }: Mapping, { type, native }: Declared): Precision {
  if (type === 'BigInt') return signed(64n);
  // Only PostgreSQL rejects an operand that is too big for the column. Prisma takes an Int as a JavaScript number.
  if (provider !== 'postgresql') return within(Number.MAX_SAFE_INTEGER);
  return native === 'Oid' ? { min: 0, max: 2 ** 32 - 1 } : signed(native === 'SmallInt' ? 16n : 32n);
}

function kindOf({ provider }: Mapping, { type, native }: Declared): Column['kind'] {
  if (native === 'Real') return 'real';
  if (native === 'Float' && provider === 'mysql') return 'widened';
  if (type === 'Decimal' && provider === 'sqlite') return 'double';
  return KINDS.get(type) ?? 'enum';
}

function precisionOf(mapping: Mapping, field: Declared): Precision | undefined {
  switch (kindOf(mapping, field)) {
    case 'integer':
      return { places: 0, ...integerRange(mapping, field) };
    case 'double':
      return within(Number.MAX_VALUE);
    case 'real':
    case 'widened':
      return within(3.4028235e38);
    case 'decimal':
      return field.native === 'Money' ? { places: 2 } : undefined;
    case 'moment':
      return { places: 3 };
    default:
      return undefined;
  }
}

function isFiner({ provider }: Mapping, { native, nativeSize }: Declared, { type }: Pick<Field, 'type'>): boolean {
  if (type === 'date') return native !== 'Date';
  return (nativeSize ?? (native && provider === 'postgresql' ? 6 : 3)) > 3;
}

export function columnOf(mapping: Mapping, resource: Resource, attribute: Field): Column {
  const field = mapping.schema ? declared(mapping.schema, resource, attribute) : inferred(mapping, attribute);
  const kind = kindOf(mapping, field);
  const scalar = attribute.items ?? attribute;
  return {
    kind,
    isList: field.isList,
    isRequired: !field.isOptional,
    precision: scalar.custom ? undefined : precisionOf(mapping, field),
    isFiner: kind === 'moment' && isFiner(mapping, field, scalar),
    foldsCase: field.native === 'Citext',
  };
}

/** A field that takes `in`, for the filters that are always or never true. */
export function anchorOf(mapping: Mapping, resource: Resource): string {
  const takesIn = ({ type, isList }: Declared): boolean => !isList && type !== 'Boolean' && type !== 'Json';
  const model = mapping.schema && modelOf(mapping.schema, resource);
  const candidates = model
    ? [...model.fields.values()].filter((field) => KINDS.has(field.type) && takesIn(field))
    : [...resource.fields.values()].filter((field) => field.kind === 'attribute' && takesIn(inferred(mapping, field)));
  const anchor = candidates.find(({ name }) => resource.primaryKey.includes(name)) ?? candidates[0];
  return anchor?.name ?? model?.key[0] ?? mismatch(resource.name, 'add its id to the attributes.');
}
