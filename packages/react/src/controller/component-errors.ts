// Looks up the error of one component or sorter.
import { formErrors, type FilterError, type FilterForm } from 'filterform';

type ErrorsById = ReadonlyMap<string | undefined, FilterError>;

/** A memo, so that a form is looked through once, however many rows ask. Forms never change. */
const errorsByForm = new WeakMap<FilterForm, ErrorsById>();

/** The first error of each component and sorter. Being unfinished is no error. */
export function errorsById(form: FilterForm): ErrorsById {
  const known = errorsByForm.get(form);
  if (known) return known;
  const all = formErrors(form);
  const errors = new Map(all.reverse().map((error) => [error.id, error]));
  errorsByForm.set(form, errors);
  return errors;
}
