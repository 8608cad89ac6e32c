// The saved format: a form to and from plain JSON.
import type { Expression } from '../expression/node';
import { compact, isJson, isList, isRecord, quote } from '../base/json';
import { attempt, fail, type FilterError } from '../base/result';
import type { Resource } from '../model/resource';
import type { FilterForm, FilterParams, FormPage } from './form';
import { expressionToRoot } from './from-expression';
import { asRootGroup, loadRoot, unreadable } from './load';
import { toSorters, type SorterInput } from './query-edits';
import { withUniqueIds } from './tree';

/** What a new form starts from. */
export interface FormOptions {
  /** From `toParams`, or Ash's FilterForm params, which have no `version`. */
  readonly params?: unknown;
  /** Conditions to start from. With `params` as well, both apply. */
  readonly filter?: Expression;
  /** Removing a group's last component removes the group too. */
  readonly removeEmptyGroups?: boolean;
}

type Saved = Omit<FilterForm, 'resource'>;

export function assertVersion(version: unknown): void {
  if (version === 1) return;
  fail(
    'unsupported',
    `This filter was saved in format version ${quote(version)}, and this filterform reads version 1. Upgrade filterform to open it.`,
    { culprit: version },
  );
}

function refuseParam(part: string, value: unknown): never {
  return fail(
    'invalid_filter',
    `The saved ${part}, ${quote(value)}, cannot be read. Remove this entry and set it again.`,
    { culprit: value },
  );
}

export function readSort(sort: unknown = []): SorterInput[] {
  const fits = (sorter: unknown): sorter is SorterInput =>
    isRecord(sorter) &&
    isJson(compact(sorter)) &&
    typeof sorter.field === 'string' &&
    (sorter.arguments === undefined || isRecord(sorter.arguments)) &&
    (sorter.id === undefined || typeof sorter.id === 'string');
  return isList(sort) && sort.every(fits) ? [...sort] : refuseParam('sort', sort);
}

export function readSearch(search: unknown = ''): string {
  return typeof search === 'string' ? search : refuseParam('search', search);
}

export function readPage(page: unknown = {}): FormPage {
  if (!isRecord(page) || !isJson(compact(page))) refuseParam('page', page);
  return compact({ limit: page.limit, offset: page.offset, after: page.after }) as FormPage;
}

export function loadParams(resource: Resource, params: unknown, keepLocks: boolean): Saved {
  const blank = { sort: [], search: '', page: {} };
  if (!isRecord(params) || !('version' in params))
    return { ...blank, root: loadRoot(resource, params ?? {}, { ash: true, keepLocks }) };
  const version = attempt(() => assertVersion(params.version));
  if (!version.ok) return { ...blank, root: asRootGroup(unreadable(params, version.errors[0] as FilterError)) };

  let root = loadRoot(resource, params.root, { ash: false, keepLocks });
  const read = <T>(value: unknown, reader: (value: unknown) => T): T => {
    const result = attempt(() => reader(value ?? undefined));
    if (result.ok) return result.value;
    root = withComponents(root, [unreadable(value, result.errors[0] as FilterError)]);
    return reader(undefined);
  };
  const rest = {
    sort: toSorters(read(params.sort, readSort)),
    search: read(params.search, readSearch),
    page: read(params.page, readPage),
  };
  return { root, ...rest, ...(params.removeEmptyGroups === true && { removeEmptyGroups: true }) };
}

/** Whether a group is simply "all of these", so that adding to it narrows the filter. */
export function isPlainAnd({ operator, negated, enabled, scope }: FilterForm['root']): boolean {
  return operator === 'and' && enabled && !negated && !scope;
}

/** A root that also requires `components`. */
export function withComponents(
  root: FilterForm['root'],
  components: FilterForm['root']['components'],
): FilterForm['root'] {
  return isPlainAnd(root)
    ? { ...root, components: [...root.components, ...components] }
    : asRootGroup(root, ...components);
}

/**
 * Never throws and never drops a condition: what cannot be understood arrives as an invalid component.
 *
 * @example
 * const saved = JSON.stringify(toParams(form));
 * const opened = createFilterForm(order, { params: JSON.parse(saved) });
 */
export function createFilterForm<R extends Resource>(
  resource: R,
  { params, filter, removeEmptyGroups }: FormOptions = {},
): FilterForm<R> {
  const saved = loadParams(resource, params, true);
  if (filter && !('root' in filter))
    throw new TypeError('"filter" takes an Expression. Pass unwrap(parseFilterText(…)).');
  let { root } = saved;
  if (filter) {
    const start = expressionToRoot(filter.root);
    root = params === undefined ? start : withComponents(root, isPlainAnd(start) ? start.components : [start]);
  }
  return compact({
    resource,
    ...saved,
    root: withUniqueIds(root),
    removeEmptyGroups: (removeEmptyGroups ?? saved.removeEmptyGroups) || undefined,
  });
}

/** The saved format: plain JSON for props, storage and the network. */
export function toParams({ root, sort, search, page, removeEmptyGroups }: FilterForm): FilterParams {
  return { version: 1, root, sort, search, page, ...(removeEmptyGroups && { removeEmptyGroups }) };
}
