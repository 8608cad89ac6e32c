'use client';
import { isRecord, reuse, withSavedParams } from '@filterform/core/internal';
import { toParams } from 'filterform';
import { useCallback, useEffect, useMemo, useRef, useState } from 'react';
import type { Filter } from '../controller/filter';
import { findSameView, ownerOf, viewPart } from '../controller/saved-views';
import { discardDraft } from '../controller/text-draft';
import {
  createLocalViewStore,
  isSavedView,
  localNameOf,
  type SavedView,
  type ViewStore,
} from '../controller/view-store';
import { useFilterSettings, useFilterState } from './use-filter-state';
import { useViewOrigin } from './use-view-origin';

/** The saved views, and the ways to change them. */
export interface SavedViews {
  /** In the order of their names. Undefined until the store has answered. */
  readonly views: readonly SavedView[] | undefined;
  /** The view that the filter now equals. */
  readonly current: SavedView | undefined;
  /** The view that the filter equalled before it was edited, while it equals none. Clear and another link end that; a reload does not. */
  readonly modified: SavedView | undefined;
  /** How many entries are damaged or from a newer version. They stay in the store. */
  readonly unreadable: number;
  /** What the store last failed to do. `full` is a save that found no room. */
  readonly failure: { readonly kind: 'list' | 'save' | 'full' | 'remove'; readonly cause: unknown } | undefined;
  /** Makes the view the filter, as one undo step. The app's locked conditions stay. */
  readonly open: (view: SavedView) => void;
  /** Saves the conditions, search and sort, replacing a view of the same name. These five say whether they worked. */
  readonly save: (name: string) => Promise<boolean>;
  /** Saves the conditions, search and sort over that view. */
  readonly update: (view: SavedView) => Promise<boolean>;
  /** Changes only the name. It refuses a blank name, and that of another view. */
  readonly rename: (view: SavedView, name: string) => Promise<boolean>;
  readonly remove: (view: SavedView) => Promise<boolean>;
  /** Puts back a view that was removed. */
  readonly restore: (view: SavedView) => Promise<boolean>;
  readonly reload: () => void;
}

interface Listing extends Partial<Pick<SavedViews, 'failure'>> {
  readonly owner: string;
  readonly entries?: readonly unknown[];
}

/** Named filters, in `localStorage` unless a store is given. The store may be written inline. */
export function useSavedViews(filter: Filter, options: { readonly store?: ViewStore } = {}): SavedViews {
  const { context, locale } = useFilterSettings(filter);
  const person = ownerOf(filter.resource, context);
  const store = options.store ?? createLocalViewStore(person);
  const owner = JSON.stringify([person, localNameOf(store)]);
  const latest = useRef({ store, owner });
  useEffect(() => {
    latest.current = { store, owner };
  });

  const [listing, setListing] = useState<Listing>({ owner });
  const requests = useRef(0);
  const list = useCallback(async (): Promise<void> => {
    requests.current += 1;
    const request = requests.current;
    const asked = latest.current;
    let update: Omit<Listing, 'owner'>;
    try {
      update = { entries: [...(await asked.store.list())], failure: undefined };
    } catch (cause) {
      update = { failure: { kind: 'list', cause } };
    }
    if (request === requests.current)
      setListing((last) => ({ ...(last.owner === asked.owner && last), owner: asked.owner, ...update }));
  }, []);
  const reload = useCallback(() => void list(), [list]);
  useEffect(() => {
    reload();
    return latest.current.store.subscribe?.(reload);
  }, [reload, owner]);

  const { entries, failure } = listing.owner === owner ? listing : ({} as Partial<Listing>);
  const views = useMemo(
    () => entries?.filter(isSavedView).sort((a, b) => a.name.localeCompare(b.name, locale)),
    [entries, locale],
  );
  const opened = useMemo(() => views?.map((view) => withSavedParams(filter.getForm(), view.params)), [views, filter]);
  const [originId, setOriginId] = useViewOrigin(filter, owner);
  const origin = views?.find(({ id }) => id === originId);
  const current = useFilterState(filter, (form) => {
    if (!views?.length || !opened) return undefined;
    // Of two views with the same content, the one that the user chose.
    const own = opened.filter((_, index) => views[index] === origin);
    return own.length && findSameView(own, form) === 0 ? origin : views[findSameView(opened, form)];
  });
  if (current && current !== origin) setOriginId(current.id);

  async function change(kind: 'save' | 'remove', work: (target: ViewStore) => Promise<unknown>): Promise<boolean> {
    try {
      await work(latest.current.store);
    } catch (cause) {
      const isFull = isRecord(cause) && cause.name === 'QuotaExceededError';
      setListing((last) => ({ ...last, failure: { kind: isFull ? 'full' : kind, cause } }));
      return false;
    }
    await list();
    return true;
  }

  async function saveAs({ id, name }: Pick<SavedView, 'id' | 'name'>): Promise<boolean> {
    const params = toParams(viewPart(filter.getForm()));
    const worked = await change('save', (target) => target.save({ version: 1, id, name, params }));
    if (worked) setOriginId(id);
    return worked;
  }

  return {
    views,
    current,
    modified: current ? undefined : origin,
    unreadable: (entries?.length ?? 0) - (views?.length ?? 0),
    failure,
    open(view) {
      discardDraft(filter);
      filter.batch(() => {
        filter.update((form) => reuse(form, withSavedParams(form, view.params)));
        filter.apply();
      });
      filter.flush();
      setOriginId(view.id);
    },
    save(typed) {
      const name = typed.trim();
      const id = views?.find((view) => view.name === name)?.id ?? crypto.getRandomValues(new Uint32Array(2)).join('-');
      return saveAs({ id, name });
    },
    update: saveAs,
    async rename(view, typed) {
      const name = typed.trim();
      if (!name || views?.some((other) => other.name === name && other.id !== view.id)) return false;
      const newest = views?.find(({ id }) => id === view.id) ?? view;
      return change('save', (target) => target.save({ ...newest, name }));
    },
    remove: ({ id }) => change('remove', (target) => target.remove(id)),
    restore: (view) => change('save', (target) => target.save(view)),
    reload,
  };
}
