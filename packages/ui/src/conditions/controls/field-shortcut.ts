'use client';
// The key, such as F, that opens the field picker from anywhere on the page.
import { useEffect, useRef } from 'react';
import { originOf, overlayOf } from '../../primitives/dom';
import { isComposing, isTextEntry } from '../../primitives/keys';
import { useView } from '../view';

/** Autofill sends a keydown with no key. */
function isShortcut({ key, ctrlKey, metaKey, altKey }: Partial<KeyboardEvent>, shortcut: string): boolean {
  return key?.toLowerCase() === shortcut.toLowerCase() && !ctrlKey && !metaKey && !altKey;
}

/** A test's DOM has no layout, and there everything counts as shown. */
function isShown(element: Element): boolean {
  return element.getClientRects().length > 0 || !element.ownerDocument.documentElement.getClientRects().length;
}

/** Focuses the button that `find` gives and calls `open`, unless the key is typed into an input or another dialog. */
export function useShortcut(
  shortcut: string | undefined,
  find: () => HTMLElement | null | undefined,
  open: (button: HTMLElement) => void,
): void {
  const { focus } = useView();
  const latest = useRef({ find, open });
  useEffect(() => {
    latest.current = { find, open };
  });
  useEffect(() => {
    if (!shortcut) return;
    const listen = (event: KeyboardEvent): void => {
      if (!isShortcut(event, shortcut) || event.defaultPrevented || event.repeat || isComposing(event)) return;
      const button = latest.current.find();
      const target = originOf(event);
      if (!button || !isShown(button) || isTextEntry(target ?? null)) return;
      if (target && overlayOf(target) !== overlayOf(button)) return;
      event.preventDefault();
      button.focus();
      latest.current.open(button);
    };
    const page = focus.elementOf()?.ownerDocument ?? document;
    page.addEventListener('keydown', listen);
    return () => page.removeEventListener('keydown', listen);
  }, [shortcut, focus]);
}
