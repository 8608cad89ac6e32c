// What a host stores of a filter: params, or a link's text. A link, like some hosts' params, holds no blank conditions.
import { allComponents, isFilterKey, isSameFilter, jsonEquals, withoutUnfinished } from '@filterform/core/internal';
import {
  createFilterForm,
  fromSearchParams,
  toSearchParams,
  type FilterForm,
  type Group,
  type Resource,
} from 'filterform';

/** A link starts with `?`, a path, a scheme or `key=`. Read as one, `total > 5` would name no key and select every row. */
const LINK_START = /^(\?(?! )|\/|https?:|[\w%.[\]-]+=(?!=)|$)/;

/** `total=5` starts like a link too. It is filter text if it starts with a field and has none of a link's own keys. */
function isLink({ fields, relationships }: Resource, value: string): boolean {
  if (!LINK_START.test(value)) return false;
  const [name = ''] = value.split(/[.=[]/);
  const startsWithField = fields.has(name) || relationships.has(name);
  return !startsWithField || [...new URLSearchParams(value).keys()].some((key) => isFilterKey(key));
}

/** A router's `URLSearchParams` can be compared only as text. */
export function asStored(value: unknown): unknown {
  return value instanceof URLSearchParams ? String(value) : value;
}

/** The form that a stored value stands for. What a link leaves out is as in `defaults`. */
export function readStored(value: unknown, defaults: FilterForm): FilterForm {
  const { resource } = defaults;
  if (typeof value !== 'string') return createFilterForm(resource, { params: value });
  return fromSearchParams(resource, isLink(resource, value) ? value : { filter: value }, { defaults });
}

/** A link that means the same whether or not its reader knows `defaults`. */
export function linkOf(form: FilterForm, defaults: FilterForm): string {
  const link = toSearchParams(form);
  for (const [key, part] of toSearchParams(form, { defaults })) link.set(key, part);
  return String(link);
}

const locksOf = (root: Group): boolean[] => allComponents(root).map(({ locked }) => locked);

/** Like `readStored`, but where the value has just the complete conditions of `edited`, their blanks and ids stay. */
export function readStoredOver(edited: FilterForm, value: unknown, defaults: FilterForm): FilterForm {
  const stored = readStored(value, defaults);
  const { resource } = defaults;
  const complete = withoutUnfinished(edited);
  const isSame =
    typeof value === 'string'
      ? toSearchParams(stored).get('filter') === toSearchParams({ ...edited, resource }).get('filter')
      : complete !== edited.root &&
        isSameFilter(resource, stored.root, complete) &&
        jsonEquals(locksOf(stored.root), locksOf(complete));
  return isSame ? { ...stored, root: edited.root } : stored;
}

/** Whether a value holds all of a form that such a value can hold. */
export function standsFor(value: unknown, form: FilterForm, defaults: FilterForm): boolean {
  const stored = readStoredOver(form, value, defaults);
  return stored.root === form.root && linkOf(stored, defaults) === linkOf(form, defaults);
}
