'use client';
import { useEffect, useSyncExternalStore } from 'react';
import { focusedNear, isFocusLost, scopeOf } from '../primitives/dom';
import { holdKeys } from '../primitives/type-ahead';

interface Request {
  readonly id?: string;
  /** The first of these `data-part` names that the component has. */
  readonly parts: readonly string[];
  /** Also opens its popover or menu. With `after-paint`, the edit is on screen before focus moves, which takes as long again. */
  readonly open?: boolean | 'after-paint';
  /** Leaves focus alone if it is still somewhere. */
  readonly ifLost?: boolean;
}

/** Edits replace and move elements, so focus is asked for by component id and given after the next commit. */
export interface Focus {
  readonly attach: (root: HTMLElement | null) => void;
  /** Without an id, the root's own element. */
  readonly elementOf: (id?: string) => HTMLElement | undefined;
  readonly request: (request: Request) => void;
  /** Does nothing, unless the edit took away the element that had focus. */
  readonly keep: () => void;
  readonly subscribe: (listener: () => void) => () => void;
  readonly pending: () => Request | undefined;
  readonly fulfil: (request: Request) => void;
}

const CONTROL = 'input, button:not(:disabled), textarea';

function open(control: HTMLElement): void {
  if (control === focusedNear(control) && control.matches('[aria-haspopup][aria-expanded=false]')) control.click();
}

/** Keeps what is typed until `work` has run. Escape is no key to keep, so `work` is told of it. */
function afterPaint(near: HTMLElement, work: (wasEscaped: boolean) => void): void {
  const page = near.ownerDocument;
  const release = holdKeys(near);
  let wasEscaped = false;
  const notice = ({ key }: KeyboardEvent): void => {
    if (key === 'Escape') wasEscaped = true;
  };
  page.addEventListener('keydown', notice, true);
  requestAnimationFrame(() =>
    setTimeout(() => {
      page.removeEventListener('keydown', notice, true);
      work(wasEscaped);
      release(true);
    }),
  );
}

export function createFocus(): Focus {
  let root: HTMLElement | null = null;
  let pending: Request | undefined;
  const listeners = new Set<() => void>();

  function elementOf(id?: string): HTMLElement | undefined {
    if (!root || id === undefined) return root ?? undefined;
    const among = (elements: NodeListOf<HTMLElement>): HTMLElement | undefined =>
      [...elements].find(({ dataset }) => dataset.id === id || dataset.scopeId === id);
    return among(root.querySelectorAll('[data-id]')) ?? among(scopeOf(root).querySelectorAll('.ff-layer [data-id]'));
  }

  function controlOf({ id, parts }: Request): HTMLElement | null | undefined {
    const owner = id === undefined ? undefined : elementOf(id);
    for (const part of parts) {
      const candidates = [...(owner?.querySelectorAll<HTMLElement>(`[data-part=${part}]`) ?? [])];
      const found = candidates.find((element) => element.closest('[data-id]') === owner);
      const control = found?.matches(CONTROL) ? found : found?.querySelector<HTMLElement>(CONTROL);
      if (control) return control;
    }
    return undefined;
  }

  function request(next: Request): void {
    pending = next;
    for (const listener of listeners) listener();
  }

  function give(wanted: Request): void {
    if (wanted.ifLost && root && !isFocusLost(root)) return;
    const control = controlOf(wanted);
    if (!control) {
      const adders = root?.querySelectorAll<HTMLElement>('[data-part=add-filter], [data-part=add-predicate]') ?? [];
      if (root && isFocusLost(root)) [...adders].at(-1)?.focus();
      return;
    }
    const collapsed = control.closest('[hidden]')?.parentElement?.querySelector<HTMLElement>('[data-part=expand]');
    if (collapsed) {
      collapsed.click();
      return request({ ...wanted });
    }
    control.focus();
    if (wanted.open) open(control);
  }

  return {
    attach(element) {
      root = element;
    },
    elementOf,
    request,
    keep: () => request({ parts: [] }),
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    pending: () => pending,
    fulfil(wanted) {
      const near = root;
      if (wanted.open !== 'after-paint' || !near) return give(wanted);
      const before = focusedNear(near);
      afterPaint(near, (wasEscaped) => {
        const hasMovedOn = pending !== wanted || (focusedNear(near) !== before && !isFocusLost(near));
        if (!hasMovedOn) give({ ...wanted, open: !wasEscaped });
      });
    },
  };
}

/** Rendered last under the root, so that its effect runs when everything else has been committed. */
export function FocusAgent({ focus }: { readonly focus: Focus }): null {
  const pending = useSyncExternalStore(focus.subscribe, focus.pending, () => undefined);
  useEffect(() => {
    if (pending) focus.fulfil(pending);
  }, [focus, pending]);
  return null;
}
