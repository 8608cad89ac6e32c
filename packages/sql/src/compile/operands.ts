// The two sides of a comparison. A column that meets a plain value stays bare, so that its index can be used.
import { isList, isNumeric } from '@filterform/core/internal';
import type { Json } from 'filterform';
import type { Executable, Literal, Ref } from 'filterform/backend';
import { raw, sql, type Sql } from '../fragment';
import { isNarrow, isPadded } from './column-types';
import { assertOrdered, comparable, isCitext, rankOf, sortValue } from './order';
import { bareColumn } from './reference';
import type { TableRow } from './rows';
import { ignoresCase, literal, untyped } from './types';
import { valueOf } from './value';

/** A literal other than nil. */
export function isKnown(node: Executable): node is Literal {
  return node.kind === 'literal' && node.value !== null;
}

/** Whether a `real` that is given this number shows the same digits. */
function isReal(value: number): boolean {
  const stored = Math.fround(value);
  const roundings = Array.from({ length: 9 }, (_, index) => +stored.toPrecision(index + 1));
  return roundings.find((rounding) => Math.fround(rounding) === stored) === value;
}

/** A parameter of these types already leaves the column bare. */
const BARE_WITH_TYPED_PARAMETER = new Set(['string', 'integer', 'decimal', 'boolean']);

/** Whether the subject's column can read the value, and compares it as the field does. */
function fitsColumn({ type, value }: Literal, { type: subjectType, field }: Ref): boolean {
  const { type: name } = type.items ?? type;
  if (name !== (subjectType.items ?? subjectType).type || name === 'ci_string' || name === 'map') return false;
  const values = isList(value) ? value : [value];
  const everyNumber = (fits: (item: number) => boolean): boolean => values.every((item) => !item || fits(Number(item)));
  if (name === 'float') {
    const isInRangeOfReal = (item: number): boolean => Math.abs(Math.log10(Math.abs(item))) < 37;
    return everyNumber((item) => isInRangeOfReal(item) && (!isNarrow(field) || isReal(item)));
  }
  if (subjectType.items) {
    const bound = 2 ** (isNarrow(field) ? 15 : 31);
    return name !== 'integer' || everyNumber((item) => Math.abs(item) < bound);
  }
  // Padded text would ignore the spaces at a value's end.
  if (isPadded(field)) return !values.some((item) => typeof item === 'string' && item.endsWith(' '));
  return !BARE_WITH_TYPED_PARAMETER.has(name);
}

const IPV4 = /^\d{1,3}(\.\d{1,3}){3}$/;
const IPV6 = /^[\da-f]{0,4}(:[\da-f]{0,4}){2,7}(\.\d{1,3}){0,3}$/;

/** What an `inet` that holds this address gives when it is cast to text. Any other value stays as it is. */
function withMask(value: Json): Json {
  if (typeof value !== 'string') return value;
  if (IPV4.test(value)) return `${value}/32`;
  return IPV6.test(value) ? `${value}/128` : value;
}

/**
 * Text for a column of unknown type, which may be an `inet`. Undefined when that would make no difference.
 * The planner reduces the inner CASE to a typed nil, so a text column's index is still used.
 */
function addressFor(column: Sql, { value, type }: Literal): Sql | undefined {
  const given = [value].flat();
  const masked = given.map(withMask);
  if (masked.every((item, index) => item === given[index])) return undefined;
  const isInet = sql`pg_typeof(case when false then ${column} end) = 'inet'::regtype`;
  const forInet = literal(type.items ? masked : withMask(value), type);
  return sql`(case when ${isInet} then ${forInet} else ${literal(value, type)} end)`;
}

function columnAndValue(subject: Ref, value: Literal, row: TableRow): [Sql, Sql] | undefined {
  const column = bareColumn(subject, row);
  if (!column) return undefined;
  if (fitsColumn(value, subject)) return [column, untyped(value.value, value.type)];
  if (isCitext(subject))
    return [sql`${column}::citext`, sql`${valueOf(value, row)}::citext${raw(value.type.items ? '[]' : '')}`];
  const mayBeInet = subject.type.type === 'string' && !subject.field.definition.columnType && !ignoresCase(value.type);
  const address = mayBeInet ? addressFor(column, value) : undefined;
  return address && [valueOf(subject, row), address];
}

export function sides(subject: Executable, value: Executable, row: TableRow): [Sql, Sql] {
  const indexable = subject.kind === 'ref' && isKnown(value) ? columnAndValue(subject, value, row) : undefined;
  if (indexable) return indexable;
  const types = [subject, value].map(({ type }) => type.items ?? type);
  // Unlike single numbers, lists of two number types cannot be compared.
  const needsOneType = subject.type.items && types.every(isNumeric);
  const numberType = types.some(({ type }) => type === 'float') ? 'float8' : 'numeric';
  const side = (node: Executable): Sql => {
    const written = comparable(valueOf(node, row), node.type, ignoresCase(...types));
    return needsOneType ? sql`${written}::${raw(numberType)}${raw(node.type.items ? '[]' : '')}` : written;
  };
  return [side(subject), side(value)];
}

/** Both sides of `<` or `>`, in the order that a sort gives them. */
export function orderedSides(subject: Executable, value: Executable, row: TableRow): [Sql, Sql] {
  assertOrdered(subject);
  if (subject.type.ordered) return [sortValue(subject, row), rankOf(valueOf(value, row), subject.type)];
  return subject.type.type === 'enum' ? [sortValue(subject, row), valueOf(value, row)] : sides(subject, value, row);
}
