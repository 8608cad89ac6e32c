// A value's error as its user would put it. Core's message is for programmers: it has the field's name and raw values.
import { describeType, findTrail, formatValue, isDated } from '@filterform/core/internal';
import type { FilterError, FilterForm } from 'filterform';
import { surroundingsOf } from '../editing/surroundings';
import { describeField, joinLabels } from '../fields/field-info';
import type { Operand } from './operand';
import { valueFaultOf } from './value-fault';

/** The error with its field's label, and in the editors' own words if it is a common mistake. */
export function labelValueError(
  error: FilterError,
  operand: Pick<Operand, 'label' | 'operator' | 'type' | 'value'>,
  locale: string,
): FilterError {
  const { label, type } = operand;
  // Core's message for a list of declared values offers the nearest one.
  const fault = error.code === 'invalid_value' && !error.suggestion ? valueFaultOf(operand) : undefined;
  if (fault?.kind === 'unreadable' && error.expected === type.type) {
    const message = `${label}: “${String(error.culprit)}” is not valid. Enter ${describeType(type)}.`;
    return { ...error, label, message };
  }
  if (fault?.kind !== 'reversed') return { ...error, label };
  const [from, to] = [fault.from, fault.to].map((end) => formatValue(type, end, { locale }));
  const [beyond, first] = isDated(type) ? ['after', 'earlier'] : ['above', 'lower'];
  return { ...error, label, message: `${label}: ${from} is ${beyond} ${to}. Put the ${first} first.` };
}

/** `labelValueError` for an error of one of a form's predicates. Any other is returned as it is. */
export function labelError(error: FilterError, form: FilterForm | undefined, locale: string): FilterError {
  const predicate = form && error.code === 'invalid_value' ? findTrail(form.root, error.id ?? '')?.at(-1) : undefined;
  if (!form || predicate?.kind !== 'predicate') return error;
  const { ref, labels } = describeField(surroundingsOf(form, predicate.id).resource, predicate);
  const operator = form.resource.operators.get(predicate.operator);
  if (!ref || !operator?.fits(ref.type)) return error;
  const operand = { label: joinLabels(labels), operator, type: operator.operand(ref.type), value: predicate.value };
  return labelValueError(error, operand, locale);
}
