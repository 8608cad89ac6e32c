// What a predicate needs next once its field is chosen, which is where focus should go.
import { isNumeric } from '@filterform/core/internal';
import type { FilterForm, Predicate } from 'filterform';
import { describeField } from '../fields/field-info';
import { surroundingsOf } from './surroundings';

/** `operator` is for a number with no value yet, since no one operator suits most questions about a number. */
export function nextControlOf(form: FilterForm, predicate: Predicate): 'arguments' | 'operator' | 'value' {
  const { ref, isRecord } = describeField(surroundingsOf(form, predicate.id).resource, predicate);
  const lacksArgument = [...(ref?.field.arguments?.values() ?? [])].some(
    (argument) => !argument.allowNil && (predicate.arguments?.[argument.name] ?? argument.default) === undefined,
  );
  if (lacksArgument) return 'arguments';
  return predicate.value === undefined && ref && !isRecord && isNumeric(ref.type) ? 'operator' : 'value';
}
