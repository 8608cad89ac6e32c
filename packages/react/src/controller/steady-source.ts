// A source may be written inline, and so be made anew on every render. The hooks see one object while its key stays.
import { contentText } from '@filterform/core/internal';
import type { Source } from 'filterform';

export interface SteadySource {
  /** Passes calls and subscriptions on to the newest source, which may hold a newer token or newer rows. */
  readonly source: Source<unknown>;
  /** Goes over to `next` if that is the same source, and says whether it is. */
  readonly follow: (next: Source<unknown>) => boolean;
}

const describe = (source: Source<unknown>): string => contentText([source.key, source.capabilities, !source.facets]);

function createSteadySource(first: Source<unknown>): SteadySource {
  let newest = first;
  const subscriptions = new Set<{ readonly listener: () => void; stop?: () => void }>();
  const facets = first.facets?.bind(first);
  return {
    source: {
      get key() {
        return newest.key;
      },
      capabilities: first.capabilities,
      read: (query, context) => newest.read(query, context),
      facets: facets && ((query, context) => newest.facets?.(query, context) ?? facets(query, context)),
      subscribe(listener) {
        const subscription = { listener, stop: newest.subscribe?.(listener) };
        subscriptions.add(subscription);
        return () => {
          if (subscriptions.delete(subscription)) subscription.stop?.();
        };
      },
    },
    follow(next) {
      if (next === newest) return true;
      if (describe(next) !== describe(newest)) return false;
      newest = next;
      for (const subscription of subscriptions) {
        // The new one starts first, so that a connection which both share is not closed in between.
        const { listener, stop } = subscription;
        subscription.stop = next.subscribe?.(() => listener());
        stop?.();
      }
      return true;
    },
  };
}

export function steadySource(previous: SteadySource | undefined, source: Source<unknown>): SteadySource {
  return previous?.follow(source) ? previous : createSteadySource(source);
}
