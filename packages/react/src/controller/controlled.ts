// A filter whose `value` the parent keeps.
import { jsonEquals } from '@filterform/core/internal';
import type { FilterParams } from 'filterform';

/** A parent that refuses a change does nothing at all, so only time tells it from a slow one. */
const REFUSED_AFTER_MS = 600;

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

/** The store runs ahead of a controlled value. This tells the parent's echoes from its own changes. */
export function createControlled(
  initial: unknown,
  { adopt, agreed }: { readonly adopt: (value: unknown) => void; readonly agreed: () => void },
): Controlled {
  let current = initial;
  let unanswered: FilterParams[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;

  function waitFor(params: FilterParams[]): void {
    clearTimeout(timer);
    unanswered = params;
    if (params.length) timer = setTimeout(yieldToParent, REFUSED_AFTER_MS);
  }

  function yieldToParent(): void {
    waitFor([]);
    if (current !== undefined) adopt(current);
    agreed();
  }

  // Typing a letter and deleting it ends where the parent already is, though two echoes may be on their way.
  const isWaiting = (): boolean => unanswered.length > 0 && !jsonEquals(current, unanswered.at(-1));

  return {
    sent(params) {
      if (current !== undefined) waitFor([...unanswered, params]);
    },
    receive(value) {
      const previous = current;
      current = value;
      let index = unanswered.indexOf(value as FilterParams);
      if (index < 0 && jsonEquals(previous, value)) return;
      if (index < 0) index = unanswered.findIndex((params) => jsonEquals(params, value));
      if (index < 0) return yieldToParent();
      waitFor(unanswered.slice(index + 1));
      if (!isWaiting()) agreed();
    },
    isWaiting,
    memory: () => ({ value: current, unanswered }),
  };
}
