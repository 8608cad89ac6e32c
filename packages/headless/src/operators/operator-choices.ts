// Operators as users choose them: "is empty" and "is not empty" are two choices, though one operator.
import { factsOf, isRecord, operatorLabel, own, type ValueMessages } from '@filterform/core/internal';
import type { OperatorName, Predicate, Resource, ValueType } from 'filterform';
import { isTicked, type FieldInfo } from '../fields/field-info';

/** An operator as users choose it: "is empty" and "is not empty" are two choices of one operator. */
export interface OperatorChoice {
  readonly operator: string;
  /** The value of a flag operator, or the kind of a date window. */
  readonly variant?: boolean | 'last' | 'next' | 'offset';
}

/** The choice that a predicate's operator and value amount to. */
export function choiceOf(
  resource: Resource | undefined,
  { operator, value }: Pick<Predicate, 'operator' | 'value'>,
): OperatorChoice {
  const shape = resource?.operators.get(operator)?.shape;
  if (shape === 'flag') return { operator, variant: value !== false && value !== 'false' };
  if (shape !== 'window') return { operator };
  if (isRecord(value) && 'last' in value) return { operator, variant: 'last' };
  if (isRecord(value) && 'next' in value) return { operator, variant: 'next' };
  return { operator, variant: 'offset' };
}

export function isSameChoice(left: OperatorChoice, right: OperatorChoice): boolean {
  return left.operator === right.operator && left.variant === right.variant;
}

/** The operator that a negative one denies. Undefined for one that is not negative. */
export function positiveOf(operator: string, type?: ValueType): string | undefined {
  return operator === 'not_in' && type?.members ? 'type_in' : factsOf(operator).positive;
}

export function negativeOf(operator: string): string | undefined {
  return factsOf(operator).negative;
}

/** The labels that menus have beyond those of the operators. `rolling` is for a chip, whose value reads "last 6 weeks". */
export type OperatorChoiceMessages = Readonly<Record<'last' | 'next' | 'rolling' | 'hasAny' | 'hasNone', string>>;

export const ENGLISH_CHOICES: OperatorChoiceMessages = {
  last: 'in the last',
  next: 'in the next',
  rolling: 'in the',
  hasAny: 'has any of',
  hasNone: 'has none of',
};

/** What an operator's label depends on. The wording defaults to English. */
export interface OperatorChoiceLabelOptions {
  readonly resource: Resource;
  readonly field: FieldInfo;
  /** The value is a list, and not of exactly one. */
  readonly isPlural?: boolean;
  readonly choices?: OperatorChoiceMessages;
  readonly sentence?: ValueMessages;
}

// What is ticked in a list reads by its count: "is Texas", but "is any of Texas, Ohio".
const READS_AS_SINGULAR: Readonly<Record<string, OperatorName>> = {
  any_of: 'eq',
  in: 'eq',
  type_in: 'eq',
  not_in: 'is_not',
};
const READS_AS_PLURAL: Readonly<Record<string, OperatorName>> = { type_in: 'any_of' };

/** How a choice reads for a field. An unknown operator is shown as it was saved. */
export function operatorChoiceLabel(
  { operator, variant }: OperatorChoice,
  options: OperatorChoiceLabelOptions,
): string {
  const { resource, field, isPlural, choices = ENGLISH_CHOICES, sentence } = options;
  if (variant === 'last' || variant === 'next') return choices[variant];
  if (field.ref?.type.items && operator === 'any_of') return choices.hasAny;
  if (field.ref?.type.items && operator === 'not_in') return choices.hasNone;
  const readsAs = isTicked(field) && !isPlural ? READS_AS_SINGULAR : READS_AS_PLURAL;
  const known = resource.operators.get(own(readsAs, operator) ?? operator);
  return known ? operatorLabel(known, variant, sentence) : operator;
}
