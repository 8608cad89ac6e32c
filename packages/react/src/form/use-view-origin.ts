'use client';
// Which saved view a filter was made from, so that the view keeps its name through edits.
import { toSearchParams, type FilterForm } from 'filterform';
import { useEffect, useRef, useState } from 'react';
import type { Filter } from '../controller/filter';
import { viewPart } from '../controller/saved-views';
import { useSettledForm } from './use-applied-query';

const linkOf = (form: FilterForm): string => String(toSearchParams(viewPart(form)));

/** Notes for this tab that a filter came from a view, or without an id that none did. */
function remember(key: string, form: FilterForm, id: string | undefined): void {
  try {
    if (id === undefined) sessionStorage.removeItem(key);
    else sessionStorage.setItem(key, JSON.stringify({ id, link: linkOf(form) }));
  } catch {
    // Without storage, the view keeps its name until the page is left.
  }
}

/** The view that this very filter came from when the tab last had it. */
function recall(key: string, form: FilterForm): string | undefined {
  try {
    const { id, link } = JSON.parse(sessionStorage.getItem(key) ?? '{}') as Record<string, unknown>;
    return typeof id === 'string' && link === linkOf(form) ? id : undefined;
  } catch {
    return undefined;
  }
}

/**
 * The view's id, and the way to set it. Clear and another link start afresh; undo and redo bring back the id of that
 * step, and a reload the one that the filter had. `owner` tells apart the lists of views in one tab.
 */
export function useViewOrigin(
  filter: Filter,
  owner: string,
): readonly [id: string | undefined, setId: (id: string) => void] {
  const [id, setId] = useState<string>();
  const key = `filterform:view-origin:${owner}`;
  const latest = useRef(id);
  useEffect(() => {
    latest.current = id;
  });
  useEffect(() => {
    const origins = new WeakMap<object, string | undefined>();
    let before = filter.getForm().root;
    const recalled = recall(key, filter.getState().applied);
    setId((known) => known ?? recalled);
    return filter.subscribe(({ form: { root }, applied }, reason) => {
      origins.set(before, latest.current);
      before = root;
      if (reason === 'clear') remember(key, applied, undefined);
      if (reason === 'clear' || reason === 'external') setId(recall(key, applied));
      if (reason === 'undo' || reason === 'redo') setId(origins.get(root));
    });
  }, [filter, key]);

  // The settled form is the one that the URL has.
  const settled = useSettledForm(filter);
  useEffect(() => {
    if (id !== undefined) remember(key, settled, id);
  }, [key, settled, id]);
  return [id, setId];
}
