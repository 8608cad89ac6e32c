// Cuts a failing random case down until every part that is left is needed for it to fail.
import { removeComponent, setSearch, type Component, type FilterForm } from 'filterform';
import type { Tables } from '../naive/rows';

/** Moves to the first smaller case that still fails, again and again, until there is none. */
export async function shrink<Case>(
  failing: Case,
  smallerThan: (one: Case) => Iterable<Case>,
  fails: (one: Case) => Promise<boolean>,
): Promise<Case> {
  for (const smaller of smallerThan(failing)) if (await fails(smaller)) return shrink(smaller, smallerThan, fails);
  return failing;
}

function descendants(component: Component): Component[] {
  return component.kind === 'group' ? component.components.flatMap((child) => [child, ...descendants(child)]) : [];
}

export function* smallerForms(form: FilterForm): Generator<FilterForm> {
  if (form.search) yield setSearch(form, '');
  for (const { id } of descendants(form.root)) yield removeComponent(form, id);
}

export function* shorterLists<T>(list: readonly T[]): Generator<T[]> {
  for (let size = list.length; size >= 1; size = Math.floor(size / 2)) {
    for (let start = 0; start < list.length; start += size) yield list.toSpliced(start, size);
  }
}

export function* smallerTables(tables: Tables): Generator<Tables> {
  for (const [name, rows] of Object.entries(tables)) {
    for (const fewer of shorterLists(rows)) yield { ...tables, [name]: fewer };
  }
}
