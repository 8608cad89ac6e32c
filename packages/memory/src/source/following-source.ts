// A source over rows that a component holds, and may make anew on every render.
import { reachableResources } from '@filterform/core/internal';
import type { Resource, Source } from 'filterform';
import type { TextOptions } from '../values/text-rules';
import { uniqueKey } from './key';
import { createListeners } from './listeners';
import { memoryOperators } from './memory-source';
import { openRows, type OwnRows } from './own-rows';
import { hasSameItems, isSameSnapshot, snapshotOf, type Snapshot } from './snapshot';

export interface Opened<T> extends OwnRows<T> {
  /** The rows and the options, and what could be read in them when they were opened. */
  readonly given: readonly unknown[];
  readonly content: Snapshot;
}

export interface FollowingSource {
  readonly source: Source<unknown>;
  /** Changes nothing that a caller can see. The index of the last call is kept when its rows are still the same. */
  readonly open: <T>(rows: readonly T[], options: TextOptions) => Opened<T>;
  /** Makes the source read these rows. Subscribers hear of it soon after, and only if their content is new. */
  readonly follow: (opened: Opened<unknown>) => void;
}

/** A `calculate` function may read what the schema does not declare, and no snapshot holds. */
function hasFunctions(resource: Resource): boolean {
  return reachableResources(resource).some(({ fields }) =>
    [...fields.values()].some(({ definition }) => definition.calculate),
  );
}

function createOpener(resource: Resource): FollowingSource['open'] {
  const mayKeepIndex = !hasFunctions(resource);
  let last: Opened<unknown> | undefined;
  return <T>(rows: readonly T[], options: TextOptions) => {
    const given = rows.slice();
    const content = [...snapshotOf(resource, rows), [options.locale, options.ignoreAccents]];
    const isSame = last && mayKeepIndex && hasSameItems(last.given, given) && isSameSnapshot(last.content, content);
    last = last && isSame ? { ...last } : { ...openRows(resource, given, options), given, content };
    return last as Opened<T>;
  };
}

export function createFollowingSource(resource: Resource): FollowingSource {
  const name = uniqueKey();
  const { subscribe, notify } = createListeners();
  const operators = memoryOperators(resource);
  let current: Opened<unknown> | undefined;
  let version = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  // The first request may start just before the rows of the same render are handed over.
  const soon = <T>(work: (rows: OwnRows<unknown>) => T): Promise<T> =>
    Promise.resolve().then(() => work(current ?? openRows(resource, [], {})));
  return {
    source: {
      resource,
      get key() {
        return ['rows', resource.name, name, version];
      },
      capabilities: { ...(operators && { operators }), bestMatch: true },
      read: (query, context) => soon((rows) => rows.read(query, context)),
      facets: (query, context) => soon((rows) => rows.facets(query, context)),
      subscribe,
    },
    open: createOpener(resource),
    follow(opened) {
      const before = current;
      current = opened;
      if (!before || isSameSnapshot(before.content, opened.content)) return;
      // Telling subscribers at once could render the owner of the rows again, and so on until React gives up.
      timer ??= setTimeout(() => {
        timer = undefined;
        version += 1;
        notify();
      });
    },
  };
}
