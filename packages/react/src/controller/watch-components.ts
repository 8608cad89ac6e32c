import type { Component, FilterStore, Group } from 'filterform';
import type { Watchable } from './cell';
import { errorsById } from './component-errors';

type Listener = () => void;

/** What a component's error depends on besides the form. */
interface Influences {
  /** The id of the component whose error is held back. */
  readonly quiet: Watchable<string | undefined>;
  /** These seldom change, and then wake every component. */
  readonly shared: readonly Watchable<unknown>[];
}

/** Whether two versions of a group mean the same for what is inside them. */
function surroundsAlike(before: Group, after: Group): boolean {
  return before.scope === after.scope && before.locked === after.locked && before.enabled === after.enabled;
}

/** Adds the ids of the components that are new, gone or edited, or whose surroundings are. Shared branches are skipped. */
function addChanged(before: Component, after: Component, ids: Set<string | undefined>): void {
  const waiting: [Component | undefined, Component | undefined][] = [[before, after]];
  for (const [old, next] of waiting) {
    ids.add(old?.id).add(next?.id);
    const [olds = [], nexts = []] = [old, next].map((part) => (part?.kind === 'group' ? part.components : undefined));
    const alike = old?.kind === 'group' && next?.kind === 'group' && surroundsAlike(old, next);
    for (let index = 0; index < Math.max(olds.length, nexts.length); index++) {
      if (!alike) waiting.push([olds[index], undefined], [undefined, nexts[index]]);
      else if (olds[index] !== nexts[index]) waiting.push([olds[index], nexts[index]]);
    }
  }
}

/**
 * Subscriptions by id, so that a keystroke in a form of a thousand rows wakes the listeners of one row and of its
 * groups. Components with an error are woken too, since an edit elsewhere can end it.
 */
export function watchComponents(
  store: Pick<FilterStore, 'getForm' | 'subscribe'>,
  { quiet, shared }: Influences,
): (id: string, listener: Listener) => () => void {
  const listeners = new Map<string | undefined, Set<Listener>>();
  function wake(ids: Iterable<string | undefined>): void {
    for (const id of [...ids]) for (const listener of [...(listeners.get(id) ?? [])]) listener();
  }

  let last = store.getForm();
  store.subscribe(() => {
    const [before, after] = [last, store.getForm()];
    last = after;
    if (!listeners.size || before === after) return;
    const ids = new Set([...errorsById(before).keys(), ...errorsById(after).keys()]);
    addChanged(before.root, after.root, ids);
    wake(ids);
  });
  let lastQuiet = quiet.get();
  quiet.subscribe(() => {
    const before = lastQuiet;
    lastQuiet = quiet.get();
    wake([before, lastQuiet]);
  });
  for (const cell of shared) cell.subscribe(() => wake(listeners.keys()));

  return (id, listener) => {
    const own = listeners.get(id) ?? new Set();
    listeners.set(id, own.add(listener));
    return () => {
      own.delete(listener);
      if (!own.size && listeners.get(id) === own) listeners.delete(id);
    };
  };
}
