/**
 * A condition is what a user sees as one row or chip. It is a predicate, or a scope around just one: "Scans › Site is
 * not dock" is stored as "none of the scans has the site dock", since that is what people mean by it.
 */
import { allComponents, findTrail, isList } from '@filterform/core/internal';
import {
  toFilterExpression,
  type Component,
  type FilterError,
  type FilterForm,
  type Group,
  type Predicate,
  type Resource,
  type Target,
} from 'filterform';
import { pickTarget, type FieldInfo } from '../fields/field-info';
import { choiceOf, negativeOf, positiveOf, type OperatorChoice } from '../operators/operator-choices';

/** The one predicate of a scope that reads as "Strikes › Phase is Climb", or with `none` as "… is not Climb". */
export function solePredicate({ scope, components, negated, enabled, locked }: Group): Predicate | undefined {
  const [only] = components;
  if (!scope?.path.length || negated || !enabled || components.length !== 1) return undefined;
  if (only?.kind !== 'predicate' || only.field === undefined) return undefined;
  if (only.negated || !only.enabled || (only.locked && !locked)) return undefined;
  if (scope.quantifier === 'some') return positiveOf(only.operator) ? undefined : only;
  return scope.quantifier === 'none' && negativeOf(only.operator) ? only : undefined;
}

/** A predicate as it is, or a scope's sole predicate as it reads from outside: on the whole path, and negative under `none`. */
export function asCondition(component: Component | undefined): Predicate | undefined {
  if (component?.kind !== 'group') return component?.kind === 'predicate' ? component : undefined;
  const { scope, locked } = component;
  const sole = solePredicate(component);
  if (!sole || !scope) return undefined;
  const negative = scope.quantifier === 'none' ? negativeOf(sole.operator) : undefined;
  return { ...sole, locked, path: [...scope.path, ...sole.path], operator: negative ?? sole.operator };
}

/** A predicate without its value, so that it stays equal while one is typed. */
export interface PredicateOutline
  extends Target, OperatorChoice, Pick<Predicate, 'id' | 'negated' | 'enabled' | 'locked'> {
  readonly hasValue: boolean;
  /** The value is a list, and not of exactly one. */
  readonly isPlural: boolean;
  /** The value is a range that lacks an end. */
  readonly isOpenRange: boolean;
  /** The operator says it all, as "is empty" does. A flag with a value that is no boolean must still show it. */
  readonly needsNoValue: boolean;
}

export function outlineOf(resource: Resource, predicate: Predicate): PredicateOutline {
  const { id, operator, value, negated, enabled, locked } = predicate;
  const { variant } = choiceOf(resource, predicate);
  return {
    ...pickTarget(predicate),
    ...{ id, operator, variant, negated, enabled, locked },
    hasValue: value !== undefined,
    isPlural: isList(value) && value.length !== 1,
    isOpenRange: resource.operators.get(operator)?.shape === 'pair' && isList(value) && value.includes(null),
    needsNoValue: typeof variant === 'boolean' && (value === undefined || typeof value === 'boolean'),
  };
}

/** Whether there is nothing to test yet: no field, or a value with fields of its own and none of them chosen. */
export function awaitsField({ ref, labels }: FieldInfo, { operator, hasValue }: PredicateOutline): boolean {
  const hasInnerFields = !!(ref?.type.attributes ?? ref?.type.members);
  return !labels.length || (hasInnerFields && operator === 'eq' && !hasValue);
}

/** The first invalid component of a form, or of one of its groups. An unfinished one is not, and those in `more` are. */
export function firstInvalidId(
  form: FilterForm,
  groupId?: string,
  more: readonly FilterError[] = [],
): string | undefined {
  const checked = toFilterExpression(form);
  const ids = [...(checked.ok ? [] : checked.errors), ...more].map(({ id }) => id);
  if (groupId === undefined || !ids.length) return ids[0];
  const group = findTrail(form.root, groupId)?.at(-1);
  const invalid = new Set(ids);
  return group && allComponents(group).find(({ id }) => invalid.has(id))?.id;
}
