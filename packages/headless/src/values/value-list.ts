// Ticking values in a list, where "is" and "is any of" are one choice that follows the number of ticks.
import { factsOf, isList, own } from '@filterform/core/internal';
import type { Json, OperatorName, ValueType } from 'filterform';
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
function takesSeveral(operand: Operand): boolean {
  return holdsList(operand) || (operand.type.type !== 'boolean' && !!listOperator(operand));
}

/** Whether "(Empty)", which is the value nil, can be ticked. */
function canChooseEmpty(operand: Operand): boolean {
  const { ref, capabilities } = operand;
  const isRequired = !ref.field.allowNil && !ref.path.length && !ref.steps.length && !ref.type.items;
  const isRunnable = capabilities.empty ?? capabilities.operators?.includes('is_nil') ?? true;
  return !isRequired && isRunnable && TAKE_EMPTY.has(listOperator(operand));
}

/** The ticked values. A nil that matches nothing is left out, or the next edit would carry it over as "(Empty)". */
function tickedValues({ value, operator, ref }: Operand): readonly Json[] {
  if (value === undefined) return [];
  const values = isList(value) ? value : [value];
  return factsOf(operator.name).ignoresNil && !ref.type.items ? values.filter((each) => each !== null) : values;
}

/** Sets the ticked values. A second one turns "is" into "is any of", and removing it turns that back. */
function setValues(operand: Operand, values: readonly Json[]): void {
  const [first] = values;
  if (first === undefined) return operand.set(undefined);
  const isLone = values.length === 1 && first !== null;
  if (isLone && !holdsList(operand)) return operand.set(first);

  const plural = listOperator(operand);
  const singular = Object.keys(PLURALS).find((name) => PLURALS[name] === plural);
  // On an array, `eq` compares the whole of it.
  const meansTheSame = singular === 'has' || !operand.ref.type.items;
  const shrinks = isLone && meansTheSame && tickedValues(operand).length > 1 && allowsOperator(operand, singular);
  if (shrinks) operand.set(first, { operator: singular });
  else operand.set(values, { operator: plural });
}

/** A value as ticks. `useFieldOptions` gives what there is to tick, and `useValueLabels` the names of related records. */
export interface ValueList {
  /** The type of each value. */
  readonly type: ValueType;
  readonly values: readonly Json[];
  /** A second value turns "is" into "is any of", and removing it turns that back. */
  readonly setValues: (values: readonly Json[]) => void;
  /** More than one value may be ticked. */
  readonly multiple: boolean;
  /** The value is stored as a list just now, as under "is any of". */
  readonly holdsList: boolean;
  /** Whether to offer "(Empty)", whose value is `null`. */
  readonly canChooseEmpty: boolean;
}

/** An operand's value as ticks in a list, whether its operator takes one value or several. */
export function valueListOf(operand: Operand): ValueList {
  return {
    type: operand.type.items ?? operand.type,
    values: tickedValues(operand),
    setValues: (values) => setValues(operand, values),
    multiple: takesSeveral(operand),
    holdsList: holdsList(operand),
    canChooseEmpty: canChooseEmpty(operand),
  };
}
