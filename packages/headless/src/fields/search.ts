// Whether a resource can be searched, and what is wrong with a search.
import { attempt, rewordError, searchCondition, searchFields } from '@filterform/core/internal';
import type { ErrorMessages, FilterError, Resource } from 'filterform';

/** Whether a search box would have any field to look in. */
export function canSearch(resource: Resource): boolean {
  return searchFields(resource).length > 0;
}

/** Why a search cannot run, such as having too many words. `messages` is the `errors` area of a filter's messages. */
export function searchError(resource: Resource, search?: string, messages?: ErrorMessages): FilterError | undefined {
  const checked = attempt(() => searchCondition(resource, search));
  const [error] = checked.ok ? [] : checked.errors;
  return error && rewordError(error, messages);
}
