// Where saved views are kept: the interface for an app's own store, and the default one in `localStorage`.
import { isRecord } from '@filterform/core/internal';
import type { FilterParams } from 'filterform';

/** The saved format of a view. */
export interface SavedView {
  readonly version: 1;
  readonly id: string;
  readonly name: string;
  readonly params: FilterParams;
}

/** Where views are kept. Each call is about one view, so two writers never undo each other's work. */
export interface ViewStore {
  /** Everything that was saved. An entry that is no `SavedView` is reported and left alone. */
  list(): Promise<readonly unknown[]>;
  /** Adds the view, or replaces the one with its id. */
  save(view: SavedView): Promise<unknown>;
  remove(id: string): Promise<unknown>;
  /** Calls back when someone else has changed the views, and returns the way to stop. */
  subscribe?(listener: () => void): () => void;
}

export function isSavedView(entry: unknown): entry is SavedView {
  return (
    isRecord(entry) &&
    entry.version === 1 &&
    typeof entry.id === 'string' &&
    typeof entry.name === 'string' &&
    isRecord(entry.params) &&
    'version' in entry.params
  );
}

function parse(text: string | null): unknown {
  try {
    return JSON.parse(text ?? '');
  } catch {
    return text;
  }
}

/** Storage throws when it is full or turned off. This makes that a rejection. */
const later = <T>(work: () => T): Promise<T> => new Promise((resolve) => resolve(work()));

interface LocalViewStore extends ViewStore {
  readonly localName: string;
}

/** What tells two local stores apart, though each may be made anew on every render. */
export function localNameOf(store: ViewStore): string | undefined {
  return (store as Partial<LocalViewStore>).localName;
}

/** The `storage` event reaches only other tabs. */
const onThisPage = new Set<(change: Pick<StorageEvent, 'key'>) => void>();

function write(key: string, view?: SavedView): void {
  if (view) localStorage.setItem(key, JSON.stringify(view));
  else localStorage.removeItem(key);
  for (const changed of [...onThisPage]) changed({ key });
}

/** Views in `localStorage`, one key for each, under `filterform:views:<name>:`. */
export function createLocalViewStore(name: string): ViewStore {
  const prefix = `filterform:views:${encodeURIComponent(name)}:`;
  const store: LocalViewStore = {
    localName: name,
    list: () =>
      later(() =>
        Array.from({ length: localStorage.length }, (_, index) => localStorage.key(index) ?? '')
          .filter((key) => key.startsWith(prefix))
          .map((key) => parse(localStorage.getItem(key))),
      ),
    save: (view) => later(() => write(prefix + view.id, view)),
    remove: (id) => later(() => write(prefix + id)),
    subscribe(listener) {
      const changed = ({ key }: Pick<StorageEvent, 'key'>): void => {
        if (key === null || key.startsWith(prefix)) listener();
      };
      addEventListener('storage', changed);
      onThisPage.add(changed);
      return () => {
        removeEventListener('storage', changed);
        onThisPage.delete(changed);
      };
    },
  };
  return store;
}
