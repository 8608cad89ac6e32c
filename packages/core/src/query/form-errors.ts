// Lists everything that is wrong with a form.
import { queryErrors } from './query';
import type { FilterError } from '../base/result';
import { checkForm } from '../form/check';
import type { Component, FilterForm } from '../form/form';
import { allComponents } from '../form/tree';

/** What `formErrors` counts as an error, and how it words them. */
export interface ErrorOptions {
  /** Counts unfinished components as errors, with the code `incomplete`. */
  readonly requireComplete?: boolean;
  /** Rewords or splits an error. This changes what is listed, never whether the form is valid. */
  readonly transformErrors?: (error: FilterError, component?: Component) => FilterError | readonly FilterError[];
}

/** The errors of components in tree order, then those of sorters and the page. Each carries its owner's id. */
export function formErrors(form: FilterForm, { requireComplete, transformErrors }: ErrorOptions = {}): FilterError[] {
  const found = checkForm(form).errors.flatMap(({ unfinished, ...error }) =>
    requireComplete || !unfinished ? [error] : [],
  );
  const errors = [...found, ...queryErrors(form.resource, form)];
  if (!transformErrors) return errors;
  const byId = new Map<string | undefined, Component>(
    allComponents(form.root).map((component) => [component.id, component]),
  );
  return errors.flatMap((error) => transformErrors(error, byId.get(error.id)));
}
