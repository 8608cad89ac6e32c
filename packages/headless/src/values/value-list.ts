// Ticking values in a list, where "is" and "is any of" are one choice that follows the number of ticks.
import { factsOf, isList, own } from '@filterform/core/internal';
import type { Json, OperatorName } from 'filterform';
import { allowsOperator, type Operand } from './operand';

/** The operator that says the same of several values. */
const PLURALS: Readonly<Record<string, OperatorName>> = { eq: 'any_of', is_not: 'not_in', has: 'intersects' };

/** Only these read a nil among their values as "has no value". */
const TAKE_EMPTY = new Set<string | undefined>(['any_of', 'not_in', 'type_in'] satisfies OperatorName[]);

/** Whether the value is a list: that of a list operator, or a whole array to compare with. */
export function holdsList({ operator, type }: Operand): boolean {
  return operator.shape === 'list' || (operator.shape === 'single' && !!type.items);
}

/** The operator under which the operand can have several values, if there is one. */
export function listOperator(operand: Operand): string | undefined {
  const { name } = operand.operator;
  // `any_of` is `in` with room for "(Empty)".
  if (holdsList(operand)) return name === 'in' && allowsOperator(operand, 'any_of') ? 'any_of' : name;
  const plural = own(PLURALS, name);
  return allowsOperator(operand, plural) ? plural : undefined;
}

/** Whether more than one value may be ticked. Both of a boolean's would say nothing. */
export function takesSeveral(operand: Operand): boolean {
  return holdsList(operand) || (operand.type.type !== 'boolean' && !!listOperator(operand));
}

/** Whether "(Empty)", which is the value nil, can be ticked. */
export function canChooseEmpty(operand: Operand): boolean {
  const { ref, capabilities } = operand;
  const isRequired = !ref.field.allowNil && !ref.path.length && !ref.steps.length && !ref.type.items;
  const isRunnable = capabilities.operators?.includes('is_nil') ?? true;
  return !isRequired && isRunnable && TAKE_EMPTY.has(listOperator(operand));
}

/** The ticked values. A nil that matches nothing is left out, or the next edit would carry it over as "(Empty)". */
export function chosenOf({ value, operator, ref }: Operand): readonly Json[] {
  if (value === undefined) return [];
  const values = isList(value) ? value : [value];
  return factsOf(operator.name).ignoresNil && !ref.type.items ? values.filter((each) => each !== null) : values;
}

/** Sets the ticked values. A second one turns "is" into "is any of", and removing it turns that back. */
export function choose(operand: Operand, values: readonly Json[]): void {
  const [first] = values;
  if (first === undefined) return operand.set(undefined);
  const isLone = values.length === 1 && first !== null;
  if (isLone && !holdsList(operand)) return operand.set(first);

  const plural = listOperator(operand);
  const singular = Object.keys(PLURALS).find((name) => PLURALS[name] === plural);
  // On an array, `eq` compares the whole of it.
  const meansTheSame = singular === 'has' || !operand.ref.type.items;
  const shrinks = isLone && meansTheSame && chosenOf(operand).length > 1 && allowsOperator(operand, singular);
  if (shrinks) operand.set(first, { operator: singular });
  else operand.set(values, { operator: plural });
}
