// This folder holds the spellings of a filter: Ash maps (`map/`), text (`text/`) and, in this file, a URL's query.
import { compact, isRecord, own, reuse } from '../base/json';
import { LIMITS } from '../base/limits';
import { parseSort, printSort } from '../syntax/sort-text';
import type { Resource } from '../model/resource';
import type { Component, FilterForm, Group } from '../form/form';
import { textToRoot } from '../form/from-text';
import { asRootGroup, loadRoot, unreadable } from '../form/load';
import { keepLocks } from '../form/locks';
import { createFilterForm, withComponents } from '../form/params';
import { toSorters } from '../form/query-edits';
import { rootToText } from '../form/to-text';
import { checkForm } from '../form/check';
import { findTrail, withUniqueIds } from '../form/tree';

/** Which keys of a URL are a filter's, and what a link leaves unsaid. */
export interface LinkOptions {
  /** Put before every key, for two filters on one page. */
  readonly prefix?: string;
  /** What a link without these keys means. Its locked components always apply. */
  readonly defaults?: FilterForm;
}

/** A query string, a whole URL, `URLSearchParams`, or the record that a server framework gives. */
export type SearchParamsInput =
  string | URL | URLSearchParams | Readonly<Record<string, string | readonly string[] | undefined>>;

const KEYS = ['filter', 'sort', 'q', 'limit', 'offset', 'after'];

/** Stands in a page's URL for a filter that is too long for one. Its value names what that browser tab has stored. */
export const STORED_FILTER_KEY = 'filter[stored]';

/** Whether a URL key is one that `fromSearchParams` reads. */
export function isFilterKey(key: string, prefix = ''): boolean {
  return key.startsWith(`${prefix}filter[`) || (key.startsWith(prefix) && KEYS.includes(key.slice(prefix.length)));
}

/** A link carries conditions, not blanks. A group of nothing but blanks goes with them. */
export function withoutUnfinished(form: FilterForm): Group {
  const blanks = new Set(checkForm(form).errors.flatMap(({ id, unfinished }) => (unfinished ? [id] : [])));
  const prune = (component: Component, depth: number): Component[] => {
    if (blanks.has(component.id)) return [];
    if (component.kind !== 'group' || !component.components.length || depth > LIMITS['levels of nesting'])
      return [component];
    const components = component.components.flatMap((child) => prune(child, depth + 1));
    return components.length ? [{ ...component, components }] : [];
  };
  return blanks.size ? ((prune(form.root, 0)[0] as Group | undefined) ?? asRootGroup()) : form.root;
}

/** The value of each of `KEYS`, in their order. */
function linkParts(form: FilterForm): string[] {
  const { limit = '', offset, after = '' } = form.page;
  const parts = [
    rootToText(form.resource, withoutUnfinished(form)),
    printSort(form.sort),
    form.search,
    limit,
    offset || '',
    after,
  ];
  return parts.map((part) => (typeof part === 'object' ? JSON.stringify(part) : String(part)));
}

/**
 * A readable URL query: `filter=<text>&sort=-weight&q=glass`. With `defaults`, only what differs from them is
 * written. Without, `filter` is always written, because an empty one overrides an app's default.
 *
 * @example
 * const link = `/orders?${toSearchParams(form)}`;
 */
export function toSearchParams(form: FilterForm, { prefix = '', defaults }: LinkOptions = {}): URLSearchParams {
  const assumed = defaults ? linkParts(defaults) : [undefined, '', '', '', '', ''];
  return new URLSearchParams(
    linkParts(form).flatMap((part, index) => (part === assumed[index] ? [] : [[prefix + (KEYS[index] ?? ''), part]])),
  );
}

export function toUrlSearchParams(input: SearchParamsInput): URLSearchParams {
  if (input instanceof URL) return new URLSearchParams(input.search);
  // A `?` before any `=` or `&` ends a URL's path.
  if (typeof input === 'string' && /^[^=&?]+\?/.test(input)) return new URLSearchParams(/\?[^#]*/.exec(input)?.[0]);
  if (typeof input === 'string' || Symbol.iterator in input) return new URLSearchParams(input);
  return new URLSearchParams(
    Object.entries(input).flatMap(([key, values = []]) => [values].flat().map((value) => [key, value])),
  );
}

/** Nests keys such as `a[b][]` as Plug does. Undefined when they contradict each other or go too deep. */
export function readBrackets(entries: readonly (readonly [string, string])[]): Record<string, unknown> | undefined {
  const create = (): Record<string, unknown> => Object.create(null) as Record<string, unknown>;
  const root = create();
  for (const [key, value] of entries) {
    // `a[b][c][]` has the head `a`, the brackets `[b][c]`, and the mark of a list.
    const [, head, brackets = '', list] = /^([^[]+)((?:\[[^[\]]+\]){0,200})(\[\])?$/.exec(key) ?? [];
    if (head === undefined) return undefined;
    const names = [head, ...(brackets ? brackets.slice(1, -1).split('][') : [])];
    const last = names.pop() as string;
    let parent: unknown = root;
    for (const name of names) {
      if (!isRecord(parent)) return undefined;
      if (parent[name] === undefined) Object.assign(parent, { [name]: create() });
      parent = parent[name];
    }
    if (!isRecord(parent)) return undefined;
    const current = own(parent, last);
    if (list && Array.isArray(current)) current.push(value);
    else if (current === undefined || (!list && typeof current === 'string'))
      Object.assign(parent, { [last]: list ? [value] : value });
    else return undefined;
  }
  return root;
}

const DAMAGED = 'The filter in this link is damaged. Remove this entry and set it again.';
const NOT_IN_LINK =
  'This filter is too long for a link, so it opens only in the tab where it was made. Remove this entry and set it again.';

/** Keys such as `filter[components][0][field]`. */
function readBracketRoot(resource: Resource, params: URLSearchParams, prefix: string): Group | undefined {
  const entries = [...params].filter(([name]) => name.startsWith(`${prefix}filter[`));
  if (!entries.length) return undefined;
  const invalid = (message: string): Group => asRootGroup(unreadable(entries, { code: 'invalid_filter', message }));
  if (params.has(prefix + STORED_FILTER_KEY)) return invalid(NOT_IN_LINK);
  const nested = readBrackets(entries)?.[`${prefix}filter`];
  return nested ? loadRoot(resource, nested, { ash: true, keepLocks: false }) : invalid(DAMAGED);
}

function readRoot(resource: Resource, params: URLSearchParams, prefix: string): Group | undefined {
  const roots = params.getAll(`${prefix}filter`).map((text) => textToRoot(resource, text));
  const bracketed = readBracketRoot(resource, params, prefix);
  const [first, ...more] = bracketed ? [...roots, bracketed] : roots;
  // A repeated key adds conditions; it never replaces them.
  return first && (more.length ? withComponents(first, more) : first);
}

/**
 * Reads a link from `toSearchParams`, or Ash's `filter[components][0][field]=…`. Never throws and never drops a condition.
 *
 * @example
 * const opened = fromSearchParams(order, new URLSearchParams('filter=total > 100&sort=-placed'));
 */
export function fromSearchParams<R extends Resource>(
  resource: R,
  searchParams: SearchParamsInput,
  { prefix = '', defaults }: LinkOptions = {},
): FilterForm<R> {
  const params = toUrlSearchParams(searchParams);
  const base = { ...(defaults ?? createFilterForm(resource)), resource };
  const get = (key: string): string | undefined => params.get(prefix + key) ?? undefined;
  const count = (key: 'limit' | 'offset'): number | undefined => {
    const text = get(key);
    if (text === '') return undefined;
    const isCount = text !== undefined && /^\d{1,15}$/.test(text) && (key === 'offset' || Number(text) > 0);
    // A page is no condition, so one that cannot be read falls back to the default.
    return isCount ? Number(text) : base.page[key];
  };
  const root = readRoot(resource, params, prefix);
  const sort = get('sort');
  const asLinked = (part: Component): Component => findTrail(withoutUnfinished(base), part.id)?.at(-1) ?? part;
  return {
    ...base,
    root: root ? keepLocks(resource, base.root, withUniqueIds(root), asLinked) : base.root,
    sort: sort === undefined ? base.sort : reuse(base.sort, toSorters(parseSort(sort))),
    search: get('q') ?? base.search,
    page: compact({
      limit: count('limit'),
      offset: count('offset'),
      after: (get('after') ?? base.page.after) || undefined,
    }),
  };
}
