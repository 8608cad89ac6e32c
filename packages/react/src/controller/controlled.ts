// A filter whose `value` the parent keeps.
import { jsonEquals } from '@filterform/core/internal';
import type { FilterParams } from 'filterform';

/** A parent that refuses a change does nothing at all, so only time tells it from a slow one. */
const REFUSED_AFTER_MS = 600;

/** A link's text often comes back by way of a router or a debounce. */
const LINK_REFUSED_AFTER_MS = 3000;

export interface ControlledMemory {
  readonly value: unknown;
  readonly unanswered: readonly FilterParams[];
}

export interface Controlled {
  /** Notes params that the parent is being told about. */
  readonly sent: (params: FilterParams) => void;
  /** Takes the `value` of each render. */
  readonly receive: (value: unknown) => void;
  /** Whether the parent has yet to accept or refuse a change. */
  readonly isWaiting: () => boolean;
  /** The last `value`, and the changes that the parent has not answered. */
  readonly memory: () => ControlledMemory;
}

interface Store {
  /** Goes over to the parent's value. With `keepsBlanks`, a value that lacks only those removes none. */
  readonly adopt: (value: unknown, keepsBlanks: boolean) => void;
  readonly agreed: () => void;
  /** Whether a value is what a parent that stores only complete conditions makes of these params. */
  readonly standsFor: (value: unknown, params: FilterParams) => boolean;
}

/** The store runs ahead of a controlled value. This tells the parent's echoes from its own changes. */
export function createControlled(initial: unknown, { adopt, agreed, standsFor }: Store): Controlled {
  let current = initial;
  let unanswered: FilterParams[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;

  const isLink = (): boolean => typeof current === 'string';
  const isAnswered = (params: FilterParams): boolean => jsonEquals(current, params) || standsFor(current, params);

  function waitFor(params: FilterParams[]): void {
    clearTimeout(timer);
    unanswered = params;
    if (params.length)
      timer = setTimeout(() => yieldToParent(true), isLink() ? LINK_REFUSED_AFTER_MS : REFUSED_AFTER_MS);
  }

  function yieldToParent(keepsBlanks: boolean): void {
    waitFor([]);
    if (current !== undefined) adopt(current, keepsBlanks);
    agreed();
  }

  // Typing a letter and deleting it ends where the parent already is, though two echoes may be on their way.
  const isWaiting = (): boolean => !unanswered.slice(-1).every(isAnswered);

  return {
    sent(params) {
      if (current !== undefined) waitFor([...unanswered, params]);
    },
    receive(value) {
      const previous = current;
      current = value;
      let index = unanswered.indexOf(value as FilterParams);
      if (index < 0 && jsonEquals(previous, value)) return;
      if (index < 0) index = unanswered.findIndex(isAnswered);
      if (index < 0) return yieldToParent(isLink());
      waitFor(unanswered.slice(index + 1));
      if (!isWaiting()) agreed();
    },
    isWaiting,
    memory: () => ({ value: current, unanswered }),
  };
}
