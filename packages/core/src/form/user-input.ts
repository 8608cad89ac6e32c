// Replaces a whole filter with what a user typed or saved. The app's locked conditions stay.
import { reuse } from '../base/json';
import type { FilterError } from '../base/result';
import { checkForm } from './check';
import type { FilterForm } from './form';
import { textToRoot } from './from-text';
import { holdsLock, keepLocks, onlyLocked, userRoot } from './locks';
import { loadParams } from './params';
import { isSameFilter } from './same-filter';
import { rootToText } from './to-text';
import { firstPage, withRoot, withUniqueIds } from './tree';

/** Gives an error for each valid condition that the source cannot run. */
export type FindExcess = (form: Pick<FilterForm, 'resource' | 'root'>) => readonly FilterError[];

/** Text with errors changes nothing. Nor does text that only spells the same filter differently, so the page stays. */
export function withTypedText(form: FilterForm, text: string, excessOf: FindExcess): FilterForm {
  const { resource, root } = form;
  const typed = withUniqueIds(textToRoot(resource, text));
  const isValid = checkForm({ resource, root: typed }).errors.every((error) => error.unfinished);
  if (!isValid || excessOf({ resource, root: typed }).length) return form;
  if (isSameFilter(resource, typed, userRoot(root))) return form;
  return withRoot(form, reuse(root, keepLocks(resource, root, typed)));
}

/** The user's conditions as text, and the locked ones that apply besides: none when the whole filter is locked. */
export function editableTextOf({ resource, root }: Pick<FilterForm, 'resource' | 'root'>): {
  readonly printed: string;
  readonly lockedText: string;
} {
  const lockedText = !root.locked && holdsLock(root) ? rootToText(resource, onlyLocked(root)) : '';
  return { printed: rootToText(resource, userRoot(root)), lockedText };
}

/** The form with the conditions, search and sort of saved params, on its first page. */
export function withSavedParams(form: FilterForm, params: unknown): FilterForm {
  const { root, sort, search } = loadParams(form.resource, params, false);
  const kept = keepLocks(form.resource, form.root, withUniqueIds(root));
  return { ...form, root: kept, sort, search, page: firstPage(form) };
}
