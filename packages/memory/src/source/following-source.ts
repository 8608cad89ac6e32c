// A source over rows that a component holds, and may make anew on every render.
import type { Resource, Source } from 'filterform';
import { uniqueKey } from './key';
import { createListeners } from './listeners';
import { memoryOperators } from './memory-source';
import { openRows, type OwnRows } from './own-rows';
import { isSameSnapshot, snapshotOf, type Snapshot } from './snapshot';

export interface FollowingSource {
  readonly source: Source<unknown>;
  /** Goes over to these rows. Subscribers hear of it soon after, and only if the content or the `rules` differ. */
  readonly follow: (opened: OwnRows<unknown>, rows: readonly unknown[], rules: readonly unknown[]) => void;
}

export function createFollowingSource(resource: Resource): FollowingSource {
  const name = uniqueKey();
  const { subscribe, notify } = createListeners();
  const operators = memoryOperators(resource);
  let current = openRows<unknown>(resource, [], {});
  let snapshot: Snapshot | undefined;
  let version = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  // The first request may start before the rows of the same render have been handed over.
  const soon = <T>(work: () => T): Promise<T> => Promise.resolve().then(work);
  return {
    source: {
      resource,
      get key() {
        return ['rows', resource.name, name, version];
      },
      capabilities: operators ? { operators } : {},
      read: (query, context) => soon(() => current.read(query, context)),
      facets: (query, context) => soon(() => current.facets(query, context)),
      subscribe,
    },
    follow(opened, rows, rules) {
      const before = snapshot;
      current = opened;
      snapshot = rules.concat(snapshotOf(resource, rows));
      if (!before || isSameSnapshot(before, snapshot)) return;
      // Telling subscribers at once could render the owner of the rows again, and so on until React gives up.
      timer ??= setTimeout(() => {
        timer = undefined;
        version += 1;
        notify();
      });
    },
  };
}
