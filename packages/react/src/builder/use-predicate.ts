'use client';
import { awaitsField, pickTarget } from '@filterform/headless/internal';
import type { Field, FilterError, Resource, Target } from 'filterform';
import { joinLabels, type FieldInfo } from 'filterform/headless';
import type { Filter } from '../controller/filter';
import { useConditionError } from '../form/use-filter-state';
import { useCondition, type Condition } from './use-condition';

/** A field that is a union, split for three controls: the field, its member, and the field inside the member. */
export interface UnionParts {
  /** Of the union field itself. */
  readonly labels: readonly string[];
  /** Absent while the predicate tests the union as a whole. */
  readonly member: Field | undefined;
  /** Present when the member has fields of its own. Give `start` to `useFieldPicker`. */
  readonly inner: { readonly labels: readonly string[]; readonly start: Target } | undefined;
}

/** What a row or a chip shows of a predicate, but for its value. */
export interface PredicateState {
  /** The predicate's own id, which the hooks for its value take. */
  readonly id: string;
  /** Set when the hook was given a scope's id. Remove or move that, and not the predicate. */
  readonly scopeId: string | undefined;
  /** Whose field it tests. Absent inside a scope whose path is broken. */
  readonly resource: Resource | undefined;
  readonly target: Target;
  readonly field: FieldInfo;
  /** Such as "Airport › State". Empty until a field is chosen. */
  readonly label: string;
  readonly union: UnionParts | undefined;
  /** False until there is a field to test. Show no operator and no value before. */
  readonly hasField: boolean;
  readonly operatorLabel: string;
  /** For a chip, whose value says the rest: "in the" before "last 6 weeks". */
  readonly shortOperatorLabel: string;
  /** False when the operator says it all, as "is empty" does. */
  readonly takesValue: boolean;
  readonly hasValue: boolean;
  readonly negated: boolean;
  /** Its own flag. */
  readonly enabled: boolean;
  /** It and every group around it are enabled. */
  readonly active: boolean;
  /** It, or a group around it, is locked. Offer no edits. */
  readonly locked: boolean;
  /** An unfinished predicate has none. */
  readonly error: FilterError | undefined;
  /** The control that can mend the error. */
  readonly errorPart: 'field' | 'operator' | 'value' | undefined;
}

function unionPartsOf({ outline, field: { ref, labels }, capabilities }: Condition): UnionParts | undefined {
  const { path, field, _union_type } = outline;
  if (!ref?.field.members || (capabilities.innerFields === false && _union_type === undefined)) return undefined;
  const member = ref.field.members.get(_union_type ?? '');
  // The labels are those of the path, the field, the member, and whatever is inside that.
  const innerLabels = labels.slice(ref.path.length + 2);
  const hasInner = member && (innerLabels.length > 0 || !!(member.attributes ?? member.members));
  return {
    labels: labels.slice(0, ref.path.length + 1),
    member,
    inner: hasInner ? { labels: innerLabels, start: { path, field, _union_type } } : undefined,
  };
}

function shortLabelOf({ outline, choices, labelOf }: Condition): string {
  if (outline.variant === 'last' || outline.variant === 'next') return choices.rolling;
  // "Between 5 or more" is not English.
  if (outline.isOpenRange) return labelOf({ operator: outline.operator === 'not_between' ? 'is_not' : 'eq' });
  return labelOf(outline.variant === 'offset' ? { operator: 'eq' } : outline);
}

function partBlamedBy({ code }: FilterError, takesValue: boolean): PredicateState['errorPart'] {
  if (code === 'invalid_value' && takesValue) return 'value';
  return code === 'no_such_operator' ? 'operator' : 'field';
}

/**
 * All that a row or a chip shows of a predicate, but for its value, so that typing one renders only its input.
 *
 * `id` may also be that of a scope around just one predicate, which then reads as one condition: "Scans › Site is not
 * dock". Pass the same id to `useFieldPicker` and `useOperatorMenu`. For any other component the result is undefined.
 */
export function usePredicate(filter: Filter, id: string): PredicateState | undefined {
  const condition = useCondition(filter, id);
  const error = useConditionError(filter, condition?.outline.id ?? id, id);
  if (!condition) return undefined;
  const { outline, field } = condition;
  const { resource, hasValue, negated, enabled, active, locked } = outline;
  const hasField = !awaitsField(field, outline);
  const takesValue = hasField && !outline.needsNoValue;
  return {
    ...{ resource, field, hasField, takesValue, hasValue, negated, enabled, active, locked, error },
    id: outline.id,
    scopeId: outline.id === id ? undefined : id,
    target: pickTarget(outline),
    label: joinLabels(field.labels),
    union: unionPartsOf(condition),
    operatorLabel: condition.labelOf(outline),
    shortOperatorLabel: shortLabelOf(condition),
    errorPart: error && partBlamedBy(error, takesValue),
  };
}
