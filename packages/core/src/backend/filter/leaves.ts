// The two-valued form of one operator on a stored field, with operands fitted to what the field can hold.
import type { Json } from '../../base/json';
import { memberGuards } from '../../expression/lower';
import type { Literal, Ref } from '../../expression/node';
import { hasSeveralTags, memberTests } from '../../formats/map/stored-path';
import type { ValueType } from '../../model/resource';
import { factsOf, type PrimitiveOperatorName } from '../../operators/table';
import { castValue } from '../../values/cast';
import { compareValues } from '../../values/compare';
import { isNumeric, isScalar, STRING } from '../../values/families';
import { readPattern, type TextTest } from '../patterns';
import { roundDown, toStoredField, type StoredField } from '../stored-field';
import { all, any, complement, mapLeaves, type Condition, type Test } from './condition';
import { canTest, type Comparison, type FilterTarget } from './target';

/** A stored field under test. Its leaves have no path yet. */
interface Subject {
  readonly target: FilterTarget<unknown>;
  readonly field: StoredField;
  /** Whether the field or the operand is a `ci_string`. */
  readonly ignoreCase: boolean;
}

export const COMPARISONS: Readonly<Record<string, Comparison['operator']>> = {
  less_than: 'lt',
  less_than_or_equal: 'lte',
  greater_than: 'gt',
  greater_than_or_equal: 'gte',
};

export function passesComparison(type: ValueType, subject: Json, { operator, value }: Comparison): boolean {
  const order = compareValues(type, subject, value);
  return { lt: order < 0, lte: order <= 0, gt: order > 0, gte: order >= 0 }[operator];
}

const missing = (field: StoredField, holds: boolean): Condition => ({ kind: 'missing', path: [], field, holds });
const leaf = (field: StoredField, test: Test, holds: boolean): Condition => ({
  kind: 'test',
  path: [],
  field,
  test,
  holds,
});

/** A test whose answer is the same for every value. */
const settled = (field: StoredField, passes: boolean): Condition => passes && missing(field, false);

/** The nearest value at or below `value` that the field can hold, or the side on which it is out of range. */
function fit(
  { target, field }: Subject,
  type: ValueType,
  value: Json,
): { floor: Json; exact: boolean } | 'low' | 'high' {
  const { places = type.type === 'integer' ? 0 : undefined, min, max } = target.precision?.(field) ?? {};
  if (min !== undefined && compareValues(type, value, min) < 0) return 'low';
  if (max !== undefined && compareValues(type, value, max) > 0) return 'high';
  const floor = places === undefined ? value : roundDown(type, value, places);
  return {
    floor: isNumeric(type) ? (castValue(type, floor) ?? floor) : floor,
    exact: floor === value || compareValues(type, floor, value) === 0,
  };
}

/** Those of the values that the field, or an item of it, could equal. */
function storable(subject: Subject, values: readonly Json[]): Json[] {
  const type = subject.field.type.items ?? subject.field.type;
  return values.flatMap((value) => {
    if (value === null || (type.values && !type.values.includes(value as string))) return [];
    const fitted = fit(subject, type, value);
    return typeof fitted === 'object' && fitted.exact ? [fitted.floor] : [];
  });
}

function oneOf(subject: Subject, given: readonly Json[], holds: boolean): Condition {
  const { target, field, ignoreCase } = subject;
  const values = storable(subject, given);
  if (!values.length) return settled(field, !holds);
  const foldsItself = field.type.type === 'ci_string' && canTest(target, 'oneOf', field.type);
  if (!ignoreCase || foldsItself) return leaf(field, { name: 'oneOf', operand: values }, holds);
  return (holds ? any : all)(values.map((value) => text(subject, value, 'whole', holds)));
}

function text({ field, ignoreCase }: Subject, value: Json, at: TextTest['at'], holds: boolean): Condition {
  if (value === '' && at !== 'whole') return settled(field, holds);
  return leaf(field, { name: 'text', operand: { value: value as string, at, ignoreCase } }, holds);
}

function compare(subject: Subject, comparison: Comparison): Condition {
  const { field } = subject;
  const { type } = field;
  // Engines order enums and booleans in their own ways, or not at all.
  const choices = type.type === 'boolean' ? [false, true] : type.values;
  if (choices) {
    const passing = choices.filter((choice) => passesComparison(type, choice, comparison));
    return oneOf(subject, passing, true);
  }
  const wantsLower = comparison.operator === 'lt' || comparison.operator === 'lte';
  const fitted = fit(subject, type, comparison.value);
  if (typeof fitted === 'string') return settled(field, wantsLower === (fitted === 'high'));
  const rounded = wantsLower ? 'lte' : 'gt';
  const operand = { operator: fitted.exact ? comparison.operator : rounded, value: fitted.floor };
  return leaf(field, { name: 'compare', operand }, true);
}

function equals(subject: Subject, value: Json, holds: boolean): Condition {
  if (isScalar(subject.field.type)) return oneOf(subject, [value], holds);
  return leaf(subject.field, { name: 'equals', operand: value }, holds);
}

function hasAny(subject: Subject, given: readonly Json[], holds: boolean): Condition {
  const operand = storable(subject, given);
  return operand.length ? leaf(subject.field, { name: 'hasAny', operand }, holds) : settled(subject.field, !holds);
}

function isMember(union: Ref, names: readonly string[], holds: boolean): Condition {
  const field = toStoredField(union);
  const tagIs = (wanted: boolean): Condition[] =>
    memberTests(union, names).map(([keys, operand]) =>
      leaf({ ...field, keys, type: STRING }, { name: 'oneOf', operand }, wanted),
    );
  if (holds) return any(tagIs(true));
  return hasSeveralTags(union.type) ? all([missing(field, false), complement(any(tagIs(true)))]) : all(tagIs(false));
}

function primitive(subject: Subject, name: PrimitiveOperatorName, value: Json, holds: boolean): Condition {
  const { field } = subject;
  if (name === 'is_distinct_from') return primitive(subject, 'is_not_distinct_from', value, !holds);
  if (name === 'is_not_distinct_from') {
    const isSame = value === null ? missing(field, true) : equals(subject, value, true);
    return holds ? isSame : complement(isSame);
  }
  if (value === null) return false;
  const list = value as readonly Json[];
  switch (name) {
    case 'is_nil':
      return missing(field, value === holds);
    case 'eq':
    case 'not_eq':
      return equals(subject, value, holds === (name === 'eq'));
    case 'in':
      if (!list.length) return !holds;
      // A nil in the list might be any value, so the test is never false.
      return (holds || !list.includes(null)) && oneOf(subject, list, holds);
    case 'less_than':
    case 'less_than_or_equal':
    case 'greater_than':
    case 'greater_than_or_equal': {
      const asked = holds ? name : (factsOf(name).opposite as string);
      return compare(subject, { operator: COMPARISONS[asked] as Comparison['operator'], value });
    }
    case 'contains':
      return text(subject, value, 'anywhere', holds);
    case 'string_starts_with':
      return text(subject, value, 'start', holds);
    case 'string_ends_with':
      return text(subject, value, 'end', holds);
    case 'like':
    case 'ilike': {
      const ignoreCase = subject.ignoreCase || name === 'ilike';
      const read = readPattern(value as string, ignoreCase);
      if ('pieces' in read) return leaf(field, { name: 'pattern', operand: read }, holds);
      return text({ ...subject, ignoreCase }, read.value, read.at, holds);
    }
    case 'has':
      return hasAny(subject, [value], holds);
    case 'intersects':
      return hasAny(subject, list, holds);
  }
}

/** The answer where the field has no value. */
const onNil = (condition: Condition): Condition => mapLeaves(condition, (one) => one.kind === 'missing' && one.holds);

/** Where `name(ref, operand)` is `holds`. `name` is a primitive or custom operator, or `type_in`. */
export function testField(
  target: FilterTarget<unknown>,
  name: string,
  [ref, { value, type }]: readonly [Ref, Literal],
  holds: boolean,
): Condition {
  const field = toStoredField(ref);
  const ignoreCase = ref.type.type === 'ci_string' || (type.items ?? type).type === 'ci_string';
  let raw: Condition;
  if (ref.owner.operators.get(name)?.custom) {
    raw = value !== null && leaf(field, { name: 'custom', operator: name, operand: value }, holds);
  } else if (name === 'type_in') raw = isMember(ref, value as string[], holds);
  else raw = primitive({ target, field, ignoreCase }, name as PrimitiveOperatorName, value, holds);
  // Another member of a union may keep something under the same keys, where this one's value is nil.
  const isHeld = all(
    memberGuards(ref).map(({ args: [union, names] }) =>
      isMember(union as Ref, (names as Literal).value as string[], true),
    ),
  );
  const guarded = onNil(raw) ? any([complement(isHeld), raw]) : all([isHeld, raw]);
  return mapLeaves(guarded, (one) => ({ ...one, path: ref.path }));
}
