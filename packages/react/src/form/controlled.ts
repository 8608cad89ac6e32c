import { jsonEquals } from '@filterform/core/json';
import type { FilterParams } from 'filterform';

/** A parent that refuses a change does nothing at all, so only time tells it from a slow one. */
const REFUSED_AFTER_MS = 600;

export interface Controlled {
  /** Notes params that the parent is being told about. */
  readonly sent: (params: FilterParams) => void;
  /** Takes the `value` of each render. */
  readonly receive: (value: unknown) => void;
  /** Whether the parent has yet to accept or refuse a change. */
  readonly isWaiting: () => boolean;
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

  function echoIndex(value: unknown, previous: unknown): number | undefined {
    const index = unanswered.indexOf(value as FilterParams);
    if (index >= 0) return index;
    if (jsonEquals(unanswered.at(-1), value)) return unanswered.length - 1;
    return jsonEquals(previous, value) ? undefined : unanswered.findIndex((params) => jsonEquals(params, value));
  }

  return {
    sent(params) {
      if (current !== undefined) waitFor([...unanswered, params]);
    },
    receive(value) {
      if (value === current) return;
      const index = echoIndex(value, current);
      current = value;
      if (index === undefined) return;
      if (index < 0) return yieldToParent();
      waitFor(unanswered.slice(index + 1));
      if (!unanswered.length) agreed();
    },
    isWaiting: () => unanswered.length > 0,
  };
}
