// An error as a user is shown it, outside the row or chip that it is about.
import { findTrail, rewordError } from '@filterform/core/internal';
import { labelError } from '@filterform/headless/internal';
import type { FilterError, FilterForm } from 'filterform';
import { describeField, joinLabels, surroundingsOf } from 'filterform/headless';
import type { FilterSettings } from '../controller/filter';

function labelUnfinished(error: FilterError, form: FilterForm): FilterError {
  const component = findTrail(form.root, error.id ?? '')?.at(-1);
  if (component?.kind !== 'predicate' || component.field === undefined) return error;
  const label = joinLabels(describeField(surroundingsOf(form, component.id).resource, component).labels);
  return { ...error, label, message: `Give “${label}” a value, or remove this condition.` };
}

/** Names the field by its label, and speaks the filter's language. */
export function wordError(
  error: FilterError,
  form: FilterForm,
  { locale, messages }: Pick<FilterSettings, 'locale' | 'messages'>,
): FilterError {
  const labelled = error.code === 'incomplete' ? labelUnfinished(error, form) : labelError(error, form, locale);
  return rewordError(labelled, messages?.errors);
}
