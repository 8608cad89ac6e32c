// What a filter language must say about itself, and the capabilities that follow from it.
import { own, type Json } from '../../base/json';
import type { Executable } from '../../expression/executable';
import type { Capabilities } from '../../model/capabilities';
import type { Relationship, Resource, ValueType } from '../../model/resource';
import type { PrimitiveOperatorName } from '../../operators/table';
import { BUILT_IN_TYPES, isScalar, isText } from '../../values/families';
import type { PatternTest, TextTest } from '../patterns';
import type { StoredField } from '../stored-field';

/** An ordering of a field against a value. */
export interface Comparison {
  readonly operator: 'lt' | 'lte' | 'gt' | 'gte';
  readonly value: Json;
}

/**
 * Each test is true where the field has a value and the answer is `holds`. So it is false for a missing value, whatever
 * `holds` is. Operands are cast and never nil, and `values` is never empty.
 */
export interface TargetTests<Out> {
  /** A scalar equals one of the values. */
  oneOf?(field: StoredField, values: readonly Json[], holds: boolean): Out;
  /** Text compares by code point. A negation arrives as the opposite operator. */
  compare?(field: StoredField, comparison: Comparison): Out;
  text?(field: StoredField, test: TextTest, holds: boolean): Out;
  /** A pattern with a wildcard that `text` cannot say. */
  pattern?(field: StoredField, test: PatternTest, holds: boolean): Out;
  /** A list has an item that equals one of the values. */
  hasAny?(field: StoredField, values: readonly Json[], holds: boolean): Out;
  /** A whole list or map equals the value. "Is empty" on a list arrives as `[]`. */
  equals?(field: StoredField, value: Json, holds: boolean): Out;
}

/** The name of a test that a target may have. */
export type TestName = keyof TargetTests<unknown>;

/** The numbers or moments that a column can hold. */
export interface Precision {
  /** Digits after the point: 3 for a datetime kept in milliseconds. An integer has none without being told. */
  readonly places?: number;
  readonly min?: number | string;
  readonly max?: number | string;
}

/** A filter language. Every part is true or false, never nil. Whatever is absent is refused, and not offered. */
export interface FilterTarget<Out> {
  /** For "MongoDB cannot …". */
  readonly name: string;
  /** Two parts or more; or none, for a whole filter that is always true. */
  all(parts: readonly Out[]): Out;
  /** Two parts or more; or none, for a whole filter that is never true. */
  any(parts: readonly Out[]): Out;
  /** Null and absent are both missing. Empty text and an empty list are not. */
  missing(field: StoredField, isMissing: boolean): Out;
  readonly tests: TargetTests<Out>;
  /** Limits a test to some types. `ignoreCase` stands for that option of `text` and `pattern`. */
  supports?(test: TestName | 'ignoreCase', type: ValueType): boolean;
  /** The schema's custom operators by name, with the contract of `tests`. */
  readonly operators?: Readonly<Record<string, (field: StoredField, value: Json, holds: boolean) => Out>>;
  /** Whether some or no related record passes `where`, which holds its base filter. Undefined lets every one pass. */
  related?(relationship: Relationship, quantifier: 'some' | 'none', where: Out | undefined): Out;
  /** Replaces `related` when the join resource has a base filter: only join rows that pass `link` lead anywhere. */
  relatedThrough?(relationship: Relationship, quantifier: 'some' | 'none', where: Out | undefined, link: Out): Out;
  /**
   * True where a formula, or a test of a computed value, is true. `node` is three-valued. Whatever related records
   * it reads, through to-one paths, scopes or aggregates, still need their base filters.
   */
  computed?(node: Executable, resource: Resource): Out;
  /**
   * Whether `computed` takes to-many paths outside a scope. It then gets the whole filter that shares their records, as
   * the condition of an `exists` with an empty path.
   */
  readonly computesPaths?: boolean;
  /** Operands are rounded and clamped to this first, so that the engine never does it. */
  precision?(field: StoredField): Precision | undefined;
  /** Whether it reads fields that have `keys`. */
  readonly innerFields?: boolean;
  /** Whether it reads a key that the schema does not declare (`type.storedAs`) as text, so that `10` equals `"10"`. */
  readonly freeKeys?: boolean;
  /** Whether every test ignores case on a `ci_string`. Otherwise its equality arrives as `text`, and it has no order. */
  readonly foldsCase?: boolean;
}

export function canTest(target: FilterTarget<unknown>, test: TestName | 'ignoreCase', type: ValueType): boolean {
  if (test === 'ignoreCase') return target.supports?.(test, type) ?? true;
  if (!target.tests[test] || target.supports?.(test, type) === false) return false;
  const isCaseless = (type.items ?? type).type === 'ci_string';
  if (test === 'text' || test === 'pattern')
    return isText(type) && (!isCaseless || canTest(target, 'ignoreCase', type));
  return !isCaseless || !!target.foldsCase;
}

function operatorsOn(target: FilterTarget<unknown>, type: ValueType): string[] {
  const can = (test: TestName | 'ignoreCase'): boolean => canTest(target, test, type);
  const canChoose = (): boolean => {
    if (type.type === 'union') return !!target.innerFields && canTest(target, 'oneOf', { type: 'string' });
    return can('oneOf') || (type.type === 'ci_string' && can('text'));
  };
  const hasEquality = isScalar(type) || type.type === 'union' ? canChoose() : can('equals');
  // The order of an enum is written as a choice among its values.
  const hasOrder = can(type.type === 'enum' ? 'oneOf' : 'compare');
  const hasPatterns = can('text') && can('pattern');
  const offered: Record<PrimitiveOperatorName | 'icontains' | 'not_icontains', boolean> = {
    is_nil: true,
    eq: hasEquality,
    not_eq: hasEquality,
    in: hasEquality,
    is_distinct_from: hasEquality,
    is_not_distinct_from: hasEquality,
    less_than: hasOrder,
    less_than_or_equal: hasOrder,
    greater_than: hasOrder,
    greater_than_or_equal: hasOrder,
    contains: can('text'),
    string_starts_with: can('text'),
    string_ends_with: can('text'),
    icontains: can('text') && can('ignoreCase'),
    not_icontains: can('text') && can('ignoreCase'),
    like: hasPatterns,
    ilike: hasPatterns && can('ignoreCase'),
    has: can('hasAny'),
    intersects: can('hasAny'),
  };
  return [...Object.keys(offered).filter((name) => own(offered, name)), ...Object.keys(target.operators ?? {})];
}

/** What the interface may offer for a target. Give it to `useFilterForm` when there is no source. */
export function capabilitiesOf(target: FilterTarget<unknown>): Capabilities {
  const byType = Object.keys(BUILT_IN_TYPES).map((type) => [type, operatorsOn(target, { type })] as const);
  return {
    // These apply to custom types alone.
    operators: operatorsOn(target, { type: 'custom' }),
    operatorsByType: Object.fromEntries(byType),
    scopes: target.related ? ['some', 'none', 'every'] : [],
    formulas: !!target.computed,
    computedFields: !!target.computed,
    innerFields: !!target.innerFields,
    search: operatorsOn(target, { type: 'string' }).includes('icontains'),
  };
}
