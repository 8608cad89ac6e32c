import { isList, isRecord } from '@filterform/core/internal';
import type { FilterError } from 'filterform';

/** The errors that a source rejected with. It may reject with anything, or with nothing. */
export function errorsOf(failure: unknown): readonly FilterError[] {
  const { errors, message } = isRecord(failure) ? failure : { errors: undefined, message: failure };
  if (isList(errors) && errors.length && errors.every((error) => isRecord(error) && typeof error.code === 'string'))
    return errors as FilterError[];
  const said = typeof message === 'string' && message;
  return [{ code: 'source_failed', message: said || 'The source failed without saying why. Try again.' }];
}

/** Whether the source failed, rather than refused the query for what it says. */
export function isOutage(failure: unknown): boolean {
  return errorsOf(failure).every(({ code }) => code === 'source_failed');
}
