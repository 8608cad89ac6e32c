// What a saved view means for a filter: whose it is, what it keeps, and whether the filter now equals it.
import {
  firstPage,
  isRecord,
  isSameFilter,
  jsonEquals,
  keepLocks,
  loadParams,
  toJsonText,
  withoutUnfinished,
  withUniqueIds,
} from '@filterform/core/internal';
import type { Context, FilterForm, Resource } from 'filterform';
import { userRoot } from './user-root';
import type { SavedView } from './view-store';

/** People who share a browser do not share views. */
export function ownerOf(resource: Resource, { actor, tenant }: Context): string {
  const who = [tenant ?? null, (isRecord(actor) ? actor.id : null) ?? null];
  return resource.name + (who.some((part) => part !== null) ? `[${who.map(toJsonText).join()}]` : '');
}

/** The form with the view's conditions, search and sort. The app's locked conditions stay. */
export function withView(form: FilterForm, { params }: SavedView): FilterForm {
  const { root, sort, search } = loadParams(form.resource, params, false);
  return {
    ...form,
    root: keepLocks(form.resource, form.root, withUniqueIds(root)),
    sort,
    search,
    page: firstPage(form),
  };
}

/** What a view keeps of a form: neither the page nor the app's locked conditions. */
export function viewPart(form: FilterForm): FilterForm {
  return { ...form, root: userRoot(form.root), page: {} };
}

/** The position of the form that shows the same view as `form`, or -1. Blank conditions make no difference. */
export function findSameView(candidates: readonly FilterForm[], form: FilterForm): number {
  const sortOf = ({ sort }: FilterForm): unknown => sort.map((sorter) => ({ ...sorter, id: '' }));
  const conditionsOf = (of: FilterForm): FilterForm['root'] => withoutUnfinished(viewPart(of));
  const conditions = conditionsOf(form);
  return candidates.findIndex(
    (other) =>
      other.search === form.search &&
      jsonEquals(sortOf(other), sortOf(form)) &&
      isSameFilter(form.resource, conditionsOf(other), conditions),
  );
}
