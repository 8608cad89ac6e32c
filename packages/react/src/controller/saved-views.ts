// What a saved view means for a filter: whose it is, what it keeps, and whether the filter now equals it.
import { isRecord, isSameFilter, jsonEquals, toJsonText, userRoot, withoutUnfinished } from '@filterform/core/internal';
import type { Context, FilterForm, Resource } from 'filterform';

/** People who share a browser do not share views. */
export function ownerOf(resource: Resource, { actor, tenant }: Context): string {
  const who = [tenant ?? null, (isRecord(actor) ? actor.id : null) ?? null];
  return resource.name + (who.some((part) => part !== null) ? `[${who.map(toJsonText).join()}]` : '');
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
