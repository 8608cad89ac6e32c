'use client';
// The way back from Clear and from removing a condition, for a user whose focus may have left the filter since.
// It is in the first load, because a part that arrived later would not have seen a removal made before it.
import { isSameFilter, withoutUnfinished } from '@filterform/core/internal';
import type { FilterForm } from 'filterform';
import type { Filter } from 'filterform/react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { Button } from '../../primitives/button';
import { originOf, overlayOf } from '../../primitives/dom';
import { isTextEntry } from '../../primitives/keys';
import { travel } from '../actions';
import { useView } from '../view';

/** Of several filters on a page, the key is for the one that last lost a condition. */
let lastToLose: Filter | undefined;

function differs(before: FilterForm, after: FilterForm): boolean {
  return !isSameFilter(after.resource, withoutUnfinished(before), withoutUnfinished(after));
}

/** Whether the next undo would bring back a condition. A blank one is no loss. */
function useHasLoss(filter: Filter): boolean {
  const [losses, setLosses] = useState(0);
  useEffect(() => {
    let before = filter.getForm();
    return filter.subscribe(({ form }, reason) => {
      if ((reason === 'clear' || reason === 'remove') && differs(before, form)) {
        lastToLose = filter;
        setLosses((count) => count + 1);
      } else if (reason === 'undo') setLosses((count) => Math.max(0, count - 1));
      else if (reason !== 'page' && reason !== 'apply') setLosses(0);
      before = form;
    });
  }, [filter]);
  return losses > 0;
}

/** Hears the keys that nothing else on the page has used. Returns the way to stop. */
function onUnusedKey(page: Window, listener: (event: KeyboardEvent) => void): () => void {
  const hear = (event: KeyboardEvent): void => {
    if (!event.defaultPrevented) listener(event);
  };
  // Added again as each key sets out, it comes after the page's own listeners, whenever those were added.
  const goLast = (): void => {
    page.removeEventListener('keydown', hear);
    page.addEventListener('keydown', hear);
  };
  page.addEventListener('keydown', goLast, true);
  return () => {
    page.removeEventListener('keydown', goLast, true);
    page.removeEventListener('keydown', hear);
  };
}

/** Autofill sends a keydown with no key. */
function isUndoKey({ key, ctrlKey, metaKey, altKey, shiftKey }: Partial<KeyboardEvent>): boolean {
  return key?.toLowerCase() === 'z' && !!(ctrlKey || metaKey) && !altKey && !shiftKey;
}

/** From a removal until the next edit: an Undo button, and Ctrl+Z outside the filter. */
export function UndoOffer({ keyOnly }: { readonly keyOnly?: boolean }): ReactElement {
  const view = useView();
  const hasLoss = useHasLoss(view.filter);
  const holder = useRef<HTMLSpanElement>(null);

  useEffect(() => {
    const root = holder.current?.closest('.ff-root');
    const page = root?.ownerDocument.defaultView;
    if (!hasLoss || !root || !page) return;
    return onUnusedKey(page, (event) => {
      const target = originOf(event);
      if (!isUndoKey(event) || lastToLose !== view.filter || isTextEntry(target ?? null)) return;
      const isElsewhere = target && overlayOf(target) !== overlayOf(root);
      if (isElsewhere || ('checkVisibility' in root && !root.checkVisibility())) return;
      event.preventDefault();
      travel(view, 'undo');
    });
  }, [hasLoss, view]);

  return (
    <span ref={holder} className="ff-contents">
      {hasLoss && !keyOnly && (
        <Button variant="ghost" icon="undo" data-part="undo" onClick={() => travel(view, 'undo')}>
          {view.text.undo}
        </Button>
      )}
    </span>
  );
}
