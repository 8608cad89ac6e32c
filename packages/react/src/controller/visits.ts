// A visit is one stay in a value's editor. Its edits are one undo step and one history entry, and text that is
// still being typed is not complained about. It follows focus, so it works for any input that a program draws.
import { createCell, type Watchable } from './cell';

/** How long typing must stop before it counts as finished. Slow typists leave 400 ms between keys. */
export const PAUSE_MS = 1200;

export interface Visit {
  /** The component that is edited. */
  readonly id: string;
  /** Unique, as the key by which undo steps merge. */
  readonly key: string;
  /** It has made its history entry, which its later edits replace. */
  hasEntry: boolean;
}

/** How an edit was made. */
export interface VisitEdit {
  readonly typing?: boolean;
  /** Half of it may well be a value too, as `1/1` is on the way to `1/1/1999`, so it waits for the pause. */
  readonly tentative?: boolean;
}

export interface Visits {
  /** The component whose error is held back, because its text is being typed. */
  readonly quiet: Watchable<string | undefined>;
  /** The visit that is making an edit just now. */
  readonly editing: () => Visit | undefined;
  /** Runs an edit of a component's value, as part of the visit that is under way, if there is one. */
  readonly edit: (id: string, how: VisitEdit, work: () => void) => void;
  /** Keeps a visit going across the controls of one editor. Returns the way to end it. */
  readonly stay: (id: string) => () => void;
  /** Another edit has come between, so the next one starts afresh. */
  readonly interrupt: () => void;
  /** Lets a held error show. */
  readonly speak: () => void;
}

interface Host {
  readonly isInvalid: (id: string) => boolean;
  /** Has requests and the URL catch up after this long, or else after the usual debounce. */
  readonly settleIn: (ms?: number) => void;
}

function focusedTextBox(): Element | undefined {
  let element = typeof document === 'undefined' ? null : document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element?.matches('input:not([type=checkbox], [type=radio], [type=range]), textarea') ? element : undefined;
}

export function createVisits({ isInvalid, settleIn }: Host): Visits {
  const quiet = createCell<string | undefined>(undefined);
  let count = 0;
  let visit: Visit | undefined;
  let editing: Visit | undefined;
  let stayingAt: string | undefined;
  let box: Element | undefined;

  /** Leaving waits for the debounce, so that a message does not move a button between its press and its release. */
  function finishTyping(ms?: number): void {
    if (visit?.id !== stayingAt) visit = undefined;
    if (quiet.get() !== undefined) settleIn(ms);
  }
  const onBlur = (): void => finishTyping();
  function onKeyDown(event: Event): void {
    const { key, isComposing } = event as KeyboardEvent;
    if (key === 'Enter' && !isComposing) finishTyping(0);
  }

  function watch(next: Element): void {
    box?.removeEventListener('blur', onBlur);
    box?.removeEventListener('keydown', onKeyDown);
    box = next;
    box.addEventListener('blur', onBlur);
    box.addEventListener('keydown', onKeyDown);
  }

  return {
    quiet,
    editing: () => editing,
    edit(id, { typing, tentative }, work) {
      const typedIn = typing ? focusedTextBox() : undefined;
      if (!typedIn && stayingAt !== id) return work();
      const continues = visit?.id === id && (stayingAt === id || typedIn === box);
      if (!continues) visit = { id, key: `visit ${count++}`, hasEntry: false };
      if (typedIn) watch(typedIn);
      quiet.set(typedIn && id);
      editing = visit;
      try {
        work();
      } finally {
        editing = undefined;
      }
      if (typedIn) settleIn(!!tentative || isInvalid(id) ? PAUSE_MS : undefined);
    },
    stay(id) {
      stayingAt = id;
      return () => {
        if (stayingAt !== id) return;
        stayingAt = undefined;
        finishTyping();
      };
    },
    interrupt() {
      visit = undefined;
    },
    speak: () => quiet.set(undefined),
  };
}
