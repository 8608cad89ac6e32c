// Equality and order for each scalar type, over the BSON types that may hold it.
import type { Field, Json, ValueType } from 'filterform';
import type { Comparison } from 'filterform/backend';
import { all, among, any, ofType, within, type Bounds, type Clause, type Expression, type Place } from './clause';
import { converted, type StoredKind } from './layout';
import { compareNumber, numberOperands } from './numbers';
import { toOperand, type BsonClasses } from './operands';

/** A scalar under test. */
export interface Scalar {
  readonly place: Place;
  readonly type: ValueType;
  /** See `kindsOf`. */
  readonly kinds: readonly StoredKind[];
  readonly classes: BsonClasses;
  /**
   * Whether an equality may leave out the types that `kinds` lacks. One operand instead of two gets a better plan, but
   * passes over a stray value, so this is set only where that cannot widen the filter.
   */
  readonly trustsKinds?: boolean;
}

const OBJECT_ID = /^[\da-f]{24}$/;
const DAY_MS = 86_400_000;

export const isMoment = ({ type }: ValueType): boolean => type === 'utc_datetime' || type === 'naive_datetime';

export const toDate = (input: Expression): Expression => ({ $convert: { input, to: 'date', onError: null } });

const toText = (input: Expression): Expression => ({ $convert: { input, to: 'string', onError: null } });

/** A date or a datetime without a zone is kept as if in UTC. */
export function dateOf({ type }: ValueType, value: Json): Date {
  return new Date(type === 'naive_datetime' ? `${value as string}Z` : (value as string));
}

const holdsOnly = ({ kinds }: Scalar, ...allowed: StoredKind[]): boolean =>
  kinds.length > 0 && kinds.every((kind) => allowed.includes(kind));

/** Where nothing is known, names such as `_id`, `owner_id` and `tagIds` are the sign of an ObjectId. */
function mayHoldObjectIds({ place, type, kinds }: Scalar): boolean {
  if (kinds.length) return kinds.includes('objectId');
  const name = place.path.at(-1) ?? (type as Partial<Field>).name ?? '';
  return /(_id|[a-z]Id)s?$/.test(String(name));
}

/** Where the scalar can be read as text. */
export function textPlace(scalar: Scalar): Place {
  return mayHoldObjectIds(scalar) ? converted(scalar.place, toText) : scalar.place;
}

/** Text in ISO 8601 has too many spellings to compare as it is. */
function momentPlace({ place, kinds }: Scalar): Place {
  return kinds.includes('string') ? converted(place, toDate) : place;
}

const isExact = ({ type, kinds }: Scalar): boolean => type.type !== 'float' || kinds.includes('decimal');

/** From the start of one day up to the start of another, whatever the time of day, as a Date or as text. */
function withinDays(scalar: Scalar, days: Partial<Record<'$gte' | '$lt', number>>): Clause {
  const { place } = scalar;
  const boundsOf = (write: (day: Date) => unknown): Bounds =>
    Object.fromEntries(Object.entries(days).map(([operator, day]) => [operator, write(new Date(day))]));
  const asDate = within(
    place,
    'date',
    boundsOf((day) => day),
  );
  if (holdsOnly(scalar, 'date', 'instant')) return asDate;
  const texts = boundsOf((day) => (day.getUTCFullYear() > 9999 ? '9999-12-32' : day.toISOString().slice(0, 10)));
  // Mongoose casts each bound to its own schema's type, after which only `$type` keeps the two apart.
  return any([all([ofType(place, 'date'), asDate]), all([ofType(place, 'string'), within(place, 'string', texts)])]);
}

/** Every stored value that means `value`. */
function operandsOf(scalar: Scalar, value: Json): unknown[] {
  const { type, classes } = scalar;
  const text = value as string;
  const isAlways = (kind: StoredKind): boolean => !!scalar.trustsKinds && holdsOnly(scalar, kind);
  if (isMoment(type)) return [dateOf(type, value)];
  switch (type.type) {
    case 'string':
      if (type.storedAs || isAlways('string') || !OBJECT_ID.test(text)) return [value];
      return [...(isAlways('objectId') ? [] : [value]), toOperand(classes, 'ObjectId', text)];
    case 'uuid':
      if (holdsOnly(scalar, 'string')) return [value];
      return [...(isAlways('binData') ? [] : [value]), toOperand(classes, 'UUID', text)];
    case 'enum':
      return (type as Partial<Field>).definition?.values?.includes(Number(text)) ? [value, Number(text)] : [value];
    case 'integer':
    case 'float':
    case 'decimal':
      return isExact(scalar) ? numberOperands(classes, text, type.type !== 'integer' && !isAlways('decimal')) : [value];
    default:
      return [value];
  }
}

export function oneOf(scalar: Scalar, values: readonly Json[]): Clause {
  if (scalar.type.type === 'date') {
    const starts = values.map((day) => dateOf(scalar.type, day).getTime());
    return any(starts.map((start) => withinDays(scalar, { $gte: start, $lt: start + DAY_MS })));
  }
  const operands = values.flatMap((value) => operandsOf(scalar, value));
  return among(isMoment(scalar.type) ? momentPlace(scalar) : scalar.place, operands);
}

/** ObjectIds and UUIDs are in the order of their text. */
function compareText(scalar: Scalar, operator: string, text: string): Clause {
  const { place, type, classes } = scalar;
  const asText = (at: Place): Clause => within(at, 'string', { [operator]: text });
  const isUuid = type.type === 'uuid';
  if (isUuid ? holdsOnly(scalar, 'string') : !mayHoldObjectIds(scalar)) return asText(place);
  if (!isUuid && !OBJECT_ID.test(text)) return asText(textPlace(scalar));
  const kind = isUuid ? 'binData' : 'objectId';
  const asBinary = within(place, kind, { [operator]: toOperand(classes, isUuid ? 'UUID' : 'ObjectId', text) });
  return holdsOnly(scalar, kind) ? asBinary : any([asText(place), asBinary]);
}

export function compare(scalar: Scalar, comparison: Comparison): Clause {
  const { place, type, classes } = scalar;
  const { operator, value } = comparison;
  const sign = `$${operator}`;
  if (isMoment(type)) return within(momentPlace(scalar), 'date', { [sign]: dateOf(type, value) });
  switch (type.type) {
    case 'date': {
      const edge = dateOf(type, value).getTime() + (operator === 'gt' || operator === 'lte' ? DAY_MS : 0);
      return withinDays(scalar, operator.startsWith('g') ? { $gte: edge } : { $lt: edge });
    }
    case 'integer':
    case 'float':
    case 'decimal':
      if (!isExact(scalar)) return within(place, 'number', { [sign]: value });
      return compareNumber(classes, place, comparison, type.type !== 'integer' && !holdsOnly(scalar, 'decimal'));
    default:
      return compareText(scalar, sign, value as string);
  }
}
